package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jrlip.internal.places.Address;
import org.jrlip.internal.places.Gazetteer;
import org.jrlip.internal.places.Match;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.internal.places.Town;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.problems.BadValue;
import org.jrlip.io.internal.problems.Faults;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.model.Point;

/** Places the rows of one table by their towns and postcodes. */
final class Addresses {
  /** Of each kind of doubt, so many addresses are named. The others are told by their rows. */
  private static final int NAMED = 10;

  final AddressHeaders headers;
  private final Columns columns;
  private final TableOptions options;
  private final Map<Address, List<Town>> spellings = new HashMap<>();

  /** By the kind of doubt and then by what was taken: the rows. */
  private final Map<Match.Doubt, Map<String, List<Long>>> doubts = new TreeMap<>();

  private int placed;

  Addresses(Columns columns, TableOptions options) {
    this.columns = columns;
    this.options = options;
    headers = new AddressHeaders(columns);
  }

  Gazetteer gazetteer() {
    return options.towns().gazetteer(options);
  }

  boolean areIn(Row row) {
    Address address = headers.addressIn(row);
    return !(address.town() + address.postcode()).isEmpty()
        && !Row.isTotal(row.cell(headers.main()));
  }

  /** Whether the address can take the place of a row's missing coordinates. */
  boolean mayStandIn(Row row) {
    return areIn(row) && headers.areSure() && Towns.areKnown(options);
  }

  /** A row that has no place is reported, and is at 0, 0. */
  Point place(Row row, Faults problems) {
    Point[] point = {Point.geographic(0, 0)};
    problems.check(
        () -> columns.table.place(row, headers.main()), () -> point[0] = townOf(row).point());
    return point[0];
  }

  private Town townOf(Row row) {
    headers.all().forEach(row::requireValue);
    Address address = headers.addressIn(row);
    if (address.town().isEmpty() && address.postcode().isEmpty()) {
      throw new IllegalArgumentException("the row says nothing of where it is. Enter its town.");
    }
    Match match = gazetteer().find(address);
    List<Town> others =
        match.town().isPresent() || options.skipsBadRows()
            ? List.of()
            : spellings.computeIfAbsent(
                address, any -> TownWords.spellings(address, match, gazetteer()));
    if (match.town().isEmpty()
        || match.towns().size() > 1
        || match.doubts().contains(Match.Doubt.PART_OF_THE_NAME)) {
      columns.places.inDoubt.put(
          row.number(),
          new RowPlaces.InDoubt(
              address,
              headers.main() + 1,
              match,
              Stream.concat(others.stream(), match.towns().stream()).toList()));
    }
    Town town =
        match.town().orElseThrow(() -> new BadValue(TownWords.refusal(address, match, others)));
    match
        .doubts()
        .forEach(
            doubt ->
                doubts
                    .computeIfAbsent(doubt, any -> new LinkedHashMap<>())
                    .computeIfAbsent(TownWords.taken(address, match), any -> new ArrayList<>())
                    .add(row.number()));
    placed++;
    return town;
  }

  /** Once all rows are read. */
  void tell() {
    if (placed > 0) {
      columns.assume(
          Text.count(placed, "row")
              + " without coordinates "
              + (placed == 1 ? "was" : "were")
              + " placed by town or postcode");
    }
    doubts.forEach(
        (doubt, cases) -> {
          List<String> named =
              new ArrayList<>(
                  cases.entrySet().stream()
                      .limit(NAMED)
                      .map(each -> each.getKey() + " (" + Text.rows(each.getValue()) + ")")
                      .toList());
          List<Long> others =
              cases.values().stream().skip(NAMED).flatMap(List::stream).sorted().toList();
          if (!others.isEmpty()) {
            named.add("and so in " + Text.rows(others, others.size()));
          }
          columns.warn(TownWords.warning(doubt, named));
        });
  }
}

package org.jrlip.io.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.internal.support.NumberText;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.columns.Field;
import org.jrlip.io.internal.columns.Role;
import org.jrlip.io.internal.numbers.Numbers;
import org.jrlip.io.internal.problems.Faults;
import org.jrlip.io.internal.problems.Location;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.io.internal.problems.OptionHint;
import org.jrlip.io.internal.problems.Problems;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.rows.Table;
import org.jrlip.model.Customer;
import org.jrlip.model.Limits;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table of customers, of sites, or of customers that are also the sites. */
final class PlaceTable {
  private static final List<Field> SUMMED =
      List.of(Field.DEMAND, Field.of(SiteField.FIXED_COST), Field.of(SiteField.CAPACITY));

  final List<Site> sites = new ArrayList<>();
  final List<Customer> customers = new ArrayList<>();

  /** By the header of a summed column, and then by site. */
  final Map<String, Map<String, Double>> summed = new LinkedHashMap<>();

  /** The ids and names of the rows that are filtered out or skipped. */
  final Set<String> leftOut = new HashSet<>();

  /** Those of the skipped rows alone, in lower case. */
  final Set<String> skipped = new HashSet<>();

  private final BadRows bad;

  private final PlaceColumns.Purpose purpose;
  private final Columns columns;
  private final Positions positions;
  private final Table table;
  private final Problems problems;
  private final Numbers numbers;
  private final SiteCells siteCells;
  private final boolean sumsRepeats;

  /** Whether the customers' demand is from this table. */
  private final boolean ownsDemand;

  private final MergedAmounts merged = new MergedAmounts();

  /** By its id: the row of each customer that names a site. */
  private final Map<String, Row> namingSites = new HashMap<>();

  private final Map<String, FirstRow> firstRows = new HashMap<>();
  private final List<Long> disagreeing = new ArrayList<>();
  private final List<Long> nameless = new ArrayList<>();

  private final double[] sums = new double[SUMMED.size()];

  /** Counts the rows that are filtered out too, so that a filter changes no id. */
  private int rowCount;

  private int placeCount;
  private boolean addedUp;

  private record FirstRow(long number, int position) {}

  PlaceTable(PlaceColumns header, TableOptions options, Problems problems) {
    this.problems = problems;
    purpose = header.purpose;
    columns = header.columns;
    positions = header.positions;
    table = columns.table;
    bad = new BadRows(columns, options, problems);
    sumsRepeats = options.sumRepeats() && purpose.listsCustomers();
    ownsDemand = purpose.listsCustomers() && !options.gives(Role.DEMAND);
    Set<Integer> amounts =
        columns.holding(
            Stream.concat(
                Stream.of(Field.DEMAND, Field.DEMAND_STD_DEV, Field.X, Field.Y),
                Stream.of(SiteField.values())
                    .filter(field -> field.kind() != SiteField.Kind.YES_NO)
                    .map(Field::of)));
    Set<Integer> degrees = columns.holding(Stream.of(Field.LATITUDE, Field.LONGITUDE));
    // The comma of a pair in one cell says nothing of the decimal mark.
    numbers =
        new Numbers(
            table,
            options.decimalMark(),
            column -> amounts.contains(column) || columns.summed().containsValue(column),
            degrees.size() == 1 ? Set.of() : degrees);
    siteCells = new SiteCells(numbers, header.stock, columns.header(Field.of(SiteField.LEAD_TIME)));
    if (sumsRepeats && !columns.has(Field.ID) && !columns.has(Field.NAME)) {
      throw problems.fatal(
          table.place(table.header()),
          Message.of("there is no id column by which to add up the rows")
              .then(". Name it with ", OptionHint.COLUMN.with("id=HEADER"))
              .then("."));
    }
    new RowTally(columns, bad).read(problems, this::isTotal, this::readRow, this::leaveOut);
    positions.tellOfAddresses();
    if (addedUp) {
      columns.assume("rows with one id were added up, to " + Text.count(placeCount, "customer"));
      DemandTable.warnOfPeriods(columns);
    }
    if (!nameless.isEmpty()) {
      columns.warn(
          "the name is an error or a formula without a value, and was left out, in "
              + Text.rows(nameless)
              + ".");
    }
    if (!disagreeing.isEmpty()) {
      columns.warn(
          "a customer keeps the position and the values of its first row, though they differ in "
              + Text.rows(disagreeing)
              + ".");
    }
  }

  private void leaveOut(Row row) {
    rowCount++;
    leftOut.addAll(labelsOf(row));
  }

  private List<String> labelsOf(Row row) {
    return List.of(
        columns.has(Field.ID) ? columns.cell(row, Field.ID) : Integer.toString(rowCount),
        columns.cell(row, Field.NAME));
  }

  private void markSkipped(List<String> labels) {
    leftOut.addAll(labels);
    labels.stream()
        .filter(label -> !label.isEmpty())
        .forEach(label -> skipped.add(label.toLowerCase(Locale.ROOT)));
  }

  /**
   * A row that calls itself a total is one if it has no position, or sums a column; else it may be
   * a place of that name.
   */
  private boolean isTotal(Row row) {
    if (!positions.areIn(row)
        || (placeCount > 1 && IntStream.range(0, sums.length).anyMatch(i -> statesSum(row, i)))) {
      return true;
    }
    columns.warn(
        "row "
            + row.number()
            + " is named like a total, but is read as a place. If it is a total, delete it.");
    return false;
  }

  private boolean statesSum(Row row, int field) {
    NumberText stated =
        NumberText.of(
            columns.has(SUMMED.get(field)) ? row.unformatted(columns.of(SUMMED.get(field))) : "");
    return sums[field] > 0
        && DoubleStream.of(stated.withPoint(), stated.withComma())
            .anyMatch(value -> Math.abs(value / sums[field] - 1) <= 1e-3);
  }

  private void readRow(Row row) {
    rowCount++;
    Field keyField = columns.has(Field.ID) || !sumsRepeats ? Field.ID : Field.NAME;
    String key = columns.cell(row, keyField);
    FirstRow first = firstRows.get(key);
    read(row, keyField, column -> requireId(keyField, key));
    if (first != null && !sumsRepeats) {
      problems.add(table.place(row, columns.of(Field.ID)), repeatedId(key, first));
    }
    String id = columns.has(Field.ID) && !key.isBlank() ? key : Integer.toString(rowCount);
    String name = nameIn(row);
    boolean repeats = first != null && sumsRepeats;
    Point point =
        (purpose.needsPoints() && !repeats) || positions.areIn(row)
            ? positions.of(row, numbers, bad)
            : null;
    Customer customer = customerOf(row, Customer.builder(id).name(name).point(point));
    Site site = siteOf(row, Site.builder(id).name(name).point(point));
    readSummed(row, id);
    if (bad.skip(row)) {
      markSkipped(labelsOf(row));
      bad.lose(demandLostWith(row, customer));
    } else if (repeats) {
      addTo(requireNonNull(first).position(), row, customer, site);
    } else {
      if (!key.isBlank()) {
        firstRows.putIfAbsent(key, new FirstRow(row.number(), placeCount));
      }
      add(row, customer, site);
    }
  }

  private void add(Row row, Customer customer, Site site) {
    int position = placeCount++;
    customer
        .point()
        .ifPresent(
            point ->
                columns.places.spots.put(
                    row.number(),
                    new RowPlaces.Spot(
                        customer.name().orElse(customer.id()), point, customer.demand())));
    problems.require(
        table.place(row),
        () ->
            Limits.checkSize(
                purpose.listsCustomers() ? 1 : placeCount,
                purpose.listsCustomers() ? placeCount : 1));
    if (purpose.listsCustomers()) {
      if (customer.pinnedSite().isPresent() || customer.currentSite().isPresent()) {
        namingSites.put(customer.id(), new Row(row.number(), List.of()));
      }
      customers.add(customer);
      sums[0] += customer.demand();
      isNew(row, Field.DEMAND, position);
      isNew(row, Field.DEMAND_STD_DEV, position);
    }
    if (purpose.listsSites()) {
      sites.add(site);
      sums[1] += site.fixedCost();
      sums[2] += site.capacity();
    }
  }

  /** Whether a cell has yet to be counted for a customer, as it now is. */
  private boolean isNew(Row row, Field field, int customer) {
    return !columns.has(field) || merged.count(row, columns.of(field), customer);
  }

  /** NaN if it cannot be read. */
  private double demandLostWith(Row row, Customer customer) {
    if (!columns.has(Field.DEMAND)) {
      return ownsDemand ? 1 : 0;
    }
    Faults unheard = (place, message) -> {};
    return unheard.check(
            () -> Location.NOWHERE,
            () -> customer.toBuilder().demand(numbers.read(row, columns.of(Field.DEMAND))))
        ? customer.demand()
        : Double.NaN;
  }

  private @Nullable String nameIn(Row row) {
    if (columns.cell(row, Field.NAME).isEmpty()) {
      return null;
    }
    if (row.lacksValue(columns.of(Field.NAME))) {
      nameless.add(row.number());
      return null;
    }
    return columns.cell(row, Field.NAME);
  }

  private Customer customerOf(Row row, Customer.Builder builder) {
    builder.demand(1);
    read(row, Field.DEMAND, column -> builder.demand(numbers.read(row, column)));
    read(
        row,
        Field.DEMAND_STD_DEV,
        column -> builder.demandStdDev(row.cell(column).isEmpty() ? 0 : numbers.read(row, column)));
    read(
        row,
        Field.PINNED_SITE,
        column -> builder.pinnedSite(row.cell(column).isEmpty() ? null : row.cell(column)));
    read(
        row,
        Field.CURRENT_SITE,
        column -> builder.currentSite(row.cell(column).isEmpty() ? null : row.cell(column)));
    return builder.build();
  }

  private Site siteOf(Row row, Site.Builder site) {
    for (SiteField field : SiteField.values()) {
      read(
          row,
          Field.of(field),
          column -> site.set(field.key(), siteCells.valueOf(field, row, column)));
    }
    return site.build();
  }

  /** A site keeps the amounts of its first row. */
  private void readSummed(Row row, String site) {
    columns
        .summed()
        .forEach(
            (header, column) ->
                bad.check(
                    () -> table.place(row, column),
                    () -> {
                      row.requireValue(column);
                      summed
                          .computeIfAbsent(header, key -> new HashMap<>())
                          .putIfAbsent(site, siteCells.amountIn(row, column));
                    }));
  }

  /** Demands add up, and so do their variances. */
  private void addTo(int position, Row row, Customer more, Site site) {
    Customer customer = customers.get(position);
    addedUp = true;
    double demand = isNew(row, Field.DEMAND, position) ? more.demand() : 0;
    double deviation = isNew(row, Field.DEMAND_STD_DEV, position) ? more.demandStdDev() : 0;
    sums[0] += demand;
    problems.check(
        () -> table.place(row),
        () ->
            customers.set(
                position,
                customer.toBuilder()
                    .demand(customer.demand() + demand)
                    .demandStdDev(Math.hypot(customer.demandStdDev(), deviation))
                    .build()));
    boolean agrees =
        more.pinnedSite().equals(customer.pinnedSite())
            && more.point().stream()
                .allMatch(
                    point ->
                        customer
                            .point()
                            .filter(own -> own.x() == point.x() && own.y() == point.y())
                            .isPresent());
    if (agrees && purpose.listsSites()) {

      agrees =
          Stream.of(SiteField.values())
              .allMatch(
                  field ->
                      Double.compare(
                              site.value(field.key()), sites.get(position).value(field.key()))
                          == 0);
    }
    if (!agrees) {
      disagreeing.add(row.number());
    }
  }

  private static void requireId(Field keyField, String key) {
    if (keyField.equals(Field.ID) && key.isBlank()) {
      throw new IllegalArgumentException("the id is empty. Enter one, or delete the row.");
    }
  }

  private Message repeatedId(String id, FirstRow first) {
    Message repeated =
        Message.of("the id " + Text.quote(id) + " is repeated from row " + first.number());
    return (purpose.listsCustomers()
            ? repeated.then(". To add up such rows, add ", OptionHint.SUM_REPEATS).then(". Or give")
            : repeated.then(". Give"))
        .then(
            " each row its own id, or choose another column with ",
            OptionHint.COLUMN.with("id=HEADER"))
        .then(" (", OptionHint.COLUMN.with("id="))
        .then(" numbers the rows).");
  }

  /**
   * Turns each pinned or current site, which may be a name or an id in another case, into that
   * site's id. A customer that is skipped for it takes its own site along, which others may have
   * named.
   */
  void resolveSites(List<Site> candidates) {
    Set<String> gone = new HashSet<>();
    do {
      gone.clear();
      PlaceIndex index =
          new PlaceIndex(
              "site", namingSites.isEmpty() ? List.of() : List.copyOf(candidates), Set.of());
      customers.replaceAll(
          customer -> {
            Row row = namingSites.get(customer.id());
            Customer resolved = row == null ? customer : resolve(customer, row, index);
            if (row != null && bad.skip(row)) {
              gone.add(customer.id());
              markSkipped(List.of(customer.id(), customer.name().orElse("")));
              bad.lose(ownsDemand ? customer.demand() : 0);
            }
            return resolved;
          });
      customers.removeIf(customer -> gone.contains(customer.id()));
    } while (sites.removeIf(site -> gone.contains(site.id())));
  }

  private Customer resolve(Customer customer, Row row, PlaceIndex index) {
    Customer.Builder resolved = customer.toBuilder();
    customer
        .pinnedSite()
        .flatMap(
            site ->
                resolve(
                    site,
                    index,
                    row,
                    Field.PINNED_SITE,
                    "customer " + Text.quote(customer.id()) + " is pinned, but "))
        .ifPresent(resolved::pinnedSite);
    customer
        .currentSite()
        .flatMap(site -> resolve(site, index, row, Field.CURRENT_SITE, ""))
        .ifPresent(resolved::currentSite);
    return resolved.build();
  }

  /** Lists the rows that were skipped, and refuses a table that has no others. */
  void tellOfSkipped() {
    bad.tell();
    if (customers.isEmpty() && sites.isEmpty()) {
      throw problems.fatal(
          table.source().place(),
          "every row was skipped. Check that the columns are the right ones, and mend at least one"
              + " row.");
    }
  }

  private Optional<String> resolve(
      String word, PlaceIndex index, Row row, Field field, String lead) {
    int site = index.find(word);
    if (site < 0) {
      bad.add(table.place(row, columns.of(field)), lead + index.unknown(word));
    }
    return site < 0 ? Optional.empty() : Optional.of(index.places.get(site).id());
  }

  private void read(Row row, Field field, IntConsumer use) {
    if (columns.has(field)) {
      bad.check(
          () -> table.place(row, columns.of(field)),
          () -> {
            row.requireValue(columns.of(field));
            use.accept(columns.of(field));
          });
    }
  }
}

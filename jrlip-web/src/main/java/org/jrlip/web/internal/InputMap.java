package org.jrlip.web.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jrlip.internal.places.Match;
import org.jrlip.internal.places.RowPlaces;
import org.jrlip.internal.places.Town;
import org.jrlip.internal.report.NetworkData;
import org.jrlip.internal.support.Text;
import org.jrlip.io.table.TableReading;
import org.jrlip.model.Customer;
import org.jrlip.model.Plant;
import org.jrlip.model.Site;

/**
 * The places of a reading, as far as it came, and those that the user should look at.
 *
 * @param more how many flags are left out
 */
record InputMap(NetworkData places, List<Flag> flags, int more) {
  private static final int MOST_FLAGS = 50;
  private static final int MOST_CHOICES = 8;
  private static final Set<Match.Doubt> OF_THE_NAME_ALONE =
      EnumSet.of(Match.Doubt.LARGEST, Match.Doubt.SEVERAL, Match.Doubt.PART_OF_THE_NAME);

  /**
   * A row at an odd position, or with a town in doubt.
   *
   * @param column of its town, from 1; 0 for an odd position
   * @param spots its position, or else the towns to choose from
   */
  record Flag(
      String table,
      long row,
      int column,
      String label,
      String why,
      boolean blocks,
      List<Spot> spots) {}

  /** A place on the map, and the text of a cell that means it. */
  record Spot(String label, String text, double x, double y, boolean taken) {}

  static InputMap of(Readings.Reading reading) {
    List<Flag> flags = new ArrayList<>();
    Map<String, Collection<RowPlaces.Spot>> spots = new HashMap<>();
    for (TableReading table : reading.tables()) {
      if (table instanceof RowPlaces.Holder holder) {
        RowPlaces places = holder.places();
        spots.put(table.role(), places.spots.values());
        places.inDoubt.forEach((row, doubt) -> flags.add(ofTown(table, row, doubt)));
        places.odd.forEach(
            (row, why) -> {
              RowPlaces.Spot spot = requireNonNull(places.spots.get(row));
              flags.add(
                  new Flag(
                      table.role(),
                      row,
                      0,
                      spot.label(),
                      "is " + why,
                      false,
                      List.of(
                          new Spot(spot.label(), "", spot.point().x(), spot.point().y(), true))));
            });
      }
    }
    return new InputMap(
        reading.instance().map(NetworkData::of).orElseGet(() -> placesOf(spots)),
        flags.stream()
            .sorted(Comparator.comparing(flag -> !flag.blocks()))
            .limit(MOST_FLAGS)
            .toList(),
        Math.max(0, flags.size() - MOST_FLAGS));
  }

  private static Flag ofTown(TableReading table, long row, RowPlaces.InDoubt doubt) {
    Optional<Town> taken = doubt.match().town();
    List<Spot> choices =
        doubt.choices().stream()
            .limit(MOST_CHOICES)
            .map(
                town ->
                    new Spot(
                        town.label()
                            + (town.people() > 0
                                ? " (" + Text.number(town.people()) + " people)"
                                : ""),
                        isPlain(town, doubt) ? town.label() : town.exactLabel(),
                        town.longitude(),
                        town.latitude(),
                        taken.equals(Optional.of(town))))
            .toList();
    String why =
        taken
            .map(town -> "was taken for " + town.label())
            .orElse(
                doubt.match().doubts().contains(Match.Doubt.SEVERAL)
                    ? "fits several towns"
                    : "was not found");
    return new Flag(
        table.role(),
        row,
        doubt.column(),
        doubt.address().toString(),
        why,
        taken.isEmpty(),
        choices);
  }

  /** Whether its label alone will be read as this town, whatever the row's other cells say. */
  private static boolean isPlain(Town town, RowPlaces.InDoubt doubt) {
    boolean misspelt =
        doubt.match().doubts().equals(Set.of(Match.Doubt.UNKNOWN))
            && (doubt.address().state() + doubt.address().postcode()).isEmpty();
    return (misspelt || OF_THE_NAME_ALONE.containsAll(doubt.match().doubts()))
        && doubt.choices().stream()
                .filter(
                    other ->
                        other.label().startsWith(town.name()) && other.area().equals(town.area()))
                .count()
            == 1;
  }

  /** A row whose position could not be read stands at the origin, and is left out. */
  private static NetworkData placesOf(Map<String, Collection<RowPlaces.Spot>> spots) {
    Function<String, Stream<RowPlaces.Spot>> of =
        role ->
            spots.getOrDefault(role, List.of()).stream()
                .filter(
                    spot ->
                        !spot.label().isBlank()
                            && (spot.point().x() != 0 || spot.point().y() != 0));
    return NetworkData.of(
        of.apply("sites")
            .map(spot -> Site.builder(spot.label()).point(spot.point()).build())
            .toList(),
        of.apply(Draft.INPUT)
            .map(
                spot ->
                    Customer.builder(spot.label())
                        .point(spot.point())
                        .demand(spot.demand())
                        .build())
            .toList(),
        of.apply("suppliers").map(spot -> Plant.at(spot.label(), spot.point())).toList(),
        plant -> List.of(),
        "");
  }
}

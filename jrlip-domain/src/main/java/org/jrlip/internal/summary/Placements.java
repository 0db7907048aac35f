package org.jrlip.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.model.Center;
import org.jrlip.model.Instance;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.model.Point;
import org.jrlip.model.Site;

/** The rows that were placed by name, and what each was taken for. */
public final class Placements {
  /** {@code kind} is customer, site or supplier. */
  public record Entry(String kind, String id, String label, String place) {}

  private Placements() {}

  public static List<Entry> of(Instance instance) {
    return entries(instance, instance.sites().stream());
  }

  /** Of the sites, it has only the centers. */
  public static List<Entry> of(Plan plan) {
    return entries(plan.instance(), plan.centers().stream().map(Center::site));
  }

  public static Optional<String> placeOf(Place row) {
    return row.point().flatMap(Point::place);
  }

  private static List<Entry> entries(Instance instance, Stream<Site> sites) {
    List<Entry> entries = new ArrayList<>();
    instance
        .supplier()
        .flatMap(Point::place)
        .ifPresent(place -> entries.add(new Entry("supplier", "supplier", "Supplier", place)));
    instance
        .suppliers()
        .forEach(
            plant ->
                plant
                    .point()
                    .place()
                    .ifPresent(
                        place ->
                            entries.add(
                                new Entry("supplier", plant.id(), plant.toString(), place))));
    Stream.concat(sites, instance.customers().stream())
        .forEach(
            row ->
                placeOf(row)
                    .ifPresent(
                        place ->
                            entries.add(
                                new Entry(
                                    row instanceof Site ? "site" : "customer",
                                    row.id(),
                                    row.label(),
                                    place))));
    return entries;
  }
}

package org.jrlip.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Units;
import org.jrlip.model.Center;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.SiteSize;
import org.jspecify.annotations.Nullable;

/**
 * An instance's places, as the map and the customer search read them. Columns rather than objects
 * keep a large report small.
 *
 * @param suppliers those that have a place on the map
 * @param distanceUnit empty if there is none
 */
public record NetworkData(
    boolean drawn,
    boolean geographic,
    Places sites,
    Places customers,
    List<Double> demands,
    List<Source> suppliers,
    String distanceUnit,
    @Nullable Land land) {
  /**
   * A place without a position has a null for x and y. Only one that was placed by name is taken
   * for anything.
   */
  record Places(
      List<String> labels,
      Map<Integer, String> takenFor,
      List<@Nullable Double> x,
      List<@Nullable Double> y) {}

  /** A supplier, with the positions of the sites that would buy from it. */
  record Source(String label, double x, double y, List<Integer> sites) {}

  /**
   * One plan of those places.
   *
   * @param centers the position of each among the sites
   * @param sizes by center; empty for one without a size
   * @param centerOf by customer, the position of its center among the centers
   */
  public record Assignment(
      String title,
      List<Integer> centers,
      List<String> sizes,
      List<Integer> centerOf,
      List<Float> distances) {
    public static Assignment of(String title, Plan plan) {
      List<Integer> centers = plan.centers().stream().map(Center::siteIndex).toList();
      List<Integer> customers =
          IntStream.range(0, plan.instance().customers().size()).boxed().toList();
      return new Assignment(
          title,
          centers,
          plan.centers().stream()
              .map(center -> center.size().map(SiteSize::toString).orElse(""))
              .toList(),
          customers.stream().map(j -> Collections.binarySearch(centers, plan.siteOf(j))).toList(),
          customers.stream()
              .map(j -> (float) plan.instance().distance(plan.siteOf(j), j))
              .toList());
    }
  }

  public static NetworkData of(Instance instance) {
    Optional<Point> anchor =
        instance.sites().stream().flatMap(site -> site.point().stream()).findFirst();
    boolean geographic = anchor.filter(Point::isGeographic).isPresent();
    Predicate<Point> fits = point -> point.isGeographic() == geographic;
    List<Plant> plants =
        instance
            .supplier()
            .map(point -> List.of(Plant.at("Supplier", point)))
            .orElse(instance.suppliers());
    List<Point> points =
        Stream.concat(
                Stream.concat(instance.sites().stream(), instance.customers().stream())
                    .flatMap(place -> place.point().stream()),
                plants.stream().map(Plant::point))
            .filter(fits)
            .toList();
    double west = geographic ? westernEdge(points) : Double.NEGATIVE_INFINITY;
    ToDoubleFunction<Point> x = point -> point.x() < west ? point.x() + 360 : point.x();
    return new NetworkData(
        anchor.isPresent(),
        geographic,
        places(instance.sites(), fits, x),
        places(instance.customers(), fits, x),
        instance.customers().stream().map(Customer::demand).toList(),
        sources(instance, plants.stream().filter(plant -> fits.test(plant.point())), x),
        Units.of(instance).distanceOr(""),
        geographic
            ? Land.around(
                points.stream().mapToDouble(x).summaryStatistics(),
                points.stream().mapToDouble(Point::y).summaryStatistics())
            : null);
  }

  /**
   * The map is cut at the date line, unless the places leave a far wider gap elsewhere, as around
   * the Pacific.
   */
  private static double westernEdge(List<Point> points) {
    double[] longitudes = points.stream().mapToDouble(Point::x).sorted().toArray();
    double edge = longitudes[0];
    double widest = longitudes[0] + 360 - longitudes[longitudes.length - 1] + 30;
    for (int i = 1; i < longitudes.length; i++) {
      if (longitudes[i] - longitudes[i - 1] > widest) {
        widest = longitudes[i] - longitudes[i - 1];
        edge = longitudes[i];
      }
    }
    return edge;
  }

  private static List<Source> sources(
      Instance instance, Stream<Plant> plants, ToDoubleFunction<Point> x) {
    List<Map<Plant, Double>> purchases =
        instance.sites().stream().map(instance::purchases).toList();
    return plants
        .map(
            plant ->
                new Source(
                    plant.toString(),
                    x.applyAsDouble(plant.point()),
                    plant.point().y(),
                    IntStream.range(0, purchases.size())
                        .filter(
                            site ->
                                instance.supplier().isPresent()
                                    || purchases.get(site).containsKey(plant))
                        .boxed()
                        .toList()))
        .toList();
  }

  private static Places places(
      List<? extends Place> places, Predicate<Point> fits, ToDoubleFunction<Point> x) {
    Places columns =
        new Places(
            places.stream().map(Place::label).toList(),
            new TreeMap<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Place place : places) {
      Point point = place.point().filter(fits).orElse(null);
      Placements.placeOf(place).ifPresent(town -> columns.takenFor().put(columns.x().size(), town));
      columns.x().add(point == null ? null : Double.valueOf(x.applyAsDouble(point)));
      columns.y().add(point == null ? null : Double.valueOf(point.y()));
    }
    return columns;
  }
}

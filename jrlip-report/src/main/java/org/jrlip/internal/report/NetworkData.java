package org.jrlip.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.places.ShippedPlaces;
import org.jrlip.internal.summary.Placements;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Center;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Place;
import org.jrlip.model.Plan;
import org.jrlip.model.Plant;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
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
    @Nullable Land land,
    List<Landmark> towns) {
  private static final int MOST_TOWNS = 150;

  /** In degrees: towns this far outside the places still help to find one's way. */
  private static final double TOWNS_BEYOND = 1;

  /** One of the larger towns, for bearings. */
  record Landmark(String name, double x, double y) {}

  /**
   * A place without a position has a null for x and y, and only a site has its bare name. Only one
   * that was placed by name is taken for anything.
   */
  record Places(
      List<String> labels,
      List<String> names,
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
    List<Map<Plant, Double>> purchases =
        instance.sites().stream().map(instance::purchases).toList();
    return of(
        instance.sites(),
        instance.customers(),
        instance
            .supplier()
            .map(point -> List.of(Plant.at("Supplier", point)))
            .orElse(instance.suppliers()),
        plant ->
            IntStream.range(0, purchases.size())
                .filter(
                    site ->
                        instance.supplier().isPresent() || purchases.get(site).containsKey(plant))
                .boxed()
                .toList(),
        Units.of(instance).distanceOr(""));
  }

  /**
   * Of places that need not make an instance. {@code buyers} gives the positions of a supplier's
   * sites.
   */
  public static NetworkData of(
      List<Site> sites,
      List<Customer> customers,
      List<Plant> plants,
      Function<Plant, List<Integer>> buyers,
      String distanceUnit) {
    Optional<Point> anchor =
        (sites.isEmpty() ? customers : sites)
            .stream().flatMap(place -> place.point().stream()).findFirst();
    boolean geographic = anchor.filter(Point::isGeographic).isPresent();
    Predicate<Point> fits = point -> point.isGeographic() == geographic;
    List<Point> points =
        Stream.concat(
                Stream.concat(sites.stream(), customers.stream())
                    .flatMap(place -> place.point().stream()),
                plants.stream().map(Plant::point))
            .filter(fits)
            .toList();
    double west = geographic ? westernEdge(points) : Double.NEGATIVE_INFINITY;
    ToDoubleFunction<Point> x = point -> point.x() < west ? point.x() + 360 : point.x();
    DoubleSummaryStatistics across = points.stream().mapToDouble(x).summaryStatistics();
    DoubleSummaryStatistics up = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new NetworkData(
        anchor.isPresent(),
        geographic,
        places(sites, fits, x),
        places(customers, fits, x),
        customers.stream().map(Customer::demand).toList(),
        plants.stream()
            .filter(plant -> fits.test(plant.point()))
            .map(
                plant ->
                    new Source(
                        plant.toString(),
                        x.applyAsDouble(plant.point()),
                        plant.point().y(),
                        buyers.apply(plant)))
            .toList(),
        distanceUnit,
        geographic ? Land.around(across, up) : null,
        geographic ? townsWithin(across, up) : List.of());
  }

  private static List<Landmark> townsWithin(
      DoubleSummaryStatistics across, DoubleSummaryStatistics up) {
    return ShippedPlaces.largest()
        .map(
            town ->
                new Landmark(
                    town.name(),
                    town.longitude()
                        + (town.longitude() < across.getMin() - TOWNS_BEYOND ? 360 : 0),
                    town.latitude()))
        .filter(
            town ->
                town.x() <= across.getMax() + TOWNS_BEYOND
                    && town.y() >= up.getMin() - TOWNS_BEYOND
                    && town.y() <= up.getMax() + TOWNS_BEYOND)
        .limit(MOST_TOWNS)
        .toList();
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

  private static Places places(
      List<? extends Place> places, Predicate<Point> fits, ToDoubleFunction<Point> x) {
    Places columns =
        new Places(
            places.stream().map(Names::of).toList(),
            places.stream()
                .map(
                    place ->
                        place instanceof Site
                            ? Text.printable(place.name().orElse(place.id()))
                            : "")
                .toList(),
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

package org.jrlip.io.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.places.Space;
import org.jrlip.internal.support.Globe;
import org.jrlip.internal.support.Text;
import org.jrlip.io.internal.columns.Columns;
import org.jrlip.io.internal.problems.Message;
import org.jrlip.model.Point;

/**
 * Warns of positions that are likely to be mistakes: 0,0, swapped degrees, and a place far from all
 * the others.
 */
final class OddPlaces {
  /** With fewer customers, none stands out from the rest. */
  private static final int FEWEST = 4;

  /**
   * Places within so many radii of the middle are the main body. The radius holds three quarters of
   * the customers.
   */
  private static final double BODY = 2;

  /**
   * A place is far if the main body is so many radii away. Hawaii is at two from the other states.
   */
  private static final double FAR = 3;

  /** A place looks swapped if that brings it so many times nearer to the main body. */
  private static final double NEARER = 5;

  /** An outlying town of a city's network is no mistake. In kilometres. */
  private static final double LEAST_RADIUS = 30;

  /** More outlying places than this share, or than two, are a region of their own. */
  private static final double FEW = 0.05;

  /** Each suspect is measured against the whole main body, so only the farthest are. */
  private static final int MOST_SUSPECTS = 50;

  private final boolean geographic;
  private final double[] middle;
  private final double radius;
  private final List<double[]> body;

  private OddPlaces(List<Point> customers) {
    geographic = customers.get(0).isGeographic();
    List<double[]> vectors = customers.stream().map(Space::vector).toList();
    middle =
        IntStream.range(0, 3)
            .mapToDouble(
                axis -> quantile(vectors.stream().mapToDouble(vector -> vector[axis]), 0.5))
            .toArray();
    radius =
        Math.max(
            geographic ? LEAST_RADIUS / Globe.RADIUS_KM : 0,
            quantile(vectors.stream().mapToDouble(vector -> Space.between(middle, vector)), 0.75));
    body =
        vectors.stream().filter(vector -> Space.between(middle, vector) <= BODY * radius).toList();
  }

  /** The customers come first, and the sites are judged against them. */
  static void warn(List<Columns> tables) {
    for (Columns table : tables) {
      tell(
          table,
          pointsOf(table).filter(row -> isOrigin(row.getValue())).map(Map.Entry::getKey).toList(),
          "at latitude 0 and longitude 0, in the sea off Africa",
          ". That often stands for an unknown position: enter the true one, or leave the cells"
              + " empty.");
    }
    List<Point> customers =
        pointsOf(tables.get(0)).map(Map.Entry::getValue).filter(point -> !isOrigin(point)).toList();
    if (customers.size() >= FEWEST) {
      tables.forEach(new OddPlaces(customers)::warnOfOutliers);
    }
  }

  /** By the row's number. */
  private static Stream<Map.Entry<Long, Point>> pointsOf(Columns table) {
    return table.places.spots.entrySet().stream()
        .map(row -> Map.entry(row.getKey(), row.getValue().point()));
  }

  private void warnOfOutliers(Columns table) {
    List<Map.Entry<Long, Point>> suspects =
        pointsOf(table)
            .filter(
                row ->
                    radius > 0
                        && row.getValue().isGeographic() == geographic
                        && !isOrigin(row.getValue())
                        && Space.between(middle, Space.vector(row.getValue())) > BODY * radius)
            .sorted(
                Comparator.comparingDouble(
                    row -> -Space.between(middle, Space.vector(row.getValue()))))
            .toList();
    List<Long> swapped = new ArrayList<>();
    List<Long> far = new ArrayList<>();
    for (Map.Entry<Long, Point> suspect :
        suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size()))) {
      Point point = suspect.getValue();
      double gap = gapTo(point);
      if (point.isGeographic()
          && Math.abs(point.x()) <= 90
          && gap > radius
          && NEARER * gapTo(Point.geographic(point.x(), point.y())) < gap) {
        swapped.add(suspect.getKey());
      } else if (gap > FAR * radius) {
        far.add(suspect.getKey());
      }
    }
    tell(
        table,
        swapped,
        "far from all the others, and its latitude and longitude look swapped",
        ". Exchange them, if so.");
    if (far.size() <= Math.max(2, FEW * table.places.spots.size()) && far.size() < MOST_SUSPECTS) {
      tell(table, far, "far from all the others", ". Check its position, and the signs.");
    }
  }

  private static void tell(Columns table, List<Long> rows, String where, String advice) {
    rows.forEach(row -> table.places.odd.put(row, where));
    if (!rows.isEmpty()) {
      table.warn(
          Message.of(
                  "the place in "
                      + (rows.size() == 1 ? "" : "each of ")
                      + Text.rows(rows.stream().sorted().toList())
                      + " is "
                      + where)
              .then(advice));
    }
  }

  private double gapTo(Point point) {
    double[] vector = Space.vector(point);
    return body.stream().mapToDouble(other -> Space.between(vector, other)).min().orElseThrow();
  }

  private static boolean isOrigin(Point point) {
    return point.isGeographic() && point.x() == 0 && point.y() == 0;
  }

  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }
}

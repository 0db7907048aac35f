package org.jrlip.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.internal.support.Globe;
import org.jrlip.internal.support.Text;

/** The distance of every lane, under one of the metrics. */
sealed interface Distances extends Serializable {
  double between(int site, int customer);

  /** A finite value that no existing lane to the customer exceeds, found without trying each. */
  double ceiling(int customer);

  /** The straight line, or the great circle in kilometres, between two points of one kind. */
  static double between(Point from, Point to) {
    List<Site> site = List.of(Site.builder("from").point(from).build());
    List<Customer> customer = List.of(Customer.builder("to").point(to).build());
    return (from.isGeographic() ? new Spherical(site, customer) : new Planar(site, customer))
        .between(0, 0);
  }

  private static Point pointOf(Place place, boolean geographic) {
    return place
        .point()
        .filter(point -> point.isGeographic() == geographic)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    (place instanceof Site ? "site " : "customer ")
                        + Text.quote(place.id())
                        + " has no "
                        + (geographic
                            ? "latitude and longitude, which the haversine"
                            : "x and y, which the euclidean")
                        + " metric needs. Add them, or choose another metric (euclidean, haversine"
                        + " or matrix)."));
  }

  /** Straight lines. */
  final class Planar implements Distances {
    private static final long serialVersionUID = 1;
    private final double[] sites;
    private final double[] customers;
    private final double siteRadius;

    Planar(List<Site> sites, List<Customer> customers) {
      this.sites = flatten(sites);
      this.customers = flatten(customers);
      siteRadius =
          IntStream.range(0, sites.size())
              .mapToDouble(
                  l ->
                      Math.hypot(
                          this.sites[2 * l] - this.sites[0], this.sites[2 * l + 1] - this.sites[1]))
              .max()
              .orElse(0);
    }

    private static double[] flatten(List<? extends Place> places) {
      double[] coordinates = new double[2 * places.size()];
      for (int i = 0; i < places.size(); i++) {
        Point point = pointOf(places.get(i), false);
        coordinates[2 * i] = point.x();
        coordinates[2 * i + 1] = point.y();
      }
      return coordinates;
    }

    @Override
    public double between(int site, int customer) {
      double dx = sites[2 * site] - customers[2 * customer];
      double dy = sites[2 * site + 1] - customers[2 * customer + 1];
      return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public double ceiling(int customer) {
      return between(0, customer) + siteRadius;
    }
  }

  /** Great circles, from the chord between unit vectors: the haversine with one call per lane. */
  final class Spherical implements Distances {
    private static final long serialVersionUID = 1;

    private final double[] sites;
    private final double[] customers;
    private final double siteRadius;

    Spherical(List<Site> sites, List<Customer> customers) {
      this.sites = unitVectors(sites);
      this.customers = unitVectors(customers);
      siteRadius =
          IntStream.range(0, sites.size())
              .mapToDouble(l -> arc(this.sites, 0, this.sites, 3 * l))
              .max()
              .orElse(0);
    }

    private static double[] unitVectors(List<? extends Place> places) {
      double[] vectors = new double[3 * places.size()];
      for (int i = 0; i < places.size(); i++) {
        Point point = pointOf(places.get(i), true);
        System.arraycopy(Globe.unitVector(point.y(), point.x()), 0, vectors, 3 * i, 3);
      }
      return vectors;
    }

    private static double arc(double[] from, int i, double[] to, int j) {
      double dx = from[i] - to[j];
      double dy = from[i + 1] - to[j + 1];
      double dz = from[i + 2] - to[j + 2];
      return Globe.kilometresOfChord(Math.sqrt(dx * dx + dy * dy + dz * dz));
    }

    @Override
    public double between(int site, int customer) {
      return arc(sites, 3 * site, customers, 3 * customer);
    }

    @Override
    public double ceiling(int customer) {
      return between(0, customer) + siteRadius;
    }
  }

  /** A table, in which infinity marks a missing lane. */
  final class Matrix implements Distances {
    private static final long serialVersionUID = 1;
    private final double[][] rows;
    private final double[] longest;
    private boolean incomplete;

    Matrix(List<double[]> rows, int sites, int customers) {
      if (rows.size() != sites) {
        throw new IllegalArgumentException(
            "the distances have "
                + Text.count(rows.size(), "row")
                + " for "
                + Text.count(sites, "site")
                + ". Give one row per site.");
      }
      this.rows = rows.toArray(double[][]::new);
      longest = new double[customers];
      for (int l = 0; l < sites; l++) {
        double[] row = this.rows[l];
        if (row.length != customers) {
          throw new IllegalArgumentException(
              "distances["
                  + l
                  + "] has "
                  + Text.count(row.length, "value")
                  + " for "
                  + Text.count(customers, "customer")
                  + ". Give one per customer, with null for a missing lane.");
        }
        for (int j = 0; j < customers; j++) {
          if (row[j] == Double.POSITIVE_INFINITY) {
            incomplete = true;
          } else if (row[j] > longest[j]) {
            longest[j] = row[j];
          }
        }
      }
    }

    List<double[]> rows() {
      return List.of(rows);
    }

    boolean isIncomplete() {
      return incomplete;
    }

    @Override
    public double between(int site, int customer) {
      return rows[site][customer];
    }

    @Override
    public double ceiling(int customer) {
      return longest[customer];
    }
  }
}

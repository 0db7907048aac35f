package org.jrlip.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The length and the transport cost of every lane, and which lanes may be used. */
final class Lanes implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NOT_PINNED = -1;

  final Distances distances;
  private final double factor;
  private final double maxDistance;
  private final double[] costPerLength;
  private final double[] demand;
  private final RateBand[] bands;

  /** A longer lane has no band, and so is missing. */
  private final double longestBanded;

  private final boolean incomplete;
  private final boolean[] excluded;
  private final int[] pinnedSite;

  /** Whether any site is excluded, or any customer pinned. */
  private final boolean barred;

  Lanes(
      Terms terms,
      List<Site> sites,
      List<Customer> customers,
      Map<String, Integer> siteIndex,
      List<double[]> rows) {
    distances =
        switch (terms.metric) {
          case EUCLIDEAN -> new Distances.Planar(sites, customers);
          case HAVERSINE -> new Distances.Spherical(sites, customers);
          case MATRIX -> new Distances.Matrix(rows, sites.size(), customers.size());
        };
    factor =
        terms.metric == Metric.MATRIX ? 1 : terms.distanceFactor(terms.metric == Metric.HAVERSINE);
    maxDistance = terms.maxDistance;
    costPerLength = new double[customers.size()];
    pinnedSite = new int[customers.size()];
    excluded = new boolean[sites.size()];
    boolean any = false;
    for (int j = 0; j < pinnedSite.length; j++) {
      Customer customer = customers.get(j);
      costPerLength[j] = terms.costPerDistance() + terms.costPerUnitDistance() * customer.demand();
      pinnedSite[j] = siteIndex.getOrDefault(customer.pinnedSite().orElse(""), NOT_PINNED);
      any |= pinnedSite[j] != NOT_PINNED;
    }
    for (int site = 0; site < excluded.length; site++) {
      excluded[site] = sites.get(site).isExcluded();
      any |= excluded[site];
    }
    barred = any;
    demand = customers.stream().mapToDouble(Customer::demand).toArray();
    bands = terms.rateBands.toArray(RateBand[]::new);
    longestBanded = bands.length == 0 ? Double.POSITIVE_INFINITY : bands[bands.length - 1].upTo();
    incomplete =
        (distances instanceof Distances.Matrix matrix && matrix.isIncomplete())
            || (Double.isFinite(longestBanded) && anyPassesTheBands());
  }

  private boolean anyPassesTheBands() {
    return IntStream.range(0, demand.length)
        .filter(j -> factor * distances.ceiling(j) >= longestBanded * (1 - 1e-9))
        .anyMatch(
            j ->
                IntStream.range(0, excluded.length)
                    .anyMatch(site -> Double.isInfinite(distance(site, j))));
  }

  double distance(int site, int customer) {
    double distance = factor * distances.between(site, customer);
    return distance > longestBanded ? Double.POSITIVE_INFINITY : distance;
  }

  double transportCost(int site, int customer) {
    if (barred
        && (excluded[site]
            || (pinnedSite[customer] != NOT_PINNED && pinnedSite[customer] != site))) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = distance(site, customer);
    return distance > maxDistance || distance == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : distance * costPerLength[customer] + bandCost(distance, customer);
  }

  private double bandCost(double distance, int customer) {
    for (RateBand band : bands) {
      if (distance <= band.upTo()) {
        return demand[customer] * band.unitCost(distance);
      }
    }
    return 0;
  }

  double transportCostCeiling(int customer) {
    double longest = distanceCeiling(customer);
    double unitCost = 0;
    for (RateBand band : bands) {
      unitCost = Math.max(unitCost, band.unitCost(Math.min(longest, band.upTo())));
    }
    return longest * costPerLength[customer] + demand[customer] * unitCost;
  }

  double distanceCeiling(int customer) {
    return Math.min(Math.min(maxDistance, longestBanded), factor * distances.ceiling(customer));
  }

  boolean areRestricted() {
    return barred || Double.isFinite(maxDistance) || areIncomplete();
  }

  boolean areIncomplete() {
    return incomplete;
  }
}

package org.jrlip.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The length and the transport cost of every lane, and which lanes may be used. */
final class Lanes implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NOT_PINNED = -1;

  final Distances distances;
  private final double factor;
  private final double maxDistance;
  private final double[] costPerLength;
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
  }

  double distance(int site, int customer) {
    return factor * distances.between(site, customer);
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
        : distance * costPerLength[customer];
  }

  double transportCostCeiling(int customer) {
    return distanceCeiling(customer) * costPerLength[customer];
  }

  double distanceCeiling(int customer) {
    return Math.min(maxDistance, factor * distances.ceiling(customer));
  }

  boolean areRestricted() {
    return barred || Double.isFinite(maxDistance) || areIncomplete();
  }

  boolean areIncomplete() {
    return distances instanceof Distances.Matrix matrix && matrix.isIncomplete();
  }
}

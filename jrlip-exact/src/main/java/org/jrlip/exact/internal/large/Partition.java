package org.jrlip.exact.internal.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Network;
import org.jrlip.model.Center;
import org.jrlip.model.Plan;

/**
 * Groups a plan's centers into zones, each with its customers and the sites near them. The borders
 * keep away from the sites that the root uses. No bound depends on the zones being good.
 */
final class Partition {
  /** A customer counts at a site that it nearly gains at: within this share of its size. */
  private static final double NEARLY = 0.1;

  /**
   * A site that the root leaves closed counts this much, and less the farther it is from opening.
   */
  private static final double CLOSED_WEIGHT = 0.03;

  private static final double FAR_FROM_OPENING = 0.3;
  private static final double LEAST_CLOSENESS = 0.01;

  /** A site joins only the centers that give it this share of its gain. */
  private static final double LEAST_SHARE = 0.02;

  final int[] zoneOfSite;
  final int[] zoneOfCustomer;
  final int zones;

  private final RootPrices prices;

  /** By group of centers: how much the same sites want its customers and another group's. */
  private final List<Map<Integer, Double>> affinity = new ArrayList<>();

  /** Two groups, with their sizes when it was scored. */
  private record Pair(int first, int second, int centers, double score) {}

  /** If stopped, it is quick and poor. */
  Partition(RootPrices prices, Plan plan, int mostCenters, BooleanSupplier stop) {
    this.prices = prices;
    Network network = prices.network();
    int[] centerAt = new int[network.sites];
    for (Center center : plan.centers()) {
      centerAt[center.siteIndex()] = affinity.size();
      affinity.add(new TreeMap<>());
    }
    int[] home = IntStream.range(0, network.customers).map(j -> centerAt[plan.siteOf(j)]).toArray();
    for (int site = 0; site < network.sites && !stop.getAsBoolean(); site++) {
      addAffinities(site, home);
    }
    int[] zoneOfCenter = cluster(mostCenters);
    zones = Arrays.stream(zoneOfCenter).max().orElseThrow() + 1;
    zoneOfCustomer = Arrays.stream(home).map(center -> zoneOfCenter[center]).toArray();
    zoneOfSite = new int[network.sites];
    for (int site = 0; site < network.sites && !stop.getAsBoolean(); site++) {
      double[] gains = gainsBy(site, zoneOfCustomer, zones);
      zoneOfSite[site] = zoneOfCustomer[network.nearestCustomer(site)];
      for (int zone = 0; zone < zones; zone++) {
        zoneOfSite[site] = gains[zone] > gains[zoneOfSite[site]] ? zone : zoneOfSite[site];
      }
    }
  }

  /** What the site gains by each group's customers, and by those that it nearly gains by. */
  private double[] gainsBy(int site, int[] groupOfCustomer, int groups) {
    double[] gains = new double[groups];
    double[] costs = prices.costsAt(site);
    for (int j = 0; j < groupOfCustomer.length; j++) {
      double gain = prices.multipliers().get(j) + NEARLY * prices.sizes().get(j) - costs[j];
      if (gain > 0) {
        gains[groupOfCustomer[j]] += gain;
      }
    }
    return gains;
  }

  private void addAffinities(int site, int[] home) {
    double[] gains = gainsBy(site, home, affinity.size());
    double total = Arrays.stream(gains).sum();
    double closeness = Math.min(1, 1 - prices.slack().get(site) / (FAR_FROM_OPENING * total));
    double weight = prices.open().get(site) + CLOSED_WEIGHT * Math.max(LEAST_CLOSENESS, closeness);
    int[] centers =
        IntStream.range(0, gains.length)
            .filter(center -> gains[center] > LEAST_SHARE * total)
            .toArray();
    for (int first : centers) {
      for (int second : centers) {
        if (first != second) {
          affinity
              .get(first)
              .merge(second, weight * gains[first] * gains[second] / total, Double::sum);
        }
      }
    }
  }

  /** Joins the two groups of greatest affinity for their size, while any two fit in a zone. */
  private int[] cluster(int mostCenters) {
    int[] groupOf = IntStream.range(0, affinity.size()).toArray();
    int[] size = new int[groupOf.length];
    Arrays.fill(size, 1);
    PriorityQueue<Pair> pairs =
        new PriorityQueue<>(Comparator.comparingDouble(pair -> -pair.score()));
    for (int group = 0; group < size.length; group++) {
      offerPairs(group, size, pairs);
    }
    while (!pairs.isEmpty()) {
      Pair pair = pairs.remove();
      int kept = pair.first();
      int joined = pair.second();
      if (size[kept] > 0
          && size[joined] > 0
          && size[kept] + size[joined] == pair.centers()
          && pair.centers() <= mostCenters) {
        size[kept] = pair.centers();
        size[joined] = 0;
        Arrays.setAll(groupOf, center -> groupOf[center] == joined ? kept : groupOf[center]);
        affinity
            .get(joined)
            .forEach(
                (other, amount) -> {
                  if (other != kept) {
                    affinity.get(kept).merge(other, amount, Double::sum);
                    affinity.get(other).merge(kept, amount, Double::sum);
                  }
                });
        offerPairs(kept, size, pairs);
      }
    }
    int[] groups = Arrays.stream(groupOf).distinct().sorted().toArray();
    return Arrays.stream(groupOf).map(group -> Arrays.binarySearch(groups, group)).toArray();
  }

  private void offerPairs(int group, int[] size, PriorityQueue<Pair> pairs) {
    affinity
        .get(group)
        .forEach(
            (other, amount) -> {
              if (size[other] > 0) {
                pairs.add(
                    new Pair(
                        group,
                        other,
                        size[group] + size[other],
                        amount / Math.sqrt((double) size[group] * size[other])));
              }
            });
  }
}

package org.jrlip.exact.internal.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;

/**
 * The optional sites, in nested regions. A quota binds only if no center can slip over its region's
 * border, so the borders keep away from the <em>anchors</em>, the sites that relaxed solutions use.
 * Every other site goes with its nearest anchor, and the anchors are clustered by single linkage.
 *
 * <p>A site's position is its distance to a few customers, so no coordinates are needed. No bound
 * depends on the regions being good.
 */
public final class RegionTree {
  /** A site counts as used from this open fraction on. */
  public static final double USED_FRACTION = 0.04;

  private static final int LANDMARKS = 24; // A site's position is its distances to these customers.

  /**
   * On a map a site's nearest neighbour is much nearer than the usual site. Among random distances
   * it is about 0.8 as far.
   */
  private static final double NEAR_ON_A_MAP = 0.55;

  private static final int SAMPLED_SITES = 40; // Each is compared with many others.

  /** The isolation of a site that shares its anchor. */
  private static final double CROWDED = 0.2;

  private final double[][] position;

  /** The optional sites, so ordered that each region's are next to each other. */
  private final int[] ranked;

  /** -1 for a required site. */
  private final int[] rankOfSite;

  private final double[] isolationOfSite;
  private final List<Region> regions = new ArrayList<>();
  private final boolean meaningful;

  /** A range of the anchors. */
  private record Part(int from, int to, double isolation) {}

  /** {@code used} tells the sites that relaxed solutions use. */
  public RegionTree(Network network, IntPredicate used) {
    position = positions(network);
    int[] optional =
        IntStream.range(0, network.sites).filter(site -> !network.count.isRequired(site)).toArray();
    int[] chosen = Arrays.stream(optional).filter(used).toArray();
    int[] anchors =
        chosen.length > 0 ? chosen : Arrays.copyOf(optional, Math.min(1, optional.length));
    double[] link = orderBySpanningTree(anchors);
    rankOfSite = new int[network.sites];
    isolationOfSite = new double[network.sites];
    Arrays.fill(isolationOfSite, 1);
    int[] firstRank = new int[anchors.length + 1];
    ranked = rank(optional, anchors, firstRank);
    double unit = Arrays.stream(link).average().orElse(0);
    for (int anchor = 0; anchor < link.length; anchor++) {
      link[anchor] = unit > 0 ? link[anchor] / unit : 1;
    }
    divide(link, firstRank);
    meaningful = liesOnAMap(optional);
  }

  /** A missing lane counts as twice the longest. */
  private static double[][] positions(Network network) {
    int count = Math.min(LANDMARKS, network.customers);
    double[][] positions = new double[network.sites][count];
    for (int landmark = 0; landmark < count; landmark++) {
      int customer = (int) ((long) landmark * network.customers / count);
      double longest = 0;
      for (int site = 0; site < network.sites; site++) {
        double distance = network.instance.distance(site, customer);
        positions[site][landmark] = distance;
        longest = Double.isFinite(distance) ? Math.max(longest, distance) : longest;
      }
      for (double[] position : positions) {
        position[landmark] = Math.min(position[landmark], 2 * longest);
      }
    }
    return positions;
  }

  /**
   * Reorders the anchors as Prim's algorithm visits them, and returns the length of the link by
   * which it reached each. Cutting a range of that order at its longest link then gives the
   * clusters of single linkage.
   */
  private double[] orderBySpanningTree(int[] anchors) {
    double[] link = new double[anchors.length];
    Arrays.fill(link, Math.min(1, link.length), link.length, Double.POSITIVE_INFINITY);
    for (int next = 1; next < anchors.length; next++) {
      int nearest = next;
      for (int other = next; other < anchors.length; other++) {
        link[other] =
            Math.min(link[other], distance(position[anchors[next - 1]], position[anchors[other]]));
        nearest = link[other] < link[nearest] ? other : nearest;
      }
      int anchor = anchors[nearest];
      double length = link[nearest];
      anchors[nearest] = anchors[next];
      link[nearest] = link[next];
      anchors[next] = anchor;
      link[next] = length;
    }
    return link;
  }

  /** Orders the sites by their nearest anchor, and writes where each anchor's begin. */
  private int[] rank(int[] sites, int[] anchors, int[] firstRank) {
    IndexSorter order = new IndexSorter(rankOfSite.length);
    for (int site : sites) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int anchor = 0; anchor < anchors.length; anchor++) {
        double distance =
            anchors[anchor] == site ? -1 : distance(position[site], position[anchors[anchor]]);
        nearest = distance < least ? anchor : nearest;
        least = Math.min(least, distance);
      }
      order.add(site, nearest);
      firstRank[nearest + 1]++;
      isolationOfSite[site] = CROWDED;
    }
    for (int anchor = 0; anchor < anchors.length; anchor++) {
      firstRank[anchor + 1] += firstRank[anchor];
    }
    order.sort();
    Arrays.fill(rankOfSite, -1);
    for (int rank = 0; rank < sites.length; rank++) {
      rankOfSite[order.get(rank)] = rank;
    }
    return IntStream.range(0, sites.length).map(order::get).toArray();
  }

  private void divide(double[] link, int[] firstRank) {
    Deque<Part> parts = new ArrayDeque<>();
    if (link.length > 0) {
      parts.push(new Part(0, link.length, Arrays.stream(link).max().orElseThrow()));
    }
    while (!parts.isEmpty()) {
      Part part = parts.pop();
      int from = firstRank[part.from()];
      int to = firstRank[part.to()];
      if (to - from > 1) {
        regions.add(
            new Region(rankOfSite.length + regions.size(), rankOfSite, from, to, part.isolation()));
      } else {
        isolationOfSite[ranked[from]] = part.isolation();
      }
      int cut = part.from() + 1;
      for (int anchor = cut; anchor < part.to(); anchor++) {
        cut = link[anchor] > link[cut] ? anchor : cut;
      }
      if (cut < part.to()) {
        parts.push(new Part(part.from(), cut, link[cut]));
        parts.push(new Part(cut, part.to(), link[cut]));
      }
    }
  }

  private boolean liesOnAMap(int[] sites) {
    int count = Math.min(SAMPLED_SITES, sites.length);
    double nearestSum = 0;
    double meanSum = 0;
    for (int i = 0; i < count; i++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < count; other++) {
        double distance =
            distance(
                position[sites[i * sites.length / count]],
                position[sites[other * sites.length / count]]);
        nearest = other == i ? nearest : Math.min(nearest, distance);
        meanSum += distance / count;
      }
      nearestSum += nearest;
    }
    return nearestSum < NEAR_ON_A_MAP * meanSum;
  }

  private static double distance(double[] first, double[] second) {
    double squares = 0;
    for (int axis = 0; axis < first.length; axis++) {
      squares += (first[axis] - second[axis]) * (first[axis] - second[axis]);
    }
    return Math.sqrt(squares);
  }

  /** Whether the sites lie as on a map, so that one can stand in for its neighbours. */
  public boolean isMeaningful() {
    return meaningful;
  }

  /** Those of two sites or more. */
  public List<Region> regions() {
    return Collections.unmodifiableList(regions);
  }

  /**
   * How far a site is from the next anchor, against the mean distance between neighbouring anchors.
   */
  public double isolationOf(int site) {
    return isolationOfSite[site];
  }

  /** The optional sites, so ordered that each region's are next to each other. */
  public int[] sitesInOrder() {
    return ranked.clone();
  }

  /** Prepares a value, given by slot, for {@link Region#sum}. */
  public double[] runningSums(Fixings fixings, IntToDoubleFunction valueAt) {
    double[] sums = new double[ranked.length + 1];
    for (int slot = 0; slot < fixings.size(); slot++) {
      int rank = rankOfSite[fixings.site(slot)];
      if (rank >= 0) {
        sums[rank + 1] = valueAt.applyAsDouble(slot);
      }
    }
    for (int rank = 0; rank < ranked.length; rank++) {
      sums[rank + 1] += sums[rank];
    }
    return sums;
  }
}

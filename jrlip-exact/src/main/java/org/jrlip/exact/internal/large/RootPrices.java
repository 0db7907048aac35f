package org.jrlip.exact.internal.large;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.rule.LeastCenters;
import org.jrlip.engine.rule.RuleKind;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jrlip.exact.internal.pricing.TangentPricer;

/**
 * The root's solution, by site and by customer.
 *
 * @param start where another ascent can go on
 * @param multipliers λ
 * @param sizes the part of each multiplier that is above its cheapest lane, and a little more
 * @param open the open fractions
 * @param slack how far each site is from opening: its reduced cost with the price of a center, or 0
 * @param lines of the sites that are not closed
 * @param centerPrice what the limits on their number add to each optional center's cost
 */
record RootPrices(
    Network network,
    Multipliers start,
    Amounts multipliers,
    Amounts sizes,
    Amounts open,
    Amounts slack,
    Map<Integer, TangentPricer.Line> lines,
    double centerPrice) {
  /** What each customer costs at a site, with its capacity and its variance at their prices. */
  double[] costsAt(int site) {
    TangentPricer.Line line = lines.get(site);
    Amounts lanes = network.row(site);
    double[] costs = new double[network.customers];
    for (int j = 0; j < costs.length; j++) {
      costs[j] =
          line == null
              ? Double.POSITIVE_INFINITY
              : lanes.get(j)
                  + line.perDemand() * network.demand.get(j)
                  + line.perVariance() * network.variance.get(j);
    }
    return costs;
  }

  /** The site's opening cost with the price of a center. Below 0, it would rather stand idle. */
  double opening(int site) {
    return Math.max(
        0, network.centerCosts.opening(site) + centerPrice * network.count.weight(site));
  }

  /** What makes up for that price: no plan's centers cost less than their openings and this. */
  double refund() {
    if (centerPrice >= 0) {
      return -centerPrice * network.count.optionalLimit();
    }
    LeastCenters rule = (LeastCenters) network.rules.get(RuleKind.MIN_OPEN_SITES);
    double refund = -centerPrice * rule.least();
    for (int rank = 0; rank < rule.least() && rule.fixedCostAt(rank) < -centerPrice; rank++) {
      refund += rule.fixedCostAt(rank) + centerPrice;
    }
    return refund;
  }

  BitSet usedSites() {
    BitSet used = new BitSet();
    IntStream.range(0, open.length())
        .filter(site -> open.get(site) > RegionTree.USED_FRACTION)
        .forEach(used::set);
    return used;
  }
}

package org.jrlip.exact.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jrlip.engine.limit.LaneChoice;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;

/**
 * A node whose centers and multiples are all decided, and whose customers share only the limits on
 * measures. That is a multiple-choice knapsack problem, whose linear program needs no subgradient
 * steps.
 *
 * @param bound infinite if the node has no plan
 * @param assignment the best that was found, if any keeps the limits
 * @param slack how much more than the bound that assignment costs at the corner; infinite without
 *     one
 * @param splits by the customer that the linear program splits; none if no customer has a choice
 */
record LimitedLeaf(double bound, Optional<int[]> assignment, double slack, List<Split> splits) {
  static boolean is(Network network, Fixings fixings) {
    return network.limits.anyOnLanes() && !network.interactAtCenters && fixings.decideEveryCenter();
  }

  /**
   * The centers' own cost is left out. The prices of the limits, after the multipliers, are a
   * start.
   */
  static LimitedLeaf solve(
      Network network,
      LaneChoice choice,
      Corner corner,
      Fixings node,
      LaneLists lanes,
      double[] multipliers) {
    Fixings fixings = node.copy();
    int customers = network.customers;
    choice.clear();
    for (int slot = 0; slot < fixings.size(); slot++) {
      choice.addCenter(
          fixings.site(slot), corner.holdingRate(fixings.site(slot), fixings.lowMultiple(slot)), 0);
    }
    fixings.forEachForbiddenLane(
        (site, customer) -> {
          if (fixings.slotOf(site) >= 0) {
            choice.forbid(fixings.slotOf(site), customer);
          }
        });
    for (int j = 0; j < customers; j++) {
      for (int slot = 0; lanes.isForced(j) && slot < fixings.size(); slot++) {
        if (fixings.site(slot) != lanes.forcedSite(j)) {
          choice.forbid(slot, j);
        }
      }
    }
    double bound = choice.bound(limit -> multipliers[customers + limit]);
    if (bound == Double.POSITIVE_INFINITY) {
      return new LimitedLeaf(bound, Optional.empty(), bound, List.of());
    }
    int customer = choice.splitCustomer();
    List<Split> splits =
        customer == LaneChoice.NONE
            ? List.of()
            : Brancher.onLane(fixings, fixings.slotOf(choice.siteOf(customer)), customer);
    if (!choice.repair()) {
      return new LimitedLeaf(
          splits.isEmpty() ? Double.POSITIVE_INFINITY : bound,
          Optional.empty(),
          Double.POSITIVE_INFINITY,
          splits);
    }
    choice.spendSlack();
    return new LimitedLeaf(
        splits.isEmpty() ? choice.cost() : bound,
        Optional.of(IntStream.range(0, customers).map(choice::siteOf).toArray()),
        splits.isEmpty() ? 0 : choice.cost() - bound,
        splits);
  }
}

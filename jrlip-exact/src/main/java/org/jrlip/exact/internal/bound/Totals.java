package org.jrlip.exact.internal.bound;

import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;

/** Sums over the sites of a relaxed solution, whose replenishment costs {@code A / T + B T}. */
final class Totals {
  private final Network network;
  private double orderingPerCycle;
  private double holdingSlope;
  private double capacity;

  Totals(Network network) {
    this.network = network;
  }

  void clear() {
    orderingPerCycle = network.instance.majorOrderingCost();
    holdingSlope = 0;
    capacity = 0;
  }

  /** Adds a site that is open by this fraction. */
  void add(
      Corner corner, int site, int size, int multiple, double load, double variance, double open) {
    CenterCosts costs = network.centerCosts;
    capacity += open * network.capacities.usable(site, size);
    orderingPerCycle += open * costs.orderingPerCycle(site, multiple);
    holdingSlope += open * costs.holdingSlope(site, load, multiple);
    if (network.pooled) {
      holdingSlope +=
          open * costs.safetyRateSlope(site, multiple, corner.period()) * Math.sqrt(variance);
    }
  }

  /** A. */
  double orderingPerCycle() {
    return orderingPerCycle;
  }

  /** B, with the safety stock's slope at the corner. */
  double holdingSlope() {
    return holdingSlope;
  }

  /** By what share the capacities exceed the demand. */
  double spareCapacity() {
    return capacity / network.totalDemand - 1;
  }
}

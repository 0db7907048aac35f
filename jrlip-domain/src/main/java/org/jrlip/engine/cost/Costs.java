package org.jrlip.engine.cost;

import org.jrlip.model.Instance;

/** One instance's costs as solvers compute them, and the scales of their exact sums. Immutable. */
public record Costs(Instance instance, LaneCosts lanes, CenterCosts centers, SumScales scales) {
  public static Costs of(Instance instance) {
    CenterCosts centers = new CenterCosts(instance);
    LaneCosts lanes = new LaneCosts(instance, centers.sizes);
    return new Costs(instance, lanes, centers, new SumScales(instance, lanes, centers));
  }

  public ReplenishmentSums newReplenishmentSums() {
    return new ReplenishmentSums(instance, centers, scales);
  }
}

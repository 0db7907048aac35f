package org.jrlip.engine.cost;

import java.util.stream.IntStream;
import org.jrlip.model.Instance;

/**
 * The scale of each kind of {@link ExactSum} for one instance: a power of ten that puts its largest
 * value below 1e17 units.
 */
public final class SumScales {
  private static final int DIGITS = 17; // A long has almost 19, which leaves room for breaches.
  private static final int LARGEST_EXPONENT = 200; // Keeps the scale of a tiny sum finite.

  /** A cost that, rounding aside, no plan exceeds at its best cycle time. */
  public final double costCeiling;

  private final double demandUnits;
  private final double varianceUnits;
  private final double orderingUnits;
  private final double holdingUnits;

  public SumScales(Instance instance, LaneCosts lanes, CenterCosts centers) {
    double demand = instance.totalDemand();
    double location =
        IntStream.range(0, instance.customers().size()).mapToDouble(lanes::ceiling).sum();
    location += centers.sizes.ceiling(demand);
    double ordering = instance.majorOrderingCost();
    for (int site = 0; site < instance.sites().size(); site++) {
      location += centers.fixed(site) + centers.measured(site);
      ordering += centers.orderingPerCycle(site, 1);
    }
    double holding = centers.holdingSlopeOverSites(demand, instance.maxOrderMultiple()).getMax();
    double variance = instance.customers().stream().mapToDouble(CenterCosts::varianceOf).sum();
    double safety =
        centers.greatestSafetyRate(centers.cycleTimes.best(ordering, holding))
            * Math.sqrt(variance * instance.sites().size());
    costCeiling = location + centers.cycleTimes.leastCost(ordering, holding) + safety;
    varianceUnits = scaleFor(variance);
    demandUnits = scaleFor(demand);
    orderingUnits = scaleFor(ordering);
    holdingUnits = scaleFor(holding);
  }

  public static double scaleFor(double ceiling) {
    return ceiling == 0
        ? 1
        : StrictMath.pow(
            10, Math.min(LARGEST_EXPONENT, DIGITS - Math.ceil(StrictMath.log10(ceiling))));
  }

  public static ExactSum newCostSum(double unitsPerCost) {
    return new ExactSum(unitsPerCost);
  }

  public ExactSum newDemandSum() {
    return new ExactSum(demandUnits);
  }

  public ExactSum newVarianceSum() {
    return new ExactSum(varianceUnits);
  }

  ExactSum newOrderingSum() {
    return new ExactSum(orderingUnits);
  }

  ExactSum newHoldingSum() {
    return new ExactSum(holdingUnits);
  }
}

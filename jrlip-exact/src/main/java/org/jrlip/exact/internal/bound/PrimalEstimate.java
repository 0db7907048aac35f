package org.jrlip.exact.internal.bound;

import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;

/**
 * An exponential moving average of the relaxed solutions. It approaches a fractional solution of
 * the node, and so does for branching and rounding what a linear program's solution would.
 *
 * <p>Below, y is 1 in a solution that selects the site and else 0, k is the site's order multiple
 * there, and E is the average.
 */
public final class PrimalEstimate {
  /** The newest solution's weight, once there are too many for a plain mean. */
  private static final double WEIGHT = 0.05;

  private static final double LEAST_SERVED = 0.5; // So a site's fraction at most doubles.

  /** By slot: E[y], E[y k] and E[y k²]. */
  private final double[] open;

  private final double[] firstMoment;
  private final double[] secondMoment;

  /**
   * By size from 1, and then by slot: E[y] of the solutions in which the site is at least so large.
   */
  private final double[][] atLeast;

  private final double[] violation;

  /** By customer: how often it is served, on average. */
  private final double[] served;

  private double orderingPerCycle;
  private double holdingSlope;
  private double spareCapacity;
  private int samples;

  public PrimalEstimate(Network network) {
    open = new double[network.sites];
    firstMoment = new double[network.sites];
    secondMoment = new double[network.sites];
    atLeast = new double[network.sizes.most() - 1][network.sites];
    violation = new double[network.customers];
    served = new double[network.customers];
  }

  /** The next solution then has the weight 1, which wipes the old averages out. */
  void clear() {
    samples = 0;
  }

  boolean isEmpty() {
    return samples == 0;
  }

  void add(Relaxation solved, int slots, double[] subgradient) {
    double weight = Math.max(WEIGHT, 1.0 / ++samples);
    add(solved.totals(), weight);
    for (int slot = 0; slot < slots; slot++) {
      double multiple = solved.isSelected(slot) ? solved.multiple(slot) : 0;
      open[slot] = (1 - weight) * open[slot] + (multiple > 0 ? weight : 0);
      firstMoment[slot] = (1 - weight) * firstMoment[slot] + weight * multiple;
      secondMoment[slot] = (1 - weight) * secondMoment[slot] + weight * multiple * multiple;
    }
    for (int size = 1; size <= atLeast.length; size++) {
      double[] fractions = atLeast[size - 1];
      for (int slot = 0; slot < slots; slot++) {
        fractions[slot] =
            (1 - weight) * fractions[slot]
                + (solved.isSelected(slot) && solved.size(slot) >= size ? weight : 0);
      }
    }
    for (int j = 0; j < violation.length; j++) {
      violation[j] = (1 - weight) * violation[j] + weight * Math.abs(subgradient[j]);
      served[j] = (1 - weight) * served[j] + weight * (1 - subgradient[j]);
    }
  }

  /**
   * Ends the averaging. A site whose customers were served 1.2 times on average was selected about
   * 1.2 times too often, and is scaled down. Otherwise a region with one sure center would seem
   * worth branching on.
   */
  void normalise(Relaxation relaxation, Fixings fixings, double[] multipliers) {
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fixings.isFree(slot) && open[slot] > 0) {
        double factor =
            1
                / Math.max(
                    open[slot],
                    Math.max(
                        LEAST_SERVED, relaxation.meanOverCustomers(slot, multipliers, served)));
        open[slot] = Math.min(1, open[slot] * factor);
        firstMoment[slot] *= factor;
        secondMoment[slot] *= factor;
        for (double[] fractions : atLeast) {
          fractions[slot] *= factor;
        }
      }
    }
  }

  /** E[y], from 0 to 1. */
  public double openFraction(int slot) {
    return open[slot];
  }

  /** How far the site is open in this size or a larger one; the size must be above 0. */
  public double fractionAtLeast(int slot, int size) {
    return atLeast[size - 1][slot];
  }

  /** E[k | y = 1], for a site whose open fraction is not 0. */
  public double meanMultiple(int slot) {
    return firstMoment[slot] / open[slot];
  }

  /** E[y] Var[k | y = 1], for a site whose open fraction is not 0. */
  public double weightedVarianceOfMultiple(int slot) {
    return secondMoment[slot] - firstMoment[slot] * firstMoment[slot] / open[slot];
  }

  /** The average by which the customer misses being served exactly once. */
  public double violation(int customer) {
    return violation[customer];
  }

  /**
   * By how much the average solution is cheaper at the corner than at any cycle time of its range.
   */
  public double errorAt(Corner corner) {
    return corner.errorOf(orderingPerCycle, holdingSlope);
  }

  /** By what share the selected capacities exceed the demand. */
  public double spareCapacity() {
    return spareCapacity;
  }

  /**
   * Takes a site's open fraction from elsewhere, and its size and multiple too if it was never
   * selected.
   */
  void set(int slot, double fraction, int size, int multiple) {
    for (int each = 1; each <= atLeast.length; each++) {
      atLeast[each - 1][slot] =
          fraction * (open[slot] > 0 ? atLeast[each - 1][slot] / open[slot] : size >= each ? 1 : 0);
    }
    double mean = open[slot] > 0 ? meanMultiple(slot) : multiple;
    double square = open[slot] > 0 ? secondMoment[slot] / open[slot] : mean * mean;
    open[slot] = fraction;
    firstMoment[slot] = fraction * mean;
    secondMoment[slot] = fraction * square;
  }

  /** With the weight 1 they replace the average. */
  void add(Totals totals, double weight) {
    spareCapacity = (1 - weight) * spareCapacity + weight * totals.spareCapacity();
    orderingPerCycle = (1 - weight) * orderingPerCycle + weight * totals.orderingPerCycle();
    holdingSlope = (1 - weight) * holdingSlope + weight * totals.holdingSlope();
  }
}

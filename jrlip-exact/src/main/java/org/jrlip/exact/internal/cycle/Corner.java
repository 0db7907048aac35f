package org.jrlip.exact.internal.cycle;

import java.util.ArrayList;
import java.util.List;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.internal.field.CycleTimes;

/**
 * A range of cycle times, and the point that stands for it: where the tangents to the curve (1/T,
 * T) at its two ends meet. At this corner orders are paid at the {@link #frequency} and stock at
 * the {@link #period}, which leaves a location problem without a cycle time. Immutable, and equal
 * only to itself.
 *
 * <p>A plan's cost is concave in frequency and period, and linear without safety stock. At its own
 * best cycle time it is level along the curve's tangent, and so no higher anywhere below that
 * tangent. The corner lies below every tangent of the range. So a plan whose best cycle time is in
 * the range costs no more at the corner than it truly does. A plan that a limit on the cycle time
 * holds back needs a range of just that limit.
 *
 * <p>With a cycle step a plan is only known to cost no less at the steps on either side of its
 * best. The chords to those then take the tangents' place.
 */
public sealed class Corner permits OwnIntervals {
  /** Below this width a corner is on the curve, to the last digit. */
  private static final double NARROWEST = 1e-8;

  final CenterCosts costs;
  private final double low;
  private final double high;
  private final double frequency;
  private final double period;

  /** Where the tangents at the cycle times {@code low} and {@code high} meet. */
  public Corner(CenterCosts costs, double low, double high) {
    this.costs = costs;
    this.low = low;
    this.high = high;
    frequency = 2 / (low + high);
    period = (low * high - costs.cycleTimes.step * (high - low) / 2) * frequency;
  }

  public double period() {
    return period;
  }

  /** A site's stock is paid at so much time for each order multiple. */
  public double period(int site) {
    return period;
  }

  double frequency(int site, int multiple) {
    return frequency;
  }

  /** The geometric mean of the two tangents' cycle times. */
  public double middle() {
    return Math.sqrt(low * high);
  }

  /** How far a cycle time is from the middle, on a log scale. */
  public double distanceTo(double cycleTime) {
    return Math.abs(Math.log(middle() / cycleTime));
  }

  public boolean canBeSplit() {
    return Math.log(high / low) > NARROWEST;
  }

  /**
   * Narrower ranges that hold the same cycle times. If this one is inside, a plan that is best at
   * it costs its true cost in each that has it.
   */
  public List<Corner> splitAt(double cycleTime) {
    CycleTimes times = costs.cycleTimes;
    boolean inside =
        times.step == 0
            ? cycleTime > low && cycleTime < high
            : cycleTime >= low && cycleTime <= high;
    if (!inside) {
      double cut =
          times.step == 0
              ? middle()
              : Math.max(low, Math.min(times.shift(high, -1), times.floor(middle())));
      return List.of(new Corner(costs, low, cut), new Corner(costs, times.shift(cut, 1), high));
    }
    double cut = times.nearest(cycleTime);
    List<Corner> parts = new ArrayList<>();
    if (cut > low) {
      parts.add(new Corner(costs, low, times.shift(cut, -1)));
    }
    if (times.step > 0) {
      parts.add(new Corner(costs, cut, cut));
    }
    if (cut < high) {
      parts.add(new Corner(costs, times.shift(cut, 1), high));
    }
    return parts;
  }

  /**
   * No center of at most this load and variance has a lower best multiple, at any cycle time of the
   * range.
   */
  public int lowestMultiple(int site, double load, double variance) {
    return costs.bestMultiple(site, load, variance, 1 / high, high);
  }

  /** No center has a higher best multiple, at any cycle time of the range. */
  public int highestMultiple(int site) {
    return costs.bestMultiple(site, 0, 0, 1 / low, low);
  }

  /** The largest share by which a plan's replenishment can cost less here than on the curve. */
  public double approximationError() {
    return 1 - Math.sqrt(frequency * period);
  }

  public double centerCost(int site, double load, double variance, int multiple) {
    return costs.of(site, load, variance, multiple, frequency(site, multiple), period(site));
  }

  public double standingCost(int site, int multiple) {
    return costs.standing(site, multiple, frequency(site, multiple));
  }

  public double holdingRate(int site, int multiple) {
    return costs.holdingRate(site, multiple, period(site));
  }

  public double safetyRate(int site, int multiple) {
    return costs.safetyRate(site, multiple, period(site));
  }

  /** What every plan pays here. */
  public double commonCost() {
    return costs.common(frequency);
  }

  public int bestMultiple(int site, double load, double variance) {
    return costs.bestMultiple(site, load, variance, frequency, period);
  }

  /**
   * By how much a replenishment cost of {@code A / T + B T} is lower here than anywhere in the
   * range.
   */
  public double errorOf(double orderingPerCycle, double holdingSlope) {
    double best =
        holdingSlope > 0
            ? Math.max(low, Math.min(high, costs.cycleTimes.best(orderingPerCycle, holdingSlope)))
            : high;
    return orderingPerCycle * (1 / best - frequency) + holdingSlope * (best - period);
  }
}

package org.jrlip.exact.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.LimitPrices;

/**
 * The steps of the limits' prices. A higher price μ alone would make every site drop its customers,
 * so each multiplier λ(j) moves with it, by the amount a(j) that the customer's lanes usually have.
 * The slope in that direction is the measure less its limit, where a customer that is served too
 * seldom or too often is put right at a(j). With d and q running averages of that slope and of its
 * square:
 *
 * <pre>
 * μ += g f (target − best L) d / q       at most a share of μ
 * </pre>
 *
 * <p>The gain g grows while the slope keeps its sign.
 */
final class LimitSteps {
  private static final double MOMENTUM = 0.6; // Damps the zigzag around the limit.

  private static final double SQUARE_WEIGHT = 0.1; // So q remembers about a round.

  private static final double USUAL_WEIGHT = 0.1; // And so does a(j).

  /** The customers' multipliers aim at the same gap, so a price takes only this share of it. */
  private static final double GAP_SHARE = 0.1;

  /** No step changes a price by more than this share of its size. */
  private static final double LONGEST_STEP = 0.1;

  /** A price's size is at least that at which its measure costs this share of a plan. */
  private static final double LEAST_SIZE = 0.02;

  private static final double GAIN_RISE = 1.2; // Doubles in four steps of one sign.

  private static final double GAIN_CUT = 0.5; // Fast, since the price has overshot.
  private static final double MOST_GAIN = 30; // Five cuts bring it back to 1.

  private final Network network;
  private final Relaxation relaxation;
  private final LimitPrices prices;

  /** By limit and customer: a(j). */
  private final double[][] usual;

  private final double[] slope;
  private final double[] direction;
  private final double[] square;
  private final double[] gain;

  LimitSteps(Network network, Relaxation relaxation, LimitPrices prices) {
    this.network = network;
    this.relaxation = relaxation;
    this.prices = prices;
    int limits = network.limits.size();
    usual = new double[limits][network.customers];
    slope = new double[limits];
    direction = new double[limits];
    square = new double[limits];
    gain = new double[limits];
  }

  /** Right after a node's first solution. */
  void start(double[] multipliers) {
    for (int i = 0; i < slope.length; i++) {
      for (int j = 0; j < network.customers; j++) {
        double served = relaxation.timesServed(j);
        usual[i][j] = served > 0 ? prices.usedBy(i, j) / served : prices.leastAmount(i, j);
      }
    }
    readSlopes(multipliers);
    for (int i = 0; i < slope.length; i++) {
      direction[i] = slope[i];
      square[i] = slope[i] * slope[i];
      gain[i] = 1;
    }
  }

  /** Right after a solution at these multipliers. */
  void readSlopes(double[] multipliers) {
    LaneLists lanes = relaxation.lanes();
    for (int i = 0; i < slope.length; i++) {
      slope[i] = prices.usedBySites(i) - network.limits.limit(i);
      for (int j = 0; network.limits.isOnLanes(i) && j < network.customers; j++) {
        double served = relaxation.timesServed(j);
        if (served == 0 && multipliers[j] >= lanes.multiplierUpperBound(j)) {
          usual[i][j] = prices.amountAtUpperBound(i, j);
        }
        double surprise = prices.usedBy(i, j) - served * usual[i][j];
        slope[i] += usual[i][j] + surprise;
        usual[i][j] += USUAL_WEIGHT * surprise / Math.max(1, served);
      }
    }
  }

  /**
   * Moves the prices and, with them, the customers' multipliers. Those must then be put in their
   * boxes.
   */
  void step(Fixings fixings, double[] multipliers, double gap, double cost) {
    int first = network.customers;
    double[] before = Arrays.copyOfRange(multipliers, first, multipliers.length);
    for (int i = 0; i < slope.length; i++) {
      gain[i] =
          slope[i] * direction[i] > 0
              ? Math.min(MOST_GAIN, gain[i] * GAIN_RISE)
              : Math.max(1, gain[i] * GAIN_CUT);
      direction[i] += (1 - MOMENTUM) * (slope[i] - direction[i]);
      square[i] += SQUARE_WEIGHT * (slope[i] * slope[i] - square[i]);
      if (square[i] > 0) {
        double longest =
            LONGEST_STEP
                * (before[i]
                    + LEAST_SIZE * cost / (network.limits.limit(i) + Math.sqrt(square[i])));
        double move = gain[i] * GAP_SHARE * gap * direction[i] / square[i];
        multipliers[first + i] =
            Math.min(Float.MAX_VALUE, before[i] + Math.max(-longest, Math.min(longest, move)));
      }
    }
    prices.set(fixings, multipliers);
    for (int i = 0; i < slope.length; i++) {
      double change = multipliers[first + i] - before[i];
      for (int j = 0; j < first; j++) {
        multipliers[j] += change * usual[i][j];
      }
    }
  }

  boolean pressesAgainstAFloor() {
    return IntStream.range(0, slope.length).anyMatch(i -> direction[i] < 0 && prices.isAtFloor(i));
  }
}

package org.jrlip.exact.internal.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LimitPrices;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Maximises L(λ) by subgradient steps of Polyak's length, with Nesterov momentum and a scale for
 * each multiplier as in Nadam (Dozat, 2016). With s(j) the subgradient, and d(j) and q(j) running
 * averages of s(j) and of its square:
 *
 * <pre>
 * p(j)  = w(j) / √(q(j) + ε)              w(j) is λ(j) plus a share of its typical size
 * α     = f (target − best L) / Σ p q     at most α*
 * λ(j) += min(α g(j), α*) p(j) (β d(j) + (1 − β) s(j))
 * </pre>
 *
 * <p>The gain g(j) grows while s(j) keeps its sign, as in Jacobs' delta-bar-delta rule. {@link
 * PriceSteps} adds to the step under capacities, and λ is then projected into its box. Every step
 * is kept, even one that lowers the bound: on a large instance some region gets worse at nearly
 * every step. Once the scatter hides the progress, the step factor f shrinks.
 */
public final class SubgradientAscent extends Ascent {

  /** β. Damps the zigzag between two sites that want a customer. */
  private static final double MOMENTUM = 0.68;

  private static final double SQUARE_WEIGHT = 0.05; // So q remembers about two rounds.

  /** ε. It is added to q, so that a customer's first violation does not make a leap. */
  private static final double LEAST_SQUARE = 0.12;

  /** α*. No step changes a multiplier by much more than this share of its size. */
  private static final double LONGEST_STEP = 0.18;

  /** A multiplier's size is at least this share of its scale. */
  private static final double LEAST_SIZE = 0.1;

  /** Progress below this share of the scatter is noise, and f shrinks. */
  private static final double HIDDEN = 0.12;

  /** Progress above this multiple of the scatter shows that longer steps are safe. */
  private static final double CLEAR = 3;

  private static final double SHRINKAGE = 0.62; // Undoes one growth.
  private static final double GROWTH = 1.6; // Quadruples f in three good rounds.
  private static final double LARGEST_FACTOR = 10; // Keeps f within a few rounds' shrinking of 1.

  private static final double GAIN_RISE = 1.15; // Doubles in five steps of one sign.

  private static final double GAIN_CUT = 0.5; // Fast, since the multiplier has overshot.
  private static final double GAIN_DECAY = 0.95; // Slow, since a slope of 0 says little.
  private static final double MOST_GAIN = 30; // Five cuts bring it back to 1.

  /**
   * A node's first slopes are too few to judge by, so the sum starts at its parent's and fades by
   * this each step.
   */
  private static final double NORM_FADING = 0.9;

  /** Where centers have many customers and sites are free, most of the gap is the sites'. */
  private static final double TOLERANCE_AMONG_MANY = 5;

  private final @Nullable PriceSteps priceSteps;
  private final @Nullable LimitSteps limitSteps;

  private final double[] square;
  private final double[] subgradient;
  private final double[] size;
  private final double[] move;
  private final double[] gain;
  private double leastNorm;
  private double lastNorm;

  private double boundSum;

  private double lastAverage;

  public SubgradientAscent(
      Network network, Relaxation relaxation, Amounts scale, PrimalEstimate estimate) {
    super(network, relaxation, scale, estimate);
    priceSteps = network.capacities.canBind() ? new PriceSteps(network, lanes) : null;
    LimitPrices limits = lanes.limits();
    limitSteps = limits == null ? null : new LimitSteps(network, relaxation, limits);
    square = new double[network.customers];
    subgradient = new double[network.customers];
    size = new double[network.customers];
    move = new double[network.customers];
    gain = new double[network.customers];
  }

  @Override
  public void start(Multipliers start, double firstStepFactor, MultiplierGuess guess) {
    super.start(start, firstStepFactor, guess);
    if (priceSteps != null) {
      priceSteps.start(guess.assignment());
    }
    Arrays.fill(gain, 1);
    leastNorm = start.norm();
    lastNorm = leastNorm;
    boundSum = 0;
  }

  @Override
  public Multipliers bestMultipliers() {
    return new Multipliers(best, lastNorm);
  }

  @Override
  public void finish(Fixings fixings) {
    estimate.normalise(relaxation, fixings, best);
  }

  @Override
  public boolean listLanes(Corner corner, Fixings fixings, BooleanSupplier stop) {
    return lanes.build(corner, fixings, best, stop);
  }

  @Override
  public void tolerate(Plan plan, double gap, Fixings fixings) {
    int centers = plan.centers().size();
    boolean many =
        network.customers >= MANY_CUSTOMERS_PER_CENTER * centers && fixings.countFree() > 0;
    relaxation.tolerate((many ? TOLERANCE_AMONG_MANY : TOLERANCE) * gap / centers);
  }

  @Override
  public void solveAtBest(Corner corner, Fixings fixings) {
    bound = relaxation.lowerBoundForFixing(corner, fixings, best, 0);
    if (estimate.isEmpty()) {
      lastAverage = bound;
      System.arraycopy(best, 0, current, 0, best.length);
      readSubgradient(best);
      if (limitSteps != null) {
        limitSteps.start(best);
      }
      for (int j = 0; j < network.customers; j++) {
        direction[j] = subgradient[j];
        square[j] = subgradient[j] * subgradient[j];
      }
      estimate.add(relaxation, fixings.size(), subgradient);
      relaxation.chooseCore(fixings, best, estimate);
    }
  }

  @Override
  public void step(Corner corner, Fixings fixings, double target) {
    leastNorm *= NORM_FADING;
    lastNorm = Math.max(chooseDirection(), leastNorm);
    if (limitSteps != null) {
      limitSteps.step(fixings, current, stepFactor * (target - bound), target);
      for (int i = network.customers; i < current.length; i++) {
        sum[i] += current[i];
      }
    }
    advance(lastNorm > 0 ? Math.min(LONGEST_STEP, stepFactor * (target - bound) / lastNorm) : 0);
    boundSum +=
        relaxation.hasCore()
            ? relaxation.estimateOnCore(corner, fixings, current)
            : evaluate(corner, fixings, current, 0);
    steps++;
    readSubgradient(current);
    if (limitSteps != null) {
      limitSteps.readSlopes(current);
    }
    estimate.add(relaxation, fixings.size(), subgradient);
  }

  /** Brings g, d and q up to date, sets each move to p (β d + (1 − β) s), and returns Σ p q. */
  private double chooseDirection() {
    double norm = 0;
    for (int j = 0; j < network.customers; j++) {
      double slope = subgradient[j];
      double agreement = slope * direction[j];
      gain[j] =
          agreement > 0
              ? Math.min(MOST_GAIN, gain[j] * GAIN_RISE)
              : Math.max(1, gain[j] * (agreement < 0 ? GAIN_CUT : GAIN_DECAY));
      direction[j] += (1 - MOMENTUM) * (slope - direction[j]);
      square[j] += SQUARE_WEIGHT * (slope * slope - square[j]);
      size[j] = current[j] + LEAST_SIZE * scale[j];
      double scaling = size[j] / Math.sqrt(square[j] + LEAST_SQUARE);
      move[j] = scaling * (MOMENTUM * direction[j] + (1 - MOMENTUM) * slope);
      norm += scaling * square[j];
    }
    return norm;
  }

  /** Makes the moves at the length α. */
  private void advance(double length) {
    for (int j = 0; j < network.customers; j++) {
      move[j] *= gain[j] * length < LONGEST_STEP ? gain[j] : LONGEST_STEP / length;
    }
    if (priceSteps != null) {
      priceSteps.addTo(move, direction, size, length);
    }
    for (int j = 0; j < network.customers; j++) {
      current[j] = lanes.projectIntoBox(j, current[j] + length * move[j]);
      sum[j] += current[j];
    }
  }

  @Override
  public void endRound(Corner corner, Fixings fixings, double target) {
    double before = bound;
    double average = evaluateAverage(corner, fixings, 0);
    scatter = Math.abs(average - boundSum / steps);
    relaxation.chooseCore(fixings, sum, estimate);
    double progress = average - lastAverage;
    if (progress < HIDDEN * scatter) {
      stepFactor *= SHRINKAGE;
    } else if (progress > CLEAR * scatter && average >= before - scatter) {
      stepFactor = Math.min(LARGEST_FACTOR, stepFactor * GROWTH);
    } else if (target > average && target > lastAverage) {
      // Polyak's length falls with the gap, and this makes up for it.

      stepFactor =
          Math.min(
              LARGEST_FACTOR,
              stepFactor * Math.min(GROWTH, (target - lastAverage) / (target - average)));
    }
    lastAverage = average;
    boundSum = 0;
    beginRound();
  }

  @Override
  public boolean widenBindingBoxes() {
    boolean pressing = super.widenBindingBoxes();
    return pressing || (limitSteps != null && limitSteps.pressesAgainstAFloor());
  }

  private void readSubgradient(double[] multipliers) {
    for (int j = 0; j < subgradient.length; j++) {
      // At its upper bound a customer has a lane of reduced cost 0 to an open site, and may use it.
      boolean servedAtNoCost =
          relaxation.timesServed(j) == 0 && multipliers[j] >= lanes.multiplierUpperBound(j);
      subgradient[j] = servedAtNoCost ? 0 : 1 - relaxation.timesServed(j);
    }
  }
}

package org.jrlip.exact.internal.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.LimitPrices;
import org.jrlip.model.Plan;

/**
 * Maximises a node's L(λ) in rounds. The steps of a round scatter around the optimum, so their
 * average is far better than any one of them.
 */
public abstract sealed class Ascent permits SubgradientAscent, PrimalDualAscent {
  /** The lanes are listed again once this share of the multipliers presses against its box. */
  private static final double PRESSING_SHARE = 0.005;

  /** How far a knapsack may be from its optimum, as a multiple of the gap per center. */
  static final double TOLERANCE = 0.1;

  /**
   * From so many, Dantzig's bound is near a knapsack's optimum, quicker, and has the smoother
   * slope.
   */
  static final int MANY_CUSTOMERS_PER_CENTER = 40;

  final Network network;
  final Relaxation relaxation;
  final LaneLists lanes;
  final PrimalEstimate estimate;
  final double[] scale;

  /** A multiplier for each customer, and then a price for each limit on a measure. */
  final double[] best;

  final double[] current;

  /** Of the multipliers after each step of this round. */
  final double[] sum;

  /** A running average of each multiplier's slope. */
  final double[] direction;

  double bound;
  double stepFactor;
  double scatter;
  int steps;

  Ascent(Network network, Relaxation relaxation, Amounts scale, PrimalEstimate estimate) {
    this.network = network;
    this.relaxation = relaxation;
    this.scale = scale.toArray();
    lanes = relaxation.lanes();
    this.estimate = estimate;
    best = new double[network.customers + network.limits.size()];
    current = new double[network.customers + network.limits.size()];
    sum = new double[network.customers + network.limits.size()];
    direction = new double[network.customers];
  }

  public void start(Multipliers start, double firstStepFactor, MultiplierGuess guess) {
    start.copyTo(best);
    bound = Double.NEGATIVE_INFINITY;
    stepFactor = firstStepFactor;
    scatter = 0;
    estimate.clear();
    beginRound();
  }

  /** {@linkplain LaneLists#build Lists the lanes} around the multipliers; false if stopped. */
  public abstract boolean listLanes(Corner corner, Fixings fixings, BooleanSupplier stop);

  /** Sets how exactly knapsacks are solved, where the bound is so far below a plan. */
  public abstract void tolerate(Plan plan, double gap, Fixings fixings);

  /** Solves at the best multipliers: at the start, and after the fixings have changed. */
  public abstract void solveAtBest(Corner corner, Fixings fixings);

  /** Takes one step toward a bound of {@code target}. */
  public abstract void step(Corner corner, Fixings fixings, double target);

  /**
   * Evaluates the average of the steps since the last call, of which there must be some, and adapts
   * their length.
   */
  public abstract void endRound(Corner corner, Fixings fixings, double target);

  /** Ends the ascent, and makes the {@link #estimate} fit for branching and rounding. */
  public abstract void finish(Fixings fixings);

  public abstract Multipliers bestMultipliers();

  /** L at the best multipliers. */
  public double bound() {
    return bound;
  }

  public double stepFactor() {
    return stepFactor;
  }

  /** How far the last round's steps were from their average. More steps may gain about as much. */
  public double scatter() {
    return scatter;
  }

  public PrimalEstimate estimate() {
    return estimate;
  }

  /**
   * Reduced-cost fixing, right after {@link #solveAtBest}. Returns the least bound of the plans
   * that it rules out.
   */
  public double fixByReducedCost(Corner corner, Fixings fixings, double cutoff) {
    return relaxation.fixByReducedCost(corner, fixings, best, bound, cutoff);
  }

  /** Widens the box of each multiplier that presses against its top; returns whether enough did. */
  public boolean widenBindingBoxes() {
    int pressing = 0;
    for (int j = 0; j < network.customers; j++) {
      if (current[j] >= lanes.boxTop(j)
          && lanes.boxTop(j) < lanes.multiplierUpperBound(j)
          && direction[j] > 0) {
        lanes.widenBox(j);
        pressing++;
      }
    }
    return pressing > (relaxation.hasCore() ? PRESSING_SHARE * network.customers : 0);
  }

  final void beginRound() {
    Arrays.fill(sum, 0);
    steps = 0;
  }

  /** Turns the {@link #sum} into the round's average, and evaluates that. */
  final double evaluateAverage(Corner corner, Fixings fixings, double cutoff) {
    Arrays.setAll(sum, j -> sum[j] / steps);
    LimitPrices limits = lanes.limits();
    if (limits != null) {
      limits.set(fixings, sum);
    }
    for (int j = 0; j < network.customers; j++) {
      sum[j] = lanes.projectIntoBox(j, sum[j]);
    }
    return evaluate(corner, fixings, sum, cutoff);
  }

  /** {@link Relaxation#lowerBound}; keeps the multipliers if they are the best so far. */
  final double evaluate(Corner corner, Fixings fixings, double[] multipliers, double cutoff) {
    double reached = relaxation.lowerBound(corner, fixings, multipliers, cutoff);
    if (reached > bound) {
      bound = reached;
      System.arraycopy(multipliers, 0, best, 0, best.length);
    }
    return reached;
  }
}

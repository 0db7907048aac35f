package org.jrlip.exact.internal.bound;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.ReducedCosts;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Maximises L(λ) by the primal-dual method of Chambolle and Pock, for networks with many centers
 * and capacities. A subgradient opens a site wholly or not at all, and among hundreds of near ties
 * takes thousands of steps to settle. Here each site has an open fraction y, which moves a little
 * at each step:
 *
 * <pre>
 * y'(l) = y(l) − (r(l) + price(l)) / Σ w(j), j packed at l        within 0 and 1
 * λ(j) += g(j) w(j) (1 − Σ (2 y'(l) − y(l)), l packing j) / n(j)
 * </pre>
 *
 * <p>The weight w(j) is the step factor times the part of λ(j) above its cheapest lane, n(j) counts
 * the sites that take j, and the gain g(j) grows while the slope keeps its sign. The steps use
 * quick estimates of r(l), so only the end of a round gives a bound.
 */
public final class PrimalDualAscent extends Ascent {
  /** A multiplier's weight counts at least this share of its scale. */
  private static final double LEAST_SIZE = 0.05;

  /** A site moves as if its customers had at least this share of its standing cost. */
  private static final double LEAST_STIFFNESS = 0.1;

  /** A price may fall in the step, so a site is packed if it would gain at this share less. */
  private static final double PRICE_MARGIN = 0.1;

  private static final double TAKERS_WEIGHT = 0.1;
  private static final double FIRST_TAKERS = 2;

  /** Takers count at once where they are so many times as many as usual. */
  private static final double SURGE = 1.5;

  private static final double TREND_WEIGHT = 0.3;
  private static final double GAIN_RISE = 1.1;
  private static final double GAIN_CUT = 0.7;
  private static final double LEAST_GAIN = 0.3;
  private static final double MOST_GAIN = 3;

  /** Each step shortens the next, since packings that change keep the steps from settling. */
  private static final double SHRINKAGE = 0.9935;

  private static final double LEAST_FACTOR = 0.01;

  /** A node starts with a gap of all its cost, but comes within this share of it. */
  private static final double USUAL_GAP = 0.01;

  private final OpenFractions fractions;

  /** At the open fractions, after the last round. */
  private final Totals totals;

  private final double[] weight;
  private final double[] served;
  private final double[] takers;
  private final double[] usualTakers;
  private final double[] gain;
  private final double[] before;

  private final double meanScale;
  private OpenFractions.@Nullable Saved saved;
  private @Nullable Fixings started;
  private @Nullable ReducedCosts sites;

  /** The sum over this round's steps of the Lagrangian at the open fractions. */
  private double valueSum;

  private boolean hasTotals;
  private double polarisation;
  private int mostCenters;
  private boolean splitsCustomers;

  public PrimalDualAscent(
      Network network, Relaxation relaxation, Amounts scale, PrimalEstimate estimate) {
    super(network, relaxation, scale, estimate);

    fractions = new OpenFractions(network);
    totals = new Totals(network);
    weight = new double[network.customers];
    served = new double[network.customers];
    takers = new double[network.customers];
    usualTakers = new double[network.customers];
    gain = new double[network.customers];
    before = new double[network.sites];

    meanScale = Arrays.stream(this.scale).average().orElseThrow();
  }

  /** The multipliers must have open fractions. */
  @Override
  public void start(Multipliers start, double firstStepFactor, MultiplierGuess guess) {
    super.start(start, firstStepFactor, guess);
    start.copyTo(current);
    saved = requireNonNull(start.fractions());
    started = null;
    hasTotals = false;
    Arrays.fill(gain, 1);
    Arrays.fill(direction, 0);
    Arrays.fill(usualTakers, FIRST_TAKERS);
    valueSum = 0;
    polarisation = 0;
    mostCenters = network.count.optionalLimit();
  }

  @Override
  public boolean listLanes(Corner corner, Fixings fixings, BooleanSupplier stop) {
    if (started == null) {
      started = fixings;
      fractions.start(fixings, requireNonNull(saved), mostCenters);
    }
    Arrays.setAll(served, j -> Math.max(best[j], current[j]));
    if (!lanes.build(corner, fixings, served, stop)) {
      return false;
    }
    for (int j = 0; j < best.length; j++) {
      best[j] = lanes.projectIntoBox(j, best[j]);
      current[j] = lanes.projectIntoBox(j, current[j]);
    }
    return true;
  }

  @Override
  public void tolerate(Plan plan, double gap, Fixings fixings) {
    int centers = plan.centers().size();
    relaxation.tolerate(TOLERANCE * Math.min(gap, USUAL_GAP * plan.totalCost()) / centers);
    splitsCustomers = network.customers >= MANY_CUSTOMERS_PER_CENTER * centers;
  }

  @Override
  public void solveAtBest(Corner corner, Fixings fixings) {
    bound =
        relaxation.lowerBoundForFixing(corner, fixings, best, cutoffAt(fractions.centerPrice()));
    noteSolution(fixings);
  }

  private static double cutoffAt(double price) {
    return PRICE_MARGIN * Math.abs(price) - price;
  }

  private void noteSolution(Fixings fixings) {
    Arrays.setAll(served, j -> 1 - relaxation.timesServed(j));
    estimate.add(relaxation, fixings.size(), served);
    if (hasTotals) {
      estimate.add(totals, 1);
    }
  }

  @Override
  public void step(Corner corner, Fixings fixings, double target) {
    double weights = 0;
    for (int j = 0; j < weight.length; j++) {
      weight[j] = stepFactor * sizeOf(j);
      weights += weight[j];
      valueSum += current[j];
    }
    ReducedCosts priced =
        relaxation.estimateSites(
            corner,
            fixings,
            current,
            slot ->
                fractions.of(slot) > 0 || !fixings.isFree(slot)
                    ? Double.POSITIVE_INFINITY
                    : cutoffAt(fractions.priceAt(slot)),
            splitsCustomers);
    sites = priced;
    double centers = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      before[slot] = fixings.isFixedOpen(slot) ? 1 : fractions.of(slot);
      centers += before[slot];
      propose(corner, fixings, slot, priced);
    }
    fractions.move(fixings.size(), weights / Math.max(1, centers));
    Arrays.fill(served, 0);
    Arrays.fill(takers, 0);
    for (int slot = 0; slot < fixings.size(); slot++) {
      double open = fractions.of(slot);

      if (priced.isPacked(slot) && open + before[slot] > 0) {
        priced.packing(slot).addTo(served, 2 * open - before[slot]);
        priced.packing(slot).addTo(takers, 1);
        valueSum += open * priced.estimateOf(slot);
      }
    }
    moveMultipliers();
    stepFactor = Math.max(LEAST_FACTOR, stepFactor * SHRINKAGE);
    steps++;
  }

  private void propose(Corner corner, Fixings fixings, int slot, ReducedCosts priced) {
    if (!fixings.isFree(slot) || !priced.isPacked(slot)) {
      fractions.propose(slot, fixings.isFixedOpen(slot) ? 1 : 0, 0);
      return;
    }
    double standing =
        corner.standingCost(fixings.site(slot), priced.multiple(slot))
            + network.sizes.fixed(fixings.site(slot), priced.size(slot))
            + Math.abs(fractions.priceAt(slot));
    double stiffness =
        Math.max(
            priced.packing(slot).sumOf(weight),
            LEAST_STIFFNESS * stepFactor * Math.max(standing, meanScale));
    double push = polarisation * (2 * before[slot] - 1);
    fractions.propose(
        slot, before[slot] + push - priced.estimateOf(slot) / stiffness, 1 / stiffness);
  }

  private void moveMultipliers() {
    for (int j = 0; j < current.length; j++) {
      double slope = lanes.isForced(j) ? 0 : 1 - served[j];
      // At its upper bound a customer has a lane of reduced cost 0 to an open site, and may use it.
      slope = slope > 0 && current[j] >= lanes.multiplierUpperBound(j) ? 0 : slope;
      // A length that followed this step's slope or takers would favour one direction.
      double length =
          gain[j]
              * weight[j]
              / Math.max(Math.max(1, usualTakers[j]), takers[j] - SURGE * (1 + usualTakers[j]));
      current[j] = lanes.projectIntoBox(j, current[j] + length * slope);
      gain[j] =
          slope * direction[j] > 0
              ? Math.min(MOST_GAIN, gain[j] * GAIN_RISE)
              : Math.max(LEAST_GAIN, gain[j] * GAIN_CUT);
      direction[j] += TREND_WEIGHT * (slope - direction[j]);
      usualTakers[j] += TAKERS_WEIGHT * (takers[j] - usualTakers[j]);
      sum[j] += current[j];
    }
  }

  @Override
  public void endRound(Corner corner, Fixings fixings, double target) {
    sumTotals(corner, fixings);
    double value = corner.commonCost() + lanes.forcedLaneCost() + valueSum / steps;
    scatter = Math.abs(value - evaluateAverage(corner, fixings, cutoffAt(fractions.centerPrice())));
    noteSolution(fixings);
    valueSum = 0;
    beginRound();
  }

  private void sumTotals(Corner corner, Fixings fixings) {
    ReducedCosts priced = sites();
    hasTotals = true;
    totals.clear();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fractions.of(slot) > 0) {
        double load = lanes.forcedLoad(slot) + priced.packing(slot).load(network.demand);
        totals.add(
            corner,
            fixings.site(slot),
            priced.size(slot),
            priced.multiple(slot),
            load,
            priced.variance(slot),
            fractions.of(slot));
      }
    }
  }

  @Override
  public void finish(Fixings fixings) {
    for (int slot = 0; slot < fixings.size(); slot++) {
      estimate.set(
          slot,
          fixings.isClosed(slot) ? 0 : fractions.of(slot),
          relaxation.size(slot),
          relaxation.multiple(slot));
    }
  }

  @Override
  public Multipliers bestMultipliers() {
    return new Multipliers(best, 0, started == null ? saved : fractions.save(started));
  }

  /**
   * Right after {@link #start}: makes each step also push the open fractions by up to so much
   * toward 0 or 1, and keeps their sum within a limit.
   */
  public void roundOff(double push, int optionalCenters) {
    polarisation = push;
    mostCenters = Math.min(mostCenters, optionalCenters);
  }

  public double openFraction(int slot) {
    return fractions.of(slot);
  }

  /** What the limits on their number add to each optional center's cost. */
  public double centerPrice() {
    return fractions.centerPrice();
  }

  /** The sites as the last step priced them. */
  public ReducedCosts sites() {
    return requireNonNull(sites);
  }

  /**
   * Lets the steps take a share of a customer, which is quicker, until the next {@link #tolerate}.
   */
  public void splitCustomers() {
    splitsCustomers = true;
  }

  /** The part of a multiplier that is above its cheapest lane, and a little more. */
  public double sizeOf(int customer) {
    return current[customer] - lanes.boxBottom(customer) + LEAST_SIZE * scale[customer];
  }
}

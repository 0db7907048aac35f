package org.jrlip.exact.internal.bound;

import java.util.function.IntToDoubleFunction;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.LimitPrices;
import org.jrlip.exact.internal.pricing.ReducedCosts;
import org.jrlip.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation of a node. The constraints "each customer j is served exactly once"
 * move into the objective, each with a multiplier λ(j), and the problem falls apart by site:
 *
 * <pre>
 * L(λ) = C + Σ λ(j) + min over allowed sets S of sites of Σ r(l), l in S
 *
 * r(l) = min over sizes z, multiples k, and sets J of customers that fit, of
 *        center(l, z, J, k) + Σ (lane(l, j) − λ(j)), j in J
 * </pre>
 *
 * <p>C is the cost that every plan pays at the corner, and r(l) the site's <em>reduced cost</em>.
 * {@link ReducedCosts} finds each r(l), and {@link SiteSelection} the set S. {@link LeastCount}
 * adds a least number of centers, and {@link LimitPrices} the limits on measures. For any λ, L(λ)
 * is a lower bound on the node's plans. Its subgradient in λ(j) is 1 less the number of sites in S
 * that take j. A customer that branching has forced to a site is in that site's J, and has no
 * multiplier.
 */
public final class Relaxation {
  /** A node may have no more quotas than this. */
  public static final int MOST_QUOTAS = CountSelection.MOST_QUOTAS;

  /** A core pays from so many free sites, in all and for each center, and from so many lanes. */
  private static final int MANY_SITES = 200;

  private static final int SITES_PER_CENTER = 8;
  private static final long MANY_LANES = 100_000;

  /** A site with more than this open fraction stays in the core. */
  private static final double CORE_FRACTION = 0.005;

  /** The last price may rise before the sites are selected. */
  private static final double PRICE_MARGIN = 1.1;

  private final Network network;
  private final LaneLists lanes;
  private final ReducedCosts reducedCosts;
  private final CountSelection byCount;
  private final @Nullable CoverSelection byCover;
  private final LeastCount leastCount;
  private final @Nullable LimitPrices limits;

  /** Under limits: the customers of one site. */
  private final double[] shares;

  private final Totals totals;
  private final double[] timesServed;
  private final int[] servingSlot;

  /** The relative rounding error of a bound's sums, with room to spare. */
  private final double rounding;

  /** The one of the two that gave the last bound. */
  private SiteSelection selection;

  /**
   * A site whose reduced cost reaches this for each unit of its capacity is unlikely to be
   * selected.
   */
  private double coverPrice;

  private int centers;
  private long coreLanes;
  private long work;

  /** {@code scale} has the typical size of each customer's multiplier. */
  public Relaxation(Network network, Amounts scale) {
    this.network = network;
    lanes = new LaneLists(network, scale);
    reducedCosts = new ReducedCosts(network, lanes);
    byCount = new CountSelection(network, reducedCosts);
    byCover = network.capacities.canBind() ? new CoverSelection(network, reducedCosts) : null;
    leastCount = new LeastCount(network, reducedCosts);
    limits = lanes.limits();
    shares = new double[limits == null ? 0 : network.customers];
    selection = byCount;
    totals = new Totals(network);
    timesServed = new double[network.customers];
    servingSlot = new int[network.customers];
    rounding = Math.ulp(1.0) * (8 + Math.sqrt(network.customers));
  }

  /**
   * Starts on a node and forgets the last, so that no result depends on a thread's earlier work.
   */
  public void start(Fixings fixings, Workers team) {
    lanes.start(fixings);
    reducedCosts.start(team);
    coverPrice = 0;
    leastCount.forget();
    centers = 0;
    coreLanes = 0;
  }

  /** Sets how far each site's knapsack may be from its optimum, until the next node. */
  public void tolerate(double knapsackTolerance) {
    reducedCosts.tolerate(knapsackTolerance);
  }

  public LaneLists lanes() {
    return lanes;
  }

  /**
   * Works out how many sites S needs, and returns whether the fixings allow any S. Call it after
   * any change to them.
   */
  public boolean prepare(Fixings fixings) {
    return byCount.prepare(fixings) && leastCount.canBeKept();
  }

  /**
   * L(λ), less a margin for rounding. A site that is not selected may be priced roughly if its
   * reduced cost reaches the cutoff.
   */
  double lowerBound(Corner corner, Fixings fixings, double[] multipliers, double cutoff) {
    priceEverySite(corner, fixings, multipliers, cutoff);
    return selectAndSum(corner, fixings, multipliers);
  }

  /**
   * L(λ) over the sites of the core alone, which must exist. It steers the ascent, but may be above
   * L(λ) and so is no bound.
   */
  double estimateOnCore(Corner corner, Fixings fixings, double[] multipliers) {
    countWork(fixings, coreLanes);
    priceLimits(fixings, multipliers);
    reducedCosts.priceAll(
        corner,
        fixings,
        multipliers,
        leastCount.price() * PRICE_MARGIN,
        coverPrice,
        /* coreOnly= */ true);
    return selectAndSum(corner, fixings, multipliers);
  }

  /** {@linkplain ReducedCosts#estimateAll Estimates} every site. */
  ReducedCosts estimateSites(
      Corner corner,
      Fixings fixings,
      double[] multipliers,
      IntToDoubleFunction cutoff,
      boolean splitsCustomers) {
    work += reducedCosts.estimateAll(corner, fixings, multipliers, cutoff, splitsCustomers);
    countWorkOfAStep(fixings);
    return reducedCosts;
  }

  public boolean hasCore() {
    return coreLanes > 0;
  }

  /**
   * Chooses a core if there are many sites, right after they were all priced at these multipliers.
   */
  void chooseCore(Fixings fixings, double[] multipliers, PrimalEstimate estimate) {
    coreLanes =
        fixings.countFree() < Math.max(MANY_SITES, SITES_PER_CENTER * centers)
                || lanes.size() < MANY_LANES
            ? 0
            : reducedCosts.chooseCore(
                fixings,
                multipliers,
                slot -> !fixings.isFree(slot) || estimate.openFraction(slot) > CORE_FRACTION);
  }

  /**
   * As {@link #lowerBound}, but prices every site in full, so that reduced-cost fixing closes more.
   * Where that means thousands of knapsacks, the rough prices must do.
   */
  double lowerBoundForFixing(Corner corner, Fixings fixings, double[] multipliers, double cutoff) {
    boolean affordable = !network.interactAtCenters || lanes.size() < MANY_LANES;
    priceEverySite(corner, fixings, multipliers, affordable ? Double.POSITIVE_INFINITY : cutoff);
    return selectAndSum(corner, fixings, multipliers);
  }

  private void priceEverySite(Corner corner, Fixings fixings, double[] multipliers, double cutoff) {
    countWork(fixings, lanes.size());
    priceLimits(fixings, multipliers);
    reducedCosts.priceAll(
        corner,
        fixings,
        multipliers,
        cutoff + leastCount.price() * PRICE_MARGIN,
        coverPrice,
        /* coreOnly= */ false);
  }

  private void priceLimits(Fixings fixings, double[] multipliers) {
    if (limits != null) {
      limits.set(fixings, multipliers);
      for (int slot = 0; slot < fixings.size(); slot++) {
        reducedCosts.setSurcharge(slot, limits.surchargeAt(fixings.site(slot)));
      }
      work += network.limits.anyOnLanes() ? 2 * lanes.size() : 0;
    }
  }

  /** Chooses S among the priced sites, and sums L(λ) and its subgradient. */
  private double selectAndSum(Corner corner, Fixings fixings, double[] multipliers) {
    // A selected site's rough price is made exact, which may change the selection.
    for (boolean refined = true; refined; ) {
      if (leastCount.matters()) {
        leastCount.optimise(fixings, () -> select(fixings));
      } else {
        select(fixings);
      }
      refined = false;
      for (int slot = 0; slot < fixings.size(); slot++) {
        refined |= selection.has(slot) && reducedCosts.refine(corner, fixings, slot, multipliers);
      }
    }
    double bound = corner.commonCost() + lanes.forcedLaneCost() + leastCount.constant();
    for (int j = 0; j < timesServed.length; j++) {
      bound += multipliers[j];
      timesServed[j] = lanes.isForced(j) ? 1 : 0;
    }
    double magnitude = bound;
    totals.clear();
    centers = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (selection.has(slot)) {
        bound += reducedCosts.of(slot);
        magnitude += magnitudeAt(corner, fixings, slot, reducedCosts.multiple(slot));
        int site = fixings.site(slot);
        double load =
            lanes.forcedLoad(slot)
                + reducedCosts.addCustomers(
                    corner, site, slot, multipliers, timesServed, servingSlot);
        centers++;
        totals.add(corner, site, size(slot), multiple(slot), load, reducedCosts.variance(slot), 1);
      }
    }
    if (limits != null) {
      sumUse(limits, corner, fixings, multipliers);
      bound += limits.constant();
      magnitude += limits.magnitude();
    }
    return bound - selection.shortfall() - rounding * magnitude;
  }

  private void sumUse(LimitPrices prices, Corner corner, Fixings fixings, double[] multipliers) {
    prices.clearUse();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (selection.has(slot)) {
        reducedCosts.addCustomers(
            corner, fixings.site(slot), slot, multipliers, shares, servingSlot);
        prices.addUse(fixings.site(slot), slot, shares);
      }
    }
  }

  /**
   * Each selection keeps one rule and so gives a bound. Where neither set keeps both the higher
   * bound counts, but a quota always does, or branching would change nothing.
   */
  private SiteSelection select(Fixings fixings) {
    if (byCover == null) {
      byCount.select(fixings);
      return byCount;
    }
    byCover.select(fixings);
    coverPrice = byCover.price() * PRICE_MARGIN;
    selection = byCover;
    if (!byCount.allows(byCover, fixings)) {
      byCount.select(fixings);
      selection =
          !fixings.quotas().isEmpty() || boundOf(byCount, fixings) >= boundOf(byCover, fixings)
              ? byCount
              : byCover;
    }
    return selection;
  }

  private double boundOf(SiteSelection sites, Fixings fixings) {
    double sum = -sites.shortfall();
    for (int slot = 0; slot < fixings.size(); slot++) {
      sum += sites.has(slot) ? reducedCosts.of(slot) : 0;
    }
    return sum;
  }

  /** The size of the terms in a reduced cost, which cancel and so can be far larger than it is. */
  private double magnitudeAt(Corner corner, Fixings fixings, int slot, int multiple) {
    return Math.abs(reducedCosts.of(slot))
        + 2
            * (corner.standingCost(fixings.site(slot), multiple)
                + network.sizes.extra(fixings.site(slot), size(slot), lanes.forcedLoad(slot)))
        + (limits == null ? 0 : 2 * limits.surchargeAt(fixings.site(slot)));
  }

  /** Of the last solution. */
  Totals totals() {
    return totals;
  }

  /** Whether the site is in S, in the last solution. */
  public boolean isSelected(int slot) {
    return selection.has(slot);
  }

  /** The site's order multiple in the last solution. */
  public int multiple(int slot) {
    return reducedCosts.multiple(slot);
  }

  /** The site's size in the last solution. */
  public int size(int slot) {
    return reducedCosts.size(slot);
  }

  /** What a unit of the site's capacity was worth when it was last packed. */
  public double capacityPrice(int slot) {
    return reducedCosts.capacityPrice(slot);
  }

  /** See {@link ReducedCosts#meanOverCustomers}. */
  double meanOverCustomers(int slot, double[] multipliers, double[] values) {
    return reducedCosts.meanOverCustomers(slot, multipliers, values);
  }

  /** How many sites of S take the customer, in the last solution. */
  public double timesServed(int customer) {
    return timesServed[customer];
  }

  /** One of those sites, if there is any and the customer is not forced. */
  public int servingSlot(int customer) {
    return servingSlot[customer];
  }

  /**
   * Reduced-cost fixing. Closes each site whose opening would lift the bound to the cutoff, fixes
   * open each whose closing would, and trims the sizes and the order multiples likewise.
   *
   * @param bound what {@link #lowerBoundForFixing} has just returned for these multipliers
   * @return the least bound of the plans that were ruled out
   */
  double fixByReducedCost(
      Corner corner, Fixings fixings, double[] multipliers, double bound, double cutoff) {
    selection.preparePenalties(fixings);
    double pruned = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fixings.isClosed(slot)) {
        continue;
      }
      double safeBound =
          bound - rounding * magnitudeAt(corner, fixings, slot, fixings.lowMultiple(slot));
      double ifOpen =
          selection.has(slot) ? safeBound : safeBound + selection.penaltyForOpening(fixings, slot);
      double ifClosed =
          selection.has(slot) && fixings.isFree(slot)
              ? safeBound + selection.penaltyForClosing(fixings, slot)
              : safeBound;
      if (ifOpen >= cutoff) {
        fixings.close(slot);
        pruned = Math.min(pruned, ifOpen);
        continue;
      }
      if (ifClosed >= cutoff) {
        fixings.fixOpen(slot);
        pruned = Math.min(pruned, ifClosed);
      }
      if (fixings.hasChoiceOfMultiple(slot) || fixings.hasChoiceOfSize(slot)) {
        pruned =
            Math.min(pruned, reducedCosts.trim(corner, fixings, slot, multipliers, ifOpen, cutoff));
      }
    }
    return pruned;
  }

  /** The weights are measured: a lane and a center cost more where there are knapsacks to solve. */
  private void countWork(Fixings fixings, long pricedLanes) {
    work +=
        !network.interactAtCenters
            ? pricedLanes + 16L * centers
            : 8 * pricedLanes + 1500L * centers;
    countWorkOfAStep(fixings);
  }

  private void countWorkOfAStep(Fixings fixings) {
    work += 24L * (timesServed.length + fixings.size());
  }

  /** Roughly the steps of all inner loops so far, those of the ascent included. */
  public long work() {
    return work;
  }
}

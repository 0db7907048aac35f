package org.jrlip.exact.internal.large;

import java.util.HashMap;
import java.util.Map;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.MultiplierGuess;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.bound.PrimalDualAscent;
import org.jrlip.exact.internal.bound.PrimalEstimate;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.cycle.OwnIntervals;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.TangentPricer;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Center;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Search;
import org.jspecify.annotations.Nullable;

/** The relaxation of the whole network, with each center at its own interval. */
final class Root {
  private static final double FIRST_FACTOR = 0.2;

  final Network network;
  final Corner corner;
  final Fixings fixings;

  final PrimalDualAscent ascent;

  private final Search search;
  private final MultiplierGuess guess;
  private final Relaxation relaxation;
  private final @Nullable Plan plan;
  private boolean listsAreStale;
  private boolean possible;

  Root(Search search, Network network, BestPlan best, Workers workers) {
    this.search = search;
    this.network = network;
    guess = best.guess();
    plan = best.incumbent().plan();
    int centers = plan == null ? 1 : plan.centers().size();
    corner = OwnIntervals.orOnlyCycleTime(network, network.totalDemand / centers);
    fixings = Fixings.atRoot(network, corner);
    Amounts scale = guess.scales(corner);
    relaxation = new Relaxation(network, scale);
    ascent = new PrimalDualAscent(network, relaxation, scale, new PrimalEstimate(network));

    relaxation.start(fixings, workers);
    restart(fixings, guess.withCentersAt(corner), FIRST_FACTOR);
    packWhole();
    ascent.splitCustomers();
  }

  /** The fixings must have the same slots and lanes as the root's own. */
  void restart(Fixings from, Multipliers start, double stepFactor) {
    ascent.start(start, stepFactor, guess);
    listsAreStale = true;
    possible = relaxation.prepare(from);
  }

  /** From now on the knapsacks take whole customers, where that matters. */
  void packWhole() {
    if (plan != null) {
      ascent.tolerate(plan, Double.POSITIVE_INFINITY, fixings);
    }
  }

  /** Takes so many steps, and returns false if it was stopped or the fixings allow no plan. */
  boolean step(Fixings at, int steps) {
    if (listsAreStale) {
      possible =
          possible
              && ascent.listLanes(corner, at, search::isInterrupted)
              && relaxation.lanes().allowAPlan(at);
    }
    for (int step = 0; step < steps && canGoOn(); step++) {
      ascent.step(corner, at, 0);
      search.countEvaluations(1);
    }
    listsAreStale = ascent.widenBindingBoxes();
    return canGoOn();
  }

  /** One round of the ascent; returns as {@link #step} does. */
  boolean ascend(int steps) {
    if (!step(fixings, steps)) {
      return false;
    }
    ascent.endRound(corner, fixings, 0);
    search.countEvaluations(1);
    return true;
  }

  private boolean canGoOn() {
    return possible && !search.shouldStop();
  }

  long work() {
    return relaxation.work();
  }

  /** The solution so far. There must have been a round since the last restart. */
  RootPrices prices() {
    Multipliers best = ascent.bestMultipliers();
    double[] multipliers = best.toArray();

    double[] open = new double[network.sites];
    double[] slack = new double[network.sites];
    Map<Integer, TangentPricer.Line> lines = new HashMap<>();
    for (int slot = 0; slot < fixings.size(); slot++) {
      int site = fixings.site(slot);
      open[site] = ascent.openFraction(slot);
      lines.put(site, ascent.sites().lineOf(corner, fixings, slot));
      double price =
          Math.max(
              -network.centerCosts.opening(site),
              ascent.centerPrice() * network.count.weight(site));
      slack[site] =
          Math.max(0, ascent.sites().roughEstimate(corner, fixings, slot, multipliers) + price);
    }
    return new RootPrices(
        network,
        best,
        new Amounts(multipliers),
        Amounts.of(network.customers, ascent::sizeOf),
        new Amounts(open),
        new Amounts(slack),
        lines,
        ascent.centerPrice());
  }

  /** By how much a plan costs less at the root's corner than it truly does. */
  double lossOf(Plan priced) {
    double[] load = new double[network.sites];
    double[] variance = new double[network.sites];
    for (int j = 0; j < network.customers; j++) {
      load[priced.siteOf(j)] += network.demand.get(j);
      variance[priced.siteOf(j)] += network.variance.get(j);
    }
    Corner exact = new Corner(network.centerCosts, priced.cycleTime(), priced.cycleTime());
    double loss = exact.commonCost() - corner.commonCost();
    for (Center center : priced.centers()) {
      int site = center.siteIndex();
      loss +=
          exact.centerCost(site, load[site], variance[site], center.orderMultiple())
              - corner.centerCost(
                  site,
                  load[site],
                  variance[site],
                  corner.bestMultiple(site, load[site], variance[site]));
    }
    return loss;
  }
}

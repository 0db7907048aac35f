package org.jrlip.exact.internal;

import java.util.stream.IntStream;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.district.GreedyCover;
import org.jrlip.engine.search.FirstFit;
import org.jrlip.engine.search.Memory;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.large.LargeSearch;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.exact.internal.plans.FirstPlan;
import org.jrlip.exact.internal.tree.BranchAndBound;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Search;

/** One run of the exact solver: a first plan, and then the search that suits the network. */
public final class ExactSearch {
  private final Search search;
  private final Workers workers;
  private final boolean heuristics;
  private final Network network;

  /** What is proven before the tree begins. */
  private double provenBound;

  /**
   * Without {@code heuristics} only the tree's leaves give plans, so that in a test no lucky plan
   * can hide a false bound.
   */
  public ExactSearch(Search search, Workers workers, boolean heuristics) {
    this.search = search;
    this.workers = workers;
    this.heuristics = heuristics;
    Instance instance = search.instance();
    Heap.require(
        Memory.forLocalSearch(instance, workers.count())
            + BranchAndBound.memoryFor(instance, workers.count()),
        "The exact solver");
    network = new Network(instance);
  }

  public void run() {
    run(network.isLargeWithCapacities());
  }

  /** A test may treat any network as large. */
  public void run(boolean asLarge) {
    solve(asLarge, heuristics);
  }

  /** As a part of another search, which needs no reason why there is no plan. */
  void solve() {
    solve(network.isLargeWithCapacities(), false);
  }

  private void solve(boolean asLarge, boolean explains) {
    double trivialBound = trivialBound();
    search.proveLowerBound(trivialBound);
    boolean large = asLarge && network.interactAtCenters;
    boolean limited = network.limits.applies();
    FirstFit firstFit = new FirstFit(network.instance);
    BestPlan best = new BestPlan(search, network, firstFit.assignment());
    findFirstPlan(best, firstFit, large);
    LeastValues leastValues = new LeastValues(new Subproblem(search, workers), network.limits);
    if (explains && best.incumbent().plan() == null) {
      provenBound =
          leastValues.refuteEachAlone(best::accept) ? Double.POSITIVE_INFINITY : provenBound;
    }
    if (search.isInterrupted() || provenBound == Double.POSITIVE_INFINITY) {
      return;
    }
    if (network.hasWholeCosts(search::isInterrupted)) {
      best.noteWholeCosts();
    }
    if (large && !limited) {
      new LargeSearch(search, network, best, workers, heuristics, trivialBound).run();
      return;
    }
    try (BranchAndBound tree = new BranchAndBound(search, network, best, workers, heuristics)) {
      while (!tree.isFinished()
          && Math.max(trivialBound, provenBound) < best.incumbent().cutoff()
          && !search.shouldStop()) {
        tree.advance(true);
      }
      if (explains && limited && tree.isFinished() && best.incumbent().plan() == null) {
        leastValues.explainConflict();
      }
    }
  }

  /** One center at the lowest rates, with free lanes: a bound for a run that is stopped at once. */
  private double trivialBound() {
    CenterCosts costs = network.centerCosts;
    return costs.sunk()
        + IntStream.range(0, network.sites).mapToDouble(costs::opening).min().orElseThrow()
        + costs.cycleTimes.leastCost(
            network.instance.majorOrderingCost(),
            costs.holdingSlopeOverSites(network.totalDemand, 1).getMin());
  }

  private void findFirstPlan(BestPlan best, FirstFit firstFit, boolean large) {
    search.bestPlan().ifPresent(best::accept);
    if (heuristics) {
      firstFit.plan().ifPresent(best::accept);
      if (large && network.limits.applies()) {
        provenBound = new PricedRounds(new Subproblem(search, workers), network, best).run();
      } else if (large) {
        GreedyCover.plan(network, best.incumbent().plan(), workers, search::isInterrupted)
            .ifPresent(best::accept);
      }
      if (!large
          || best.incumbent().plan() == null
          || (network.limits.applies() && provenBound == 0)) {
        FirstPlan.search(
                network, best.incumbent(), firstFit.assignment(), workers, search::isInterrupted)
            .ifPresent(best::accept);
      }
    }
  }
}

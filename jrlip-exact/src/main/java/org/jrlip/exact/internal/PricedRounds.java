package org.jrlip.exact.internal;

import java.util.Optional;
import org.jrlip.engine.Searches;
import org.jrlip.engine.district.GreedyCover;
import org.jrlip.engine.limit.PriceSteering;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.internal.analysis.Plans;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.Search;

/**
 * Limits on measures in a network of many centers with capacities. Each round solves the network
 * without them, at prices that are steered toward them. Its bound less the prices times the limits
 * holds for the whole, and its plan is mended.
 */
record PricedRounds(Subproblem exact, Network network, BestPlan best) {
  /** With fewer centers the tree, which has a price at each node, is the faster. */
  private static final int MANY_CENTERS = 30;

  /**
   * A round's evaluations: enough for a large network's root. They double once the prices are near.
   */
  private static final long FIRST_EVALUATIONS = 300;

  private static final double NEAR = 1.2;

  /**
   * Once a round's own gap is this share of the whole, the rest is one that prices cannot close.
   */
  private static final double OWN_SHARE = 0.1;

  /** Returns its bound, and 0 at once if the centers are few. */
  double run() {
    Search search = exact.outer();
    PriceSteering steering = new PriceSteering(Searches.newLayout(network));
    Optional<Plan> last =
        GreedyCover.plan(steering.pricedNetwork(), null, exact.workers(), search::isInterrupted);
    if (last.filter(plan -> plan.centers().size() >= MANY_CENTERS).isEmpty()) {
      return 0;
    }
    best.accept(
        new PriceSteering(Searches.newLayout(network))
            .follow(last.get().assignment(), last.get().cycleTime()));
    long evaluations = FIRST_EVALUATIONS;
    double bound = 0;
    while (!search.shouldStop() && bound < best.incumbent().cutoff()) {
      double refund = steering.refund();
      Result round =
          exact.solve(
              steering.pricedNetwork().instance,
              last,
              evaluations,
              progress -> {
                progress.lowerBound().ifPresent(priced -> search.proveLowerBound(priced - refund));
                progress
                    .bestPlan()
                    .filter(plan -> network.limits.areKeptBy(plan.assignment()))
                    .flatMap(plan -> Plans.carry(plan, network.instance))
                    .ifPresent(best::accept);
                return false;
              });
      last = Optional.of(round.plan());
      double ownBound = round.lowerBound().orElse(0);
      bound = Math.max(bound, ownBound - refund);
      best.accept(steering.follow(round.plan().assignment(), round.plan().cycleTime()));
      if (steering.isWithin(NEAR)) {
        if (round.totalCost() - ownBound < OWN_SHARE * (best.incumbent().cost() - bound)) {
          break;
        }
        evaluations = Math.min(Long.MAX_VALUE / 2, 2 * evaluations);
      }
    }
    return bound;
  }
}

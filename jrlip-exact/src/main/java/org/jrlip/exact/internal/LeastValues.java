package org.jrlip.exact.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.internal.analysis.OnlyMeasure;
import org.jrlip.internal.analysis.Plans;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/**
 * Finds how little of a limited measure a plan can have. That proves at once that a limit is out of
 * reach, and says how far it must be raised.
 */
record LeastValues(Subproblem exact, MeasureLimits limits) {
  /** A bound will do, so the search does not go on for the last digits. */
  private static final long EVALUATIONS = 5_000;

  /**
   * Tries each limit without the others, and says whether one is out of reach. It ends at a plan
   * that keeps them all.
   */
  boolean refuteEachAlone(Consumer<Plan> found) {
    Instance instance = exact.outer().instance();
    Instance unlimited =
        instance.withMeasures(
            instance.measures().stream()
                .map(measure -> measure.withMax(Double.POSITIVE_INFINITY))
                .toList());
    for (int limit = 0; limit < limits.size(); limit++) {
      Optional<Result> least = leastIn(unlimited, limit);
      if (least.isPresent() && refutes(least.get(), limit, "The least that is possible is")) {
        return true;
      }
      Optional<Plan> plan = least.flatMap(result -> Plans.carry(result.plan(), instance));
      plan.ifPresent(found);
      if (least.isEmpty() || plan.isPresent()) {
        break;
      }
    }
    return false;
  }

  /** For limits that are proven not to hold together: finds one that could be raised. */
  void explainConflict() {
    for (int limit = limits.size() - 1; limit >= 0; limit--) {
      Optional<Result> least = leastIn(exact.outer().instance(), limit);
      if (least.isPresent()
          && refutes(
              least.get(),
              limit,
              (limits.size() > 1 ? "Within the other limits, the" : "The")
                  + " least that is possible is")) {
        return;
      }
    }
  }

  private Optional<Result> leastIn(Instance instance, int limit) {
    if (exact.outer().shouldStop()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          exact.solve(
              OnlyMeasure.leastOf(instance, limits.measureIndex(limit)),
              Optional.empty(),
              EVALUATIONS,
              progress ->
                  progress.bestCost().orElse(Double.POSITIVE_INFINITY) <= limits.limit(limit)));
    } catch (NoFeasiblePlanException e) {
      return Optional.empty();
    }
  }

  private boolean refutes(Result least, int limit, String lead) {
    Measure measure = limits.measure(limit);
    double bound = least.lowerBound().orElse(0);
    if (bound <= measure.valueLimit()) {
      return false;
    }
    boolean reached = least.gap().orElseThrow() <= SolveOptions.DEFAULT_GAP;
    exact
        .outer()
        .proveInfeasible(
            MeasureLimits.outOfReach(measure, reached ? least.totalCost() : bound, reached, lead));
    return true;
  }
}

package org.jrlip.exact.internal;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jrlip.engine.rule.Features;
import org.jrlip.internal.analysis.Plans;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Progress;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.Search;
import org.jrlip.optimizer.SolveOptions;

/**
 * The exact search of another instance, on the threads, the clock and the evaluations of the one
 * that it serves.
 */
record Subproblem(Search outer, Workers workers) implements Optimizer {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "A part of another search";
  }

  @Override
  public Set<Feature> honours() {
    return Features.OF_THE_ENGINE;
  }

  @Override
  public void search(Search search) {
    new ExactSearch(search, workers, true).solve();
  }

  /**
   * Solves within so many evaluations, or until its progress is enough.
   *
   * @throws NoFeasiblePlanException if there is no plan, or none was found
   */
  Result solve(
      Instance instance, Optional<Plan> start, long evaluations, Predicate<Progress> enough) {
    AtomicLong counted = new AtomicLong();
    AtomicBoolean ended = new AtomicBoolean();
    SolveOptions.Builder options =
        SolveOptions.builder()
            .gap(outer.options().gap())
            .maxEvaluations(Math.max(1, Math.min(evaluations, outer.evaluationsLeft())))
            .cancelWhen(() -> ended.get() || outer.isInterrupted())
            .onProgress(
                progress -> {
                  outer.countEvaluations(
                      progress.evaluations() - counted.getAndSet(progress.evaluations()));
                  ended.compareAndSet(false, enough.test(progress));
                });
    start.flatMap(plan -> Plans.carry(plan, instance)).ifPresent(options::start);
    return solve(instance, options.build());
  }
}

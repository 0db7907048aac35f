package org.jrlip.exact;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jrlip.engine.rule.Features;
import org.jrlip.exact.internal.ExactSearch;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Feature;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.Search;
import org.jrlip.optimizer.SolveOptions;

/**
 * The exact solver. It can be stopped at any time, and then gives its best plan with a lower bound
 * that holds for every cycle time. A run that ends in a proof gives the same plan on any number of
 * threads.
 *
 * <p>An evaluation is one solution of the Lagrangian relaxation. Without a limit it stops after a
 * minute.
 */
public final class ExactOptimizer implements Optimizer {
  static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  /** Makes the solver. */
  public ExactOptimizer() {}

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "Branch and bound: a plan and a proven lower bound";
  }

  @Override
  public Set<Feature> honours() {
    return Features.OF_THE_ENGINE;
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public void search(Search search) {
    search.defaultTimeLimit(DEFAULT_TIME);
    try (Workers workers = new Workers(search.options().threads())) {
      new ExactSearch(search, workers, true).run();
    }
  }

  /**
   * Gives another algorithm's result a lower bound and a gap; its plan stays as it is. If the heap
   * is too small for the proof, the result gets a warning instead.
   *
   * @param options the time limit, gap, threads, listener and cancellation of the proof. An
   *     evaluation limit is not used, since it counts the other algorithm's evaluations.
   */
  public Result bound(Result result, SolveOptions options) {
    try {
      return result.withProofOf(prove(result, options));
    } catch (Heap.TooSmallException e) {
      return result.withWarning("The plan has no lower bound. " + e.getMessage());
    }
  }

  private Result prove(Result result, SolveOptions options) {
    return solve(
        result.plan().instance(),
        SolveOptions.builder()
            .start(result.plan())
            .timeLimit(options.timeLimit().orElse(DEFAULT_TIME))
            .gap(options.gap())
            .threads(options.threads())
            .onProgress(options.listener())
            .cancelWhen(options.cancellation())
            .build());
  }
}

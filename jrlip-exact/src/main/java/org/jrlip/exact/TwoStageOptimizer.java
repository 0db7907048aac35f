package org.jrlip.exact;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jrlip.cost.Replenishment;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;
import org.jrlip.optimizer.SolveOptions;

/**
 * Locates with replenishment ignored, then plans the replenishment. Beside {@link ExactOptimizer},
 * it shows what deciding jointly saves.
 */
public final class TwoStageOptimizer implements Optimizer {
  /** Makes the solver. */
  public TwoStageOptimizer() {}

  @Override
  public String name() {
    return "two-stage";
  }

  @Override
  public String description() {
    return "Best locations with replenishment ignored, then the best replenishment for them";
  }

  @Override
  public String framework() {
    return "exact";
  }

  @Override
  public Set<Feature> honours() {
    return new ExactOptimizer().honours();
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public void search(Search search) {
    search.defaultTimeLimit(ExactOptimizer.DEFAULT_TIME);
    Instance locationOnly =
        search.instance().toBuilder()
            .replaceMeasures(search.instance().frozenMeasures())
            .majorOrderingCost(0)
            .changeSites(site -> site.toBuilder().minorOrderingCost(0).holdingCost(0))
            .build();
    AtomicLong counted = new AtomicLong();
    SolveOptions firstStage =
        SolveOptions.builder()
            .threads(search.options().threads())
            .gap(search.options().gap())
            .maxEvaluations(search.evaluationsLeft())
            .cancelWhen(search::isInterrupted)
            .onProgress(
                progress ->
                    search.countEvaluations(
                        progress.evaluations() - counted.getAndSet(progress.evaluations())))
            .build();
    search.offer(
        Replenishment.bestPlan(
            search.instance(),
            new ExactOptimizer().solve(locationOnly, firstStage).plan().assignment()));
  }
}

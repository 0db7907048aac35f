package org.jrlip.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.support.Text;
import org.jrlip.lab.Comparison;
import org.jrlip.lab.MeasureTradeoff;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** How long an exact front takes, and how close jMetal's multi-objective algorithms come to it. */
final class FrontQuality {
  private static final int POINTS = 10;
  private static final int EVALUATIONS = 25_000;

  /** jMetal's usual mutation seldom opens or closes a site. */
  private static final String WIDE_MUTATION = "nsga2:index=1:genes=3";

  private FrontQuality() {}

  static void run() throws IOException {
    for (HardCase hard : HardCase.measured().stream().filter(HardCase::fitsAMip).toList()) {
      Instance instance = hard.reader().get();
      String measure = instance.measures().get(0).id();
      long start = System.nanoTime();
      MeasureTradeoff front =
          MeasureTradeoff.analyse(
              instance, measure, POINTS, new ExactOptimizer(), SolveOptions.builder().build());
      System.out.println(
          hard.name()
              + ": "
              + front.results().stream().filter(Result::isOptimal).count()
              + " of "
              + POINTS
              + " points proven in "
              + Text.number((System.nanoTime() - start) / 1e9)
              + " s");
      Comparison.Builder study =
          Comparison.builder()
              .addInstance(instance)
              .options(SolveOptions.builder().against(measure).maxEvaluations(EVALUATIONS).build());
      Optimizers.forFronts().forEach(study::addOptimizer);
      study.addOptimizer(Optimizers.named(WIDE_MUTATION));
      System.out.println(study.build().run(Files.createTempDirectory("jrlip-fronts")));
    }
  }
}

package org.jrlip.lab.internal.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jrlip.lab.internal.output.StudyOutput;
import org.jrlip.lab.internal.running.Budget;
import org.jrlip.lab.internal.running.Study;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;

/**
 * How one of the paper's experiments is run.
 *
 * @param quick a few short runs, in place of the paper's
 * @param options the seed, the threads, and any limit that replaces the paper's
 */
public record Protocol(
    Path directory,
    boolean quick,
    SolveOptions options,
    String command,
    BiConsumer<Double, String> progress) {
  private static final int QUICK_RUNS = 3;
  private static final int QUICK_GENERATIONS = 100;
  private static final long QUICK_EVALUATIONS = 50_000;
  private static final int RUNS_ON_INSTANCES = 20;

  int runs(int inThePaper) {
    return quick ? QUICK_RUNS : inThePaper;
  }

  /** Without a limit each algorithm keeps its own budget, as in the paper. */
  StudyOutput compare(List<Instance> instances, List<String> algorithms, Path folder) {
    SolveOptions limits =
        quick && Budget.of(options).isUnlimited()
            ? options.toBuilder()
                .generations(QUICK_GENERATIONS)
                .maxEvaluations(QUICK_EVALUATIONS)
                .build()
            : options;
    Study study =
        new Study(
            instances,
            algorithms.stream().map(Optimizers::named).toList(),
            runs(RUNS_ON_INSTANCES),
            limits,
            Study.DEFAULT_REFERENCE_TIME,
            Study.DEFAULT_REFERENCE_POINTS,
            command,
            progress,
            Optional.empty());
    StudyOutput output =
        StudyOutput.run(
            study,
            folder,
            (results, page) -> {
              if (results.failures().isEmpty()) {
                PaperJudgement.addTo(page.heading("As the paper counts"), results);
              }
            });
    if (!output.results().failures().isEmpty()) {
      throw new IllegalStateException("A run failed: " + output.results().failures().get(0));
    }
    return output;
  }
}

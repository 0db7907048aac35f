package org.jrlip.lab.internal.running;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.SolveOptions;

/**
 * What a comparison runs.
 *
 * @param instances their names are distinct
 * @param options each run's limits, the first seed, the stop condition, and how many runs go at
 *     once
 * @param referencePoints with a second objective, the limits on it that the exact solver takes
 * @param command a command that repeats it, or an empty text
 * @param progress hears the share that is done and what is going on, from any thread
 * @param elsewhere where the work is done, if not on local threads
 */
public record Study(
    List<Instance> instances,
    List<Optimizer> optimizers,
    int runs,
    SolveOptions options,
    Duration referenceTime,
    int referencePoints,
    String command,
    BiConsumer<Double, String> progress,
    Optional<Venue> elsewhere) {
  public static final Duration DEFAULT_REFERENCE_TIME = Duration.ofSeconds(60);

  public static final int DEFAULT_REFERENCE_POINTS = 20;

  public Budget budget() {
    return Budget.of(options);
  }

  public long firstSeed() {
    return options.seed();
  }

  public int threads() {
    return options.threads();
  }

  Optimizer optimizerOf(Task task) {
    return optimizers.stream()
        .filter(optimizer -> optimizer.name().equals(task.algorithm()))
        .findFirst()
        .orElseThrow();
  }

  /** Whether more timed runs go at once than this machine has cores. */
  boolean isCrowded() {
    return elsewhere.isEmpty()
        && budget().time() != null
        && threads() > Runtime.getRuntime().availableProcessors();
  }

  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    Budget budget = budget();
    for (Instance instance : instances) {
      for (int run = 0; run < runs; run++) {
        for (Optimizer optimizer : optimizers) {
          tasks.add(new Task(instance, optimizer.name(), run, firstSeed() + run, 0, budget));
        }
      }
    }
    return List.copyOf(tasks);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> frameworks = optimizers.stream().map(Optimizer::framework).distinct().toList();
    if (budget().countsEvaluations() && frameworks.size() > 1) {
      warnings.add(
          "An evaluation is a different amount of work in each of "
              + String.join(", ", frameworks)
              + ", so this budget is fair only within one. Use a time limit alone to compare across"
              + " them.");
    }
    if (isCrowded()) {
      warnings.add(
          "There are more threads than cores, so a run gets less than its time. Use at most "
              + Runtime.getRuntime().availableProcessors()
              + ".");
    }
    for (Optimizer optimizer : optimizers) {
      Fingerprints.doubtAbout(optimizer, options.variant())
          .ifPresent(
              doubt ->
                  warnings.add("No saved run of " + optimizer.name() + " is reused: " + doubt));
      if (elsewhere.isPresent() && optimizer.statedSettings().isEmpty()) {
        warnings.add(
            "Where the runs are made, "
                + optimizer.name()
                + " is built anew by its name, without any field that was set here.");
      }
    }
    return List.copyOf(warnings);
  }
}

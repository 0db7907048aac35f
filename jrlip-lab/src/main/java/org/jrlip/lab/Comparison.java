package org.jrlip.lab;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.support.Wrapper;
import org.jrlip.lab.internal.output.StudyOutput;
import org.jrlip.lab.internal.running.Budget;
import org.jrlip.lab.internal.running.Study;
import org.jrlip.lab.internal.running.Venue;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;

/**
 * Runs algorithms on instances over many seeds, and measures each run against the exact solver.
 *
 * <p>Each run has one thread, and runs go side by side. Each is saved as it ends, so a comparison
 * that is run again in the same folder resumes, for each algorithm that {@linkplain
 * Optimizer#statedSettings states its settings}.
 */
public final class Comparison {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(1);

  private final Study study;
  private final List<String> droppedNames;

  private Comparison(Builder builder) {
    SolveOptions options =
        Budget.of(builder.options).isUnlimited()
            ? builder.options.toBuilder().timeLimit(DEFAULT_TIME).build()
            : builder.options;
    study =
        new Study(
            withDistinctNames(
                builder.instances.stream()
                    .map(
                        instance ->
                            options
                                .against()
                                .map(measure -> StandardMeasures.unlimited(instance, measure))
                                .orElse(instance))
                    .toList()),
            List.copyOf(builder.optimizers.values()),
            builder.runs,
            options,
            builder.referenceTime,
            builder.referencePoints,
            builder.command,
            builder.listener::update,
            builder.runner.map(Comparison::venueOf));
    droppedNames = List.copyOf(builder.droppedNames);
  }

  private static Venue venueOf(TaskRunner runner) {
    return (tasks, finished, stop) ->
        runner.run(
            tasks.stream().map(RunTask::new).toList(), record -> finished.accept(record.run), stop);
  }

  /** Starts a comparison of ten runs of one second each. */
  public static Builder builder() {
    return new Builder();
  }

  private static List<Instance> withDistinctNames(List<Instance> instances) {
    Set<String> taken = new HashSet<>();
    List<Instance> named = new ArrayList<>();
    for (Instance instance : instances) {
      String name = instance.name();
      for (int copy = 2; !taken.add(name); copy++) {
        name = instance.name() + "-" + copy;
      }
      named.add(name.equals(instance.name()) ? instance : instance.toBuilder().name(name).build());
    }
    return List.copyOf(named);
  }

  /**
   * Every run, with the algorithms taking turns so that a drift in the machine's speed favours
   * none.
   */
  public List<RunTask> tasks() {
    return study.tasks().stream().map(RunTask::new).toList();
  }

  /**
   * What is unfair about the budget, and which algorithms are left out or cannot resume. Equal time
   * is fair, and so are equal evaluations within one framework.
   */
  public List<String> warnings() {
    return Stream.concat(
            study.warnings().stream(),
            droppedNames.stream()
                .map(
                    name ->
                        "Several algorithms are named "
                            + name
                            + ", and only the first is run. Give each its own name."))
        .toList();
  }

  private static boolean areAlike(Optimizer one, Optimizer other) {
    return Wrapper.classBehind(one) == Wrapper.classBehind(other)
        && one.statedSettings().equals(other.statedSettings());
  }

  /**
   * Makes the runs that the folder does not yet hold, and writes the tables and the report there.
   *
   * @throws org.jrlip.optimizer.NoFeasiblePlanException if the exact solver finds no plan for an
   *     instance
   * @throws java.util.concurrent.CancellationException if the options cancel the study or this
   *     thread is interrupted. The finished runs are saved, and those cut short are not.
   */
  public ComparisonResult run(Path directory) {
    return new ComparisonResult(StudyOutput.run(study, directory, (results, page) -> {}));
  }

  /** Builds a comparison. */
  public static final class Builder {
    private static final int MAX_RUNS = 100_000;

    private final List<Instance> instances = new ArrayList<>();
    private final Map<String, Optimizer> optimizers = new LinkedHashMap<>();
    private final Set<String> droppedNames = new TreeSet<>();
    private int runs = 10;
    private SolveOptions options = SolveOptions.builder().build();
    private Duration referenceTime = Study.DEFAULT_REFERENCE_TIME;

    private int referencePoints = Study.DEFAULT_REFERENCE_POINTS;
    private String command = "";
    private StudyListener listener = StudyListener.SILENT;
    private Optional<TaskRunner> runner = Optional.empty();

    private Builder() {}

    /** Adds an instance; one whose name is taken gets a number. */
    public Builder addInstance(Instance instance) {
      instances.add(instance);
      return this;
    }

    /** Adds an algorithm, unless one of that name is already there. */
    public Builder addOptimizer(Optimizer optimizer) {
      Optimizer first = optimizers.putIfAbsent(optimizer.name(), optimizer);
      if (first != null
          && !first.equals(optimizer)
          && (first.statedSettings().isEmpty() || !areAlike(first, optimizer))) {
        droppedNames.add(optimizer.name());
      }
      return this;
    }

    /** Sets the runs per algorithm and instance. */
    public Builder runs(int value) {
      if (value < 1 || value > MAX_RUNS) {
        throw new IllegalArgumentException(
            "the number of runs is " + value + ". Use 1 to " + MAX_RUNS + ".");
      }
      runs = value;
      return this;
    }

    /**
     * Sets each run's limits, the first run's seed, any variant, the condition that stops the
     * study, and as {@code threads} how many runs go at once. With a measure {@linkplain
     * SolveOptions#against against} the cost, the runs' fronts are measured against the exact one.
     * It may be any that {@link MeasureTradeoff} takes, and its limit is lifted.
     */
    public Builder options(SolveOptions value) {
      options = value;
      return this;
    }

    /** Sets the time that the exact solver has for each instance's optimum; a minute by default. */
    public Builder referenceTimeLimit(Duration value) {
      referenceTime = value;
      return this;
    }

    /**
     * With a second objective, sets at how many limits on it the exact front is solved; 20 by
     * default.
     */
    public Builder referencePoints(int value) {
      referencePoints = MeasureCurve.checkPoints(value);
      return this;
    }

    /** Sets a command that repeats the study, for the report. */
    public Builder command(String value) {
      command = value;
      return this;
    }

    /**
     * Has the work done elsewhere than on local threads. There, each algorithm must be found by its
     * name.
     */
    public Builder runner(TaskRunner value) {
      runner = Optional.of(value);
      return this;
    }

    /** Sets a listener to progress. */
    public Builder onProgress(StudyListener value) {
      listener = value;
      return this;
    }

    /**
     * Returns the comparison.
     *
     * @throws IllegalArgumentException without an instance or without an algorithm, if an algorithm
     *     cannot honour the variant or the objectives, or if a {@linkplain #runner runner} would
     *     find another algorithm under the name of one
     */
    public Comparison build() {
      if (instances.isEmpty() || optimizers.isEmpty()) {
        throw new IllegalArgumentException(
            "there is nothing to compare. Give at least one instance and one algorithm.");
      }
      options
          .variant()
          .ifPresent(
              variant ->
                  optimizers
                      .values()
                      .forEach(optimizer -> Optimizers.requireTaker(optimizer, variant)));
      optimizers.values().forEach(optimizer -> Optimizers.requireObjectives(optimizer, options));
      if (runner.isPresent()) {
        optimizers.values().forEach(Builder::refuseImpostor);
      }
      return new Comparison(this);
    }

    private static void refuseImpostor(Optimizer optimizer) {
      Optimizer named;
      try {
        named = Optimizers.named(optimizer.name());
      } catch (IllegalArgumentException e) {
        // The runner's class path may have it, and otherwise its tasks say so.
        return;
      }
      if (!areAlike(named, optimizer)) {
        throw new IllegalArgumentException(
            "a runner finds "
                + named.name()
                + " by its name, and that one has other code or settings than yours. Give yours a"
                + " name of its own, and list it in META-INF/services.");
      }
    }
  }
}

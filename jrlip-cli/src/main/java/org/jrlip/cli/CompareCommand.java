package org.jrlip.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.generator.Suite;
import org.jrlip.internal.support.Text;
import org.jrlip.lab.Comparison;
import org.jrlip.lab.ComparisonResult;
import org.jrlip.lab.RunRecord;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Runs algorithms over many seeds, and measures each run against the proven optimum.",
    footer = {
      "",
      "Each run has one thread and, without a limit, one second; --threads is how many go at once.",
      "The same command resumes a study that was stopped.",
      "",
      "Examples:",
      "  jrlip compare src-test-data/generated/h-10-50.json",
      "  jrlip compare --suite paper --algorithms hde:F=0.4/0.6:CR=0.1/0.9,jde",
      "  jrlip compare src-test-data/generated/w-10-50.json --against mean-distance",
      "  jrlip compare a.json b.json --algorithms hsde,hde,jmetal-de --runs 30 --max-evaluations"
          + " 50000"
    })
final class CompareCommand extends BaseCommand {
  private static final String DEFAULT_ALGORITHMS = "hsde-paper,hsde,hsde-ls,timefold,exact";
  private static final List<String> DEFAULT_FOR_FRONTS = List.of("nsga2", "moead", "smsemoa");
  private static final String DEFAULT_ON_A_VARIANT = "hsde,jde,lshade,brkga";

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "Any inputs that solve takes; none are needed with --suite.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--algorithms",
      order = 1,
      paramLabel = "NAME",
      split = ",",
      completionCandidates = AlgorithmNames.class,
      description =
          "The algorithms, or all (default: "
              + DEFAULT_ALGORITHMS
              + "). hde:F=0.4/0.6:CR=0.9 is a grid of"
              + " settings.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--runs",
      order = 2,
      paramLabel = "N",
      description = "Runs per algorithm and instance (default: 10).")
  private @Nullable Integer runs;

  @Option(
      names = "--output-dir",
      order = 3,
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path directory = Path.of("jrlip-results", "compare");

  @Option(
      names = "--reference-time-limit",
      order = 4,
      paramLabel = "TIME",
      description = "Time to prove each optimum (default: 60s).")
  private @Nullable Duration referenceTime;

  @Option(
      names = "--spark",
      order = 5,
      paramLabel = "MASTER",
      description = "Make the runs on Spark: local[2], or spark://HOST:PORT.")
  private @Nullable String master;

  @Option(
      names = "--suite",
      order = 6,
      paramLabel = "NAME",
      description = "Add a fixed set of instances: one of ${COMPLETION-CANDIDATES}.")
  private @Nullable Suite suite;

  @Mixin private AgainstFlags against = new AgainstFlags();

  @Mixin private VariantFlag variantFlag = new VariantFlag();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private InputFlags inputFlags = new InputFlags();

  private Stream<Optimizer> optimizers(boolean onAVariant) {
    if (against.measure().isPresent()
        && (algorithms.isEmpty() || algorithms.equals(List.of("all")))) {
      return algorithms.isEmpty()
          ? AlgorithmNames.listed(DEFAULT_FOR_FRONTS, any -> true)
          : Optimizers.forFronts().stream();
    }
    String defaults = onAVariant ? DEFAULT_ON_A_VARIANT : DEFAULT_ALGORITHMS;
    return AlgorithmNames.listed(
        algorithms.isEmpty() ? List.of(defaults.split(",")) : algorithms,
        optimizer -> !onAVariant || optimizer.takesVariants());
  }

  private void addInstances(Comparison.Builder builder) throws IOException {
    if (suite == null && inputs.isEmpty()) {
      throw new Failures.UsageException(
          "There is nothing to compare on. Give an INPUT, or --suite standard.");
    }
    if (suite != null && !inputFlags.given().isEmpty()) {
      throw new Failures.UsageException(
          "A suite is fixed, so "
              + Text.list(inputFlags.given())
              + " cannot change it. Write it with 'jrlip generate --suite "
              + suite
              + "', and give its files instead.");
    }
    Stream.ofNullable(suite)
        .flatMap(set -> set.instances().stream())
        .forEachOrdered(builder::addInstance);
    for (Path input : inputs) {
      builder.addInstance(against.read(inputFlags, input, err()));
      inputFlags.protectInputs(directory.resolve("runs.csv"));
      inputFlags.protectInputs(directory.resolve("curves.csv"));
    }
  }

  @Override
  public Integer call() throws IOException {
    SolveOptions.Builder options = runFlags.options().toBuilder();
    Comparison.Builder builder = Comparison.builder().command(commandText());
    RunFlags.set("--runs", runs, builder::runs);
    RunFlags.set("--reference-time-limit", referenceTime, builder::referenceTimeLimit);
    Optional<Variant> variant = variantFlag.variant();
    variant.ifPresent(options::variant);
    against.measure().ifPresent(options::against);
    against.points().ifPresent(builder::referencePoints);
    optimizers(variant.isPresent()).forEachOrdered(builder::addOptimizer);
    addInstances(builder);
    ComparisonResult result;
    try (SparkLink spark =
            master == null
                ? null
                : SparkLink.to(master, warning -> err().println("Warning: " + warning));
        ProgressLine progress = new ProgressLine(err())) {
      Optional.ofNullable(spark).map(SparkLink::runner).ifPresent(builder::runner);
      builder.options(options.cancelWhen(Interruption.watch()).build());
      Comparison comparison = Failures.asUsage("", builder.onProgress(progress::show)::build);
      comparison.warnings().forEach(warning -> err().println("Warning: " + warning));
      result = comparison.run(directory);
    }
    if (result.reusedRuns() > 0) {
      err()
          .println(
              "Resumed: "
                  + result.reusedRuns()
                  + " of "
                  + Text.count(result.runs().size(), "run")
                  + " were already in "
                  + directory
                  + ".");
    }
    out().println(result);
    out().println("Report: " + result.report());
    printFailures(result.failures());
    return result.failures().isEmpty() ? Failures.DONE : Failures.FAILED;
  }

  /** An algorithm that refuses an instance does so in every run, and is named once. */
  private void printFailures(List<RunRecord> failures) {
    Map<List<?>, List<RunRecord>> alike =
        failures.stream()
            .collect(
                Collectors.groupingBy(
                    run -> List.of(run.instance(), run.algorithm(), run.failure()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<RunRecord> same : alike.values()) {
      err()
          .println(
              "Failed: "
                  + same.get(0)
                  + (same.size() == 1 ? "" : " (" + Text.count(same.size(), "run") + " in all)"));
    }
  }
}

package org.jrlip.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jrlip.internal.support.Text;
import org.jrlip.lab.Comparison;
import org.jrlip.lab.ComparisonResult;
import org.jrlip.lab.RunRecord;
import org.jrlip.model.Instance;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.Optimizer;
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
  private static final String DEFAULT_FOR_FRONTS = "nsga2,moead,smsemoa";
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
      names = "--spark",
      order = 5,
      paramLabel = "MASTER",
      description = "Make the runs on Spark: local[2], or spark://HOST:PORT.")
  private @Nullable String master;

  @Mixin private StudyFlags studyFlags = new StudyFlags();
  @Mixin private AgainstFlags against = new AgainstFlags();

  @Mixin private VariantFlag variantFlag = new VariantFlag();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private InputFlags inputFlags = new InputFlags();

  private List<Optimizer> optimizers(boolean onAVariant) {
    boolean fronts = against.measure().isPresent();
    String defaults =
        fronts ? DEFAULT_FOR_FRONTS : onAVariant ? DEFAULT_ON_A_VARIANT : DEFAULT_ALGORITHMS;
    return AlgorithmNames.listed(
            algorithms.isEmpty() ? List.of(defaults.split(",")) : algorithms,
            optimizer ->
                optimizer.findsFronts() == fronts
                    && (!onAVariant || fronts || optimizer.takesVariants()))
        .toList();
  }

  private List<Instance> instances() throws IOException {
    List<Instance> instances = new ArrayList<>(studyFlags.suite(inputFlags));
    if (instances.isEmpty() && inputs.isEmpty()) {
      throw new Failures.UsageException(
          "There is nothing to compare on. Give an INPUT, or --suite standard.");
    }
    for (Path input : inputs) {
      instances.add(against.read(inputFlags, input, err()));
      inputFlags.protectInputs(directory.resolve("runs.csv"));
      inputFlags.protectInputs(directory.resolve("curves.csv"));
    }
    return instances;
  }

  @Override
  public Integer call() throws IOException {
    SolveOptions.Builder options = runFlags.options().toBuilder();
    Comparison.Builder builder = Comparison.builder().command(commandText());
    RunFlags.set("--runs", runs, builder::runs);
    studyFlags.setReferenceTime(builder::referenceTimeLimit);
    Optional<Variant> variant = variantFlag.variant();
    variant.ifPresent(options::variant);
    against.measure().ifPresent(options::against);
    against.points().ifPresent(builder::referencePoints);
    optimizers(variant.isPresent()).forEach(builder::addOptimizer);
    instances().forEach(builder::addInstance);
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

  /**
   * An algorithm that refuses a rule does so in every run on every such instance, and is named
   * once.
   */
  private void printFailures(List<RunRecord> failures) {
    Map<List<?>, List<RunRecord>> alike =
        failures.stream()
            .collect(
                Collectors.groupingBy(
                    run ->
                        List.of(
                            run.algorithm(),
                            run.failure().orElseThrow().replace(run.instance(), "")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<RunRecord> same : alike.values()) {
      long instances = same.stream().map(RunRecord::instance).distinct().count();
      String where = instances == 1 ? "" : ", on " + Text.count(instances, "instance");
      err()
          .println(
              "Failed: "
                  + same.get(0)
                  + (same.size() == 1
                      ? ""
                      : " (" + Text.count(same.size(), "run") + " in all" + where + ")"));
    }
  }
}

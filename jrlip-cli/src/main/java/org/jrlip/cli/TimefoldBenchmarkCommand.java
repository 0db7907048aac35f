package org.jrlip.cli;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.optimizer.UnsupportedInstanceException;
import org.jrlip.timefold.benchmark.BenchmarkRun;
import org.jrlip.timefold.benchmark.JrlipBenchmark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "timefold-benchmark",
    description = "Runs Timefold's own benchmarker, with any of our algorithms beside its solvers.",
    footer = {
      "",
      "--time-limit is per solver and instance (default: 3s). The report loads its charts from the"
          + " internet.",
      "",
      "Example:",
      "  jrlip timefold-benchmark src-test-data/generated/h-10-50.json --algorithms"
          + " hsde,hsde-ls,exact"
    })
final class TimefoldBenchmarkCommand extends BaseCommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "Any inputs that solve takes; by default those that --config names.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--output-dir",
      order = 1,
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path directory = Path.of("jrlip-results", "timefold-benchmark");

  @Option(
      names = "--config",
      order = 2,
      paramLabel = "FILE.xml",
      description = "A benchmark configuration of your own.")
  private @Nullable Path configFile;

  @Option(
      names = "--algorithms",
      order = 3,
      paramLabel = "NAME",
      split = ",",
      completionCandidates = AlgorithmNames.class,
      description = "Algorithms to add to the report, with settings and grids as in compare.")
  private List<String> algorithms = new ArrayList<>();

  @Mixin private StudyFlags studyFlags = new StudyFlags();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private InputFlags inputFlags = new InputFlags();

  @Override
  public Integer call() {
    SolveOptions options = runFlags.options();
    SolveOptions.Builder proof = SolveOptions.builder();
    studyFlags.setReferenceTime(proof::timeLimit);
    List<Optimizer> optimizers = optimizers(options);
    if (configFile != null && !Files.isRegularFile(configFile)) {
      throw new Failures.UsageException(
          configFile + ": there is no such file. Check the path and its spelling.");
    }
    PlannerBenchmarkConfig config = blamingTheConfig(this::config);
    List<Instance> instances = instances(config);
    PlannerBenchmark benchmark =
        blamingTheConfig(
            () -> JrlipBenchmark.prepare(config, instances, optimizers, options, directory));
    err().println("Benchmarking " + Text.count(instances.size(), "instance") + " ...");
    Path report;
    try {
      report = JrlipBenchmark.run(benchmark);
    } catch (PlannerBenchmarkException e) {
      err().println("Error: " + withCause(e));
      return Failures.FAILED;
    }
    List<BenchmarkRun> runs = BenchmarkRun.allOf(benchmark);
    if (runs.stream().anyMatch(run -> run.run() > 0)) {
      err()
          .println(
              "A solver with a subSingleCount runs with the seeds 0, 1, 2 and so on, whatever"
                  + " --seed is.");
    }
    BenchmarkSummary summary = new BenchmarkSummary(runs, proof.build());
    summary.write(report.resolveSibling("summary.csv"));
    out().println(summary);
    out().println("Report: " + report);
    return Failures.DONE;
  }

  private List<Optimizer> optimizers(SolveOptions options) {
    if (!algorithms.isEmpty() && options.maxEvaluations().isPresent()) {
      err()
          .println(
              "Warning: a move and another algorithm's evaluation are unequal work. Use"
                  + " --time-limit for a fair report.");
    }
    Map<String, Optimizer> byName = new LinkedHashMap<>();
    AlgorithmNames.listed(algorithms, optimizer -> !optimizer.findsFronts())
        .forEachOrdered(optimizer -> byName.putIfAbsent(optimizer.name(), optimizer));
    return List.copyOf(byName.values());
  }

  private PlannerBenchmarkConfig config() {
    PlannerBenchmarkConfig config =
        configFile == null
            ? JrlipBenchmark.defaultConfig()
            : PlannerBenchmarkConfig.createFromXmlFile(configFile.toFile());
    runFlags
        .threads()
        .ifPresent(threads -> config.setParallelBenchmarkCount(Integer.toString(threads)));
    return config;
  }

  private List<Instance> instances(PlannerBenchmarkConfig config) {
    List<Instance> suite = studyFlags.suite(inputFlags);
    boolean given = !inputs.isEmpty() || !suite.isEmpty();
    List<Path> named = blamingTheConfig(() -> JrlipBenchmark.inputFiles(config));
    if (!given && named.isEmpty()) {
      throw new Failures.UsageException(
          "There is nothing to benchmark on. Give an INPUT, a --suite, or a --config that has an"
              + " inputSolutionFile.");
    }
    if (given && !named.isEmpty()) {
      err()
          .println(
              "Warning: "
                  + configFile
                  + " names "
                  + Text.list(named.stream().map(Path::toString).toList())
                  + ", and the command's inputs are used instead. Give no INPUT to use the"
                  + " file's.");
    }
    return Stream.concat(
            suite.stream(),
            (given ? inputs : named).stream().map(input -> inputFlags.read(input, err())))
        .toList();
  }

  private <T> T blamingTheConfig(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      if (configFile == null
          || e instanceof UnsupportedInstanceException
          || e instanceof Heap.TooSmallException) {
        throw e;
      }
      throw new Failures.UsageException(
          configFile
              + ": "
              + withCause(e)
              + " Start from the shipped org/jrlip/timefold/benchmarkConfig.xml.");
    }
  }

  /** Timefold wraps the cause, which has the line and the reason, several times. */
  private static String withCause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return (root instanceof org.xml.sax.SAXParseException xml && xml.getLineNumber() > 0
            ? "line " + xml.getLineNumber() + ": "
            : "")
        + root.getMessage();
  }
}

package org.jrlip.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Text;
import org.jrlip.io.Setting;
import org.jrlip.lab.MeasureTradeoff;
import org.jrlip.lab.Tradeoff;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tradeoff",
    description = "Finds the best plan with each number of centers, or at each limit on a measure.",
    footer = {
      "",
      "Examples:",
      "  jrlip tradeoff src-test-data/generated/w-10-50.json --centers 3-12",
      "  jrlip tradeoff src-test-data/generated/w-10-50.json --against mean-distance"
    })
final class TradeoffCommand extends BaseCommand {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
  private static final int DEFAULT_POINTS = 10;
  private static final Set<Setting> LIMITS =
      EnumSet.of(Setting.MAX_OPEN_SITES, Setting.MIN_OPEN_SITES, Setting.OPEN_SITES);

  @Parameters(paramLabel = "INPUT", description = "Any input that solve takes.")
  private Path input = Path.of("");

  @Option(
      names = "--centers",
      order = 1,
      paramLabel = "FROM-TO",
      description = "The numbers of centers, as in 3-12. They replace the input's limits.")
  private @Nullable String centers;

  @Mixin private AgainstFlags against = new AgainstFlags();

  @Mixin private AlgorithmFlag algorithmFlag = new AlgorithmFlag();

  @Option(
      names = "--output-dir",
      order = 4,
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path directory = Path.of("jrlip-results", "tradeoff");

  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private InputFlags inputFlags = new InputFlags();

  @Override
  public Integer call() throws IOException {
    Optional<String> measure = against.measure();
    if (measure.isPresent() == (centers != null)) {
      throw new Failures.UsageException(
          "Give either --centers, as in 3-12, or --against, as in mean-distance.");
    }
    return centers == null ? byLimits(measure.orElseThrow()) : byCenters(centers);
  }

  private int byLimits(String measure) throws IOException {
    int points = against.points().orElse(DEFAULT_POINTS);
    Optimizer optimizer = algorithmFlag.optimizer();
    SolveOptions.Builder options = runFlags.options().toBuilder();
    Instance instance = against.read(inputFlags, input, err());
    checkOutput();
    MeasureTradeoff tradeoff;
    try (ProgressLine progress = new ProgressLine(err())) {
      tradeoff =
          MeasureTradeoff.analyse(
              instance,
              measure,
              points,
              optimizer,
              options.onProgress(progress::show).cancelWhen(Interruption.watch()).build());
    }
    if (tradeoff.results().isEmpty()) {
      throw new CancellationException(
          "The analysis was stopped before any limit was solved. Nothing was written.");
    }
    out().println(tradeoff);
    out().println("Report: " + tradeoff.write(directory, commandText()));
    if (!tradeoff.isWhole()) {
      throw new CancellationException(
          "The analysis was stopped, and the finished points are saved.");
    }
    return Failures.DONE;
  }

  private void checkOutput() throws IOException {
    inputFlags.protectInputs(directory.resolve("tradeoff.csv"));
    AtomicFiles.requireWritable(directory.resolve("tradeoff.csv"));
  }

  private int byCenters(String numbers) throws IOException {
    Matcher range = RANGE.matcher(numbers.strip());
    if (!range.matches()) {
      throw new Failures.UsageException(
          "--centers " + Text.quote(numbers) + " is no range. Write it as in 3-12.");
    }
    int fewest = Integer.parseInt(range.group(1));
    int most = range.group(2) == null ? fewest : Integer.parseInt(range.group(2));
    RunFlags.set("--centers", most, last -> CenterCount.countFrom(fewest, last));
    Optimizer optimizer = algorithmFlag.optimizer();
    SolveOptions.Builder options = runFlags.options().toBuilder();
    LIMITS.stream()
        .map(Setting::flag)
        .filter(spec().commandLine().getParseResult()::hasMatchedOption)
        .forEach(
            flag ->
                err()
                    .println("Warning: " + flag + " is ignored, since --centers sets the number."));
    Instance instance =
        inputFlags.read(
            input,
            err(),
            inputFlags
                .options(LIMITS)
                .set(Setting.MIN_OPEN_SITES, 1)
                .set(Setting.MAX_OPEN_SITES, most));
    checkOutput();
    Tradeoff tradeoff;
    try (ProgressLine progress = new ProgressLine(err())) {
      tradeoff =
          Tradeoff.analyse(
              instance,
              fewest,
              most,
              optimizer,
              options.onProgress(progress::show).cancelWhen(Interruption.watch()).build());
    }
    int done = tradeoff.points().size();
    if (done == 0) {
      throw new CancellationException(
          "The analysis was stopped before any number of centers was solved. Nothing was written.");
    }
    out().println(tradeoff);
    out().println("Report: " + tradeoff.write(directory, commandText()));
    if (fewest + done <= most) {
      throw new CancellationException(
          "The analysis was stopped, and the finished points are saved. For the rest, give another"
              + " --output-dir and --centers "
              + (fewest + done)
              + "-"
              + most);
    }
    return tradeoff.points().stream().anyMatch(point -> point.result().isPresent())
        ? Failures.DONE
        : Failures.INFEASIBLE;
  }
}

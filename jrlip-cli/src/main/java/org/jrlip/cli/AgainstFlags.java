package org.jrlip.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a measure against the cost. */
final class AgainstFlags {
  @Option(
      names = "--against",
      order = 2,
      paramLabel = "ID",
      description =
          "A measure to set against the cost: one of the input's, mean-distance, moves, or as in"
              + " beyond-500.")
  private @Nullable String measure;

  @Option(
      names = "--points",
      order = 3,
      paramLabel = "N",
      description =
          "With --against: the limits on it that are solved (default: 10 in tradeoff, 20 in"
              + " compare).")
  private @Nullable Integer points;

  Optional<String> measure() {
    if (measure == null && points != null) {
      throw new Failures.UsageException(
          "--points counts the limits on a measure. Name one with --against, or leave it out.");
    }
    return Optional.ofNullable(measure);
  }

  Optional<Integer> points() {
    RunFlags.set("--points", points, MeasureCurve::checkPoints);
    return Optional.ofNullable(points);
  }

  /** Reads an input, with what the measure needs of it. */
  Instance read(InputFlags flags, Path input, PrintWriter err) {
    Instance instance =
        flags.read(
            input, err, flags.options().currentSites(StandardMeasures.MOVES.id().equals(measure)));
    RunFlags.set("--against", measure, id -> StandardMeasures.unlimited(instance, id));
    return instance;
  }
}

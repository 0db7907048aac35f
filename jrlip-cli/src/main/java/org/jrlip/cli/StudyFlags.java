package org.jrlip.cli;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jrlip.generator.Suite;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that both kinds of study have: a suite of instances, and the time to prove each. */
final class StudyFlags {
  @Option(
      names = "--reference-time-limit",
      order = 4,
      paramLabel = "TIME",
      description = "Time to prove each optimum (default: 60s).")
  private @Nullable Duration referenceTime;

  @Option(
      names = "--suite",
      order = 6,
      paramLabel = "NAME",
      description = "Add a fixed set of instances: one of ${COMPLETION-CANDIDATES}.")
  private @Nullable Suite suite;

  void setReferenceTime(Function<Duration, ?> setter) {
    RunFlags.set("--reference-time-limit", referenceTime, setter);
  }

  /** None without a suite. */
  List<Instance> suite(InputFlags inputFlags) {
    if (suite == null) {
      return List.of();
    }
    if (!inputFlags.given().isEmpty()) {
      throw new Failures.UsageException(
          "A suite is fixed, so "
              + Text.list(inputFlags.given())
              + " cannot change it. Write it with 'jrlip generate --suite "
              + suite
              + "', and give its files instead.");
    }
    return suite.instances();
  }
}

package org.jrlip.lab.internal.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import org.jrlip.internal.support.Digests;
import org.jrlip.internal.support.Release;
import org.jrlip.internal.support.Wrapper;
import org.jrlip.io.InstanceFiles;
import org.jrlip.model.Instance;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.Optimizer;

/** Hashes of what a saved run depends on, so that it is never reused for anything else. */
final class Fingerprints {
  private Fingerprints() {}

  static String of(Instance instance) {
    return Digests.of(out -> InstanceFiles.write(instance, out));
  }

  static String of(Object... parts) {
    return Digests.of(out -> out.write(Arrays.toString(parts).getBytes(UTF_8)));
  }

  /** The algorithm's code and settings, and the domain's code. */
  static String ofAlgorithm(Optimizer optimizer) {
    return of(
        Wrapper.classBehind(optimizer).getName(),
        codeAround(Wrapper.classBehind(optimizer)),
        optimizer.statedSettings(),
        codeAround(Instance.class));
  }

  /** The limits, and any variant's code and settings. */
  static String ofBudget(Budget budget) {
    return of(
        budget.time()
            + " "
            + budget.evaluations()
            + " "
            + budget.population()
            + " "
            + budget.generations(),
        budget.gap(),
        Optional.ofNullable(budget.against()),
        Optional.ofNullable(budget.variant())
            .map(
                variant ->
                    of(
                        variant.getClass().getName(),
                        codeAround(variant.getClass()),
                        variant.statedSettings())));
  }

  /**
   * Why a fingerprint cannot show that this algorithm, on this model, is the one that made a saved
   * run.
   */
  static Optional<String> doubtAbout(Optimizer optimizer, Optional<Variant> model) {
    return doubtAbout("it", "Optimizer", optimizer, optimizer.statedSettings())
        .or(
            () ->
                model.flatMap(
                    variant ->
                        doubtAbout("the variant", "Variant", variant, variant.statedSettings())));
  }

  private static Optional<String> doubtAbout(
      String subject, String type, Object object, Optional<String> settings) {
    if (settings.isEmpty()) {
      return Optional.of(
          subject
              + " does not state its settings, so they may have changed. To resume, return them"
              + " from "
              + type
              + ".statedSettings().");
    }
    return codeAround(Wrapper.classBehind(object)).isPresent()
        ? Optional.empty()
        : Optional.of(
            (subject.equals("it") ? "its" : subject + "'s")
                + " code is in no jar, folder or source file, so it may have changed. To resume,"
                + " put it in one.");
  }

  /** Our own jars may be nested in an application's, and are then known by their version. */
  private static Optional<String> codeAround(Class<?> type) {
    return Digests.ofCodeAround(type)
        .or(
            () ->
                type.getName().startsWith("org.jrlip.")
                    ? Optional.of(Release.version())
                    : Optional.empty());
  }
}

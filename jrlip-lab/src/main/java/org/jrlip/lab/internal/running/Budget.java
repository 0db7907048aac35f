package org.jrlip.lab.internal.running;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.SolveOptions;
import org.jspecify.annotations.Nullable;

/** The limits and settings that every run of a study shares. */
public record Budget(
    @Nullable Duration time,
    @Nullable Long evaluations,
    @Nullable Integer population,
    @Nullable Integer generations,
    double gap,
    @Nullable Variant variant,
    @Nullable String against)
    implements Serializable {
  public static Budget of(SolveOptions options) {
    return new Budget(
        options.timeLimit().orElse(null),
        options.maxEvaluations().isPresent() ? options.maxEvaluations().getAsLong() : null,
        options.population().isPresent() ? options.population().getAsInt() : null,
        options.generations().isPresent() ? options.generations().getAsInt() : null,
        options.gap(),
        options.variant().orElse(null),
        options.against().orElse(null));
  }

  /** One thread, so that runs side by side do not take each other's time. */
  public SolveOptions.Builder options(long seed) {
    SolveOptions.Builder options = SolveOptions.builder().seed(seed).threads(1).gap(gap);
    Optional.ofNullable(time).ifPresent(options::timeLimit);
    Optional.ofNullable(evaluations).ifPresent(options::maxEvaluations);
    Optional.ofNullable(population).ifPresent(options::population);
    Optional.ofNullable(generations).ifPresent(options::generations);
    Optional.ofNullable(variant).ifPresent(options::variant);
    Optional.ofNullable(against).ifPresent(options::against);
    return options;
  }

  public boolean isUnlimited() {
    return time == null && evaluations == null && generations == null;
  }

  public boolean countsEvaluations() {
    return evaluations != null || generations != null;
  }

  public String describe() {
    List<String> limits = new ArrayList<>();
    if (time != null) {
      limits.add("equal time, " + Text.exact(time.toNanos() / 1e9) + " s");
    }
    if (evaluations != null) {
      limits.add("equal evaluations, " + Text.number(evaluations.doubleValue()));
    }
    if (generations != null) {
      limits.add(Text.count(generations, "generation") + " for the evolutionary algorithms");
    }
    return (limits.isEmpty() ? "each algorithm's own" : String.join(", or sooner at ", limits))
        + ", per run on one thread"
        + (population == null ? "" : "; population " + population)
        + (variant == null ? "" : "; the variant " + Text.printable(variant.name()))
        + (against == null ? "" : "; cost against " + Text.printable(against));
  }
}

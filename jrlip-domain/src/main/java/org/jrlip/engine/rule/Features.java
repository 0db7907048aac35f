package org.jrlip.engine.rule;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.engine.cost.LaneCosts;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;

/** What the solvers that build on the engine declare and refuse. */
public final class Features {
  private Features() {}

  /** What every solver honours that takes its costs and rules from the engine. */
  public static final Set<Feature> OF_THE_ENGINE =
      laneCostsAnd(
          Feature.REQUIRED_SITES,
          Feature.CAPACITIES,
          Feature.MAX_DISTANCE,
          Feature.MISSING_LANES,
          Feature.SAFETY_STOCK,
          Feature.CYCLE_STEP,
          Feature.MIN_OPEN_SITES,
          Feature.EXCLUDED_SITES,
          Feature.PINNED_CUSTOMERS,
          Feature.MEASURE_PRICES,
          Feature.MEASURE_LIMITS,
          Feature.SIZES);

  /** These features, and those that {@link LaneCosts} takes care of. */
  public static Set<Feature> laneCostsAnd(Feature... others) {
    return Stream.concat(LaneCosts.FEATURES.stream(), Stream.of(others))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The sentence that refuses an instance, if it uses a feature that is not honoured. */
  public static Optional<String> refusal(String solver, Set<Feature> honoured, Instance instance) {
    String others =
        instance.features().stream()
            .filter(feature -> !honoured.contains(feature))
            .map(feature -> nameOf(feature, instance))
            .collect(joining(", "));
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            solver
                + " cannot honour "
                + others
                + ", which "
                + Text.printable(instance.name())
                + " uses.");
  }

  /** The feature's name, with those of the measures that use it. */
  public static String nameOf(Feature feature, Instance instance) {
    List<String> ids =
        instance.measures().stream()
            .filter(
                measure ->
                    (feature == Feature.MEASURE_PRICES && measure.price() > 0)
                        || (feature == Feature.MEASURE_LIMITS && Double.isFinite(measure.max())))
            .map(measure -> Text.quote(measure.id()))
            .toList();
    return feature + (ids.isEmpty() ? "" : " (" + Text.list(ids) + ")");
  }
}

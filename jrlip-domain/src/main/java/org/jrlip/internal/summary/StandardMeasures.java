package org.jrlip.internal.summary;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;

/** The measures that flags give, which are known by their ids alone. */
public final class StandardMeasures {
  public static final Measure MEAN_DISTANCE = Measure.meanDistance("mean-distance");
  public static final Measure MOVES = Measure.moves("moves");
  public static final String NO_CURRENT_SITES =
      "no customer has a current site. Give each the center that serves it today: in a column"
          + " current_site, or as currentSite in an instance file.";

  private static final Pattern BEYOND = Pattern.compile("beyond-(\\d{1,18}(?:\\.\\d+)?)");

  private StandardMeasures() {}

  public static Measure beyond(double distance) {
    return Measure.demandBeyond("beyond-" + Text.exact(distance), distance);
  }

  public static boolean knowsToday(Instance instance) {
    return instance.customers().stream().anyMatch(customer -> customer.currentSite().isPresent());
  }

  /**
   * The instance with a measure of this id and no limit on it: its own, or else a standard one.
   *
   * @throws IllegalArgumentException if there is neither
   */
  public static Instance unlimited(Instance instance, String id) {
    return limited(instance, id, Double.POSITIVE_INFINITY);
  }

  /** As {@link #unlimited}, with this limit in place of any other. */
  public static Instance limited(Instance instance, String id, double limit) {
    List<Measure> measures = new ArrayList<>(instance.measures());
    if (instance.measureIndex(id).isEmpty()) {
      measures.add(named(instance, id));
    }
    // A sum of all shares may be a little above 1.
    measures.replaceAll(
        measure ->
            measure.id().equals(id)
                ? measure.withMax(
                    measure.kind() == Measure.Kind.DEMAND_BEYOND && Double.isFinite(limit)
                        ? Math.min(1, limit)
                        : limit)
                : measure);
    return instance.withMeasures(measures);
  }

  private static Measure named(Instance instance, String id) {
    Matcher beyond = BEYOND.matcher(id);
    if (beyond.matches()) {
      return Measure.demandBeyond(id, Double.parseDouble(beyond.group(1)));
    }
    if (id.equals(MOVES.id()) && !knowsToday(instance)) {
      throw new IllegalArgumentException(
          "in " + Text.printable(instance.name()) + ", " + NO_CURRENT_SITES);
    }
    return Stream.of(MEAN_DISTANCE, MOVES)
        .filter(measure -> measure.id().equals(id))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Text.printable(instance.name())
                        + " has no measure "
                        + Text.quote(id)
                        + ". Use "
                        + instance.measures().stream()
                            .map(own -> Text.quote(own.id()) + ", ")
                            .collect(joining())
                        + "mean-distance, moves, or one such as beyond-500."));
  }
}

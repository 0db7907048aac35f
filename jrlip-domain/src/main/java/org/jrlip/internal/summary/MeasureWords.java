package org.jrlip.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;

/** A measure as people read it. */
public record MeasureWords(Measure measure, Units units) {
  public static List<MeasureWords> of(Instance instance) {
    Units units = Units.of(instance);
    return instance.measures().stream().map(measure -> new MeasureWords(measure, units)).toList();
  }

  /** As in "Demand beyond 500 km". */
  public String meaning() {
    return switch (measure.kind()) {
      case DEMAND_BEYOND -> "Demand beyond " + units.length(measure.distance());
      case MEAN_DISTANCE -> "Mean distance by demand";
      case MOVES -> "Customers moved";
      case SUM, TABLE -> "Total " + Text.printable(measure.id());
    };
  }

  /** A value or a limit, as in "20%" and "140 km". */
  public String text(double value) {
    return switch (measure.kind()) {
      case DEMAND_BEYOND -> Text.number(onAxis(value)) + "%";
      case MEAN_DISTANCE -> units.length(value);
      case MOVES, SUM, TABLE -> Text.number(value);
    };
  }

  public String valueIn(Plan plan) {
    return text(plan.measure(measure.id()));
  }

  public String limit() {
    return Double.isFinite(measure.max()) ? text(measure.max()) : "none";
  }

  /** The meaning, with any limit. */
  public String heading() {
    return meaning() + (Double.isFinite(measure.max()) ? " (at most " + limit() + ")" : "");
  }

  /** A share is drawn in percent. */
  public double onAxis(double value) {
    return measure.kind() == Measure.Kind.DEMAND_BEYOND ? 100 * value : value;
  }

  public String axisLabel() {
    return meaning()
        + (measure.kind() == Measure.Kind.DEMAND_BEYOND
            ? ", %"
            : measure.kind() == Measure.Kind.MEAN_DISTANCE && units.distance().isPresent()
                ? ", " + units.distanceOr("")
                : "");
  }

  /** The two columns of a CSV file, by header: the value and the limit, which may be empty. */
  public Map<String, Function<Plan, Object>> columns() {
    Map<String, Function<Plan, Object>> columns = new LinkedHashMap<>();
    columns.put("measure:" + measure.id(), plan -> plan.measure(measure.id()));
    columns.put(
        "max:" + measure.id(),
        plan -> Double.isFinite(measure.max()) ? (Object) measure.max() : "");
    return columns;
  }
}

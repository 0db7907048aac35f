package org.jrlip.lab;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.report.Coverage;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.report.TradeoffPage;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.model.CostPart;
import org.jrlip.optimizer.Result;

/** The rows of {@code tradeoff.csv}. */
final class TradeoffCsv {
  static final String FILE_NAME = "tradeoff.csv";

  private TradeoffCsv() {}

  static List<List<?>> rows(TradeoffPage page) {
    Map<String, Function<Result, Object>> figures = totals();
    figures.put("meanDistance", result -> Coverage.mean(result.plan()));
    figures.put("weightedMeanDistance", result -> Coverage.weightedMean(result.plan()));
    figures.put("greatestDistance", result -> Coverage.greatest(result.plan()));
    addPartsAndSites(page.parts(), figures);
    Map<String, Function<CenterCount, Object>> columns = new LinkedHashMap<>();
    columns.put("centers", CenterCount::centers);
    figures.forEach(
        (header, figure) -> columns.put(header, count -> count.result().map(figure).orElse("")));
    columns.put("status", count -> PlanSummary.status(count.result(), count.failure()));
    columns.put("reason", CenterCount::reason);
    Units.of(page.instance())
        .distance()
        .ifPresent(unit -> columns.put("distanceUnit", count -> unit));
    MeasureWords.of(page.instance())
        .forEach(
            words ->
                words
                    .columns()
                    .forEach(
                        (header, figure) ->
                            columns.put(
                                header,
                                count -> count.result().map(Result::plan).map(figure).orElse(""))));
    return rows(columns, page.counts());
  }

  static List<List<?>> rows(MeasureCurve curve) {
    Map<String, Function<Result, Object>> figures = totals();
    figures.put("centers", result -> result.plan().centers().size());
    addPartsAndSites(
        curve.points().stream()
            .limit(1)
            .flatMap(point -> point.result().plan().costs().parts().stream())
            .toList(),
        figures);
    figures.put("status", result -> PlanSummary.status(Optional.of(result), Optional.empty()));
    figures.put("reason", result -> String.join(" ", result.warnings()));
    MeasureWords.of(curve.instance()).stream()
        .filter(words -> !words.measure().id().equals(curve.id()))
        .forEach(
            words ->
                words
                    .columns()
                    .forEach(
                        (header, figure) -> figures.put(header, figure.compose(Result::plan))));
    Map<String, Function<MeasureCurve.Point, Object>> columns = new LinkedHashMap<>();
    columns.put("limit", MeasureCurve.Point::limit);
    columns.put("value", MeasureCurve.Point::value);
    figures.forEach(
        (header, figure) -> columns.put(header, figure.compose(MeasureCurve.Point::result)));
    return rows(columns, curve.points());
  }

  private static Map<String, Function<Result, Object>> totals() {
    Map<String, Function<Result, Object>> figures = new LinkedHashMap<>();
    figures.put("totalCost", result -> result.plan().totalCost());
    figures.put(
        "lowerBound",
        result ->
            result.lowerBound().isPresent() ? (Object) result.lowerBound().getAsDouble() : "");
    return figures;
  }

  private static void addPartsAndSites(
      List<CostPart> parts, Map<String, Function<Result, Object>> figures) {
    parts.forEach(part -> figures.put(part.key(), result -> part.of(result.plan().costs())));
    figures.put(
        "sites",
        result ->
            result.plan().centers().stream()
                .map(center -> center.site().id())
                .collect(joining("; ")));
  }

  private static <P> List<List<?>> rows(Map<String, Function<P, Object>> columns, List<P> points) {
    List<List<?>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
    points.forEach(
        point -> rows.add(columns.values().stream().map(column -> column.apply(point)).toList()));
    return rows;
  }
}

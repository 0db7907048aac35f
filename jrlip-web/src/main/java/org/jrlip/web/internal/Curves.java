package org.jrlip.web.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.report.MeasureCurvePage;
import org.jrlip.internal.report.TradeoffPage;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.StandardMeasures;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.optimizer.SolveOptions;

/** The curves that the page draws, each with the limits that would adopt its points. */
final class Curves {
  private Curves() {}

  static Job.Curve ofCenters(Instance instance, int fewest, int most, SolveOptions options) {
    List<CenterCount> counts =
        CenterCount.solveEach(instance, fewest, most, new ExactOptimizer(), options);
    return new Job.Curve(
        page -> {
          if (counts.size() <= most - fewest) {
            page.warning("The search was stopped. These are the finished points.");
          }
          new TradeoffPage(instance, counts).addTo(page);
        },
        counts.stream()
            .flatMap(
                count ->
                    count.result().stream()
                        .map(
                            result ->
                                new Job.CurvePoint(
                                    new Changes.Adopted(
                                        "",
                                        count.centers(),
                                        "Exactly " + Text.count(count.centers(), "center")),
                                    result)))
            .toList());
  }

  static Job.Curve ofMeasure(Instance instance, String measure, int points, SolveOptions options) {
    MeasureCurve curve =
        MeasureCurve.solve(instance, measure, points, new ExactOptimizer(), options);
    MeasureWords words = new MeasureWords(curve.measure(), Units.of(instance));
    return new Job.Curve(
        new MeasureCurvePage(curve)::addTo,
        curve.points().stream()
            .map(
                point ->
                    new Job.CurvePoint(
                        new Changes.Adopted(
                            measure,
                            point.limit(),
                            words.meaning() + " at most " + words.text(point.limit())),
                        point.result()))
            .toList());
  }

  /**
   * By id, the measures that a curve can be drawn against, but for the demand beyond a new
   * distance.
   */
  static Map<String, String> measuresOf(Instance instance) {
    Map<String, String> meanings = new LinkedHashMap<>();
    Stream.of(
            instance.measures(),
            List.of(StandardMeasures.MEAN_DISTANCE),
            StandardMeasures.knowsToday(instance)
                ? List.of(StandardMeasures.MOVES)
                : List.<Measure>of())
        .flatMap(List::stream)
        .forEach(
            measure ->
                meanings.putIfAbsent(
                    measure.id(), new MeasureWords(measure, Units.of(instance)).meaning()));
    return meanings;
  }
}

package org.jrlip.lab.internal.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.internal.report.Chart;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.lab.internal.running.Measurement;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Run;
import org.jrlip.lab.internal.statistics.Indicators;
import org.jrlip.lab.internal.statistics.Sample;
import org.jrlip.model.Instance;

/** The fronts of a study with a second objective, measured against the exact ones. */
final class Fronts {
  private final Results result;
  private final String measure;
  private final Map<String, Indicators> byInstance = new HashMap<>();

  Fronts(Results result, String measure) {
    this.result = result;
    this.measure = measure;
    result
        .references()
        .forEach(
            reference ->
                byInstance.put(
                    reference.instance().name(), new Indicators(pointsOf(reference.exact()))));
  }

  private static double[][] pointsOf(Measurement measurement) {
    return measurement.front().stream()
        .map(member -> new double[] {member.cost(), member.value()})
        .toArray(double[][]::new);
  }

  private Indicators indicators(String instance) {
    return requireNonNull(byInstance.get(instance));
  }

  double hypervolume(Run run) {
    return indicators(run.instance()).hypervolume(pointsOf(run.measurement()));
  }

  double igdPlus(Run run) {
    return indicators(run.instance()).igdPlus(pointsOf(run.measurement()));
  }

  List<RankTests.Figure> figures() {
    return List.of(
        new RankTests.Figure(
            "hypervolume",
            "the one of greater hypervolume",
            (reference, run) -> Math.max(0, 1 - hypervolume(run))),
        new RankTests.Figure("IGD+", "the one of less IGD+", (reference, run) -> igdPlus(run)));
  }

  String describe(Reference reference) {
    List<Measurement.Member> limits = reference.exact().front();
    long proven = limits.stream().filter(Measurement.Member::proven).count();
    Indicators indicators = indicators(reference.instance().name());
    return "The exact front has "
        + Text.count(indicators.referenceFront().size(), "plan")
        + " from "
        + Text.count(limits.size(), "limit")
        + ", with a proof at "
        + (proven == limits.size() ? "each" : proven)
        + ". Its hypervolume is "
        + decimals(indicators.hypervolumeOfReference())
        + "; a front of more plans can have more.";
  }

  TextTable summary(Reference reference) {
    TextTable table =
        new TextTable(
            1,
            "Algorithm",
            "Runs",
            "Hypervolume",
            "Std dev",
            "IGD+",
            "Std dev",
            "Plans",
            "Cheapest's gap",
            "Time, s",
            "Evaluations");
    for (String algorithm : result.algorithms()) {
      Function<ToDoubleFunction<Run>, double[]> values =
          figure -> result.values(reference, algorithm, figure);
      double[] volumes = values.apply(this::hypervolume);
      double[] distances = values.apply(this::igdPlus);
      List<String> row =
          new ArrayList<>(List.of(algorithm, result.successes(reference, algorithm)));
      row.addAll(
          volumes.length == 0
              ? Collections.nCopies(table.header().size() - row.size(), "-")
              : List.of(
                  decimals(Sample.mean(volumes)),
                  decimals(Sample.spread(volumes)),
                  decimals(Sample.mean(distances)),
                  decimals(Sample.spread(distances)),
                  Text.number(
                      Math.rint(
                          Sample.mean(values.apply(run -> run.measurement().front().size())))),
                  Text.percent(Sample.mean(values.apply(run -> reference.gap(run.cost()))), 3),
                  String.format(Locale.ROOT, "%.3f", Sample.mean(values.apply(Run::seconds))),
                  Text.number(
                      Math.rint(Sample.mean(values.apply(run -> (double) run.evaluations()))))));
      table.add(row);
    }
    return table;
  }

  private static String decimals(double indicator) {
    return String.format(Locale.ROOT, "%.4f", indicator);
  }

  /** The exact front, and each algorithm's run of median hypervolume. */
  Chart chart(Reference reference) {
    Instance instance = reference.instance();
    MeasureWords words =
        MeasureWords.of(instance).get(instance.measureIndex(measure).orElseThrow());
    BiFunction<String, List<double[]>, Chart.Series> seriesOf =
        (name, points) ->
            new Chart.Series(
                name,
                points.stream().map(point -> List.of(words.onAxis(point[1]), point[0])).toList());
    List<Chart.Series> series = new ArrayList<>();
    for (String algorithm : result.algorithms()) {
      List<Run> runs =
          result.runsOf(reference, algorithm).stream()
              .filter(Run::succeeded)
              .sorted(Comparator.comparingDouble(this::hypervolume))
              .toList();
      series.add(
          seriesOf.apply(
              algorithm,
              runs.isEmpty()
                  ? List.of()
                  : List.of(pointsOf(runs.get(runs.size() / 2).measurement()))));
    }
    series.add(seriesOf.apply("exact", indicators(instance.name()).referenceFront()));
    return new Chart(
        "curve",
        "Fronts (median run)",
        words.axisLabel(),
        Chart.Axis.LINEAR,
        words.units().heading(),
        0,
        series);
  }

  /** As jMetal writes a front: a line for each point. */
  private static String lines(Stream<double[]> points) {
    return points.map(point -> point[0] + "," + point[1] + "\n").collect(joining());
  }

  String linesOf(Run run) {
    return lines(Stream.of(pointsOf(run.measurement())));
  }

  String linesOf(Reference reference) {
    return lines(indicators(reference.instance().name()).referenceFront().stream());
  }
}

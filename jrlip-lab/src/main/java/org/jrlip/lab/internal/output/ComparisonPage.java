package org.jrlip.lab.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jrlip.internal.report.Chart;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.lab.internal.running.Measurement;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Run;
import org.jrlip.lab.internal.running.Study;
import org.jrlip.lab.internal.running.WarmUp;
import org.jrlip.lab.internal.statistics.Sample;

/** A comparison's HTML report. */
final class ComparisonPage {
  private static final int LISTED_ASSUMPTIONS = 20;
  private static final double SMALLEST_GAP_PERCENT = 0.01;

  private final Results result;
  private final BudgetAxis axis;

  private ComparisonPage(Results result) {
    this.result = result;
    axis = BudgetAxis.of(result);
  }

  /** {@code opening} adds what should come before the results. */
  static Page of(Results result, ComparisonTables tables, Consumer<Page> opening) {
    return new ComparisonPage(result).build(tables, opening);
  }

  private Page build(ComparisonTables tables, Consumer<Page> opening) {
    Study study = result.study();

    Page page =
        new Page(
            "Comparison of " + Text.count(study.optimizers().size(), "algorithm"),
            tables.protocol());
    study.warnings().forEach(page::warning);
    result.hostWarning().ifPresent(page::warning);
    opening.accept(page);
    if (!result.failures().isEmpty()) {
      TextTable failures = new TextTable(1, "Failed runs");
      result.failures().forEach(run -> failures.add(run.toString()));
      page.warning(
              Text.count(result.failures().size(), "run")
                  + " failed. They are left out of the means, and rank last in the tests.")
          .table("failures", failures);
    }
    if (!tables.tests().get(0).meanRanks().isEmpty()) {
      page.heading("Over all instances");
    }
    for (RankTests tests : tables.tests()) {
      tables
          .ranks(tests)
          .ifPresent(
              ranks ->
                  page.note(tests.friedman())
                      .table("", ranks)
                      .charts(List.of(tests.criticalDifferences())));
    }
    // A front is known only at its run's end.
    Optional<Targets> overTime =
        tables.fronts.isEmpty() ? Optional.of(new Targets(result)) : Optional.empty();
    overTime.ifPresent(
        targets ->
            page.heading("Results over time")
                .note(targets.note())
                .charts(List.of(targets.shares())));
    for (Reference reference : result.references()) {
      page.heading(reference.instance().toString())
          .note(tables.describe(reference))
          .table("", tables.summary(reference))
          .charts(
              tables
                  .fronts
                  .map(
                      fronts ->
                          List.of(
                              fronts.chart(reference),
                              boxes(
                                  reference, "Hypervolume", "Hypervolume", 0, fronts::hypervolume)))
                  .orElseGet(
                      () ->
                          List.of(
                              convergence(reference),
                              boxes(
                                  reference,
                                  "Final gaps",
                                  "Gap to the " + reference.kind() + ", %",
                                  SMALLEST_GAP_PERCENT,
                                  run -> 100 * reference.gap(run.cost())))));
      overTime.ifPresent(
          targets ->
              page.note(targets.expectedTimesNote()).table("", targets.expectedTimes(reference)));
      MeasureWords.of(reference.instance()).stream()
          .filter(words -> Double.isFinite(words.measure().max()))
          .forEach(
              words ->
                  page.note(words.meaning() + " is at most " + words.limit() + " in every plan."));
      reference.instance().assumptions().stream().limit(LISTED_ASSUMPTIONS).forEach(page::note);
      tables
          .tests()
          .forEach(
              tests ->
                  tests
                      .pairs(reference)
                      .ifPresent(pairs -> page.note(tests.pairsNote()).table("", pairs)));
    }
    return page.settings(study.command(), settings(tables));
  }

  private List<Map.Entry<String, String>> settings(ComparisonTables tables) {
    Study study = result.study();
    List<Map.Entry<String, String>> settings =
        new ArrayList<>(
            List.of(
                Map.entry(
                    "Runs",
                    tables.protocol()
                        + (study.elsewhere().isPresent()
                            ? ""
                            : " " + study.threads() + " at a time.")),
                Map.entry("Hosts", Text.list(result.hosts())),
                Map.entry(
                    "Warm-up",
                    (study.elsewhere().isPresent() && study.budget().time() == null)
                        ? "None"
                        : Text.number(WarmUp.under(study.budget()).toMillis() / 1e3)
                            + " s for each algorithm, not timed"),
                Map.entry("Tolerance of exact", Text.exact(study.budget().gap())),
                Map.entry(
                    "Reference",
                    "exact, with "
                        + Text.number(study.referenceTime().toMillis() / 1e3)
                        + (tables.fronts.isPresent()
                            ? " s for each limit. It scales both objectives from 0 to 1, and the"
                                + " hypervolume is the share of the box up to 1.1"
                            : " s per instance; a run within 1e-6 of a proven optimum is at the"
                                + " optimum"))));
    study
        .optimizers()
        .forEach(
            optimizer ->
                settings.add(
                    Map.entry(
                        optimizer.name(),
                        optimizer.description()
                            + optimizer
                                .statedSettings()
                                .filter(text -> !text.isEmpty())
                                .map(text -> " (" + text + ")")
                                .orElse(""))));
    result
        .references()
        .forEach(
            reference ->
                settings.add(
                    Map.entry(
                        reference.instance().name(),
                        "SHA-256 of its instance file begins " + reference.fingerprint())));
    study
        .options()
        .variant()
        .ifPresent(
            variant ->
                settings.add(
                    Map.entry(
                        "Variant",
                        (variant.name() + " " + variant.statedSettings().orElse("")).strip())));
    return settings;
  }

  private Chart convergence(Reference reference) {
    double[] positions =
        axis.positions(
            result.algorithms().stream()
                .flatMap(algorithm -> result.runsOf(reference, algorithm).stream()));
    List<Chart.Series> series = new ArrayList<>();
    for (String algorithm : result.algorithms()) {
      List<double[]> curves =
          result.runsOf(reference, algorithm).stream().map(run -> costsAt(run, positions)).toList();
      List<List<Double>> points = new ArrayList<>();
      for (int i = 0; i < positions.length; i++) {
        int point = i;
        double[] costs = curves.stream().mapToDouble(curve -> curve[point]).sorted().toArray();
        double median = (costs[costs.length / 2] + costs[(costs.length - 1) / 2]) / 2;
        if (Double.isFinite(median)) {
          points.add(List.of(positions[i], 100 * reference.gap(median)));
        }
      }
      series.add(new Chart.Series(algorithm, points));
    }
    return new Chart(
        "steps",
        "Convergence (median run)",
        axis.label(),
        Chart.Axis.LOG,
        "Gap to the " + reference.kind() + ", %",
        SMALLEST_GAP_PERCENT,
        series);
  }

  private double[] costsAt(Run run, double[] positions) {
    List<Measurement.Improvement> curve =
        run.succeeded() ? result.detailsOf(run).curve() : List.of();
    return DoubleStream.of(positions)
        .map(
            at ->
                curve.stream()
                    .filter(point -> axis.at(point) <= at)
                    .mapToDouble(Measurement.Improvement::cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  private Chart boxes(
      Reference reference,
      String title,
      String label,
      double linearBelow,
      ToDoubleFunction<Run> figure) {
    List<Chart.Series> series =
        result.algorithms().stream()
            .map(
                algorithm -> {
                  double[] values = result.values(reference, algorithm, figure);
                  return new Chart.Series(
                      algorithm,
                      values.length == 0 ? List.of() : List.of(Sample.fiveNumbers(values)));
                })
            .toList();
    return new Chart(
        "boxes",
        title + " (least, quartiles, greatest)",
        "",
        Chart.Axis.LINEAR,
        label,
        linearBelow,
        series);
  }
}

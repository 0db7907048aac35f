package org.jrlip.lab.internal.sensitivity;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.internal.report.Chart;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.CsvOutput;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.Center;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/** An analysis as text, as a CSV file and as a page. */
public record AnalysisReport(Analysis analysis) {
  /** Writes the CSV file and the page, and returns the page's path. */
  public Path write(Path directory, String command) {
    writeCsv(directory, List.of(analysis));
    Page page = new Page("Sensitivity to " + analysis.parameter(), analysis.instance().toString());
    addTo(page);
    page.assumptions(analysis.instance())
        .settings(
            command,
            List.of(
                Map.entry(
                    "Algorithm",
                    analysis.algorithm()
                        + ", seed "
                        + analysis.options().seed()
                        + analysis
                            .options()
                            .timeLimit()
                            .map(
                                limit ->
                                    ", " + Text.number(limit.toMillis() / 1e3) + " s per change")
                            .orElse(""))));
    page.write(directory.resolve(Page.FILE_NAME));
    return directory.resolve(Page.FILE_NAME);
  }

  public static void writeCsv(Path directory, List<Analysis> analyses) {
    List<List<?>> rows = new ArrayList<>();
    Map<String, Function<Plan, Object>> measures = new LinkedHashMap<>();
    MeasureWords.of(analyses.get(0).instance()).forEach(words -> measures.putAll(words.columns()));
    rows.add(
        Stream.concat(
                Stream.of(
                    "parameter",
                    "change",
                    "totalCost",
                    "locationCost",
                    "replenishmentCost",
                    "cycleTime",
                    "openSites",
                    "sites",
                    "orderMultiples",
                    "status",
                    "instance"),
                measures.keySet().stream())
            .toList());
    for (Analysis analysis : analyses) {
      for (Analysis.Step step : analysis.steps()) {
        List<Object> row = new ArrayList<>(List.of(analysis.parameter(), step.change()));
        row.addAll(
            step.result()
                .map(Result::plan)
                .<List<?>>map(
                    plan ->
                        List.of(
                            plan.totalCost(),
                            plan.costs().location(),
                            plan.costs().replenishment(),
                            Units.hasOrders(plan) ? plan.cycleTime() : "",
                            plan.centers().size(),
                            each(plan, center -> center.site().id(), "; "),
                            Units.hasOrders(plan) ? each(plan, Center::orderMultiple, "; ") : ""))
                .orElse(Collections.nCopies(7, "")));
        row.addAll(List.of(step.status(), analysis.instance().name()));
        measures
            .values()
            .forEach(figure -> row.add(step.result().map(Result::plan).map(figure).orElse("")));
        rows.add(row);
      }
    }
    CsvOutput.write(directory.resolve("sensitivity.csv"), rows);
  }

  private static String each(Plan plan, Function<Center, ?> part, String separator) {
    return plan.centers().stream().map(part).map(Object::toString).collect(joining(separator));
  }

  public void addTo(Page page) {
    if (!analysis.unsolved().isEmpty()) {
      page.warning(
          "The analysis was stopped. Not solved: "
              + Text.list(analysis.unsolved().stream().map(Variation::signed).toList())
              + ".");
    }
    page.table("", table())
        .charts(
            List.of(
                chart(
                    units().isCost() ? "Cost" : "Total",
                    units().heading(),
                    List.of(
                        series("Total", Plan::totalCost),
                        series("Location", plan -> plan.costs().location()),
                        series("Replenishment", plan -> plan.costs().replenishment()))),
                chart(
                    "Centers",
                    "Count",
                    List.of(
                        series("Open", plan -> plan.centers().size()),
                        series(
                            "In every order",
                            plan ->
                                (double)
                                    plan.centers().stream()
                                        .filter(
                                            center ->
                                                !center.isIdle() && center.orderMultiple() == 1)
                                        .count())))));
    analysis
        .steps()
        .forEach(
            step ->
                step.failure()
                    .ifPresent(
                        failure ->
                            page.warning(
                                "At "
                                    + Variation.signed(step.change())
                                    + ": "
                                    + failure.getMessage())));
  }

  private Chart chart(String title, String yLabel, List<Chart.Series> series) {
    return new Chart(
        "lines",
        title,
        "Change in " + analysis.parameter() + ", %",
        Chart.Axis.LINEAR,
        yLabel,
        0,
        series);
  }

  private Chart.Series series(String name, ToDoubleFunction<Plan> figure) {
    return new Chart.Series(
        name,
        analysis.steps().stream()
            .sorted(Comparator.comparingDouble(Analysis.Step::change))
            .flatMap(
                step ->
                    step
                        .result()
                        .map(result -> List.of(step.change(), figure.applyAsDouble(result.plan())))
                        .stream())
            .toList());
  }

  private TextTable table() {
    List<MeasureWords> measures = MeasureWords.of(analysis.instance());
    TextTable table =
        new TextTable(
            3,
            Stream.concat(
                    Stream.of(
                        "Change",
                        "Status",
                        "Sites (order multiple)",
                        "Centers",
                        "Cycle time",
                        "Location",
                        "Replenishment",
                        units().isCost() ? "Total" : units().totalHeading()),
                    measures.stream().map(MeasureWords::heading))
                .toList());
    for (Analysis.Step step : analysis.steps()) {
      List<String> row = new ArrayList<>(List.of(label(step), step.status()));
      row.addAll(
          step.result()
              .map(Result::plan)
              .map(
                  plan ->
                      List.of(
                          each(
                              plan,
                              center ->
                                  center.site().id()
                                      + (center.isIdle()
                                          ? " (idle)"
                                          : Units.hasOrders(plan)
                                              ? " (" + center.orderMultiple() + ")"
                                              : ""),
                              " "),
                          Integer.toString(plan.centers().size()),
                          Units.hasOrders(plan) ? units().duration(plan.cycleTime()) : "-",
                          Text.money(plan.costs().location()),
                          Text.money(plan.costs().replenishment()),
                          Text.money(plan.totalCost())))
              .orElse(Collections.nCopies(6, "-")));
      measures.forEach(
          words -> row.add(step.result().map(Result::plan).map(words::valueIn).orElse("-")));
      table.add(row);
    }
    return table;
  }

  private Units units() {
    Units units = Units.of(analysis.instance());
    // A changed rate is a price.
    return analysis.parameter().equals("transport-cost")
            && units.total() == Units.Total.DEMAND_DISTANCE
        ? new Units(units.time(), units.distance(), units.currency(), Units.Total.COST)
        : units;
  }

  /** A percentage of a percentage is hard to read, so a changed service level is spelled out. */
  private String label(Analysis.Step step) {
    OptionalDouble level =
        step.result()
            .map(result -> result.plan().instance().serviceLevel())
            .orElse(OptionalDouble.empty());
    return Variation.signed(step.change())
        + (analysis.parameter().equals("service-level") && level.isPresent()
            ? " (" + PlanSummary.serviceLevel(level.getAsDouble()) + ")"
            : "");
  }

  public String title() {
    return Text.printable(analysis.instance().name())
        + ": "
        + analysis.parameter()
        + ", solved by "
        + analysis.algorithm();
  }

  /** The table, as text. */
  @Override
  public String toString() {
    return title() + "\n" + table();
  }
}

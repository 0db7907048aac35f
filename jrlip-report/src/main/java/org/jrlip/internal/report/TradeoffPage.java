package org.jrlip.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jrlip.internal.analysis.CenterCount;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.model.CostPart;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Result;

/** Cost and distance against the number of centers. */
public record TradeoffPage(Instance instance, List<CenterCount> counts) {

  private List<Result> results() {
    return counts.stream().flatMap(count -> count.result().stream()).toList();
  }

  public Optional<Result> cheapest() {
    return results().stream().min(Comparator.comparingDouble(result -> result.plan().totalCost()));
  }

  public List<CostPart> parts() {
    return results().stream()
        .limit(1)
        .flatMap(result -> result.plan().costs().parts().stream())
        .toList();
  }

  public TextTable table() {
    Units units = Units.of(instance);
    String unit = units.distanceOr("dist.");
    List<MeasureWords> measures = MeasureWords.of(instance);
    TextTable table =
        new TextTable(
            2,
            Stream.concat(
                    Stream.of(
                        "Centers",
                        "Status",
                        units.heading(),
                        "Above the cheapest",
                        "Lower bound",
                        "Mean " + unit,
                        "Max " + unit),
                    measures.stream().map(MeasureWords::heading))
                .toList());
    double least = cheapest().map(result -> result.plan().totalCost()).orElse(0.0);
    for (CenterCount count : counts) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(count.centers()),
                  PlanSummary.status(count.result(), count.failure())));
      row.addAll(
          count
              .result()
              .map(
                  result ->
                      List.of(
                          Text.money(result.plan().totalCost()),
                          Text.money(result.plan().totalCost() - least),
                          result.lowerBound().isPresent()
                              ? Text.money(result.lowerBound().getAsDouble())
                              : "-",
                          Text.number(Coverage.mean(result.plan())),
                          Text.number(Coverage.greatest(result.plan()))))
              .orElse(Collections.nCopies(5, "-")));
      measures.forEach(
          words -> row.add(count.result().map(Result::plan).map(words::valueIn).orElse("-")));
      table.add(row);
    }
    return table;
  }

  /** Why each count without a plan has none. */
  public List<String> failures() {
    return counts.stream()
        .filter(count -> count.result().isEmpty())
        .map(count -> "With " + Text.count(count.centers(), "center") + ": " + count.reason())
        .toList();
  }

  public void addTo(Page page) {
    cheapest()
        .ifPresent(
            best ->
                page.note(
                        "The cheapest of these has "
                            + Text.count(best.plan().centers().size(), "center")
                            + ".")
                    .charts(
                        Units.of(instance).isCost()
                            ? List.of(total(), distances(), costs())
                            : List.of(total(), distances())));
    page.table("tradeoff", table());
    failures().forEach(page::warning);
    cheapest()
        .ifPresent(
            best ->
                page.heading("The plans")
                    .network(
                        instance,
                        results().stream()
                            .map(
                                result ->
                                    NetworkData.Assignment.of(
                                        Text.count(result.plan().centers().size(), "center"),
                                        result.plan()))
                            .toList(),
                        results().indexOf(best)));
  }

  private Chart total() {
    List<List<Double>> bounds =
        results().stream()
            .flatMap(
                result ->
                    result.lowerBound().stream()
                        .mapToObj(bound -> List.of((double) result.plan().centers().size(), bound)))
            .toList();
    return new Chart(
        "curve",
        "Total " + Units.of(instance).objective(),
        "Centers",
        Chart.Axis.COUNTS,
        Units.of(instance).heading(),
        0,
        List.of(series("Best plan", Plan::totalCost), new Chart.Series("Lower bound", bounds)));
  }

  private Chart costs() {
    return new Chart(
        "stacks",
        "Cost by part",
        "Centers",
        Chart.Axis.COUNTS,
        Units.of(instance).heading(),
        0,
        parts().stream()
            .filter(
                part -> results().stream().anyMatch(result -> part.of(result.plan().costs()) > 0))
            .map(part -> series(part.label(), plan -> part.of(plan.costs())))
            .toList());
  }

  private Chart distances() {
    return new Chart(
        "lines",
        "Distance from a customer to its center",
        "Centers",
        Chart.Axis.COUNTS,
        Units.of(instance).distanceOr("Distance"),
        0,
        List.of(
            series("Mean", Coverage::mean),
            series("Mean by demand", Coverage::weightedMean),
            series("Greatest", Coverage::greatest)));
  }

  private Chart.Series series(String name, ToDoubleFunction<Plan> figure) {
    return new Chart.Series(
        name,
        results().stream()
            .map(Result::plan)
            .map(plan -> List.of((double) plan.centers().size(), figure.applyAsDouble(plan)))
            .toList());
  }
}

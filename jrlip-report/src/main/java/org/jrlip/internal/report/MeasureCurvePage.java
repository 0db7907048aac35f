package org.jrlip.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.summary.MeasureWords;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.optimizer.Result;

/** Cost against a measure. */
public record MeasureCurvePage(MeasureCurve curve) {
  private MeasureWords words() {
    return new MeasureWords(curve.measure(), Units.of(curve.instance()));
  }

  public String title() {
    String objective = Units.of(curve.instance()).objective();
    String meaning = words().meaning();
    return Character.toUpperCase(objective.charAt(0))
        + objective.substring(1)
        + " against "
        + Character.toLowerCase(meaning.charAt(0))
        + meaning.substring(1);
  }

  public TextTable table() {
    MeasureWords words = words();
    List<MeasureWords> others =
        MeasureWords.of(curve.instance()).stream()
            .filter(other -> !other.measure().id().equals(curve.id()))
            .toList();
    TextTable table =
        new TextTable(
            2,
            Stream.concat(
                    Stream.of(
                        "Limit",
                        "Status",
                        words.meaning(),
                        words.units().heading(),
                        "Above the cheapest",
                        "Gap",
                        "Centers"),
                    others.stream().map(MeasureWords::heading))
                .toList());
    double least =
        curve.points().stream().mapToDouble(point -> point.result().totalCost()).min().orElse(0);
    for (MeasureCurve.Point point : curve.points()) {
      Result result = point.result();
      table.add(
          Stream.concat(
                  Stream.of(
                      words.text(point.limit()),
                      PlanSummary.status(Optional.of(result), Optional.empty()),
                      words.text(point.value()),
                      Text.money(result.totalCost()),
                      Text.money(result.totalCost() - least),
                      result.gap().isPresent() ? Text.percent(result.gap().getAsDouble(), 4) : "-",
                      Text.number(result.plan().centers().size())),
                  others.stream().map(other -> other.valueIn(result.plan())))
              .toList());
    }
    return table;
  }

  /** What the table does not show of its ends. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    curve
        .least()
        .ifPresent(
            least ->
                notes.add(
                    curve.whole() && curve.points().size() == 1
                        ? "The cheapest plan also has the least value"
                            + (least.isOptimal() ? "" : " that was found")
                            + ", so there is nothing to trade."
                        : least.isOptimal()
                            ? "No plan has less than " + words().valueIn(least.plan()) + "."
                            : "The least value found is "
                                + words().valueIn(least.plan())
                                + least.lowerBound().stream()
                                    .mapToObj(
                                        bound ->
                                            ", and no plan has less than " + words().text(bound))
                                    .collect(joining())
                                + "."));
    if (curve.measure().price() > 0) {
      notes.add("The totals include this measure's price.");
    }
    return notes;
  }

  public void addTo(Page page) {
    if (!curve.whole()) {
      page.warning("The search was stopped. These are the finished points.");
    }
    MeasureWords words = words();
    List<List<Double>> plans = new ArrayList<>();
    List<List<Double>> bounds = new ArrayList<>();
    for (MeasureCurve.Point point : curve.points()) {
      plans.add(0, List.of(words.onAxis(point.value()), point.result().totalCost()));
      point
          .result()
          .lowerBound()
          .ifPresent(bound -> bounds.add(0, List.of(words.onAxis(point.value()), bound)));
    }
    plans.sort(Comparator.comparing(point -> point.get(0)));
    bounds.sort(Comparator.comparing(point -> point.get(0)));
    page.charts(
        List.of(
            new Chart(
                "curve",
                title(),
                words.axisLabel(),
                Chart.Axis.LINEAR,
                words.units().heading(),
                0,
                List.of(
                    new Chart.Series("Best plan", plans),
                    new Chart.Series("Lower bound", bounds)))));
    page.table("tradeoff", table());
    notes().forEach(page::note);
    if (curve.points().isEmpty()) {
      return;
    }
    page.heading("The plans")
        .network(
            curve.instance(),
            curve.points().stream()
                .map(
                    point ->
                        NetworkData.Assignment.of(
                            "At most " + words.text(point.limit()), point.result().plan()))
                .toList(),
            0);
  }
}

package org.jrlip.internal.report;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.CostPart;
import org.jrlip.model.Plan;

/**
 * A bar chart that needs no script.
 *
 * @param legend the name of each plan, where there are several
 */
record Bars(String title, List<Key> legend, List<Row> rows) {
  private static final int BANDS = 8;

  record Key(String name, int series) {}

  record Row(String label, List<Bar> bars) {}

  /** Its length is in percent of the longest that there could be. */
  record Bar(String text, String length, int series) {}

  Bars worded(UnaryOperator<String> wording) {
    return new Bars(
        title,
        legend,
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.label(),
                        row.bars().stream()
                            .map(
                                bar ->
                                    new Bar(wording.apply(bar.text()), bar.length(), bar.series()))
                            .toList()))
            .toList());
  }

  private static Bars of(String title, List<String> names, List<Row> rows) {
    return new Bars(
        title,
        IntStream.range(0, names.size())
            .mapToObj(i -> new Key(names.get(i), names.size() - 1 - i))
            .toList(),
        rows);
  }

  private static Row row(
      String label,
      List<Plan> plans,
      ToDoubleFunction<Plan> value,
      double longest,
      DoubleFunction<String> text) {
    return new Row(
        label,
        IntStream.range(0, plans.size())
            .mapToObj(
                i -> {
                  double amount = value.applyAsDouble(plans.get(i));
                  return new Bar(
                      text.apply(amount),
                      Text.percent(longest == 0 ? 0 : amount / longest, 2),
                      plans.size() - 1 - i);
                })
            .toList());
  }

  /** The plans' costs by part, unless their total is no cost, and their coverage. */
  static List<Bars> ofPlans(List<String> names, List<Plan> plans) {
    return plans.stream().anyMatch(plan -> Units.of(plan.instance()).isCost())
        ? List.of(ofCosts(names, plans), ofCoverage(names, plans))
        : List.of(ofCoverage(names, plans));
  }

  private static Bars ofCosts(List<String> names, List<Plan> plans) {
    List<CostPart> parts =
        plans.stream()
            .flatMap(
                plan -> plan.costs().parts().stream().filter(part -> part.of(plan.costs()) > 0))
            .distinct()
            .toList();
    double longest =
        plans.stream()
            .flatMapToDouble(plan -> parts.stream().mapToDouble(part -> part.of(plan.costs())))
            .max()
            .orElse(0);
    return of(
        Units.of(plans.get(0).instance()).heading() + ", by part",
        names,
        parts.stream()
            .map(
                part ->
                    row(part.label(), plans, plan -> part.of(plan.costs()), longest, Text::money))
            .toList());
  }

  private static Bars ofCoverage(List<String> names, List<Plan> plans) {
    double farthest = plans.stream().mapToDouble(Coverage::greatest).max().orElseThrow();
    double step = roundStep(farthest / BANDS);
    Units units = Units.of(plans.get(0).instance());
    return of(
        "Share of demand within each distance",
        names,
        IntStream.rangeClosed(1, Math.max(1, (int) Math.ceil(farthest / step)))
            .mapToObj(
                band ->
                    row(
                        units.length(band * step),
                        plans,
                        plan -> Coverage.shareWithin(plan, band * step),
                        1,
                        share -> Text.percent(share, 1)))
            .toList());
  }

  /** The least of 1, 2, 2.5 or 5 times a power of ten that is at least this. */
  private static double roundStep(double least) {
    double power = least > 0 ? Math.pow(10, Math.floor(Math.log10(least))) : 1;
    return DoubleStream.of(1, 2, 2.5, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }
}

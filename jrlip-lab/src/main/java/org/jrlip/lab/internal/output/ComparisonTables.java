package org.jrlip.lab.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Run;
import org.jrlip.lab.internal.running.Study;
import org.jrlip.lab.internal.statistics.Sample;

/** A comparison's tables, which the console, the report and the LaTeX files share. */
public final class ComparisonTables {
  private final Results result;
  private final List<RankTests> tests;

  /** Present in a study with a second objective. */
  final Optional<Fronts> fronts;

  ComparisonTables(Results result) {
    this.result = result;
    fronts = result.study().options().against().map(measure -> new Fronts(result, measure));
    tests =
        fronts
            .map(Fronts::figures)
            .orElse(
                List.of(
                    new RankTests.Figure("cost", "the cheaper", (reference, run) -> run.cost())))
            .stream()
            .map(figure -> new RankTests(result, figure))
            .toList();
  }

  /** One for each figure that the runs are ranked by. */
  List<RankTests> tests() {
    return tests;
  }

  /** What the runs on an instance are measured against. */
  String describe(Reference reference) {
    return fronts.map(each -> each.describe(reference)).orElseGet(reference::describe);
  }

  public String protocol() {
    Study study = result.study();
    return Text.count(study.runs(), "run")
        + (study.runs() == 1
            ? " each, seed " + study.firstSeed()
            : " each, seeds " + study.firstSeed() + " to " + (study.firstSeed() + study.runs() - 1))
        + ". Budget: "
        + study.budget().describe()
        + ".";
  }

  TextTable summary(Reference reference) {
    return fronts.map(each -> each.summary(reference)).orElseGet(() -> costs(reference));
  }

  private TextTable costs(Reference reference) {
    TextTable table =
        new TextTable(
            1,
            "Algorithm",
            "Runs",
            "Best",
            "Mean",
            "Std dev",
            "Mean gap",
            "At optimum",
            "Time, s",
            "To best, s",
            "Evaluations");
    for (String algorithm : result.algorithms()) {
      double[] costs = result.values(reference, algorithm, Run::cost);
      List<String> row =
          new ArrayList<>(List.of(algorithm, result.successes(reference, algorithm)));
      if (costs.length == 0) {
        row.addAll(Collections.nCopies(table.header().size() - row.size(), "-"));
      } else {
        row.addAll(
            List.of(
                Text.money(DoubleStream.of(costs).min().orElseThrow()),
                Text.money(Sample.mean(costs)),
                Text.money(Sample.spread(costs)),
                meanGap(reference, algorithm),
                shareAtOptimum(reference, algorithm),
                seconds(result.values(reference, algorithm, Run::seconds)),
                seconds(result.values(reference, algorithm, Run::secondsToBest)),
                Text.number(
                    Math.rint(
                        Sample.mean(
                            result.values(
                                reference, algorithm, run -> (double) run.evaluations()))))));
      }
      table.add(row);
    }
    return table;
  }

  public String meanGap(Reference reference, String algorithm) {
    return Text.percent(
        Sample.mean(result.values(reference, algorithm, run -> reference.gap(run.cost()))), 3);
  }

  private String shareAtOptimum(Reference reference, String algorithm) {
    long hits = result.runsAtOptimum(reference, algorithm);
    return reference.proven() ? Text.percent((double) hits / result.study().runs(), 0) : "unknown";
  }

  private static String seconds(double[] values) {
    return String.format(Locale.ROOT, "%.3f", Sample.mean(values));
  }

  /** The Friedman ranks, given at least two instances and two algorithms. */
  Optional<TextTable> ranks(RankTests test) {
    List<Double> ranks = test.meanRanks();
    List<String> header = List.of("Algorithm", "Mean rank", "Mean gap", "At optimum");
    // The last two are of one objective.
    int columns = fronts.isPresent() ? 2 : header.size();
    TextTable table = new TextTable(1, header.subList(0, columns));
    IntStream.range(0, ranks.size())
        .boxed()
        .sorted(Comparator.comparing(ranks::get))
        .forEachOrdered(
            i ->
                table.add(
                    List.of(
                            result.algorithms().get(i),
                            String.format(Locale.ROOT, "%.2f", ranks.get(i)),
                            meanGapOverAll(result.algorithms().get(i)),
                            atOptimumOverAll(result.algorithms().get(i)))
                        .subList(0, columns)));
    return Optional.of(table).filter(any -> !ranks.isEmpty());
  }

  /** A mean that leaves out failed runs would flatter, so there is then none. */
  private String meanGapOverAll(String algorithm) {
    double[] gaps =
        result.references().stream()
            .flatMapToDouble(
                reference ->
                    DoubleStream.of(
                        result.values(reference, algorithm, run -> reference.gap(run.cost()))))
            .toArray();
    return gaps.length < result.references().size() * result.study().runs()
        ? "-"
        : Text.percent(Sample.mean(gaps), 3);
  }

  private String atOptimumOverAll(String algorithm) {
    List<Reference> proven = result.references().stream().filter(Reference::proven).toList();
    return proven.isEmpty()
        ? "unknown"
        : proven.stream().mapToLong(reference -> result.runsAtOptimum(reference, algorithm)).sum()
            + " of "
            + proven.size() * result.study().runs();
  }
}

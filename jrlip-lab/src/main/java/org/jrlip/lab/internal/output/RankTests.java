package org.jrlip.lab.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jrlip.internal.report.Chart;
import org.jrlip.internal.support.Text;
import org.jrlip.internal.support.TextTable;
import org.jrlip.lab.internal.running.Reference;
import org.jrlip.lab.internal.running.Results;
import org.jrlip.lab.internal.running.Run;
import org.jrlip.lab.internal.statistics.Friedman;
import org.jrlip.lab.internal.statistics.Holm;
import org.jrlip.lab.internal.statistics.MannWhitney;
import org.jrlip.lab.internal.statistics.Nemenyi;
import org.jrlip.lab.internal.statistics.PValue;
import org.jspecify.annotations.Nullable;

/** The tests of the algorithms' ranks in one figure of their runs. */
final class RankTests {
  private static final String SAMPLED = "from " + Text.count(PValue.SAMPLES, "random permutation");
  private static final double SIGNIFICANCE = 0.05;

  private final Results result;
  private final Figure figure;

  /** The exact tests take a while, and each is shown three times. */
  private final Map<Reference, Optional<TextTable>> pairs = new ConcurrentHashMap<>();

  private @Nullable Friedman friedman;

  /**
   * What runs are ranked by.
   *
   * @param better as in "the cheaper"
   * @param loss 0 or more, and the lower the better
   */
  record Figure(String name, String better, ToDoubleBiFunction<Reference, Run> loss) {}

  RankTests(Results result, Figure figure) {
    this.result = result;
    this.figure = figure;
  }

  /** A failed run counts as worse than any plan, so that failing cannot improve a rank. */
  private double[] losses(Reference reference, String algorithm) {
    return result.runsOf(reference, algorithm).stream()
        .mapToDouble(
            run ->
                run.succeeded()
                    ? figure.loss().applyAsDouble(reference, run)
                    : Double.POSITIVE_INFINITY)
        .toArray();
  }

  /** The fewest runs at which any pair could pass the first step of Holm's correction. */
  private int runsNeeded() {
    int algorithms = result.algorithms().size();
    double pairCount = algorithms * (algorithms - 1) / 2.0;
    return IntStream.iterate(2, runs -> runs + 1)
        .filter(runs -> pairCount * MannWhitney.leastP(runs) < SIGNIFICANCE)
        .findFirst()
        .orElseThrow();
  }

  private boolean hasTooFewRuns() {
    return result.study().runs() < runsNeeded();
  }

  String pairsNote() {
    return (MannWhitney.isExact(2 * result.study().runs())
            ? "Exact Mann-Whitney tests"
            : "Mann-Whitney tests " + SAMPLED + ",")
        + " with Holm's correction. A is the chance that the first one's run is "
        + figure.better()
        + "."
        + (hasTooFewRuns()
            ? " There were too few runs to tell: with "
                + result.study().runs()
                + ", no difference can reach 5%, however large. Make at least "
                + runsNeeded()
                + "."
            : "");
  }

  /** Every pair of algorithms on one instance, which is also the family of Holm's correction. */
  Optional<TextTable> pairs(Reference reference) {
    return pairs.computeIfAbsent(reference, this::testPairs);
  }

  private Optional<TextTable> testPairs(Reference reference) {
    List<String> algorithms = result.algorithms();
    List<List<String>> names =
        IntStream.range(0, algorithms.size())
            .boxed()
            .flatMap(
                i ->
                    algorithms.stream()
                        .skip(i + 1L)
                        .map(second -> List.of(algorithms.get(i), second)))
            .toList();
    if (names.isEmpty() || result.study().runs() < 2) {
      return Optional.empty();
    }
    List<MannWhitney> tests =
        names.stream()
            .map(
                pair ->
                    MannWhitney.test(
                        losses(reference, pair.get(0)), losses(reference, pair.get(1))))
            .toList();
    double[] adjusted = Holm.adjust(tests.stream().mapToDouble(test -> test.p().value()).toArray());
    TextTable table = new TextTable(3, "First", "Second", "Better at 5%", "p", "Holm p", "A");
    for (int i = 0; i < tests.size(); i++) {
      MannWhitney test = tests.get(i);
      table.add(
          names.get(i).get(0),
          names.get(i).get(1),
          adjusted[i] < SIGNIFICANCE
              ? names.get(i).get(test.effect() > 0.5 ? 0 : 1)
              : hasTooFewRuns() ? "too few runs to tell" : "neither",
          probability(test.p().value()),
          probability(adjusted[i]),
          String.format(Locale.ROOT, "%.2f", test.effect()));
    }
    return Optional.of(table);
  }

  private static String probability(double p) {
    return String.format(Locale.ROOT, p < 1e-3 ? "%.1e" : "%.3f", p);
  }

  private synchronized Friedman friedmanTest() {
    if (friedman == null) {
      friedman =
          Friedman.test(
              result.references().stream()
                  .map(
                      reference ->
                          result.algorithms().stream()
                              .mapToDouble(
                                  algorithm ->
                                      DoubleStream.of(losses(reference, algorithm))
                                          .average()
                                          .orElseThrow())
                              .toArray())
                  .toList());
    }
    return friedman;
  }

  /** By algorithm; empty with fewer than two instances or two algorithms. */
  List<Double> meanRanks() {
    return result.references().size() < 2 || result.algorithms().size() < 2
        ? List.of()
        : friedmanTest().meanRanks();
  }

  /** The critical-difference diagram. There must be {@link #meanRanks}. */
  Chart criticalDifferences() {
    List<Double> ranks = friedmanTest().meanRanks();
    double difference = Nemenyi.criticalDifference(ranks.size(), result.references().size());
    List<Chart.Series> series =
        new ArrayList<>(List.of(new Chart.Series("", Nemenyi.groups(ranks, difference))));
    IntStream.range(0, ranks.size())
        .forEachOrdered(
            i ->
                series.add(
                    new Chart.Series(result.algorithms().get(i), List.of(List.of(ranks.get(i))))));
    return new Chart(
        "ranks",
        String.format(
            Locale.ROOT,
            "Critical difference: a bar joins ranks less than %.2f apart (Nemenyi, 5%%)",
            difference),
        "Mean rank; 1 is the best",
        Chart.Axis.COUNTS,
        "",
        0,
        series);
  }

  String friedman() {
    Friedman test = friedmanTest();
    return "Friedman ranks by mean "
        + figure.name()
        + " over "
        + Text.count(result.references().size(), "instance")
        + ": chi-squared "
        + Text.number(test.statistic())
        + (test.p().exact() ? ", exact p = " : ", p = ")
        + probability(test.p().value())
        + (test.p().exact() ? "" : ", " + SAMPLED)
        + ".";
  }
}

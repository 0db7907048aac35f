package org.jrlip.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;

/** The manual's table of the hard cases, with a row for each family. */
final class HardFamilies {
  private HardFamilies() {}

  static void print(List<HardComparison.Row> rows) {
    System.out.println(
        "\n"
            + "| Family | `exact` proves | Slowest proof | Widest gap | A MIP proves | A MIP is"
            + " sooner | `hsde-ls` | `timefold` |\n"
            + "|---|--:|--:|--:|--:|--:|--:|--:|");
    rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> familyOf(row.hard().name()), LinkedHashMap::new, Collectors.toList()))
        .forEach((family, own) -> System.out.println(line(family, own)));
  }

  private static String familyOf(String name) {
    return name.matches("[a-z]+\\d+-p\\d+")
        ? "p-median"
        : name.replace("pooling", "risk")
            .replace("small-capacitated", "cap")
            .replaceFirst("-.*", "");
  }

  private static String line(String family, List<HardComparison.Row> rows) {
    List<Contestant.Score> exact = rows.stream().map(HardComparison.Row::exact).toList();
    List<String> cells =
        new ArrayList<>(
            List.of(
                family,
                exact.stream().filter(Contestant.Score::proven).count() + " of " + rows.size(),
                greatest(
                    exact.stream()
                        .filter(Contestant.Score::proven)
                        .mapToDouble(Contestant.Score::seconds),
                    seconds -> String.format(Locale.ROOT, "%.1f s", seconds)),
                greatest(exact.stream().mapToDouble(Contestant.Score::gap), HardFamilies::percent),
                withAMip(rows, (mip, ours) -> mip.proven()),
                withAMip(
                    rows,
                    (mip, ours) ->
                        mip.proven() && (!ours.proven() || mip.seconds() < ours.seconds()))));
    for (String name : HardComparison.HEURISTICS) {
      cells.add(
          greatest(
              rows.stream()
                  .flatMapToDouble(
                      row ->
                          Stream.ofNullable(row.heuristics().get(name))
                              .mapToDouble(score -> score.cost() / row.exact().cost() - 1)),
              HardFamilies::percent));
    }
    return "| " + String.join(" | ", cells) + " |";
  }

  /** In how many cases some MIP solver passes a test against exact; empty if none ran. */
  private static String withAMip(
      List<HardComparison.Row> rows, BiPredicate<Contestant.Score, Contestant.Score> test) {
    return rows.stream().allMatch(row -> row.mips().isEmpty())
        ? ""
        : Long.toString(
            rows.stream()
                .filter(row -> row.mips().stream().anyMatch(mip -> test.test(mip, row.exact())))
                .count());
  }

  private static String greatest(DoubleStream values, DoubleFunction<String> text) {
    return values.max().stream().mapToObj(text).collect(joining());
  }

  private static String percent(double share) {
    return Math.abs(share) < 5e-6 ? "0" : Text.percent(share, 3);
  }
}

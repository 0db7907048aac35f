package org.jrlip.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jrlip.internal.support.Text;

/** The exact solver against the MIP solvers and our heuristics, on each {@link HardCase}. */
final class HardComparison {
  /** Nobody gets less time than this, however soon exact ends. */
  private static final double LEAST_SECONDS = 1;

  private static final double HEURISTIC_SECONDS = 5;

  /** To save time, a heuristic's five seconds end once it is this close to exact's plan. */
  private static final double CLOSE_ENOUGH = 1.001;

  static final List<String> HEURISTICS = List.of("hsde-ls", "timefold");

  private HardComparison() {}

  /** One case's scores. The heuristics' are those after five seconds, if they ran. */
  record Row(
      HardCase hard,
      Contestant.Score exact,
      List<Contestant.Score> mips,
      Map<String, Contestant.Score> heuristics) {}

  static void run() {
    System.out.println(
        "Case | exact: cost, above the optimum, proof | each other: its plan above exact's, and its"
            + " proof");
    List<Row> rows = new ArrayList<>();
    for (HardCase hard : HardCase.all()) {
      Row row =
          new Row(
              hard,
              Contestant.run(hard, "exact", hard.seconds(), 0),
              new ArrayList<>(),
              new HashMap<>());
      System.out.println(
          describe(hard, row.exact()) + (hard.fitsAMip() ? mips(row) : "") + heuristics(row));
      rows.add(row);
    }
    HardFamilies.print(rows);
  }

  /** Each MIP solver gets as long as exact took. */
  private static String mips(Row row) {
    HardCase hard = row.hard();
    Contestant.Score exact = row.exact();
    double seconds = Math.max(LEAST_SECONDS, Math.min(hard.seconds(), exact.seconds()));
    // SCIP and HiGHS use one core each, and so run side by side.
    CompletableFuture<Contestant.Score> scip =
        CompletableFuture.supplyAsync(
            () -> Contestant.run(hard, "SCIP", seconds, exact.cycleTime()));
    StringBuilder line = new StringBuilder();
    for (String mip : List.of("HIGHS", "SCIP", "CBC", "SAT")) {
      Contestant.Score score =
          mip.equals("SCIP") ? scip.join() : Contestant.run(hard, mip, seconds, exact.cycleTime());
      row.mips().add(score);
      line.append(" | ")
          .append(mip)
          .append(' ')
          .append(
              Double.isFinite(score.cost())
                  ? above(score.cost(), exact.cost()) + ", " + proof(score)
                  : "no plan");
    }
    return line.toString();
  }

  /**
   * Where exact's plan may not be the optimum, the heuristics get its time. Under capacities they
   * also get five seconds.
   */
  private static String heuristics(Row row) {
    HardCase hard = row.hard();
    Contestant.Score exact = row.exact();
    boolean unbeatable = exact.proven() || exact.cost() <= hard.optimum();
    boolean capacitated = hard.seconds() <= 10;
    StringBuilder line = new StringBuilder();
    for (String name : HEURISTICS) {
      if (capacitated) {
        Contestant.Score score =
            Contestant.run(hard, name, HEURISTIC_SECONDS, exact.cost() * CLOSE_ENOUGH);
        row.heuristics().put(name, score);
        line.append(" | ")
            .append(name)
            .append(" in 5 s ")
            .append(above(score.cost(), exact.cost()));
      }
      if (!unbeatable) {
        line.append(" | ")
            .append(name)
            .append(' ')
            .append(above(Contestant.run(hard, name, hard.seconds(), 0).cost(), exact.cost()));
      }
    }
    return line.toString();
  }

  private static String describe(HardCase hard, Contestant.Score exact) {
    return hard.name()
        + " | "
        + Text.money(exact.cost())
        + ", "
        + (Double.isNaN(hard.optimum()) ? "unknown" : above(exact.cost(), hard.optimum()))
        + ", "
        + proof(exact);
  }

  static String above(double cost, double reference) {
    return Text.percent(cost / reference - 1, 3);
  }

  static String proof(Contestant.Score score) {
    return score.proven()
        ? "proven in " + Text.number(score.seconds()) + " s"
        : "gap " + Text.percent(score.gap(), 3);
  }
}

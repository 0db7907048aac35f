package org.jrlip.benchmarks;

import java.util.List;
import org.jrlip.internal.support.Text;
import org.jrlip.optimizer.SolveOptions;

/**
 * The exact solver against the MIP solvers and our heuristics, under limits on measures and with
 * sizes.
 */
final class LimitedCases {
  private static final double MIP_SECONDS = 30;

  private LimitedCases() {}

  static void run() {
    run(HardCase.measured());
  }

  static void runWithSizes() {
    run(HardCase.sized());
  }

  private static void run(List<HardCase> cases) {
    System.out.println(
        "Case | exact: cost and proof | each MIP: its proof, and how many times as long | each"
            + " heuristic: its plan above exact's");
    for (HardCase hard : cases) {
      Contestant.Score exact = Contestant.run(hard, "exact", hard.seconds(), 0);
      StringBuilder line =
          new StringBuilder(
              hard.name() + " | " + Text.money(exact.cost()) + ", " + HardComparison.proof(exact));
      for (String mip : hard.fitsAMip() ? Contestant.MIPS : List.<String>of()) {
        Contestant.Score score = Contestant.run(hard, mip, MIP_SECONDS, exact.cycleTime());
        line.append(" | ")
            .append(mip)
            .append(' ')
            .append(
                score.proven()
                    ? HardComparison.above(score.cost(), exact.cost())
                        + ", "
                        + HardComparison.proof(score)
                        + ", "
                        + Text.number(score.seconds() / exact.seconds())
                        + " times"
                    : "no proof");
      }
      for (String name : HardComparison.HEURISTICS) {
        double cost =
            Contestant.run(
                    hard, name, hard.seconds(), exact.cost() * (1 + SolveOptions.DEFAULT_GAP))
                .cost();
        line.append(" | ")
            .append(name)
            .append(' ')
            .append(HardComparison.above(cost, exact.cost()));
      }
      System.out.println(line);
    }
  }
}

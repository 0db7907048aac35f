package org.jrlip.benchmarks;

import java.util.List;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.SolveOptions;

/** The exact solver's plan and gap at several time limits, and what a second thread gains. */
final class LargeNetworks {
  private static final List<Double> EARLIER_LIMITS = List.of(2.0, 10.0);

  /** Every number of threads takes the same path through these, which last a few seconds. */
  private static final int EVALUATIONS = 5000;

  private static final String THREAD_CASES = "us-9|us-17|us-33|pr2392_150";

  private LargeNetworks() {}

  static void run() {
    System.out.println(
        "Case | at each limit: exact's plan above the best known, its proof, and each heuristic's"
            + " plan above exact's");
    HardCase.large().forEach(LargeNetworks::printLimits);
    HardCase.large().stream()
        .filter(hard -> hard.name().matches(THREAD_CASES))
        .forEach(LargeNetworks::printSpeedUp);
  }

  private static void printLimits(HardCase hard) {
    Contestant.Score last = Contestant.run(hard, "exact", hard.seconds(), 0);
    double known = Double.isNaN(hard.optimum()) ? last.cost() : hard.optimum();
    StringBuilder line = new StringBuilder(hard.name());
    for (double seconds : EARLIER_LIMITS) {
      Contestant.Score exact = Contestant.run(hard, "exact", seconds, 0);
      line.append(describe(seconds, exact, known));
      for (String name : HardComparison.HEURISTICS) {
        line.append(", ")
            .append(name)
            .append(' ')
            .append(
                HardComparison.above(Contestant.run(hard, name, seconds, 0).cost(), exact.cost()));
      }
    }
    System.out.println(line + describe(hard.seconds(), last, known));
  }

  private static String describe(double seconds, Contestant.Score score, double known) {
    return " | "
        + Text.number(seconds)
        + " s: "
        + HardComparison.above(score.cost(), known)
        + ", "
        + HardComparison.proof(score);
  }

  private static void printSpeedUp(HardCase hard) {
    Instance instance = hard.reader().get();
    secondsOn(2, instance); // For the compiler.
    double ratio = secondsOn(1, instance) / secondsOn(2, instance);
    System.out.println(
        hard.name() + " | two threads are " + Text.number(ratio) + " times as fast as one");
  }

  private static double secondsOn(int threads, Instance instance) {
    return new ExactOptimizer()
        .solve(
            instance, SolveOptions.builder().maxEvaluations(EVALUATIONS).threads(threads).build())
        .seconds();
  }
}

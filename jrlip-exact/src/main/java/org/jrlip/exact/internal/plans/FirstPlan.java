package org.jrlip.exact.internal.plans;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.Searches;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;

/** The plan that the tree starts with. */
public final class FirstPlan {
  private FirstPlan() {}

  /**
   * Runs local search from the incumbent, or without one from an assignment that may break rules.
   * The other threads meanwhile compute the lane costs.
   */
  public static Optional<Plan> search(
      Network network,
      Incumbent incumbent,
      int[] assignment,
      Workers workers,
      BooleanSupplier stop) {
    Plan plan = incumbent.plan();
    int[] start = plan == null ? assignment : plan.assignment();
    Layout layout = Searches.newLayout(network);
    layout.reset(plan == null ? network.longestCycle : plan.cycleTime());
    for (int site : start) {
      if (layout.canOpen(site)) {
        layout.open(site, 1);
      }
    }
    if (plan == null) {
      layout.settleFrom(start);
    } else if (layout.prepare(stop)) {
      layout.load(plan);
    } else {
      return Optional.empty();
    }

    workers.forEach(
        1 + network.sites,
        (worker, job) -> {
          if (job == 0) {
            Searches.newLocalSearch(network).improve(layout, stop);
          } else {
            computeRow(network, network.sites - job, stop);
          }
        });
    return layout.isFeasible() ? Optional.of(layout.toPlan()) : Optional.empty();
  }

  private static void computeRow(Network network, int site, BooleanSupplier stop) {
    if (!stop.getAsBoolean()) {
      network.row(site);
    }
  }
}

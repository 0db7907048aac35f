package org.jrlip.exact.internal.plans;

import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.MultiplierGuess;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Search;

/** The search's best plan as it changes. It passes each better one on to the caller. */
public final class BestPlan {
  private final Search search;
  private final Network network;
  private Incumbent incumbent;
  private MultiplierGuess guess;

  /** The assignment may break rules, and is only for the first {@link #guess}. */
  public BestPlan(Search search, Network network, int[] firstAssignment) {
    this.search = search;
    this.network = network;
    incumbent = Incumbent.none(network, search.options().gap());
    guess = new MultiplierGuess(network, firstAssignment);
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  /** From the best plan's assignment. */
  public MultiplierGuess guess() {
    return guess;
  }

  public void noteWholeCosts() {
    incumbent = incumbent.withWholeCosts();
  }

  public void accept(Incumbent found) {
    Plan plan = found.plan();
    if (plan != null) {
      accept(plan);
    }
  }

  public void accept(Layout layout) {
    if (layout.isFeasible() && layout.objective() < incumbent.cost()) {
      accept(layout.toPlan());
    }
  }

  public void accept(Plan plan) {
    if (plan.totalCost() < incumbent.cost()) {
      incumbent = incumbent.with(plan);
      guess = new MultiplierGuess(network, plan.assignment());
      search.offer(plan);
    }
  }
}

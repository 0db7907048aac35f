package org.jrlip.engine.limit;

import java.util.stream.IntStream;
import org.jrlip.engine.search.Assigner;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;

/**
 * Assigns as if there were no limits on measures, then moves customers until those are kept, and
 * spends what is left of them.
 */
public final class LimitAssigner implements Assigner {
  private final Layout layout;
  private final Network network;
  private final Assigner unlimited;
  private final LaneChoice choice;

  private final GivenCenters given;

  public LimitAssigner(Layout layout, Assigner unlimited) {
    this.layout = layout;
    this.unlimited = unlimited;
    network = layout.network;
    choice = new LaneChoice(network, network.maxCenters);
    given = new GivenCenters(layout);
  }

  @Override
  public void settle() {
    settleAfter(unlimited::settle);
  }

  @Override
  public void settleRoughly() {
    settleAfter(unlimited::settleRoughly);
  }

  /** A start that suits the other rules is kept, since it may be the one that suits the limits. */
  @Override
  public void resume() {
    if (!isCompleteAndFits()) {
      settleAfter(unlimited::resume);
      return;
    }
    given.note();
    layout.evaluate();
    keepLimits();
  }

  private boolean isCompleteAndFits() {
    layout.assignment.recount(layout.centers(), null);
    return IntStream.range(0, network.customers)
            .allMatch(
                j ->
                    layout.siteOf(j) != Layout.NONE
                        && network.row(layout.siteOf(j)).get(j) < Double.POSITIVE_INFINITY)
        && IntStream.range(0, layout.centers())
            .allMatch(
                slot ->
                    network.rules.excessAt(layout.siteAt(slot), layout.assignment.load(slot)) == 0);
  }

  private void settleAfter(Runnable assign) {
    given.note();
    assign.run();
    if (!layout.isFeasible() && network.limits.anyOnLanes()) {
      keepLimits();
    }
  }

  private void keepLimits() {
    if (!layout.isFeasible()) {
      given.reopen();
    }
    long rounds = Assigner.affordableRounds(layout);
    for (int round = 0; round < rounds; round++) {
      choice.read(layout);
      if (!layout.isFeasible()) {
        choice.repair();
      }
      if (!choice.spendSlack() && round > 0 && layout.isFeasible()) {
        return;
      }
      double before = layout.objective();
      choice.writeTo(layout);
      layout.evaluate();
      if (layout.objective() >= before) {
        return;
      }
    }
  }
}

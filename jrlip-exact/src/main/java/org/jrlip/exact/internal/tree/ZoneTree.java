package org.jrlip.exact.internal.tree;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.MultiplierGuess;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.plans.Incumbent;
import org.jrlip.exact.internal.pricing.RegionTree;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;

/** Branch and bound on one zone of a large network, a little at a time. Not thread-safe. */
public final class ZoneTree {
  private static final double TOLERANCE = 1e-7; // The gap at which a node is pruned.

  private final Workers alone = new Workers(1);

  private final MultiplierGuess guess;
  private final PseudoCosts pseudoCosts;
  private final Forest forest;
  private final NodeSolver solver;
  private final BooleanSupplier stop;
  private Incumbent incumbent;
  private long work;
  private long evaluations;

  /**
   * @param outside a site that is open in any case
   * @param used the sites that relaxed solutions use
   */
  public ZoneTree(
      Network network,
      Corner corner,
      Plan plan,
      int outside,
      Multipliers start,
      IntPredicate used,
      BooleanSupplier stop) {
    this.stop = stop;
    incumbent = Incumbent.none(network, TOLERANCE).with(plan);
    guess = new MultiplierGuess(network, plan.assignment());
    pseudoCosts = new PseudoCosts(network);
    Node root = Node.root(network, corner).startingFrom(start);
    root.fixings().fixOpen(root.fixings().slotOf(outside));
    forest = new Forest(List.of(root));
    RegionTree regions = new RegionTree(network, used);
    solver =
        new NodeSolver(
            network,
            guess.scales(corner),
            pseudoCosts,
            () -> regions,
            /* large= */ true,
            /* heuristics= */ false,
            stop);
  }

  /** Takes nodes until it has done so much more work, or so many more evaluations. */
  public void advance(long moreWork, long moreEvaluations) {
    long lastWork = work + moreWork;
    long before = evaluations;
    while (work < lastWork
        && evaluations - before < moreEvaluations
        && !isFinished()
        && !stop.getAsBoolean()) {
      Node node = forest.openNodes().take();
      NodeOutcome outcome =
          solver.solve(
              new Task(
                  node, incumbent, guess, moreEvaluations - (evaluations - before), alone, false));
      incumbent = outcome.incumbent();
      forest.replace(node, outcome, false);
      outcome.gains().forEach(pseudoCosts::record);
      work += Math.max(1, outcome.work());

      evaluations += outcome.evaluations();
    }
  }

  /** Whether no more branching can raise the bound. */
  public boolean isFinished() {
    return forest.openNodes().size() == 0
        || forest.openNodes().leastBound() > forest.bound()
        || forest.bound() >= incumbent.cutoff();
  }

  public double bound() {
    return forest.bound();
  }

  public double planCost() {
    return incumbent.cost();
  }

  public long work() {
    return work;
  }

  public long evaluations() {
    return evaluations;
  }
}

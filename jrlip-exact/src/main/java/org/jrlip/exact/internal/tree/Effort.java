package org.jrlip.exact.internal.tree;

import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.plans.Incumbent;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.RegionTree;

/**
 * How long the ascent at a node goes on. It works in rounds, each of some steps and the evaluation
 * of their average.
 *
 * @param progress the share of the gap that a round must close for another to follow
 * @param scatterCredit the share of the steps' scatter that counts as progress still to come
 * @param stepFactor the largest that the ascent starts with
 * @param resumes whether a node that still makes progress after its last round goes back in the
 *     queue, and is not split
 */
record Effort(
    int steps,
    int rounds,
    double progress,
    double scatterCredit,
    double stepFactor,
    boolean resumes) {
  static final Effort AT_ROOT = new Effort(12, 12, 0.04, 0.8, 1.5, true);

  /** Among so many sites with capacities, a split shows its gain only after hundreds of steps. */
  private static final int MANY_SITES = 500;

  private static final Effort THOROUGH = new Effort(12, 12, 0.02, 0.8, 0.8, true);

  /** On a map a node is worth bounding well, since a good split closes much of the gap. */
  private static final Effort PATIENT = new Effort(10, 10, 0.2, 0.8, 0.6, false);

  private static final Effort QUICK = new Effort(10, 10, 0.5, 0, 1.3, false);

  private static final Effort PRIMAL_DUAL_ROOT = new Effort(25, 8, 0.02, 1, 0.07, true);
  private static final Effort PRIMAL_DUAL = new Effort(20, 6, 0.1, 0.5, 0.1, false);

  private static final long FEW_PAIRS = 10_000;
  private static final double SMALL_GAP = 0.01;

  /** A round has one more step for so many customers, up to a limit. */
  private static final int CUSTOMERS_PER_STEP = 200;

  private static final int MOST_EXTRA_STEPS = 20; // The step factor adapts only between rounds.

  /** For a {@link PrimalDualAscent}. */
  static Effort primalDual(Node node) {
    return node.depth() == 0 ? PRIMAL_DUAL_ROOT : PRIMAL_DUAL;
  }

  static Effort belowRoot(Network network, Node node, Incumbent incumbent, RegionTree regions) {
    Fixings fixings = node.fixings();
    if (network.capacities.canBind() && fixings.size() > MANY_SITES) {
      return THOROUGH;
    }
    return !isNearlyClosed(network, node, incumbent)
            && regions.isMeaningful()
            && fixings.countFree() > 0
        ? PATIENT
        : QUICK;
  }

  /**
   * Whether the instance and the node's gap are so small that a few more nodes cost less than care
   * would.
   */
  static boolean isNearlyClosed(Network network, Node node, Incumbent incumbent) {
    return (long) network.sites * network.customers <= FEW_PAIRS
        && incumbent.cutoff() - node.bound() < SMALL_GAP * node.bound();
  }

  int stepsFor(Network network) {
    return steps + Math.min(MOST_EXTRA_STEPS, network.customers / CUSTOMERS_PER_STEP);
  }
}

package org.jrlip.exact.internal.tree;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jrlip.exact.internal.bound.MultiplierGuess;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.cycle.Corner;

/**
 * The search trees, one for each of the first ranges of cycle times: their open nodes, and what
 * they have proven.
 */
final class Forest {
  private final NodeQueue open = new NodeQueue();

  /** By corner, in the order found: the best multipliers of the roots that have been worked on. */
  private final Map<Corner, Multipliers> rootMultipliers = new LinkedHashMap<>();

  /** The least bound of the plans that were pruned. */
  private double prunedBound = Double.POSITIVE_INFINITY;

  Forest(List<Node> roots) {
    roots.forEach(open::add);
  }

  NodeQueue openNodes() {
    return open;
  }

  /** No plan costs less than this, at any cycle time. */
  double bound() {
    return Math.min(prunedBound, open.leastBound());
  }

  void prune(double bound) {
    prunedBound = Math.min(prunedBound, bound);
  }

  /**
   * Puts a node's successors in its place.
   *
   * @param tooShort whether the visit was too short to improve the multipliers, so that the next
   *     should start afresh
   */
  void replace(Node node, NodeOutcome outcome, boolean tooShort) {
    for (Node successor : outcome.successors()) {
      open.add(tooShort ? successor.startingFrom(null) : successor);
    }
    prune(outcome.prunedBound());
    if (node.depth() == 0 && !tooShort) {
      noteMultipliers(node.corner(), outcome.multipliers());
    }
  }

  void noteMultipliers(Corner corner, Multipliers multipliers) {
    rootMultipliers.put(corner, multipliers);
  }

  boolean hasWorkedAnywhere() {
    return !rootMultipliers.isEmpty();
  }

  /** A root's first multipliers: those of the nearest corner that has any, or else a guess. */
  Multipliers firstMultipliers(Corner corner, MultiplierGuess guess) {
    return rootMultipliers.entrySet().stream()
        .min(Comparator.comparingDouble(other -> other.getKey().distanceTo(corner.middle())))
        .map(near -> guess.carry(near.getValue(), near.getKey(), corner))
        .orElseGet(() -> guess.at(corner));
  }
}

package org.jrlip.exact.internal.tree;

import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jspecify.annotations.Nullable;

/**
 * A node: the plans that its fixings allow and whose best cycle time is in its corner's range.
 *
 * @param bound none of them costs less
 * @param multipliers where its ascent starts; null at a root that has yet to get a guess
 * @param stepFactor the largest that its ascent may start with
 * @param depth the branchings above it, not counting splits of the range of cycle times
 * @param branching what made it, until its first visit has told the pseudo-costs
 */
record Node(
    Corner corner,
    Fixings fixings,
    double bound,
    @Nullable Multipliers multipliers,
    double stepFactor,
    int depth,
    PseudoCosts.@Nullable Branching branching) {
  private static final long BYTES_PER_NODE = 200;
  private static final long BYTES_PER_SLOT = 11;

  static Node root(Network network, Corner corner) {
    return new Node(
        corner, Fixings.atRoot(network, corner), 0, null, Double.POSITIVE_INFINITY, 0, null);
  }

  Node startingFrom(@Nullable Multipliers start) {
    return new Node(corner, fixings, bound, start, stepFactor, depth, branching);
  }

  long bytes() {
    return BYTES_PER_NODE
        + BYTES_PER_SLOT * fixings.size()
        + (multipliers == null ? 0 : multipliers.bytes());
  }
}

package org.jrlip.exact.internal.tree;

import org.jrlip.exact.internal.pricing.Fixings;
import org.jspecify.annotations.Nullable;

/**
 * Two sets of fixings that together allow the same plans as a node.
 *
 * @param subject the site, size or region whose open fraction is split, or -1 if it is something
 *     else
 * @param fraction the part of that open fraction above what {@code down} allows
 */
record Split(Fixings down, Fixings up, int subject, double fraction) {
  Fixings child(boolean upward) {
    return upward ? up : down;
  }

  PseudoCosts.@Nullable Branching branching(boolean upward) {
    return subject < 0
        ? null
        : new PseudoCosts.Branching(subject, upward, upward ? 1 - fraction : fraction);
  }
}

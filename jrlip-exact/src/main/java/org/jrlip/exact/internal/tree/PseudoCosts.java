package org.jrlip.exact.internal.tree;

import org.jrlip.engine.search.Network;

/**
 * What branching on each site, size or region has gained so far, per unit by which it moved the
 * open fraction. All trees share them. They change only between batches.
 */
final class PseudoCosts {
  /**
   * The branching that made a node.
   *
   * @param subject a site's index, a region's id, or twice the number of sites plus a size's option
   * @param distance how far the parent's open fraction was from what this child allows
   */
  record Branching(int subject, boolean upward, double distance) {}

  /** By how much a child's bound rose. */
  record Gain(Branching branching, double amount) {}

  /** A guess counts as this many observations. */
  private static final double GUESS_WEIGHT = 0.4;

  private static final double LEAST_DISTANCE = 0.1; // A tiny step would give a huge gain per unit.

  /** By direction, downward first, and then by subject; the last entry sums all subjects. */
  private final double[][] gains;

  private final int[][] counts;
  private final int all;

  PseudoCosts(Network network) {
    all = 2 * network.sites + network.sizes.options();
    gains = new double[2][all + 1];
    counts = new int[2][all + 1];
  }

  void record(Gain gain) {
    Branching branching = gain.branching();
    int direction = branching.upward() ? 1 : 0;
    for (int entry : new int[] {branching.subject(), all}) {
      gains[direction][entry] += gain.amount() / Math.max(LEAST_DISTANCE, branching.distance());
      counts[direction][entry]++;
    }
  }

  boolean knows(int subject) {
    return counts[0][subject] > 0 && counts[1][subject] > 0;
  }

  /**
   * The product of the two children's expected gains.
   *
   * @param guess the subject's gain against the mean, as far as it can be told without trying
   */
  double score(int subject, double fraction, double guess) {
    return relativeGain(0, subject, guess)
        * fraction
        * relativeGain(1, subject, guess)
        * (1 - fraction);
  }

  private double relativeGain(int direction, int subject, double guess) {
    double mean = gains[direction][all] / Math.max(1, counts[direction][all]);
    return mean > 0
        ? (gains[direction][subject] / mean + GUESS_WEIGHT * guess)
            / (counts[direction][subject] + GUESS_WEIGHT)
        : guess;
  }
}

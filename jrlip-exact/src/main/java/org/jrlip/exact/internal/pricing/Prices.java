package org.jrlip.exact.internal.pricing;

import java.util.Arrays;

/**
 * By slot: what a unit of capacity and of variance was worth when the site was last packed. The
 * threads share it.
 */
final class Prices {
  final double[] capacity;
  final double[] variance;

  /** The multiple and the prices for the next estimate. The multiple is 0 before the first. */
  final int[] nextMultiple;

  final double[] nextVariance;
  final double[] nextCapacity;

  Prices(int slots) {
    capacity = new double[slots];
    variance = new double[slots];
    nextMultiple = new int[slots];
    nextVariance = new double[slots];
    nextCapacity = new double[slots];
  }

  void clear() {
    Arrays.fill(capacity, 0);
    Arrays.fill(variance, 0);
    Arrays.fill(nextMultiple, 0);
    Arrays.fill(nextCapacity, 0);
  }
}

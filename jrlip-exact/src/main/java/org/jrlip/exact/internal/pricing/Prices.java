package org.jrlip.exact.internal.pricing;

import java.util.Arrays;
import org.jrlip.engine.search.Network;

/**
 * For one number of a size, by slot: the site's last packing in that size, and what a unit of
 * capacity and of variance was worth there. The threads share it.
 */
final class Prices {
  final int size;

  /** Empty where customers do not interact. */
  final Packing[] packings;

  final double[] capacity;
  final double[] variance;

  /** The multiple and the prices for the next estimate. The multiple is 0 before the first. */
  final int[] nextMultiple;

  final double[] nextVariance;
  final double[] nextCapacity;

  Prices(Network network, int size) {
    this.size = size;
    int slots = network.sites;
    packings = new Packing[network.interactAtCenters ? slots : 0];
    Arrays.setAll(packings, slot -> new Packing());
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

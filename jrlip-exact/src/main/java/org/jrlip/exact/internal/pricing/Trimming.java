package org.jrlip.exact.internal.pricing;

import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;

/** Reduced-cost fixing within one site: of its sizes and its order multiples. */
final class Trimming {
  private final Network network;
  private final LaneLists lanes;
  private final SitePricer[] bySize;
  private final Fixings fixings;
  private final int slot;
  private final double others;
  private final double cutoff;
  private double pruned = Double.POSITIVE_INFINITY;

  /** {@code others} is the node's bound with this site open, less its reduced cost. */
  Trimming(
      Network network,
      LaneLists lanes,
      SitePricer[] bySize,
      Fixings fixings,
      int slot,
      double others,
      double cutoff) {
    this.network = network;
    this.lanes = lanes;
    this.bySize = bySize;
    this.fixings = fixings;
    this.slot = slot;
    this.others = others;
    this.cutoff = cutoff;
  }

  /** Trims both ranges toward this size and multiple, and returns the least bound of what went. */
  double keep(Corner corner, double[] multipliers, int size, int multiple) {
    int small = fixings.lowSize(slot);
    int large = fixings.highSize(slot);
    int low = fixings.lowMultiple(slot);
    int high = fixings.highMultiple(slot);
    for (int each = small; each <= large; each++) {
      if (fits(each)) {
        bySize[each].boundEveryMultiple(corner, fixings, slot, multipliers);
      }
    }
    while (large > size && isHopeless(large, large, low, high)) {
      large--;
    }
    while (small < size && isHopeless(small, small, low, high)) {
      small++;
    }
    while (high > multiple && isHopeless(small, large, high, high)) {
      high--;
    }
    while (low < multiple && isHopeless(small, large, low, low)) {
      low++;
    }
    fixings.setSizes(slot, small, large);
    fixings.setMultiples(slot, low, high);
    return pruned;
  }

  private boolean fits(int size) {
    return lanes.isWorthPricing(fixings, slot, size);
  }

  private boolean isHopeless(int small, int large, int low, int high) {
    double least = Double.POSITIVE_INFINITY;
    for (int size = small; size <= large; size++) {
      double rest = others + network.sizes.extra(fixings.site(slot), size, lanes.forcedLoad(slot));
      for (int multiple = fits(size) ? low : high + 1;
          multiple <= high && least >= cutoff;
          multiple++) {
        least = Math.min(least, rest + bySize[size].reducedCostAt(multiple, cutoff - rest));
      }
    }
    pruned = least >= cutoff ? Math.min(pruned, least) : pruned;
    return least >= cutoff;
  }
}

package org.jrlip.exact.internal.plans;

import java.util.Arrays;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.PrimalEstimate;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.RegionTree;

/** Sites that a node's relaxation points to, kept as a start for a later search. */
public final class Hint {
  /** A site with a lower open fraction is not worth trying. */
  private static final double LEAST_FRACTION = 0.002;

  private final double cycleTime;

  /** By site; 0 where it is not open. */
  private final short[] multiples;

  private final byte[] sizes;
  private final double[] prices;
  private final int[] assignment;

  private Hint(Network network, Corner corner) {
    cycleTime = corner.period();
    multiples = new short[network.sites];
    sizes = new byte[network.sites];
    prices = new double[network.sites];
    assignment = new int[network.customers];
  }

  /** The sites of the last relaxed solution, with the customers that it serves once. */
  public static Hint ofRelaxedSolution(
      Network network, Corner corner, Fixings fixings, Relaxation relaxation) {
    Hint hint = new Hint(network, corner);
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (relaxation.isSelected(slot)) {
        hint.add(fixings, slot, relaxation);
      }
    }
    LaneLists lanes = relaxation.lanes();
    for (int j = 0; j < network.customers; j++) {
      hint.assignment[j] =
          !lanes.isForced(j) && relaxation.timesServed(j) == 1
              ? fixings.site(relaxation.servingSlot(j))
              : lanes.forcedSite(j);
    }
    return hint;
  }

  /**
   * Rounds the open fractions, neighbour by neighbour, so that each region gets about as many sites
   * as its fractions sum to. Of two neighbours the one with the greater fraction takes over the
   * other's.
   */
  public static Hint ofEstimate(
      Network network,
      Corner corner,
      Fixings fixings,
      Relaxation relaxation,
      PrimalEstimate estimate,
      RegionTree regions) {
    Hint hint = new Hint(network, corner);
    Arrays.fill(hint.assignment, LaneLists.NONE);
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fixings.isFixedOpen(slot)
          || (network.count.isRequired(fixings.site(slot)) && relaxation.isSelected(slot))) {
        hint.add(fixings, slot, relaxation);
      }
    }
    int leader = LaneLists.NONE;
    double gathered = 0;
    for (int site : regions.sitesInOrder()) {
      int slot = fixings.slotOf(site);
      if (slot >= 0 && fixings.isFree(slot) && estimate.openFraction(slot) > LEAST_FRACTION) {
        boolean leads =
            leader == LaneLists.NONE || estimate.openFraction(slot) > estimate.openFraction(leader);
        int runnerUp = leads ? leader : slot;
        leader = leads ? slot : leader;
        gathered += estimate.openFraction(slot);
        if (gathered >= 1) {
          hint.add(fixings, leader, relaxation);
          leader = runnerUp;
          gathered--;
        }
      }
    }
    if (gathered > 0.5 && leader != LaneLists.NONE) {
      hint.add(fixings, leader, relaxation);
    }
    return hint;
  }

  private void add(Fixings fixings, int slot, Relaxation relaxation) {
    multiples[fixings.site(slot)] = (short) relaxation.multiple(slot);
    sizes[fixings.site(slot)] = (byte) relaxation.size(slot);
    prices[fixings.site(slot)] = relaxation.capacityPrice(slot);
  }

  /**
   * Opens the sites, as far as the limit on their number allows, and leaves the layout unsettled.
   */
  void openIn(Layout layout) {
    layout.reset(cycleTime);
    for (int site = 0; site < multiples.length; site++) {
      if (multiples[site] > 0 && layout.canOpen(site)) {
        layout.open(site, multiples[site], sizes[site]);
      }
    }
  }

  /** Each customer's site, or -1. The caller must not change it. */
  int[] assignment() {
    return assignment;
  }

  /** What a unit of capacity was worth at one of its sites. */
  double priceAt(int site) {
    return prices[site];
  }
}

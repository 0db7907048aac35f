package org.jrlip.exact.internal.bound;

import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;
import org.jrlip.exact.internal.pricing.ReducedCosts;

/**
 * Selects sites whose capacities cover the demand, as Cornuéjols, Sridharan and Thizy propose.
 * Every site of negative reduced cost is taken. Which of the others to leave out is a knapsack
 * problem, whose room is the spare capacity.
 */
final class CoverSelection implements SiteSelection {
  /** Up to this many free sites, each penalty gets a knapsack of its own. */
  private static final int FEW_SITES = 128;

  /** The share of all capacity that is added to the room, so that rounding rules out no set. */
  private static final double ROUNDING = 1e-13;

  private final Network network;
  private final ReducedCosts reducedCosts;
  private final Knapsack knapsack;
  private final boolean[] selected;
  private final boolean[] selectedIfFlipped;
  private int freeSites;
  private double shortfall;
  private double price;

  /**
   * How far the bound is above the Lagrangian one that buys and sells capacity at the {@link
   * #price}.
   */
  private double dantzigGap;

  CoverSelection(Network network, ReducedCosts reducedCosts) {
    this.network = network;
    this.reducedCosts = reducedCosts;
    knapsack = new Knapsack(network.sites);
    selected = new boolean[network.sites];
    selectedIfFlipped = new boolean[network.sites];
  }

  @Override
  public void select(Fixings fixings) {
    cover(fixings, LaneLists.NONE, selected);
    shortfall = knapsack.shortfall();
    price = knapsack.price();
  }

  /**
   * Selects with one site held the other way than it is now, or with none. Returns false if no set
   * covers.
   */
  private boolean cover(Fixings fixings, int flipped, boolean[] chosen) {
    double capacity = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      chosen[slot] =
          slot == flipped
              ? !selected[slot]
              : fixings.isFixedOpen(slot) || reducedCosts.isOffered(fixings, slot);
      capacity += chosen[slot] ? capacity(fixings, slot) : 0;
    }
    double spare = capacity * (1 + ROUNDING) - network.totalDemand;
    knapsack.clear();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (slot != flipped
          && chosen[slot]
          && fixings.isFree(slot)
          && reducedCosts.of(slot) > 0
          && capacity(fixings, slot) <= spare) {
        knapsack.add(slot, reducedCosts.of(slot), capacity(fixings, slot));
      }
    }
    knapsack.solve(Math.max(0, spare), Double.NEGATIVE_INFINITY, 0);
    for (int i = 0; i < knapsack.packedCount(); i++) {
      chosen[knapsack.packed(i)] = false;
    }
    return spare >= 0;
  }

  private double capacity(Fixings fixings, int slot) {
    return network.capacities.usable(fixings.site(slot), fixings.highSize(slot));
  }

  @Override
  public boolean has(int slot) {
    return selected[slot];
  }

  @Override
  public double shortfall() {
    return shortfall;
  }

  /** The reduced cost per unit of capacity at which a site was just worth selecting. */
  double price() {
    return price;
  }

  @Override
  public void preparePenalties(Fixings fixings) {
    freeSites = 0;
    dantzigGap = -shortfall - price * network.totalDemand;
    for (int slot = 0; slot < fixings.size(); slot++) {
      freeSites += fixings.isFree(slot) ? 1 : 0;
      if (!fixings.isClosed(slot)) {
        double priced = reducedCosts.of(slot) - price * capacity(fixings, slot);
        dantzigGap +=
            (selected[slot] ? reducedCosts.of(slot) : 0)
                - (fixings.isFree(slot) ? Math.min(0, priced) : priced);
      }
    }
    dantzigGap += ROUNDING * price * network.totalDemand;
  }

  @Override
  public double penaltyForOpening(Fixings fixings, int slot) {
    return penaltyForFlipping(fixings, slot);
  }

  @Override
  public double penaltyForClosing(Fixings fixings, int slot) {
    return penaltyForFlipping(fixings, slot);
  }

  /**
   * Fixings made since the selection only add to the penalty, and are right for every plan that is
   * left.
   */
  private double penaltyForFlipping(Fixings fixings, int flipped) {
    if (freeSites > FEW_SITES) {
      return Math.max(
          0, Math.abs(reducedCosts.of(flipped) - price * capacity(fixings, flipped)) - dantzigGap);
    }
    if (!cover(fixings, flipped, selectedIfFlipped)) {
      return Double.POSITIVE_INFINITY;
    }
    double rise = shortfall - knapsack.shortfall();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (selected[slot] != selectedIfFlipped[slot]) {
        rise += selected[slot] ? -reducedCosts.of(slot) : reducedCosts.of(slot);
      }
    }
    return Math.max(0, rise);
  }
}

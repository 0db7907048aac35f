package org.jrlip.engine.pooling;

import org.jrlip.engine.capacity.CapacityAssigner;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.rule.Rule;
import org.jrlip.engine.search.Assigner;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.LinearAssigner;
import org.jrlip.engine.search.Network;

/**
 * Moves customers between a layout's centers at their true cost with safety stock, at the layout's
 * cycle time. A center's multiple may change by one with each move. No move overloads a center.
 */
public final class PoolingMoves implements Assigner, Rule.ServingSites {
  private static final int NONE = Layout.NONE;
  private static final int MULTIPLES_TRIED = 3; // Its own and the two beside it.
  private static final int MAX_PASSES = 8; // Each pass moves fewer customers than the last.
  private static final double NOISE = 1e-12; // A smaller relative gain is rounding.

  /** The passes cannot be stopped, so together they read about so many lanes at most. */
  private static final long MOST_PAIRS = 3_000_000;

  /** Swaps take a pass over every pair of customers. */
  private static final int FEW_CUSTOMERS = 60;

  private final Network network;
  private final Layout layout;
  private final Assignment.Plain assignment;

  /** Assigns as if there were no safety stock. */
  private final LinearAssigner linear;

  private final double[] demand;
  private final double[] variance;
  private final Amounts[] rows;

  private final double[] cost;

  /** By slot, and by the multiples around its own in rising order. */
  private final double[] standing;

  private final double[] holdingRate;
  private final double[] safetyRate;
  private final int[] moved;

  /** The change that the last {@link #cheapestEntry} would make. */
  private double entryCost;

  public PoolingMoves(Layout layout) {
    network = layout.network;
    linear = CapacityAssigner.whereNeeded(layout);
    this.layout = layout;
    assignment = layout.assignment;
    demand = network.demand.toArray();
    variance = network.variance.toArray();
    rows = new Amounts[network.maxCenters];

    cost = new double[network.maxCenters];
    standing = new double[MULTIPLES_TRIED * network.maxCenters];
    holdingRate = new double[standing.length];
    safetyRate = new double[standing.length];
    moved = new int[network.customers];
  }

  @Override
  public void settle() {
    linear.improve();
    alternateWithShifts();
  }

  @Override
  public void resume() {
    linear.complete();
    alternateWithShifts();
  }

  @Override
  public void settleRoughly() {
    if (network.capacities.canBind()) {
      linear.settleRoughly();
    } else {
      settle();
    }
  }

  @Override
  public void polish() {
    for (int round = 0; round < Assigner.affordableRounds(layout) && mergeAndSwap(); round++) {
      alternateWithShifts();
    }
  }

  private void alternateWithShifts() {
    shift();
    layout.evaluate();
    for (int round = 1; round < Assigner.affordableRounds(layout) && shift(); round++) {
      layout.evaluate();
    }
  }

  /** Moves single customers while that pays, and returns whether it did. */
  private boolean shift() {
    read();
    long passes =
        Math.max(1, Math.min(MAX_PASSES, MOST_PAIRS / (demand.length * (layout.centers() + 1L))));
    boolean any = false;
    boolean again = true;
    for (int pass = 0; again && pass < passes; pass++) {
      again = false;
      for (int j = 0; j < demand.length; j++) {
        again |= assignment.centerOf(j) != NONE && shift(j);
      }
      any |= again;
    }
    return any;
  }

  /** As {@link #shift()}, by emptying whole centers, and among few customers by swapping two. */
  private boolean mergeAndSwap() {
    read();
    boolean any = false;
    for (int slot = 0; slot < layout.centers(); slot++) {
      any |= assignment.served(slot) > 0 && merge(slot);
    }
    for (int j = 0; demand.length <= FEW_CUSTOMERS && j < demand.length; j++) {
      for (int other = 0; other < j; other++) {
        any |= swap(j, other);
      }
    }
    // A merge that was taken back leaves its rounding in the sums.
    assignment.recount(layout.centers(), null);
    return any;
  }

  private void read() {
    for (int slot = 0; slot < layout.centers(); slot++) {
      int site = layout.siteAt(slot);
      rows[slot] = network.row(site);

      for (int i = 0; i < MULTIPLES_TRIED; i++) {
        int multiple = Math.max(1, Math.min(network.maxMultiple, layout.multiple(slot) + i - 1));
        standing[MULTIPLES_TRIED * slot + i] =
            network.standingCost(site, multiple, layout.cycleTime());
        holdingRate[MULTIPLES_TRIED * slot + i] =
            network.holdingRate(site, multiple, layout.cycleTime());
        safetyRate[MULTIPLES_TRIED * slot + i] =
            network.centerCosts.safetyRate(site, multiple, layout.cycleTime());
      }
    }
    assignment.recount(layout.centers(), null);
    for (int slot = 0; slot < layout.centers(); slot++) {
      updateCost(slot);
    }
  }

  private void updateCost(int slot) {
    cost[slot] = assignment.served(slot) == 0 ? 0 : costWith(slot, 0, 0);
  }

  /** What a center that serves somebody costs after a change to its load and variance. */
  private double costWith(int slot, double moreLoad, double moreVariance) {
    double deviation = Math.sqrt(Math.max(0, assignment.variance(slot) + moreVariance));
    double least = Double.POSITIVE_INFINITY;
    for (int i = MULTIPLES_TRIED * slot; i < MULTIPLES_TRIED * (slot + 1); i++) {
      double total =
          standing[i]
              + holdingRate[i] * (assignment.load(slot) + moreLoad)
              + safetyRate[i] * deviation;
      least = total < least ? total : least;
    }
    return least
        + network.sizes.extra(layout.siteAt(slot), Math.max(0, assignment.load(slot) + moreLoad));
  }

  private boolean fits(int slot, double moreLoad) {
    return moreLoad <= 0
        || network.capacities.room(layout.siteAt(slot), assignment.load(slot)) >= moreLoad;
  }

  private void move(int customer, int slot) {
    int home = assignment.centerOf(customer);
    assignment.move(customer, slot);
    updateCost(home);
    updateCost(slot);
  }

  /** What the customer's center saves without it. */
  private double saving(int customer) {
    int home = assignment.centerOf(customer);
    return rows[home].get(customer)
        + cost[home]
        - (assignment.served(home) == 1
            ? 0
            : costWith(home, -demand[customer], -variance[customer]));
  }

  private boolean shift(int customer) {
    int home = assignment.centerOf(customer);
    int slot =
        cheapestEntry(customer, saving(customer) - NOISE * (cost[home] + rows[home].get(customer)));
    if (slot != NONE) {
      move(customer, slot);
    }
    return slot != NONE;
  }

  /** The other center with room that takes the customer for least, if that is below a limit. */
  private int cheapestEntry(int customer, double limit) {
    int home = assignment.centerOf(customer);
    int cheapest = NONE;
    entryCost = limit;
    for (int slot = 0; slot < layout.centers(); slot++) {
      double lane = rows[slot].get(customer);
      if (lane + holdingRate[MULTIPLES_TRIED * slot] * demand[customer] < entryCost
          && slot != home
          && fits(slot, demand[customer])) {
        double entry =
            lane
                + costWith(slot, demand[customer], variance[customer])
                - cost[slot]
                + rulesChange(home, slot);
        if (entry < entryCost) {
          entryCost = entry;
          cheapest = slot;
        }
      }
    }
    return cheapest;
  }

  /** What the rules on the set of sites cost more if one customer moves. */
  private double rulesChange(int from, int to) {
    return assignment.served(from) > 1 && assignment.served(to) > 0
        ? 0
        : network
            .rules
            .marginAt(this)
            .change(
                assignment.served(from) == 1 ? layout.siteAt(from) : NONE,
                assignment.served(to) == 0 ? layout.siteAt(to) : NONE);
  }

  @Override
  public boolean isOpen(int site) {
    return layout.isOpen(site) && assignment.served(layout.slotOf(site)) > 0;
  }

  @Override
  public int optionalSites() {
    int optional = 0;
    for (int slot = 0; slot < layout.centers(); slot++) {
      optional += assignment.served(slot) > 0 ? network.count.weight(layout.siteAt(slot)) : 0;
    }
    return optional;
  }

  /**
   * Sends each customer of a center to the cheapest other, and takes that back unless it pays in
   * all.
   */
  private boolean merge(int slot) {
    double change = NOISE * cost[slot];
    int count = 0;
    for (int j = 0; j < demand.length && change < Kernels.UNREACHABLE; j++) {
      if (assignment.centerOf(j) == slot) {
        int target = cheapestEntry(j, Double.POSITIVE_INFINITY);
        change += entryCost - saving(j);
        if (target != NONE) {
          move(j, target);
          moved[count++] = j;
        }
      }
    }
    for (int i = 0; change >= 0 && i < count; i++) {
      move(moved[i], slot);
    }
    return change < 0;
  }

  private boolean swap(int first, int second) {
    int one = assignment.centerOf(first);
    int other = assignment.centerOf(second);
    if (one == other || one == NONE || other == NONE) {
      return false;
    }
    double moreLoad = demand[second] - demand[first];
    double moreVariance = variance[second] - variance[first];
    double before = rows[one].get(first) + rows[other].get(second) + cost[one] + cost[other];
    double after =
        rows[one].get(second)
            + rows[other].get(first)
            + costWith(one, moreLoad, moreVariance)
            + costWith(other, -moreLoad, -moreVariance);
    boolean pays = after < before * (1 - NOISE) && fits(one, moreLoad) && fits(other, -moreLoad);
    if (pays) {
      move(first, other);
      move(second, one);
    }
    return pays;
  }
}

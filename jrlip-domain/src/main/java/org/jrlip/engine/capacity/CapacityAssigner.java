package org.jrlip.engine.capacity;

import java.util.Arrays;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.search.Assigner;
import org.jrlip.engine.search.CheapestCenters;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.LinearAssigner;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;

/**
 * Assigns customers to a layout's centers within their capacities: greedily by regret, then by
 * moves of one customer, or of two where the first needs the second's place. What does not fit is
 * left as an overload.
 */
public final class CapacityAssigner implements LinearAssigner {
  private static final int NONE = Layout.NONE;
  private static final int MAX_PASSES = 12; // Each pass moves fewer customers than the last.

  /**
   * The search for evictions takes at most this many steps, and a few more per customer and center.
   */
  private static final long BASE_EFFORT = 500_000;

  private static final long EFFORT_PER_PAIR = 4;

  /** It cannot be stopped, so neither that search nor the passes may take much more than this. */
  private static final long MOST_EFFORT = 3_000_000;

  private final Network network;
  private final Layout layout;
  private final Amounts demand;
  private final Amounts[] rows;
  private final double[] rate;
  private final double[] room;
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] slotOf;
  private final int[] cheapestSlot;
  private final double[] cheapest;
  private final double[] secondCheapest;
  private final IndexSorter order;
  private int centers;
  private long effortLeft;
  private double bestChange;
  private int bestSlot;
  private int bestEvicted;
  private int bestRefuge;

  /** This assigner where a capacity can bind, and else the cheapest centers. */
  public static LinearAssigner whereNeeded(Layout layout) {
    return layout.network.capacities.canBind()
        ? new CapacityAssigner(layout)
        : new CheapestCenters(layout);
  }

  private CapacityAssigner(Layout layout) {
    this.layout = layout;
    network = layout.network;
    demand = network.demand;
    rows = new Amounts[network.maxCenters];
    rate = new double[network.maxCenters];
    room = new double[network.maxCenters];
    first = new int[network.maxCenters];
    next = new int[network.customers];
    previous = new int[network.customers];
    slotOf = new int[network.customers];
    cheapestSlot = new int[network.customers];
    cheapest = new double[network.customers];
    secondCheapest = new double[network.customers];
    order = new IndexSorter(network.customers);
  }

  @Override
  public void settle() {
    alternate(layout, Assigner.affordableRounds(layout));
  }

  @Override
  public void settleRoughly() {
    assign(false);
    layout.evaluate();
  }

  @Override
  public boolean improve() {
    assign(true);
    return true;
  }

  @Override
  public void complete() {
    assign(false);
    if (isOverloaded()) {
      assign(true);
    }
  }

  /**
   * Keeps the customers that have a slot as a start, places the others, and improves if asked to.
   */
  private void assign(boolean improving) {
    centers = layout.centers();
    double totalRoom = 0;
    for (int slot = 0; slot < centers; slot++) {
      rows[slot] = network.row(layout.siteAt(slot));
      rate[slot] = layout.unitCost(slot);
      room[slot] = layout.limit(slot);
      totalRoom += room[slot];
      first[slot] = NONE;
    }
    rankCenters();
    order.clear();
    for (int j = 0; j < slotOf.length; j++) {
      slotOf[j] = NONE;
      int slot = layout.assignment.centerOf(j);
      if (slot != NONE && cost(slot, j) < Kernels.UNREACHABLE) {
        move(j, slot);
      } else if (cheapest[j] < Kernels.UNREACHABLE) {
        order.add(j, (cheapest[j] - secondCheapest[j]) / demand.get(j));
      }
    }
    order.sort();
    for (int rank = 0; rank < order.size(); rank++) {
      place(order.get(rank));
    }
    effortLeft =
        totalRoom < network.totalDemand
            ? 0
            : Math.min(MOST_EFFORT, BASE_EFFORT + EFFORT_PER_PAIR * slotOf.length * centers);
    long passes = Math.max(1, Math.min(MAX_PASSES, MOST_EFFORT / (slotOf.length * (centers + 1L))));
    boolean moved = improving;
    for (int pass = 0; moved && pass < passes; pass++) {
      moved = false;
      for (int j = 0; j < slotOf.length; j++) {
        moved |= slotOf[j] != NONE && improve(j);
      }
    }
    for (int j = 0; j < slotOf.length; j++) {
      layout.assignment.place(j, slotOf[j]);
    }
  }

  /** Whether the last assignment overloads a center. */
  private boolean isOverloaded() {
    for (int slot = 0; slot < centers; slot++) {
      if (room[slot] < 0) {
        return true;
      }
    }
    return false;
  }

  private double cost(int slot, int customer) {
    return rows[slot].get(customer) + rate[slot] * demand.get(customer);
  }

  /** Center by center, which reads the lane costs in the order that they are stored. */
  private void rankCenters() {
    Arrays.fill(cheapest, Kernels.UNREACHABLE);
    Arrays.fill(secondCheapest, Kernels.UNREACHABLE);
    for (int slot = 0; slot < centers; slot++) {
      Amounts lanes = rows[slot];
      for (int j = 0; j < lanes.length(); j++) {
        double cost = lanes.get(j) + rate[slot] * demand.get(j);
        if (cost < secondCheapest[j]) {
          secondCheapest[j] = Math.max(cheapest[j], cost);
          cheapestSlot[j] = cost < cheapest[j] ? slot : cheapestSlot[j];
          cheapest[j] = Math.min(cheapest[j], cost);
        }
      }
    }
  }

  /** Takes the cheapest center with room, or else the one that is overloaded least. */
  private void place(int customer) {
    if (room[cheapestSlot[customer]] >= demand.get(customer)) {
      move(customer, cheapestSlot[customer]);
      return;
    }
    int fitting = NONE;
    int roomiest = NONE;
    double least = Kernels.UNREACHABLE;
    for (int slot = 0; slot < centers; slot++) {
      double cost = cost(slot, customer);
      if (cost < least && room[slot] >= demand.get(customer)) {
        least = cost;
        fitting = slot;
      }
      if (cost < Kernels.UNREACHABLE && (roomiest == NONE || room[slot] > room[roomiest])) {
        roomiest = slot;
      }
    }
    move(customer, fitting == NONE ? roomiest : fitting);
  }

  /** Makes the customer's best move: one that saves, or any that eases its overloaded center. */
  private boolean improve(int customer) {
    int home = slotOf[customer];
    double present = cost(home, customer);
    boolean overloaded = room[home] < 0 && demand.get(customer) > 0;
    if (!overloaded && present <= cheapest[customer]) {
      return false;
    }
    bestChange = overloaded ? Kernels.UNREACHABLE : -1e-12 * present;
    bestSlot = NONE;
    for (int slot = 0; slot < centers; slot++) {
      double change = cost(slot, customer) - present;
      if (slot == home || change >= (overloaded ? bestChange : 0)) {
        continue;
      }
      if (room[slot] < demand.get(customer)) {
        tryEvictions(customer, slot, change, overloaded);
      } else if (change < bestChange) {
        remember(change, slot, NONE, NONE);
      }
    }
    if (bestSlot == NONE) {
      return false;
    }
    move(customer, bestSlot);
    if (bestEvicted != NONE) {
      move(bestEvicted, bestRefuge);
    }
    return true;
  }

  private void tryEvictions(int customer, int slot, double change, boolean overloaded) {
    int home = slotOf[customer];
    double shortfall = demand.get(customer) - room[slot];
    for (int other = first[slot]; other != NONE && effortLeft > 0; other = next[other]) {
      effortLeft--;
      double present = cost(slot, other);
      double elsewhere = present <= cheapest[other] ? secondCheapest[other] : cheapest[other];
      if (demand.get(other) < shortfall || change + elsewhere - present >= bestChange) {
        continue;
      }
      effortLeft -= centers;
      for (int refuge = 0; refuge < centers; refuge++) {
        boolean fits =
            refuge == home
                ? room[home] + demand.get(customer) >= demand.get(other)
                    || (overloaded && demand.get(other) < demand.get(customer))
                : refuge != slot && room[refuge] >= demand.get(other);
        double total = change + cost(refuge, other) - present;
        if (fits && total < bestChange) {
          remember(total, slot, other, refuge);
        }
      }
    }
  }

  private void remember(double change, int slot, int evicted, int refuge) {
    bestChange = change;
    bestSlot = slot;
    bestEvicted = evicted;
    bestRefuge = refuge;
  }

  private void move(int customer, int slot) {
    int home = slotOf[customer];
    if (home != NONE) {
      room[home] += demand.get(customer);
      if (previous[customer] == NONE) {
        first[home] = next[customer];
      } else {
        next[previous[customer]] = next[customer];
      }
      if (next[customer] != NONE) {
        previous[next[customer]] = previous[customer];
      }
    }
    slotOf[customer] = slot;
    room[slot] -= demand.get(customer);
    previous[customer] = NONE;
    next[customer] = first[slot];
    if (first[slot] != NONE) {
      previous[first[slot]] = customer;
    }
    first[slot] = customer;
  }
}

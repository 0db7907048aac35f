package org.jrlip.engine.capacity;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;

/**
 * The cheapest assignment to a layout's centers if a customer may be split between them: a
 * transportation problem, solved by successive shortest paths. Its cost is a lower bound on the
 * layout's, and its dual gives each center's capacity a <em>price</em>.
 *
 * <p>Every part of a customer is always at a center where it costs least, price included. Spare
 * capacity is held by a dummy customer that costs nothing anywhere. An <em>overflow</em> center, in
 * the slot after the last, takes at a penalty whatever the others cannot.
 */
final class SplitAssignment {
  private static final int NONE = Layout.NONE;
  private static final int PATHS_PER_STOP_CHECK = 64; // Reading the clock takes time too.

  /** An amount below this share of the demand is rounding. */
  private static final double NOISE = 1e-11;

  private final Network network;
  private final double noise;
  private final double[] demand;

  private final double[] cheapest;
  private final double[] owner;
  private final Amounts overflowRow;
  private final Shares shares;
  private final Amounts[] rows;
  private final double[] rate;
  private final double[] capacity;
  private final double[] price;

  /** By slot: the dummy customer's part, and the load with it less the capacity. */
  private final double[] spare;

  private final double[] excess;
  private final double[] distance;
  private final int[] previous;
  private final boolean[] settled;
  private int slots;
  private double cost;
  private long work;

  SplitAssignment(Network network) {
    this.network = network;
    demand = network.demand.toArray();
    noise = NOISE * network.totalDemand;
    double meanDemand = network.totalDemand / network.customers;
    overflowRow =
        Amounts.of(network.customers, j -> network.penalty * (1 + demand[j] / meanDemand));
    cheapest = new double[network.customers];
    owner = new double[network.customers];
    int most = network.maxCenters + 1;
    rows = new Amounts[most];
    rate = new double[most];
    capacity = new double[most];
    price = new double[most];
    spare = new double[most];
    excess = new double[most];
    distance = new double[most];
    previous = new int[most];
    settled = new boolean[most];
    shares = new Shares(network, rows, noise);
  }

  /**
   * Returns the layout's cost at its multiples and cycle time, or a lower bound on it once that
   * reaches the cutoff or {@code stop} is true.
   *
   * @param priceOfSite guesses at the prices, none below 0; the better they are, the fewer paths it
   *     takes
   */
  double solve(Layout layout, double[] priceOfSite, double cutoff, BooleanSupplier stop) {
    int overflow = layout.centers();
    slots = overflow + 1;
    cost = network.centerCosts.common(1 / layout.cycleTime()) + network.rules.cost(layout);
    int lowest = overflow;
    for (int slot = 0; slot < overflow; slot++) {
      rows[slot] = network.row(layout.siteAt(slot));
      rate[slot] = layout.unitCost(slot);
      // Without the allowance for rounding, whose crumbs would each need a path of their own.
      int site = layout.siteAt(slot);
      capacity[slot] =
          Math.min(
              Math.min(network.totalDemand, network.sizes.capacity(site, layout.size(slot))),
              network.instance.sites().get(site).greatestCapacity());
      price[slot] = priceOfSite[layout.siteAt(slot)];
      cost += layout.standingCost(slot);
      lowest = lowest == overflow || price[slot] < price[lowest] ? slot : lowest;
    }
    rows[overflow] = overflowRow;
    rate[overflow] = 0;
    capacity[overflow] = network.totalDemand;
    price[overflow] = lowest == overflow ? 0 : price[lowest];
    levelPrices();
    assignToCheapest();
    double totalSpare = -network.totalDemand;
    for (int slot = 0; slot < slots; slot++) {
      totalSpare += capacity[slot];
      cost -= price[slot] * capacity[slot];
      spare[slot] = 0;
    }
    moveSpare(overflow, Math.max(0, Math.min(totalSpare, -excess[overflow])));
    moveSpare(lowest, totalSpare - spare[overflow]);
    balance(cutoff, stop);
    return cost;
  }

  /** Only the differences between prices matter, so the least is made 0. */
  private void levelPrices() {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < slots; slot++) {
      least = Math.min(least, price[slot]);
    }
    for (int slot = 0; slot < slots; slot++) {
      price[slot] -= least;
    }
  }

  private void assignToCheapest() {
    Arrays.fill(cheapest, Kernels.UNREACHABLE);
    Arrays.fill(owner, NONE);
    for (int slot = 0; slot < slots; slot++) {
      Kernels.keepCheapest(
          rows[slot], network.demand, rate[slot] + price[slot], slot, cheapest, owner);
      excess[slot] = -capacity[slot];
    }
    shares.reset(slots);
    for (int j = 0; j < demand.length; j++) {
      cost += cheapest[j];
      excess[(int) owner[j]] += demand[j];
      if (demand[j] > 0) {
        shares.addWhole((int) owner[j], j);
      }
    }
    work += (long) demand.length * (slots / 2 + 4);
  }

  private void moveSpare(int slot, double amount) {
    spare[slot] += amount;
    excess[slot] += amount;
  }

  private void balance(double cutoff, BooleanSupplier stop) {

    // Only rounding could need more paths than this.
    long mostPaths = 20L * (demand.length + (long) slots * slots);
    for (long path = 1; path <= mostPaths && cost < cutoff; path++) {
      int source = 0;
      for (int slot = 1; slot < slots; slot++) {
        source = excess[slot] > excess[source] ? slot : source;
      }
      if (excess[source] <= noise || (path % PATHS_PER_STOP_CHECK == 0 && stop.getAsBoolean())) {
        break;
      }
      int sink = raisePrices(source);
      if (sink == NONE) {
        break;
      }
      push(source, sink);
    }
    levelPrices();
  }

  /**
   * Finds the nearest center with room by Dijkstra's method, and raises prices until the path to it
   * costs nothing.
   */
  private int raisePrices(int source) {
    Arrays.fill(distance, 0, slots, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, 0, slots, false);
    distance[source] = 0;
    int from = source;
    while (excess[from] >= -noise) {
      settled[from] = true;
      double[] exits = shares.exitCosts(from);
      double base = distance[from] - price[from];
      int nearest = NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int to = 0; to < slots; to++) {
        if (!settled[to]) {
          double step = exits[to] + rate[to] - rate[from];
          double through = base + price[to] + (step > 0 && spare[from] > noise ? 0 : step);
          if (through < distance[to]) {
            distance[to] = through;
            previous[to] = from;
          }
          if (distance[to] < least) {
            least = distance[to];
            nearest = to;
          }
        }
      }
      work += 2L * slots;
      if (nearest == NONE) {
        return NONE;
      }
      from = nearest;
    }
    for (int slot = 0; slot < slots; slot++) {
      if (settled[slot]) {
        price[slot] += distance[from] - distance[slot];
        cost += excess[slot] * (distance[from] - distance[slot]);
      }
    }
    return from;
  }

  /** Sends along the path as much as it can carry; nothing, if one of its steps was out of date. */
  private void push(int source, int sink) {
    double amount = Math.min(excess[source], -excess[sink]);
    boolean current = true;
    for (int to = sink; to != source; to = previous[to]) {
      int from = previous[to];
      if (movesSpare(from, to)) {
        amount = Math.min(amount, spare[from]);
      } else if (shares.refreshExit(from, to)) {
        current = false;
      } else {
        amount = Math.min(amount, shares.exitAmount(from, to));
      }
    }
    // From the sink backward, so that no step changes a center before its own exit is taken.
    for (int to = sink; current && to != source; to = previous[to]) {
      int from = previous[to];
      if (movesSpare(from, to)) {
        spare[from] -= amount;
        spare[to] += amount;
      } else {
        shares.takeExit(from, to, amount);
      }
    }
    excess[source] -= current ? amount : 0;
    excess[sink] += current ? amount : 0;
  }

  private boolean movesSpare(int from, int to) {
    return spare[from] > noise && shares.exitCosts(from)[to] + rate[to] - rate[from] > 0;
  }

  /**
   * Rounds: gives each customer the slot that has most of it, or none. Split customers of more than
   * {@code largeDemand} go first, one at a time, and the others make way for each. That changes the
   * prices.
   */
  void round(double largeDemand, Assignment.Plain assignment, BooleanSupplier stop) {
    for (int j = 0; j < demand.length; j++) {
      assignment.place(j, (int) owner[j]);
    }
    for (int fixed = 0; fixed < 4 * slots && !stop.getAsBoolean(); fixed++) {
      int customer = shares.largestSplit();
      if (customer == NONE || demand[customer] <= largeDemand) {
        break;
      }
      assignment.place(customer, fix(customer));
      balance(Double.POSITIVE_INFINITY, stop);
    }
    shares.copyMainSlots(assignment);
    for (int j = 0; j < demand.length; j++) {
      assignment.place(j, assignment.centerOf(j) == slots - 1 ? NONE : assignment.centerOf(j));
    }
  }

  /**
   * Takes a customer out of the problem, into the center that has most of it among those that it
   * fits.
   */
  private int fix(int customer) {
    int chosen = slots - 1;
    double most = -1;
    for (int slot = 0; slot < slots; slot++) {
      double amount = shares.remove(slot, customer);
      excess[slot] -= amount;
      boolean fits = slot < slots - 1 && capacity[slot] >= demand[customer];
      if (fits
          && (amount > most
              || (amount == most && pricedCost(slot, customer) < pricedCost(chosen, customer)))
          && pricedCost(slot, customer) < Kernels.UNREACHABLE) {
        most = amount;
        chosen = slot;
      }
    }
    capacity[chosen] -= demand[customer];
    excess[chosen] += demand[customer];
    return chosen;
  }

  double price(int slot) {
    return price[slot];
  }

  /** The demand that a center serves. */
  double load(int slot) {
    return Math.max(0, excess[slot] + capacity[slot] - spare[slot]);
  }

  /** A customer's cost at a slot, which may be the overflow's, with the capacity that it takes. */
  double pricedCost(int slot, int customer) {
    return rows[slot].get(customer) + (rate[slot] + price[slot]) * demand[customer];
  }

  /** Roughly the steps of all inner loops so far. */
  long work() {
    return work + shares.work();
  }
}

package org.jrlip.engine.limit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;

/**
 * Gives each customer one of some centers, within the limits on measures: a multiple-choice
 * knapsack problem. A limit's price is raised as in Dyer and Zemel's greedy method: the next
 * customer to move is the one that pays least for each unit that it takes off the measure. Not
 * thread-safe.
 */
public final class LaneChoice {
  public static final int NONE = Layout.NONE;

  /** With several limits, each price is set so many times. */
  private static final int SWEEPS = 3;

  private static final int MOST_PASSES = 4; // Each pass moves fewer customers than the last.
  private static final double NOISE = 1e-12; // A smaller relative gain is rounding.

  private final Network network;
  private final MeasureLimits limits;
  private final int[] slotOf;
  private final int[] siteAt;

  /** By slot and customer; infinite where the lane may not be used. */
  private final double[][] cost;

  /** By limit and slot. */
  private final Amounts[][] amounts;

  private final double[] capacity;
  private final double[] room;

  /** By limit: what is left of it, its price, and the last customer to move for it. */
  private final double[] slack;

  private final double[] price;
  private final int[] marginal;

  /** By customer: where it would move, and what that costs for each unit. */
  private final int[] target;

  private final double[] ratio;
  private final PriorityQueue<Integer> queue;
  private final IndexSorter order;
  private int centers;

  /** Has room for so many centers. */
  public LaneChoice(Network network, int maxCenters) {
    this.network = network;
    limits = network.limits;
    slotOf = new int[network.customers];
    siteAt = new int[maxCenters];
    cost = new double[maxCenters][0];
    amounts = new Amounts[limits.size()][maxCenters];
    capacity = new double[maxCenters];
    room = new double[maxCenters];
    slack = new double[limits.size()];
    price = new double[limits.size()];
    marginal = new int[limits.size()];
    target = new int[network.customers];
    double[] ratios = new double[network.customers];
    ratio = ratios;
    queue =
        new PriorityQueue<>(
            (first, second) ->
                ratios[first] == ratios[second]
                    ? first - second
                    : Double.compare(ratios[first], ratios[second]));
    order = new IndexSorter(network.customers);
  }

  public void clear() {
    centers = 0;
  }

  /**
   * Adds a center at the next slot, with these costs for each unit of demand and of variance. Its
   * own amounts count even if it serves nobody.
   */
  public void addCenter(int site, double perDemand, double perVariance) {
    if (cost[centers].length == 0) {
      cost[centers] = new double[network.customers];
    }
    capacity[centers] = network.capacities.limit(site);
    Amounts lanes = network.row(site);
    double[] costs = cost[centers];
    for (int j = 0; j < costs.length; j++) {
      costs[j] =
          lanes.get(j) + perDemand * network.demand.get(j) + perVariance * network.variance.get(j);
    }
    for (int i = 0; i < slack.length; i++) {
      amounts[i][centers] = network.amountRow(i, site);
    }
    siteAt[centers++] = site;
  }

  /**
   * Takes a layout's centers and its assignment. Safety stock counts at its slope, so what gains
   * here gains at least as much there.
   */
  public void read(Layout layout) {
    clear();
    for (int slot = 0; slot < layout.centers(); slot++) {
      int site = layout.siteAt(slot);
      addCenter(
          site,
          layout.unitCost(slot),
          network.variancePrice(
              site, layout.assignment.variance(slot), layout.multiple(slot), layout.cycleTime()));
      // A limit that is broken matters more than a size.
      capacity[slot] = layout.isFeasible() ? layout.limit(slot) : capacity[slot];
    }
    System.arraycopy(layout.assignment.placement(), 0, slotOf, 0, slotOf.length);
    Arrays.fill(price, 0);
    Arrays.fill(marginal, NONE);
    recount();
  }

  /** Leaves the layout unsettled. */
  public void writeTo(Layout layout) {
    System.arraycopy(slotOf, 0, layout.assignment.placement(), 0, slotOf.length);
  }

  public void forbid(int slot, int customer) {
    cost[slot][customer] = Double.POSITIVE_INFINITY;
  }

  /** Makes each lane of a center dearer by so many times its amount. */
  public void surcharge(int slot, double factor, Amounts byCustomer) {
    for (int j = 0; j < slotOf.length; j++) {
      cost[slot][j] += factor * byCustomer.get(j);
    }
  }

  private void recount() {
    Arrays.setAll(slack, limits::limit);
    for (int slot = 0; slot < centers; slot++) {
      room[slot] = capacity[slot];
      for (int i = 0; i < slack.length; i++) {
        slack[i] -= limits.amounts(i).ofSite(siteAt[slot]);
      }
    }
    for (int j = 0; j < slotOf.length; j++) {
      if (slotOf[j] != NONE) {
        tally(j, -1);
      }
    }
  }

  private void tally(int customer, int sign) {
    room[slotOf[customer]] += sign * network.demand.get(customer);
    for (int i = 0; i < slack.length; i++) {
      slack[i] += sign * amounts[i][slotOf[customer]].get(customer);
    }
  }

  private void move(int customer, int slot) {
    tally(customer, 1);
    slotOf[customer] = slot;
    tally(customer, -1);
  }

  private double pricedCost(int slot, int customer) {
    double sum = cost[slot][customer];
    for (int i = 0; i < price.length; i++) {
      sum += price[i] * amounts[i][slot].get(customer);
    }
    return sum;
  }

  /**
   * Finds the prices at which the Lagrangian bound on the lanes' cost is greatest, one at a time
   * from these, and returns that bound. Capacities play no part in it. It is infinite if no choice
   * keeps the limits.
   */
  public double bound(IntToDoubleFunction firstPrice) {
    Arrays.setAll(price, firstPrice);
    for (int turn = 0; turn < (price.length == 1 ? 1 : SWEEPS * price.length); turn++) {
      int i = turn % price.length;
      price[i] = 0;
      marginal[i] = NONE;
      if (!takeCheapest()) {
        return Double.POSITIVE_INFINITY;
      }
      Arrays.fill(room, 0, centers, Double.POSITIVE_INFINITY);
      if (!raisePrice(i, false)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double bound = cost();
    for (int i = 0; i < price.length; i++) {
      bound -= price[i] * (slack[i] + NOISE * limits.limit(i));
    }
    return bound;
  }

  private boolean takeCheapest() {
    Arrays.fill(slotOf, NONE);
    Arrays.fill(ratio, Double.POSITIVE_INFINITY);
    for (int slot = 0; slot < centers; slot++) {
      for (int j = 0; j < slotOf.length; j++) {
        double priced = pricedCost(slot, j);
        if (priced < ratio[j]) {
          ratio[j] = priced;
          slotOf[j] = slot;
        }
      }
    }
    recount();
    return Arrays.stream(slotOf).noneMatch(slot -> slot == NONE);
  }

  /**
   * Moves customers until every limit is kept, as far as single moves can do that, and says whether
   * they could.
   */
  public boolean repair() {
    for (int sweep = price.length == 1 ? 1 : 0; sweep < SWEEPS && !keepsLimits(); sweep++) {
      for (int i = 0; i < price.length; i++) {
        raisePrice(i, sweep > 0);
      }
    }
    return keepsLimits();
  }

  private boolean keepsLimits() {
    return Arrays.stream(slack).allMatch(left -> left >= 0);
  }

  /**
   * Raises a price until its limit is kept, and says whether it is. A careful move breaks no other
   * limit.
   */
  private boolean raisePrice(int limit, boolean careful) {
    if (slack[limit] >= 0 || !limits.isOnLanes(limit)) {
      return slack[limit] >= 0;
    }
    double before = price[limit];
    price[limit] = 0;
    queue.clear();
    for (int j = 0; j < slotOf.length; j++) {
      offer(j, limit, careful);
    }
    double reached = before;
    while (slack[limit] < 0 && !queue.isEmpty()) {
      int j = queue.remove();
      if (isAllowed(j, target[j], careful)) {
        reached = Math.max(reached, ratio[j]);
        marginal[limit] = j;
        move(j, target[j]);
      }
      offer(j, limit, careful);
    }
    price[limit] = reached;
    if (slack[limit] < 0) {
      // The running sum may have drifted past a limit that is just kept.
      recount();
    }
    return slack[limit] >= 0;
  }

  private void offer(int customer, int limit, boolean careful) {
    int home = slotOf[customer];
    double amount = home == NONE ? 0 : amounts[limit][home].get(customer);
    target[customer] = NONE;
    ratio[customer] = Double.POSITIVE_INFINITY;
    for (int slot = 0; amount > 0 && slot < centers; slot++) {
      double relief = amount - amounts[limit][slot].get(customer);
      if (relief > 0 && cost[slot][customer] < Double.POSITIVE_INFINITY) {
        double perUnit =
            Math.min(
                Kernels.UNREACHABLE,
                (pricedCost(slot, customer) - pricedCost(home, customer)) / relief);
        if (perUnit < ratio[customer] && isAllowed(customer, slot, careful)) {
          ratio[customer] = perUnit;
          target[customer] = slot;
        }
      }
    }
    if (target[customer] != NONE) {
      queue.add(customer);
    }
  }

  private boolean isAllowed(int customer, int slot, boolean careful) {
    for (int i = 0; careful && i < slack.length; i++) {
      if (amounts[i][slot].get(customer) - amounts[i][slotOf[customer]].get(customer)
          > Math.max(0, slack[i])) {
        return false;
      }
    }
    return network.demand.get(customer) <= room[slot];
  }

  /**
   * Makes the moves that save and break no limit, those first that save most for what they use.
   * Returns whether there were any.
   */
  public boolean spendSlack() {
    boolean any = false;
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      order.clear();
      for (int j = 0; j < slotOf.length; j++) {
        int slot = cheaperCenter(j);
        if (slot != NONE) {
          order.add(j, use(j, slot) / (cost[slotOf[j]][j] - cost[slot][j]));
        }
      }
      order.sort();
      moved = order.size() > 0;
      any |= moved;
      for (int rank = 0; rank < order.size(); rank++) {
        int slot = cheaperCenter(order.get(rank));
        if (slot != NONE) {
          move(order.get(rank), slot);
        }
      }
    }
    return any;
  }

  private int cheaperCenter(int customer) {
    int chosen = NONE;
    double least = slotOf[customer] == NONE ? 0 : cost[slotOf[customer]][customer] * (1 - NOISE);
    for (int slot = 0; slot < centers; slot++) {
      if (cost[slot][customer] < least && isAllowed(customer, slot, true)) {
        least = cost[slot][customer];
        chosen = slot;
      }
    }
    return chosen;
  }

  /** The shares of the limits' slack that a move takes, summed. */
  private double use(int customer, int slot) {
    double sum = 0;
    for (int i = 0; i < slack.length; i++) {
      double rise = amounts[i][slot].get(customer) - amounts[i][slotOf[customer]].get(customer);
      sum += rise > 0 ? rise / slack[i] : 0;
    }
    return sum;
  }

  /** Of the present choice, in which every customer must have a center. */
  public double cost() {
    double sum = 0;
    for (int j = 0; j < slotOf.length; j++) {
      sum += cost[slotOf[j]][j];
    }
    return sum;
  }

  public int siteOf(int customer) {
    return siteAt[slotOf[customer]];
  }

  public double price(int limit) {
    return price[limit];
  }

  /**
   * After {@link #bound}: the customer that the linear program would split, or else any with a
   * choice, or else {@link #NONE}.
   */
  public int splitCustomer() {
    return IntStream.range(0, price.length)
        .boxed()
        .filter(i -> marginal[i] != NONE)
        .max(Comparator.comparingDouble(i -> price[i] * Math.abs(slack[i])))
        .map(i -> marginal[i])
        .orElseGet(
            () ->
                IntStream.range(0, slotOf.length).filter(this::hasChoice).findFirst().orElse(NONE));
  }

  private boolean hasChoice(int customer) {
    return IntStream.range(0, centers)
            .filter(slot -> cost[slot][customer] < Double.POSITIVE_INFINITY)
            .count()
        > 1;
  }
}

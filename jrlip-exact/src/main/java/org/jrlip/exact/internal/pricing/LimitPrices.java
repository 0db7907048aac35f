package org.jrlip.exact.internal.pricing;

import java.util.Arrays;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.engine.search.Network;

/**
 * Relaxes each limit on a measure with a price μ, which follows the customers' multipliers in their
 * array. A lane then costs μ times its amount more, and so does a site. The pricers need not know:
 * the listed costs are rewritten whenever μ changes.
 *
 * <p>The lanes are listed at a <em>floor</em> below μ, so the lists are complete at any price above
 * that.
 */
public final class LimitPrices {
  private static final double FLOOR_SHARE = 0.7; // A lower floor makes every list longer.

  private final Network network;
  private final MeasureLimits limits;
  private final LaneLists lanes;
  private final LimitSlack slack;
  private final double[] price;
  private final double[] floor;

  /** By slot: the listed costs at the floor, and by limit and slot the listed amounts. */
  private final double[][] floorCosts;

  private final double[][][] amounts;

  /** By slot: what its largest multiple adds to the holding rate, if its lanes cap multipliers. */
  private final double[] extraRate;

  /**
   * By customer: the lists are complete up to this cost, and the site whose lane caps its
   * multiplier.
   */
  private final double[] listedUpTo;

  private final int[] cappingSite;

  /** By limit and customer: the amounts of the lanes that the last solution has for it. */
  private final double[][] used;

  private final double[] usedBySites;

  LimitPrices(Network network, LaneLists lanes) {
    this.network = network;
    this.lanes = lanes;
    limits = network.limits;
    slack = new LimitSlack(network);
    price = new double[limits.size()];
    floor = new double[limits.size()];
    floorCosts = new double[network.sites][0];
    amounts = new double[limits.size()][network.sites][0];
    extraRate = new double[network.sites];
    listedUpTo = new double[network.customers];
    cappingSite = new int[network.customers];
    used = new double[limits.size()][network.customers];
    usedBySites = new double[limits.size()];
  }

  void beforeListing(Fixings fixings, double[] multipliers) {
    slack.measure(fixings, lanes::forcedSite);
    Arrays.setAll(
        floor, i -> limits.isOnLanes(i) ? FLOOR_SHARE * multipliers[network.customers + i] : 0);
  }

  boolean allowAPlan() {
    return slack.allowsAPlan();
  }

  /**
   * Adds to so many customers' costs at a site what the floors do. A lane that is in no plan gets
   * an infinite one.
   */
  void addFloors(Fixings fixings, int slot, int[] customers, double[] costs, int count) {
    for (int i = 0; i < floor.length; i++) {
      double room = slack.roomAt(i, fixings, slot);
      if (room < 0) {
        Arrays.fill(costs, 0, count, Double.POSITIVE_INFINITY);
      } else if (limits.isOnLanes(i)) {
        Amounts row = network.amountRow(i, fixings.site(slot));
        for (int lane = 0; lane < count; lane++) {
          double amount = row.get(customers[lane]);
          costs[lane] +=
              amount - slack.least(i, customers[lane]) > room
                  ? Double.POSITIVE_INFINITY
                  : floor[i] * amount;
        }
      }
    }
  }

  /** Takes in a slot's new list. */
  void noteList(int site, int slot, double greatestExtraRate) {
    int count = lanes.count[slot];
    if (floorCosts[slot].length < count) {
      floorCosts[slot] = new double[lanes.costs[slot].length];
      Arrays.stream(amounts).forEach(bySlot -> bySlot[slot] = new double[floorCosts[slot].length]);
    }
    System.arraycopy(lanes.costs[slot], 0, floorCosts[slot], 0, count);
    extraRate[slot] = greatestExtraRate;
    for (int i = 0; i < price.length; i++) {
      if (limits.isOnLanes(i)) {
        Amounts row = network.amountRow(i, site);
        for (int lane = 0; lane < count; lane++) {
          amounts[i][slot][lane] = row.get(lanes.customers[slot][lane]);
        }
      }
    }
  }

  void afterListing(Fixings fixings, double[] multipliers) {
    Arrays.setAll(
        listedUpTo, j -> lanes.isForced(j) ? 0 : Math.max(lanes.boxBottom[j], lanes.boxTop[j]));
    Arrays.fill(price, Double.NaN);
    set(fixings, multipliers);
  }

  /**
   * Takes the prices from the multipliers, after raising them to their floors, and brings the costs
   * and the boxes in line.
   */
  public void set(Fixings fixings, double[] multipliers) {
    boolean changed = false;
    for (int i = 0; i < price.length; i++) {
      double next = Math.max(floor[i], multipliers[network.customers + i]);
      changed |= next != price[i] && limits.isOnLanes(i);
      price[i] = next;
      multipliers[network.customers + i] = next;
    }
    if (!changed) {
      return;
    }
    System.arraycopy(listedUpTo, 0, lanes.boxBottom, 0, listedUpTo.length);
    Arrays.fill(lanes.upperBound, Double.POSITIVE_INFINITY);
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (!fixings.isClosed(slot)) {
        reprice(fixings.site(slot), slot);
      }
    }
    for (int j = 0; j < listedUpTo.length; j++) {
      lanes.boxTop[j] = Math.min(listedUpTo[j], lanes.upperBound[j]);
    }
  }

  private void reprice(int site, int slot) {
    int count = lanes.count[slot];
    int[] customers = lanes.customers[slot];
    double[] costs = lanes.costs[slot];
    System.arraycopy(floorCosts[slot], 0, costs, 0, count);
    for (int i = 0; i < price.length; i++) {
      double rise = price[i] - floor[i];
      double[] listed = amounts[i][slot];
      for (int lane = 0; lane < count; lane++) {
        costs[lane] += rise * listed[lane];
      }
    }
    double[] bottom = lanes.boxBottom;
    for (int lane = 0; lane < count; lane++) {
      if (costs[lane] < bottom[customers[lane]]) {
        bottom[customers[lane]] = costs[lane];
      }
    }
    for (int lane = 0; extraRate[slot] < Double.POSITIVE_INFINITY && lane < count; lane++) {
      int j = customers[lane];
      double cap = costs[lane] + extraRate[slot] * lanes.demand[j];
      if (cap < lanes.upperBound[j]) {
        lanes.upperBound[j] = cap;
        cappingSite[j] = site;
      }
    }
  }

  /** Whether a price would fall, but is held by the floor that the lanes were listed at. */
  public boolean isAtFloor(int limit) {
    return floor[limit] > 0 && price[limit] <= floor[limit];
  }

  /** What the prices add to a site that serves somebody. */
  public double surchargeAt(int site) {
    double sum = 0;
    for (int i = 0; i < price.length; i++) {
      sum += price[i] * limits.amounts(i).ofSite(site);
    }
    return sum;
  }

  /**
   * The terms of the bound that no solution changes: μ times the forced lanes' amounts, less μ
   * times the limit.
   */
  public double constant() {
    double sum = 0;
    for (int i = 0; i < price.length; i++) {
      sum += price[i] * (slack.forcedAmount(i) - limits.limit(i));
    }
    return sum;
  }

  /** The size of the terms in the {@link #constant}. */
  public double magnitude() {
    double sum = 0;
    for (int i = 0; i < price.length; i++) {
      sum += 2 * price[i] * limits.limit(i);
    }
    return sum;
  }

  /** Starts the sums of a new solution. */
  public void clearUse() {
    Arrays.stream(used).forEach(byCustomer -> Arrays.fill(byCustomer, 0));
    Arrays.setAll(usedBySites, slack::forcedAmount);
  }

  /** Adds a selected site, which takes these shares of the customers, and sets the shares to 0. */
  public void addUse(int site, int slot, double[] shares) {
    int[] customers = lanes.customers[slot];
    for (int i = 0; i < price.length; i++) {
      usedBySites[i] += limits.amounts(i).ofSite(site);
      for (int lane = 0; lane < lanes.count[slot]; lane++) {
        used[i][customers[lane]] += shares[customers[lane]] * amounts[i][slot][lane];
      }
    }
    for (int lane = 0; lane < lanes.count[slot]; lane++) {
      shares[customers[lane]] = 0;
    }
  }

  /** In the last solution: the amounts of the sites and of the forced lanes. */
  public double usedBySites(int limit) {
    return usedBySites[limit];
  }

  /** In the last solution: the amounts of all lanes that take the customer. */
  public double usedBy(int limit, int customer) {
    return used[limit][customer];
  }

  /**
   * The amount of the lane that gives the customer's multiplier its upper bound, which must be
   * finite.
   */
  public double amountAtUpperBound(int limit, int customer) {
    return network.amountRow(limit, cappingSite[customer]).get(customer);
  }

  /** No lane of the customer has a lower amount. */
  public double leastAmount(int limit, int customer) {
    return slack.least(limit, customer);
  }
}

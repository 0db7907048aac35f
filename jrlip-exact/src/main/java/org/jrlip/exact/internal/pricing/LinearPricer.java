package org.jrlip.exact.internal.pricing;

import java.util.Arrays;
import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.model.Limits;

/**
 * Prices a site whose cost is linear in its load.
 *
 * <p>A customer's <em>profit</em> is its multiplier less its cost at the site. Without a capacity
 * the site takes every customer with a profit; with one it solves a knapsack problem. Buying and
 * selling the capacity at any price gives a lower bound on that in one pass, so each site remembers
 * the price that its last knapsack had.
 */
final class LinearPricer implements SitePricer {
  private final Network network;
  private final LaneLists lanes;
  private final int size;

  /** By slot, and shared by the threads. */
  private final double[] capacityPrice;

  private final Packing[] packings;

  /** The customers that have a profit, with their profits at the listed multiple. */
  private final int[] gainer;

  private final double[] gainerProfit;

  /** By multiple: the profit and the demand of the customers for which it is the last to pay. */
  private final double[] profitEndingAt;

  private final double[] demandEndingAt;
  private final double[] reducedCostAt;
  private final Knapsack knapsack;
  private int gainers;
  private int bestMultiple;

  LinearPricer(Network network, LaneLists lanes, Prices prices) {
    this.network = network;
    this.lanes = lanes;
    capacityPrice = prices.capacity;
    packings = prices.packings;
    size = prices.size;
    gainer = new int[network.customers];
    gainerProfit = new double[network.customers];
    profitEndingAt = new double[Limits.MAX_ORDER_MULTIPLE + 1];
    demandEndingAt = new double[Limits.MAX_ORDER_MULTIPLE + 1];
    reducedCostAt = new double[Limits.MAX_ORDER_MULTIPLE + 1];
    knapsack = new Knapsack(network.capacities.canBind() ? network.customers : 0);
  }

  @Override
  public double price(
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double cutoff,
      double tolerance) {
    int site = fixings.site(slot);
    int low = fixings.lowMultiple(slot);
    int high = fixings.highMultiple(slot);
    boolean limited = network.capacities.canBindAt(site);
    boolean listedMultipleOnly = low == high && low == lanes.baseMultiple[slot];
    bestMultiple = low;
    reducedCostAt[low] = Double.NEGATIVE_INFINITY;
    if (cutoff < Double.POSITIVE_INFINITY || (listedMultipleOnly && !limited)) {
      // Ordering as at the highest multiple and holding as at the lowest: no multiple costs less.
      reducedCostAt[low] =
          corner.standingCost(site, high)
              + corner.holdingRate(site, 1) * low * lanes.forcedLoad(slot)
              + gainsAtListedMultiple(site, slot, multipliers);
      if (reducedCostAt[low] >= cutoff || (listedMultipleOnly && !limited)) {
        return reducedCostAt[low];
      }
    }
    gainers =
        lanes.findGainers(
            slot, multipliers, network.sizes.handling(site, size), gainer, gainerProfit);
    if (low < high || !limited) {
      priceEveryMultiple(corner, fixings, slot, LaneLists.NONE);
    }
    if (limited && reducedCostAt[bestMultiple] < cutoff) {
      priceWithinCapacity(corner, fixings, slot, cutoff, tolerance);
    }
    return reducedCostAt[bestMultiple];
  }

  /** Needs no knapsack. */
  @Override
  public void boundEveryMultiple(Corner corner, Fixings fixings, int slot, double[] multipliers) {
    gainers =
        lanes.findGainers(
            slot,
            multipliers,
            network.sizes.handling(fixings.site(slot), size),
            gainer,
            gainerProfit);
    priceEveryMultiple(corner, fixings, slot, LaneLists.NONE);
  }

  @Override
  public int bestMultiple() {
    return bestMultiple;
  }

  @Override
  public double reducedCostAt(int multiple, double cutoff) {
    return reducedCostAt[multiple];
  }

  private double gainsAtListedMultiple(int site, int slot, double[] multipliers) {
    double price = capacityPrice[slot];
    double perUnit = price + network.sizes.handling(site, size);
    return perUnit == 0
        ? Kernels.sumOfGains(
            lanes.customers[slot], lanes.costs[slot], lanes.count[slot], multipliers)
        : Kernels.sumOfGains(
                lanes.customers[slot],
                lanes.costs[slot],
                lanes.count[slot],
                multipliers,
                perUnit,
                lanes.demand)
            - (price == 0 ? 0 : price * lanes.room(site, slot, size));
  }

  /**
   * Prices all multiples but one in one pass, with the capacity at its price. A customer's profit
   * falls as the multiple rises, so each goes in the bucket of the last multiple at which it has
   * one, and the buckets are summed from the top.
   */
  private void priceEveryMultiple(Corner corner, Fixings fixings, int slot, int skipped) {
    int site = fixings.site(slot);
    int base = lanes.baseMultiple[slot];
    int high = fixings.highMultiple(slot);
    double price = capacityPrice[slot];
    double ratePerMultiple = corner.holdingRate(site, 1);
    Arrays.fill(profitEndingAt, base, high + 1, 0);
    Arrays.fill(demandEndingAt, base, high + 1, 0);
    for (int i = 0; i < gainers; i++) {
      double demand = lanes.demand[gainer[i]];
      if (gainerProfit[i] > price * demand) {
        int last =
            base + Math.min(high - base, (int) (gainerProfit[i] / (ratePerMultiple * demand)));
        profitEndingAt[last] += gainerProfit[i];
        demandEndingAt[last] += demand;
      }
    }
    double profit = 0;
    double load = 0;
    double room = price > 0 ? lanes.room(site, slot, size) : 0;
    bestMultiple = high;
    for (int k = high; k >= fixings.lowMultiple(slot); k--) {
      profit += profitEndingAt[k];
      load += demandEndingAt[k];
      // The dearer holding at a higher multiple takes the place of as much of the price.
      double priceLeft = price - ratePerMultiple * (k - base);
      if (k != skipped) {
        reducedCostAt[k] =
            corner.standingCost(site, k)
                + ratePerMultiple * (k * lanes.forcedLoad(slot) + (k - base) * load)
                + (priceLeft > 0 ? priceLeft * (load - room) : 0)
                - profit;
      }
      bestMultiple = reducedCostAt[k] <= reducedCostAt[bestMultiple] ? k : bestMultiple;
    }
  }

  /**
   * The most promising multiple is packed first, and another only if its bound is below the best so
   * far.
   */
  private void priceWithinCapacity(
      Corner corner, Fixings fixings, int slot, double cutoff, double tolerance) {
    int site = fixings.site(slot);
    int low = fixings.lowMultiple(slot);
    int high = fixings.highMultiple(slot);
    int first = bestMultiple;
    double best = pack(corner, site, slot, first, cutoff, tolerance);
    capacityPrice[slot] =
        knapsack.price() > 0
            ? knapsack.price() + lanes.extraHoldingRate(corner, site, slot, first)
            : 0;
    boolean rivals = false;
    for (int k = low; k <= high; k++) {
      rivals |= k != first && reducedCostAt[k] < best;
    }
    if (rivals) {
      priceEveryMultiple(corner, fixings, slot, first);
    }
    bestMultiple = first;
    for (int k = low; k <= high; k++) {
      if (k != first && reducedCostAt[k] < best) {
        best = pack(corner, site, slot, k, best, tolerance);
      }
      bestMultiple = reducedCostAt[k] < reducedCostAt[bestMultiple] ? k : bestMultiple;
    }
  }

  /**
   * Solves the knapsack at one multiple, keeps its packing if it beats {@code best}, and returns
   * the new best.
   */
  private double pack(
      Corner corner, int site, int slot, int multiple, double best, double tolerance) {
    double extra = lanes.extraHoldingRate(corner, site, slot, multiple);
    double room = lanes.room(site, slot, size);
    knapsack.clear();
    for (int i = 0; i < gainers; i++) {
      double demand = lanes.demand[gainer[i]];
      double profit = gainerProfit[i] - extra * demand;
      if (profit > 0 && demand <= room) {
        knapsack.add(gainer[i], profit, demand);
      }
    }
    double cost = corner.centerCost(site, lanes.forcedLoad(slot), 0, multiple);
    reducedCostAt[multiple] = cost - knapsack.solve(room, cost - best, tolerance);
    if (reducedCostAt[multiple] >= best) {
      return best;
    }
    packings[slot].copyFrom(knapsack);
    return reducedCostAt[multiple];
  }
}

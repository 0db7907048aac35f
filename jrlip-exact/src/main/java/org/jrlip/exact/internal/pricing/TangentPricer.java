package org.jrlip.exact.internal.pricing;

import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;

/**
 * Estimates a site's reduced cost with one knapsack: at the multiple and the price of variance that
 * suited its last packing. The estimate may be too high, so it can steer the multipliers but gives
 * no bound. One per thread and size.
 */
public final class TangentPricer {
  /** What an item of a knapsack costs, in lanes read. */
  private static final int WORK_PER_ITEM = 20;

  private static final int WORK_PER_KNAPSACK = 400;

  private final Network network;
  private final LaneLists lanes;
  private final Prices prices;

  private final Knapsack knapsack;
  private final int[] gainer;
  private final double[] gainerProfit;
  private int multiple;
  private boolean packed;
  private long work;

  /** A site's cost beside its lanes, as a linear function, with its capacity sold at a price. */
  public record Line(double constant, double perDemand, double perVariance) {}

  TangentPricer(Network network, LaneLists lanes, Prices prices) {
    this.network = network;
    this.lanes = lanes;
    this.prices = prices;

    knapsack = new Knapsack(network.customers);
    gainer = new int[network.customers];
    gainerProfit = new double[network.customers];
  }

  /** It packs nothing if one pass shows that the estimate reaches the cutoff. */
  double price(
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double cutoff,
      double tolerance) {
    int site = fixings.site(slot);
    chooseMultiple(corner, fixings, slot);
    work += lanes.count[slot];
    if (cutoff < Double.POSITIVE_INFINITY) {
      double rough = roughEstimate(corner, site, slot, line(corner, site, slot), multipliers);
      if (rough >= cutoff) {
        packed = false;
        return rough;
      }
    }
    packed = true;
    return pack(corner, site, slot, multipliers, cutoff, tolerance);
  }

  double roughEstimate(Corner corner, int site, int slot, Line line, double[] multipliers) {
    double listedRate = corner.holdingRate(site, lanes.baseMultiple[slot]);
    return line.constant()
        + lanes.sumOfGains(slot, multipliers, line.perDemand() - listedRate, line.perVariance());
  }

  Line lineOf(Corner corner, Fixings fixings, int slot) {
    chooseMultiple(corner, fixings, slot);
    return line(corner, fixings.site(slot), slot);
  }

  private void chooseMultiple(Corner corner, Fixings fixings, int slot) {
    int site = fixings.site(slot);
    if (prices.nextMultiple[slot] == 0) {
      double load = network.capacities.usable(site, prices.size);
      touch(corner, site, slot, load, network.usualVariance(load));
    }
    multiple =
        Math.max(
            fixings.lowMultiple(slot),
            Math.min(fixings.highMultiple(slot), prices.nextMultiple[slot]));
  }

  private Line line(Corner corner, int site, int slot) {
    double perVariance = prices.nextVariance[slot];
    double safetyRate = perVariance > 0 ? corner.safetyRate(site, multiple) : 0;
    double perCapacity = prices.nextCapacity[slot];
    return new Line(
        corner.centerCost(site, lanes.forcedLoad(slot), 0, multiple)
            + (perVariance > 0 ? safetyRate * safetyRate / (4 * perVariance) : 0)
            + perVariance * lanes.forcedVariance(slot)
            + network.sizes.extra(site, prices.size, lanes.forcedLoad(slot))
            - perCapacity * room(site, slot),
        corner.holdingRate(site, multiple)
            + network.sizes.handling(site, prices.size)
            + perCapacity,
        perVariance);
  }

  private double pack(
      Corner corner, int site, int slot, double[] multipliers, double cutoff, double tolerance) {
    double perDemand = lanes.extraHoldingRate(corner, site, slot, multiple);
    double perVariance = prices.nextVariance[slot];
    int gainers =
        lanes.findGainers(
            slot, multipliers, network.sizes.handling(site, prices.size), gainer, gainerProfit);
    knapsack.clear();
    for (int i = 0; i < gainers; i++) {
      int j = gainer[i];
      double profit =
          gainerProfit[i] - perDemand * lanes.demand[j] - perVariance * lanes.variance[j];
      if (profit > 0) {
        knapsack.add(j, profit, lanes.demand[j]);
        work += WORK_PER_ITEM;
      }
    }
    work += WORK_PER_KNAPSACK;
    double profit = knapsack.solve(room(site, slot), Double.NEGATIVE_INFINITY, tolerance);
    Packing packing = prices.packings[slot];
    packing.copyFrom(knapsack);
    double packedVariance = network.pooled ? packing.sumOf(lanes.variance) : 0;
    double variance = lanes.forcedVariance(slot) + packedVariance;
    prices.nextCapacity[slot] = knapsack.price();
    prices.capacity[slot] = knapsack.price() > 0 ? knapsack.price() + perDemand : 0;
    double load = lanes.forcedLoad(slot) + packing.sumOf(lanes.demand);
    double estimate =
        corner.centerCost(site, lanes.forcedLoad(slot), variance, multiple)
            + network.sizes.extra(site, prices.size, lanes.forcedLoad(slot))
            - perVariance * packedVariance
            - profit;
    // A site that loses customers would price itself out for good if its tangent followed them.
    if (load > 0 && network.replenished && estimate < cutoff) {
      touch(corner, site, slot, load, variance);
    }
    return estimate;
  }

  private double room(int site, int slot) {
    return network.capacities.canBindAt(site)
        ? Math.max(0, lanes.room(site, slot, prices.size))
        : Double.MAX_VALUE;
  }

  private void touch(Corner corner, int site, int slot, double load, double variance) {
    prices.nextMultiple[slot] = corner.bestMultiple(site, load, variance);
    prices.nextVariance[slot] =
        network.variancePrice(site, variance, prices.nextMultiple[slot], corner.period(site));
  }

  /** The multiple of the last estimate. */
  int multiple() {
    return multiple;
  }

  boolean hasPacked() {
    return packed;
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}

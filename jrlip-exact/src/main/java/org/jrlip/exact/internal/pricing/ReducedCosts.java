package org.jrlip.exact.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.internal.support.IndexSorter;
import org.jrlip.internal.support.Workers;

/** The solved subproblems of all sites at one set of multipliers, by slot. */
public final class ReducedCosts {
  private static final int SLOTS_PER_JOB = 16; // One site is too small a job for a thread.

  /** A site joins the core if this share of its customers has fewer than so many takers there. */
  private static final double NEEDED_SHARE = 0.15;

  /** This share of the sites, the cheapest, is in the core in any case. */
  private static final double CHEAPEST_SHARE = 0.1;

  private static final int TAKERS = 6; // A customer keeps a choice of sites in the core.

  /** The knapsack of an estimate may be so many times farther from its optimum. */
  private static final double LOOSER = 3;

  private final Network network;
  private final LaneLists lanes;

  private final List<SitePricer> pricers = new ArrayList<>();
  private final List<TangentPricer> estimators = new ArrayList<>();
  private final double[] reducedCost;
  private final boolean[] rough;
  private final boolean[] dormant;
  private final int[] takers;
  private final IndexSorter order;
  private final Prices prices;
  private final double[] discount;
  private final double[] surcharge;
  private final int[] multiple;
  private final Packing[] packings;
  private double tolerance;
  private boolean coreOnly;
  private Workers workers;

  public ReducedCosts(Network network, LaneLists lanes) {
    this.network = network;
    this.lanes = lanes;
    workers = new Workers(1);
    reducedCost = new double[network.sites];
    rough = new boolean[network.sites];
    dormant = new boolean[network.sites];
    takers = new int[network.customers];
    order = new IndexSorter(network.sites);
    prices = new Prices(network.sites);
    discount = new double[network.sites];
    surcharge = new double[network.sites];
    multiple = new int[network.sites];
    packings = new Packing[network.interactAtCenters ? network.sites : 0];
    for (int slot = 0; slot < packings.length; slot++) {
      packings[slot] = new Packing();
    }
  }

  /** Sets how far each knapsack's bound may be from its optimum. */
  public void tolerate(double knapsackTolerance) {
    tolerance = knapsackTolerance;
  }

  /** Forgets the last node, and prices the next with these threads. */
  public void start(Workers team) {
    workers = team;
    while (pricers.size() < team.count()) {
      pricers.add(
          network.pooled
              ? new PoolingPricer(network, lanes, prices, packings)
              : new LinearPricer(network, lanes, prices, packings));
    }
    prices.clear();
    tolerance = 0;
  }

  /**
   * Prices every site that is not closed. A free site gets only a lower bound if its reduced cost
   * reaches {@code cutoff} plus {@code cutoffPerUnit} for each unit of its capacity. With {@code
   * coreOnly}, the free sites outside the {@linkplain #chooseCore core} are left out.
   */
  public void priceAll(
      Corner corner,
      Fixings fixings,
      double[] multipliers,
      double cutoff,
      double cutoffPerUnit,
      boolean coreOnly) {
    this.coreOnly = coreOnly;
    forEachSlot(
        fixings,
        (worker, slot) -> {
          if (fixings.isFixedOpen(slot)) {
            price(
                pricers.get(worker), corner, fixings, slot, multipliers, Double.POSITIVE_INFINITY);
          } else if (isOffered(fixings, slot)) {
            double forCapacity =
                cutoffPerUnit == 0
                    ? 0
                    : cutoffPerUnit * network.capacities.usable(fixings.site(slot));
            price(
                pricers.get(worker),
                corner,
                fixings,
                slot,
                multipliers,
                cutoff + forCapacity - surcharge[slot]);
          }
        });
  }

  /**
   * As {@link #priceAll}, with a cutoff for each slot, but each site gets only a {@linkplain
   * TangentPricer quick estimate}. Returns the work.
   */
  public long estimateAll(
      Corner corner,
      Fixings fixings,
      double[] multipliers,
      IntToDoubleFunction cutoff,
      boolean splitsCustomers) {
    while (estimators.size() < workers.count()) {
      estimators.add(new TangentPricer(network, lanes, prices, packings));
    }
    forEachSlot(
        fixings,
        (worker, slot) -> {
          rough[slot] = true;
          if (!fixings.isClosed(slot)) {
            TangentPricer estimator = estimators.get(worker);
            reducedCost[slot] =
                estimator.price(
                    corner,
                    fixings,
                    slot,
                    multipliers,
                    cutoff.applyAsDouble(slot),
                    splitsCustomers ? Double.POSITIVE_INFINITY : LOOSER * tolerance);
            rough[slot] = !estimator.hasPacked();
            multiple[slot] = estimator.multiple();
          }
        });
    long work = 0;
    for (TangentPricer estimator : estimators) {
      work += estimator.takeWork();
    }
    return work;
  }

  private void forEachSlot(Fixings fixings, Workers.Job job) {
    workers.forEach(
        (fixings.size() + SLOTS_PER_JOB - 1) / SLOTS_PER_JOB,
        (worker, group) -> {
          int end = Math.min(fixings.size(), (group + 1) * SLOTS_PER_JOB);
          for (int slot = group * SLOTS_PER_JOB; slot < end; slot++) {
            job.run(worker, slot);
          }
        });
  }

  /** Whether the last estimate gave the site a {@link #packing}. */
  public boolean isPacked(int slot) {
    return !rough[slot];
  }

  public Packing packing(int slot) {
    return packings[slot];
  }

  /** The last estimate, without any discount. */
  public double estimateOf(int slot) {
    return reducedCost[slot];
  }

  /** The site's reduced cost by its {@link #lineOf line}. */
  public double roughEstimate(Corner corner, Fixings fixings, int slot, double[] multipliers) {
    return estimators
        .get(0)
        .roughEstimate(
            corner, fixings.site(slot), slot, lineOf(corner, fixings, slot), multipliers);
  }

  /** The site's costs as the estimates take them. */
  public TangentPricer.Line lineOf(Corner corner, Fixings fixings, int slot) {
    return estimators.get(0).lineOf(corner, fixings, slot);
  }

  /**
   * Chooses the core, as Caprara, Fischetti and Toth do for set covering: the sites that were last
   * cheapest, so that each customer has a few that would take it. Returns the number of their
   * lanes.
   *
   * @param kept the slots that stay in the core in any case
   */
  public long chooseCore(Fixings fixings, double[] multipliers, IntPredicate kept) {
    order.clear();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (!fixings.isClosed(slot)) {
        order.add(slot, reducedCost[slot] + surcharge[slot]);
      }
    }
    order.sort();
    Arrays.fill(takers, 0);
    long coreLanes = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      int slot = order.get(rank);
      dormant[slot] =
          rank > CHEAPEST_SHARE * order.size() && !kept.test(slot) && !isNeeded(slot, multipliers);
      for (int i = 0; !dormant[slot] && i < lanes.count[slot]; i++) {
        takers[lanes.customers[slot][i]] += gains(slot, i, multipliers) ? 1 : 0;
      }
      coreLanes += dormant[slot] ? 0 : lanes.count[slot];
    }
    return coreLanes;
  }

  private boolean isNeeded(int slot, double[] multipliers) {
    int taken = 0;
    int wanting = 0;
    for (int i = 0; i < lanes.count[slot]; i++) {
      if (gains(slot, i, multipliers)) {
        taken++;
        wanting += takers[lanes.customers[slot][i]] < TAKERS ? 1 : 0;
      }
    }
    return wanting > NEEDED_SHARE * taken;
  }

  /** The mean of a value over the site's customers, weighted by their profits; 1 if it has none. */
  public double meanOverCustomers(int slot, double[] multipliers, double[] values) {
    double sum = 0;
    double profits = 0;
    for (int i = 0; i < lanes.count[slot]; i++) {
      int j = lanes.customers[slot][i];
      double profit = gains(slot, i, multipliers) ? multipliers[j] - lanes.costs[slot][i] : 0;
      sum += profit * values[j];
      profits += profit;
    }
    return profits > 0 ? sum / profits : 1;
  }

  private boolean gains(int slot, int lane, double[] multipliers) {
    int j = lanes.customers[slot][lane];
    return multipliers[j]
        > lanes.costs[slot][lane]
            + prices.capacity[slot] * lanes.demand[j]
            + prices.variance[slot] * lanes.variance[j];
  }

  /** Whether the site is free, and was not left out of the last pricing. */
  public boolean isOffered(Fixings fixings, int slot) {
    return fixings.isFree(slot) && !(coreOnly && dormant[slot]);
  }

  /** Prices a site in full if it has only a lower bound, and returns whether it had. */
  public boolean refine(Corner corner, Fixings fixings, int slot, double[] multipliers) {
    if (!rough[slot]) {
      return false;
    }
    price(pricers.get(0), corner, fixings, slot, multipliers, Double.POSITIVE_INFINITY);
    return true;
  }

  private void price(
      SitePricer pricer,
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double cutoff) {
    reducedCost[slot] = pricer.price(corner, fixings, slot, multipliers, cutoff, tolerance);
    rough[slot] = reducedCost[slot] >= cutoff;
    multiple[slot] = pricer.bestMultiple();
    if (!rough[slot] && prices.nextMultiple[slot] > 0) {
      // An estimate only finds the optimum that is nearest to its last.
      prices.nextMultiple[slot] = multiple[slot];
      prices.nextVariance[slot] = prices.variance[slot];
    }
  }

  public double capacityPrice(int slot) {
    return prices.capacity[slot];
  }

  /** The reduced cost, with the site's surcharge and less its discount. */
  public double of(int slot) {
    return reducedCost[slot] + surcharge[slot] - discount[slot];
  }

  public void setSurcharge(int slot, double amount) {
    surcharge[slot] = amount;
  }

  public void setDiscount(int slot, double amount) {
    discount[slot] = amount;
  }

  /** The variance of the customers that the site takes, the forced ones included. */
  public double variance(int slot) {
    return network.pooled ? lanes.forcedVariance(slot) + packings[slot].sumOf(lanes.variance) : 0;
  }

  /** The order multiple that gives the site its reduced cost. */
  public int multiple(int slot) {
    return multiple[slot];
  }

  /**
   * Counts each customer that the site takes in {@code timesServed}, and notes the slot for it.
   * Returns their demand.
   */
  public double addCustomers(
      Corner corner,
      int site,
      int slot,
      double[] multipliers,
      double[] timesServed,
      int[] servingSlot) {
    if (network.customersInteractAt(site)) {
      return packings[slot].serve(slot, lanes.demand, timesServed, servingSlot);
    }
    double extra = lanes.extraHoldingRate(corner, site, slot, multiple[slot]);
    int[] customers = lanes.customers[slot];
    double[] costs = lanes.costs[slot];
    double load = 0;
    for (int i = 0; i < lanes.count[slot]; i++) {
      int j = customers[i];
      if (costs[i] + extra * lanes.demand[j] < multipliers[j]) {
        timesServed[j]++;
        servingSlot[j] = slot;
        load += lanes.demand[j];
      }
    }
    return load;
  }

  /**
   * Trims from both ends of a site's range the multiples at which the bound would reach the cutoff.
   *
   * @param boundIfOpen the node's bound with this site open at its best multiple
   * @return the least bound of the multiples that were trimmed
   */
  public double trimMultiples(
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double boundIfOpen,
      double cutoff) {
    SitePricer pricer = pricers.get(0);
    double others = boundIfOpen - reducedCost[slot];
    pricer.boundEveryMultiple(corner, fixings, slot, multipliers);
    double pruned = Double.POSITIVE_INFINITY;
    int low = fixings.lowMultiple(slot);
    int high = fixings.highMultiple(slot);
    while (high > multiple[slot]
        && others + pricer.reducedCostAt(high, cutoff - others) >= cutoff) {
      pruned = Math.min(pruned, others + pricer.reducedCostAt(high--, cutoff - others));
    }
    while (low < multiple[slot] && others + pricer.reducedCostAt(low, cutoff - others) >= cutoff) {
      pruned = Math.min(pruned, others + pricer.reducedCostAt(low++, cutoff - others));
    }
    fixings.setMultiples(slot, low, high);
    return pruned;
  }
}

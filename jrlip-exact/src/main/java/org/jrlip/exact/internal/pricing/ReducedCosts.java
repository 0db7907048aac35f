package org.jrlip.exact.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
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

  /** By thread, and then by size. */
  private final List<SitePricer[]> pricers = new ArrayList<>();

  private final List<TangentPricer[]> estimators = new ArrayList<>();
  private final double[] reducedCost;
  private final boolean[] rough;
  private final boolean[] dormant;
  private final int[] takers;
  private final IndexSorter order;

  /** By size. */
  private final Prices[] prices;

  private final double[] discount;
  private final double[] surcharge;
  private final int[] multiple;
  private final int[] size;

  /** By slot: what a unit of demand and of variance was last worth in that size. */
  private final double[] demandPrice;

  private final double[] variancePrice;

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
    prices = new Prices[network.sizes.most()];
    Arrays.setAll(prices, each -> new Prices(network, each));
    discount = new double[network.sites];
    surcharge = new double[network.sites];
    multiple = new int[network.sites];
    size = new int[network.sites];
    demandPrice = new double[network.sites];
    variancePrice = new double[network.sites];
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
          Stream.of(prices)
              .map(
                  own ->
                      network.pooled
                          ? new PoolingPricer(network, lanes, own)
                          : new LinearPricer(network, lanes, own))
              .toArray(SitePricer[]::new));
    }
    for (Prices own : prices) {
      own.clear();
    }
    Arrays.fill(size, 0);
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
                    : cutoffPerUnit
                        * network.capacities.usable(fixings.site(slot), fixings.highSize(slot));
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
      estimators.add(
          Stream.of(prices)
              .map(own -> new TangentPricer(network, lanes, own))
              .toArray(TangentPricer[]::new));
    }
    double allowed = splitsCustomers ? Double.POSITIVE_INFINITY : LOOSER * tolerance;
    forEachSlot(
        fixings,
        (worker, slot) -> {
          rough[slot] = true;
          if (!fixings.isClosed(slot)) {
            double least = Double.POSITIVE_INFINITY;
            for (int turn = 0, first = firstSize(fixings, slot);
                turn <= fixings.highSize(slot) - fixings.lowSize(slot);
                turn++) {
              int tried = sizeAt(fixings, slot, first, turn);
              if (lanes.isWorthPricing(fixings, slot, tried)) {
                TangentPricer estimator = estimators.get(worker)[tried];
                double estimate =
                    estimator.price(
                        corner,
                        fixings,
                        slot,
                        multipliers,
                        Math.min(least, cutoff.applyAsDouble(slot)),
                        allowed);
                if (estimate < least) {
                  least = estimate;
                  note(
                      fixings.site(slot),
                      slot,
                      tried,
                      estimator.multiple(),
                      estimate,
                      !estimator.hasPacked());
                }
              }
            }
          }
        });
    long work = 0;
    for (TangentPricer[] bySize : estimators) {
      for (TangentPricer estimator : bySize) {
        work += estimator.takeWork();
      }
    }
    return work;
  }

  /** The size that was last best goes first, so that one pass rules out most others. */
  private int firstSize(Fixings fixings, int slot) {
    return Math.max(fixings.lowSize(slot), Math.min(fixings.highSize(slot), size[slot]));
  }

  private static int sizeAt(Fixings fixings, int slot, int first, int turn) {
    return first + turn <= fixings.highSize(slot) ? first + turn : fixings.highSize(slot) - turn;
  }

  private void note(
      int site, int slot, int bestSize, int bestMultiple, double cost, boolean isRough) {
    demandPrice[slot] = prices[bestSize].capacity[slot] + network.sizes.handling(site, bestSize);
    variancePrice[slot] = prices[bestSize].variance[slot];
    size[slot] = bestSize;
    multiple[slot] = bestMultiple;
    reducedCost[slot] = cost;
    rough[slot] = isRough;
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
    return pricesAt(slot).packings[slot];
  }

  private Prices pricesAt(int slot) {
    return prices[size[slot]];
  }

  /** The last estimate, without any discount. */
  public double estimateOf(int slot) {
    return reducedCost[slot];
  }

  /** The site's reduced cost by its {@link #lineOf line}. */
  public double roughEstimate(Corner corner, Fixings fixings, int slot, double[] multipliers) {
    return estimators.get(0)[size[slot]].roughEstimate(
        corner, fixings.site(slot), slot, lineOf(corner, fixings, slot), multipliers);
  }

  /** The site's costs as the estimates take them. */
  public TangentPricer.Line lineOf(Corner corner, Fixings fixings, int slot) {
    return estimators.get(0)[size[slot]].lineOf(corner, fixings, slot);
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
            + demandPrice[slot] * lanes.demand[j]
            + variancePrice[slot] * lanes.variance[j];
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

  /** The site's reduced cost is the least of its sizes'. */
  private void price(
      SitePricer[] bySize,
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double cutoff) {
    int site = fixings.site(slot);
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0, first = firstSize(fixings, slot);
        turn <= fixings.highSize(slot) - fixings.lowSize(slot);
        turn++) {
      int tried = sizeAt(fixings, slot, first, turn);
      if (lanes.isWorthPricing(fixings, slot, tried)) {
        double extra = network.sizes.extra(site, tried, lanes.forcedLoad(slot));
        double toBeat = Math.min(least, cutoff) - extra;
        double cost = bySize[tried].price(corner, fixings, slot, multipliers, toBeat, tolerance);
        if (cost < least - extra) {
          least = cost + extra;
          note(site, slot, tried, bySize[tried].bestMultiple(), least, cost >= toBeat);
        }
      }
    }
    Prices own = pricesAt(slot);
    if (!rough[slot] && own.nextMultiple[slot] > 0) {
      // An estimate only finds the optimum that is nearest to its last.
      own.nextMultiple[slot] = multiple[slot];
      own.nextVariance[slot] = own.variance[slot];
    }
  }

  public double capacityPrice(int slot) {
    return pricesAt(slot).capacity[slot];
  }

  /** The size that gives the site its reduced cost. */
  public int size(int slot) {
    return size[slot];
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
    return network.pooled ? lanes.forcedVariance(slot) + packing(slot).sumOf(lanes.variance) : 0;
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
      return packing(slot).serve(slot, lanes.demand, timesServed, servingSlot);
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
   * Trims from both ends of a site's ranges the sizes and the multiples at which the bound would
   * reach the cutoff.
   *
   * @param boundIfOpen the node's bound with this site open at its best
   * @return the least bound of what was trimmed
   */
  public double trim(
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double boundIfOpen,
      double cutoff) {
    return new Trimming(
            network, lanes, pricers.get(0), fixings, slot, boundIfOpen - reducedCost[slot], cutoff)
        .keep(corner, multipliers, size[slot], multiple[slot]);
  }
}

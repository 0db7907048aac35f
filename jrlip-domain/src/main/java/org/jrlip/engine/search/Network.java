package org.jrlip.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.cost.Costs;
import org.jrlip.engine.cost.CycleCurve;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.cost.LaneCosts;
import org.jrlip.engine.cost.SizeCosts;
import org.jrlip.engine.rule.Capacities;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.engine.rule.Rules;
import org.jrlip.engine.rule.SiteCount;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.model.Limits;
import org.jrlip.model.Measure;
import org.jrlip.model.MeasureAmounts;
import org.jspecify.annotations.Nullable;

/**
 * An instance as solvers see it: its costs and rules by index, with the lane costs cached.
 * Immutable.
 */
public final class Network {
  /** As a share of a mean customer's variance. */
  private static final double LEAST_VARIANCE = 0.1;

  public final Instance instance;
  public final int sites;
  public final int customers;
  public final Amounts demand;
  public final double totalDemand;

  /** By customer; all 0 unless the network is {@link #pooled}. */
  public final Amounts variance;

  public final double totalVariance;
  public final LaneCosts laneCosts;
  public final CenterCosts centerCosts;
  public final SizeCosts sizes;
  public final SiteCount count;
  public final Capacities capacities;
  public final MeasureLimits limits;
  public final Rules rules;
  public final int maxCenters;
  public final int maxMultiple;

  /**
   * Whether a customer's best center can depend on where the others go. If not, the centers and
   * their multiples decide the assignment: each customer takes its cheapest.
   */
  public final boolean customersInteract;

  /** Whether that is so for sharing a center, and not only for sharing a limit on a measure. */
  public final boolean interactAtCenters;

  /** Whether safety stock costs anything. */
  public final boolean pooled;

  /** Whether the order multiples change any cost. */
  public final boolean replenished;

  /** A cost well above that of every valid plan at its best cycle time. */
  public final double penalty;

  /** No assignment's best cycle time is below this, and none is above {@link #longestCycle}. */
  public final double shortestCycle;

  public final double longestCycle;

  private final AtomicReferenceArray<@Nullable Amounts> rows;

  private final IntFunction<Amounts> computeRow;
  private final int[] nearestCustomer;

  /** By limit, and then by site. */
  private final AtomicReferenceArray<@Nullable Amounts> amountRows;

  public Network(Instance instance) {
    this(instance, null);
  }

  private Network(Instance instance, @Nullable IntFunction<Amounts> givenRows) {
    this.instance = instance;
    sites = instance.sites().size();
    customers = instance.customers().size();
    if (!Heap.fits(Memory.forNetwork(instance))) {
      // Worded only when needed: a first use of number formats takes longer than a small solve.
      Heap.require(
          Memory.forNetwork(instance),
          "Solving " + Text.count(sites, "site") + " by " + Text.count(customers, "customer"));
    }
    demand = Amounts.of(customers, customer -> instance.customers().get(customer).demand());
    totalDemand = instance.totalDemand();
    Costs costs = Costs.of(instance);
    laneCosts = costs.lanes();
    centerCosts = costs.centers();
    sizes = centerCosts.sizes;
    rules = new Rules(instance, centerCosts);
    count = rules.count;
    capacities = rules.capacities();
    limits = rules.limits();
    amountRows = new AtomicReferenceArray<>(limits.size() * sites);

    if (count.optionalLimit() < 0) {
      throw new IllegalArgumentException(String.join(" ", rules.evidentReasons(() -> true)));
    }
    pooled = centerCosts.arePooled();
    variance =
        Amounts.of(
            customers,
            customer -> pooled ? CenterCosts.varianceOf(instance.customers().get(customer)) : 0);
    totalVariance = pooled ? Arrays.stream(variance.toArray()).sum() : 0;
    interactAtCenters = capacities.canBind() || pooled;
    customersInteract = interactAtCenters || limits.applies();
    computeRow = givenRows == null ? this::laneCostsFrom : givenRows;
    maxCenters = instance.maxOpenSites();
    maxMultiple = instance.maxOrderMultiple();
    replenished = centerCosts.dependOnMultiples();
    double ceiling = costs.scales().costCeiling;
    penalty = ceiling == 0 ? 1 : 2 * ceiling;
    double major = instance.majorOrderingCost();
    double shortest =
        CycleCurve.shortestBestTime(
            centerCosts,
            major + centerCosts.orderingPerCycleOverSites(maxMultiple).getMin(),
            centerCosts.holdingSlopeOverSites(totalDemand, maxMultiple).getMax(),
            Math.sqrt(totalVariance * maxCenters));
    DoubleSummaryStatistics minor = centerCosts.orderingPerCycleOverSites(1);
    double longest =
        centerCosts.cycleTimes.best(
            major + Math.min(minor.getSum(), minor.getMax() * maxCenters),
            centerCosts.holdingSlopeOverSites(totalDemand, 1).getMin());
    shortestCycle = Math.min(shortest, longest);
    longestCycle = Math.max(shortest, longest);
    nearestCustomer = new int[sites];
    Arrays.fill(nearestCustomer, -1);
    rows = new AtomicReferenceArray<>(sites);
  }

  /**
   * A location problem that stands in for a network with safety stock.
   *
   * @param opening by site, the whole cost that does not depend on its customers
   * @param ceiling no assignment's centers cost more
   */
  public Network(
      Network original, double[] opening, IntFunction<Amounts> computeRow, double ceiling) {
    this.computeRow = computeRow;
    instance = original.instance;
    sites = original.sites;
    customers = original.customers;
    demand = original.demand;
    totalDemand = original.totalDemand;
    variance = Amounts.of(customers, customer -> 0);
    totalVariance = 0;
    laneCosts = original.laneCosts;
    centerCosts = original.centerCosts.onlyOpening(opening);
    sizes = original.sizes;
    count = original.count;
    capacities = original.capacities;
    limits = original.limits;
    amountRows = original.amountRows;
    rules = original.rules;
    maxCenters = original.maxCenters;
    maxMultiple = original.maxMultiple;
    interactAtCenters = capacities.canBind();
    customersInteract = interactAtCenters || limits.applies();
    pooled = false;
    replenished = false;
    penalty = original.penalty + 2 * ceiling;
    shortestCycle = centerCosts.cycleTimes.best(instance.majorOrderingCost(), 0);
    longestCycle = shortestCycle;
    nearestCustomer = new int[sites];
    Arrays.fill(nearestCustomer, -1);
    rows = new AtomicReferenceArray<>(sites);
  }

  /** The network in which each limit's measure has no limit, and costs so much more. */
  public Network withPrices(double[] byLimit) {
    double[] prices = byLimit.clone();
    List<Measure> measures = new ArrayList<>(instance.measures());
    for (int i = 0; i < prices.length; i++) {
      Measure measure = limits.measure(i);

      measures.set(
          limits.measureIndex(i),
          measure.withMax(Double.POSITIVE_INFINITY).withPrice(measure.price() + prices[i]));
    }
    return new Network(
        instance.withMeasures(measures),
        site -> {
          Amounts priced = row(site);
          for (int i = 0; i < prices.length; i++) {
            priced =
                prices[i] > 0 && limits.isOnLanes(i)
                    ? priced.plus(prices[i], amountRow(i, site))
                    : priced;
          }
          return priced;
        });
  }

  /** The most that {@link #withPrices} takes. */
  public double highestPrice(int limit) {
    return (Limits.MAX_VALUE - limits.measure(limit).price()) / 2;
  }

  /**
   * What each of a site's lanes adds to a limit's measure. One that may not be used has the
   * customer's ceiling.
   */
  public Amounts amountRow(int limit, int site) {
    Amounts row = amountRows.get(limit * sites + site);
    if (row == null) {
      MeasureAmounts amounts = limits.amounts(limit);
      Amounts lanes = row(site);
      row =
          Amounts.of(
              customers,
              j ->
                  lanes.get(j) < Double.POSITIVE_INFINITY
                      ? amounts.ofLane(site, j)
                      : amounts.ceiling(j));
      amountRows.set(limit * sites + site, row);
    }
    return row;
  }

  /**
   * Whether capacities can bind among so many pairs of a site and a customer that a search of the
   * whole takes seconds.
   */
  public boolean isLargeWithCapacities() {
    return capacities.canBind() && (long) sites * customers >= 50_000;
  }

  /** With nobody at any of so many centers. */
  public Assignment.Plain newAssignment(int centers) {
    return new Assignment.Plain(demand, pooled ? variance : null, centers);
  }

  /** Whether one customer's use of this site can affect another's. */
  public boolean customersInteractAt(int site) {
    return (pooled && centerCosts.paysForSafety(site)) || capacities.canBindAt(site);
  }

  /**
   * A site's lane cost to each customer, infinite where it may not serve. Rows are computed on
   * first use, so that a short time limit is not spent on the matrix.
   */
  public Amounts row(int site) {
    Amounts row = rows.get(site);
    if (row == null) {
      row = computeRow.apply(site);
      rows.set(site, row);
    }
    return row;
  }

  private Amounts laneCostsFrom(int site) {
    double[] costs = new double[customers];
    for (int customer = 0; customer < customers; customer++) {
      costs[customer] = laneCosts.of(site, customer);
    }
    return new Amounts(costs);
  }

  /**
   * The customer whose lane from the site costs least per unit. It stands for the site's position,
   * also where there is no map.
   */
  public int nearestCustomer(int site) {
    // Threads that race here write the same value.
    if (nearestCustomer[site] < 0) {
      nearestCustomer[site] = Kernels.leastPerUnit(row(site), demand);
    }
    return nearestCustomer[site];
  }

  /** The site's {@link #row} if it has been computed. */
  public @Nullable Amounts knownRow(int site) {
    return rows.get(site);
  }

  /** {@link CenterCosts#bestMultiple} at a cycle time. */
  public int bestMultiple(int site, double load, double loadVariance, double cycleTime) {
    return centerCosts.bestMultiple(site, load, loadVariance, 1 / cycleTime, cycleTime);
  }

  /** The multiple that suits a load with its {@linkplain #usualVariance usual variance}. */
  public int bestMultiple(int site, double load, double cycleTime) {
    return bestMultiple(site, load, usualVariance(load), cycleTime);
  }

  /** A load's share of the variance, if it is the same as its share of the demand. */
  public double usualVariance(double load) {
    return pooled && totalDemand > 0 ? totalVariance * load / totalDemand : 0;
  }

  /**
   * {@link CenterCosts#variancePrice} at a cycle time. A center with next to no variance is priced
   * as if it had a little.
   */
  public double variancePrice(int site, double loadVariance, int multiple, double cycleTime) {
    return totalVariance > 0
        ? centerCosts.variancePrice(
            site,
            Math.max(loadVariance, LEAST_VARIANCE * totalVariance / customers),
            multiple,
            cycleTime)
        : 0;
  }

  /** {@link CenterCosts#holdingRate} at a cycle time. */
  public double holdingRate(int site, int multiple, double cycleTime) {
    return centerCosts.holdingRate(site, multiple, cycleTime);
  }

  /** {@link CenterCosts#standing} at a cycle time. */
  public double standingCost(int site, int multiple, double cycleTime) {
    return centerCosts.standing(site, multiple, 1 / cycleTime);
  }

  /** Whether every plan's cost is a whole number; false if stopped before that is known. */
  public boolean hasWholeCosts(BooleanSupplier stop) {
    boolean whole =
        !replenished
            && !sizes.vary()
            && instance.majorOrderingCost() == 0
            && isWhole(centerCosts.sunk());
    for (int site = 0; whole && site < sites; site++) {
      whole = isWhole(centerCosts.opening(site)) && !stop.getAsBoolean();
      Amounts lanes = row(site);
      for (int j = 0; whole && j < customers; j++) {
        whole = isWhole(lanes.get(j));
      }
    }
    return whole;
  }

  private static boolean isWhole(double cost) {
    return cost == Math.rint(cost);
  }
}

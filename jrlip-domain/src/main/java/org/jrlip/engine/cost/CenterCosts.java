package org.jrlip.engine.cost;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.internal.field.CycleTimes;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;

/**
 * What a center costs per time unit, as a function of its load D, the variance V of that load, its
 * order multiple k and the cycle time T. Every solver takes it from here. Immutable.
 *
 * <pre>
 * cost = opening + s / (k T) + h k T D / 2 + h z sqrt((k T + L) V)
 * </pre>
 *
 * <p>T appears as the <em>frequency</em> 1/T of joint orders and as their <em>period</em> T. The
 * exact solver varies the two apart, so the methods take each by its name.
 *
 * <p>Without safety stock the cost is linear in the load: {@link #standing} plus {@link
 * #holdingRate} for each unit. That is the fast path, on which a solver prices one customer without
 * looking at the others. Safety stock adds {@link #safetyRate} for each unit of √V.
 */
public final class CenterCosts {
  /** An iteration for a time ends once it changes by less than this share. */
  static final double CONVERGED = 1e-9;

  /** Each iteration cuts the error in log T to a quarter or less. */
  static final int MOST_ITERATIONS = 40;

  public final CycleTimes cycleTimes;

  /** What a center costs beyond all this by its size. */
  public final SizeCosts sizes;

  private final double[] fixed;
  private final double[] opening;

  /** By site: the part of its opening cost that is the price of measures. */
  private final double[] measured;

  private final double[] minorCost;
  private final double[] holdingCost;

  /** By site: h z. */
  private final double[] safetyCost;

  private final double[] leadTime;
  private final double majorCost;
  private final double sunk;
  private final int maxMultiple;
  private final boolean pooled;

  public CenterCosts(Instance instance) {
    List<Site> sites = instance.sites();
    boolean[] alwaysOpen = alwaysOpen(instance);
    sizes = new SizeCosts(instance);
    fixed = new double[sites.size()];
    opening = new double[sites.size()];
    measured = measuredCosts(instance);
    minorCost = new double[sites.size()];
    holdingCost = new double[sites.size()];
    safetyCost = new double[sites.size()];
    leadTime = new double[sites.size()];
    boolean safetyStock = false;
    for (int index = 0; index < opening.length; index++) {
      Site site = sites.get(index);
      fixed[index] = site.fixedCost() + sizes.leastFixed(index);
      opening[index] = (alwaysOpen[index] ? 0 : fixed[index]) + measured[index];
      minorCost[index] = site.minorOrderingCost();
      holdingCost[index] = site.holdingCost();
      safetyCost[index] = site.holdingCost() * instance.safetyFactor();
      leadTime[index] = site.leadTime();
      safetyStock |= safetyCost[index] > 0;
    }
    pooled =
        safetyStock && instance.customers().stream().anyMatch(customer -> varianceOf(customer) > 0);
    majorCost = instance.majorOrderingCost();
    sunk =
        IntStream.range(0, opening.length)
            .filter(site -> alwaysOpen[site])
            .mapToDouble(this::fixed)
            .sum();
    maxMultiple = instance.maxOrderMultiple();
    cycleTimes =
        new CycleTimes(
            instance.minCycleTime(), instance.maxCycleTime(), instance.cycleStep().orElse(0));
  }

  private CenterCosts(CenterCosts original, double[] opening) {
    this.opening = opening.clone();
    sizes = original.sizes;
    fixed = original.fixed;
    measured = original.measured;
    minorCost = new double[opening.length];
    holdingCost = minorCost;
    safetyCost = minorCost;
    leadTime = minorCost;
    pooled = false;
    majorCost = original.majorCost;
    sunk = original.sunk;
    maxMultiple = original.maxMultiple;
    cycleTimes = original.cycleTimes;
  }

  private static double[] measuredCosts(Instance instance) {
    double[] costs = new double[instance.sites().size()];
    for (int measure = 0; measure < instance.measures().size(); measure++) {
      for (int site = 0; site < costs.length; site++) {
        costs[site] +=
            instance.measures().get(measure).price() * instance.amounts(measure).ofSite(site);
      }
    }
    return costs;
  }

  /** The costs of centers that pay only these amounts, and for their sizes. */
  public CenterCosts onlyOpening(double[] amounts) {
    return new CenterCosts(this, amounts);
  }

  /** By site: whether every plan has it, because it is required or a customer is pinned to it. */
  public static boolean[] alwaysOpen(Instance instance) {
    boolean[] open = new boolean[instance.sites().size()];
    for (int site = 0; site < open.length; site++) {
      open[site] = instance.sites().get(site).isRequired();
    }
    for (Customer customer : instance.customers()) {
      if (customer.pinnedSite().isPresent()) {
        open[instance.siteIndex(customer.pinnedSite().get()).orElseThrow()] = true;
      }
    }
    return open;
  }

  /** What a customer adds to its center's V. */
  public static double varianceOf(Customer customer) {
    return customer.demandStdDev() * customer.demandStdDev();
  }

  /** Whether safety stock costs anything, so that customers gain by sharing a center. */
  public boolean arePooled() {
    return pooled;
  }

  /** Starts a site of another instance, whose orders and stock cost what this one's do. */
  public Site.Builder replenishedLike(int site, String id) {
    return Site.builder(id)
        .minorOrderingCost(minorCost[site])
        .holdingCost(holdingCost[site])
        .leadTime(leadTime[site]);
  }

  public boolean paysForSafety(int site) {
    return safetyCost[site] > 0;
  }

  /** The whole cost of a center that serves somebody, but for the extra of its size. */
  public double of(
      int site, double load, double variance, int multiple, double frequency, double period) {
    return standing(site, multiple, frequency)
        + holding(site, load, multiple, period)
        + safety(site, variance, multiple, period);
  }

  /**
   * Adds to each site's entry what ordering and holding cost a center there that orders once every
   * {@code interval}, without safety stock.
   */
  public void addReplenishmentToEverySite(double[] sums, double load, double interval) {
    double frequency = 1 / interval;
    // Holding depends on the load and the interval only through their product, the order quantity.
    double quantity = interval * load;
    for (int site = 0; site < sums.length; site++) {
      sums[site] += ordering(site, 1, frequency) + holding(site, quantity, 1, 1);
    }
  }

  public double fixed(int site) {
    return fixed[site];
  }

  /** What the priced measures charge a center that serves somebody. */
  double measured(int site) {
    return measured[site];
  }

  /**
   * What using the site adds: its fixed cost, unless it is always open and that is {@link #sunk},
   * and the price of its measures.
   */
  public double opening(int site) {
    return opening[site];
  }

  public double ordering(int site, int multiple, double frequency) {
    return minorCost[site] * frequency / multiple;
  }

  public double holding(int site, double load, int multiple, double period) {
    return holdingRate(site, multiple, period) * load;
  }

  /** The part of the cost that does not depend on the load. */
  public double standing(int site, int multiple, double frequency) {
    return opening(site) + ordering(site, multiple, frequency);
  }

  /** The cost of each unit of load. It is proportional to the multiple. */
  public double holdingRate(int site, int multiple, double period) {
    return holdingCost[site] * multiple * period / 2;
  }

  public double safety(int site, double variance, int multiple, double period) {
    return variance == 0 ? 0 : safetyRate(site, multiple, period) * Math.sqrt(variance);
  }

  /** The cost of each unit of the load's standard deviation. */
  public double safetyRate(int site, int multiple, double period) {
    return safetyCost[site] * Math.sqrt(multiple * period + leadTime[site]);
  }

  /** The derivative of the {@link #safetyRate} in the period. */
  public double safetyRateSlope(int site, int multiple, double period) {
    return safetyCost[site] * multiple / (2 * Math.sqrt(multiple * period + leadTime[site]));
  }

  /** The derivative of the cost in a variance above 0. */
  public double variancePrice(int site, double variance, int multiple, double period) {
    return safetyRate(site, multiple, period) / (2 * Math.sqrt(variance));
  }

  /** The center's term of A, where replenishment costs {@code A / T + B T}. */
  public double orderingPerCycle(int site, int multiple) {
    return ordering(site, multiple, 1);
  }

  /** The center's term of B, where replenishment costs {@code A / T + B T}. */
  public double holdingSlope(int site, double load, int multiple) {
    return holding(site, load, multiple, 1);
  }

  /** The least of the order multiples at which the center costs least. */
  public int bestMultiple(int site, double load, double variance, double frequency, double period) {
    int high =
        bestMultiple(ordering(site, 1, frequency), holding(site, load, 1, period), maxMultiple);
    // Safety stock only lowers it, and the cost is convex in log k.
    int low = pooled && variance > 0 ? 1 : high;
    while (low < high) {
      int k = (low + high) >>> 1;
      double rise =
          holding(site, load, 1, period)
              + safety(site, variance, k + 1, period)
              - safety(site, variance, k, period);
      if (ordering(site, k * (k + 1), frequency) > rise) {
        low = k + 1;
      } else {
        high = k;
      }
    }
    return low;
  }

  /**
   * The least {@code k}, from 1 to {@code maxMultiple}, that minimises {@code ordering / k +
   * holding * k}.
   */
  public static int bestMultiple(double ordering, double holding, int maxMultiple) {
    if (ordering <= 2 * holding) {
      return 1;
    }
    return (int) Math.min(maxMultiple, Math.ceil(Math.sqrt(0.25 + ordering / holding) - 0.5));
  }

  /**
   * The square of the cycle time at which a center costs the same with either of two multiples; if
   * they are equal, at which it costs least. It is 0 if the center holds stock for free.
   */
  double squaredBreakpoint(
      int site, double load, double variance, int multiple, int otherMultiple) {
    double slope = holdingSlope(site, load, 1);
    double safety = safetyCost[site] * Math.sqrt(variance);
    double product = (double) multiple * otherMultiple;
    if (safety == 0 || minorCost[site] == 0) {
      return slope == 0 ? 0 : minorCost[site] / (slope * multiple * otherMultiple);
    }
    double square = minorCost[site] / product / (slope + safety);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double time = Math.sqrt(square);
      double roots =
          Math.sqrt(multiple * time + leadTime[site])
              + Math.sqrt(otherMultiple * time + leadTime[site]);
      double last = square;
      square = minorCost[site] / product / (slope + safety / roots);
      if (Math.abs(square - last) <= CONVERGED * square) {
        break;
      }
    }
    return square;
  }

  /**
   * The best time between the orders of a center that orders alone; 0 if either is free: its orders
   * or its stock.
   */
  public double bestInterval(int site, double load, double variance) {
    return Math.sqrt(squaredBreakpoint(site, load, variance, 1, 1));
  }

  /** What ordering and stock cost a center that orders alone, at its own best interval. */
  double leastReplenishment(int site, double load, double variance) {
    if (variance == 0 || safetyCost[site] == 0) {
      return 2 * Math.sqrt(minorCost[site] * holdingSlope(site, load, 1));
    }
    double interval = bestInterval(site, load, variance);
    return (interval == 0 ? 0 : ordering(site, 1, 1 / interval))
        + holding(site, load, 1, interval)
        + safety(site, variance, 1, interval);
  }

  /** No site's {@link #safetyRate} is higher at any multiple. */
  public double greatestSafetyRate(double period) {
    return pooled
        ? IntStream.range(0, opening.length)
            .mapToDouble(site -> safetyRate(site, maxMultiple, period))
            .max()
            .orElseThrow()
        : 0;
  }

  /** No site's {@link #safetyRateSlope} is higher at any multiple. */
  double greatestSafetyRateSlope(double period) {
    return IntStream.range(0, opening.length)
        .mapToDouble(site -> safetyRateSlope(site, maxMultiple, period))
        .max()
        .orElseThrow();
  }

  /** The fixed cost of the sites that are always open, which every plan pays. */
  public double sunk() {
    return sunk;
  }

  /**
   * What every plan pays, whichever centers it uses: the {@link #sunk} cost and the joint orders.
   */
  public double common(double frequency) {
    return sunk + majorCost * frequency;
  }

  /** Whether the order multiples change any cost. */
  public boolean dependOnMultiples() {
    return IntStream.range(0, opening.length)
        .anyMatch(site -> minorCost[site] > 0 || holdingCost[site] > 0);
  }

  /** The least, greatest and sum over all sites of {@link #orderingPerCycle}. */
  public DoubleSummaryStatistics orderingPerCycleOverSites(int multiple) {
    return IntStream.range(0, opening.length)
        .mapToDouble(site -> orderingPerCycle(site, multiple))
        .summaryStatistics();
  }

  /** The least, greatest and sum over all sites of {@link #holdingSlope}. */
  public DoubleSummaryStatistics holdingSlopeOverSites(double load, int multiple) {
    return IntStream.range(0, opening.length)
        .mapToDouble(site -> holdingSlope(site, load, multiple))
        .summaryStatistics();
  }
}

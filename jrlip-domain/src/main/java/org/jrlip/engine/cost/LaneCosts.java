package org.jrlip.engine.cost;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;

/**
 * What serving a customer from a site costs in inbound freight, handling, transport and priced
 * measures. That depends neither on who else is served there nor on how often the site orders.
 * Every solver takes it from here. Immutable.
 */
public final class LaneCosts {
  /**
   * The features that only add to a lane's cost. A solver that takes its lane costs from here
   * honours them without knowing them.
   */
  public static final Set<Feature> FEATURES =
      Set.of(Feature.HANDLING_COSTS, Feature.INBOUND_COSTS, Feature.RATE_BANDS);

  private final Instance instance;
  private final double[] demand;

  /** By site: the cost of each unit that it serves. */
  private final double[] unitCost;

  private final double greatestUnitCost;

  /** The positions of the measures that have a price. */
  private final int[] priced;

  public LaneCosts(Instance instance, SizeCosts sizes) {
    this.instance = instance;
    demand = instance.customers().stream().mapToDouble(Customer::demand).toArray();
    unitCost =
        IntStream.range(0, instance.sites().size())
            .mapToDouble(
                site ->
                    instance.inboundCost(site)
                        + instance.sites().get(site).handlingCost()
                        + sizes.leastHandling(site))
            .toArray();
    greatestUnitCost = Arrays.stream(unitCost).max().orElseThrow();
    priced =
        IntStream.range(0, instance.measures().size())
            .filter(measure -> priceOf(measure) > 0)
            .toArray();
  }

  private double priceOf(int measure) {
    return instance.measures().get(measure).price();
  }

  /** Infinite if the site may not serve the customer. */
  public double of(int site, int customer) {
    double cost = withoutMeasures(site, customer);
    for (int measure : priced) {
      cost += priceOf(measure) * instance.amounts(measure).ofLane(site, customer);
    }
    return cost;
  }

  /** For a score, which takes the rest from {@link MeasureSums}. */
  public double withoutMeasures(int site, int customer) {
    return instance.transportCost(site, customer) + unitCost[site] * demand[customer];
  }

  /** A finite value that, rounding aside, no usable lane to the customer costs more than. */
  public double ceiling(int customer) {
    double cost = instance.transportCostCeiling(customer) + greatestUnitCost * demand[customer];
    for (int measure : priced) {
      cost += priceOf(measure) * instance.amounts(measure).ceiling(customer);
    }
    return cost;
  }
}

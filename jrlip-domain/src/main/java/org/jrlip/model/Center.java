package org.jrlip.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jrlip.internal.support.Text;

/** An open site in a plan: whom it serves, and how it orders. */
public final class Center {
  private final Site site;
  private final int siteIndex;
  private final List<Customer> customers;
  private final int orderMultiple;
  private final double orderInterval;
  private final double demand;
  private final double safetyStock;
  private final DoubleSummaryStatistics distances = new DoubleSummaryStatistics();

  Center(
      Instance instance,
      int siteIndex,
      List<Integer> customerIndexes,
      int orderMultiple,
      double cycleTime) {
    this.site = instance.sites().get(siteIndex);
    this.siteIndex = siteIndex;
    this.customers = customerIndexes.stream().map(instance.customers()::get).toList();
    this.orderMultiple = customers.isEmpty() ? 1 : orderMultiple;
    this.orderInterval = this.orderMultiple * cycleTime;
    this.demand = customers.stream().mapToDouble(Customer::demand).sum();
    double variance =
        customers.stream().mapToDouble(Customer::demandStdDev).map(sigma -> sigma * sigma).sum();
    this.safetyStock =
        instance.safetyFactor() * Math.sqrt((orderInterval + site.leadTime()) * variance);
    customerIndexes.forEach(customer -> distances.accept(instance.distance(siteIndex, customer)));
  }

  /** Where the center is. */
  public Site site() {
    return site;
  }

  /** The site's position in {@link Instance#sites()}. */
  public int siteIndex() {
    return siteIndex;
  }

  /**
   * The customers served; empty only at a required site, or at one that makes up the least number
   * of centers.
   */
  public List<Customer> customers() {
    return customers;
  }

  /** Whether the center serves nobody, and so orders nothing. */
  public boolean isIdle() {
    return customers.isEmpty();
  }

  /** The number of cycles from one of this center's orders to the next. */
  public int orderMultiple() {
    return orderMultiple;
  }

  /** The time from one of this center's orders to the next. */
  public double orderInterval() {
    return orderInterval;
  }

  /** The units in each order; where demand varies, their mean. */
  public double orderQuantity() {
    return demand * orderInterval;
  }

  /** The units held against demand above the mean, from one order until the next is delivered. */
  public double safetyStock() {
    return safetyStock;
  }

  /** The level that each order restores, counting the units in stock and those on their way. */
  public double orderUpToLevel() {
    return demand * (orderInterval + site.leadTime()) + safetyStock;
  }

  /** The cheapest of its site's {@linkplain Site#sizes sizes} that holds its demand. */
  public Optional<SiteSize> size() {
    return site.sizeFor(demand);
  }

  /** The fixed cost of its site and its size. */
  public double fixedCost() {
    return site.fixedCostAt(demand);
  }

  /** The handling cost per unit of its site and its size. */
  double handlingCost() {
    return site.handlingCost() + size().map(SiteSize::handlingCost).orElse(0.0);
  }

  /** The most demand that its site and its size allow; infinite without a limit. */
  public double capacity() {
    return Math.min(
        site.capacity(), size().map(SiteSize::capacity).orElse(Double.POSITIVE_INFINITY));
  }

  /** The demand served per time unit. */
  public double demand() {
    return demand;
  }

  /** The mean distance to the customers, each counted once; 0 without customers. */
  public double meanDistance() {
    return distances.getAverage();
  }

  /** The distance to the farthest customer; 0 without customers. */
  public double greatestDistance() {
    return isIdle() ? 0 : distances.getMax();
  }

  @Override
  public String toString() {
    return site
        + " serves "
        + Text.count(customers.size(), "customer")
        + ", order multiple "
        + orderMultiple;
  }
}

package org.jrlip.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.internal.support.Text;

/**
 * A plan's cost per time unit, part by part. This is the plain formula that every fast path is
 * tested against.
 */
public final class CostBreakdown {
  private final Instance instance;
  private final double fixed;
  private final double transport;
  private final double handling;
  private final double majorOrdering;
  private final double minorOrdering;
  private final double holding;
  private final double inbound;
  private final double safetyStock;
  private final double measures;

  CostBreakdown(
      Instance instance,
      List<Center> centers,
      int[] siteOfCustomer,
      double cycleTime,
      double[] values) {
    this(
        instance,
        centers,
        IntStream.range(0, siteOfCustomer.length)
            .mapToDouble(customer -> instance.transportCost(siteOfCustomer[customer], customer))
            .sum(),
        instance.majorOrderingCost() / cycleTime,
        values);
  }

  /** One center's own costs. */
  CostBreakdown(Instance instance, Center center) {
    this(
        instance,
        List.of(center),
        center.customers().stream()
            .mapToDouble(
                customer ->
                    instance.transportCost(
                        center.siteIndex(), instance.customerIndex(customer.id()).orElseThrow()))
            .sum(),
        0,
        new double[0]);
  }

  private CostBreakdown(
      Instance instance,
      List<Center> centers,
      double transport,
      double majorOrdering,
      double[] values) {
    this.instance = instance;
    this.transport = transport;
    this.majorOrdering = majorOrdering;
    fixed = centers.stream().mapToDouble(Center::fixedCost).sum();
    handling =
        centers.stream().mapToDouble(center -> center.handlingCost() * center.demand()).sum();

    minorOrdering =
        centers.stream()
            .filter(center -> !center.isIdle())
            .mapToDouble(center -> center.site().minorOrderingCost() / center.orderInterval())
            .sum();
    holding =
        centers.stream()
            .mapToDouble(center -> center.site().holdingCost() * center.orderQuantity() / 2)
            .sum();
    inbound =
        centers.stream()
            .mapToDouble(center -> instance.inboundCost(center.siteIndex()) * center.demand())
            .sum();
    safetyStock =
        centers.stream()
            .mapToDouble(center -> center.site().holdingCost() * center.safetyStock())
            .sum();
    measures =
        IntStream.range(0, values.length)
            .mapToDouble(index -> instance.measures().get(index).price() * values[index])
            .sum();
  }

  /** The parts that plans of this instance have, in the order of a report. Any other is 0. */
  public List<CostPart> parts() {
    return CostPart.usedBy(instance);
  }

  /** The cost of keeping the centers open. */
  public double fixed() {
    return fixed;
  }

  /** The cost of carrying goods from the supplier to the centers. */
  public double inbound() {
    return inbound;
  }

  /** The cost of carrying goods from centers to customers. */
  public double transport() {
    return transport;
  }

  /** The cost of the goods passing through the centers. */
  public double handling() {
    return handling;
  }

  /** The cost of placing the joint orders. */
  public double majorOrdering() {
    return majorOrdering;
  }

  /** The cost of the centers' taking part in orders. */
  public double minorOrdering() {
    return minorOrdering;
  }

  /** The cost of the centers' stock, apart from the safety stock. */
  public double holding() {
    return holding;
  }

  /** The cost of holding the safety stock. */
  public double safetyStock() {
    return safetyStock;
  }

  /** Each measure's price times its value. */
  public double measures() {
    return measures;
  }

  /** Fixed, inbound, transport and handling cost, and that of the measures. */
  public double location() {
    return fixed + transport + handling + inbound + measures;
  }

  /** Ordering, holding and safety stock. */
  public double replenishment() {
    return majorOrdering + minorOrdering + holding + safetyStock;
  }

  /** The sum of the parts. */
  public double total() {
    return location() + replenishment();
  }

  @Override
  public String toString() {
    return Text.money(total())
        + " (location "
        + Text.money(location())
        + ", replenishment "
        + Text.money(replenishment())
        + ")";
  }
}

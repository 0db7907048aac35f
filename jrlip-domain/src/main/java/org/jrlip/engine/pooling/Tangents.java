package org.jrlip.engine.pooling;

import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;

/**
 * A linear cost for each center of a network with safety stock. At a given cycle time and multiple,
 * K √V is replaced by its tangent at a guess of the center's variance. The tangent is nowhere below
 * the square root, so a change that pays at the tangents also pays in truth.
 */
public final class Tangents {
  /** By site: the cost that does not depend on its customers. */
  private final double[] standing;

  private final Network network;
  private final double cycleTime;
  private final double[] perDemand;
  private final double[] perVariance;

  public Tangents(Network network, double cycleTime) {
    this.network = network;
    this.cycleTime = cycleTime;
    standing = new double[network.sites];
    perDemand = new double[network.sites];
    perVariance = new double[network.sites];
  }

  /** Takes the tangent at a center with this load. */
  public void touch(int site, double load, double variance) {
    int multiple = network.bestMultiple(site, load, variance, cycleTime);
    double rate = network.centerCosts.safetyRate(site, multiple, cycleTime);
    double price = network.variancePrice(site, variance, multiple, cycleTime);
    perDemand[site] = network.holdingRate(site, multiple, cycleTime);
    perVariance[site] = price;
    standing[site] =
        network.standingCost(site, multiple, cycleTime)
            + (price > 0 ? rate * rate / (4 * price) : 0);
  }

  /** The cost of a touched site that does not depend on its customers. */
  public double standing(int site) {
    return standing[site];
  }

  /** What a customer costs at a touched site. */
  public double cost(int site, int customer) {
    return network.row(site).get(customer)
        + perDemand[site] * network.demand.get(customer)
        + perVariance[site] * network.variance.get(customer);
  }

  /** The location problem with these costs. */
  Network toNetwork() {
    return new Network(network, standing, this::row, ceiling());
  }

  /** What each customer costs at the site. */
  private Amounts row(int site) {
    double[] costs = network.row(site).toArray();
    Amounts demand = network.demand;
    Amounts variance = network.variance;
    double demandRate = perDemand[site];
    double varianceRate = perVariance[site];
    for (int j = 0; j < costs.length; j++) {
      costs[j] += demandRate * demand.get(j) + varianceRate * variance.get(j);
    }
    return new Amounts(costs);
  }

  /** No assignment's centers cost more. */
  private double ceiling() {
    double centers = 0;
    double customers = 0;
    for (int site = 0; site < standing.length; site++) {
      centers += standing[site];
      customers =
          Math.max(
              customers,
              perDemand[site] * network.totalDemand + perVariance[site] * network.totalVariance);
    }
    return centers + customers;
  }
}

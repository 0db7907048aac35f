package org.jrlip.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The part of an {@link Instance} that does not depend on its sites and customers. */
abstract class InstanceTerms implements Serializable {
  private static final long serialVersionUID = 1;

  final Terms terms;

  InstanceTerms(Terms terms) {
    this.terms = terms;
  }

  /** The name that reports use. */
  public String name() {
    return terms.name;
  }

  /**
   * What was assumed, guessed or skipped when this instance was read, a sentence each. Reports and
   * workbooks list them, and an instance file does not keep them.
   */
  public List<String> assumptions() {
    return terms.assumptions;
  }

  /** The cost of placing a joint order, whichever centers take part. */
  public double majorOrderingCost() {
    return terms.majorOrderingCost;
  }

  /** The fewest centers that a plan may have. A center may be idle to make up the number. */
  public int minOpenSites() {
    return terms.minOpenSites;
  }

  /** The most cycles between two orders of one center. */
  public int maxOrderMultiple() {
    return terms.maxOrderMultiple;
  }

  /** The shortest cycle time allowed. */
  public double minCycleTime() {
    return terms.minCycleTime;
  }

  /** The longest cycle time allowed. */
  public double maxCycleTime() {
    return terms.maxCycleTime;
  }

  /** What the cycle time must be a whole multiple of. */
  public OptionalDouble cycleStep() {
    return Terms.optional(terms.cycleStep);
  }

  /** The chance of no shortage in an order interval. Without one there is no safety stock. */
  public OptionalDouble serviceLevel() {
    return Terms.optional(terms.serviceLevel);
  }

  /** What the rates are per, and the durations counted in. */
  public Optional<UnitOfTime> timeUnit() {
    return Optional.ofNullable(terms.timeUnit);
  }

  /** The symbol or code that reports put before sums of money. */
  public Optional<String> currency() {
    return Optional.ofNullable(terms.currency);
  }

  /** What the distances are in. */
  public Optional<UnitOfDistance> distanceUnit() {
    return Optional.ofNullable(terms.distanceUnit);
  }

  /** What every distance that is computed from positions is multiplied by. */
  public double roadFactor() {
    return terms.roadFactor;
  }

  /** The suppliers, if there is not just the one {@link #supplier}. */
  public List<Plant> suppliers() {
    return terms.suppliers;
  }

  /**
   * The share of a site's goods that comes from each of the {@link #suppliers}. It is empty for a
   * site with an inbound cost of its own.
   */
  public Map<Plant, Double> purchases(Site site) {
    return terms.purchases(site);
  }

  /** Where the goods come from, unless there are {@link #suppliers}. */
  public Optional<Point> supplier() {
    return Optional.ofNullable(terms.supplier);
  }

  /** The cost of carrying a unit of goods a unit of distance from a supplier. */
  public double inboundCostPerUnitDistance() {
    return terms.inboundCostPerUnitDistance;
  }

  /** The transport cost per unit of distance, whatever the customer's demand. */
  public double costPerDistance() {
    return terms.costPerDistance();
  }

  /** The transport cost per unit of distance and unit of demand. */
  public double costPerUnitDistance() {
    return terms.costPerUnitDistance();
  }

  /**
   * A lane pays the first of these that holds its length, on top of the two plain rates. One that
   * is longer than the last is missing.
   */
  public List<RateBand> rateBands() {
    return terms.rateBands;
  }

  /** The farthest that a customer may be from its center; infinite without a limit. */
  public double maxDistance() {
    return terms.maxDistance;
  }

  /** How distances are found. */
  public Metric metric() {
    return terms.metric;
  }

  /**
   * Whether the table of distances is known to hold costs, so that the total is money. An instance
   * file does not keep this.
   */
  public boolean distancesAreCosts() {
    return terms.distancesAreCosts;
  }
}

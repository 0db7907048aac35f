package org.jrlip.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;

/**
 * An instance's single values, with their defaults. A builder changes its own, and an instance
 * keeps a copy.
 */
@SuppressWarnings("serial") // The lists are the JDK's serializable ones.
final class Terms implements Serializable, Cloneable {
  private static final long serialVersionUID = 1;

  String name = "instance";
  double majorOrderingCost;
  boolean distancesAreCosts;
  List<String> assumptions = List.of();
  int minOpenSites = 1;
  int maxOpenSites = Integer.MAX_VALUE;
  int maxOrderMultiple = 15;
  double minCycleTime = Instance.DEFAULT_MIN_CYCLE_TIME;
  double maxCycleTime = Instance.DEFAULT_MAX_CYCLE_TIME;
  @Nullable Double cycleStep;
  @Nullable Double serviceLevel;
  @Nullable Double costPerDistance;
  @Nullable Double costPerUnitDistance;
  double inboundCostPerUnitDistance;
  double roadFactor = 1;
  double maxDistance = Double.POSITIVE_INFINITY;
  Metric metric = Metric.EUCLIDEAN;
  List<RateBand> rateBands = List.of();
  @Nullable Point supplier;
  List<Plant> suppliers = List.of();
  @Nullable String currency;
  @Nullable UnitOfTime timeUnit;
  @Nullable UnitOfDistance distanceUnit;

  /** A copy in which both transport rates are set. */
  Terms settled() {
    Terms copy = clone();
    copy.costPerDistance = costPerDistance();
    copy.costPerUnitDistance = costPerUnitDistance();
    return copy;
  }

  double costPerDistance() {
    return costPerDistance != null
        ? costPerDistance
        : costPerUnitDistance == null && rateBands.isEmpty() ? 1 : 0;
  }

  double costPerUnitDistance() {
    return costPerUnitDistance == null ? 0 : costPerUnitDistance;
  }

  double safetyFactor() {
    return serviceLevel == null ? 0 : Math.sqrt(2) * InverseErfc.value(2 * (1 - serviceLevel));
  }

  double inboundCost(Site site) {
    if (site.inboundCost().isPresent()) {
      return site.inboundCost().getAsDouble();
    }
    if (suppliers.isEmpty()) {
      return supplier == null ? 0 : freight(supplier, site);
    }
    return purchases(site).entrySet().stream()
        .mapToDouble(bought -> bought.getValue() * landedCost(bought.getKey(), site))
        .sum();
  }

  /** Of suppliers that cost the same, the nearest is taken, and then the first. */
  Map<Plant, Double> purchases(Site site) {
    Map<Plant, Double> shares = new LinkedHashMap<>();
    if (site.inboundCost().isPresent() || suppliers.isEmpty()) {
      return shares;
    }
    if (suppliers.get(0).share().isPresent()) {
      suppliers.forEach(plant -> shares.put(plant, plant.share().orElseThrow()));
      shares.values().removeIf(share -> share == 0);
    } else {
      Comparator<Plant> byCost = Comparator.comparingDouble(plant -> landedCost(plant, site));
      shares.put(
          Collections.min(
              suppliers, byCost.thenComparingDouble(plant -> distanceIfKnown(plant.point(), site))),
          1.0);
    }
    return shares;
  }

  private static double distanceIfKnown(Point from, Site site) {
    return site.point()
        .filter(to -> to.isGeographic() == from.isGeographic())
        .map(to -> Distances.between(from, to))
        .orElse(0.0);
  }

  private double landedCost(Plant plant, Site site) {
    return plant.unitCost() + freight(plant.point(), site);
  }

  private double freight(Point from, Site site) {
    return inboundCostPerUnitDistance == 0
        ? 0
        : inboundCostPerUnitDistance
            * distanceFactor(from.isGeographic())
            * Distances.between(from, site.point().orElseThrow());
  }

  static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** What a straight line, or a great circle in kilometres, is multiplied by. */
  double distanceFactor(boolean geographic) {
    return geographic && distanceUnit != null ? roadFactor / distanceUnit.kilometres() : roadFactor;
  }

  @Override
  protected Terms clone() {
    try {
      return (Terms) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}

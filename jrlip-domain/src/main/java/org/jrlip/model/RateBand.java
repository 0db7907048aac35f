package org.jrlip.model;

import java.io.Serializable;

/** What a unit costs on the lanes up to some length, as on a carrier's rate card. Immutable. */
public final class RateBand implements Serializable {
  private static final long serialVersionUID = 1;

  private final double upTo;
  private final double perUnit;
  private final double perUnitDistance;

  private RateBand(double upTo, double perUnit, double perUnitDistance) {
    this.upTo = Checks.limit("the band's distance", upTo);
    this.perUnit = Checks.amount("the cost per unit", perUnit);
    this.perUnitDistance = Checks.amount("the cost per unit and distance", perUnitDistance);
  }

  /**
   * A band, which has no end if {@code upTo} is infinite.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  public static RateBand of(double upTo, double perUnit, double perUnitDistance) {
    return new RateBand(upTo, perUnit, perUnitDistance);
  }

  /** The longest lane in this band. */
  public double upTo() {
    return upTo;
  }

  /** The cost of each unit, whatever the lane's length. */
  public double perUnit() {
    return perUnit;
  }

  /** The cost per unit and distance, over the whole lane. */
  public double perUnitDistance() {
    return perUnitDistance;
  }

  double unitCost(double distance) {
    return perUnit + perUnitDistance * distance;
  }
}

package org.jrlip.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.jrlip.internal.support.Text;
import org.jspecify.annotations.Nullable;

/** One of several suppliers. Immutable. */
public final class Plant implements Serializable {
  private static final long serialVersionUID = 1;

  private final String id;
  private final Point point;
  private final double unitCost;
  private final @Nullable Double share;
  private final double statedCapacity;

  private Plant(
      String id, Point point, double unitCost, @Nullable Double share, double statedCapacity) {
    this.id = id;
    this.point = point;
    this.unitCost = unitCost;
    this.share = share;
    this.statedCapacity = statedCapacity;
  }

  /**
   * A supplier whose goods cost only their freight. A value out of range throws {@link
   * IllegalArgumentException}, here and below.
   */
  public static Plant at(String id, Point point) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("the id is empty. Give each supplier an id.");
    }
    return new Plant(id, requireNonNull(point), 0, null, Double.POSITIVE_INFINITY);
  }

  /** A copy with this cost of each unit, before freight. */
  public Plant withUnitCost(double value) {
    return new Plant(id, point, Checks.amount("the unit cost", value), share, statedCapacity);
  }

  /** A copy from which every center buys this share of its goods, from 0 to 1. */
  public Plant withShare(double value) {
    return new Plant(id, point, unitCost, Checks.between("the share", value, 0, 1), statedCapacity);
  }

  /** A copy with this {@link #statedCapacity}. */
  public Plant withStatedCapacity(double value) {
    return new Plant(id, point, unitCost, share, Checks.limit("the capacity", value));
  }

  /** The text that identifies it among the suppliers. */
  public String id() {
    return id;
  }

  /** The position. */
  public Point point() {
    return point;
  }

  /** The cost of each unit, before freight. */
  public double unitCost() {
    return unitCost;
  }

  /** What every center buys here. Without shares, each buys from its cheapest supplier. */
  public OptionalDouble share() {
    return Terms.optional(share);
  }

  /**
   * No solver keeps this, but a plan that passes it has a {@linkplain Plan#warnings warning}.
   * Infinite if there is none.
   */
  public double statedCapacity() {
    return statedCapacity;
  }

  @Override
  public String toString() {
    return Text.printable(id);
  }
}

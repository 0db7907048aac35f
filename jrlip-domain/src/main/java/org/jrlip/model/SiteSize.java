package org.jrlip.model;

import java.io.Serializable;
import org.jrlip.internal.field.SiteField;
import org.jrlip.internal.support.Text;

/** One size in which a center can be built. Its costs add to its site's own. Immutable. */
public final class SiteSize implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final double fixedCost;
  private final double capacity;
  private final double handlingCost;

  private SiteSize(String name, double fixedCost, double capacity, double handlingCost) {
    this.name = name;
    this.fixedCost = Checks.field(SiteField.FIXED_COST, fixedCost);
    this.capacity = Checks.field(SiteField.CAPACITY, capacity);
    this.handlingCost = Checks.field(SiteField.HANDLING_COST, handlingCost);
  }

  /**
   * A size without costs or a limit. A value out of range throws {@link IllegalArgumentException},
   * here and below.
   */
  public static SiteSize named(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("the size has no name. Give it one, such as small.");
    }
    return new SiteSize(name, 0, Double.POSITIVE_INFINITY, 0);
  }

  /** A copy with this cost per time unit. */
  public SiteSize withFixedCost(double value) {
    return new SiteSize(name, value, capacity, handlingCost);
  }

  /** A copy that holds so much demand; infinity lifts the limit. */
  public SiteSize withCapacity(double value) {
    return new SiteSize(name, fixedCost, value, handlingCost);
  }

  /** A copy with this cost of each unit. */
  public SiteSize withHandlingCost(double value) {
    return new SiteSize(name, fixedCost, capacity, value);
  }

  /** The text that identifies it among its site's sizes. */
  public String name() {
    return name;
  }

  /** The cost per time unit of a center of this size. */
  public double fixedCost() {
    return fixedCost;
  }

  /** The most demand that it holds; infinite without a limit. */
  public double capacity() {
    return capacity;
  }

  /** The cost of each unit that passes through it. */
  public double handlingCost() {
    return handlingCost;
  }

  double costAt(double load) {
    return fixedCost + handlingCost * load;
  }

  @Override
  public String toString() {
    return Text.printable(name);
  }
}

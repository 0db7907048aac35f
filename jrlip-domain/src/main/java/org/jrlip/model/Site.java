package org.jrlip.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jrlip.internal.field.Loads;
import org.jrlip.internal.field.SiteField;
import org.jspecify.annotations.Nullable;

/** A candidate site for a distribution center. Immutable. */
public final class Site extends Place {
  private static final long serialVersionUID = 1;

  private static final double[] DEFAULTS =
      Stream.of(SiteField.values()).mapToDouble(SiteField::defaultValue).toArray();

  private final double[] values;

  @SuppressWarnings("serial") // The JDK's serializable list.
  private final List<SiteSize> sizes;

  private final double greatestCapacity;

  private Site(Builder builder) {
    super(builder.id, builder.name, builder.point);
    values = builder.values.clone();
    sizes = builder.sizes;
    double largest = sizes.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (SiteSize size : sizes) {
      largest = Math.max(largest, size.capacity());
    }
    greatestCapacity = Math.min(capacity(), largest);
  }

  /** Starts an optional site with no costs and no capacity limit. */
  public static Builder builder(String id) {
    return new Builder(id, DEFAULTS);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(id(), values)
        .name(name().orElse(null))
        .point(point().orElse(null))
        .sizes(sizes);
  }

  /**
   * Any of the values below by its key in an instance file, such as {@code fixedCost}. Yes is 1, no
   * is 0, and an inbound cost that is not given is NaN.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public double value(String key) {
    return value(SiteField.withKey(key));
  }

  private double value(SiteField field) {
    return values[field.index()];
  }

  /** The cost per time unit of keeping a center open here. */
  public double fixedCost() {
    return value(SiteField.FIXED_COST);
  }

  /** The cost of including this center in a joint order. */
  public double minorOrderingCost() {
    return value(SiteField.MINOR_COST);
  }

  /** The cost of holding one unit here for one time unit. */
  public double holdingCost() {
    return value(SiteField.HOLDING_COST);
  }

  /** The cost of each unit that passes through a center here. */
  public double handlingCost() {
    return value(SiteField.HANDLING_COST);
  }

  /** The cost of bringing a unit here, if it is given; see {@link Instance#inboundCost}. */
  public OptionalDouble inboundCost() {
    double cost = value(SiteField.INBOUND_COST);
    return Double.isNaN(cost) ? OptionalDouble.empty() : OptionalDouble.of(cost);
  }

  /** The time from an order to its delivery here. */
  public double leadTime() {
    return value(SiteField.LEAD_TIME);
  }

  /** The site's own limit on the demand that it serves; infinite without one. */
  public double capacity() {
    return value(SiteField.CAPACITY);
  }

  /** The most demand that it can serve: its own capacity, or its largest size's if that is less. */
  public double greatestCapacity() {
    return greatestCapacity;
  }

  /**
   * The largest sum of demands that counts as within the {@link #greatestCapacity}, allowing for
   * rounding.
   */
  public double loadLimit() {
    return Loads.limitOf(greatestCapacity);
  }

  /** The sizes of which a center here has one; empty if there is nothing to choose. */
  public List<SiteSize> sizes() {
    return sizes;
  }

  /** The cheapest size that holds a load, and of equally cheap ones the first. */
  Optional<SiteSize> sizeFor(double load) {
    return sizes.isEmpty()
        ? Optional.empty()
        : sizes.stream()
            .filter(size -> load <= Loads.limitOf(size.capacity()))
            .min(Comparator.comparingDouble(size -> size.costAt(load)));
  }

  /** With that of the size for this load. */
  double fixedCostAt(double load) {
    return fixedCost() + sizeFor(load).map(SiteSize::fixedCost).orElse(0.0);
  }

  /** Whether every plan must keep this site open. */
  public boolean isRequired() {
    return value(SiteField.REQUIRED) == 1;
  }

  /** Whether every plan must leave this site closed. */
  public boolean isExcluded() {
    return value(SiteField.EXCLUDED) == 1;
  }

  /** Builds a site. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final String id;
    private @Nullable String name;
    private @Nullable Point point;
    private final double[] values;
    private List<SiteSize> sizes = List.of();

    private Builder(String id, double[] values) {
      this.id = Checks.id(id);
      this.values = values.clone();
    }

    /** Sets the name, or none. */
    public Builder name(@Nullable String value) {
      name = value;
      return this;
    }

    /** Sets the position, or none. */
    public Builder point(@Nullable Point value) {
      point = value;
      return this;
    }

    /** Sets the cost per time unit of keeping a center open here. */
    public Builder fixedCost(double value) {
      return set(SiteField.FIXED_COST, value);
    }

    /** Sets the cost of including this center in a joint order. */
    public Builder minorOrderingCost(double value) {
      return set(SiteField.MINOR_COST, value);
    }

    /** Sets the cost of holding one unit for one time unit. */
    public Builder holdingCost(double value) {
      return set(SiteField.HOLDING_COST, value);
    }

    /** Sets the cost of each unit that passes through a center here. */
    public Builder handlingCost(double value) {
      return set(SiteField.HANDLING_COST, value);
    }

    /**
     * Sets the cost of bringing a unit here, in place of the one computed from the supplier's
     * distance.
     */
    public Builder inboundCost(double value) {
      return set(SiteField.INBOUND_COST, Checks.amount(SiteField.INBOUND_COST.label(), value));
    }

    /** Sets the time from an order to its delivery. */
    public Builder leadTime(double value) {
      return set(SiteField.LEAD_TIME, value);
    }

    /** Sets the most demand that the site may serve; infinity lifts the limit. */
    public Builder capacity(double value) {
      return set(SiteField.CAPACITY, value);
    }

    /** Sets the sizes, whose names must differ. A center has the cheapest that holds its load. */
    public Builder sizes(List<SiteSize> value) {
      sizes = Consistency.ofOneSite(value);
      return this;
    }

    /** Sets whether every plan must keep the site open. */
    public Builder required(boolean value) {
      return set(SiteField.REQUIRED, value ? 1 : 0);
    }

    /** Sets whether every plan must leave the site closed. */
    public Builder excluded(boolean value) {
      return set(SiteField.EXCLUDED, value ? 1 : 0);
    }

    /** Sets any value by its key, as {@link Site#value(String)} reads it. */
    public Builder set(String key, double value) {
      return set(SiteField.withKey(key), value);
    }

    private Builder set(SiteField field, double value) {
      values[field.index()] = Checks.field(field, value);
      return this;
    }

    /** Returns the site. */
    public Site build() {
      return new Site(this);
    }
  }
}

package org.jrlip.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jrlip.internal.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * A sum over a plan's lanes and centers, of amounts that are never negative. It is reported, and
 * may have a price and a limit. Immutable.
 *
 * <p>A value out of range throws {@link IllegalArgumentException}.
 */
public final class Measure implements Serializable {
  private static final long serialVersionUID = 1;

  /** Lets demands of 0.1 and 0.2 keep a limit of 0.3. */
  private static final double ROUNDING_ALLOWANCE = 1 + 1e-9;

  final Formula formula;
  private final String id;
  private final double max;
  private final double price;

  /** What is summed. Later releases may add constants. */
  public enum Kind {
    /** See {@link Measure#demandBeyond}. */
    DEMAND_BEYOND,
    /** See {@link Measure#meanDistance}. */
    MEAN_DISTANCE,
    /** See {@link Measure#moves}. */
    MOVES,
    /** See {@link Measure#sum}. */
    SUM,
    /** See {@link Measure#of}. */
    TABLE
  }

  /** What a lane adds to a measure of your own. */
  @FunctionalInterface
  public interface LaneAmount {
    /** The amount if this site serves this customer. It is asked only of lanes that exist. */
    double of(Site site, Customer customer, double distance);
  }

  /**
   * What the copies of a measure with other prices and limits share. A user's code is not
   * serialized.
   */
  @SuppressWarnings("serial") // The maps are the JDK's serializable ones.
  static final class Formula implements Serializable {
    private static final long serialVersionUID = 1;

    final Kind kind;
    double distance;
    double perUnitDistance;
    Map<String, Double> perSite = Map.of();
    Map<String, Double> perUnit = Map.of();
    transient @Nullable LaneAmount ofLane;
    transient @Nullable ToDoubleFunction<Site> ofSite;

    Formula(Kind kind) {
      this.kind = kind;
    }
  }

  private Measure(String id, Formula formula, double max, double price) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("the id is empty. Give each measure an id.");
    }
    this.id = id;
    this.formula = formula;
    this.max = max;
    this.price = price;
  }

  private Measure(String id, Formula formula) {
    this(id, formula, Double.POSITIVE_INFINITY, 0);
  }

  /** The share of all demand, from 0 to 1, whose center is farther than this distance. */
  public static Measure demandBeyond(String id, double distance) {
    Formula formula = new Formula(Kind.DEMAND_BEYOND);
    formula.distance = Checks.amount("the distance", distance);
    return new Measure(id, formula);
  }

  /** The mean distance from a customer to its center, weighted by demand. */
  public static Measure meanDistance(String id) {
    return new Measure(id, new Formula(Kind.MEAN_DISTANCE));
  }

  /**
   * How many customers have a {@linkplain Customer#currentSite current site}, and are not there.
   */
  public static Measure moves(String id) {
    return new Measure(id, new Formula(Kind.MOVES));
  }

  /**
   * A sum by rates. The maps are by a site's id, and one that is left out has 0.
   *
   * @param perSite for each center that serves somebody
   * @param perUnit for each unit of a center's demand
   * @param perUnitDistance for each unit of demand and of distance
   */
  public static Measure sum(
      String id, Map<String, Double> perSite, Map<String, Double> perUnit, double perUnitDistance) {
    Formula formula = new Formula(Kind.SUM);
    formula.perSite = checked(perSite);
    formula.perUnit = checked(perUnit);
    formula.perUnitDistance = Checks.amount("perUnitDistance", perUnitDistance);
    return new Measure(id, formula);
  }

  private static Map<String, Double> checked(Map<String, Double> bySite) {
    Map<String, Double> copy = new TreeMap<>();
    bySite.forEach(
        (site, amount) ->
            copy.put(site, Checks.amount("the amount of site " + Text.quote(site), amount)));
    return Collections.unmodifiableMap(copy);
  }

  /**
   * A measure of your own, from its amount for a lane and for a center that serves somebody. Each
   * is worked out whenever an instance is built. Its file and its serialized form keep the numbers,
   * and need none of your code.
   */
  public static Measure of(String id, LaneAmount ofLane, ToDoubleFunction<Site> ofSite) {
    Formula formula = new Formula(Kind.TABLE);
    formula.ofLane = requireNonNull(ofLane);
    formula.ofSite = requireNonNull(ofSite);
    return new Measure(id, formula);
  }

  /** A copy that no plan may have more of; infinity lifts the limit. */
  public Measure withMax(double value) {
    if (kind() == Kind.DEMAND_BEYOND && value > 1 && Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the limit is " + Text.exact(value) + ". Use a share from 0 to 1, such as 0.2 for 20%.");
    }
    return new Measure(id, formula, Checks.limit("the limit", value), price);
  }

  /** A copy of which each unit adds so much to the total cost. */
  public Measure withPrice(double value) {
    return new Measure(id, formula, max, Checks.amount("the price", value));
  }

  /** The text that identifies this measure in its instance. */
  public String id() {
    return id;
  }

  /** What is summed. */
  public Kind kind() {
    return formula.kind;
  }

  /** The most that a plan may have; infinite without a limit. */
  public double max() {
    return max;
  }

  /** The largest value that counts as within the limit, allowing for rounding. */
  public double valueLimit() {
    return max * ROUNDING_ALLOWANCE;
  }

  /** The cost of each unit; 0 without a price. */
  public double price() {
    return price;
  }

  /** The distance of {@link #demandBeyond}; 0 for the other kinds. */
  public double distance() {
    return formula.distance;
  }

  /** As given to {@link #sum}; empty for the other kinds. */
  public Map<String, Double> perSite() {
    return formula.perSite;
  }

  /** As given to {@link #sum}; empty for the other kinds. */
  public Map<String, Double> perUnit() {
    return formula.perUnit;
  }

  /** As given to {@link #sum}; 0 for the other kinds. */
  public double perUnitDistance() {
    return formula.perUnitDistance;
  }

  @Override
  public String toString() {
    return Text.printable(id);
  }
}

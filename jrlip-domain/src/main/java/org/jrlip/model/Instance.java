package org.jrlip.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;

/**
 * One problem: candidate sites, customers, costs and limits. Immutable, and valid once built.
 *
 * <p>Sites and customers are addressed by their position in {@link #sites()} and {@link
 * #customers()}. All rates and costs share one time unit. The serialized form is for passing an
 * instance between JVMs that run the same release; save it as JSON to keep it.
 */
@SuppressWarnings("serial") // The lists and maps are the JDK's serializable ones.
public final class Instance extends InstanceTerms implements Serializable {
  /** The shortest cycle time of an instance that sets none. */
  public static final double DEFAULT_MIN_CYCLE_TIME = 1e-4;

  /** The longest cycle time of an instance that sets none. */
  public static final double DEFAULT_MAX_CYCLE_TIME = 1e4;

  private static final long serialVersionUID = 1;

  private final List<Site> sites;
  private final List<Customer> customers;
  private final Map<String, Integer> siteIndex;
  private final Map<String, Integer> customerIndex;
  private final Lanes lanes;
  private final double safetyFactor;
  private final List<Measure> measures;
  private final List<MeasureAmounts> amounts;

  private Instance(Builder builder) {
    super(builder.terms.settled());
    sites = List.copyOf(builder.sites);
    customers = List.copyOf(builder.customers);
    siteIndex = new HashMap<>(builder.siteIndex);
    customerIndex = new HashMap<>(builder.customerIndex);
    lanes = new Lanes(terms, sites, customers, siteIndex, builder.distanceRows);
    safetyFactor = terms.safetyFactor();
    measures = List.copyOf(builder.measures);
    amounts = amountsOf(List.of());
  }

  private Instance(Instance original, Terms terms, List<Measure> measures) {
    super(terms);
    sites = original.sites;
    customers = original.customers;
    siteIndex = original.siteIndex;
    customerIndex = original.customerIndex;
    lanes = original.lanes;
    safetyFactor = original.safetyFactor;
    this.measures = List.copyOf(measures);
    amounts = amountsOf(original.amounts);
  }

  private List<MeasureAmounts> amountsOf(List<MeasureAmounts> known) {
    Consistency.checkIds(measures);
    return measures.stream()
        .map(
            measure ->
                known.stream()
                    .filter(each -> each.formula == measure.formula)
                    .findAny()
                    .orElseGet(
                        () -> new MeasureAmounts(measure, sites, customers, siteIndex, lanes)))
        .toList();
  }

  /** Starts an empty instance with the Euclidean metric and no limits. */
  public static Builder builder() {
    return new Builder(new Terms());
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder builder = new Builder(terms.clone());
    sites.forEach(builder::addSite);
    customers.forEach(builder::addCustomer);
    if (lanes.distances instanceof Distances.Matrix matrix) {
      builder.distanceRows.addAll(matrix.rows());
    }
    for (int index = 0; index < measures.size(); index++) {
      Measure measure = measures.get(index);
      builder.addMeasure(
          measure.formula.ofSite == null ? amounts.get(index).frozen(measure) : measure);
    }
    return builder;
  }

  /** A copy with these {@linkplain #assumptions assumptions} in place of its own. */
  public Instance withAssumptions(List<String> sentences) {
    Terms copy = terms.clone();
    copy.assumptions = List.copyOf(sentences);
    return new Instance(this, copy, measures);
  }

  /** What is measured, priced or limited in each plan. */
  public List<Measure> measures() {
    return measures;
  }

  /** The position of the measure with this id. */
  public OptionalInt measureIndex(String id) {
    return IntStream.range(0, measures.size())
        .filter(index -> measures.get(index).id().equals(id))
        .findFirst();
  }

  /** The amounts of the measure at this position in {@link #measures()}. */
  public MeasureAmounts amounts(int measure) {
    return amounts.get(measure);
  }

  /**
   * A copy with these measures in place of its own. One that differs only in its price or its limit
   * is not worked out again.
   *
   * @throws IllegalArgumentException if one does not suit the instance, or two have the same id
   */
  public Instance withMeasures(List<Measure> others) {
    return new Instance(this, terms, others);
  }

  /**
   * The measures, with their numbers in place of any code of yours, so that they stay as they are
   * when the sites or the customers change.
   */
  public List<Measure> frozenMeasures() {
    return IntStream.range(0, measures.size())
        .mapToObj(index -> amounts.get(index).frozen(measures.get(index)))
        .toList();
  }

  /** The candidate sites; never empty. */
  public List<Site> sites() {
    return sites;
  }

  /** The customers; never empty. */
  public List<Customer> customers() {
    return customers;
  }

  /** The position of the site with this id. */
  public OptionalInt siteIndex(String id) {
    return find(siteIndex, id);
  }

  /** The position of the customer with this id. */
  public OptionalInt customerIndex(String id) {
    return find(customerIndex, id);
  }

  private static OptionalInt find(Map<String, Integer> indexes, String id) {
    Integer index = indexes.get(id);
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** The most centers that a plan may have; never more than the number of sites. */
  public int maxOpenSites() {
    return Math.min(terms.maxOpenSites, sites.size());
  }

  /** The safety stock in standard deviations: the normal quantile of the service level, or 0. */
  public double safetyFactor() {
    return safetyFactor;
  }

  /**
   * The cost of bringing a unit to a site: its own, or else that of its {@link #purchases} or of
   * the freight from the one supplier.
   */
  public double inboundCost(int site) {
    return terms.inboundCost(sites.get(site));
  }

  /** The length of a lane; infinite if the lane is missing. */
  public double distance(int site, int customer) {
    return lanes.distance(site, customer);
  }

  /**
   * The transport cost of a lane; infinite unless the site {@linkplain #canServe can serve} the
   * customer.
   */
  public double transportCost(int site, int customer) {
    return lanes.transportCost(site, customer);
  }

  /** A finite value that, rounding aside, no usable lane to this customer costs more than. */
  public double transportCostCeiling(int customer) {
    return lanes.transportCostCeiling(customer);
  }

  /**
   * Whether the lane exists, is within {@link #maxDistance}, and is ruled out by no exclusion or
   * pin.
   */
  public boolean canServe(int site, int customer) {
    return transportCost(site, customer) < Double.POSITIVE_INFINITY;
  }

  /** The sum of all customers' demand. */
  public double totalDemand() {
    return customers.stream().mapToDouble(Customer::demand).sum();
  }

  /** Whether any site has a capacity, of its own or by its sizes. */
  public boolean hasCapacities() {
    return sites.stream().anyMatch(site -> Double.isFinite(site.greatestCapacity()));
  }

  /**
   * Whether a lane is missing, or there is a {@link #maxDistance}, an excluded site or a pinned
   * customer.
   */
  public boolean hasRestrictedLanes() {
    return lanes.areRestricted();
  }

  boolean hasMissingLanes() {
    return lanes.areIncomplete();
  }

  /** What this instance uses beyond the paper's model, in the constants' order. */
  public List<Feature> features() {
    return Stream.of(Feature.values()).filter(feature -> feature.isUsedBy(this)).toList();
  }

  /** The side constraints that this instance uses, in words; empty for the paper's model. */
  public List<String> sideConstraints() {
    return features().stream().filter(Feature::isSideConstraint).map(Feature::toString).toList();
  }

  @Override
  public String toString() {
    return Text.printable(name())
        + ": "
        + Text.count(customers.size(), "customer")
        + ", "
        + Text.count(sites.size(), "candidate site");
  }

  /** Builds an instance. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<Site> sites = new ArrayList<>();
    private final List<Customer> customers = new ArrayList<>();
    private final Map<String, Integer> siteIndex = new HashMap<>();
    private final Map<String, Integer> customerIndex = new HashMap<>();
    private final List<double[]> distanceRows = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();
    private final Terms terms;

    private Builder(Terms terms) {
      this.terms = terms;
    }

    /** Sets the name that reports use. */
    public Builder name(String value) {
      terms.name = requireNonNull(value);
      return this;
    }

    /** Adds a site, whose id must be new among the sites. */
    public Builder addSite(Site site) {
      return add(site, sites, siteIndex);
    }

    /** Adds a customer, whose id must be new among the customers. */
    public Builder addCustomer(Customer customer) {
      return add(customer, customers, customerIndex);
    }

    private <P extends Place> Builder add(P place, List<P> places, Map<String, Integer> indexes) {
      if (indexes.putIfAbsent(place.id(), places.size()) != null) {
        throw new IllegalArgumentException(
            "the id "
                + Text.quote(place.id())
                + " is repeated. Give each "
                + (place instanceof Site ? "site" : "customer")
                + " its own id.");
      }
      places.add(place);
      return this;
    }

    /** Changes every site added so far. */
    public Builder changeSites(Function<Site, Site.Builder> change) {
      List<Site> changed = sites.stream().map(change).map(Site.Builder::build).toList();
      sites.clear();
      siteIndex.clear();
      changed.forEach(this::addSite);
      return this;
    }

    /** Changes every customer added so far. */
    public Builder changeCustomers(Function<Customer, Customer.Builder> change) {
      return replaceCustomers(customers.stream().map(change).map(Customer.Builder::build).toList());
    }

    /** Puts these in place of the customers added so far. Any rows of distances must suit them. */
    public Builder replaceCustomers(List<Customer> others) {
      customers.clear();
      customerIndex.clear();
      others.forEach(this::addCustomer);
      return this;
    }

    /** Adds a measure, whose id must be new among the measures. */
    public Builder addMeasure(Measure measure) {
      Consistency.checkIds(Stream.concat(measures.stream(), Stream.of(measure)).toList());
      measures.add(measure);
      return this;
    }

    /** Puts these in place of the measures added so far. */
    public Builder replaceMeasures(List<Measure> others) {
      measures.clear();
      others.forEach(this::addMeasure);
      return this;
    }

    /** Sets the cost of placing a joint order; 0 by default. */
    public Builder majorOrderingCost(double value) {
      terms.majorOrderingCost = Checks.amount("the major ordering cost", value);
      return this;
    }

    /** Sets the fewest centers that a plan may have. */
    public Builder minOpenSites(int value) {
      terms.minOpenSites =
          Math.max(
              1, (int) Checks.between("the least number of centers", value, 0, Integer.MAX_VALUE));
      return this;
    }

    /** Sets the most centers that a plan may have. */
    public Builder maxOpenSites(int value) {
      terms.maxOpenSites =
          (int) Checks.between("the limit on open sites", value, 1, Integer.MAX_VALUE);
      return this;
    }

    /** Sets the most cycles between two orders of one center; 15 by default. */
    public Builder maxOrderMultiple(int value) {
      terms.maxOrderMultiple =
          (int) Checks.between("the largest order multiple", value, 1, Limits.MAX_ORDER_MULTIPLE);
      return this;
    }

    /** Sets the shortest cycle time. */
    public Builder minCycleTime(double value) {
      terms.minCycleTime = Checks.time("the shortest cycle time", value);
      return this;
    }

    /** Sets the longest cycle time. */
    public Builder maxCycleTime(double value) {
      terms.maxCycleTime = Checks.time("the longest cycle time", value);
      return this;
    }

    /** Makes the cycle time a whole multiple of this. */
    public Builder cycleStep(double value) {
      terms.cycleStep = Checks.time("the cycle step", value);
      return this;
    }

    /** Sets the chance of no shortage in an order interval, from 0.5 to below 1. */
    public Builder serviceLevel(double value) {
      terms.serviceLevel = Checks.serviceLevel(value);
      return this;
    }

    /** Says what the costs are in, such as {@code $} or {@code CHF}. It converts nothing. */
    public Builder currency(String value) {
      terms.currency = Checks.currency(value);
      return this;
    }

    /** Says what the rates are per. It converts nothing. */
    public Builder timeUnit(UnitOfTime value) {
      terms.timeUnit = requireNonNull(value);
      return this;
    }

    /** Says what the distances are in, and has great circles computed in it. */
    public Builder distanceUnit(UnitOfDistance value) {
      terms.distanceUnit = requireNonNull(value);
      return this;
    }

    /** Multiplies every distance that is computed from positions, and none in a matrix. */
    public Builder roadFactor(double value) {
      terms.roadFactor = Checks.between("the road factor", value, 1e-6, 1e6);
      return this;
    }

    /** Sets where the goods come from, in place of any {@link #suppliers}. */
    public Builder supplier(Point value) {
      terms.supplier = requireNonNull(value);
      terms.suppliers = List.of();
      return this;
    }

    /** Sets the suppliers, in place of any {@link #supplier}. All or none of them have a share. */
    public Builder suppliers(List<Plant> value) {
      terms.suppliers = Consistency.asOneSupply(value);
      terms.supplier = null;
      return this;
    }

    /** Sets the cost per unit of goods and of distance from the supplier; 0 by default. */
    public Builder inboundCostPerUnitDistance(double value) {
      terms.inboundCostPerUnitDistance = Checks.amount("the inbound rate", value);
      return this;
    }

    /**
     * Sets the cost per unit of distance. It is 1 if no rate or band is set, and else 0 by default.
     */
    public Builder costPerDistance(double value) {
      terms.costPerDistance = Checks.amount("the cost per distance", value);
      return this;
    }

    /** Sets the cost per unit of distance and unit of demand; 0 by default. */
    public Builder costPerUnitDistance(double value) {
      terms.costPerUnitDistance = Checks.amount("the cost per unit and distance", value);
      return this;
    }

    /** Sets the rate bands, from the shortest to the longest. */
    public Builder rateBands(List<RateBand> value) {
      terms.rateBands = Consistency.inOrder(value);
      return this;
    }

    /** Sets the farthest that a customer may be from its center; infinity lifts the limit. */
    public Builder maxDistance(double value) {
      terms.maxDistance = Checks.limit("the distance limit", value);
      return this;
    }

    /** Says that the rows of distances hold costs. It changes only what outputs call the total. */
    public Builder distancesAreCosts(boolean value) {
      terms.distancesAreCosts = value;
      return this;
    }

    /** Sets the metric, and forgets any rows of distances. */
    public Builder metric(Metric value) {
      terms.metric = requireNonNull(value);
      distanceRows.clear();
      return this;
    }

    /**
     * Adds the next site's distance to each customer, and selects {@link Metric#MATRIX}. Infinity
     * marks a missing lane.
     */
    public Builder addDistanceRow(double... row) {
      double[] copy = new double[row.length];
      Arrays.setAll(copy, j -> Checks.limit("the distance", row[j]));
      distanceRows.add(copy);
      terms.metric = Metric.MATRIX;
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws IllegalArgumentException if its parts do not fit together, or it is past the {@link
     *     Limits}
     */
    public Instance build() {
      Consistency.check(terms, sites, customers, siteIndex);
      return new Instance(this);
    }
  }
}

package org.jrlip.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.field.UnknownMeasure;
import org.jrlip.internal.support.Text;

/**
 * An answer to an instance: the centers, whom each serves and when it orders. Immutable, and valid
 * once built.
 */
public final class Plan {
  private final Instance instance;
  private final int[] siteOfCustomer;
  private final double cycleTime;
  private final List<Center> centers;
  private final double[] values;
  private final CostBreakdown costs;

  private Plan(
      Instance instance,
      int[] siteOfCustomer,
      int[] orderMultiples,
      double cycleTime,
      Predicate<Site> mayStandIdle,
      List<String> earlierProblems) {
    this.instance = instance;
    this.siteOfCustomer = siteOfCustomer.clone();
    this.cycleTime = cycleTime;
    centers = centersOf(instance, this.siteOfCustomer, orderMultiples, cycleTime, mayStandIdle);
    List<String> problems = new ArrayList<>(earlierProblems);
    problems.addAll(PlanRules.breaches(instance, centers, this.siteOfCustomer, cycleTime));
    values = new double[instance.measures().size()];
    Arrays.setAll(values, measure -> instance.amounts(measure).of(this.siteOfCustomer));
    problems.addAll(PlanRules.breachesByMeasures(instance, values));
    if (!problems.isEmpty()) {
      throw new InvalidPlanException(problems);
    }
    costs = new CostBreakdown(instance, centers, this.siteOfCustomer, cycleTime, values);
  }

  /**
   * Makes a plan from positions. The centers are the sites that serve somebody, the required ones,
   * and as many idle ones of the least fixed cost as {@link Instance#minOpenSites} needs.
   *
   * @param siteOfCustomer each customer's site
   * @param orderMultiples a multiple per site; those of sites that serve nobody are ignored
   * @throws InvalidPlanException if the plan breaks a rule of the instance
   */
  public static Plan of(
      Instance instance, int[] siteOfCustomer, int[] orderMultiples, double cycleTime) {
    int sites = instance.sites().size();
    if (siteOfCustomer.length != instance.customers().size()
        || orderMultiples.length != sites
        || Arrays.stream(siteOfCustomer).anyMatch(site -> site >= sites)) {
      throw new InvalidPlanException(
          List.of(
              "A plan needs a site below "
                  + sites
                  + " for each of "
                  + Text.count(instance.customers().size(), "customer")
                  + ", and a multiple for each site."));
    }
    return new Plan(
        instance, siteOfCustomer, orderMultiples, cycleTime, site -> !site.isExcluded(), List.of());
  }

  /** Starts a plan given by ids. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  private static List<Center> centersOf(
      Instance instance,
      int[] siteOfCustomer,
      int[] orderMultiples,
      double cycleTime,
      Predicate<Site> mayStandIdle) {
    Map<Integer, List<Integer>> served = new TreeMap<>();
    for (int site = 0; site < orderMultiples.length; site++) {
      if (instance.sites().get(site).isRequired()) {
        served.put(site, new ArrayList<>());
      }
    }
    for (int customer = 0; customer < siteOfCustomer.length; customer++) {
      if (siteOfCustomer[customer] >= 0) {
        served.computeIfAbsent(siteOfCustomer[customer], site -> new ArrayList<>()).add(customer);
      }
    }
    if (served.size() < instance.minOpenSites() && instance.minOpenSites() > 1) {
      List<Site> sites = instance.sites();
      IntStream.range(0, sites.size())
          .boxed()
          .filter(site -> !served.containsKey(site) && mayStandIdle.test(sites.get(site)))
          .sorted(Comparator.comparingDouble(site -> sites.get(site).fixedCostAt(0)))
          .limit(instance.minOpenSites() - served.size())
          .toList()
          .forEach(site -> served.put(site, List.of()));
    }
    List<Center> centers = new ArrayList<>();
    served.forEach(
        (site, customers) ->
            centers.add(new Center(instance, site, customers, orderMultiples[site], cycleTime)));
    return List.copyOf(centers);
  }

  /** The instance that this plan answers. */
  public Instance instance() {
    return instance;
  }

  /** The time between joint orders. */
  public double cycleTime() {
    return cycleTime;
  }

  /** The open sites, in the instance's order. */
  public List<Center> centers() {
    return centers;
  }

  /** The position of the site that serves a customer. */
  public int siteOf(int customer) {
    return siteOfCustomer[customer];
  }

  /** Each customer's site, as a new array. */
  public int[] assignment() {
    return siteOfCustomer.clone();
  }

  /** Each site's order multiple, as a new array; 1 where a site serves nobody. */
  public int[] orderMultiples() {
    int[] multiples = new int[instance.sites().size()];
    Arrays.fill(multiples, 1);
    centers.forEach(center -> multiples[center.siteIndex()] = center.orderMultiple());
    return multiples;
  }

  /**
   * The value of one of the instance's measures.
   *
   * @throws IllegalArgumentException if none has this id
   */
  public double measure(String id) {
    return values[
        instance.measureIndex(id).orElseThrow(() -> UnknownMeasure.among(instance.measures(), id))];
  }

  /** The cost's parts. */
  public CostBreakdown costs() {
    return costs;
  }

  /**
   * What one of its centers costs. The joint orders and the measures belong to none, and are 0
   * there.
   */
  public CostBreakdown costsOf(Center center) {
    return new CostBreakdown(instance, center);
  }

  /** The cost per time unit. */
  public double totalCost() {
    return costs.total();
  }

  /**
   * A sentence for each bound that the cycle time or an order multiple sits at, since a wider one
   * may save cost, and for each supplier whose stated capacity is passed.
   */
  public List<String> warnings() {
    return Stream.concat(PlanRules.bindingBounds(this).stream(), PlanRules.overrunSuppliers(this))
        .toList();
  }

  /**
   * What the centers buy per time unit from one of the instance's {@linkplain Instance#suppliers
   * suppliers}.
   */
  public double volumeFrom(Plant supplier) {
    return centers.stream()
        .mapToDouble(
            center ->
                center.demand()
                    * instance.purchases(center.site()).entrySet().stream()
                        .filter(bought -> bought.getKey().id().equals(supplier.id()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
        .sum();
  }

  @Override
  public String toString() {
    return Text.count(centers.size(), "center")
        + ", cycle time "
        + Text.number(cycleTime)
        + ", cost "
        + costs;
  }

  /** Builds a plan from ids, and reports everything wrong with it at once. */
  public static final class Builder {
    private final Instance instance;
    private final int[] siteOfCustomer;
    private final int[] orderMultiples;
    private final Set<String> listedSites = new HashSet<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();
    private double cycleTime = Double.NaN;

    private Builder(Instance instance) {
      this.instance = instance;
      siteOfCustomer = new int[instance.customers().size()];
      orderMultiples = new int[instance.sites().size()];
      Arrays.fill(siteOfCustomer, -1);
    }

    /** Sets the time between joint orders. */
    public Builder cycleTime(double value) {
      cycleTime = value;
      return this;
    }

    /**
     * Adds a center. One without customers stays closed, unless its site is required or the plan
     * needs it for its least number of centers.
     */
    public Builder addCenter(String siteId, int orderMultiple, List<String> customerIds) {
      int site = instance.siteIndex(siteId).orElse(-1);
      if (site < 0) {
        unknown.add("site " + Text.quote(siteId));
        return this;
      }
      if (!listedSites.add(siteId)) {
        repeated.add("site " + Text.quote(siteId));
      }
      orderMultiples[site] = orderMultiple;
      for (String customerId : customerIds) {
        int customer = instance.customerIndex(customerId).orElse(-1);
        if (customer < 0) {
          unknown.add("customer " + Text.quote(customerId));
        } else if (siteOfCustomer[customer] >= 0) {
          repeated.add("customer " + Text.quote(customerId));
        } else {
          siteOfCustomer[customer] = site;
        }
      }
      return this;
    }

    /**
     * Returns the plan.
     *
     * @throws InvalidPlanException if it breaks a rule of the instance
     */
    public Plan build() {
      List<String> problems = new ArrayList<>();
      PlanRules.addIfAny(problems, "The instance does not have these", unknown);
      PlanRules.addIfAny(problems, "These are listed more than once", repeated);
      PlanRules.addIfAny(
          problems,
          "These required sites are not in the plan",
          instance.sites().stream()
              .filter(site -> site.isRequired() && !listedSites.contains(site.id()))
              .map(Site::label)
              .toList());
      return new Plan(
          instance,
          siteOfCustomer,
          orderMultiples,
          cycleTime,
          site -> listedSites.contains(site.id()),
          problems);
    }
  }
}

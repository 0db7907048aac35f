package org.jrlip.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jrlip.internal.field.AmountTable;
import org.jrlip.internal.support.Heap;
import org.jrlip.internal.support.Text;

/** What each lane and each center of one instance adds to one {@link Measure}. Immutable. */
@SuppressWarnings("serial") // The lists are the JDK's serializable ones.
public final class MeasureAmounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NO_SITE = -1;

  final Measure.Formula formula;
  private final String id;
  private final List<Site> sites;
  private final List<Customer> customers;
  private final Lanes lanes;
  private final double[] bySite;
  private final double[] perUnit;

  /** By customer: its demand, or for a mean and a share its part of all demand. */
  private final double[] weight;

  private final int[] currentSite;

  /** Of a user's own measure, by site; NaN for a missing lane. */
  private final double[][] table;

  private final double[] ceiling;

  MeasureAmounts(
      Measure measure,
      List<Site> sites,
      List<Customer> customers,
      Map<String, Integer> siteIndex,
      Lanes lanes) {
    id = measure.id();
    formula = measure.formula;
    this.sites = sites;
    this.customers = customers;
    this.lanes = lanes;
    bySite =
        formula.kind == Measure.Kind.TABLE
            ? sites.stream().mapToDouble(this::ownAmount).toArray()
            : byPosition(formula.perSite, siteIndex);
    perUnit = byPosition(formula.perUnit, siteIndex);
    double whole =
        formula.kind == Measure.Kind.SUM
            ? 1
            : customers.stream().mapToDouble(Customer::demand).sum();
    weight =
        customers.stream()
            .mapToDouble(customer -> whole == 0 ? 0 : customer.demand() / whole)
            .toArray();
    currentSite =
        formula.kind == Measure.Kind.MOVES
            ? customers.stream().mapToInt(customer -> currentSiteOf(customer, siteIndex)).toArray()
            : new int[0];
    table = formula.kind == Measure.Kind.TABLE ? ownTable() : new double[0][];
    ceiling = ceilings();
  }

  private double[] byPosition(Map<String, Double> amounts, Map<String, Integer> siteIndex) {
    double[] values = new double[sites.size()];
    amounts.forEach(
        (site, amount) -> {
          if (!siteIndex.containsKey(site)) {
            throw refusal(
                "has an amount for "
                    + Text.quote(site)
                    + ", which is not among the sites. Did you mean "
                    + nearestSite(site)
                    + "?");
          }
          values[siteIndex.get(site)] = amount;
        });
    return values;
  }

  private int currentSiteOf(Customer customer, Map<String, Integer> siteIndex) {
    String site = customer.currentSite().orElse(null);
    if (site != null && !siteIndex.containsKey(site)) {
      throw refusal(
          "counts moves, but customer "
              + Text.quote(customer.id())
              + " is served today from "
              + Text.quote(site)
              + ", which is not among the sites. Did you mean "
              + nearestSite(site)
              + "? If that site must close, list it as excluded.");
    }
    return siteIndex.getOrDefault(site == null ? "" : site, NO_SITE);
  }

  private String nearestSite(String typed) {
    return Text.quote(Text.nearest(typed, sites.stream().map(Site::id).toList()));
  }

  private double ownAmount(Site site) {
    if (formula.ofSite == null) {
      throw refusal(
          "came from another JVM without its code. Start from its own instance's toBuilder().");
    }
    try {
      return Checks.amount("the amount", formula.ofSite.applyAsDouble(site));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          subject() + ", at site " + Text.quote(site.id()) + ": " + e.getMessage(), e);
    }
  }

  private double[][] ownTable() {
    Heap.require(
        (long) Double.BYTES * sites.size() * customers.size(), "The table of " + subject());
    double[][] rows = new double[sites.size()][customers.size()];
    for (int site = 0; site < rows.length; site++) {
      for (int j = 0; j < customers.size(); j++) {
        double distance = lanes.distance(site, j);
        rows[site][j] =
            Double.isFinite(distance)
                ? ownAmount(sites.get(site), customers.get(j), distance)
                : Double.NaN;
      }
    }
    return rows;
  }

  private double ownAmount(Site site, Customer customer, double distance) {
    try {
      return Checks.amount(
          "the amount", requireNonNull(formula.ofLane).of(site, customer, distance));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          subject()
              + ", from site "
              + Text.quote(site.id())
              + " to customer "
              + Text.quote(customer.id())
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private String subject() {
    return "the measure " + Text.quote(id);
  }

  private IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException(subject() + " " + fault);
  }

  private double[] ceilings() {
    double mostPerUnit = Arrays.stream(perUnit).max().orElseThrow();
    double[] most = new double[customers.size()];
    Arrays.setAll(
        most,
        j ->
            switch (formula.kind) {
              case DEMAND_BEYOND -> weight[j];
              case MEAN_DISTANCE -> weight[j] * lanes.distanceCeiling(j);
              case MOVES -> currentSite[j] == NO_SITE ? 0 : 1;
              case SUM ->
                  weight[j] * (mostPerUnit + formula.perUnitDistance * lanes.distanceCeiling(j));
              case TABLE -> 0;
            });
    for (int site = 0; site < table.length; site++) {
      for (int j = 0; j < most.length; j++) {
        most[j] = Math.max(most[j], ofLane(site, j));
      }
    }
    return most;
  }

  /** The amount if this site serves this customer. It means nothing if the lane is missing. */
  public double ofLane(int site, int customer) {
    return switch (formula.kind) {
      case DEMAND_BEYOND ->
          lanes.distance(site, customer) > formula.distance ? weight[customer] : 0;
      case MEAN_DISTANCE -> weight[customer] * length(site, customer);
      case MOVES -> currentSite[customer] == NO_SITE || currentSite[customer] == site ? 0 : 1;
      case SUM ->
          weight[customer]
              * (perUnit[site]
                  + (formula.perUnitDistance == 0
                      ? 0
                      : formula.perUnitDistance * length(site, customer)));
      case TABLE -> Double.isNaN(table[site][customer]) ? 0 : table[site][customer];
    };
  }

  private double length(int site, int customer) {
    double distance = lanes.distance(site, customer);
    return Double.isFinite(distance) ? distance : 0;
  }

  /** The amount if this site serves anybody. */
  public double ofSite(int site) {
    return bySite[site];
  }

  /** A value that, rounding aside, no usable lane to this customer has more than. */
  public double ceiling(int customer) {
    return ceiling[customer];
  }

  /** The value of an assignment. A customer whose site is below 0 adds nothing. */
  public double of(int[] siteOfCustomer) {
    return IntStream.range(0, siteOfCustomer.length)
            .filter(j -> siteOfCustomer[j] >= 0)
            .mapToDouble(j -> ofLane(siteOfCustomer[j], j))
            .sum()
        + IntStream.of(siteOfCustomer)
            .filter(site -> site >= 0)
            .distinct()
            .mapToDouble(this::ofSite)
            .sum();
  }

  /** The measure with these numbers in place of a user's code. */
  Measure frozen(Measure measure) {
    if (formula.kind != Measure.Kind.TABLE) {
      return measure;
    }
    AmountTable amounts =
        new AmountTable(
            sites.stream().map(Site::id).toList(),
            customers.stream().map(Customer::id).toList(),
            List.of(table));
    Map<String, Double> ofSites = new HashMap<>();
    IntStream.range(0, bySite.length)
        .forEach(site -> ofSites.put(sites.get(site).id(), bySite[site]));
    return Measure.of(
            id,
            (site, customer, distance) -> amounts.ofLane(site.id(), customer.id()),
            site -> ofSites.getOrDefault(site.id(), 0.0))
        .withMax(measure.max())
        .withPrice(measure.price());
  }
}

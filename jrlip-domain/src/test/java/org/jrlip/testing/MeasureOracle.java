package org.jrlip.testing;

import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Site;

/** A measure's value from its definition. It shares no code with the product. */
public final class MeasureOracle {
  /** The amounts of the one measure of a user's own that the tests draw. */
  static double ownLane(Site site, Customer customer, double distance) {
    return Math.floorMod((site.id() + customer.id()).hashCode(), 5) * Math.sqrt(distance);
  }

  static double ownSite(Site site) {
    return site.id().hashCode() % 3 * 2.5;
  }

  private MeasureOracle() {}

  public static double ofLane(Instance instance, Measure measure, int index, int j) {
    Customer customer = instance.customers().get(j);
    Site site = instance.sites().get(index);
    double distance = instance.distance(index, j);
    double demand = customer.demand();
    double total = 0;
    for (Customer any : instance.customers()) {
      total += any.demand();
    }
    return switch (measure.kind()) {
      case DEMAND_BEYOND -> demand > 0 && distance > measure.distance() ? demand / total : 0;
      case MEAN_DISTANCE -> demand > 0 ? demand * distance / total : 0;
      case MOVES -> customer.currentSite().orElse(site.id()).equals(site.id()) ? 0 : 1;
      case SUM ->
          demand * measure.perUnit().getOrDefault(site.id(), 0.0)
              + demand * distance * measure.perUnitDistance();
      case TABLE -> ownLane(site, customer, distance);
    };
  }

  public static double ofSite(Measure measure, Site site) {
    return measure.kind() == Measure.Kind.TABLE
        ? ownSite(site)
        : measure.perSite().getOrDefault(site.id(), 0.0);
  }

  /** Of the first so many customers. */
  public static double valueOf(
      Instance instance, Measure measure, int[] assignment, int customers) {
    double value = 0;
    boolean[] used = new boolean[instance.sites().size()];
    for (int j = 0; j < customers; j++) {
      value += ofLane(instance, measure, assignment[j], j);
      value += used[assignment[j]] ? 0 : ofSite(measure, instance.sites().get(assignment[j]));
      used[assignment[j]] = true;
    }
    return value;
  }

  /** What the measures add to the cost; infinite if one is past its limit. */
  static double costOf(Instance instance, int[] assignment, int customers) {
    double cost = 0;
    for (Measure measure : instance.measures()) {
      double value = valueOf(instance, measure, assignment, customers);
      cost +=
          value > measure.max() * (1 + 1e-9) ? Double.POSITIVE_INFINITY : measure.price() * value;
    }
    return cost;
  }
}

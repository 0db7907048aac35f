package org.jrlip.cost;

import java.util.List;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.InvalidPlanException;
import org.jrlip.model.Plan;
import org.jrlip.model.SiteSize;

/**
 * Today's network: each customer at its {@linkplain Customer#currentSite current site}, with the
 * best replenishment for that.
 */
public final class Baseline {
  private final Plan plan;
  private final List<String> brokenRules;

  private Baseline(Plan plan, List<String> brokenRules) {
    this.plan = plan;
    this.brokenRules = brokenRules;
  }

  /**
   * Costs today's network, whatever rules it breaks.
   *
   * @throws IllegalArgumentException if a customer has no current site, or one that is unknown or
   *     has no distance to it
   */
  public static Baseline of(Instance instance) {
    int[] assignment = currentSites(instance);
    Instance withoutRules =
        instance.toBuilder()
            .replaceMeasures(
                instance.frozenMeasures().stream()
                    .map(measure -> measure.withMax(Double.POSITIVE_INFINITY))
                    .toList())
            .minOpenSites(1)
            .maxOpenSites(Integer.MAX_VALUE)
            .maxDistance(Double.POSITIVE_INFINITY)
            .changeSites(
                site ->
                    site.toBuilder()
                        .capacity(Double.POSITIVE_INFINITY)
                        .sizes(withTheLargestUnlimited(site.sizes()))
                        .required(false)
                        .excluded(false))
            .changeCustomers(customer -> customer.toBuilder().pinnedSite(null))
            .build();
    Plan plan = Replenishment.bestPlan(withoutRules, assignment);
    Plan.Builder underRules = Plan.builder(instance).cycleTime(plan.cycleTime());
    plan.centers()
        .forEach(
            center ->
                underRules.addCenter(
                    center.site().id(),
                    center.orderMultiple(),
                    center.customers().stream().map(Customer::id).toList()));
    try {
      underRules.build();
      return new Baseline(plan, List.of());
    } catch (InvalidPlanException e) {
      return new Baseline(plan, e.problems());
    }
  }

  /** A center that no size holds pays for the largest. */
  private static List<SiteSize> withTheLargestUnlimited(List<SiteSize> sizes) {
    double largest = sizes.stream().mapToDouble(SiteSize::capacity).max().orElse(0);
    return sizes.stream()
        .map(
            size -> size.capacity() == largest ? size.withCapacity(Double.POSITIVE_INFINITY) : size)
        .toList();
  }

  private static int[] currentSites(Instance instance) {
    List<Customer> customers = instance.customers();
    List<String> without =
        customers.stream()
            .filter(customer -> customer.currentSite().isEmpty())
            .map(Customer::label)
            .toList();
    if (!without.isEmpty()) {
      throw new IllegalArgumentException(
          (without.size() == customers.size()
                  ? "no customer has a current site"
                  : "these customers have no current site: " + Text.list(without))
              + ". Give each the center that serves it today: in a column current_site, or as"
              + " currentSite in an instance file.");
    }
    int[] sites = new int[customers.size()];
    for (int j = 0; j < sites.length; j++) {
      String id = customers.get(j).currentSite().orElseThrow();
      sites[j] = instance.siteIndex(id).orElse(-1);
      if (sites[j] < 0 || Double.isInfinite(instance.distance(sites[j], j))) {
        throw new IllegalArgumentException(
            "customer "
                + Text.quote(customers.get(j).id())
                + " is served today from "
                + Text.quote(id)
                + (sites[j] < 0
                    ? ", which is not among the sites. Add it there, with its costs."
                    : ", but that lane has no distance, and so no cost. Add it."
                        + RateCards.endOf(instance)));
      }
    }
    return sites;
  }

  /** Today's network, as a plan of the instance without its side constraints. */
  public Plan plan() {
    return plan;
  }

  /** The instance's rules that today's network breaks, in words. */
  public List<String> brokenRules() {
    return brokenRules;
  }
}

package org.jrlip.engine.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;

/**
 * A pinned customer is served from its site. Its other lanes have an infinite cost, so solvers keep
 * this rule without asking.
 */
record Pins(Instance instance) implements Rule {
  @Override
  public boolean applies() {
    return instance.features().contains(Feature.PINNED_CUSTOMERS);
  }

  @Override
  public boolean forbids(int site, int customer) {
    return !instance.canServe(site, customer)
        && !instance.sites().get(site).isExcluded()
        && Reach.isWithin(instance, site, customer);
  }

  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {
    List<String> unreached = new ArrayList<>();
    Map<Integer, List<Customer>> bySite = new TreeMap<>();
    for (int j = 0; j < instance.customers().size(); j++) {
      Customer customer = instance.customers().get(j);
      if (customer.pinnedSite().isPresent()) {
        int site = instance.siteIndex(customer.pinnedSite().get()).orElseThrow();
        bySite.computeIfAbsent(site, key -> new ArrayList<>()).add(customer);
        if (!instance.canServe(site, j)) {
          double distance = instance.distance(site, j);
          unreached.add(
              customer
                  + " [pinned to "
                  + instance.sites().get(site)
                  + (Double.isFinite(distance) ? ", at " + Text.number(distance) : ", no lane")
                  + "]");
        }
      }
    }
    List<String> reasons = new ArrayList<>();
    if (!unreached.isEmpty()) {
      boolean limited = Double.isFinite(instance.maxDistance());
      reasons.add(
          "The pinned site does not reach "
              + Text.count(unreached.size(), "customer")
              + (limited
                  ? " within maxDistance " + Units.of(instance).length(instance.maxDistance())
                  : "")
              + ": "
              + Text.list(unreached)
              + (limited
                  ? ". Raise maxDistance, or change the pins."
                  : ". Add the lanes, or change the pins." + RateCards.endOf(instance)));
    }
    bySite.forEach(
        (site, customers) ->
            overload(instance.sites().get(site), customers).ifPresent(reasons::add));
    return reasons;
  }

  private static Optional<String> overload(Site site, List<Customer> pinned) {
    double demand = pinned.stream().mapToDouble(Customer::demand).sum();
    return demand <= site.loadLimit()
        ? Optional.empty()
        : Optional.of(
            "The customers pinned to "
                + site
                + " demand "
                + Text.number(demand)
                + ", and its capacity is "
                + Text.number(site.greatestCapacity())
                + ": "
                + Text.list(pinned.stream().map(Customer::label).toList())
                + ". Raise the capacity, or pin fewer.");
  }
}

package org.jrlip.model;

import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jrlip.internal.field.CycleTimes;
import org.jrlip.internal.support.Text;
import org.jspecify.annotations.Nullable;

/** Refuses an instance whose parts contradict each other, with a message that names both sides. */
final class Consistency {
  /** Thirds may be written to six decimals. */
  private static final double SHARE_TOLERANCE = 1e-5;

  private Consistency() {}

  static void check(
      Terms terms, List<Site> sites, List<Customer> customers, Map<String, Integer> siteIndex) {
    if (sites.isEmpty() || customers.isEmpty()) {
      throw refusal(
          "there are no " + (customers.isEmpty() ? "customers" : "sites") + ". List at least one.");
    }
    Limits.checkSize(sites.size(), customers.size());
    checkCycleTimes(terms);
    if (terms.minOpenSites > terms.maxOpenSites) {
      throw refusal(
          "the least number of centers, "
              + terms.minOpenSites
              + ", is above the greatest, "
              + terms.maxOpenSites
              + ". Lower minOpenSites or raise maxOpenSites.");
    }
    for (Site site : sites) {
      if (site.isRequired() && site.isExcluded()) {
        throw refusal(
            "site "
                + Text.quote(site.id())
                + " is both required and excluded. Drop one of the two.");
      }
    }
    for (Customer customer : customers) {
      if (customer.pinnedSite().isPresent()) {
        checkPin(customer, customer.pinnedSite().get(), sites, siteIndex);
      }
    }
    if (terms.inboundCostPerUnitDistance > 0) {
      if (terms.suppliers.isEmpty()) {
        checkSupplier("the supplier", terms.supplier, sites);
      }
      terms.suppliers.forEach(
          plant -> checkSupplier("supplier " + Text.quote(plant.id()), plant.point(), sites));
    }
  }

  static void checkIds(List<Measure> measures) {
    Set<String> ids = new HashSet<>();
    for (Measure measure : measures) {
      if (!ids.add(measure.id())) {
        throw refusal(
            "the id " + Text.quote(measure.id()) + " is repeated. Give each measure its own id.");
      }
    }
  }

  static List<RateBand> inOrder(List<RateBand> bands) {
    for (int band = 1; band < bands.size(); band++) {
      double before = bands.get(band - 1).upTo();
      if (bands.get(band).upTo() <= before) {
        throw refusal(
            "band "
                + (band + 1)
                + " is never used, since the one before it "
                + (Double.isFinite(before) ? "goes up to " + Text.exact(before) : "has no end")
                + ". List the bands from the shortest to the longest.");
      }
    }
    return List.copyOf(bands);
  }

  static List<SiteSize> ofOneSite(List<SiteSize> sizes) {
    if (sizes.size() > Limits.MAX_SIZES) {
      throw refusal(
          "a site has " + sizes.size() + " sizes. List at most " + Limits.MAX_SIZES + ".");
    }
    Set<String> names = new HashSet<>();
    for (SiteSize size : sizes) {
      if (!names.add(size.name())) {
        throw refusal(
            "the size "
                + Text.quote(size.name())
                + " is repeated. Give each size of a site its own name.");
      }
    }
    return List.copyOf(sizes);
  }

  static List<Plant> asOneSupply(List<Plant> plants) {
    Set<String> ids = new HashSet<>();
    double shares = plants.stream().mapToDouble(plant -> plant.share().orElse(0)).sum();
    boolean shared = plants.stream().anyMatch(plant -> plant.share().isPresent());
    for (Plant plant : plants) {
      if (!ids.add(plant.id())) {
        throw refusal(
            "the id " + Text.quote(plant.id()) + " is repeated. Give each supplier its own id.");
      }
      if (shared && plant.share().isEmpty()) {
        throw refusal(
            "supplier "
                + Text.quote(plant.id())
                + " has no share, but others have. Give each a share, or none.");
      }
    }
    if (shared && Math.abs(shares - 1) > SHARE_TOLERANCE) {
      throw refusal(
          "the suppliers' shares add up to "
              + Text.apart(shares, 1, RoundingMode.HALF_EVEN)
              + ". Make them add up to 1, or leave them out so that each center buys from its"
              + " cheapest.");
    }
    return List.copyOf(plants);
  }

  private static void checkCycleTimes(Terms terms) {
    double shortest = terms.minCycleTime;
    double longest = terms.maxCycleTime;
    if (shortest > longest) {
      throw refusal(
          "the shortest cycle time, "
              + Text.exact(shortest)
              + ", is above the longest, "
              + Text.exact(longest)
              + ". Lower minCycleTime or raise maxCycleTime.");
    }
    Double step = terms.cycleStep;
    if (step != null && !new CycleTimes(shortest, longest, step).exist()) {
      throw refusal(
          "no whole multiple of the cycle step, "
              + Text.number(step)
              + ", lies from the shortest cycle time, "
              + Text.number(shortest)
              + ", to the longest, "
              + Text.number(longest)
              + ". Change cycleStep, minCycleTime or maxCycleTime.");
    }
  }

  private static void checkPin(
      Customer customer, String id, List<Site> sites, Map<String, Integer> siteIndex) {
    Integer site = siteIndex.get(id);
    if (site == null || sites.get(site).isExcluded()) {
      throw refusal(
          "customer "
              + Text.quote(customer.id())
              + " is pinned to site "
              + Text.quote(id)
              + (site == null
                  ? ", which is not among the sites. Did you mean "
                      + Text.quote(Text.nearest(id, sites.stream().map(Site::id).toList()))
                      + "?"
                  : ", which is excluded. Drop the pin or the exclusion."));
    }
  }

  private static void checkSupplier(String subject, @Nullable Point supplier, List<Site> sites) {
    if (supplier == null) {
      throw refusal(
          "there is an inbound rate, but no supplier. Give the supplier's position, or leave out"
              + " inboundCostPerUnitDistance.");
    }
    for (Site site : sites) {
      if (site.inboundCost().isEmpty()
          && site.point()
              .filter(point -> point.isGeographic() == supplier.isGeographic())
              .isEmpty()) {
        throw refusal(
            subject
                + " has "
                + (supplier.isGeographic() ? "a latitude and longitude" : "an x and y")
                + ", but site "
                + Text.quote(site.id())
                + " has none, so the inbound rate has no distance. Give both the same kind of"
                + " position, or give the site an inboundCost.");
      }
    }
  }

  private static IllegalArgumentException refusal(String message) {
    return new IllegalArgumentException(message);
  }
}

package org.jrlip.engine.rule;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.SizeCosts;
import org.jrlip.internal.field.Loads;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Place;
import org.jrlip.model.Site;

/** No center serves more demand than its capacity. */
public final class Capacities implements Rule {
  /**
   * Each region takes a pass over the customers, and the smallest are the likeliest to fall short.
   */
  private static final int REGIONS_TRIED = 300;

  private final Instance instance;
  private final SiteCount count;
  private final SizeCosts sizes;
  private final double[] limit;
  private final double totalDemand;
  private final int customers;
  private final boolean[] canBindAt;
  private final boolean canBind;

  Capacities(SiteCount count, SizeCosts sizes) {
    this.sizes = sizes;
    instance = count.instance;
    customers = instance.customers().size();
    this.count = count;
    limit = instance.sites().stream().mapToDouble(Site::loadLimit).toArray();
    totalDemand = instance.totalDemand();
    canBindAt = new boolean[limit.length];
    for (int site = 0; site < limit.length; site++) {
      canBindAt[site] = limit[site] < totalDemand || sizes.varyAt(site);
    }
    canBind =
        IntStream.range(0, limit.length)
            .anyMatch(site -> canBindAt(site) && !count.isExcluded(site));
  }

  /**
   * The demand over a site's capacity, in units of a breach; 0 if the load fits, allowing for
   * rounding, and else at least 1.
   */
  public static long penalty(Site site, double load, double meanDemand, long breach) {
    return load > site.loadLimit()
        ? Math.max(1, Math.round((load - site.greatestCapacity()) / meanDemand * breach))
        : 0;
  }

  @Override
  public boolean applies() {
    return instance.hasCapacities();
  }

  @Override
  public double excessAt(int site, double load) {
    return load > limit[site] ? (load - limit[site]) / totalDemand * customers : 0;
  }

  @Override
  public long penaltyAt(int site, double load, long breach) {
    return load > limit[site]
        ? penalty(instance.sites().get(site), load, totalDemand / customers, breach)
        : 0;
  }

  @Override
  public Optional<Need> newNeed(IntFunction<Amounts> rows) {
    return applies() ? Optional.of(new Room()) : Optional.empty();
  }

  /** The open sites must hold all the demand. */
  private final class Room implements Need {
    private double capacity;

    @Override
    public void closeAll() {
      capacity = 0;
    }

    @Override
    public void open(int site) {
      capacity += limit[site];
    }

    @Override
    public boolean isMet() {
      return capacity >= totalDemand;
    }
  }

  /** Whether some site cannot take all the demand, or has a choice of sizes. */
  public boolean canBind() {
    return canBind;
  }

  public boolean canBindAt(int site) {
    return canBindAt[site];
  }

  /** The greatest load that fits; infinite without a capacity. */
  public double limit(int site) {
    return limit[site];
  }

  /** The same in one of the site's {@linkplain SizeCosts sizes}. */
  public double limit(int site, int size) {
    return sizes.vary()
        ? Math.min(limit[site], Loads.limitOf(sizes.capacity(site, size)))
        : limit[site];
  }

  /** The most that a site can ever serve: its limit, or all the demand. */
  public double usable(int site) {
    return Math.min(totalDemand, limit[site]);
  }

  public double usable(int site, int size) {
    return Math.min(totalDemand, limit(site, size));
  }

  /** What a site with this load can still take; negative if it is overloaded. */
  public double room(int site, double load) {
    return limit[site] - load;
  }

  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {
    double capacity =
        count.requiredSites().stream().mapToDouble(Site::loadLimit).sum()
            + IntStream.range(0, limit.length)
                .filter(site -> !count.isRequired(site) && !count.isExcluded(site))
                .mapToObj(this::limit)
                .sorted(Comparator.reverseOrder())
                .limit(count.optionalLimit())
                .mapToDouble(Double::doubleValue)
                .sum();
    if (capacity < totalDemand) {
      boolean limited = instance.maxOpenSites() < instance.sites().size();
      return List.of(
          "Capacity falls short of demand by "
              + Text.number(totalDemand - capacity)
              + ": the demand is "
              + Text.number(totalDemand)
              + ", and "
              + (limited
                  ? "the "
                      + Text.count(instance.maxOpenSites(), "site")
                      + " that may be open can take at most "
                  : "all sites "
                      + (instance.features().contains(Feature.EXCLUDED_SITES)
                          ? "that are not excluded"
                          : "together")
                      + " can take ")
              + Text.number(capacity)
              + (limited ? ". Add capacity, or raise maxOpenSites." : ". Add capacity or sites."));
    }
    return List.of();
  }

  /** The sites that reach one customer must hold everybody who has no other site. */
  @Override
  public Optional<String> regionalReason(Regions regions, BooleanSupplier stop) {
    List<BitSet> reach = regions.reach();
    for (BitSet region :
        regions.hardestFirst().stream().map(reach::get).distinct().limit(REGIONS_TRIED).toList()) {
      List<Site> sites = region.stream().mapToObj(instance.sites()::get).toList();
      double capacity = sites.stream().mapToDouble(Site::loadLimit).sum();
      if (capacity >= totalDemand || stop.getAsBoolean()) {
        continue;
      }
      List<Customer> captive =
          IntStream.range(0, reach.size())
              .filter(j -> reach.get(j).stream().allMatch(region::get))
              .mapToObj(instance.customers()::get)
              .toList();
      double demand = captive.stream().mapToDouble(Customer::demand).sum();
      if (demand > capacity) {
        return Optional.of(
            "Capacity falls short by "
                + Text.number(demand - capacity)
                + " in one region: the customers "
                + Text.list(captive.stream().map(Place::label).toList())
                + " demand "
                + Text.number(demand)
                + ", and the only sites that reach them ("
                + Text.list(sites.stream().map(Place::label).toList())
                + ") can take "
                + Text.number(capacity)
                + ". Add capacity there, or allow longer or more lanes.");
      }
    }
    return Optional.empty();
  }
}

package org.jrlip.engine.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.internal.summary.RateCards;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Customer;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Metric;

/**
 * Every customer is served over a lane that exists and is within {@code maxDistance}. Any other
 * lane has an infinite cost, so most solvers keep this rule without asking. It also says who is
 * left without a site by all the rules on lanes together.
 */
final class Reach implements Rule {
  private final Instance instance;
  private final SiteCount count;

  Reach(SiteCount count) {
    instance = count.instance;
    this.count = count;
  }

  /** Whether the lane exists and is short enough. */
  static boolean isWithin(Instance instance, int site, int customer) {
    double distance = instance.distance(site, customer);
    return Double.isFinite(distance) && distance <= instance.maxDistance();
  }

  /** A lane without a distance is not used. */
  record MissingLanes(Instance instance) implements Rule {
    @Override
    public boolean applies() {
      return instance.metric() == Metric.MATRIX || !instance.rateBands().isEmpty();
    }

    @Override
    public boolean forbids(int site, int customer) {
      return Double.isInfinite(instance.distance(site, customer));
    }
  }

  /** An excluded site serves nobody. */
  record ExcludedSites(Instance instance) implements Rule {
    @Override
    public boolean applies() {
      return instance.features().contains(Feature.EXCLUDED_SITES);
    }

    @Override
    public boolean forbids(int site, int customer) {
      return instance.sites().get(site).isExcluded() && isWithin(instance, site, customer);
    }
  }

  @Override
  public boolean applies() {
    return Double.isFinite(instance.maxDistance());
  }

  @Override
  public boolean forbids(int site, int customer) {
    return Double.isFinite(instance.distance(site, customer))
        && !isWithin(instance, site, customer);
  }

  @Override
  public Optional<Need> newNeed(IntFunction<Amounts> rows) {
    return instance.hasRestrictedLanes() ? Optional.of(new Cover(rows)) : Optional.empty();
  }

  /** Every customer needs an open site that may serve it. */
  private final class Cover implements Need {
    private final IntFunction<Amounts> rows;
    private final boolean[] reached = new boolean[instance.customers().size()];
    private int firstUnreached;

    Cover(IntFunction<Amounts> rows) {
      this.rows = rows;
    }

    @Override
    public void closeAll() {
      Arrays.fill(reached, false);
      firstUnreached = 0;
    }

    @Override
    public void open(int site) {
      Amounts lanes = rows.apply(site);
      for (int customer = 0; customer < reached.length; customer++) {
        reached[customer] |= lanes.get(customer) < Double.POSITIVE_INFINITY;
      }
    }

    @Override
    public boolean isMet() {
      while (firstUnreached < reached.length && reached[firstUnreached]) {
        firstUnreached++;
      }
      return firstUnreached == reached.length;
    }

    @Override
    public boolean wants(int site) {
      return instance.canServe(site, firstUnreached);
    }
  }

  /**
   * The customers that no site reaches, or none that is large enough. {@link Pins} speaks for the
   * pinned ones.
   */
  @Override
  public List<String> evidentReasons(BooleanSupplier stop) {
    List<String> reasons = new ArrayList<>();
    boolean optionalSites = count.optionalLimit() > 0;
    int[] usable =
        IntStream.range(0, instance.sites().size()).filter(site -> count.allows(site, 0)).toArray();
    List<String> unreached = new ArrayList<>();
    List<String> oversized = new ArrayList<>();
    for (int j = 0; j < instance.customers().size() && !stop.getAsBoolean(); j++) {
      Customer customer = instance.customers().get(j);

      if (customer.pinnedSite().isPresent()) {
        continue;
      }
      double largest = -1;
      for (int i = 0; i < usable.length && largest < customer.demand(); i++) {

        if (instance.canServe(usable[i], j)) {
          largest = Math.max(largest, instance.sites().get(usable[i]).loadLimit());
        }
      }
      if (largest < 0) {
        double nearest = nearestDistance(usable, j);
        unreached.add(
            customer
                + (Double.isFinite(nearest)
                    ? " [nearest site at " + Text.number(nearest) + "]"
                    : " [no lane]"));
      } else if (largest < customer.demand()) {
        oversized.add(
            customer
                + " [demand "
                + Text.number(customer.demand())
                + ", capacity "
                + Text.number(largest)
                + "]");
      }
    }
    boolean exclusions = instance.features().contains(Feature.EXCLUDED_SITES);
    String site =
        !optionalSites ? "required site" : exclusions ? "site that is not excluded" : "site";
    String remedy =
        optionalSites
            ? ""
            : " The required sites"
                + (instance.features().contains(Feature.PINNED_CUSTOMERS)
                    ? " and those of pinned customers"
                    : " alone")
                + " use up maxOpenSites.";
    if (!unreached.isEmpty()) {
      boolean limited = Double.isFinite(instance.maxDistance());
      String bandsEnd = RateCards.endOf(instance);
      reasons.add(
          "No "
              + site
              + " reaches "
              + Text.count(unreached.size(), "customer")
              + (limited
                  ? " within maxDistance " + Units.of(instance).length(instance.maxDistance())
                  : "")
              + ": "
              + Text.list(unreached)
              + (limited
                  ? ". Raise maxDistance, or add a site nearby."
                  : bandsEnd.isEmpty() ? ". Add a lane to each." : ".")
              + bandsEnd
              + remedy);
    }
    if (!oversized.isEmpty()) {
      reasons.add(
          "No "
              + site
              + " within reach has the capacity for "
              + Text.count(oversized.size(), "customer")
              + ": "
              + Text.list(oversized)
              + ". A customer is never split, so raise a capacity or enter the customer as several."
              + remedy);
    }
    return reasons;
  }

  private double nearestDistance(int[] sites, int customer) {
    return IntStream.of(sites)
        .mapToDouble(site -> instance.distance(site, customer))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}

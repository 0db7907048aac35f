package org.jrlip.exact.internal.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.rule.LeastCenters;
import org.jrlip.engine.rule.RuleKind;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.Region;
import org.jspecify.annotations.Nullable;

/**
 * The primal side of a {@link PrimalDualAscent}: how far each site is open. A step moves each
 * fraction against its reduced cost, and then finds the price of each limit on the number of
 * centers at which the fractions keep it.
 */
final class OpenFractions {
  /** Sites that were not packed take no part in a step, so a price may fall only by this share. */
  private static final double STEEPEST_FALL = 0.1;

  private static final int MOST_TRIALS = 30;
  private static final double PRECISION = 1e-3;

  /** Where a later ascent can go on. */
  record Saved(Amounts bySite, double centerPrice, Map<Region, Double> quotaPrices) {}

  /** A quota, or without a region the instance's own limits. */
  private static final class Limit {
    final @Nullable Region region;
    final int[] slots;
    final int atLeast;
    final int atMost;
    final double lowestPrice;
    double price;

    Limit(@Nullable Region region, int[] slots, int atLeast, int atMost, double lowestPrice) {
      this.region = region;
      this.slots = slots;
      this.atLeast = atLeast;
      this.atMost = atMost;
      this.lowestPrice = lowestPrice;
    }
  }

  private final Network network;
  private final List<Limit> limits = new ArrayList<>();
  private final double[] open;

  /** By slot: the sum of its limits' prices. */
  private final double[] price;

  /** By slot: the next fraction is its aim less its response times its price, within 0 and 1. */
  private final double[] aim;

  private final double[] response;
  private final int[] moving;
  private int movingCount;
  private double slope;
  private double centerPrice;

  OpenFractions(Network network) {
    this.network = network;
    open = new double[network.sites];
    price = new double[network.sites];
    aim = new double[network.sites];
    response = new double[network.sites];
    moving = new int[network.sites];
  }

  /** The most optional centers may be fewer than the instance allows. */
  void start(Fixings fixings, Saved saved, int mostCenters) {
    for (int slot = 0; slot < fixings.size(); slot++) {
      open[slot] = fixings.isFixedOpen(slot) ? 1 : saved.bySite().get(fixings.site(slot));
      price[slot] = 0;
    }
    limits.clear();
    for (Fixings.Quota quota : fixings.quotas()) {
      Region region = quota.region();
      add(
          new Limit(
              region,
              slotsOf(fixings, region::contains),
              quota.atLeast(),
              quota.atMost(),
              Double.NEGATIVE_INFINITY),
          saved.quotaPrices().getOrDefault(region, 0.0));
    }
    LeastCenters least = (LeastCenters) network.rules.get(RuleKind.MIN_OPEN_SITES);
    if (least.applies() || network.count.applies() || mostCenters < network.count.optionalLimit()) {
      // An idle center keeps the least number at its fixed cost.
      double lowest = least.applies() ? -least.fixedCostAt(least.least() - 1) : 0;
      int[] optional = slotsOf(fixings, site -> !network.count.isRequired(site));
      add(
          new Limit(null, optional, Math.min(mostCenters, least.least()), mostCenters, lowest),
          saved.centerPrice());
    }
    centerPrice = saved.centerPrice();
  }

  private static int[] slotsOf(Fixings fixings, IntPredicate sites) {
    return IntStream.range(0, fixings.size())
        .filter(slot -> sites.test(fixings.site(slot)))
        .toArray();
  }

  private void add(Limit limit, double firstPrice) {
    limits.add(limit);
    setPrice(limit, firstPrice);
  }

  Saved save(Fixings fixings) {
    double[] bySite = new double[network.sites];
    for (int slot = 0; slot < fixings.size(); slot++) {
      bySite[fixings.site(slot)] = open[slot];
    }
    Map<Region, Double> quotaPrices = new HashMap<>();
    for (Limit limit : limits) {
      if (limit.region != null) {
        quotaPrices.put(limit.region, limit.price);
      }
    }
    return new Saved(new Amounts(bySite), centerPrice, quotaPrices);
  }

  double of(int slot) {
    return open[slot];
  }

  double priceAt(int slot) {
    return price[slot];
  }

  /** Of the instance's own limits: above 0 if the most centers bind, below if the fewest do. */
  double centerPrice() {
    return centerPrice;
  }

  /** Sets where a site would move at no price, and how far a unit of price holds it back. */
  void propose(int slot, double fraction, double perPrice) {
    aim[slot] = fraction;
    response[slot] = perPrice;
  }

  /** Makes the step, once every site has its proposal. {@code usualPrice} sets the scale. */
  void move(int slots, double usualPrice) {
    for (Limit limit : limits) {
      double lowest =
          Math.max(
              limit.lowestPrice,
              limit.price - STEEPEST_FALL * (Math.abs(limit.price) + usualPrice));
      setPrice(limit, findPrice(limit, lowest));
      centerPrice = limit.region == null ? limit.price : centerPrice;
    }
    for (int slot = 0; slot < slots; slot++) {
      open[slot] = Math.max(0, Math.min(1, aim[slot] - response[slot] * price[slot]));
    }
  }

  private void setPrice(Limit limit, double newPrice) {
    for (int slot : limit.slots) {
      price[slot] += newPrice - limit.price;
    }
    limit.price = newPrice;
  }

  /** By Newton's method within a shrinking bracket. */
  private double findPrice(Limit limit, double lowest) {
    double settled = 0;
    double highest = 0;
    movingCount = 0;
    for (int slot : limit.slots) {
      if (response[slot] == 0) {
        settled += aim[slot];
      } else {
        moving[movingCount++] = slot;
        highest = Math.max(highest, aim[slot] / response[slot] - price[slot] + limit.price);
      }
    }
    double unbound = Math.max(0, lowest);
    double count = settled + countAfter(unbound - limit.price);
    boolean tooMany = count > limit.atMost + PRECISION;
    if (!tooMany && (count > limit.atLeast - PRECISION || lowest >= 0)) {
      return unbound;
    }
    double wanted = (tooMany ? limit.atMost : limit.atLeast) - settled;
    double low = tooMany ? unbound : lowest;
    double high = tooMany ? highest : 0;
    double tried = Math.max(low, Math.min(high, limit.price));
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double excess = countAfter(tried - limit.price) - wanted;
      if (Math.abs(excess) < PRECISION) {
        break;
      }
      low = excess > 0 ? tried : low;
      high = excess > 0 ? high : tried;
      double next = tried + excess / slope;
      tried = next > low && next < high ? next : (low + high) / 2;
    }
    return tried;
  }

  /** The sum of the moving fractions after this rise of their price. It sets the {@link #slope}. */
  private double countAfter(double rise) {
    double count = 0;
    slope = 0;
    for (int i = 0; i < movingCount; i++) {
      int slot = moving[i];
      double fraction = aim[slot] - response[slot] * (price[slot] + rise);
      if (fraction >= 1) {
        count++;
      } else if (fraction > 0) {
        count += fraction;
        slope += response[slot];
      }
    }
    return count;
  }
}

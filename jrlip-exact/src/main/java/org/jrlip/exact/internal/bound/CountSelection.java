package org.jrlip.exact.internal.bound;

import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.ReducedCosts;
import org.jrlip.exact.internal.pricing.Region;
import org.jrlip.internal.support.IndexSorter;

/**
 * Selects the sites of least total reduced cost within the limits on their number: at most as many
 * as the instance allows, at least as many as the demand needs of the largest, and each region's
 * quota. Any two of these sets of sites are nested or disjoint (a laminar family). So the greedy
 * choice is optimal, and forcing one site in or out changes at most one other.
 */
final class CountSelection implements SiteSelection {
  /** Each limit needs a bit of a long, and these two are taken. */
  static final int MOST_QUOTAS = Long.SIZE - 2;

  private static final long DEMAND_BIT = 1;
  private static final long COUNT_BIT = 2;

  private final Network network;
  private final ReducedCosts reducedCosts;
  private final boolean[] selected;

  /** By slot: whether it is free and no quota has decided it. */
  private final boolean[] undecided;

  private final IndexSorter order;

  /**
   * By slot, a bit for each limit that covers it and is tight: the lower limits, and the upper
   * ones.
   */
  private final long[] tightLower;

  private final long[] tightUpper;

  /**
   * For each combination of tight limits: the dearest selected free site, and the cheapest
   * unselected one.
   */
  private final int[] exchangePartners;

  private int partnerCount;
  private int leastSites;
  private int count;
  private int optionalCount;

  CountSelection(Network network, ReducedCosts reducedCosts) {
    this.network = network;
    this.reducedCosts = reducedCosts;
    selected = new boolean[network.sites];
    undecided = new boolean[network.sites];
    order = new IndexSorter(network.sites);
    tightLower = new long[network.sites];
    tightUpper = new long[network.sites];
    exchangePartners = new int[network.sites];
  }

  @Override
  public boolean has(int slot) {
    return selected[slot];
  }

  /** Finds the fewest sites that can hold the demand; returns false if the fixings allow no set. */
  boolean prepare(Fixings fixings) {
    order.clear();
    double capacity = 0;
    int optional = 0;
    leastSites = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      int site = fixings.site(slot);
      if (fixings.isFixedOpen(slot)) {
        capacity += limit(fixings, slot);
        optional += network.count.weight(site);
        leastSites++;
      } else if (!fixings.isClosed(slot)) {
        order.add(slot, network.capacities.canBind() ? -limit(fixings, slot) : 0);
      }
    }
    order.sort();
    for (int rank = 0;
        rank < order.size() && (leastSites == 0 || capacity < network.totalDemand);
        rank++) {
      int site = fixings.site(order.get(rank));
      if (network.count.allows(site, optional)) {
        capacity += limit(fixings, order.get(rank));
        optional += network.count.weight(site);
        leastSites++;
      }
    }
    boolean possible =
        leastSites > 0
            && capacity >= network.totalDemand
            && optional <= network.count.optionalLimit();

    return possible && (fixings.quotas().isEmpty() || takeInOrder(fixings));
  }

  private double limit(Fixings fixings, int slot) {
    return network.capacities.limit(fixings.site(slot), fixings.highSize(slot));
  }

  @Override
  public void select(Fixings fixings) {
    boolean anySite = !fixings.quotas().isEmpty();
    orderFreeSites(fixings, anySite);
    if (!takeInOrder(fixings) && !anySite) {
      // The sites that lower the bound were too few to hold the demand.

      orderFreeSites(fixings, true);
      takeInOrder(fixings);
    }
  }

  /** Orders them by reduced cost: all, or only those below 0. */
  private void orderFreeSites(Fixings fixings, boolean all) {
    order.clear();
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (reducedCosts.isOffered(fixings, slot) && (all || reducedCosts.of(slot) < 0)) {
        order.add(slot, reducedCosts.of(slot));
      }
    }
    // The order does not matter if all of them will be taken.
    if (all || network.count.optionalLimit() < network.sites) {
      order.sort();
    }
  }

  /** Selects from the ordered sites, and returns whether that keeps every limit. */
  private boolean takeInOrder(Fixings fixings) {
    count = 0;
    optionalCount = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      selected[slot] = false;
      undecided[slot] = fixings.isFree(slot);
      if (fixings.isFixedOpen(slot)) {
        take(fixings, slot);
      }
    }
    boolean kept = true;
    for (Fixings.Quota quota : fixings.quotas()) {
      kept &= applyQuota(quota, fixings);
    }
    for (int rank = 0; rank < order.size(); rank++) {
      int slot = order.get(rank);
      if (undecided[slot]
          && (reducedCosts.of(slot) < 0 || count < leastSites)
          && network.count.allows(fixings.site(slot), optionalCount)) {
        take(fixings, slot);
      }
    }
    return kept && count >= leastSites && optionalCount <= network.count.optionalLimit();
  }

  /**
   * Takes the region's first sites as far as it needs them, and rules out those beyond its most.
   */
  private boolean applyQuota(Fixings.Quota quota, Fixings fixings) {
    int sites = selectedIn(quota.region(), fixings, this);
    boolean tooMany = sites > quota.atMost();
    for (int rank = 0; rank < order.size(); rank++) {
      int slot = order.get(rank);
      if (undecided[slot] && quota.region().contains(fixings.site(slot))) {
        sites++;
        if (sites <= quota.atLeast()) {
          take(fixings, slot);
        }
        undecided[slot] = sites > quota.atLeast() && sites <= quota.atMost();
      }
    }
    return !tooMany && sites >= quota.atLeast();
  }

  private static int selectedIn(Region region, Fixings fixings, SiteSelection selection) {
    int sites = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      sites += selection.has(slot) && region.contains(fixings.site(slot)) ? 1 : 0;
    }
    return sites;
  }

  private void take(Fixings fixings, int slot) {
    selected[slot] = true;
    count++;
    optionalCount += network.count.weight(fixings.site(slot));
  }

  /** Whether another selection, which holds the demand, keeps these limits too. */
  boolean allows(SiteSelection other, Fixings fixings) {
    int optional = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      optional += other.has(slot) ? network.count.weight(fixings.site(slot)) : 0;
    }
    boolean allowed = optional <= network.count.optionalLimit();
    for (Fixings.Quota quota : fixings.quotas()) {
      int sites = selectedIn(quota.region(), fixings, other);
      allowed &= sites >= quota.atLeast() && sites <= quota.atMost();
    }
    return allowed;
  }

  @Override
  public double shortfall() {
    return 0;
  }

  @Override
  public void preparePenalties(Fixings fixings) {
    for (int slot = 0; slot < fixings.size(); slot++) {
      tightLower[slot] = count <= leastSites ? DEMAND_BIT : 0;
      tightUpper[slot] = network.count.allows(fixings.site(slot), optionalCount) ? 0 : COUNT_BIT;
    }
    long bit = COUNT_BIT << 1;
    for (Fixings.Quota quota : fixings.quotas()) {
      int sites = selectedIn(quota.region(), fixings, this);
      for (int slot = 0; slot < fixings.size(); slot++) {
        if (quota.region().contains(fixings.site(slot))) {
          tightLower[slot] |= sites <= quota.atLeast() ? bit : 0;
          tightUpper[slot] |= sites >= quota.atMost() ? bit : 0;
        }
      }
      bit <<= 1;
    }
    partnerCount = 0;
    for (int slot = 0; slot < fixings.size(); slot++) {
      if (fixings.isFree(slot)) {
        offerAsPartner(slot);
      }
    }
  }

  private void offerAsPartner(int slot) {
    for (int i = 0; i < partnerCount; i++) {
      int other = exchangePartners[i];
      if (selected[other] == selected[slot]
          && tightLower[other] == tightLower[slot]
          && tightUpper[other] == tightUpper[slot]) {
        exchangePartners[i] =
            (reducedCosts.of(slot) > reducedCosts.of(other)) == selected[slot] ? slot : other;
        return;
      }
    }
    exchangePartners[partnerCount++] = slot;
  }

  @Override
  public double penaltyForOpening(Fixings fixings, int slot) {
    double penalty = tightUpper[slot] == 0 ? reducedCosts.of(slot) : Double.POSITIVE_INFINITY;
    for (int i = 0; i < partnerCount; i++) {
      penalty =
          selected[exchangePartners[i]]
              ? Math.min(penalty, exchange(exchangePartners[i], slot))
              : penalty;
    }
    return penalty;
  }

  @Override
  public double penaltyForClosing(Fixings fixings, int slot) {
    double penalty = tightLower[slot] == 0 ? -reducedCosts.of(slot) : Double.POSITIVE_INFINITY;
    for (int i = 0; i < partnerCount; i++) {
      penalty =
          selected[exchangePartners[i]]
              ? penalty
              : Math.min(penalty, exchange(slot, exchangePartners[i]));
    }
    return penalty;
  }

  /**
   * What it costs to put one site in another's place; infinite unless each tight limit on the one
   * covers the other too.
   */
  private double exchange(int leaving, int entering) {
    boolean allowed =
        (tightLower[leaving] & ~tightLower[entering]) == 0
            && (tightUpper[entering] & ~tightUpper[leaving]) == 0;
    return allowed
        ? reducedCosts.of(entering) - reducedCosts.of(leaving)
        : Double.POSITIVE_INFINITY;
  }
}

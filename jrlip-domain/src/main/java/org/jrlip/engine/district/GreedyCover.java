package org.jrlip.engine.district;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jrlip.engine.Searches;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;
import org.jrlip.internal.support.SeededRandom;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Chooses sites as Chvátal's rule covers a set: again and again the one that serves the demand that
 * is left at the least cost per unit. Each choice compares only a sample of the sites, so all
 * choices together read the lane costs only a few times.
 */
public final class GreedyCover {
  private static final int NONE = Layout.NONE;

  /** Over all choices, each site is compared about so many times. */
  private static final double COMPARISONS = 3;

  private static final int SMALLEST_SAMPLE = 12;

  /** Under a limit on the centers, each must hold this many times its share of what is left. */
  private static final double HEADROOM = 1.03;

  /** A site looks this many times as far for customers as the last choice reached. */
  private static final double REACH = 1.5;

  private final Network network;
  private final Layout layout;
  private final double[] demand;
  private final double[] perUnit;
  private final IndexSorter order;
  private final SeededRandom random = new SeededRandom(0);

  /** The customers with demand that no center has yet. */
  private final int[] waiting;

  private final int[] siteOf;
  private final int[] shuffled;
  private int waitingCount;
  private double demandLeft;

  /** Who a site would take, at what cost per unit, and the dearest lane's cost per unit. */
  private record Offer(
      int site, int size, BitSet customers, double load, double unitCost, double reach) {}

  private GreedyCover(Layout layout) {
    this.layout = layout;
    network = layout.network;
    demand = network.demand.toArray();
    perUnit = Amounts.of(demand.length, j -> 1 / demand[j]).toArray();
    order = new IndexSorter(demand.length);
    waiting = IntStream.range(0, demand.length).filter(j -> demand[j] > 0).toArray();
    waitingCount = waiting.length;
    shuffled = new int[network.sites];
    for (int site = 0; site < shuffled.length; site++) {
      int other = random.nextInt(site + 1);
      shuffled[site] = shuffled[other];
      shuffled[other] = site;
    }
    demandLeft = network.totalDemand;
    siteOf = new int[demand.length];
    Arrays.fill(siteOf, NONE);
  }

  /**
   * A plan, unless it is stopped or cannot keep the rules. It first computes all lane costs.
   *
   * @param known any plan; its cycle time is the first guess
   */
  public static Optional<Plan> plan(
      Network network, @Nullable Plan known, Workers workers, BooleanSupplier stop) {
    workers.forEach(
        network.sites,
        (worker, site) -> {
          if (!stop.getAsBoolean()) {
            network.nearestCustomer(site);
          }
        });
    Layout layout = Searches.newLayout(network);
    layout.reset(
        known == null
            ? Math.sqrt(network.shortestCycle * network.longestCycle)
            : known.cycleTime());
    GreedyCover cover = new GreedyCover(layout);
    Offer last = null;
    while (cover.waitingCount > 0 && !stop.getAsBoolean()) {
      last = cover.next(last);
      if (last == null) {
        break;
      }
      cover.take(last);
    }
    if (layout.isEmpty() || stop.getAsBoolean()) {
      return Optional.empty();
    }
    layout.settleFrom(cover.siteOf);
    return layout.isFeasible() ? Optional.of(layout.toPlan()) : Optional.empty();
  }

  private @Nullable Offer next(@Nullable Offer last) {
    double share = last == null ? 0 : last.load() / network.totalDemand;
    int sample = (int) Math.max(SMALLEST_SAMPLE, COMPARISONS * share * network.sites);
    Offer near = last == null ? null : best(sample, REACH * last.reach());
    return near != null ? near : best(SMALLEST_SAMPLE, Double.POSITIVE_INFINITY);
  }

  /** The best offer of so many sites that have any, unless a round over all finds none. */
  private @Nullable Offer best(int sample, double reach) {
    Offer best = null;
    int first = random.nextInt(network.sites);
    double largest = 0;
    for (int site = 0; site < network.sites; site++) {
      largest = layout.canOpen(site) ? Math.max(largest, network.capacities.usable(site)) : largest;
    }
    double leastCapacity = Math.min(largest, HEADROOM * fairShare());
    for (int i = 0, compared = 0; i < network.sites && compared < sample; i++) {
      int site = shuffled[(first + i) % network.sites];
      if (layout.canOpen(site) && network.capacities.usable(site) >= leastCapacity) {
        Offer offer = offer(site, leastCapacity, reach);
        compared += offer != null || Double.isFinite(reach) ? 1 : 0;
        best = cheaper(best, offer);
      }
    }
    return best;
  }

  private static @Nullable Offer cheaper(@Nullable Offer best, @Nullable Offer offer) {
    return offer != null && (best == null || offer.unitCost() < best.unitCost()) ? offer : best;
  }

  /** The best offer of the site's sizes that hold so much. */
  private @Nullable Offer offer(int site, double leastCapacity, double reach) {
    Amounts lanes = network.row(site);
    order.clear();
    for (int i = 0; i < waitingCount; i++) {
      int j = waiting[i];
      double unitCost = lanes.get(j) * perUnit[j];
      if (unitCost < reach) {
        order.add(j, unitCost);
      }
    }
    order.sort();
    Offer best = null;
    for (int size = network.sizes.largest(site);
        size >= 0 && network.capacities.usable(site, size) >= leastCapacity;
        size--) {
      best = cheaper(best, fill(site, size, reach));
    }
    return best;
  }

  /**
   * Takes the nearest customers while that lowers the cost per unit, and in any case a fair share
   * of the demand if the centers are limited. Null if nobody is within reach, or if the site would
   * go beyond it.
   */
  private @Nullable Offer fill(int site, int size, double reach) {
    Amounts lanes = network.row(site);
    double fairShare = fairShare();
    double capacity = network.capacities.usable(site, size);
    double expected = Math.min(capacity, demandLeft);
    int multiple = network.bestMultiple(site, expected, layout.cycleTime());
    double cost =
        network.standingCost(site, multiple, layout.cycleTime())
            + network.sizes.fixed(site, size)
            + network.centerCosts.safety(
                site, network.usualVariance(expected), multiple, layout.cycleTime());
    double load = 0;
    double farthest = 0;
    int count = 0;
    for (; count < order.size(); count++) {
      int j = order.get(count);
      double unitCost = lanes.get(j) * perUnit[j];
      if (load + demand[j] > capacity || (load >= fairShare && unitCost * load > cost)) {
        break;
      }
      cost += lanes.get(j);
      load += demand[j];
      farthest = unitCost;
    }
    if (load == 0 || (count == order.size() && Double.isFinite(reach))) {
      return null;
    }
    BitSet customers = new BitSet(demand.length);
    for (int rank = 0; rank < count; rank++) {
      customers.set(order.get(rank));
    }
    return new Offer(
        site,
        size,
        customers,
        load,
        cost / load
            + network.holdingRate(site, multiple, layout.cycleTime())
            + network.sizes.handling(site, size),
        farthest);
  }

  /** The demand that is left, for each center that may still open. */
  private double fairShare() {
    return demandLeft / Math.max(1, network.count.optionalLimit() - layout.optionalSites());
  }

  private void take(Offer offer) {
    layout.open(
        offer.site(),
        network.bestMultiple(offer.site(), offer.load(), layout.cycleTime()),
        offer.size());
    offer.customers().stream().forEach(j -> siteOf[j] = offer.site());
    demandLeft -= offer.load();
    int kept = 0;
    for (int i = 0; i < waitingCount; i++) {
      waiting[kept] = waiting[i];
      kept += siteOf[waiting[i]] == NONE ? 1 : 0;
    }
    waitingCount = kept;
  }
}

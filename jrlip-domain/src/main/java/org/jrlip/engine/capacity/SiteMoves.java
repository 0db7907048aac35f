package org.jrlip.engine.capacity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.rule.Rule;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.IndexSorter;

/**
 * Ranks the changes to a layout's sites under capacities, without making them. The open centers'
 * capacities are relaxed with the dual prices π of the {@link SplitAssignment}, so each customer
 * has a best and a second-best center. A swap then costs <em>loss − gain − extra</em>, as in
 * Resende and Werneck's fast interchange:
 *
 * <pre>
 * loss(c)     = Σ (second − best) over c's customers + π(c) capacity(c) − standing(c)
 * gain(s)     = the fractional knapsack of best − cost at s, less standing(s)
 * extra(c, s) = Σ max(0, second − max(best, cost at s + π(s) demand)) over c's customers
 * </pre>
 *
 * <p>The sizes of a site are like sites at one place, of which at most one is open. So each "site"
 * here is an {@linkplain org.jrlip.engine.cost.SizeCosts option}, and a change of size is a swap.
 */
final class SiteMoves {
  private static final int NONE = Layout.NONE;
  private static final int REPLACEMENTS_PER_CENTER = 3; // Each move tried costs a relaxation.
  private static final int OPENINGS = 12; // Likewise.

  /** Changes of more than two sites draw on at most so many centers and closed sites. */
  private static final int COMPOUND_CENTERS = 20;

  private static final int COMPOUND_SITES = 40;

  /**
   * Prices rise where a closed center's customers go. Taking a mean center's load costs this share
   * of its regrets more.
   */
  private static final double CONGESTION = 0.15;

  /** Closes up to two sites and opens up to two. */
  record Move(double estimate, int closed, int alsoClosed, int opened, int alsoOpened) {}

  private static final Comparator<Move> BY_ESTIMATE = Comparator.comparingDouble(Move::estimate);

  private final Network network;
  private final double[] demand;
  private final Candidates candidates;
  private final Knapsack knapsack;
  private final double[] best;
  private final double[] second;
  private final int[] bestSlot;
  private final int[] near;
  private final double[] nearCost;
  private final double[] loss;
  private final double[] load;

  private final double[] extra;
  private final double[] usable;
  private final double[] opening;
  private final double[] openingPrice;

  /** By slot and site: the estimate of swapping the two. */
  private final float[][] swapping;

  private final IndexSorter order;
  private final PriorityQueue<Move> kept = new PriorityQueue<>(BY_ESTIMATE.reversed());
  private Rule.Margin rules = Rule.Margin.FREE;
  private double steepness;
  private double limit;
  private int wanted;
  private double spare;
  private long work;

  SiteMoves(Network network) {
    this.network = network;
    demand = network.demand.toArray();
    candidates = new Candidates(network);
    knapsack = new Knapsack(network.customers);
    best = new double[network.customers];
    second = new double[network.customers];
    bestSlot = new int[network.customers];
    near = new int[network.customers];
    nearCost = new double[network.customers];
    loss = new double[network.maxCenters + 1];
    extra = new double[network.maxCenters + 1];
    load = new double[network.maxCenters];
    usable = new double[network.sizes.options()];
    Arrays.setAll(
        usable, option -> network.capacities.usable(placeOf(option), network.sizes.sizeOf(option)));
    opening = new double[network.sizes.options()];
    openingPrice = new double[network.sizes.options()];
    swapping = new float[network.maxCenters][0];
    order = new IndexSorter(network.sizes.options());
  }

  /**
   * Estimates every closing, and the openings and swaps of the {@link Candidates}. Returns false if
   * stopped.
   */
  boolean estimate(
      Layout layout, SplitAssignment split, RandomGenerator random, BooleanSupplier stop) {
    for (int slot = 0; slot < layout.centers(); slot++) {
      load[slot] = split.load(slot);
      loss[slot] = split.price(slot) * capacity(layout.option(slot)) - layout.standingCost(slot);
      swapping[slot] =
          swapping[slot].length == 0 ? new float[network.sizes.options()] : swapping[slot];
    }
    for (int j = 0; j < demand.length; j++) {
      best[j] = split.pricedCost(layout.centers(), j);
      second[j] = best[j];
      bestSlot[j] = layout.centers();
      for (int slot = 0; slot < layout.centers(); slot++) {
        double cost = split.pricedCost(slot, j);
        if (cost < second[j]) {
          second[j] = cost < best[j] ? best[j] : cost;
          bestSlot[j] = cost < best[j] ? slot : bestSlot[j];
          best[j] = Math.min(best[j], cost);
        }
      }
      loss[bestSlot[j]] += second[j] - best[j];
    }
    double regrets = 0;
    for (int j = 0; j < demand.length; j++) {
      regrets += second[j] < network.penalty ? second[j] - best[j] : 0;
    }
    steepness =
        CONGESTION * regrets / network.totalDemand / (network.totalDemand / layout.centers());
    spare = layout.spareCapacity();
    rules = network.rules.marginAt(layout);
    candidates.choose(layout, bestSlot, random);
    work += (long) demand.length * (candidates.size() + layout.centers());
    for (int i = 0; i < candidates.size(); i++) {
      if (stop.getAsBoolean()) {
        return false;
      }
      estimateSite(layout, candidates.option(i));
    }
    return true;
  }

  /** Estimates opening a closed site, and swapping it for each center. */
  private void estimateSite(Layout layout, int site) {
    int multiple = multipleFor(layout, site);
    int place = placeOf(site);
    int size = network.sizes.sizeOf(site);
    double standing =
        network.standingCost(place, multiple, layout.cycleTime())
            + network.sizes.fixed(place, size);
    int count =
        listNear(
            place,
            network.holdingRate(place, multiple, layout.cycleTime())
                + network.sizes.handling(place, size));
    double gain = saving(site, count, NONE) - standing;
    opening[site] = (layout.isOpen(place) ? 0 : rules.change(NONE, place)) - gain;
    openingPrice[site] = knapsack.price();
    Arrays.fill(extra, 0, layout.centers() + 1, 0);
    for (int i = 0; i < count; i++) {
      int j = near[i];
      extra[bestSlot[j]] +=
          Math.max(0, second[j] - Math.max(best[j], nearCost[i] + openingPrice[site] * demand[j]));
    }
    for (int slot = 0; slot < layout.centers(); slot++) {
      double closing =
          loss[slot] + (layout.isOpen(place) ? 0 : rules.change(layout.siteAt(slot), place));
      // Holding π(s) fixed makes this a lower bound. Only a swap that may pay gets a knapsack of
      // its own.
      double estimate = closing - gain - extra[slot];
      if (estimate < 0 && extra[slot] > 0) {
        estimate = closing + standing - saving(site, count, slot);
      }
      swapping[slot][site] =
          (float) (estimate + congestion(Math.max(0, load[slot] - capacity(site))));
    }
  }

  /**
   * Lists, and counts, the customers that cost less at the site than at their second-best center.
   * No others can come.
   */
  private int listNear(int place, double unitCost) {
    Amounts lanes = network.row(place);
    int count = 0;
    for (int j = 0; j < demand.length; j++) {
      near[count] = j;
      nearCost[count] = lanes.get(j) + unitCost * demand[j];
      count += nearCost[count] < second[j] ? 1 : 0;
    }
    return count;
  }

  /**
   * Dantzig's bound on what the customers near a site can save there, when one center is closed or
   * none.
   */
  private double saving(int site, int count, int closedSlot) {
    knapsack.clear();
    for (int i = 0; i < count; i++) {
      int j = near[i];
      double saving = (bestSlot[j] == closedSlot ? second[j] : best[j]) - nearCost[i];
      if (saving > 0) {
        knapsack.add(j, saving, demand[j]);
      }
    }
    work += 8L * count;
    return knapsack.solve(
        network.capacities.limit(placeOf(site), network.sizes.sizeOf(site)),
        0,
        Double.POSITIVE_INFINITY);
  }

  /** The multiple that suits a site that is about to open. */
  int multipleFor(Layout layout, int site) {
    return network.bestMultiple(
        placeOf(site),
        Math.min(capacity(site), network.totalDemand / Math.max(1, layout.centers())),
        layout.cycleTime());
  }

  /** A guess at the price of a site that is about to open. */
  double openingPrice(int site) {
    return openingPrice[site];
  }

  private double capacity(int site) {
    return site == NONE ? 0 : usable[site];
  }

  /** The instance's site that an option is at. */
  private int placeOf(int option) {
    return option == NONE ? NONE : network.sizes.siteOf(option);
  }

  /** Whether no other size of its site stays open beside it. */
  private boolean isAlone(Layout layout, int opened, int closed, int alsoClosed) {
    int place = placeOf(opened);
    return place == NONE
        || !layout.isOpen(place)
        || place == placeOf(closed)
        || place == placeOf(alsoClosed);
  }

  /** The best closings, openings and swaps that are estimated below a limit, best first. */
  List<Move> simple(Layout layout, double below) {
    begin(below, Integer.MAX_VALUE);
    for (int slot = 0; slot < layout.centers(); slot++) {
      int center = layout.option(slot);
      offer(
          loss[slot] + congestion(load[slot]) + rules.change(layout.siteAt(slot), NONE),
          center,
          NONE,
          NONE,
          NONE);
      order.clear();
      for (int i = 0; i < candidates.size(); i++) {
        int site = candidates.option(i);
        if (swapping[slot][site] < limit
            && isAlone(layout, site, center, NONE)
            && (placeOf(site) == layout.siteAt(slot) || layout.canReplace(slot, placeOf(site)))
            && keepsCapacity(center, NONE, site, NONE)) {
          order.add(site, swapping[slot][site]);
        }
      }
      order.sort();
      for (int rank = 0; rank < Math.min(REPLACEMENTS_PER_CENTER, order.size()); rank++) {
        offer(swapping[slot][order.get(rank)], center, NONE, order.get(rank), NONE);
      }
    }
    orderCandidates(
        site -> layout.isOpen(placeOf(site)) ? Double.POSITIVE_INFINITY : opening[site]);
    for (int rank = 0; rank < Math.min(OPENINGS, order.size()); rank++) {
      if (layout.canOpen(placeOf(order.get(rank)))) {
        offer(opening[order.get(rank)], NONE, NONE, order.get(rank), NONE);
      }
    }
    return end();
  }

  private void orderCandidates(IntToDoubleFunction key) {
    order.clear();
    for (int i = 0; i < candidates.size(); i++) {
      order.add(candidates.option(i), key.applyAsDouble(candidates.option(i)));
    }
    order.sort();
  }

  /**
   * As {@link #simple}, of the changes to three or four sites. They are needed where so little
   * capacity is spare that the sites must be fitted to the demand.
   */
  List<Move> compound(Layout layout, double below, int count) {
    begin(below, count);
    if (spare * layout.centers() > network.totalDemand) {
      return end();
    }
    order.clear();
    for (int slot = 0; slot < layout.centers(); slot++) {
      order.add(slot, loss[slot] / capacity(layout.option(slot)));
    }
    order.sort();
    int[] slots = first(COMPOUND_CENTERS);
    orderCandidates(
        site ->
            Arrays.stream(slots).mapToDouble(slot -> pairing(slot, site, NONE)).min().orElse(0)
                    / capacity(site)
                + opening[site] / capacity(site));
    int[] sites = first(COMPOUND_SITES);
    for (int a = 0; a < slots.length; a++) {
      for (int b = -1; b < a; b++) {
        offerCompounds(layout, slots[a], b < 0 ? NONE : slots[b], sites);
      }
    }
    work += (long) slots.length * slots.length * sites.length * sites.length;
    return end();
  }

  private int[] first(int count) {
    return IntStream.range(0, Math.min(count, order.size())).map(order::get).toArray();
  }

  private void offerCompounds(Layout layout, int slot, int otherSlot, int[] sites) {
    int closed = layout.option(slot);
    int alsoClosed = otherSlot == NONE ? NONE : layout.option(otherSlot);
    double closings = loss[slot] + (otherSlot == NONE ? 0 : loss[otherSlot]);
    for (int c = 0; c < sites.length; c++) {
      for (int d = otherSlot == NONE ? 0 : -1; d < c; d++) {
        int other = d < 0 ? NONE : sites[d];
        if (keepsCapacity(closed, alsoClosed, sites[c], other)
            && (!network.sizes.vary()
                || (placeOf(sites[c]) != placeOf(other)
                    && isAlone(layout, sites[c], closed, alsoClosed)
                    && isAlone(layout, other, closed, alsoClosed)))) {
          double estimate =
              closings
                  + opening[sites[c]]
                  + (other == NONE ? 0 : opening[other])
                  + pairing(slot, sites[c], other)
                  + (otherSlot == NONE ? 0 : pairing(otherSlot, sites[c], other));
          offer(estimate, closed, alsoClosed, sites[c], other);
        }
      }
    }
  }

  /** What closing a center costs less because the better of two sites opens: 0 or negative. */
  private double pairing(int slot, int site, int otherSite) {
    double first = swapping[slot][site] - opening[site];
    double other = otherSite == NONE ? first : swapping[slot][otherSite] - opening[otherSite];
    return (first < other ? first : other) - loss[slot];
  }

  /** Whether the capacity covers the demand after a change, or at least does not fall. */
  private boolean keepsCapacity(int closed, int alsoClosed, int opened, int alsoOpened) {
    return capacity(closed) + capacity(alsoClosed) - capacity(opened) - capacity(alsoOpened)
        <= Math.max(0, spare);
  }

  private void begin(double below, int count) {
    kept.clear();
    limit = below;
    wanted = count;
  }

  private void offer(double estimate, int closed, int alsoClosed, int opened, int alsoOpened) {
    if (estimate < limit && keepsCapacity(closed, alsoClosed, opened, alsoOpened)) {
      kept.add(new Move(estimate, closed, alsoClosed, opened, alsoOpened));
      if (kept.size() > wanted) {
        limit = kept.remove().estimate();
      }
    }
  }

  private List<Move> end() {
    return kept.stream().sorted(BY_ESTIMATE).toList();
  }

  /** Roughly the steps of all inner loops so far. */
  long work() {
    return work;
  }

  /** What it costs more, as the dual prices rise, to send so much demand to the other centers. */
  private double congestion(double displaced) {
    return steepness * displaced * displaced;
  }
}

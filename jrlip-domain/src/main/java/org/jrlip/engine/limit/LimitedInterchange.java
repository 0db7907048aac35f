package org.jrlip.engine.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.search.InterchangeSearch;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;

/**
 * Opens, closes and swaps sites under limits on measures. At any prices, a set of sites costs no
 * less than its Lagrangian bound. So each move is estimated at a few prices, and only one that
 * gains at all of them is tried. Not thread-safe.
 */
final class LimitedInterchange {
  private static final int NONE = Layout.NONE;
  private static final double NOISE = 1e-11; // A smaller relative gain is rounding.

  /** A move changes a limit's price, so it is also estimated at this many times more and less. */
  private static final double SPREAD = 2.5;

  /** The estimates know nothing of capacities, so a search ends after so many that were wrong. */
  private static final int MOST_FAILURES = 25;

  private static final int MOST_ROUNDS = 50; // Only a guard: a round without a gain ends it.
  static final long SETTLING_WORK = 20; // For each lane of a trial.

  /**
   * The estimates at one set of prices, and how far their bound on the present sites is below the
   * best.
   */
  private static final class View {
    final double[] prices;
    final InterchangeSearch search;
    double offset;

    View(Network network, double[] prices) {
      this.prices = prices;
      search = new InterchangeSearch(network.withPrices(prices));
    }
  }

  /**
   * A site takes a slot. Without a site that center closes, and past the last slot the site is
   * added.
   */
  private record Move(int site, int slot, double change) {}

  private final Network network;
  private final Layout trial;
  private final LaneChoice choice;
  private final double[] changes;
  private final double[] greatest;
  private List<View> views = List.of();
  private long work;

  LimitedInterchange(Layout trial) {
    this.trial = trial;
    network = trial.network;
    choice = new LaneChoice(network, network.maxCenters);
    changes = new double[network.maxCenters + 1];
    greatest = new double[changes.length];
  }

  /** Improves a settled layout, and begins no round after so much work. */
  void improve(Layout layout, long workLimit, BooleanSupplier stop) {
    long lastWork = work + workLimit;
    int failures = 0;
    boolean better = !layout.isEmpty();
    for (int round = 0;
        better && round < MOST_ROUNDS && failures < MOST_FAILURES && work < lastWork;
        round++) {
      choosePrices(layout);
      read(layout);
      better = false;
      for (Move listed : promisingMoves(layout, stop)) {
        if (failures == MOST_FAILURES || stop.getAsBoolean()) {
          return;
        }
        Move move = better ? bestMove(layout, listed.site()) : listed;
        if (move.change() < -NOISE * layout.cost()) {
          boolean gained = attempt(layout, move);
          failures = gained ? 0 : failures + 1;
          better |= gained;
        }
      }
    }
  }

  /** Those of the present assignment, and for each limit a price that is far too high to pay. */
  private void choosePrices(Layout layout) {
    choice.read(layout);
    double[] own = new double[network.limits.size()];
    if (choice.bound(limit -> 0) < Double.POSITIVE_INFINITY) {
      Arrays.setAll(own, limit -> Math.min(network.highestPrice(limit), choice.price(limit)));
    }
    List<double[]> wanted = new ArrayList<>(List.of(own));
    for (int limit = 0; limit < own.length; limit++) {
      wanted.add(changed(own, limit, prohibitive(limit)));
      if (own[limit] > 0) {
        wanted.add(changed(own, limit, own[limit] * SPREAD));
        wanted.add(changed(own, limit, own[limit] / SPREAD));
      }
    }
    List<View> known = views;
    views =
        wanted.stream()
            .map(
                prices ->
                    known.stream()
                        .filter(view -> Arrays.equals(view.prices, prices))
                        .findAny()
                        .orElseGet(() -> new View(network, prices)))
            .toList();
  }

  /** The rate at which a layout's objective counts an excess. */
  private double prohibitive(int limit) {
    return Math.min(network.highestPrice(limit), network.penalty / network.limits.unit(limit));
  }

  private double[] changed(double[] prices, int limit, double price) {
    double[] copy = prices.clone();
    copy[limit] = Math.min(network.highestPrice(limit), price);
    return copy;
  }

  private void read(Layout layout) {
    double best = Double.NEGATIVE_INFINITY;
    for (View view : views) {
      view.offset = view.search.read(layout);
      for (int limit = 0; limit < view.prices.length; limit++) {
        view.offset -= view.prices[limit] * network.limits.limit(limit);
      }
      best = Math.max(best, view.offset);
    }
    for (View view : views) {
      view.offset -= best;
    }
    work += (long) views.size() * network.customers * layout.centers();
  }

  private List<Move> promisingMoves(Layout layout, BooleanSupplier stop) {
    List<Move> moves = new ArrayList<>();
    for (int site = NONE; site < network.sites && !stop.getAsBoolean(); site++) {
      Move move = bestMove(layout, site);
      if (move.change() < 0) {
        moves.add(move);
      }
    }
    moves.sort(Comparator.comparingDouble(Move::change));
    return moves;
  }

  private Move bestMove(Layout layout, int site) {
    Move best = new Move(site, NONE, 0);
    if (site != NONE && (layout.isOpen(site) || network.count.isExcluded(site))) {
      return best;
    }
    int centers = layout.centers();
    double spare =
        Math.max(0, layout.spareCapacity()) + (site == NONE ? 0 : network.capacities.usable(site));
    for (int slot = 0; slot < centers; slot++) {
      boolean allowed =
          (site == NONE ? centers > 1 : layout.canReplace(slot, site))
              && network.capacities.usable(layout.siteAt(slot)) <= spare;
      greatest[slot] = allowed ? Double.NEGATIVE_INFINITY : 0;
    }
    greatest[centers] = site != NONE && layout.canOpen(site) ? Double.NEGATIVE_INFINITY : 0;
    for (View view : views) {
      view.search.estimate(layout, site, changes);
      work += network.customers;
      int chosen = 0;
      for (int slot = 0; slot <= centers; slot++) {
        greatest[slot] = Math.max(greatest[slot], view.offset + changes[slot]);
        chosen = greatest[slot] < greatest[chosen] ? slot : chosen;
      }
      best = new Move(site, chosen, greatest[chosen]);
      if (best.change() >= 0) {
        break;
      }
    }
    return best;
  }

  private boolean attempt(Layout layout, Move move) {
    trial.copyFrom(layout);
    double load = network.totalDemand / (layout.centers() + 1);
    if (move.slot() < layout.centers()) {
      trial.close(layout.siteAt(move.slot()));
    }
    if (move.site() != NONE) {
      trial.open(move.site(), network.bestMultiple(move.site(), load, layout.cycleTime()));
    }
    trial.settle();
    work += SETTLING_WORK * network.customers * trial.centers();
    if (!layout.takeIfBetter(trial, NOISE)) {
      return false;
    }
    read(layout);
    return true;
  }

  long work() {
    return work;
  }
}

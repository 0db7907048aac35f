package org.jrlip.exact.internal.tree;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.bound.PrimalEstimate;
import org.jrlip.exact.internal.bound.Relaxation;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.LaneLists;

/**
 * Branches on a fractional decision of the primal estimate: a site, a size or a region first, then
 * an order multiple, and then, where customers interact, one customer's lane.
 */
final class Brancher {
  private static final int NONE = LaneLists.NONE;

  /** A decision that is less fractional than this gives way to one of the next kind. */
  private static final double NEARLY_INTEGRAL = 0.03;

  private final Network network;
  private final Relaxation relaxation;
  private final PrimalEstimate estimate;
  private final SiteBrancher sites;

  /** The best choice of one kind; its index and its score are {@link #NONE} if there is none. */
  private record Choice(int index, double score) {
    static Choice best(int count, IntPredicate undecided, IntToDoubleFunction scoreOf) {
      int best = NONE;
      double greatest = NONE;
      for (int index = 0; index < count; index++) {
        double score = undecided.test(index) ? scoreOf.applyAsDouble(index) : NONE;
        if (score > greatest) {
          greatest = score;
          best = index;
        }
      }
      return new Choice(best, greatest);
    }

    boolean exists() {
      return index != NONE;
    }
  }

  Brancher(Network network, Relaxation relaxation, PrimalEstimate estimate, SiteBrancher sites) {
    this.sites = sites;
    this.network = network;
    this.relaxation = relaxation;
    this.estimate = estimate;
  }

  /** At most so many splits, best first; none if nothing is left to decide. */
  List<Split> branch(Fixings fixings, int count) {
    Choice site = mostFractionalSite(fixings);
    Choice multiple =
        Choice.best(fixings.size(), fixings::hasChoiceOfMultiple, this::fractionalityOfMultiple);
    Choice customer =
        Choice.best(
            network.interactAtCenters ? network.customers : 0,
            j -> !relaxation.lanes().isForced(j),
            j -> estimate.violation(j) * network.demand.get(j));
    if (customer.exists()) {
      // A customer that is always served once is branched on only when nothing else is left.
      double threshold = estimate.violation(customer.index()) > 0 ? NEARLY_INTEGRAL : 0;
      if (Math.max(site.score(), multiple.score()) < threshold) {
        return onLane(fixings, customer.index());
      }
    }
    if (site.exists() && site.score() >= Math.min(NEARLY_INTEGRAL, multiple.score())) {
      return site.score() < NEARLY_INTEGRAL
          ? List.of(
              fixings.isFree(site.index())
                  ? sites.onSite(fixings, site.index())
                  : sites.onSize(
                      fixings,
                      site.index(),
                      Math.max(
                          fixings.lowSize(site.index()) + 1,
                          Math.min(fixings.highSize(site.index()), relaxation.size(site.index())))))
          : sites.best(fixings, count);
    }
    return multiple.exists() ? onMultiple(fixings, multiple.index()) : List.of();
  }

  /** Whether the next split will be by a site or a region. */
  boolean hasFractionalSite(Fixings fixings) {
    return mostFractionalSite(fixings).score() >= NEARLY_INTEGRAL;
  }

  /** Whether the next split may be by a region. */
  boolean splitsRegions(Fixings fixings) {
    return hasFractionalSite(fixings) && sites.splitsRegions(fixings);
  }

  private Choice mostFractionalSite(Fixings fixings) {
    return Choice.best(
        fixings.size(),
        slot -> fixings.isFree(slot) || fixings.hasChoiceOfSize(slot),
        slot -> sites.fractionality(fixings, slot));
  }

  /**
   * The multiple's weighted variance, capped at half the open fraction so that it compares with a
   * site's fractionality.
   */
  private double fractionalityOfMultiple(int slot) {
    double open = estimate.openFraction(slot);
    return open == 0
        ? 0
        : Math.max(0, Math.min(open / 2, estimate.weightedVarianceOfMultiple(slot)));
  }

  private List<Split> onMultiple(Fixings fixings, int slot) {
    int low = fixings.lowMultiple(slot);
    int high = fixings.highMultiple(slot);
    double mean =
        estimate.openFraction(slot) == 0 ? relaxation.multiple(slot) : estimate.meanMultiple(slot);
    int split = (int) Math.max(low, Math.min(high - 1, mean));
    return children(
        fixings,
        slot,
        (lower, at) -> lower.setMultiples(at, low, split),
        (upper, at) -> {
          // The plans without this site belong to the other child.
          upper.fixOpen(at);
          upper.setMultiples(at, split + 1, high);
        });
  }

  private List<Split> onLane(Fixings fixings, int customer) {
    int slot =
        relaxation.timesServed(customer) > 0
            ? relaxation.servingSlot(customer)
            : relaxation.lanes().cheapestSlot(customer);
    return onLane(fixings, slot, customer);
  }

  static List<Split> onLane(Fixings fixings, int slot, int customer) {
    return children(
        fixings,
        slot,
        (without, at) -> without.forbidLane(at, customer),
        (with, at) -> with.forceLane(at, customer));
  }

  /** Each change gets a copy of the fixings, and the slot that the site has in the copy. */
  private static List<Split> children(
      Fixings fixings, int slot, ObjIntConsumer<Fixings> down, ObjIntConsumer<Fixings> up) {
    Split split = new Split(fixings.copy(), fixings.copy(), NONE, 0);
    int slotInCopy = split.down().slotOf(fixings.site(slot));
    down.accept(split.down(), slotInCopy);
    up.accept(split.up(), slotInCopy);
    return List.of(split);
  }
}

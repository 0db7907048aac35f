package org.jrlip.engine.pooling;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jrlip.engine.capacity.CapacitatedSearch;
import org.jrlip.engine.capacity.CapacityAssigner;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jspecify.annotations.Nullable;

/**
 * Local search with safety stock. Each round replaces the centers' costs by their {@link Tangents},
 * runs the search for linear costs on those, and mends the result at the true costs.
 */
public final class PoolingSearch implements SiteSearch {
  private static final int NONE = Layout.NONE;
  private static final int MAX_ROUNDS = 20; // Only a guard: a round without a gain ends it.
  private static final double NOISE = 1e-11; // A smaller relative gain is rounding.

  /**
   * What a lane costs in the search's unit of work, each time that a layout is settled at the true
   * costs.
   */
  private static final long SETTLING_WORK = 12;

  private final Network network;
  private final long workLimit;
  private final Layout trial;
  private final int[] assignment;

  private long work;

  public PoolingSearch(Network network, long workLimit) {
    this.network = network;
    this.workLimit = workLimit;
    trial = new Layout(network, PoolingMoves::new);
    assignment = new int[network.customers];
  }

  @Override
  public void improve(Layout layout, BooleanSupplier stop) {
    search(layout, true, stop);
  }

  @Override
  public void refine(Layout layout, BooleanSupplier stop) {
    search(layout, false, stop);
  }

  private void search(Layout layout, boolean fromAfar, BooleanSupplier stop) {
    long lastWork = work + workLimit;
    boolean better = true;
    for (int round = 0; better && round < MAX_ROUNDS && work < lastWork; round++) {
      Layout linear = linearise(layout, stop);
      if (linear == null) {
        return;
      }
      SiteSearch search = CapacitatedSearch.whereNeeded(linear.network, lastWork - work);
      if (fromAfar && round == 0) {
        search.improve(linear, stop);
      } else {
        search.refine(linear, stop);
      }
      work += search.work();
      better = adopt(linear, layout, stop);
    }
  }

  @Override
  public boolean repack(
      Layout layout,
      int @Nullable [] start,
      IntToDoubleFunction priceGuess,
      double toBeat,
      int patience,
      long seed,
      BooleanSupplier stop) {
    if (start == null) {
      layout.settleRoughly();
    } else {
      layout.settleFrom(start);
    }
    Layout linear = network.capacities.canBind() ? linearise(layout, stop) : null;
    if (linear != null) {
      SiteSearch search = CapacitatedSearch.whereNeeded(linear.network, workLimit);
      if (search.repack(
          linear, start, priceGuess, Double.POSITIVE_INFINITY, patience, seed, stop)) {
        adopt(linear, layout, stop);
      }
      work += search.work();
    }
    work += SETTLING_WORK * network.customers * layout.centers();
    return true;
  }

  @Override
  public boolean settleBelow(Layout layout, double toBeat, BooleanSupplier stop) {
    repack(
        layout, null, site -> 0, toBeat, SiteSearch.QUICK, Double.doubleToLongBits(toBeat), stop);
    return layout.objective() < toBeat;
  }

  /**
   * The layout on the tangents at its centers; null if stopped. A closed site is guessed to become
   * like the center that serves its nearest customer.
   */
  private @Nullable Layout linearise(Layout layout, BooleanSupplier stop) {
    Tangents tangents = new Tangents(network, layout.cycleTime());
    for (int site = 0; site < network.sites; site++) {
      if (network.knownRow(site) == null && stop.getAsBoolean()) {
        return null;
      }
      int slot =
          layout.isOpen(site)
              ? layout.slotOf(site)
              : layout.assignment.centerOf(network.nearestCustomer(site));
      double load =
          slot == NONE
              ? network.totalDemand / (layout.centers() + 1)
              : layout.assignment.load(slot);
      double variance =
          slot == NONE ? network.usualVariance(load) : layout.assignment.variance(slot);
      double share =
          load > network.capacities.limit(site) ? network.capacities.limit(site) / load : 1;
      tangents.touch(site, share * load, share * variance);
    }
    if (stop.getAsBoolean()) {
      return null;
    }
    Layout linear = new Layout(tangents.toNetwork(), CapacityAssigner::whereNeeded);
    linear.copyFrom(layout);
    linear.evaluate();
    work += (long) network.customers * network.sites;
    return linear;
  }

  /** Settles the linear layout's assignment at the true costs, and takes it if it is better. */
  private boolean adopt(Layout linear, Layout layout, BooleanSupplier stop) {
    trial.reset(layout.cycleTime());
    for (int slot = 0; slot < linear.centers(); slot++) {
      trial.open(
          linear.siteAt(slot),
          network.bestMultiple(
              linear.siteAt(slot), linear.assignment.load(slot), layout.cycleTime()),
          linear.size(slot));
    }
    linear.copyAssignment(assignment);
    trial.settleFrom(assignment);
    if (!stop.getAsBoolean()) {
      trial.polish();
    }
    work += 2 * SETTLING_WORK * network.customers * trial.centers();
    return layout.takeIfBetter(trial, NOISE);
  }

  @Override
  public long work() {
    return work;
  }
}

package org.jrlip.engine.limit;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.internal.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Local search under limits on measures. It searches without them, at prices that it steers toward
 * them, and mends each result. Prices reach only the convex hull of cost and measure, so {@link
 * LimitedInterchange} then goes on under the limits themselves.
 */
public final class LimitedSearch implements SiteSearch {
  private static final double NOISE = 1e-11; // A smaller relative gain is rounding.

  /** The most prices that are tried: from afar, and where the sites are mostly right. */
  private static final int TRIALS = 9;

  private static final int FEW_TRIALS = 4;
  private static final double PRECISION = 1.1;

  /** So many times as many are tried while no layout keeps the limits. */
  private static final int PERSISTENCE = 3;

  /** Past this the interchange is too slow, and among so many lanes the hull has no wide gaps. */
  private static final long MOST_PAIRS = 2_000_000;

  /** Makes what suits a network. */
  public interface Parts {
    Layout newLayout(Network network);

    SiteSearch newLocalSearch(Network network, long workLimit);
  }

  private final Network network;
  private final Parts parts;
  private final long workLimit;
  private final Layout trial;
  private final @Nullable LimitedInterchange interchange;
  private final int[] assignment;
  private long work;

  public LimitedSearch(Network network, Parts parts, long workLimit) {
    this.network = network;
    this.parts = parts;
    this.workLimit = workLimit;
    trial = parts.newLayout(network);
    interchange =
        (long) network.sites * network.customers <= MOST_PAIRS
            ? new LimitedInterchange(parts.newLayout(network))
            : null;
    assignment = new int[network.customers];
  }

  @Override
  public void improve(Layout layout, BooleanSupplier stop) {
    steer(layout, TRIALS, (search, priced) -> search.improve(priced, stop), stop);
    if (interchange != null) {
      interchange.improve(layout, workLimit, stop);
    }
  }

  @Override
  public void refine(Layout layout, BooleanSupplier stop) {
    if (interchange == null || network.interactAtCenters) {
      steer(layout, FEW_TRIALS, (search, priced) -> search.refine(priced, stop), stop);
    }
    if (interchange != null) {
      interchange.improve(layout, workLimit, stop);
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
      layout.settle();
    } else {
      layout.settleFrom(start);
    }
    if (network.capacities.canBind()) {
      steer(
          layout,
          network.limits.anyOnLanes() ? TRIALS : 1,
          (search, priced) -> {
            priced.copyAssignment(assignment);
            if (!search.repack(
                priced, assignment, priceGuess, Double.POSITIVE_INFINITY, patience, seed, stop)) {
              priced.settle();
            }
          },
          stop);
    }
    return true;
  }

  /** Each step starts from the best layout so far. */
  private void steer(
      Layout layout, int trials, BiConsumer<SiteSearch, Layout> step, BooleanSupplier stop) {
    // Every start leads to much the same layout at no prices, so the next prices differ by the
    // start.
    PriceSteering steering =
        new PriceSteering(
            trial,
            new SeededRandom(Double.doubleToLongBits(layout.objective())).nextDouble(0.4, 2));
    long lastWork = work + workLimit;
    for (int turn = 0;
        turn < (layout.isFeasible() ? trials : PERSISTENCE * trials)
            && work < lastWork
            && !layout.isEmpty()
            && !stop.getAsBoolean();
        turn++) {
      Network atPrices = steering.pricedNetwork();
      Layout priced = parts.newLayout(atPrices);
      priced.copyFrom(layout);
      layout.copyAssignment(assignment);
      priced.settleFrom(assignment);
      SiteSearch search = parts.newLocalSearch(atPrices, lastWork - work);
      step.accept(search, priced);
      work +=
          search.work() + LimitedInterchange.SETTLING_WORK * network.customers * priced.centers();
      priced.copyAssignment(assignment);
      layout.takeIfBetter(steering.follow(assignment, priced.cycleTime()), NOISE);
      if (steering.isWithin(layout.isFeasible() ? PRECISION : 1)) {
        return;
      }
    }
  }

  @Override
  public long work() {
    return work + (interchange == null ? 0 : interchange.work());
  }
}

package org.jrlip.engine.search;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The steps of an iterated local search, each of which can only improve a settled layout. Not
 * thread-safe.
 */
public final class IteratedSearch {
  private final SiteSearch localSearch;
  private final Shake shake;
  private final Crossover crossover;
  private final Layout shaken;

  public IteratedSearch(SiteSearch localSearch, Supplier<Layout> newLayout) {
    this.localSearch = localSearch;
    shaken = newLayout.get();
    shake = new Shake(shaken.network);
    crossover = new Crossover(newLayout.get(), localSearch);
  }

  /**
   * Searches from a random change to one region, and returns whether that led to anything better.
   */
  public boolean shake(Layout layout, RandomGenerator random, BooleanSupplier stop) {
    boolean better = false;
    for (int redraws = shake.redraws(); redraws > 0 && !layout.isEmpty(); redraws--) {
      shaken.copyFrom(layout);
      shake.redraw(shaken, random);
      better |= layout.takeIfBetter(shaken, 0);
    }
    shaken.copyFrom(layout);
    shake.apply(shaken, random);
    localSearch.refine(shaken, stop);
    return takeBest(layout, shaken, stop) || better;
  }

  /**
   * Takes all of a better layout, or the better regions of a worse one. Returns whether it took
   * anything.
   */
  public boolean takeBest(Layout layout, Layout other, BooleanSupplier stop) {
    return layout.takeIfBetter(other, 0) || crossover.improve(layout, other, stop);
  }

  /** Roughly the steps of all inner loops so far, those of the local search included. */
  public long work() {
    return localSearch.work() + crossover.work();
  }
}

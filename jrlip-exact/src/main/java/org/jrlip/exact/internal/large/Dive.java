package org.jrlip.exact.internal.large;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.engine.search.SiteSearch;
import org.jrlip.exact.internal.bound.Multipliers;
import org.jrlip.exact.internal.bound.PrimalDualAscent;
import org.jrlip.exact.internal.pricing.Fixings;
import org.jrlip.exact.internal.pricing.ReducedCosts;
import org.jrlip.internal.support.IndexSorter;

/**
 * Rounds the root's open fractions to a plan. It fixes the most open sites, lets the others and the
 * multipliers adapt, and so on until each site is open or closed. Unlike a search of districts, it
 * puts the right number of centers in each part of the map.
 *
 * @param steps of the ascent in each round
 * @param share of the undecided sites, that each round fixes
 * @param noise up to so much is added to each fraction when the most open are chosen
 */
record Dive(int steps, double share, double noise) {
  static final Dive QUICK = new Dive(5, 0.15, 0);
  static final Dive CAREFUL = new Dive(10, 0.05, 0);

  private static final double LEAST_NOISE = 0.3;
  private static final double MOST_NOISE = 1.6;
  private static final double STEP_FACTOR = 0.1;

  /** Each step moves a fraction by up to so much toward 0 or 1, which breaks ties. */
  private static final double PUSH = 0.03;

  /**
   * Rounding up tends to open too many, so the centers may exceed the root's only by this share,
   * and by this share of the noise.
   */
  private static final double EXTRA_CENTERS = 0.005;

  private static final double EXTRA_PER_NOISE = 0.05;

  /** A fraction this near to 0 or 1 counts as that. */
  private static final double DECIDED = 0.02;

  private static final int MOST_ROUNDS = 60;

  /** A careful dive that goes another way each time. */
  static Dive varied(RandomGenerator random) {
    return new Dive(CAREFUL.steps, CAREFUL.share, random.nextDouble(LEAST_NOISE, MOST_NOISE));
  }

  /** Opens sites in an empty layout and packs them; returns false if stopped. */
  boolean into(
      Layout layout,
      Root root,
      Multipliers start,
      RandomGenerator random,
      SiteSearch search,
      BooleanSupplier stop) {
    Fixings fixings = root.fixings.copy();
    root.restart(fixings, start, STEP_FACTOR);
    double extra = EXTRA_CENTERS + EXTRA_PER_NOISE * noise * random.nextDouble();
    root.ascent.roundOff(PUSH, (int) Math.ceil(start.centers(root.network) * (1 + extra)));
    boolean undecided = true;
    for (int round = 0; undecided && round < MOST_ROUNDS; round++) {
      if (!root.step(fixings, steps)) {
        return false;
      }
      undecided = fixMostOpen(fixings, root.ascent, random);
    }
    return pack(layout, root, fixings, random, search, stop);
  }

  /** Returns whether any site was undecided. */
  private boolean fixMostOpen(Fixings fixings, PrimalDualAscent ascent, RandomGenerator random) {
    IndexSorter order = new IndexSorter(fixings.size());
    for (int slot = 0; slot < fixings.size(); slot++) {
      double open = ascent.openFraction(slot);
      if (fixings.isFree(slot) && open > 1 - DECIDED) {
        fixings.fixOpen(slot);
      } else if (fixings.isFree(slot) && open > DECIDED) {
        order.add(slot, -open - noise * random.nextDouble());
      }
    }
    order.sort();
    for (int rank = 0; rank < order.size() && rank <= share * order.size(); rank++) {
      if (rank == 0 || ascent.openFraction(order.get(rank)) > 0.5) {
        fixings.fixOpen(order.get(rank));
      }
    }
    return order.size() > 0;
  }

  private static boolean pack(
      Layout layout,
      Root root,
      Fixings fixings,
      RandomGenerator random,
      SiteSearch search,
      BooleanSupplier stop) {
    Network network = root.network;
    ReducedCosts sites = root.ascent.sites();
    IndexSorter order = new IndexSorter(fixings.size());
    for (int slot = 0; slot < fixings.size(); slot++) {
      order.add(slot, fixings.isFixedOpen(slot) ? -2 : -root.ascent.openFraction(slot));
    }
    order.sort();
    int[] start = new int[network.customers];
    Arrays.fill(start, Layout.NONE);
    double[] prices = new double[network.sites];

    for (int rank = 0; rank < order.size(); rank++) {
      int slot = order.get(rank);
      int site = fixings.site(slot);
      boolean wanted = fixings.isFixedOpen(slot) || root.ascent.openFraction(slot) > 0.5;
      if ((wanted || layout.spareCapacity() < 0) && layout.canOpen(site)) {
        double load = sites.isPacked(slot) ? sites.packing(slot).load(network.demand) : 0;
        layout.open(site, network.bestMultiple(site, load, layout.cycleTime()), sites.size(slot));
        prices[site] = sites.capacityPrice(slot);
        if (sites.isPacked(slot)) {
          sites.packing(slot).assign(site, start);
        }
      }
    }

    return !layout.isEmpty()
        && search.repack(
            layout,
            start,
            site -> prices[site],
            Double.POSITIVE_INFINITY,
            SiteSearch.QUICK,
            random.nextLong(),
            stop);
  }
}

package org.jrlip.exact.internal.cycle;

import org.jrlip.engine.search.Network;

/**
 * Stands for every cycle time at once: each center orders at its own best interval, and the joint
 * orders are paid at the longest cycle time. With many centers that loses little, and the centers
 * no longer depend on each other.
 *
 * <p>A site's intervals are cut into ranges of a width δ. Its multiple k stands for those within δ
 * / 2 of k δ, by a point below all their tangents, as a {@link Corner} does for cycle times. The
 * last multiple stands for all longer intervals, and pays for no orders.
 */
public final class OwnIntervals extends Corner {
  /** The point of a lower multiple is too far from the curve. */
  private static final int LOWEST = 4;

  /** A center of the usual load has at least this multiple, where the error is 0.2%. */
  private static final double USUAL = 8;

  /** The last multiple is this many times the usual one, so that only tiny centers gain by it. */
  private static final double REACH = 5;

  private static final int HIGHEST = 400;

  /** An interval is found by iteration, and may be a little too long. */
  private static final double MARGIN = 0.999;

  private final double[] width;
  private final int[] lowest;
  private final int[] highest;

  private OwnIntervals(Network network, double usualLoad) {
    super(network.centerCosts, network.longestCycle, network.longestCycle);
    width = new double[network.sites];
    lowest = new int[network.sites];
    highest = new int[network.sites];
    for (int site = 0; site < width.length; site++) {
      double mostLoad = network.capacities.usable(site);
      double load = Math.min(mostLoad, usualLoad);
      double shortest = MARGIN * costs.bestInterval(site, mostLoad, network.totalVariance);
      double usual = costs.bestInterval(site, load, network.usualVariance(load));
      width[site] = Math.min(shortest / (LOWEST - 0.5), usual / USUAL);
      boolean free = width[site] == 0;
      highest[site] = free ? 1 : (int) Math.min(HIGHEST, REACH * usual / width[site]);
      lowest[site] =
          free ? 1 : (int) Math.min(highest[site], Math.round(shortest / width[site] + 1e-9));
    }
  }

  /**
   * A corner at which no plan costs more than it truly does. The load only affects how much less.
   */
  public static Corner orOnlyCycleTime(Network network, double usualLoad) {
    return network.replenished && network.shortestCycle < network.longestCycle
        ? new OwnIntervals(network, usualLoad)
        : new Corner(network.centerCosts, network.longestCycle, network.longestCycle);
  }

  @Override
  public double period(int site) {
    return width[site];
  }

  @Override
  double frequency(int site, int multiple) {
    double lowEnd = multiple - 0.5;
    return multiple == highest[site]
        ? 0
        : multiple * (multiple - 1) / (lowEnd * lowEnd * width[site]);
  }

  @Override
  public int lowestMultiple(int site, double load, double variance) {
    return lowest[site];
  }

  @Override
  public int highestMultiple(int site) {
    return highest[site];
  }

  /** It may be the second best. */
  @Override
  public int bestMultiple(int site, double load, double variance) {
    if (width[site] == 0 || load == 0) {
      return highest[site];
    }
    long nearest = Math.round(costs.bestInterval(site, load, variance) / width[site]);
    int multiple = (int) Math.max(lowest[site], Math.min(highest[site], nearest));
    return centerCost(site, load, variance, multiple)
            < centerCost(site, load, variance, highest[site])
        ? multiple
        : highest[site];
  }
}

package org.jrlip.engine.limit;

import java.util.stream.IntStream;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;

/**
 * Seeks the price at which each limit is just kept. A price rises while its limit is broken and
 * falls while it is not, by a factor that shrinks at each turn.
 */
public final class PriceSteering {
  private static final double FIRST_FACTOR = 4;
  private static final double RECOVERY = 1.3; // A power, and so less than a turn takes away.

  /**
   * A first price makes the measure this share of the cost. Most limits that bind are worth a tenth
   * to ten times that.
   */
  private static final double FIRST_SHARE = 0.2;

  /** A price that has fallen to this share of its first is not needed. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Network network;
  private final Layout mended;
  private final double boldness;
  private final double[] prices;
  private final double[] first;
  private final double[] factor;
  private final int[] direction;

  /** Starts with no prices. The layout is of the network with the limits, and is overwritten. */
  public PriceSteering(Layout mended) {
    this(mended, 1);
  }

  /** The same, with first prices that are so many times the usual. */
  PriceSteering(Layout mended, double boldness) {
    this.boldness = boldness;
    this.mended = mended;
    network = mended.network;
    prices = new double[network.limits.size()];
    first = new double[prices.length];
    factor = new double[prices.length];
    direction = new int[prices.length];
  }

  /** The network without limits, at the present prices. */
  public Network pricedNetwork() {
    return network.withPrices(prices);
  }

  /** By how much that network may overstate a plan that keeps the limits. */
  public double refund() {
    return IntStream.range(0, prices.length)
        .mapToDouble(i -> prices[i] * network.limits.limit(i))
        .sum();
  }

  /**
   * Takes in the best assignment at the present prices, and moves them. Returns it as a layout that
   * keeps the limits, as far as moves of customers can do that.
   */
  public Layout follow(int[] siteOfCustomer, double cycleTime) {
    mended.adopt(siteOfCustomer, cycleTime);
    steer();
    mended.settleFrom(siteOfCustomer);
    return mended;
  }

  private void steer() {
    for (int i = 0; i < prices.length; i++) {
      double value = mended.value(i);
      int sign = value > network.limits.limit(i) ? 1 : -1;
      if (prices[i] > 0) {
        factor[i] = nextFactor(factor[i], sign == -direction[i]);
        prices[i] =
            sign > 0
                ? Math.min(network.highestPrice(i), prices[i] * factor[i])
                : prices[i] / factor[i];
        prices[i] = prices[i] < NEGLIGIBLE * first[i] ? 0 : prices[i];
        direction[i] = sign;
      } else if (sign > 0) {
        first[i] =
            Math.min(
                network.highestPrice(i),
                boldness
                    * FIRST_SHARE
                    * (mended.cost() > 0 ? mended.cost() : network.penalty)
                    / value);
        prices[i] = first[i];
        factor[i] = FIRST_FACTOR;
        direction[i] = 0;
      }
    }
  }

  /**
   * One price is bisected once it has turned. Several move each other's aim, so a step that keeps
   * its direction grows again.
   */
  private double nextFactor(double last, boolean turns) {
    return turns || (prices.length == 1 && last < FIRST_FACTOR)
        ? Math.sqrt(last)
        : Math.min(FIRST_FACTOR, StrictMath.pow(last, RECOVERY));
  }

  /** Whether no price's last step was by more than this factor. */
  public boolean isWithin(double precision) {
    return IntStream.range(0, prices.length)
        .allMatch(i -> prices[i] == 0 || factor[i] <= precision);
  }
}

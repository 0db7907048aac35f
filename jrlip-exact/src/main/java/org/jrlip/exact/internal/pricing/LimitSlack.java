package org.jrlip.exact.internal.pricing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jrlip.engine.cost.Kernels;
import org.jrlip.engine.rule.MeasureLimits;
import org.jrlip.engine.search.Network;

/**
 * What a node leaves of each limit on a measure, if every customer takes its least lane. A lane
 * that needs more than that is in no plan.
 */
final class LimitSlack {
  private final Network network;
  private final MeasureLimits limits;

  /** By limit and customer. */
  private final double[][] least;

  private final double[] slack;

  /** By limit: the amount of the forced lanes. */
  private final double[] forced;

  LimitSlack(Network network) {
    this.network = network;
    limits = network.limits;
    least = new double[limits.size()][network.customers];
    slack = new double[limits.size()];
    forced = new double[limits.size()];
  }

  void measure(Fixings fixings, IntUnaryOperator forcedSite) {
    for (int i = 0; i < slack.length; i++) {
      slack[i] = limits.limit(i);
      forced[i] = 0;
      Arrays.fill(least[i], limits.isOnLanes(i) ? Double.POSITIVE_INFINITY : 0);
      for (int slot = 0; slot < fixings.size(); slot++) {
        slack[i] -= fixings.isFixedOpen(slot) ? limits.amounts(i).ofSite(fixings.site(slot)) : 0;
        if (limits.isOnLanes(i) && !fixings.isClosed(slot)) {
          Kernels.keepLeast(network.amountRow(i, fixings.site(slot)), least[i]);
        }
      }
      for (int j = 0; limits.isOnLanes(i) && j < network.customers; j++) {
        if (forcedSite.applyAsInt(j) != LaneLists.NONE) {
          least[i][j] = network.amountRow(i, forcedSite.applyAsInt(j)).get(j);
          forced[i] += least[i][j];
        }
        slack[i] -= least[i][j];
      }
    }
  }

  boolean allowsAPlan() {
    return Arrays.stream(slack).allMatch(left -> left >= 0);
  }

  double forcedAmount(int limit) {
    return forced[limit];
  }

  /**
   * The most by which a lane of this site may be above its customer's least; below 0 if the site
   * cannot open.
   */
  double roomAt(int limit, Fixings fixings, int slot) {
    return slack[limit]
        - (fixings.isFixedOpen(slot) ? 0 : limits.amounts(limit).ofSite(fixings.site(slot)));
  }

  double least(int limit, int customer) {
    return least[limit][customer];
  }
}

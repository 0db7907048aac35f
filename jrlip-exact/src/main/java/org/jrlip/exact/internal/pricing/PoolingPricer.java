package org.jrlip.exact.internal.pricing;

import static java.util.Objects.requireNonNull;

import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;
import org.jrlip.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Prices a site with safety stock. At each multiple that is a {@link RiskKnapsack}.
 *
 * <p>The reduced cost less the standing cost is concave and rising in the multiple. So the chords
 * between a few priced multiples bound all the others, and only the most promising are priced:
 * first in one pass, and then in full.
 */
final class PoolingPricer implements SitePricer {
  private enum Known {
    NOTHING,
    BOUND,
    OPTIMUM
  }

  private final Network network;
  private final LaneLists lanes;
  private final Prices prices;

  private final RiskKnapsack knapsack;
  private final int[] gainer;
  private final double[] gainerProfit;

  /** By multiple: the standing cost, and a lower bound on the rest of the reduced cost. */
  private final double[] standing;

  private final double[] rest;
  private final Known[] known;
  private @Nullable Corner corner;
  private int site;
  private int slot;
  private int low;
  private int high;
  private int gainers;
  private int bestMultiple;

  PoolingPricer(Network network, LaneLists lanes, Prices prices) {
    this.network = network;
    this.lanes = lanes;
    this.prices = prices;

    knapsack = new RiskKnapsack(lanes.variance);
    gainer = new int[network.customers];
    gainerProfit = new double[network.customers];
    standing = new double[Limits.MAX_ORDER_MULTIPLE + 1];
    rest = new double[standing.length];
    known = new Known[standing.length];
  }

  @Override
  public double price(
      Corner at,
      Fixings fixings,
      int pricedSlot,
      double[] multipliers,
      double cutoff,
      double tolerance) {
    boundEveryMultiple(at, fixings, pricedSlot, multipliers);
    double best = Double.POSITIVE_INFINITY;
    double bestPrice = 0;
    bestMultiple = low;
    for (int k = mostPromising(); k > 0 && standing[k] + rest[k] < best; k = mostPromising()) {
      if (standing[k] + rest[k] >= cutoff) {
        return standing[k] + rest[k];
      }
      refine(k, Math.min(cutoff, best), tolerance);
      if (known[k] == Known.OPTIMUM && standing[k] + rest[k] < best) {
        best = standing[k] + rest[k];
        bestMultiple = k;
        bestPrice = knapsack.bestPrice();
      }
    }
    if (best < cutoff) {
      load(bestMultiple);
      Knapsack packed = knapsack.packAt(bestPrice, tolerance);
      prices.packings[slot].copyFrom(packed);
      prices.capacity[slot] = packed.price();
      prices.variance[slot] = bestPrice;
    }
    return best;
  }

  @Override
  public int bestMultiple() {
    return bestMultiple;
  }

  @Override
  public void boundEveryMultiple(Corner at, Fixings fixings, int pricedSlot, double[] multipliers) {
    corner = at;
    slot = pricedSlot;
    site = fixings.site(slot);
    low = fixings.lowMultiple(slot);
    high = fixings.highMultiple(slot);
    gainers =
        lanes.findGainers(
            slot, multipliers, network.sizes.handling(site, prices.size), gainer, gainerProfit);
    for (int k = low; k <= high; k++) {
      standing[k] = at.standingCost(site, k);
      rest[k] = Double.NEGATIVE_INFINITY;
      known[k] = Known.NOTHING;
    }
    refine(low, 0, 0);
  }

  @Override
  public double reducedCostAt(int multiple, double cutoff) {
    while (known[multiple] != Known.OPTIMUM && standing[multiple] + rest[multiple] < cutoff) {
      refine(multiple, cutoff, 0);
    }
    return standing[multiple] + rest[multiple];
  }

  /** The multiple of least bound among those that are not priced in full; 0 if there is none. */
  private int mostPromising() {
    int chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = low; k <= high; k++) {
      if (known[k] != Known.OPTIMUM && standing[k] + rest[k] < least) {
        least = standing[k] + rest[k];
        chosen = k;
      }
    }
    return chosen;
  }

  /** Learns more about one multiple, and passes that on to its neighbours. */
  private void refine(int multiple, double cutoff, double tolerance) {
    double holding = load(multiple);
    boolean first = known[multiple] == Known.NOTHING;
    double found =
        first ? knapsack.bound() : knapsack.solve(cutoff - standing[multiple] - holding, tolerance);
    known[multiple] = first ? Known.BOUND : Known.OPTIMUM;
    rest[multiple] = Math.max(rest[multiple], holding + found);
    int before = multiple - 1;
    while (before > low && known[before] == Known.NOTHING) {
      before--;
    }
    int after = multiple + 1;
    while (after <= high && known[after] == Known.NOTHING) {
      after++;
    }
    if (before >= low) {
      raiseToChord(before, multiple, rest[multiple]);
    }
    raiseToChord(multiple, after, after <= high ? rest[after] : rest[multiple]);
  }

  private void raiseToChord(int from, int to, double restAtTo) {
    double slope = (restAtTo - rest[from]) / (to - from);
    for (int k = from + 1; k < to; k++) {
      rest[k] = Math.max(rest[k], rest[from] + slope * (k - from));
    }
  }

  /** Fills the knapsack for one multiple, and returns the holding cost of the forced customers. */
  private double load(int multiple) {
    Corner at = requireNonNull(corner);
    double extra = lanes.extraHoldingRate(at, site, slot, multiple);
    knapsack.start(
        at.safetyRate(site, multiple),
        lanes.forcedVariance(slot),
        lanes.room(site, slot, prices.size));
    for (int i = 0; i < gainers; i++) {
      double demand = lanes.demand[gainer[i]];
      double profit = gainerProfit[i] - extra * demand;
      if (profit > 0) {
        knapsack.add(gainer[i], profit, demand);
      }
    }
    return at.holdingRate(site, multiple) * lanes.forcedLoad(slot);
  }
}

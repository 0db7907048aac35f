package org.jrlip.exact.internal.bound;

import java.util.Arrays;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.internal.cycle.Corner;

/**
 * Guesses multipliers from an assignment. A customer's multiplier is near its <em>service
 * cost</em>: its lane, its holding, and its share of its center's standing cost and safety stock.
 * No bound depends on the guess being good.
 */
public final class MultiplierGuess {
  private static final int SAMPLED_SITES = 15; // Enough for a median, in a few passes.

  /** No multiplier's scale is below this share of the mean service cost. */
  private static final double LEAST_SCALE = 1e-4;

  /** Open fractions are no start at a corner whose costs differ by more than this share. */
  private static final double ALIKE = 0.2;

  private final Network network;
  private final int[] assignment;

  /** The assignment may break rules. */
  public MultiplierGuess(Network network, int[] assignment) {
    this.network = network;
    this.assignment = assignment;
  }

  /** The caller must not change it. */
  int[] assignment() {
    return assignment;
  }

  public Multipliers at(Corner corner) {
    return new Multipliers(serviceCosts(corner), 0);
  }

  /**
   * With the assignment's centers open. If they use up the limit, each also has a price. On a map,
   * p centers' lanes cost in proportion to 1 / √p, so one more saves half of a center's.
   */
  public Multipliers withCentersAt(Corner corner) {
    double[] open = new double[network.sites];
    double lanes = 0;
    for (int j = 0; j < assignment.length; j++) {
      open[assignment[j]] = 1;
      double lane = network.row(assignment[j]).get(j);
      lanes += Double.isFinite(lane) ? lane : 0;
    }
    int optional = 0;
    double opening = 0;
    for (int site = 0; site < open.length; site++) {
      optional += open[site] > 0 ? network.count.weight(site) : 0;
      opening += open[site] * network.centerCosts.opening(site);
    }
    boolean limited =
        network.count.applies()
            && optional >= Math.max(1, network.count.optionalLimit())
            && network.totalDemand > 0;
    double price = limited ? Math.max(0, lanes / 2 - opening) / optional : 0;
    double[] costs = serviceCosts(corner);
    for (int j = 0; price > 0 && j < costs.length; j++) {
      costs[j] += price * optional * network.demand.get(j) / network.totalDemand;
    }
    return Multipliers.of(costs, open, price);
  }

  /** Shifts another corner's multipliers by the change in each service cost. */
  public Multipliers carry(Multipliers multipliers, Corner from, Corner to) {
    double[] before = serviceCosts(from);
    double[] after = serviceCosts(to);
    boolean alike =
        Math.abs(Math.log(Arrays.stream(after).sum() / Arrays.stream(before).sum())) < ALIKE;
    double[] shifted = multipliers.toArray();
    Arrays.setAll(shifted, j -> j < after.length ? shifted[j] + after[j] - before[j] : shifted[j]);
    return new Multipliers(shifted, multipliers.norm(), alike ? multipliers.fractions() : null);
  }

  private double[] serviceCosts(Corner corner) {
    double[] load = new double[network.sites];
    double[] variance = new double[network.sites];
    int[] served = new int[network.sites];
    for (int j = 0; j < assignment.length; j++) {
      load[assignment[j]] += network.demand.get(j);
      variance[assignment[j]] += network.variance.get(j);
      served[assignment[j]]++;
    }
    double[] costs = new double[assignment.length];
    for (int j = 0; j < assignment.length; j++) {
      int site = assignment[j];
      int multiple = corner.bestMultiple(site, load[site], variance[site]);
      double share = load[site] > 0 ? network.demand.get(j) / load[site] : 1.0 / served[site];
      double lane = network.row(site).get(j);
      costs[j] =
          (Double.isFinite(lane) ? lane : 0)
              + corner.holdingRate(site, multiple) * network.demand.get(j)
              + (corner.standingCost(site, multiple) + network.sizes.extra(site, load[site]))
                  * share
              + (variance[site] > 0
                  ? corner.safetyRate(site, multiple)
                      * network.variance.get(j)
                      / Math.sqrt(variance[site])
                  : 0);
    }
    return costs;
  }

  /**
   * The typical size of each multiplier, which scales its steps: where one city has a thousand
   * times another's demand, equal steps do not converge. It is the mean of the customer's service
   * cost and its median lane cost, with the medians scaled to the service costs' sum.
   */
  public Amounts scales(Corner corner) {
    double[] service = serviceCosts(corner);
    double[] median = medianLaneCosts();
    double serviceSum = Arrays.stream(service).sum();
    double medianSum = Arrays.stream(median).sum();
    double weight = medianSum > 0 ? serviceSum / medianSum : 0;
    double least = LEAST_SCALE * (serviceSum > 0 ? serviceSum : network.penalty) / median.length;
    return Amounts.of(median.length, j -> (weight * median[j] + service[j]) / 2 + least);
  }

  /** Over the usable lanes from a few evenly spaced sites; 0 without any. */
  private double[] medianLaneCosts() {
    int count = Math.min(SAMPLED_SITES, network.sites);
    double[] median = new double[network.customers];
    double[] sample = new double[count];
    for (int j = 0; j < median.length; j++) {
      int usable = 0;
      for (int i = 0; i < count; i++) {
        sample[i] = network.row((int) ((long) i * network.sites / count)).get(j);
        usable += Double.isFinite(sample[i]) ? 1 : 0;
      }
      Arrays.sort(sample);
      median[j] = usable == 0 ? 0 : sample[(usable - 1) / 2];
    }
    return median;
  }
}

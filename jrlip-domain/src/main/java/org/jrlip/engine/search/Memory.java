package org.jrlip.engine.search;

import org.jrlip.engine.rule.Rules;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Metric;

/**
 * Estimates of the heap that a solve needs, so that one which would not fit is refused before it
 * begins.
 */
public final class Memory {
  private static final int BYTES_PER_PLACE = 600;

  /** For each customer: one {@link Layout}, and a {@link SiteSearch} with the layouts around it. */
  private static final int LAYOUT_BYTES = 80;

  private static final int SEARCH_BYTES = 200;
  private static final int SEARCH_BYTES_UNDER_CAPACITIES = 900;

  private Memory() {}

  /** The instance and its lane costs. */
  public static long forNetwork(Instance instance) {
    long places = (long) instance.sites().size() + instance.customers().size();
    long pairs = (long) instance.sites().size() * instance.customers().size();
    long tables =
        instance.measures().stream()
            .filter(measure -> measure.kind() == Measure.Kind.TABLE)
            .count();
    return pairs
            * Double.BYTES
            * ((instance.metric() == Metric.MATRIX ? 2 : 1) + tables + limits(instance))
        + places * BYTES_PER_PLACE;
  }

  private static long limits(Instance instance) {
    return instance.measures().stream().filter(measure -> Double.isFinite(measure.max())).count();
  }

  /** The network, and a layout for each thread. */
  public static long forLayouts(Instance instance, int threads) {
    return forNetwork(instance) + (long) LAYOUT_BYTES * instance.customers().size() * threads;
  }

  /** The network, and a local search for each thread. */
  public static long forLocalSearch(Instance instance, int threads) {
    long perCustomer = Rules.hasPacking(instance) ? SEARCH_BYTES_UNDER_CAPACITIES : SEARCH_BYTES;
    // With safety stock each search has lane costs of its own, and so it has with limits.
    long copies = (instance.safetyFactor() > 0 ? 1 : 0) + Math.min(1, limits(instance));
    long ownLanes = copies * Double.BYTES * instance.sites().size();
    return forNetwork(instance) + (perCustomer + ownLanes) * instance.customers().size() * threads;
  }

  /** The parents and trials of an evolutionary algorithm. */
  public static long forPopulation(int size, int genes) {
    return 2L * size * (genes + 16) * Double.BYTES;
  }
}

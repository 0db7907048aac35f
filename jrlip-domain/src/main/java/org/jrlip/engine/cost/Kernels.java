package org.jrlip.engine.cost;

/**
 * The innermost cost loops. They have no branch, and all but one a single index, so that the JIT
 * vectorises them.
 */
public final class Kernels {
  /** Above every real cost, yet finite, so that subtracting an infinite cost from it is not NaN. */
  public static final double UNREACHABLE = 1e200;

  private static final double HUGE = 1e300;

  private Kernels() {}

  /**
   * Offers each customer a center, and records its slot as the owner where it is the cheapest so
   * far. Slots must be offered in rising order.
   */
  public static void keepCheapest(
      Amounts lanes,
      Amounts demand,
      double holdingRate,
      double slot,
      double[] cheapest,
      double[] owner) {
    for (int j = 0; j < cheapest.length; j++) {
      double cost = lanes.values[j] + holdingRate * demand.values[j];
      double least = Math.min(cheapest[j], cost);
      cheapest[j] = least;
      // A branch-free select: the slot where the cost is the least, and hugely negative elsewhere.
      owner[j] = Math.max(owner[j], slot + (least - cost) * HUGE);
    }
  }

  /**
   * As {@link #keepCheapest} for slot 0, whatever the arrays held. A customer out of its reach gets
   * the owner -1.
   */
  public static void startCheapest(
      Amounts lanes, Amounts demand, double holdingRate, double[] cheapest, double[] owner) {
    for (int j = 0; j < cheapest.length; j++) {
      double cost = lanes.values[j] + holdingRate * demand.values[j];
      double least = Math.min(UNREACHABLE, cost);
      cheapest[j] = least;
      owner[j] = Math.max(-1, (least - cost) * HUGE);
    }
  }

  /** Writes the indexes whose amounts are below their limits, and returns how many there are. */
  public static int findBelow(Amounts amounts, double[] limits, int[] indexes) {
    int count = 0;
    for (int j = 0; j < limits.length; j++) {
      indexes[count] = j;
      count += amounts.values[j] < limits[j] ? 1 : 0;
    }
    return count;
  }

  /**
   * Of so many candidates, lists the customers whose lane plus holding costs less than their limit,
   * and returns how many there are.
   */
  public static int listBelow(
      Amounts lanes,
      Amounts demand,
      double holdingRate,
      int[] candidates,
      int count,
      double[] limits,
      int[] customers,
      double[] costs) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      int j = candidates[i];
      double cost = lanes.values[j] + holdingRate * demand.values[j];
      customers[size] = j;
      costs[size] = cost;
      size += cost < limits[j] ? 1 : 0;
    }
    return size;
  }

  /**
   * The Lagrangian bound's inner loop: the sum of the negative reduced costs on a site's list. It
   * gathers by index, which the JIT does not vectorise; it is quick because the list is short.
   */
  public static double sumOfGains(
      int[] customers, double[] costs, int count, double[] multipliers) {
    // Two sums, because each addition waits for the last; x - |x| is twice min(x, 0) without a
    // branch.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < count; i += 2) {
      double first = costs[i] - multipliers[customers[i]];
      double second = costs[i + 1] - multipliers[customers[i + 1]];
      even += first - Math.abs(first);
      odd += second - Math.abs(second);
    }
    return (even + odd) / 2 + (i < count ? Math.min(0, costs[i] - multipliers[customers[i]]) : 0);
  }

  /** As the other {@code sumOfGains}, with each unit of demand dearer by a price. */
  public static double sumOfGains(
      int[] customers,
      double[] costs,
      int count,
      double[] multipliers,
      double price,
      double[] demand) {
    double twice = 0;
    for (int i = 0; i < count; i++) {
      double reduced = costs[i] + price * demand[customers[i]] - multipliers[customers[i]];
      twice += reduced - Math.abs(reduced);
    }
    return twice / 2;
  }

  /** Adds {@code terms} to {@code sums}, element by element. */
  public static void accumulate(double[] terms, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += terms[i];
    }
  }

  /** Lowers each of {@code least} to the amount, where that is less. */
  public static void keepLeast(Amounts amounts, double[] least) {
    for (int j = 0; j < least.length; j++) {
      least[j] = Math.min(least[j], amounts.values[j]);
    }
  }

  /** The first index of the least cost per unit of demand; 0 if none is finite. */
  public static int leastPerUnit(Amounts lanes, Amounts demand) {
    int index = 0;
    double least = HUGE;
    for (int j = 0; j < lanes.values.length; j++) {
      if (lanes.values[j] < least * demand.values[j]) {
        least = lanes.values[j] / demand.values[j];
        index = j;
      }
    }
    return index;
  }
}

package org.jrlip.exact.internal.pricing;

import org.jrlip.exact.internal.cycle.Corner;

/**
 * Solves one site's Lagrangian subproblem in one size, without what that size adds to the fixed
 * cost and to the forced customers': the order multiple and the customers of least reduced cost.
 * One per thread and size.
 */
interface SitePricer {
  /**
   * Returns a lower bound on the site's reduced cost. Pricing stops early once that is shown to
   * reach the cutoff.
   *
   * @param tolerance how far a knapsack's bound may be from its optimum
   */
  double price(
      Corner corner,
      Fixings fixings,
      int slot,
      double[] multipliers,
      double cutoff,
      double tolerance);

  /** The multiple of the reduced cost last found. */
  int bestMultiple();

  /** Prepares for {@link #reducedCostAt}, and leaves the site's last solution as it is. */
  void boundEveryMultiple(Corner corner, Fixings fixings, int slot, double[] multipliers);

  /** A lower bound on the reduced cost at one multiple. It need not go far beyond the cutoff. */
  double reducedCostAt(int multiple, double cutoff);
}

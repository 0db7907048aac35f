package org.jrlip.internal.field;

/** When a sum of demands fits a capacity. */
public final class Loads {
  /** Lets demands of 0.1 and 0.2 fit a capacity of 0.3. */
  private static final double ROUNDING_ALLOWANCE = 1 + 1e-11;

  private Loads() {}

  /** The largest load that counts as within this capacity. */
  public static double limitOf(double capacity) {
    return capacity * ROUNDING_ALLOWANCE;
  }
}

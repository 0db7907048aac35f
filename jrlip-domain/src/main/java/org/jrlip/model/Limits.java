package org.jrlip.model;

import org.jrlip.internal.support.Text;

/** The largest instances that JR-LIP takes. */
public final class Limits {
  /** The most customers in an instance, and the most sites. */
  public static final int MAX_PLACES = 200_000;

  /** The most sites times customers. */
  public static final long MAX_PAIRS = 50_000_000;

  /** The largest cost, demand, distance or coordinate; it keeps every product finite. */
  public static final double MAX_VALUE = 1e18;

  /** The largest value of an instance's {@code maxOrderMultiple}. */
  public static final int MAX_ORDER_MULTIPLE = 1000;

  /** The most sizes of one site. */
  static final int MAX_SIZES = 100;

  private Limits() {}

  /**
   * Checks an instance's size.
   *
   * @throws IllegalArgumentException if it is past a limit
   */
  public static void checkSize(long sites, long customers) {
    if (sites > MAX_PLACES || customers > MAX_PLACES) {
      throw new IllegalArgumentException(
          "the limit is "
              + Text.count(MAX_PLACES, customers > MAX_PLACES ? "customer" : "site")
              + ". Merge those that lie close together, or split the problem by region.");
    }
    if (sites * customers > MAX_PAIRS) {
      throw new IllegalArgumentException(
          Text.count(sites, "site")
              + " and "
              + Text.count(customers, "customer")
              + " make "
              + Text.count(sites * customers, "pair")
              + ", and the limit is "
              + Text.number((double) MAX_PAIRS)
              + ". List at most "
              + Text.count(MAX_PAIRS / customers, "candidate site")
              + ".");
    }
  }
}

package org.jrlip.timefold;

import java.util.Comparator;

/**
 * The orders that Timefold's sorted constructions need. They are not in the entities' annotations,
 * where Timefold would put them over any order that a user's own selector has.
 */
final class SortOrders {
  private SortOrders() {}

  /** A customer with more demand is harder to place. */
  public static final class Difficulty implements Comparator<CustomerAssignment> {
    @Override
    public int compare(CustomerAssignment first, CustomerAssignment second) {
      return Double.compare(first.getCustomer().demand(), second.getCustomer().demand());
    }
  }

  /** A site with more capacity is stronger; of two with the same, the dearer. */
  public static final class Strength implements Comparator<PlanningSite> {
    private static final Comparator<PlanningSite> ORDER =
        Comparator.<PlanningSite>comparingDouble(site -> site.getSite().greatestCapacity())
            .thenComparingDouble(site -> site.facts().costs().centers().fixed(site.index()));

    @Override
    public int compare(PlanningSite first, PlanningSite second) {
      return ORDER.compare(first, second);
    }
  }
}

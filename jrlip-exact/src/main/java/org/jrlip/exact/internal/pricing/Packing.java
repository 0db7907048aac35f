package org.jrlip.exact.internal.pricing;

import org.jrlip.engine.capacity.Knapsack;
import org.jrlip.engine.cost.Amounts;

/**
 * The customers that a site takes where they interact: some whole, and perhaps a share of one more.
 */
public final class Packing {
  private int[] customers = new int[0];
  private int size;
  private int splitCustomer;
  private double share;

  void copyFrom(Knapsack solved) {
    size = solved.packedCount();
    customers = customers.length < size ? new int[2 * size] : customers;
    for (int i = 0; i < size; i++) {
      customers[i] = solved.packed(i);
    }
    share = solved.breakShare();
    splitCustomer = share > 0 ? solved.breakItem() : LaneLists.NONE;
  }

  /**
   * Adds to how often each customer is served, and notes the slot for those that it takes whole.
   * Returns the load.
   */
  double serve(int slot, double[] demand, double[] served, int[] servingSlot) {
    double load = 0;
    for (int i = 0; i < size; i++) {
      load += demand[customers[i]];
      served[customers[i]]++;
      servingSlot[customers[i]] = slot;
    }
    if (share > 0) {
      servingSlot[splitCustomer] =
          served[splitCustomer] < share ? slot : servingSlot[splitCustomer];
      served[splitCustomer] += share;
      load += share * demand[splitCustomer];
    }
    return load;
  }

  /** Writes the site for each customer that it takes whole. */
  public void assign(int site, int[] siteOfCustomer) {
    for (int i = 0; i < size; i++) {
      siteOfCustomer[customers[i]] = site;
    }
  }

  /** Of the customers that it takes whole. */
  public double load(Amounts demand) {
    double load = 0;
    for (int i = 0; i < size; i++) {
      load += demand.get(customers[i]);
    }
    return load;
  }

  public void addTo(double[] amounts, double weight) {
    for (int i = 0; i < size; i++) {
      amounts[customers[i]] += weight;
    }
    if (share > 0) {
      amounts[splitCustomer] += share * weight;
    }
  }

  public double sumOf(double[] amounts) {
    double sum = share > 0 ? share * amounts[splitCustomer] : 0;
    for (int i = 0; i < size; i++) {
      sum += amounts[customers[i]];
    }
    return sum;
  }
}

package org.jrlip.optimizer;

import java.util.stream.IntStream;
import org.jrlip.cost.IncrementalCost;
import org.jrlip.internal.summary.Units;
import org.jrlip.model.Center;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;

/**
 * A customer may cost the same at several centers, so that a search leaves it at any: one without
 * demand, and all of them where only coverage counts. A planner expects the nearest.
 */
final class FreeCustomers {
  /** A customer that moves may make room for one that has been passed. */
  private static final int MOST_PASSES = 10;

  private FreeCustomers() {}

  /** Returns a plan that costs no more. */
  static Plan moveToNearest(Plan plan) {
    Instance instance = plan.instance();
    boolean coverage =
        !instance.measures().isEmpty()
            && Units.of(instance).total() == Units.Total.DEMAND_NOT_COVERED;
    int[] free =
        IntStream.range(0, instance.customers().size())
            .filter(j -> coverage || costsNothing(plan, j))
            .toArray();
    if (free.length == 0) {
      return plan;
    }
    IncrementalCost state = IncrementalCost.of(plan);
    int[] served = new int[instance.sites().size()];
    plan.centers().forEach(center -> served[center.siteIndex()] = center.customers().size());
    int[] centers =
        plan.centers().stream()
            .filter(center -> coverage || !center.isIdle())
            .mapToInt(Center::siteIndex)
            .toArray();
    boolean any = false;
    boolean moved = true;
    for (int pass = 0; moved && pass < (coverage ? MOST_PASSES : 1); pass++) {
      moved = false;
      for (int j : free) {
        int home = state.siteOf(j);
        if (coverage || served[home] > 1) {
          moveNearer(instance, state, j, centers);
          served[home]--;
          served[state.siteOf(j)]++;
          moved |= state.siteOf(j) != home;
        }
      }
      any |= moved;
    }
    return any
        ? Plan.of(
            instance,
            IntStream.range(0, instance.customers().size()).map(state::siteOf).toArray(),
            plan.orderMultiples(),
            plan.cycleTime())
        : plan;
  }

  private static boolean costsNothing(Plan plan, int j) {
    Instance instance = plan.instance();
    Customer customer = instance.customers().get(j);
    return customer.demand() == 0
        && (instance.safetyFactor() == 0 || customer.demandStdDev() == 0)
        && instance.transportCost(plan.siteOf(j), j) == 0;
  }

  private static void moveNearer(
      Instance instance, IncrementalCost state, int customer, int[] centers) {
    for (int site : centers) {
      if (instance.distance(site, customer) < instance.distance(state.siteOf(customer), customer)) {
        long before = state.costUnits();
        int home = state.assign(customer, site);
        if (state.hardPenalty() > 0 || state.costUnits() > before) {
          state.assign(customer, home);
        }
      }
    }
  }
}

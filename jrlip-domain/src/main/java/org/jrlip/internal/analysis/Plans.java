package org.jrlip.internal.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jrlip.cost.Replenishment;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.InvalidPlanException;
import org.jrlip.model.Plan;

/** Carries a plan from one instance to another. */
public final class Plans {
  private Plans() {}

  /** Its assignment with the best replenishment there, unless that breaks a rule. */
  public static Optional<Plan> carry(Plan plan, Instance other) {
    return planOf(other, plan.assignment());
  }

  /**
   * As {@link #carry}, where the places may differ and are matched by their ids. A customer that is
   * new, or whose center can no longer serve it, takes the cheapest lane to another with room.
   */
  public static Optional<Plan> adapt(Plan plan, Instance other) {
    Instance old = plan.instance();
    int[] siteOf = new int[other.customers().size()];
    double[] load = new double[other.sites().size()];
    for (int j = 0; j < siteOf.length; j++) {
      Customer customer = other.customers().get(j);
      OptionalInt was = old.customerIndex(customer.id());
      int site =
          was.isEmpty()
              ? -1
              : other.siteIndex(old.sites().get(plan.siteOf(was.getAsInt())).id()).orElse(-1);
      siteOf[j] = site >= 0 && takes(other, site, j, load) ? site : -1;
      if (siteOf[j] >= 0) {
        load[site] += customer.demand();
      }
    }
    for (int j = 0; j < siteOf.length; j++) {
      if (siteOf[j] < 0) {
        int customer = j;
        siteOf[j] =
            IntStream.range(0, load.length)
                .filter(site -> takes(other, site, customer, load))
                .boxed()
                .min(
                    Comparator.<Integer, Boolean>comparing(site -> load[site] == 0)
                        .thenComparingDouble(site -> other.transportCost(site, customer)))
                .orElse(-1);
        if (siteOf[j] < 0) {
          return Optional.empty();
        }
        load[siteOf[j]] += other.customers().get(j).demand();
      }
    }
    return planOf(other, siteOf);
  }

  private static boolean takes(Instance instance, int site, int customer, double[] load) {
    return instance.canServe(site, customer)
        && load[site] + instance.customers().get(customer).demand()
            <= instance.sites().get(site).loadLimit();
  }

  private static Optional<Plan> planOf(Instance other, int[] siteOfCustomer) {
    try {
      return Optional.of(Replenishment.bestPlan(other, siteOfCustomer));
    } catch (InvalidPlanException e) {
      return Optional.empty();
    }
  }
}

package org.jrlip.internal.analysis;

import java.util.Optional;
import org.jrlip.cost.Replenishment;
import org.jrlip.model.Instance;
import org.jrlip.model.InvalidPlanException;
import org.jrlip.model.Plan;

/** Carries a plan from one instance to another with the same places. */
public final class Plans {
  private Plans() {}

  /** Its assignment with the best replenishment there, unless that breaks a rule. */
  public static Optional<Plan> carry(Plan plan, Instance other) {
    try {
      return Optional.of(Replenishment.bestPlan(other, plan.assignment()));
    } catch (InvalidPlanException e) {
      return Optional.empty();
    }
  }
}

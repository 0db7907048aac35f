package org.jrlip.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jrlip.cost.IncrementalCost;
import org.jrlip.model.Customer;
import org.jspecify.annotations.Nullable;

/** A customer and the site that serves it. It equals the same customer's in any other solution. */
@PlanningEntity
public class CustomerAssignment {
  /** The name of the planning variable. */
  public static final String SITE = "site";

  private final Customer customer;
  private final int index;
  private @Nullable PlanningSite site;
  private boolean pinned;

  CustomerAssignment(Customer customer, int index, @Nullable PlanningSite site) {
    this.customer = customer;
    this.index = index;
    this.site = site;
  }

  /** The customer's position in the instance. Removing an earlier customer changes it. */
  public int index() {
    return index;
  }

  /** The customer's id. */
  @PlanningId
  public String getId() {
    return customer.id();
  }

  /** The customer's data. */
  public Customer getCustomer() {
    return customer;
  }

  /** The site that serves the customer; null while it is unassigned. */
  @PlanningVariable(valueRangeProviderRefs = "sites")
  public @Nullable PlanningSite getSite() {
    return site;
  }

  /** Sets the site that serves the customer. */
  public void setSite(@Nullable PlanningSite site) {
    this.site = site;
  }

  /**
   * Whether the solver must leave the customer at its site. The instance's {@code pinnedSite} sets
   * it.
   */
  @PlanningPin
  public boolean isPinned() {
    return pinned;
  }

  /**
   * Pins the customer to the site that it has, or frees it. A {@code pinnedSite} in the instance
   * stays a hard rule.
   */
  public void setPinned(boolean pinned) {
    this.pinned = pinned;
  }

  /**
   * The site of an assigned customer, which are the only ones that a constraint's {@code forEach}
   * sees.
   */
  public PlanningSite assignedSite() {
    return requireNonNull(site);
  }

  /** The distance from an assigned customer's site; infinite if the lane is missing. */
  public double distance() {
    return assignedSite().getInstance().distance(assignedSite().index(), index);
  }

  /** The transport cost from an assigned customer's site; infinite if the lane may not be used. */
  public double transportCost() {
    return assignedSite().getInstance().transportCost(assignedSite().index(), index);
  }

  double laneCost() {
    return assignedSite().facts().costs().lanes().withoutMeasures(assignedSite().index(), index);
  }

  int siteIndex() {
    return site == null ? IncrementalCost.UNASSIGNED : site.index();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof CustomerAssignment assignment && getId().equals(assignment.getId());
  }

  @Override
  public final int hashCode() {
    return getId().hashCode();
  }

  @Override
  public String toString() {
    return OverflowHint.after(customer.label());
  }
}

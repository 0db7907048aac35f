package org.jrlip.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jrlip.cost.CostScale;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * A candidate site with its order multiple. It is open if it is required or a customer is assigned
 * to it. It equals the same site in any other solution.
 */
@PlanningEntity
public class PlanningSite {
  /** The name of the planning variable. */
  public static final String ORDER_MULTIPLE = "orderMultiple";

  private final Facts facts;
  private final int index;
  private final Site site;
  private Integer orderMultiple;

  PlanningSite(Facts facts, int index, Integer orderMultiple) {
    this.facts = facts;
    this.index = index;
    site = facts.instance().sites().get(index);
    this.orderMultiple = orderMultiple;
  }

  /** The site's position in the instance. */
  public int index() {
    return index;
  }

  /** The site's id. */
  @PlanningId
  public String getId() {
    return getSite().id();
  }

  /** The site's data. */
  public Site getSite() {
    return site;
  }

  /** The instance that the site belongs to. */
  public Instance getInstance() {
    return facts.instance();
  }

  /** Converts a cost to soft score, for a constraint of your own. */
  public CostScale getScale() {
    return facts.scale();
  }

  boolean isAlwaysOpen() {
    return facts.rules().count.isRequired(index);
  }

  double sizeExtra(double load) {
    return facts.costs().centers().sizes.extra(index, load);
  }

  Facts facts() {
    return facts;
  }

  /** The number of cycles from one order to the next. */
  @PlanningVariable(valueRangeProviderRefs = "orderMultiples")
  public Integer getOrderMultiple() {
    return orderMultiple;
  }

  /** Sets the number of cycles from one order to the next. */
  public void setOrderMultiple(Integer orderMultiple) {
    this.orderMultiple = orderMultiple;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PlanningSite planned && getId().equals(planned.getId());
  }

  @Override
  public final int hashCode() {
    return getId().hashCode();
  }

  @Override
  public String toString() {
    return OverflowHint.after(getSite().label());
  }
}

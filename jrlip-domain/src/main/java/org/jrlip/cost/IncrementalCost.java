package org.jrlip.cost;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.engine.cost.Assignment;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.cost.Costs;
import org.jrlip.engine.cost.ExactSum;
import org.jrlip.engine.cost.LaneCosts;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.engine.cost.ReplenishmentSums;
import org.jrlip.engine.rule.Rule;
import org.jrlip.engine.rule.Rules;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a changing assignment and order multiples, at the best cycle time for them. Each
 * change takes constant time, and changing a value back restores the cost to the bit. A reading
 * takes constant time too, except that with safety stock or a rule on the set of sites it grows
 * with the centers. Not thread-safe.
 *
 * <p>The state may break the instance's rules on the way; {@link #hardPenalty} says by how much.
 */
public final class IncrementalCost {
  /** The site of a customer that has none. */
  public static final int UNASSIGNED = Assignment.NONE;

  /** Stands in a customer's lane units for a lane that may not be used. */
  private static final long FORBIDDEN = -1;

  private final Instance instance;
  private final CostScale scale;
  private final LaneCosts laneCosts;
  private final CenterCosts centerCosts;
  private final Rules rules;
  private final Serving serving = new Serving();
  private final SiteState[] sites;
  private final Assignment.Exact assignment;

  /** Two longs per customer: its lane's cost, as an {@link ExactSum} splits it. */
  private final long[] lane;

  /** Each customer's last site and lane, so that an undo computes no distance. */
  private final int[] lastSite;

  private final long[] lastLane;
  private final ExactSum location;
  private final ReplenishmentSums replenishment;

  /** Null unless a measure has a price or a limit. */
  private final @Nullable MeasureSums measures;

  /**
   * The sites that changed since the last reading. A move of many customers settles each only once.
   */
  private final int[] unsettled;

  private int unsettledCount;

  /** What the rules on the set of sites came to when it last changed. */
  private double rulesCost;

  private int rulesExcess;
  private boolean setHasChanged = true;
  private int forbiddenLanes;
  private long centersPenalty;

  private final class Serving implements Rule.ServingSites {
    int optionalSites;

    @Override
    public boolean isOpen(int site) {
      return assignment.served(site) > 0;
    }

    @Override
    public int optionalSites() {
      return optionalSites;
    }
  }

  /** A site's multiple as it is now, and the site as the sums last saw it. */
  private static final class SiteState {
    int multiple = 1;
    boolean changed;
    boolean settledServing;
    int settledMultiple = 1;
    double settledLoad;
  }

  /** Starts with every customer unassigned and every order multiple 1. */
  public IncrementalCost(Instance instance) {
    this(instance, 0);
  }

  /**
   * The same, with {@link #costUnits} in the {@linkplain CostScale#CostScale(Instance, double)
   * scale of this headroom}.
   */
  public IncrementalCost(Instance instance, double headroom) {
    this.instance = instance;
    scale = new CostScale(instance, headroom);
    Costs costs = scale.costs();
    laneCosts = costs.lanes();
    centerCosts = costs.centers();
    rules = new Rules(instance, centerCosts);
    sites =
        Stream.generate(SiteState::new).limit(instance.sites().size()).toArray(SiteState[]::new);
    assignment = new Assignment.Exact(costs);
    lane = new long[2 * instance.customers().size()];
    unsettled = new int[sites.length];
    location = scale.newCostSum();
    replenishment = costs.newReplenishmentSums();
    measures = MeasureSums.areNeeded(instance) ? new MeasureSums(instance) : null;
    lastSite = new int[instance.customers().size()];
    Arrays.fill(lastSite, UNASSIGNED);
    lastLane = new long[lane.length];
    for (int site = 0; site < sites.length; site++) {
      if (rules.count.isRequired(site)) {
        location.add(centerCosts.fixed(site));
      }
    }
  }

  /** Starts from a plan's assignment and order multiples. */
  public static IncrementalCost of(Plan plan) {
    IncrementalCost cost = new IncrementalCost(plan.instance());
    plan.centers()
        .forEach(center -> cost.setOrderMultiple(center.siteIndex(), center.orderMultiple()));
    for (int customer = 0; customer < cost.lastSite.length; customer++) {
      cost.assign(customer, plan.siteOf(customer));
    }
    return cost;
  }

  /**
   * Moves a customer to a site, or to {@link #UNASSIGNED}, and returns the site that undoes the
   * move.
   */
  public int assign(int customer, int site) {
    int previous = assignment.centerOf(customer);
    long units = lastLane[2 * customer];
    long fraction = lastLane[2 * customer + 1];
    if (site != lastSite[customer] && site != UNASSIGNED) {
      double cost = laneCosts.withoutMeasures(site, customer);
      units = cost == Double.POSITIVE_INFINITY ? FORBIDDEN : location.unitsOf(cost);
      fraction = location.fractionOf(cost);
    }
    account(customer, previous, -1);
    lastSite[customer] = previous;
    lastLane[2 * customer] = lane[2 * customer];
    lastLane[2 * customer + 1] = lane[2 * customer + 1];
    assignment.move(customer, site);
    lane[2 * customer] = units;
    lane[2 * customer + 1] = fraction;
    account(customer, site, 1);
    return previous;
  }

  /** Enters a customer's lane in the sums (sign 1), or takes it out (sign -1). */
  private void account(int customer, int site, int sign) {
    if (site == UNASSIGNED) {
      return;
    }
    if (lane[2 * customer] == FORBIDDEN) {
      forbiddenLanes += sign;
    } else {
      location.add(sign * lane[2 * customer], sign * lane[2 * customer + 1]);
      if (measures != null) {
        measures.tally(site, customer, sign);
      }
    }
    change(site);
  }

  /** Sets a site's order multiple, and returns the one that undoes the change. */
  public int setOrderMultiple(int site, int orderMultiple) {
    if (orderMultiple < 1 || orderMultiple > instance.maxOrderMultiple()) {
      throw new IllegalArgumentException(
          "The order multiple is "
              + orderMultiple
              + ". Use one from 1 to "
              + instance.maxOrderMultiple()
              + ".");
    }
    int previous = sites[site].multiple;
    change(site).multiple = orderMultiple;
    return previous;
  }

  private SiteState change(int site) {
    SiteState state = sites[site];
    if (!state.changed) {
      state.changed = true;
      unsettled[unsettledCount++] = site;
    }
    return state;
  }

  private void settle() {
    while (unsettledCount > 0) {
      settle(unsettled[--unsettledCount]);
    }
    if (setHasChanged) {
      setHasChanged = false;
      rulesExcess = rules.excess(serving);
      rulesCost = replenishment.isEmpty() ? 0 : rules.cost(serving);
    }
  }

  private void settle(int index) {
    SiteState state = sites[index];
    boolean serves = assignment.served(index) > 0;
    double load = assignment.load(index);
    double pooled = assignment.variance(index);
    centersPenalty +=
        rules.penaltyAt(index, load, CostScale.BREACH)
            - rules.penaltyAt(index, state.settledLoad, CostScale.BREACH);
    if (serves && state.settledServing && state.multiple == state.settledMultiple) {
      replenishment.changeDemand(index, state.multiple, state.settledLoad, load, pooled);
    } else {
      if (state.settledServing) {
        replenishment.remove(index, state.settledMultiple, state.settledLoad);
      }
      if (serves) {
        replenishment.add(index, state.multiple, load, pooled);
      }
    }
    if (centerCosts.sizes.vary()) {
      location.subtract(centerCosts.sizes.extra(index, state.settledLoad));
      location.add(centerCosts.sizes.extra(index, load));
    }
    setHasChanged |= serves != state.settledServing;
    if (serves != state.settledServing && !rules.count.isRequired(index)) {
      location.add(serves ? centerCosts.fixed(index) : -centerCosts.fixed(index));
      serving.optionalSites += serves ? 1 : -1;
    }
    state.changed = false;
    state.settledServing = serves;
    state.settledMultiple = state.multiple;
    state.settledLoad = load;
  }

  /** A customer's site, or {@link #UNASSIGNED}. */
  public int siteOf(int customer) {
    return assignment.centerOf(customer);
  }

  /** A site's order multiple. */
  public int orderMultiple(int site) {
    return sites[site].multiple;
  }

  /** The demand that a site serves. */
  public double demandAt(int site) {
    return assignment.load(site);
  }

  /** The best cycle time for the present state. */
  public double cycleTime() {
    settle();
    return replenishment.cycleTime();
  }

  /**
   * The cost at {@link #cycleTime}. A lane that may not be used adds nothing to it, nor to a
   * measure.
   */
  public double totalCost() {
    settle();
    double cost = location.value() + rulesCost + replenishment.cost();
    for (int measure = 0; measures != null && measure < instance.measures().size(); measure++) {
      cost += measures.cost(measure);
    }
    return cost;
  }

  /**
   * The cost in the units of {@link CostScale}, with each lane, each fixed cost, each size, each
   * measure, what the rules cost and the replenishment rounded apart.
   */
  public long costUnits() {
    settle();
    long units = location.units() + scale.toUnits(rulesCost) + scale.toUnits(replenishment.cost());
    for (int measure = 0; measures != null && measure < instance.measures().size(); measure++) {
      units += scale.toUnits(measures.cost(measure));
    }
    return units;
  }

  /**
   * 0 if the assigned customers break no rule; else {@link CostScale#BREACH} per forbidden lane and
   * per center too many or too few, plus the overloads and what is over the limits on measures.
   */
  public long hardPenalty() {
    settle();
    long penalty = centersPenalty + CostScale.BREACH * (forbiddenLanes + rulesExcess);
    for (int limit = 0; measures != null && limit < rules.limits().size(); limit++) {
      penalty += rules.limits().penalty(limit, measures, CostScale.BREACH);
    }
    return penalty;
  }

  /**
   * The present state as a plan.
   *
   * @throws org.jrlip.model.InvalidPlanException if a customer is unassigned or a rule is broken
   */
  public Plan toPlan() {
    return Plan.of(
        instance,
        IntStream.range(0, lastSite.length).map(this::siteOf).toArray(),
        Arrays.stream(sites).mapToInt(state -> state.multiple).toArray(),
        cycleTime());
  }
}

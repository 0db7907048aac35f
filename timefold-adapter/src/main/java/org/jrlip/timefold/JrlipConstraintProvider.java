package org.jrlip.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jrlip.cost.CostScale;
import org.jrlip.engine.rule.RuleKind;

/**
 * The score as constraint streams, with a method per constraint. To add a rule, extend this class,
 * override {@link #extraConstraints}, and pass your class to {@link
 * JrlipSolverConfigs#withConstraints}.
 */
public class JrlipConstraintProvider implements ConstraintProvider {
  private static final Set<RuleKind> WITH_A_METHOD =
      EnumSet.range(RuleKind.MIN_OPEN_SITES, RuleKind.EXCLUDED_SITE);

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    // A subclass may have overridden these, so they are called. A later rule needs no method.
    List<Constraint> all =
        new ArrayList<>(
            List.of(
                maxOpenSites(factory),
                capacity(factory),
                missingLane(factory),
                maxDistance(factory),
                excludedSite(factory),
                pinnedSite(factory),
                minOpenSites(factory),
                fixedCost(factory),
                sizeCost(factory),
                idleCenters(factory),
                transportCost(factory),
                replenishmentCost(factory)));
    for (RuleKind kind : RuleKind.values()) {
      if (!WITH_A_METHOD.contains(kind)) {
        all.add(RuleConstraints.hard(kind, factory));
        if (!kind.costLabel.isEmpty()) {
          all.add(RuleConstraints.soft(kind, factory));
        }
      }
    }
    all.addAll(extraConstraints(factory));
    return all.toArray(Constraint[]::new);
  }

  /**
   * Your own constraints; none by default. A hard one should weigh {@link CostScale#BREACH} per
   * breach, and a soft one {@link CostScale#toUnits} of what it costs.
   */
  protected List<Constraint> extraConstraints(ConstraintFactory factory) {
    return List.of();
  }

  /** Each site that serves somebody, with the demand that it serves. */
  protected final BiConstraintStream<PlanningSite, Double> servingSites(ConstraintFactory factory) {
    return RuleConstraints.servingSites(factory);
  }

  /**
   * Each site that serves somebody, is required, or has a customer pinned to it by the instance.
   */
  protected final UniConstraintStream<PlanningSite> openSites(ConstraintFactory factory) {
    return servingSites(factory)
        .map((site, demand) -> site)
        .filter(site -> !site.isAlwaysOpen())
        .concat(factory.forEach(PlanningSite.class).filter(PlanningSite::isAlwaysOpen));
  }

  /** Hard: a breach per center over the limit. */
  public Constraint maxOpenSites(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.MAX_OPEN_SITES, factory);
  }

  /**
   * Hard: a breach per center by which the sites that are not excluded fall short of the least
   * number.
   */
  public Constraint minOpenSites(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.MIN_OPEN_SITES, factory);
  }

  /** Hard: a center's demand over its capacity. */
  public Constraint capacity(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.CAPACITY, factory);
  }

  /** Hard: a breach per customer on a lane that does not exist. */
  public Constraint missingLane(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.MISSING_LANE, factory);
  }

  /** Hard: a breach per customer too far from its center. */
  public Constraint maxDistance(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.MAX_DISTANCE, factory);
  }

  /** Hard: a breach per customer at an excluded site, unless its lane is missing or too long. */
  public Constraint excludedSite(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.EXCLUDED_SITE, factory);
  }

  /**
   * Hard: a breach per customer away from the instance's {@code pinnedSite}, unless its lane breaks
   * another rule.
   */
  public Constraint pinnedSite(ConstraintFactory factory) {
    return RuleConstraints.hard(RuleKind.PINNED_SITE, factory);
  }

  /**
   * Soft: the fixed cost of each open site. A required site is always open, so it needs no hard
   * rule.
   */
  public Constraint fixedCost(ConstraintFactory factory) {
    return openSites(factory)
        .penalizeLong(
            HardSoftLongScore.ONE_SOFT,
            site -> site.getScale().toUnits(site.facts().costs().centers().fixed(site.index())))
        .justifyWith((site, score) -> new JrlipJustification(site.getId(), null))
        .asConstraint("Fixed cost");
  }

  /**
   * Soft: what each center's size costs beyond its site's least fixed cost and least handling cost.
   */
  private Constraint sizeCost(ConstraintFactory factory) {
    return servingSites(factory)
        .filter((site, load) -> site.sizeExtra(load) > 0)
        .penalizeLong(
            HardSoftLongScore.ONE_SOFT,
            (site, load) -> site.getScale().toUnits(site.sizeExtra(load)))
        .justifyWith((site, load, score) -> new JrlipJustification(site.getId(), null))
        .indictWith((site, load) -> List.of(site))
        .asConstraint("Size cost");
  }

  /**
   * Soft: the fixed cost of the cheapest unused sites, as far as the least number of centers needs
   * them.
   */
  public Constraint idleCenters(ConstraintFactory factory) {
    return RuleConstraints.soft(RuleKind.MIN_OPEN_SITES, factory);
  }

  /**
   * Soft: the cost of each usable lane, which is its transport and the inbound and handling costs
   * at its site.
   */
  public Constraint transportCost(ConstraintFactory factory) {
    return RuleConstraints.ofLanes(
        factory
            .forEach(CustomerAssignment.class)
            .filter(assignment -> Double.isFinite(assignment.laneCost()))
            .penalizeLong(
                HardSoftLongScore.ONE_SOFT,
                assignment -> assignment.assignedSite().getScale().toUnits(assignment.laneCost())),
        "Transport cost");
  }

  /**
   * Soft: ordering, holding and safety stock at the best cycle time. They are one constraint,
   * because that time depends on all centers.
   */
  public Constraint replenishmentCost(ConstraintFactory factory) {
    return RuleConstraints.ofThePlan(
        JrlipStreams.ofOrders(factory, ExactCollectors.Orders::costUnits),
        HardSoftLongScore.ONE_SOFT,
        "Replenishment cost");
  }
}

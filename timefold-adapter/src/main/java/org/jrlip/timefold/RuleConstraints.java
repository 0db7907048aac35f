package org.jrlip.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintBuilder;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jrlip.cost.CostScale;
import org.jrlip.engine.rule.RuleKind;
import org.jrlip.engine.rule.Rules;

/** The constraints of a rule, whatever it says, from its scope. */
final class RuleConstraints {

  private RuleConstraints() {}

  static BiConstraintStream<PlanningSite, Double> servingSites(ConstraintFactory factory) {
    return factory
        .forEach(CustomerAssignment.class)
        .groupBy(CustomerAssignment::assignedSite, ExactCollectors.DEMAND);
  }

  static Constraint hard(RuleKind kind, ConstraintFactory factory) {
    return switch (kind.scope) {
      case LANE ->
          ofLanes(
              lanesUnderRules(factory)
                  .filter(lane -> forbids(kind, lane))
                  .penalizeLong(HardSoftLongScore.ONE_HARD, lane -> CostScale.BREACH),
              kind.label);
      case CENTER ->
          servingSites(factory)
              .filter((site, load) -> penaltyAt(kind, site, load) > 0)
              .penalizeLong(HardSoftLongScore.ONE_HARD, (site, load) -> penaltyAt(kind, site, load))
              .justifyWith((site, load, score) -> new JrlipJustification(site.getId(), null))
              .indictWith((site, load) -> List.of(site))
              .asConstraint(kind.label);
      case SITES ->
          ofTheSet(factory, sites -> sites.penalty(kind), HardSoftLongScore.ONE_HARD, kind.label);
      case MEASURES ->
          ofMeasures(factory, Measured::excesses, HardSoftLongScore.ONE_HARD, kind.label);
    };
  }

  static Constraint soft(RuleKind kind, ConstraintFactory factory) {
    return kind.scope == RuleKind.Scope.MEASURES
        ? ofMeasures(factory, Measured::costs, HardSoftLongScore.ONE_SOFT, kind.costLabel)
        : ofTheSet(
            factory, sites -> sites.costUnits(kind), HardSoftLongScore.ONE_SOFT, kind.costLabel);
  }

  /** This filter captures nothing, so Timefold shares it among all the rules. */
  private static UniConstraintStream<CustomerAssignment> lanesUnderRules(
      ConstraintFactory factory) {
    return factory
        .forEach(CustomerAssignment.class)
        .filter(lane -> lane.assignedSite().facts().rules().anyReadsLanes);
  }

  /** A match for each measure. */
  private static Constraint ofMeasures(
      ConstraintFactory factory,
      Function<Measured, Iterable<Measured.Penalty>> penalties,
      HardSoftLongScore weight,
      String name) {
    return lanesUnderRules(factory)
        .filter(
            lane ->
                !lane.assignedSite().getInstance().measures().isEmpty()
                    && Double.isFinite(lane.laneCost()))
        .groupBy(Measured.COLLECTOR)
        .flattenLast(penalties)
        .penalizeLong(weight, Measured.Penalty::units)
        .justifyWith((penalty, score) -> JrlipJustification.ofMeasure(penalty.measure()))
        .indictWith(penalty -> List.of())
        .asConstraint(name);
  }

  private static boolean forbids(RuleKind kind, CustomerAssignment lane) {
    Rules rules = lane.assignedSite().facts().rules();
    return rules.applies(kind) && rules.get(kind).forbids(lane.siteIndex(), lane.index());
  }

  private static long penaltyAt(RuleKind kind, PlanningSite site, double load) {
    return site.facts().rules().get(kind).penaltyAt(site.index(), load, CostScale.BREACH);
  }

  /** The first site is added without a load, so that there is a set even before any site serves. */
  private static Constraint ofTheSet(
      ConstraintFactory factory,
      ToLongFunction<SiteSet> units,
      HardSoftLongScore weight,
      String name) {
    return ofThePlan(
        servingSites(factory)
            .concat(
                factory.forEach(PlanningSite.class).filter(site -> site.index() == 0),
                site -> Double.NaN)
            .groupBy(SiteSet.COLLECTOR)
            .filter(sites -> units.applyAsLong(sites) > 0)
            .map(units::applyAsLong),
        weight,
        name);
  }

  static Constraint ofLanes(
      UniConstraintBuilder<CustomerAssignment, HardSoftLongScore> lanes, String name) {
    return lanes
        .justifyWith(
            (assignment, score) ->
                new JrlipJustification(assignment.assignedSite().getId(), assignment.getId()))
        .indictWith(assignment -> List.of(assignment, assignment.assignedSite()))
        .asConstraint(name);
  }

  static Constraint ofThePlan(
      UniConstraintStream<Long> penalties, HardSoftLongScore weight, String name) {
    return penalties
        .penalizeLong(weight, units -> units)
        .justifyWith((units, score) -> new JrlipJustification(null, null))
        .indictWith(units -> List.of())
        .asConstraint(name);
  }
}

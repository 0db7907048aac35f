package org.jrlip.engine.rule;

import java.util.function.BiFunction;
import org.jrlip.engine.cost.CenterCosts;

/**
 * Every rule, in the order in which a planner hears of them. A new rule is a class and a line here.
 */
public enum RuleKind {
  MIN_OPEN_SITES(Scope.SITES, "Min open sites", "Idle centers", LeastCenters::new),
  MAX_OPEN_SITES(Scope.SITES, "Max open sites", "", (costs, count) -> count),
  PINNED_SITE(Scope.LANE, "Pinned site", "", (costs, count) -> new Pins(count.instance)),
  CAPACITY(Scope.CENTER, "Capacity", "", (costs, count) -> new Capacities(count, costs.sizes)),
  MAX_DISTANCE(Scope.LANE, "Max distance", "", (costs, count) -> new Reach(count)),
  MISSING_LANE(
      Scope.LANE, "Missing lane", "", (costs, count) -> new Reach.MissingLanes(count.instance)),
  EXCLUDED_SITE(
      Scope.LANE, "Excluded site", "", (costs, count) -> new Reach.ExcludedSites(count.instance)),
  MEASURE_LIMIT(
      Scope.MEASURES,
      "Measure limit",
      "Priced measures",
      (costs, count) -> new MeasureLimits(count.instance));

  /**
   * What a rule looks at: one lane, one center with its load, the set of sites, or the measures'
   * sums.
   */
  public enum Scope {
    LANE,
    CENTER,
    SITES,
    MEASURES
  }

  public final Scope scope;

  /** The names of its hard constraint and, if keeping it can cost anything, of its soft one. */
  public final String label;

  public final String costLabel;

  @SuppressWarnings("ImmutableEnumChecker") // The factories keep no state.
  final BiFunction<CenterCosts, SiteCount, Rule> factory;

  RuleKind(
      Scope scope,
      String label,
      String costLabel,
      BiFunction<CenterCosts, SiteCount, Rule> factory) {
    this.scope = scope;
    this.label = label;
    this.costLabel = costLabel;
    this.factory = factory;
  }
}

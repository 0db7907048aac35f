package org.jrlip.engine.rule;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jrlip.engine.cost.Amounts;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.model.Instance;

/** All rules of one instance, and their sums over those that apply. Immutable. */
public final class Rules {
  public final SiteCount count;

  /** Whether any rule on lanes applies, or any measure has a price or a limit. */
  public final boolean anyReadsLanes;

  private final Instance instance;
  private final Map<RuleKind, Rule> all = new EnumMap<>(RuleKind.class);
  private final Set<RuleKind> applying = EnumSet.noneOf(RuleKind.class);
  private final Rule[] onCenters;
  private final Rule[] onSites;

  public Rules(Instance instance, CenterCosts costs) {
    this.instance = instance;
    count = new SiteCount(instance);
    for (RuleKind kind : RuleKind.values()) {
      all.put(kind, kind.factory.apply(costs, count));
      if (get(kind).applies()) {
        applying.add(kind);
      }
    }
    anyReadsLanes =
        inScope(RuleKind.Scope.LANE).anyMatch(Rule::applies) || MeasureSums.areNeeded(instance);
    onCenters = inScope(RuleKind.Scope.CENTER).filter(Rule::applies).toArray(Rule[]::new);
    onSites = inScope(RuleKind.Scope.SITES).filter(Rule::applies).toArray(Rule[]::new);
  }

  public static Rules of(Instance instance) {
    return new Rules(instance, new CenterCosts(instance));
  }

  /** Whether a search may have to pack customers into capacities or sizes. */
  public static boolean hasPacking(Instance instance) {
    return instance.hasCapacities()
        || instance.sites().stream().anyMatch(site -> site.sizes().size() > 1);
  }

  private Stream<Rule> inScope(RuleKind.Scope scope) {
    return Stream.of(RuleKind.values()).filter(kind -> kind.scope == scope).map(this::get);
  }

  public Rule get(RuleKind kind) {
    return requireNonNull(all.get(kind));
  }

  public boolean applies(RuleKind kind) {
    return applying.contains(kind);
  }

  /** For the searches that are tuned to capacities. */
  public Capacities capacities() {
    return (Capacities) get(RuleKind.CAPACITY);
  }

  public MeasureLimits limits() {
    return (MeasureLimits) get(RuleKind.MEASURE_LIMIT);
  }

  public double excessAt(int site, double load) {
    double excess = 0;
    for (Rule rule : onCenters) {
      excess += rule.excessAt(site, load);
    }
    return excess;
  }

  public long penaltyAt(int site, double load, long breach) {
    long penalty = 0;
    for (Rule rule : onCenters) {
      penalty += rule.penaltyAt(site, load, breach);
    }
    return penalty;
  }

  public int excess(Rule.ServingSites sites) {
    int excess = 0;
    for (Rule rule : onSites) {
      excess += rule.excess(sites);
    }
    return excess;
  }

  public double cost(Rule.ServingSites sites) {
    double cost = 0;
    for (Rule rule : onSites) {
      cost += rule.cost(sites);
    }
    return cost;
  }

  public Rule.Margin marginAt(Rule.ServingSites sites) {
    Rule.Margin sum = Rule.Margin.FREE;
    for (Rule rule : onSites) {
      Rule.Margin others = sum;
      Rule.Margin own = rule.marginAt(sites);
      sum =
          others == Rule.Margin.FREE
              ? own
              : own == Rule.Margin.FREE
                  ? others
                  : (stopping, starting) ->
                      others.change(stopping, starting) + own.change(stopping, starting);
    }
    return sum;
  }

  /** Those of the lanes come first, since the sites that they need also hold demand. */
  public Rule.Need[] newNeeds(IntFunction<Amounts> rows) {
    return Stream.of(RuleKind.Scope.values())
        .flatMap(this::inScope)
        .flatMap(rule -> rule.newNeed(rows).stream())
        .toArray(Rule.Need[]::new);
  }

  /** Arguments that there is no plan, in the planner's terms, that need no search. */
  public List<String> evidentReasons(BooleanSupplier stop) {
    // The other arguments start from the room that the required sites leave.
    return inScope(RuleKind.Scope.SITES)
        .map(rule -> rule.evidentReasons(stop))
        .filter(reasons -> !reasons.isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                all.values().stream().flatMap(rule -> rule.evidentReasons(stop).stream()).toList());
  }

  /** The first argument that there is no plan, of those that take a pass over every lane. */
  public Optional<String> regionalReason(BooleanSupplier stop) {
    return Regions.of(instance, stop)
        .flatMap(
            regions ->
                all.values().stream()
                    .flatMap(rule -> rule.regionalReason(regions, stop).stream())
                    .findFirst());
  }
}

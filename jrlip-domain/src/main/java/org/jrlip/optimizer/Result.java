package org.jrlip.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jrlip.cost.Baseline;
import org.jrlip.cost.PlanChange;
import org.jrlip.engine.rule.VariantTerms;
import org.jrlip.internal.summary.Units;
import org.jrlip.internal.support.BoundCheck;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Plan;
import org.jrlip.model.Variant;

/** The outcome of a search: the best plan, and what is known about it. Immutable. */
public final class Result {
  /**
   * The relative error allowed for floating-point sums when a gap is compared with its tolerance.
   */
  static final double ROUNDING = 1e-12;

  private final Plan plan;
  private final List<Plan> front;
  private final Optional<VariantTerms> terms;
  private final double totalCost;
  private final Effort effort;
  private final OptionalDouble lowerBound;
  private final double tolerance;
  private final List<String> warnings;
  private final Optional<Baseline> baseline;

  /** Who searched, and for how long. */
  record Effort(
      String algorithm, long seed, double seconds, double secondsToBest, long evaluations) {}

  /** The bound has passed the {@link BoundCheck}, so only rounding can put it above the cost. */
  Result(
      Plan plan,
      List<Plan> front,
      Optional<VariantTerms> terms,
      Effort effort,
      OptionalDouble lowerBound,
      double tolerance,
      List<String> warnings) {
    this(plan, front, terms, effort, lowerBound, tolerance, warnings, Optional.empty());
  }

  private Result(
      Plan plan,
      List<Plan> front,
      Optional<VariantTerms> terms,
      Effort effort,
      OptionalDouble lowerBound,
      double tolerance,
      List<String> warnings,
      Optional<Baseline> baseline) {
    this.baseline = baseline;
    this.plan = plan;
    this.front = front;
    this.terms = terms;
    double cost = terms.map(each -> each.totalCost(plan)).orElse(plan.totalCost());
    totalCost = cost;
    this.effort = effort;
    this.lowerBound =
        lowerBound.stream().map(bound -> Math.max(0, Math.min(bound, cost))).findAny();
    this.tolerance = tolerance;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * A result for a plan that was made outside any optimizer, so that it can be saved or reported.
   */
  public static Result of(Plan plan, String algorithm) {
    return new Result(
        plan,
        List.of(),
        Optional.empty(),
        new Effort(algorithm, 0, 0, 0, 0),
        OptionalDouble.empty(),
        SolveOptions.DEFAULT_GAP,
        List.of());
  }

  /**
   * This result with a bound on every plan's cost that was proven elsewhere. A bound above this
   * plan's own cost is false: it is left out, with a {@linkplain #warnings warning}.
   */
  public Result withLowerBound(double bound) {
    return BoundCheck.refute(bound, totalCost)
        .map(warning -> withWarnings(List.of(warning)))
        .orElseGet(
            () ->
                new Result(
                    plan,
                    front,
                    terms,
                    effort,
                    OptionalDouble.of(Math.max(bound, lowerBound.orElse(0))),
                    tolerance,
                    warnings,
                    baseline));
  }

  /**
   * This result with the bound, if any, and the warnings of another search of the same instance. A
   * bound of the base model holds for a variant only if its costs are never negative.
   */
  public Result withProofOf(Result other) {
    if (!other.plan.instance().equals(plan.instance())) {
      throw new IllegalArgumentException(
          "The proof is for another Instance object. Solve this result's own.");
    }
    Result warned = withWarnings(other.warnings);
    boolean holds =
        other.terms.isEmpty()
            ? variant().map(Variant::costsAreNeverNegative).orElse(true)
            : other.variant().equals(variant());
    return holds && other.lowerBound.isPresent()
        ? warned.withLowerBound(other.lowerBound.getAsDouble())
        : warned;
  }

  /** This result with one more of its {@linkplain #warnings warnings}. */
  public Result withWarning(String warning) {
    return withWarnings(List.of(warning));
  }

  private Result withWarnings(List<String> more) {
    return new Result(
        plan,
        front,
        terms,
        effort,
        lowerBound,
        tolerance,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        baseline);
  }

  /** This result beside today's network, which its files and its report then show too. */
  public Result withBaseline(Baseline today) {
    return new Result(
        plan, front, terms, effort, lowerBound, tolerance, warnings, Optional.of(today));
  }

  /** Today's network, if it was {@linkplain #withBaseline given}. */
  public Optional<Baseline> baseline() {
    return baseline;
  }

  /** What changes from today's network to this plan. */
  public Optional<PlanChange> changeFromBaseline() {
    return baseline.map(today -> PlanChange.between(today.plan(), plan));
  }

  /**
   * What went wrong in the search without costing it the plan, such as a false bound. The plan has
   * {@linkplain Plan#warnings its own}.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** The best plan found. */
  public Plan plan() {
    return plan;
  }

  /**
   * With a {@linkplain SolveOptions#against second objective}: the plans found that no other beats
   * in both, from the cheapest. Otherwise it is empty.
   */
  public List<Plan> front() {
    return front;
  }

  /** The variant that was solved, if any. */
  public Optional<Variant> variant() {
    return terms.map(each -> each.variant);
  }

  /** The plan's cost, with what any variant adds. The bound and the gap are of this cost. */
  public double totalCost() {
    return totalCost;
  }

  /** The name of the algorithm. */
  public String algorithm() {
    return effort.algorithm();
  }

  /** The seed of the search. */
  public long seed() {
    return effort.seed();
  }

  /** The time that the search took. */
  public double seconds() {
    return effort.seconds();
  }

  /** The time at which the best plan was found. */
  public double secondsToBest() {
    return effort.secondsToBest();
  }

  /** The evaluations made, in the algorithm's own unit. */
  public long evaluations() {
    return effort.evaluations();
  }

  /** A cost that no plan is below, where one was proven. */
  public OptionalDouble lowerBound() {
    return lowerBound;
  }

  /**
   * The most that a better plan could save, as a fraction of this plan's cost, where a bound was
   * proven.
   */
  public OptionalDouble gap() {
    return lowerBound.stream()
        .map(bound -> totalCost == 0 ? 0 : (totalCost - bound) / totalCost)
        .findAny();
  }

  /** Whether the gap is proven to be within the search's tolerance. */
  public boolean isOptimal() {
    return gap().orElse(1) <= tolerance + ROUNDING;
  }

  /** What is proven about the plan, in words. */
  public String verdict() {
    if (isOptimal()) {
      return tolerance > SolveOptions.DEFAULT_GAP
          ? "proven within " + Text.number(100 * gap().orElseThrow()) + "% of the optimum"
          : "proven optimal";
    }
    return lowerBound.isEmpty()
        ? "feasible, not proven optimal"
        : "gap "
            + Text.number(100 * gap().orElseThrow())
            + (Units.of(plan.instance()).isCost()
                ? "%: no plan costs less than "
                : "%: no plan is below ")
            + Text.money(lowerBound.getAsDouble());
  }

  @Override
  public String toString() {
    return Text.printable(plan.instance().name())
        + " by "
        + algorithm()
        + ": "
        + plan
        + variant()
            .map(
                each ->
                    ", and "
                        + Text.money(totalCost)
                        + " with the variant "
                        + Text.printable(each.name()))
            .orElse("")
        + ", "
        + verdict();
  }
}

package org.jrlip.optimizer;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jrlip.engine.rule.Features;
import org.jrlip.engine.rule.Rules;
import org.jrlip.engine.rule.VariantTerms;
import org.jrlip.internal.support.BoundCheck;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One run, as an {@link Optimizer} sees it. It keeps the clock, the evaluation count and the best
 * plan, and reports progress. Thread-safe.
 */
public final class Search {
  private static final long REPORT_NANOS = 100_000_000;

  /** Even the shortest run may take this long to say why an instance has no plan. */
  private static final double DIAGNOSIS_SECONDS = 0.15;

  private final Instance instance;
  private final SolveOptions options;
  private final Optional<VariantTerms> terms;
  private final Optional<Front> front;
  private final long started = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final AtomicLong evaluations = new AtomicLong();
  private volatile long nanosAllowed;
  private volatile long evaluationsAllowed;
  private volatile long nextReport;
  private volatile Map<Key<?>, String> settings = Map.of();
  private @Nullable Plan best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double secondsToBest;
  private OptionalDouble lowerBound = OptionalDouble.empty();
  private @Nullable String falseBound;
  private @Nullable String whyInfeasible;

  Search(Instance instance, SolveOptions options) {
    this.instance = instance;
    this.options = options;
    terms = options.variant().map(variant -> new VariantTerms(variant, instance));
    front = options.against().map(Front::new);
    nanosAllowed = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    evaluationsAllowed = options.maxEvaluations().orElse(Long.MAX_VALUE);
  }

  /** The instance to solve. */
  public Instance instance() {
    return instance;
  }

  /** The seed, the warm start and the other settings. */
  public SolveOptions options() {
    return options;
  }

  /** The value that the user gave a key, or else its default. */
  public <T> T setting(Key<T> key) {
    return setting(key, key.byDefault());
  }

  /** The value that the user gave a key, or else this one. */
  public <T> T setting(Key<T> key, T byDefault) {
    return Optional.ofNullable(settings.get(key)).flatMap(key::read).orElse(byDefault);
  }

  /** An algorithm may hand its search to another, which has settings of its own. */
  void withSettings(Map<Key<?>, String> values, Runnable action) {
    Map<Key<?>, String> outer = settings;
    settings = values;
    try {
      action.run();
    } finally {
      settings = outer;
    }
  }

  /** Sets the algorithm's own time limit, which holds only if the options have no limit. */
  public void defaultTimeLimit(Duration limit) {
    if (!options.hasLimit()) {
      nanosAllowed = limit.toNanos();
    }
  }

  /** Sets the algorithm's own evaluation limit, which holds only if the options have no limit. */
  public void defaultMaxEvaluations(long limit) {
    if (!options.hasLimit()) {
      evaluationsAllowed = limit;
    }
  }

  /** Ends the search at this many evaluations at the latest, whatever the options say. */
  public synchronized void capEvaluations(long limit) {
    evaluationsAllowed = Math.min(evaluationsAllowed, limit);
  }

  /** The evaluations still allowed; {@link Long#MAX_VALUE} without a limit. */
  public long evaluationsLeft() {
    return evaluationsAllowed == Long.MAX_VALUE
        ? Long.MAX_VALUE
        : Math.max(0, evaluationsAllowed - evaluations.get());
  }

  /** The time still allowed, if there is a limit. */
  public Optional<Duration> timeLeft() {
    return nanosAllowed == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, nanosAllowed - elapsed())));
  }

  /**
   * Whether the time is up, or the run was cancelled or its thread interrupted. Cheap enough for
   * inner loops.
   */
  public boolean isInterrupted() {
    return (nanosAllowed != Long.MAX_VALUE && elapsed() >= nanosAllowed) || isCancelled();
  }

  private boolean isCancelled() {
    return options.cancellation().getAsBoolean() || caller.isInterrupted();
  }

  /** Whether the search {@linkplain #isInterrupted is interrupted} or has used its evaluations. */
  public boolean shouldStop() {
    return evaluationsLeft() == 0 || isInterrupted();
  }

  /** Counts evaluations against the budget. */
  public void countEvaluations(long count) {
    evaluations.addAndGet(count);
    if (elapsed() >= nextReport) {
      report();
    }
  }

  /**
   * Keeps a plan if it is the best so far and breaks no variant's constraint, and says whether it
   * was. With a second objective, it also joins the front unless another beats it in both.
   */
  public synchronized boolean offer(Plan plan) {
    if (!plan.instance().equals(instance)) {
      throw new IllegalArgumentException(
          "The plan was made for another Instance object. Build it from the one that is being"
              + " solved.");
    }
    front.ifPresent(kept -> kept.offer(plan));
    double cost = terms.map(each -> each.totalCost(plan)).orElse(plan.totalCost());
    if ((best != null && cost >= bestCost)
        || terms.filter(each -> !each.brokenBy(plan).isEmpty()).isPresent()) {
      return false;
    }
    // The same plan, summed in another order, is not a later find.
    if (best == null || cost < bestCost - Math.abs(bestCost) * Result.ROUNDING) {
      secondsToBest = seconds();
    }
    best = plan;
    bestCost = cost;
    checkBound();
    report();
    return true;
  }

  /** The best plan so far, which at first is the warm start. */
  public synchronized Optional<Plan> bestPlan() {
    return Optional.ofNullable(best);
  }

  /** The best plan's cost, with any variant's; infinite while there is none. */
  public synchronized double bestCost() {
    return bestCost;
  }

  /**
   * Records a proof that no plan costs less than {@code bound}. Infinity proves that there is no
   * plan. If a plan, earlier or later, does cost less, the result has a warning and no bound.
   */
  public synchronized void proveLowerBound(double bound) {
    if (falseBound == null) {
      lowerBound = OptionalDouble.of(Math.max(bound, lowerBound.orElse(0)));
      checkBound();
    }
  }

  /** Records a proof that there is no plan, with the reason in a planner's words. */
  public synchronized void proveInfeasible(String reason) {
    whyInfeasible = reason;
    proveLowerBound(Double.POSITIVE_INFINITY);
  }

  /** A search that has made one false claim is not trusted with another. */
  private void checkBound() {
    BoundCheck.refute(lowerBound.orElse(Double.NEGATIVE_INFINITY), bestCost())
        .ifPresent(
            warning -> {
              falseBound = warning;
              lowerBound = OptionalDouble.empty();
            });
  }

  private long elapsed() {
    return System.nanoTime() - started;
  }

  private double seconds() {
    return elapsed() / 1e9;
  }

  private synchronized void report() {
    nextReport = elapsed() + REPORT_NANOS;
    double done =
        Math.min(
            1,
            Math.max(
                (double) elapsed() / nanosAllowed,
                (double) evaluations.get() / evaluationsAllowed));
    OptionalDouble bound =
        lowerBound.isPresent()
            ? OptionalDouble.of(Math.min(lowerBound.getAsDouble(), bestCost()))
            : lowerBound;
    options
        .listener()
        .accept(new Progress(seconds(), evaluations.get(), bestPlan(), bestCost, bound, done));
  }

  Result run(Optimizer optimizer) {
    if (!instance.sideConstraints().isEmpty()) {
      refuseIfAny(Rules.of(instance).evidentReasons(diagnosisDeadline()));
    }
    refuseUnlessHonoured(optimizer);
    Optimizers.requireObjectives(optimizer, options);
    options
        .against()
        .filter(id -> instance.measureIndex(id).isEmpty())
        .ifPresent(
            id -> {
              throw new UnsupportedInstanceException(
                  Text.printable(instance.name())
                      + " has no measure "
                      + Text.quote(id)
                      + ". Add it to the instance.");
            });
    options.variant().ifPresent(variant -> Optimizers.requireTaker(optimizer, variant));
    options.start().ifPresent(this::offer);
    optimizer.search(this);
    Plan plan = bestPlan().orElseThrow(() -> explainFailure(optimizer));
    report();
    return new Result(
        // A variant may care where a free customer is.
        terms.isPresent() ? plan : FreeCustomers.moveToNearest(plan),
        front.map(Front::plans).orElse(List.of()),
        terms,
        new Result.Effort(
            optimizer.name(), options.seed(), seconds(), secondsToBest, evaluations.get()),
        lowerBound,
        options.gap(),
        Stream.ofNullable(falseBound).toList());
  }

  private void refuseUnlessHonoured(Optimizer optimizer) {
    Features.refusal(optimizer.name(), optimizer.honours(), instance)
        .ifPresent(
            refusal -> {
              List<Feature> used = instance.features();
              String able =
                  Optimizers.all().stream()
                      .filter(other -> other.honours().containsAll(used))
                      .filter(other -> terms.isEmpty() || other.takesVariants())
                      .map(Optimizer::name)
                      .collect(joining(", "));
              throw new UnsupportedInstanceException(
                  refusal
                      + (able.isEmpty()
                          ? " Add jrlip-exact, and use exact."
                          : " Choose one of " + able + "."));
            });
  }

  private BooleanSupplier diagnosisDeadline() {
    double earliest = seconds() + DIAGNOSIS_SECONDS;
    return () -> isInterrupted() && seconds() > earliest;
  }

  private static void refuseIfAny(List<String> reasons) {
    if (!reasons.isEmpty()) {
      throw new NoFeasiblePlanException(true, reasons);
    }
  }

  private synchronized NoFeasiblePlanException explainFailure(Optimizer optimizer) {
    refuseIfAny(Stream.ofNullable(whyInfeasible).toList());
    refuseIfAny(Rules.of(instance).regionalReason(diagnosisDeadline()).stream().toList());
    List<String> rules = new ArrayList<>(instance.sideConstraints());
    rules.replaceAll(
        rule ->
            rule.equals(Feature.MEASURE_LIMITS.toString())
                ? Features.nameOf(Feature.MEASURE_LIMITS, instance)
                : rule);
    if (instance.maxOpenSites() < instance.sites().size()) {
      rules.add("maxOpenSites " + instance.maxOpenSites());
    }
    terms.ifPresent(
        each ->
            each.constraints.forEach(
                name ->
                    rules.add(
                        Text.quote(name)
                            + " of the variant "
                            + Text.printable(each.variant.name()))));
    String conflict = String.join(", ", rules);
    if (lowerBound.orElse(0) == Double.POSITIVE_INFINITY) {
      return new NoFeasiblePlanException(
          true,
          List.of(
              "No way of serving each customer from one center meets all of these together: "
                  + conflict
                  + ". Relax one of them."));
    }
    return new NoFeasiblePlanException(
        false,
        List.of(
            optimizer.name()
                + " stopped after "
                + Text.number(seconds())
                + " s"
                + (rules.isEmpty() ? "" : " without meeting all of these: " + conflict)
                + (terms.isPresent()
                    ? ". Allow more time, or relax the variant."
                    : ". Allow more time; given enough, the exact algorithm finds a plan or proves"
                        + " that there is none.")));
  }
}

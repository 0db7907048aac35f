package org.jrlip.web.internal;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jrlip.cost.Baseline;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.analysis.Plans;
import org.jrlip.internal.report.Page;
import org.jrlip.internal.report.PlanSummary;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Progress;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;

/** One solve or trade-off, from its place in the queue to its outcome. Thread-safe. */
final class Job {
  final String id = UUID.randomUUID().toString();
  final Draft draft;
  final Instance instance;
  private volatile boolean stopped;
  private volatile boolean started;
  private volatile boolean saved;
  private volatile long lastAsked = System.nanoTime();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile Optional<Progress> progress = Optional.empty();
  private volatile Optional<Outcome> outcome = Optional.empty();

  sealed interface Outcome {}

  record Solved(Result result, String whyNoBaseline) implements Outcome {}

  record Curve(Consumer<Page> drawing, List<CurvePoint> points) implements Outcome {}

  record CurvePoint(Changes.Adopted limit, Result result) {}

  record Failed(String reason) implements Outcome {}

  Job(Draft draft, Instance instance) {
    this.draft = draft;
    this.instance = instance;
  }

  void run(Function<SolveOptions, Outcome> search) {
    started = true;
    try {
      finish(
          stopped
              ? new Failed("It was stopped before it began.")
              : search.apply(
                  SolveOptions.builder()
                      .timeLimit(draft.timeLimit())
                      .cancelWhen(() -> stopped)
                      .onProgress(now -> progress = Optional.of(now))
                      .build()));
    } catch (NoFeasiblePlanException | IllegalArgumentException e) {
      finish(new Failed(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      finish(new Failed(Server.OUT_OF_MEMORY));
    } catch (RuntimeException | StackOverflowError e) {
      finish(new Failed("Internal error: " + e));
    }
  }

  Outcome solve(SolveOptions options) {
    return solved(new ExactOptimizer().solve(instance, options));
  }

  /** A what-if begins with the plan before it, mended where it must be. */
  Outcome solveFrom(Plan earlier, SolveOptions options) {
    SolveOptions.Builder warm = options.toBuilder();
    Plans.adapt(earlier, instance).ifPresent(warm::start);
    return solve(warm.build());
  }

  /**
   * The earlier job's result, if this one only adds rules that its plan keeps. Its bound then holds
   * too.
   */
  Optional<Outcome> keeping(Job earlier) {
    boolean sameInput =
        draft.readingKey().equals(earlier.draft.readingKey())
            && draft.changes().equals(earlier.draft.changes());
    return sameInput && !earlier.saved && draft.addsRulesTo(earlier.draft, earlier.instance)
        ? taking(earlier.result())
        : Optional.empty();
  }

  /**
   * The result of an instance with fewer rules, or the same, if its plan is one of this at that
   * cost.
   */
  Optional<Outcome> taking(Result other) {
    return Plans.carry(other.plan(), instance)
        .filter(plan -> plan.totalCost() <= other.totalCost() * (1 + SolveOptions.DEFAULT_GAP))
        .map(
            plan ->
                solved(
                    Result.of(plan, other.algorithm())
                        .withLowerBound(other.lowerBound().orElse(0))));
  }

  /** Another release may have read its tables otherwise, so its bound is not handed on. */
  void restore(Result result) {
    saved = true;
    finish(solved(result));
  }

  void finish(Outcome value) {
    outcome = Optional.of(value);
    ended.countDown();
  }

  /** Adds a warning to the result. */
  void warn(String text) {
    warnings.add(text);
  }

  /** Notes that a page follows it, and waits for its end, but no longer than this. */
  void follow(Duration longest) throws InterruptedException {
    lastAsked = System.nanoTime();
    ended.await(longest.toNanos(), TimeUnit.NANOSECONDS);
  }

  Duration unfollowedFor() {
    return Duration.ofNanos(System.nanoTime() - lastAsked);
  }

  boolean isStopped() {
    return stopped;
  }

  void stop() {
    stopped = true;
  }

  boolean hasStarted() {
    return started;
  }

  Optional<Progress> progress() {
    return progress;
  }

  Optional<Outcome> outcome() {
    return outcome;
  }

  /** The result, beside today's network where the input has one. */
  Result result() {
    if (!(outcome.orElse(null) instanceof Solved solved)) {
      throw new Refused(HttpStatus.CONFLICT, "There is no finished plan.");
    }
    return solved.result();
  }

  /** Puts a result beside today's network, or says why there is none. */
  Solved solved(Result searched) {
    Result found = searched;
    for (String warning : warnings) {
      found = found.withWarning(warning);
    }
    Result result =
        draft.options().stream().anyMatch(option -> option.name().equals("candidates"))
            ? PlanSummary.amongCandidates(found)
            : found;
    try {
      return new Solved(result.withBaseline(Baseline.of(instance)), "");
    } catch (IllegalArgumentException e) {
      return new Solved(result, "Today's network cannot be costed, since " + e.getMessage());
    }
  }
}

package org.jrlip.lab.internal.running;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jrlip.engine.rule.VariantTerms;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.analysis.MeasureCurve;
import org.jrlip.internal.analysis.StopRequest;
import org.jrlip.internal.support.Heap;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.optimizer.UnsupportedInstanceException;

/**
 * One run of one algorithm on one instance.
 *
 * @param number the run's number, from 0; {@link #PROOF} for the exact solve that the runs are
 *     measured against
 * @param points of a proof with a second objective, the limits on it
 */
public record Task(
    Instance instance, String algorithm, int number, long seed, int points, Budget budget)
    implements Serializable {
  static final int PROOF = -1;

  /** Looking a name up reads every jar on the class path, and a cluster has hundreds. */
  private static final Map<String, Optimizer> BY_NAME = new ConcurrentHashMap<>();

  static Task proofOf(Instance instance, Study study) {
    return new Task(
        instance,
        new ExactOptimizer().name(),
        PROOF,
        1,
        study.referencePoints(),
        new Budget(
            study.referenceTime(),
            null,
            null,
            null,
            SolveOptions.DEFAULT_GAP,
            null,
            study.budget().against()));
  }

  /**
   * Runs on a JVM that knows the algorithm by its name only, and under a time limit warms it up
   * first. Gives nothing if it was stopped.
   */
  public Optional<Run> callByName(BooleanSupplier stop) {
    Optimizer optimizer = BY_NAME.computeIfAbsent(algorithm, Optimizers::named);
    if (number != PROOF && budget.time() != null) {
      WarmUp.oncePerJvm(this, optimizer, stop);
    }
    return StopRequest.of(stop).unlessStopped(request -> callColdly(optimizer, request));
  }

  /** A run or a proof on the calling thread, without a warm-up. */
  public Run callColdly(Optimizer optimizer, BooleanSupplier stop) {
    return number == PROOF ? prove(1, stop) : call(optimizer, stop);
  }

  Run prove(int threads, BooleanSupplier stop) {
    try {
      SolveOptions options =
          SolveOptions.builder()
              .timeLimit(requireNonNull(budget.time()))
              .threads(threads)
              .cancelWhen(stop)
              .build();
      String against = budget.against();
      if (against == null) {
        return Run.of(
            this,
            Measurement.of(new ExactOptimizer().solve(instance, options), List.of(), List.of()),
            null);
      }
      MeasureCurve curve =
          MeasureCurve.solve(instance, against, points, new ExactOptimizer(), options);
      return curve.whole()
          ? Run.of(this, Measurement.of(curve), null)
          : Run.of(this, null, "It was stopped.");
    } catch (NoFeasiblePlanException | Heap.TooSmallException e) {
      return Run.refused(this, e);
    } catch (OutOfMemoryError e) {
      return Run.refused(this, new Heap.TooSmallException(Heap.exhausted()));
    }
  }

  /** Runs on the calling thread. An algorithm's failure is recorded, not thrown. */
  Run call(Optimizer optimizer, BooleanSupplier stop) {
    List<Measurement.Improvement> curve = new ArrayList<>();
    SolveOptions options =
        budget
            .options(seed)
            .cancelWhen(stop)
            .onProgress(
                progress ->
                    progress
                        .bestCost()
                        .ifPresent(
                            cost -> {
                              if (curve.isEmpty() || cost < curve.get(curve.size() - 1).cost()) {
                                curve.add(
                                    new Measurement.Improvement(
                                        progress.seconds(), progress.evaluations(), cost));
                              }
                            }))
            .build();
    try {
      Result result = optimizer.solve(instance, options);
      List<Measurement.Member> front =
          result.front().stream()
              .map(plan -> Measurement.Member.of(plan, options.against().orElseThrow(), false))
              .toList();
      return Run.of(this, Measurement.of(result, curve, front), null);
    } catch (RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError
        | LinkageError e) {
      boolean explained =
          e instanceof NoFeasiblePlanException
              || e instanceof UnsupportedInstanceException
              || e instanceof VariantTerms.BadAnswerException
              || e instanceof Heap.TooSmallException;
      return Run.of(
          this,
          null,
          (explained
                  ? String.valueOf(e.getMessage())
                  : e instanceof OutOfMemoryError ? Heap.exhausted() : e.toString())
              .replaceAll("\\s+", " "));
    }
  }
}

package org.jrlip.jmetal.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jrlip.jmetal.TradeoffProblem;
import org.jrlip.jmetal.internal.random.SeededRun;
import org.jrlip.optimizer.Search;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * One run of a multi-objective jMetal algorithm, and the problem that it sees. It counts the
 * evaluations, ends the run by an exception as {@link MeteredProblem} does, and offers the
 * algorithm's last population to the search.
 */
@SuppressWarnings("serial") // It lives for one search, and is never serialized.
public final class FrontRun implements DoubleProblem {
  private static final long DEFAULT_EVALUATIONS = 25_000; // As in jMetal's own studies.

  private final TradeoffProblem problem;
  private final Search search;
  private @Nullable Algorithm<?> algorithm;

  /** For a run that ends before it has a population. */
  private @Nullable DoubleSolution cheapest;

  private volatile boolean spent;

  private FrontRun(Search search) {
    this.search = search;
    problem =
        new TradeoffProblem(search.instance(), search.options().against().orElseThrow())
            .normalized();
  }

  public static void run(Search search, Function<DoubleProblem, Algorithm<?>> factory) {
    if (search.evaluationsLeft() == Long.MAX_VALUE) {
      search.defaultMaxEvaluations(DEFAULT_EVALUATIONS);
    }
    FrontRun run = new FrontRun(search);
    try {
      SeededRun.of(search.options().seed(), () -> run.keep(factory.apply(run)));
    } catch (RuntimeException e) {
      if (!run.spent) {
        throw e;
      }
    }
    run.offerPopulation();
  }

  private synchronized Algorithm<?> keep(Algorithm<?> built) {
    algorithm = built;
    return built;
  }

  private synchronized void offerPopulation() {
    List<DoubleSolution> evaluated =
        lastPopulation()
            .filter(solution -> Arrays.stream(solution.objectives()).anyMatch(value -> value != 0))
            .toList();
    if (evaluated.isEmpty() && cheapest != null) {
      offer(cheapest);
    }
    evaluated.forEach(this::offer);
  }

  private Stream<DoubleSolution> lastPopulation() {
    try {
      return algorithm != null && algorithm.result() instanceof List<?> solutions
          ? solutions.stream().map(DoubleSolution.class::cast)
          : Stream.empty();
    } catch (RuntimeException e) {
      if (!spent) {
        throw e;
      }
      // An algorithm that was stopped in its first generation may have no result.
      return Stream.empty();
    }
  }

  private void offer(DoubleSolution solution) {
    if (problem.isFeasible(solution)) {
      search.offer(problem.decode(solution));
    }
  }

  @Override
  public String name() {
    return problem.name();
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return problem.variableBounds();
  }

  @Override
  public int numberOfVariables() {
    return problem.numberOfVariables();
  }

  @Override
  public int numberOfObjectives() {
    return problem.numberOfObjectives();
  }

  @Override
  public int numberOfConstraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public DoubleSolution createSolution() {
    return problem.createSolution();
  }

  /**
   * It ends the run before an evaluation and not after one, so that a last whole generation counts.
   */
  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    synchronized (this) {
      spent = spent || (cheapest != null && search.shouldStop());
      if (spent) {
        throw new CancellationException("The search has ended.");
      }
      search.countEvaluations(1);
    }
    problem.evaluate(solution);
    synchronized (this) {
      if (cheapest == null || solution.objectives()[0] < cheapest.objectives()[0]) {
        cheapest = (DoubleSolution) solution.copy();
      }
    }
    return solution;
  }
}

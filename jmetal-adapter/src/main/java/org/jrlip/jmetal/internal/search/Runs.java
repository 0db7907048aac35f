package org.jrlip.jmetal.internal.search;

import java.util.function.Consumer;
import org.jrlip.engine.rule.Rules;
import org.jrlip.engine.search.Memory;
import org.jrlip.internal.support.Heap;
import org.jrlip.jmetal.Encoding;
import org.jrlip.jmetal.JrlipProblem;
import org.jrlip.jmetal.algorithm.EvolutionaryAlgorithm;
import org.jrlip.jmetal.algorithm.Generation;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Search;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** How a search's options become a problem, a budget and a run. */
public final class Runs {
  public static final String FRAMEWORK = "jMetal";

  /** Keeps a default run's time level as pairs grow. */
  private static final double PAIR_EVALUATIONS = 2e10;

  /** jMetal boxes each gene, and holds several copies of the population. */
  private static final long BYTES_PER_GENE = 100;

  private Runs() {}

  public static JrlipProblem problem(Search search, Encoding encoding) {
    return search
        .options()
        .variant()
        .map(variant -> new JrlipProblem(search.instance(), encoding, variant))
        .orElseGet(() -> new JrlipProblem(search.instance(), encoding));
  }

  public static int population(Search search, int byDefault) {
    return search.setting(Keys.POPULATION, search.options().population().orElse(byDefault));
  }

  /**
   * Sets the search's evaluation limit: its generations of this population, or else the default.
   */
  public static void limit(Search search, int population, long defaultEvaluations) {
    if (!capByGenerations(search, population)) {
      search.defaultMaxEvaluations(defaultEvaluations);
    }
  }

  /** Turns a number of generations into a limit on evaluations, and says whether one is given. */
  public static boolean capByGenerations(Search search, int population) {
    var generations = search.options().generations();
    generations.ifPresent(count -> search.capEvaluations(population * (count + 1L)));
    return generations.isPresent();
  }

  /** The default budget in the site encoding: fewer evaluations where each one is dear. */
  public static long siteEvaluations(Instance instance) {
    double pairs =
        (double) instance.customers().size()
            * instance.maxOpenSites()
            * (Rules.hasPacking(instance) ? 20 : 1);
    return (long)
        Math.max(
            5_000,
            Math.min(150_000, PAIR_EVALUATIONS / (pairs + 100.0 * instance.customers().size())));
  }

  /** For one of jMetal's own algorithms. */
  public static long memoryForJmetal(Instance instance, int population) {
    return Memory.forLayouts(instance, 1)
        + BYTES_PER_GENE * population * (instance.sites().size() + 2);
  }

  /** Refuses the whole run at once, so that the heap which the refusal names is enough. */
  public static void requireMemory(String algorithm, long bytes, int population) {
    Heap.require(bytes, algorithm + " with a population of " + population);
  }

  public static void offer(Search search, JrlipProblem problem, DoubleSolution solution) {
    if (solution.objectives()[0] < search.bestCost() && ConstraintHandling.isFeasible(solution)) {
      search.offer(problem.decode(solution));
    }
  }

  /** Runs one of our algorithms within the search's budget. */
  public static void evolve(
      Search search,
      EvolutionaryAlgorithm.Builder<?> builder,
      int restart,
      Consumer<Generation> onGeneration) {
    if (restart > 0) {
      builder.restartAfter(restart);
    }
    // The clock steers a run only where nothing else can, since such a run does not repeat.
    if (search.evaluationsLeft() == Long.MAX_VALUE) {
      search
          .timeLeft()
          .ifPresent(
              all ->
                  builder.progress(
                      () ->
                          1
                              - (search.timeLeft().orElseThrow().toNanos() + 1.0)
                                  / (all.toNanos() + 1.0)));
    }
    long[] counted = {0};
    builder
        .seed(search.options().seed())
        .threads(search.options().threads())
        .maxEvaluations(search.evaluationsLeft())
        .stopWhen(search::isInterrupted)
        .onGeneration(
            generation -> {
              search.countEvaluations(generation.evaluations() - counted[0]);
              counted[0] = generation.evaluations();
              onGeneration.accept(generation);
            })
        .build()
        .run();
  }
}

package org.jrlip.jmetal.internal.optimizer;

import java.util.List;
import java.util.Optional;
import org.jrlip.jmetal.internal.search.Keys;
import org.jrlip.jmetal.internal.search.Runs;
import org.jrlip.jmetal.optimizer.JmetalOptimizer;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.Search;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.ElitistEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** jMetal's own algorithms, unchanged, on one thread. */
public abstract class StockOptimizer extends JmetalOptimizer {
  private static final int POPULATION = 100;

  private static final int UNLIMITED = Integer.MAX_VALUE;

  private StockOptimizer(String name, String description, Factory factory, Key<?>... keys) {
    super(
        name,
        description,
        factory,
        Keys.merged(List.of(keys), Keys.POPULATION).toArray(Key<?>[]::new));
  }

  private static int population(Search search) {
    return Runs.population(search, POPULATION);
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public void search(Search search) {
    Instance instance = search.instance();
    int population = population(search);
    Runs.limit(search, population, Runs.siteEvaluations(instance));
    Runs.requireMemory(name(), Runs.memoryForJmetal(instance, population), population);
    super.search(search);
  }

  public static final class De extends StockOptimizer {
    private static final Key<Double> SCALE = Keys.scaleFactor(0.5);
    private static final Key<Double> RATE = Keys.crossoverRate(0.5);

    public De() {
      super(
          "jmetal-de",
          "jMetal's DifferentialEvolution (rand/1/bin), on the site encoding",
          De::create,
          SCALE,
          RATE);
    }

    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      return new DifferentialEvolution(
          problem,
          UNLIMITED,
          population(search),
          new DifferentialEvolutionCrossover(
              search.setting(RATE),
              search.setting(SCALE),
              DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
          new DifferentialEvolutionSelection(),
          new SequentialSolutionListEvaluator<>());
    }
  }

  public static final class Es extends StockOptimizer {
    /** One gene alone seldom changes the open sites. */
    private static final Key<Double> GENES =
        Key.number("genes", 0, 1_000_000, 3, "The variables that a mutation changes, on average");

    /** Low, so that a gene can change its rank. */
    private static final Key<Double> INDEX =
        Key.number("index", 0, 1000, 2, "The polynomial mutation's distribution index");

    public Es() {
      super(
          "jmetal-es",
          "jMetal's ElitistEvolutionStrategy, on the site encoding",
          Es::create,
          GENES,
          INDEX);
    }

    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      return new ElitistEvolutionStrategy<>(
          problem,
          population(search),
          population(search),
          UNLIMITED,
          new PolynomialMutation(
              Math.min(1, search.setting(GENES) / problem.numberOfVariables()),
              search.setting(INDEX)));
    }
  }

  public static final class Pso extends StockOptimizer {
    /** As in Standard PSO 2007. */
    private static final Key<Integer> INFORMANTS =
        Key.whole("informants", 1, 1000, 3, "The particles that each one informs");

    public Pso() {
      super(
          "jmetal-pso", "jMetal's StandardPSO2007, on the site encoding", Pso::create, INFORMANTS);
    }

    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      return new StandardPSO2007(
          problem,
          population(search),
          UNLIMITED,
          Math.min(search.setting(INFORMANTS), population(search) - 1),
          new SequentialSolutionListEvaluator<>());
    }
  }
}

package org.jrlip.jmetal.internal.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jrlip.engine.search.Memory;
import org.jrlip.jmetal.internal.search.Keys;
import org.jrlip.jmetal.internal.search.Runs;
import org.jrlip.jmetal.optimizer.JmetalOptimizer;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Key;
import org.jrlip.optimizer.Search;
import org.jrlip.optimizer.UnsupportedInstanceException;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOABuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** jMetal's own multi-objective algorithms, with the operators of its examples. */
public abstract class FrontOptimizer extends JmetalOptimizer {
  private static final int POPULATION = 100;
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** jMetal has weights for at most so many without a file. */
  private static final int MOST_SUBPROBLEMS = 300;

  private static final Key<Double> CROSSOVER =
      Key.number("CR", 0, 1, 0.9, "The probability of simulated binary crossover");
  private static final Key<Double> GENES =
      Key.number("genes", 0, 1_000_000, 1, "The variables that a mutation changes, on average");
  private static final Key<Double> INDEX =
      Key.number(
          "index", 0, 1000, 20, "The distribution index of the mutation, and of any crossover");

  private FrontOptimizer(String name, String description, Factory factory, Key<?>... keys) {
    super(
        name,
        description,
        factory,
        Keys.merged(List.of(keys), GENES, INDEX, Keys.POPULATION).toArray(Key<?>[]::new));
  }

  @Override
  public boolean findsFronts() {
    return true;
  }

  @Override
  public Optional<String> statedSettings() {
    return Optional.of("");
  }

  @Override
  public void search(Search search) {
    Instance instance = search.instance();
    int population = population(search);
    Runs.capByGenerations(search, population);
    Runs.requireMemory(
        name(),
        Runs.memoryForJmetal(instance, population) + Memory.forNetwork(instance),
        population);
    super.search(search);
  }

  private static int population(Search search) {
    return Runs.population(search, POPULATION);
  }

  private static SBXCrossover crossover(Search search) {
    return new SBXCrossover(search.setting(CROSSOVER), search.setting(INDEX));
  }

  private static PolynomialMutation mutation(DoubleProblem problem, Search search) {
    return new PolynomialMutation(
        Math.min(1, search.setting(GENES) / problem.numberOfVariables()), search.setting(INDEX));
  }

  public static final class Nsga2 extends FrontOptimizer {
    public Nsga2() {
      super(
          "nsga2",
          "jMetal's NSGA-II, for a front of cost against a measure",
          Nsga2::create,
          CROSSOVER);
    }

    /** Its parents go in pairs. */
    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      int population = population(search);
      return new NSGAIIBuilder<>(problem, crossover(search), mutation(problem, search), population)
          .setMatingPoolSize(population + population % 2)
          .setMaxEvaluations(UNLIMITED)
          .build();
    }
  }

  public static final class Moead extends FrontOptimizer {
    private static final Key<Double> SCALE = Keys.scaleFactor(0.5);
    private static final Key<Double> RATE = Keys.crossoverRate(1);
    private static final Key<Integer> NEIGHBOURS =
        Key.whole(
            "neighbours", 2, MOST_SUBPROBLEMS, 20, "The subproblems that parents mostly come from");

    public Moead() {
      super(
          "moead",
          "jMetal's MOEA/D-DE, for a front of cost against a measure",
          Moead::create,
          SCALE,
          RATE,
          NEIGHBOURS);
    }

    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      int population = population(search);
      if (population > MOST_SUBPROBLEMS) {
        throw new UnsupportedInstanceException(
            "moead has weights for a population of at most "
                + MOST_SUBPROBLEMS
                + ". Use a smaller one.");
      }
      return new MOEADBuilder(problem, MOEADBuilder.Variant.MOEAD)
          .setCrossover(
              new DifferentialEvolutionCrossover(
                  search.setting(RATE),
                  search.setting(SCALE),
                  DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN))
          .setMutation(mutation(problem, search))
          .setMaxEvaluations(UNLIMITED)
          .setPopulationSize(population)
          .setResultPopulationSize(population)
          .setNeighborSize(Math.min(population, search.setting(NEIGHBOURS)))
          .setNeighborhoodSelectionProbability(0.9)
          .setMaximumNumberOfReplacedSolutions(2)
          .setFunctionType(AbstractMOEAD.FunctionType.TCHE)
          .build();
    }
  }

  public static final class SmsEmoa extends FrontOptimizer {
    public SmsEmoa() {
      super(
          "smsemoa",
          "jMetal's SMS-EMOA, for a front of cost against a measure",
          SmsEmoa::create,
          CROSSOVER);
    }

    @SuppressWarnings("deprecation") // SMS-EMOA takes no other hypervolume.
    private static Algorithm<?> create(DoubleProblem problem, Search search) {
      return new SMSEMOABuilder<>(problem, crossover(search), mutation(problem, search))
          .setPopulationSize(population(search))
          .setMaxEvaluations(UNLIMITED)
          .setHypervolumeImplementation(new Contributions())
          .build();
    }
  }

  /**
   * jMetal's own throws once a whole population agrees in an objective. Its last front is then of
   * equals, so any order will do.
   */
  @SuppressWarnings({"deprecation", "serial"})
  private static final class Contributions
      extends org.uma.jmetal.util.legacy.qualityindicator.impl.hypervolume.impl.PISAHypervolume<
          DoubleSolution> {
    @Override
    public List<DoubleSolution> computeHypervolumeContribution(
        List<DoubleSolution> lastFront, List<DoubleSolution> all) {
      boolean level =
          IntStream.of(0, 1)
              .anyMatch(
                  objective ->
                      all.stream()
                          .allMatch(
                              solution ->
                                  solution.objectives()[objective]
                                      == all.get(0).objectives()[objective]));
      return level ? lastFront : super.computeHypervolumeContribution(lastFront, all);
    }
  }
}

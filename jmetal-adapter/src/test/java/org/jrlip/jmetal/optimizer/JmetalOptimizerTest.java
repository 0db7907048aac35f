package org.jrlip.jmetal.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jrlip.jmetal.JrlipProblem;
import org.jrlip.jmetal.algorithm.Hsde;
import org.jrlip.jmetal.study.StudyAlgorithm;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.singleobjective.coralreefsoptimization.CoralReefsOptimization;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.RandomSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.ObjectiveComparator;

class JmetalOptimizerTest {
  private final Instance instance = TestData.instance("h-5-30");

  static Stream<Named<JmetalOptimizer.Factory>> factories() {
    return Stream.of(
        Named.of(
            "CMA-ES",
            (problem, search) ->
                new CovarianceMatrixAdaptationEvolutionStrategy.Builder(problem)
                    .setTypicalX(new double[problem.numberOfVariables()])
                    .build()),
        Named.of(
            "NSGA-II, whose result is a list",
            (problem, search) -> nsga2(problem, Integer.MAX_VALUE)),
        Named.of(
            "HSDE",
            (problem, search) -> Hsde.builder(problem).maxEvaluations(Long.MAX_VALUE).build()));
  }

  private static Algorithm<List<DoubleSolution>> coralReefs(DoubleProblem problem, int budget) {
    return new CoralReefsOptimization<>(
        problem,
        budget,
        new ObjectiveComparator<>(0),
        new RandomSelection<>(),
        new SBXCrossover(0.9, 20),
        new PolynomialMutation(0.1, 20),
        10,
        10,
        0.6,
        0.9,
        0.1,
        0.1,
        3);
  }

  private static Algorithm<List<DoubleSolution>> nsga2(DoubleProblem problem, int budget) {
    return new NSGAIIBuilder<>(
            problem, new SBXCrossover(0.9, 20), new PolynomialMutation(0.1, 20), 20)
        .setMaxEvaluations(budget)
        .build();
  }

  private List<String> curve(JmetalOptimizer.Factory factory, long seed) {
    Map<Double, Long> gains = new LinkedHashMap<>();
    Result result =
        new JmetalOptimizer("own", "", factory)
            .solve(
                instance,
                SolveOptions.builder()
                    .seed(seed)
                    .maxEvaluations(555)
                    .onProgress(
                        progress ->
                            progress
                                .bestCost()
                                .ifPresent(cost -> gains.putIfAbsent(cost, progress.evaluations())))
                    .build());
    assertThat(result.evaluations()).isEqualTo(555);
    assertThat(gains).containsKey(result.totalCost());
    return gains.entrySet().stream().map(Object::toString).toList();
  }

  @ParameterizedTest
  @MethodSource("factories")
  void itCountsSeedsAndRecordsTheRun(JmetalOptimizer.Factory factory) {
    assertThat(curve(factory, 1))
        .hasSizeGreaterThan(2)
        .isEqualTo(curve(factory, 1))
        .isNotEqualTo(curve(factory, 2));
  }

  @Test
  void aTimeLimitEndsAnAlgorithmThatHasNoEnd() {
    assertThat(
            new JmetalOptimizer("own", "", (problem, search) -> nsga2(problem, Integer.MAX_VALUE))
                .solve(instance, SolveOptions.builder().timeLimit(Duration.ofMillis(30)).build())
                .evaluations())
        .isPositive();
  }

  @Test
  void theLimitIsExactOnSeveralThreads() {
    curve((problem, search) -> Hsde.builder(problem).threads(4).build(), 1);
  }

  @Test
  void anAlgorithmsOwnFailureIsNotTakenForTheEnd() {
    JmetalOptimizer failing =
        new JmetalOptimizer(
            "own",
            "",
            (problem, search) ->
                Hsde.builder(problem)
                    .mutation(
                        (trial, mutant) -> {
                          throw new CancellationException("its own");
                        })
                    .build());
    assertThatThrownBy(() -> failing.solve(instance)).hasMessage("its own");
  }

  @Test
  void anUnchangedHsdeInTheEvolutionaryOptimizerIsOurs() {
    SolveOptions options = SolveOptions.builder().maxEvaluations(900).build();
    assertThat(
            new EvolutionaryOptimizer("own", "", (problem, search) -> Hsde.builder(problem))
                .solve(instance, options)
                .totalCost())
        .isEqualTo(Optimizers.named("hsde").solve(instance, options).totalCost());
  }

  @Test
  void aStudyTakesTheBestOfAList() {
    JrlipProblem problem = new JrlipProblem(instance);
    List<Algorithm<List<DoubleSolution>>> made = new ArrayList<>();
    StudyAlgorithm run =
        StudyAlgorithm.ofList(
            "CRO",
            1,
            seed -> {
              made.add(coralReefs(problem, 3));
              return made.get(0);
            });
    run.run();
    assertThat(made.get(0).result()).hasSizeGreaterThan(1);
    assertThat(run.result())
        .singleElement()
        .matches(
            best ->
                made.get(0).result().stream()
                    .allMatch(other -> other.objectives()[0] >= best.objectives()[0]));
  }
}

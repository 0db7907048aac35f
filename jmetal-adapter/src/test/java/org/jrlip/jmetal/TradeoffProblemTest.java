package org.jrlip.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jrlip.engine.cost.MeasureSums;
import org.jrlip.engine.rule.Rules;
import org.jrlip.jmetal.algorithm.ArraySolution;
import org.jrlip.jmetal.internal.random.SeededRun;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

class TradeoffProblemTest {
  private static Instance instance() {
    return TestData.instance("w-5-30").toBuilder()
        .changeCustomers(
            customer -> customer.toBuilder().currentSite("S" + (1 + (int) customer.demand() % 3)))
        .addMeasure(Measure.meanDistance("mean"))
        .addMeasure(Measure.moves("moves"))
        .build();
  }

  @Test
  void theObjectivesAreThoseOfThePlanAndABrokenRuleIsWorseInEach() {
    SplittableRandom random = new SplittableRandom(1);
    int broken = 0;
    int valid = 0;
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = MeasuredInstances.draw(seed);
      if (Rules.of(instance).count.optionalLimit() < 0) {
        continue;
      }
      TradeoffProblem problem =
          new TradeoffProblem(
              instance, instance.measures().stream().map(Measure::id).toArray(String[]::new));
      for (int draw = 0; draw < 5; draw++) {
        DoubleSolution solution =
            problem.evaluate(
                new ArraySolution(problem, random.doubles(problem.numberOfVariables()).toArray()));
        boolean feasible = problem.isFeasible(solution);
        assertThat(ConstraintHandling.isFeasible(solution)).isEqualTo(feasible);
        valid += feasible ? 1 : 0;
        broken += feasible ? 0 : 1;
        for (int i = 0; i < instance.measures().size(); i++) {
          if (feasible) {
            Plan plan = problem.decode(solution);
            assertThat(solution.objectives()[0])
                .isCloseTo(plan.totalCost(), withinPercentage(1e-7));
            assertThat(solution.objectives()[1 + i])
                .isCloseTo(plan.measure(instance.measures().get(i).id()), withinPercentage(1e-7));
          } else {
            assertThat(solution.objectives()[1 + i])
                .isGreaterThan(MeasureSums.ceiling(instance, i));
          }
        }
      }
    }
    assertThat(List.of(broken, valid)).allMatch(count -> count > 100);
  }

  @Test
  void thePriceGeneTradesCostForTheMeasureAtTheSameSites() {
    TradeoffProblem problem = new TradeoffProblem(instance(), "moves");
    double[] genes = new double[problem.numberOfVariables()];
    Arrays.setAll(genes, gene -> gene < 3 ? 1 : 0.1);
    genes[30] = 0.7;
    List<double[]> objectives =
        DoubleStream.of(0, 0.4, 1)
            .mapToObj(
                price -> {
                  genes[genes.length - 1] = price;
                  return problem.evaluate(new ArraySolution(problem, genes)).objectives();
                })
            .toList();
    assertThat(objectives.get(1)[1]).isStrictlyBetween(0.0, objectives.get(0)[1]);
    assertThat(objectives.get(2)[1]).isZero();
    assertThat(objectives.get(1)[0]).isStrictlyBetween(objectives.get(0)[0], objectives.get(2)[0]);
  }

  @Test
  void jmetalsOwnNsga2RunsOnThreeObjectives() {
    TradeoffProblem problem = new TradeoffProblem(instance(), "mean", "moves");
    NSGAII<DoubleSolution> nsga2 =
        SeededRun.of(
            1,
            () ->
                new NSGAIIBuilder<>(
                        problem, new SBXCrossover(0.9, 20), new PolynomialMutation(0.05, 20), 40)
                    .setMaxEvaluations(2000)
                    .build());
    assertThat(nsga2.result())
        .hasSizeGreaterThan(10)
        .allMatch(
            solution -> problem.decode(solution).measure("moves") == solution.objectives()[2]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2", "moead", "smsemoa"})
  void eachAlgorithmRepeatsAFrontWithinItsBudget(String name) {
    Instance instance = instance();
    Function<Long, Result> run =
        evaluations ->
            Optimizers.named(name)
                .solve(
                    instance,
                    SolveOptions.builder()
                        .against("moves")
                        .population(21)
                        .maxEvaluations(evaluations)
                        .build());
    Result result = run.apply(630L);
    assertThat(result.evaluations()).isEqualTo(630);
    assertThat(result.front())
        .hasSizeGreaterThan(1)
        .isSortedAccordingTo(Comparator.comparingDouble(Plan::totalCost))
        .isSortedAccordingTo(Comparator.comparingDouble(plan -> -plan.measure("moves")));
    assertThat(result.front().get(0).totalCost()).isEqualTo(result.totalCost());
    assertThat(run.apply(630L).front().toString()).isEqualTo(result.front().toString());
    assertThat(run.apply(1L).front()).hasSize(1);
  }

  @Test
  void aMeasureThatTheInstanceLacksIsNamed() {
    assertThatThrownBy(() -> new TradeoffProblem(instance(), "carbon"))
        .hasMessageContainingAll("\"carbon\"", "mean, moves");
  }
}

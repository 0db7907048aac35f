package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.generator.Family;
import org.jrlip.io.InstanceFiles;
import org.jrlip.lab.MeasureTradeoff;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.optimizer.UnsupportedInstanceException;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SizedInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every solver under prices, limits and sizes, against enumeration. */
class MeasureSolversTest {
  private static final int INSTANCES = Integer.getInteger("jrlip.instances", 400) / 8;

  /** Ends as soon as it has the optimum. */
  private static Result solve(
      String algorithm, Instance instance, double optimum, long evaluations) {
    AtomicBoolean reached = new AtomicBoolean();
    return Optimizers.named(algorithm)
        .solve(
            instance,
            SolveOptions.builder()
                .threads(1)
                .maxEvaluations(evaluations)
                .cancelWhen(reached::get)
                .onProgress(
                    progress ->
                        reached.set(
                            progress.bestCost().orElse(Double.POSITIVE_INFINITY)
                                <= optimum * (1 + 1e-9)))
                .build());
  }

  @ParameterizedTest
  @CsvSource({"hsde-ls, 3000", "timefold, 300000"})
  void theHeuristicsReachTheOptimum(String algorithm, long evaluations) {
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance instance = seed % 2 == 0 ? MeasuredInstances.draw(seed) : SizedInstances.draw(seed);
      double optimum = Enumeration.optimum(instance);
      if (Double.isFinite(optimum)) {
        assertThat(solve(algorithm, instance, optimum, evaluations).totalCost())
            .as("seed %d", seed)
            .isCloseTo(optimum, withinPercentage(1e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {30083, 30664})
  void timefoldLeavesAFirstFitThatNoMoveImproves(long seed) {
    Instance instance = MeasuredInstances.draw(seed);
    double optimum = Enumeration.optimum(instance);
    assertThat(solve("timefold", instance, optimum, 300_000).totalCost())
        .isCloseTo(optimum, withinPercentage(1e-6));
  }

  @Test
  void everyOtherAlgorithmKeepsTheLimitsOrRefusesThem() {
    Instance instance = InstanceFiles.read(TestData.file("format-v3/measures.json"));
    for (Optimizer optimizer : Optimizers.all()) {
      if (optimizer.name().endsWith("-paper")) {
        assertThatThrownBy(() -> optimizer.solve(instance))
            .isInstanceOf(UnsupportedInstanceException.class)
            .hasMessageContaining("prices of measures (\"carbon\")");
      } else {
        assertThat(solve(optimizer.name(), instance, 378.4, 5000).totalCost())
            .as(optimizer.name())
            .isCloseTo(378.4, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "hsde-ls", "timefold"})
  void theRecordedOptimaAreReached(String algorithm) throws IOException {
    Path folder = TestData.external("open-model");
    List<String[]> cases =
        Files.readAllLines(folder.resolve("optima.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(
                cells ->
                    cells[0].matches(
                        algorithm.equals("exact")
                            ? "(measures|sizes|cover|budget|moves)-.*"
                            : "(measures|sizes)-..?\\.json"))
            .toList();
    assertThat(cases).hasSizeGreaterThanOrEqualTo(40);
    for (String[] known : cases) {
      Instance instance = InstanceFiles.read(folder.resolve(known[0]));
      if (known[1].equals("infeasible")) {
        assertThatThrownBy(() -> solve(algorithm, instance, 0, 2000))
            .isInstanceOf(NoFeasiblePlanException.class);
      } else {
        double optimum = Double.parseDouble(known[1]);
        Result result =
            solve(algorithm, instance, algorithm.equals("exact") ? 0 : optimum, 300_000);
        assertThat(result.totalCost()).as(known[0]).isCloseTo(optimum, withinPercentage(1e-4));
        assertThat(result.isOptimal()).isEqualTo(algorithm.equals("exact"));
      }
    }
  }

  @Test
  void eachPointOfAFrontIsTheOptimumAtItsLimit() {
    int points = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = MeasuredInstances.draw(seed);
      if (Double.isFinite(Enumeration.optimum(instance))) {
        MeasureTradeoff front =
            MeasureTradeoff.analyse(
                instance, "m1", 4, new ExactOptimizer(), SolveOptions.builder().threads(1).build());
        for (int i = 0; i < front.limits().size(); i++, points++) {
          assertThat(front.results().get(i).totalCost())
              .as("seed %d", seed)
              .isCloseTo(
                  Enumeration.optimum(limited(instance, front.limits().get(i))),
                  withinPercentage(2e-4));
        }
        double least = front.limits().get(front.limits().size() - 1);
        assertThat(
                least == 0
                    || Double.isInfinite(
                        Enumeration.optimum(limited(instance, least * (1 - 1e-5)))))
            .as("seed %d", seed)
            .isTrue();
      }
    }
    assertThat(points).isGreaterThan(80);
  }

  private static Instance limited(Instance instance, double max) {
    return instance.withMeasures(
        instance.measures().stream()
            .map(
                measure ->
                    measure.id().equals("m1")
                        ? measure.withMax(
                            measure.kind() == Measure.Kind.DEMAND_BEYOND ? Math.min(1, max) : max)
                        : measure)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "hsde-ls"})
  void threadsDoNotChangeThePlan(String algorithm) {
    Instance instance =
        TestData.instance("h-20-100")
            .withMeasures(List.of(Measure.demandBeyond("far", 5).withMax(0.3)));
    List<int[]> plans =
        IntStream.of(1, 3)
            .mapToObj(
                threads ->
                    Optimizers.named(algorithm)
                        .solve(
                            instance,
                            SolveOptions.builder()
                                .threads(threads)
                                .maxEvaluations(algorithm.equals("exact") ? 2000 : 60)
                                .build())
                        .plan()
                        .assignment())
            .toList();
    assertThat(plans.get(0)).isEqualTo(plans.get(1));
  }

  /** So many centers are solved in rounds at steered prices. */
  @Test
  @Tag("slow")
  void aLargeNetworkWithCapacitiesGetsAPlanAndABoundBelowAnothersPlan() {
    Instance free =
        Family.WEIGHTED.generate(300, 300, 1).toBuilder()
            .changeSites(site -> site.toBuilder().capacity(4000))
            .addMeasure(Measure.meanDistance("mean"))
            .build();
    SolveOptions options = SolveOptions.builder().maxEvaluations(3000).build();
    Result unlimited = new ExactOptimizer().solve(free, options);
    Instance instance =
        free.withMeasures(
            List.of(free.measures().get(0).withMax(0.8 * unlimited.plan().measure("mean"))));
    Result exact = new ExactOptimizer().solve(instance, options);
    Result other =
        Optimizers.named("hsde-ls")
            .solve(instance, SolveOptions.builder().maxEvaluations(1).build());
    assertThat(exact.plan().centers()).hasSizeGreaterThan(30);
    assertThat(exact.lowerBound().orElseThrow())
        .isBetween(unlimited.totalCost(), other.totalCost());
    assertThat(exact.gap().orElseThrow()).isLessThan(0.03);
  }
}

package org.jrlip.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.generator.Family;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Plan;
import org.jrlip.model.Site;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.ClusteredCase;
import org.jrlip.testing.ClusteredInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An independent check on instances too large to enumerate, with capacities, a distance limit and
 * replenishment.
 */
class MipAgreementTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theMipFindsOurCostAtOurCycleTimeAndNothingLowerAtOthers(int seed) {
    Instance instance =
        Family.INVENTORY_HEAVY.generate(14, 6, seed).toBuilder()
            .maxDistance(30)
            .changeSites(site -> site.toBuilder().capacity(seed % 2 == 0 ? 1900 : 2600))
            .build();
    Plan plan = new ExactOptimizer().solve(instance).plan();
    for (double factor : new double[] {1, 0.5, 0.8, 1.25, 2}) {
      try (MipModel model =
          new MipModel("SCIP", MipModel.Form.DISAGGREGATED, instance, plan.cycleTime() * factor)) {
        assertThat(model.solve(120, 1).optimum().orElseThrow() / plan.totalCost())
            .isBetween(1 - 2e-6, factor == 1 ? 1 + 2e-6 : 2);
      }
    }
  }

  /** Twelve sites and 25 customers with tight capacities, missing lanes and required sites. */
  private static Instance constrained(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance drawn = Family.values()[seed % 3].generate(25, 8, seed);
    Instance.Builder builder =
        Instance.builder()
            .majorOrderingCost(drawn.majorOrderingCost())
            .maxOpenSites(random.nextInt(5, 9))
            .maxOrderMultiple(4)
            .costPerDistance(drawn.costPerDistance())
            .costPerUnitDistance(drawn.costPerUnitDistance())
            .maxDistance(40);
    drawn.customers().forEach(builder::addCustomer);
    for (int l = 0; l < 12; l++) {
      int site = l;
      builder
          .addSite(
              drawn.sites().get(l).toBuilder()
                  .capacity(drawn.totalDemand() * random.nextDouble(0.2, 0.4))
                  .required(random.nextInt(8) == 0)
                  .handlingCost(seed % 2 * l % 4 * 0.05)
                  .build())
          .addDistanceRow(
              IntStream.range(0, 25)
                  .mapToDouble(
                      j ->
                          random.nextInt(10) == 0
                              ? Double.POSITIVE_INFINITY
                              : drawn.distance(site, j))
                  .toArray());
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void atAFixedCycleTimeBothProveTheSameCostAndNoEarlyBoundPassesIt(int seed) {
    assertAgreement(constrained(seed), 0.05 * seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theyAlsoAgreeWhereTheSearchSplitsRegions(int seed) {
    assertAgreement(ClusteredInstances.draw(seed, 15, 24, 2.5, seed % 2 == 0), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theyAlsoAgreeOnALeastNumberOfCentersWithExclusionsAndPins(int seed) {
    Instance drawn =
        ClusteredInstances.draw(seed, 15, 24, seed % 3 == 0 ? Double.POSITIVE_INFINITY : 3, true);
    assertAgreement(
        drawn.toBuilder()
            .minOpenSites(6 + seed)
            .maxOpenSites(seed % 2 == 0 ? 6 + seed : 15)
            .changeSites(
                site ->
                    site.toBuilder()
                        .excluded(site.id().equals("S" + seed))
                        .inboundCost(site.fixedCost() % 3))
            .changeCustomers(
                customer ->
                    customer.toBuilder().pinnedSite(customer.id().equals("C3") ? "S9" : null))
            .build(),
        0.4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theyAlsoAgreeUnderLimitsOnMeasures(int seed) {
    Instance drawn =
        ClusteredInstances.draw(
                seed, 12, 24, seed % 4 == 0 ? 3 : Double.POSITIVE_INFINITY, seed % 2 == 0)
            .toBuilder()
            .changeSites(site -> site.toBuilder().handlingCost(site.fixedCost() % 3))
            .changeCustomers(
                customer -> customer.toBuilder().currentSite("S" + (int) customer.demand() % 4))
            .build();
    Map<String, Double> investment =
        drawn.sites().stream()
            .collect(Collectors.toMap(Site::id, site -> 1 + site.fixedCost() % 7));
    Instance measured =
        drawn.withMeasures(
            List.of(
                Measure.moves("moves"),
                Measure.sum("carbon", investment, Map.of(), 0.01).withPrice(0.5),
                Measure.meanDistance("mean")));
    // A plan at far too high prices shows what can be kept together.
    Plan far =
        new ExactOptimizer()
            .solve(
                measured.withMeasures(
                    measured.measures().stream()
                        .map(measure -> measure.withPrice(40.0 * seed))
                        .toList()))
            .plan();
    assertAgreement(
        measured.withMeasures(
            measured.measures().stream()
                .map(measure -> measure.withMax(1.05 * far.measure(measure.id())))
                .toList()),
        0.4);
  }

  @ParameterizedTest
  @EnumSource
  void theMipProvesTheRecordedOptima(ClusteredCase known) {
    try (MipModel model =
        new MipModel(
            "SCIP", MipModel.Form.DISAGGREGATED, known.instance, ClusteredCase.CYCLE_TIME)) {
      assertThat(model.solve(600, 1).optimum().orElseThrow())
          .isCloseTo(known.optimum, withinPercentage(1e-6));
    }
  }

  private static void assertAgreement(Instance drawn, double cycleTime) {
    Instance instance = drawn.toBuilder().minCycleTime(cycleTime).maxCycleTime(cycleTime).build();
    List<Double> bounds = new ArrayList<>();
    SolveOptions.Builder options =
        SolveOptions.builder().onProgress(progress -> progress.lowerBound().ifPresent(bounds::add));
    Result result = new ExactOptimizer().solve(instance, options.build());
    for (int evaluations = 1; evaluations < result.evaluations(); evaluations *= 4) {
      new ExactOptimizer()
          .solve(instance, options.start(result.plan()).maxEvaluations(evaluations).build());
    }
    try (MipModel model = new MipModel("SCIP", MipModel.Form.DISAGGREGATED, instance, cycleTime)) {
      double optimum = model.solve(120, 1).optimum().orElseThrow();
      assertThat(result.isOptimal()).isTrue();
      assertThat(result.plan().totalCost()).isCloseTo(optimum, withinPercentage(2e-4));
      assertThat(bounds).allMatch(bound -> bound <= optimum * (1 + 1e-7));
    }
  }
}

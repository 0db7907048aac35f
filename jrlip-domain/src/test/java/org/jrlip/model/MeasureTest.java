package org.jrlip.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jrlip.cost.Baseline;
import org.jrlip.cost.Replenishment;
import org.jrlip.io.InstanceFiles;
import org.jrlip.testing.MeasureOracle;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SmallInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  private static Instance fixture() {
    return InstanceFiles.read(TestData.file("format-v3/measures.json"));
  }

  private static Measure carbon() {
    return Measure.of(
        "own", (site, customer, distance) -> customer.demand() * distance, Site::fixedCost);
  }

  @Test
  void everyKindHasTheValueOfItsDefinition() {
    int plans = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = MeasuredInstances.draw(seed);
      for (Plan plan :
          SmallInstances.randomValidPlan(instance, new SplittableRandom(seed)).stream().toList()) {
        plans++;
        for (Measure measure : instance.measures()) {
          assertThat(plan.measure(measure.id()))
              .isCloseTo(
                  MeasureOracle.valueOf(
                      instance, measure, plan.assignment(), instance.customers().size()),
                  withinPercentage(1e-10));
        }
      }
    }
    assertThat(plans).isGreaterThan(100);
  }

  @Test
  void aPlanPastALimitIsInvalid() {
    assertThatThrownBy(() -> Replenishment.bestPlan(fixture(), new int[] {0, 1, 1}))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessage("The measure \"moves\" is 2; its limit is 1.");
  }

  @Test
  void aLimitAllowsForRoundingAndNoMore() {
    Instance instance = TestData.example().build();
    Function<Double, Plan> under =
        max ->
            Replenishment.bestPlan(
                instance.withMeasures(List.of(Measure.meanDistance("mean").withMax(max))),
                new int[] {0});
    assertThat(under.apply(5 * (1 - 5e-10)).measure("mean")).isEqualTo(5);
    assertThatThrownBy(() -> under.apply(5 * (1 - 2e-9))).isInstanceOf(InvalidPlanException.class);
  }

  @Test
  void anIdleCenterAddsNothing() {
    Instance instance =
        TestData.example()
            .addSite(Site.builder("kept").point(Point.planar(9, 9)).required(true).build())
            .addMeasure(Measure.sum("sum", Map.of("S1", 2.0, "kept", 30.0), Map.of(), 0))
            .build();
    assertThat(Replenishment.bestPlan(instance, new int[] {0}).measure("sum")).isEqualTo(2);
  }

  @Test
  void todaysNetworkIsMeasuredAndPricedWhateverItsLimits() {
    Baseline today = Baseline.of(fixture());
    assertThat(today.plan().measure("far")).isCloseTo(0.9, within(1e-12));
    assertThat(today.plan().totalCost()).isCloseTo(382.4, within(1e-9));
    assertThat(today.brokenRules())
        .containsExactly("The measure \"far\" is 0.9; its limit is 0.3.");
  }

  @Test
  void aUsersCodeFollowsAChangeAndItsFrozenNumbersDoNot() {
    Instance instance = TestData.example().addMeasure(carbon()).build();
    UnaryOperator<Instance.Builder> doubled =
        builder -> builder.changeCustomers(customer -> customer.toBuilder().demand(600));
    assertThat(doubled.apply(instance.toBuilder()).build().amounts(0).of(new int[] {0}))
        .isEqualTo(3500);
    assertThat(
            doubled
                .apply(instance.toBuilder())
                .replaceMeasures(instance.frozenMeasures())
                .build()
                .amounts(0)
                .of(new int[] {0}))
        .isEqualTo(2000);
  }

  @Test
  void aSerializedInstanceKeepsTheNumbersAndNamesWhatTheyLack() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(TestData.example().addMeasure(carbon().withPrice(2)).build());
    }
    Instance copy =
        (Instance)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(Replenishment.bestPlan(copy.toBuilder().build(), new int[] {0}).costs().measures())
        .isEqualTo(4000);
    assertThatThrownBy(
            () ->
                copy.toBuilder()
                    .addCustomer(Customer.builder("new").point(Point.planar(1, 1)).build())
                    .build())
        .hasMessageContainingAll("\"own\"", "customer \"new\"", "no such lane");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aUsersBadAmountIsNamedWithItsLane(double amount) {
    assertThatThrownBy(
            () ->
                TestData.example()
                    .addMeasure(Measure.of("own", (site, customer, distance) -> amount, site -> 0))
                    .build())
        .hasMessageContaining(
            "the measure \"own\", from site \"S1\" to customer \"C1\": the amount is");
  }
}

package org.jrlip.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  @Test
  void costsAgreeWithAHandCalculation() {
    Plan plan = Plan.of(TestData.example().build(), new int[] {0}, new int[] {2}, 0.5);
    assertThat(plan.costs().parts().stream().map(part -> part.of(plan.costs())))
        .containsExactly(500.0, 5.0, 90.0, 4.0, 75.0);
    assertThat(plan.totalCost()).isEqualTo(674);
    assertThat(plan.centers().get(0).orderQuantity()).isEqualTo(300);
  }

  @Test
  void oneTransportRateMakesTheOtherZero() {
    assertThat(TestData.example().costPerUnitDistance(0.1).build().transportCost(0, 0))
        .isEqualTo(150);
    assertThat(
            TestData.example()
                .costPerUnitDistance(0.1)
                .costPerDistance(2)
                .build()
                .transportCost(0, 0))
        .isEqualTo(160);
  }

  @Test
  void greatCirclesAreInKilometres() {
    Instance globe =
        Instance.builder()
            .metric(Metric.HAVERSINE)
            .addSite(Site.builder("a").point(Point.geographic(0, 179.5)).build())
            .addCustomer(Customer.builder("pole").point(Point.geographic(90, 0)).build())
            .addCustomer(
                Customer.builder("over the date line").point(Point.geographic(0, -179.5)).build())
            .build();
    assertThat(globe.distance(0, 0)).isCloseTo(6371.0088 * Math.PI / 2, within(1e-8));
    assertThat(globe.distance(0, 1)).isCloseTo(6371.0088 * Math.PI / 180, within(1e-8));
  }

  @Test
  void anIdleRequiredSitePaysOnlyItsFixedCost() {
    Instance instance =
        TestData.example()
            .addSite(
                Site.builder("old")
                    .point(Point.planar(9, 9))
                    .fixedCost(70)
                    .minorOrderingCost(1000)
                    .required(true)
                    .build())
            .build();
    Plan plan = Plan.of(instance, new int[] {0}, new int[] {2, 7}, 0.5);
    assertThat(plan.totalCost()).isEqualTo(744);
    assertThat(plan.centers().get(1).isIdle()).isTrue();
  }

  @Test
  void reportsEveryBrokenRuleAtOnce() {
    Instance instance =
        TestData.example()
            .maxDistance(4)
            .maxOpenSites(1)
            .changeSites(site -> site.toBuilder().capacity(299))
            .addSite(Site.builder("old").point(Point.planar(9, 9)).required(true).build())
            .addCustomer(Customer.builder("C2").point(Point.planar(1, 1)).build())
            .build();
    assertThatThrownBy(
            () ->
                Plan.builder(instance)
                    .cycleTime(0)
                    .addCenter("S1", 16, List.of("C1", "C1", "C9"))
                    .build())
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContainingAll(
            "customer \"C9\"",
            "more than once",
            "required sites",
            "cycle time is 0",
            "2 centers are open",
            "multiple 16",
            "capacity is 299",
            "serves these customers: C2",
            "maxDistance");
  }

  @Test
  void demandsThatSumToTheCapacityFit() {
    Instance instance =
        Instance.builder()
            .addSite(Site.builder("a").capacity(0.3).build())
            .addCustomer(Customer.builder("1").demand(0.1).build())
            .addCustomer(Customer.builder("2").demand(0.2).build())
            .addDistanceRow(1, 1)
            .build();
    assertThat(Plan.of(instance, new int[2], new int[] {1}, 1).totalCost()).isEqualTo(2);
  }

  @Test
  void warnsOnlyAtABound() {
    Instance instance = TestData.example().maxCycleTime(0.5).build();
    assertThat(Plan.of(instance, new int[1], new int[] {2}, 0.4).warnings()).isEmpty();
    assertThat(Plan.of(instance, new int[1], new int[] {15}, 0.5).warnings()).hasSize(2);
  }

  @Test
  void callersCannotChangeAPlanOrAnInstance() {
    double[] row = {7};
    int[] assignment = {0};
    Plan plan =
        Plan.of(TestData.example().addDistanceRow(row).build(), assignment, new int[] {1}, 1);
    row[0] = 99;
    assignment[0] = 99;
    plan.assignment()[0] = 99;
    assertThat(plan.instance().distance(plan.siteOf(0), 0)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e19})
  void refusesNumbersOutOfRange(double value) {
    assertThatThrownBy(() -> Customer.builder("a").demand(value)).hasMessageContaining("demand");
    assertThatThrownBy(() -> Site.builder("a").holdingCost(value))
        .hasMessageContaining("holding cost");
  }
}

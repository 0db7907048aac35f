package org.jrlip.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.jrlip.model.Instance;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.ClusteredInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks just large enough for districts and zones. The budgets count evaluations, not time. */
class LargeNetworkTest {
  private static final Instance PLAIN = ClusteredInstances.draw(1, 160, 320, 4, true);

  private static Result solve(Instance instance, int evaluations, int threads) {
    return new ExactOptimizer()
        .solve(
            instance, SolveOptions.builder().maxEvaluations(evaluations).threads(threads).build());
  }

  @Test
  void theFirstEvaluationsGiveAGoodPlanAndAUsefulBound() {
    Result early = solve(PLAIN, 150, 2);
    assertThat(early.evaluations()).isEqualTo(150);
    assertThat(early.lowerBound().orElseThrow()).isGreaterThan(0.9 * early.plan().totalCost());
  }

  @Test
  void everyNumberOfThreadsTakesTheSamePath() {
    Result one = solve(PLAIN, 3000, 1);
    Result three = solve(PLAIN, 3000, 3);
    assertThat(one.plan().centers()).hasSizeGreaterThan(32);
    assertThat(three.plan().assignment()).isEqualTo(one.plan().assignment());
    assertThat(three.lowerBound()).isEqualTo(one.lowerBound());
    assertThat(one.lowerBound().orElseThrow()).isGreaterThan(0.97 * one.plan().totalCost());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRulesOnSitesLeaveTheGapSmall(boolean manyCenters) {
    Instance.Builder builder =
        PLAIN.toBuilder()
            .changeSites(
                site ->
                    site.toBuilder()
                        .required(site.id().equals("S3"))
                        .excluded(site.id().endsWith("7")))
            .changeCustomers(
                customer ->
                    customer.toBuilder().pinnedSite(customer.id().equals("C5") ? "S5" : null));
    Result result =
        solve((manyCenters ? builder.minOpenSites(60) : builder.maxOpenSites(36)).build(), 1500, 2);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.plan().siteOf(5)).isEqualTo(5);
    assertThat(result.lowerBound().orElseThrow()).isGreaterThan(0.95 * result.plan().totalCost());
  }
}

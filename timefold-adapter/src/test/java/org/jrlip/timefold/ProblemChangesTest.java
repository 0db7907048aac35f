package org.jrlip.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.test.api.solver.change.MockProblemChangeDirector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jrlip.generator.Family;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jrlip.testing.Enumeration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemChangesTest {
  private static final Customer NEWCOMER =
      Customer.builder("new").point(Point.planar(9, 40)).demand(90_000).demandStdDev(50).build();

  /** With every cost, and the first customer pinned far from home. */
  private static JrlipSolution start() {
    Instance instance =
        Family.INVENTORY_HEAVY.generate(14, 6, 3).toBuilder()
            .serviceLevel(0.95)
            .cycleStep(0.02)
            .minOpenSites(3)
            .supplier(Point.planar(0, 0))
            .inboundCostPerUnitDistance(0.004)
            .addMeasure(Measure.meanDistance("mean").withPrice(30).withMax(60))
            .addMeasure(
                Measure.of("own", (site, customer, distance) -> distance, site -> 7).withPrice(2))
            .changeCustomers(customer -> customer.toBuilder().demandStdDev(customer.demand() / 3))
            .changeSites(site -> site.toBuilder().leadTime(0.1).required(site.id().equals("S2")))
            .build();
    JrlipSolution solution = JrlipSolution.of(instance);
    solution.assignment("C1").setSite(solution.site("S9"));
    solution.assignment("C1").setPinned(true);
    return solution;
  }

  /**
   * Solves, takes the changes, and solves again. Returns the best solutions just before and just
   * after the changes, and the last.
   */
  private static List<JrlipSolution> through(
      SolverConfig config, JrlipSolution start, List<ProblemChange<JrlipSolution>> changes) {
    Solver<JrlipSolution> solver = SolverFactory.<JrlipSolution>create(config).buildSolver();
    List<JrlipSolution> stages = new ArrayList<>();
    JrlipSolution.Cloner cloner = new JrlipSolution.Cloner();
    ProblemChange<JrlipSolution> snapshot =
        (solution, director) -> stages.add(cloner.cloneSolution(solution));
    JrlipSolution solved = Configs.solve(config, start);
    solver.addProblemChanges(
        Stream.of(List.of(snapshot), changes, List.of(snapshot)).flatMap(List::stream).toList());
    JrlipSolution last = solver.solve(solved);
    stages.add(last);
    return stages;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void eachChangeGoesOnFromTheCurrentPlanAndPassesFullAssert(boolean streams) {
    JrlipSolution current = Configs.solve(Configs.asserting(streams, 200), start());
    String busy =
        current.getAssignments().stream()
            .map(assignment -> assignment.assignedSite().getId())
            .filter(id -> !List.of("S2", "S9").contains(id))
            .findFirst()
            .orElseThrow();
    Collections.reverse(current.getAssignments());
    for (ProblemChange<JrlipSolution> change :
        List.of(
            JrlipProblemChanges.excludeSite(busy),
            JrlipProblemChanges.addCustomer(NEWCOMER),
            JrlipProblemChanges.removeCustomer("C4"),
            JrlipProblemChanges.setDemand("C7", 5))) {
      List<JrlipSolution> stages =
          through(Configs.asserting(streams, 300), current, List.of(change));
      Map<String, String> kept = new HashMap<>(Configs.sitesOf(stages.get(0)));
      kept.values().removeIf(busy::equals);
      kept.remove("C4");
      assertThat(Configs.sitesOf(stages.get(1))).containsAllEntriesOf(kept);
      current = stages.get(2);
      assertThat(current.getScale().toCost(-current.getScore().softScore()))
          .isCloseTo(current.toPlan().totalCost(), withinPercentage(1e-7));
    }
    assertThat(current.getAssignments())
        .extracting(CustomerAssignment::getId)
        .hasSize(14)
        .startsWith("C14")
        .endsWith("C1", "new")
        .doesNotContain("C4");
    assertThat(Configs.sitesOf(current)).containsEntry("C1", "S9").doesNotContainValue(busy);
    assertThat(current.assignment("C1").isPinned()).isTrue();
    assertThat(current.assignment("C7").getCustomer().demand()).isEqualTo(5);
  }

  @Test
  void aChangedProblemReachesItsOwnOptimum() {
    Instance instance = Family.INVENTORY_HEAVY.generate(7, 4, 5);
    JrlipSolution last =
        through(
                Configs.moves(JrlipSolverConfigs.lateAcceptance(), 20_000),
                JrlipSolution.of(instance),
                List.of(
                    JrlipProblemChanges.addCustomer(
                        NEWCOMER.toBuilder().demand(900).pinnedSite("S3").build()),
                    JrlipProblemChanges.removeCustomer("C2"),
                    JrlipProblemChanges.excludeSite("S1")))
            .get(2);
    assertThat(last.assignment("new").isPinned()).isTrue();
    assertThat(last.toPlan().totalCost())
        .isCloseTo(Enumeration.optimum(last.getInstance()), withinPercentage(1e-7));
  }

  @Test
  void aTableOfDistancesGainsAndLosesColumns() {
    Instance.Builder builder =
        Instance.builder()
            .addSite(Site.builder("A").build())
            .addSite(Site.builder("B").build())
            .addDistanceRow(1, 20)
            .addDistanceRow(30, 4);
    Instance instance =
        builder
            .addCustomer(Customer.builder("a").build())
            .addCustomer(Customer.builder("b").build())
            .build();
    SolverConfig config = Configs.asserting(false, 50);
    JrlipSolution last =
        through(
                config,
                JrlipSolution.of(instance),
                List.of(
                    JrlipProblemChanges.addCustomer(
                        NEWCOMER, List.of(500.0, Double.POSITIVE_INFINITY)),
                    JrlipProblemChanges.removeCustomer("a")))
            .get(2);
    assertThat(last.toPlan().totalCost()).isEqualTo(504);
    assertThatThrownBy(
            () ->
                through(
                    config,
                    last,
                    List.of(JrlipProblemChanges.addCustomer(Customer.builder("c").build()))))
        .hasMessageContaining("a list of 2, one from each site");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(
            JrlipProblemChanges.removeCustomer("C99x"),
            "Cannot remove customer \"C99x\": There is no customer"),
        Arguments.of(
            JrlipProblemChanges.addCustomer(Customer.builder("C1").build()), "is repeated"),
        Arguments.of(
            JrlipProblemChanges.addCustomer(Customer.builder("nowhere").build()), "has no x and y"),
        Arguments.of(JrlipProblemChanges.setDemand("C1", -1), "the demand is -1"),
        Arguments.of(JrlipProblemChanges.excludeSite("S2"), "both required and excluded"),
        Arguments.of(JrlipProblemChanges.excludeSite("S9"), "customer \"C1\" is pinned to it"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusedChangeSaysWhyAndChangesNothing(ProblemChange<JrlipSolution> change, String reason) {
    JrlipSolution solution = start();
    Instance before = solution.getInstance();
    assertThatThrownBy(() -> change.doChange(solution, new MockProblemChangeDirector()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
    assertThat(solution.getInstance()).isSameAs(before);
    assertThat(solution.isFeasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUsersOwnChangeMayUnassignAndPinButNotRemove(boolean streams) {
    ProblemChange<JrlipSolution> own =
        (solution, director) -> {
          director.changeVariable(
              solution.assignment("C3"),
              CustomerAssignment.SITE,
              assignment -> assignment.setSite(null));
          director.changeVariable(
              solution.assignment("C5"),
              CustomerAssignment.SITE,
              assignment -> assignment.setSite(solution.site("S9")));
          director.changeProblemProperty(
              solution.assignment("C5"), assignment -> assignment.setPinned(true));
        };
    JrlipSolution last = through(Configs.asserting(streams, 200), start(), List.of(own)).get(2);
    assertThat(last.isFeasible()).isTrue();
    assertThat(Configs.sitesOf(last)).containsEntry("C5", "S9");
    ProblemChange<JrlipSolution> removal =
        (solution, director) ->
            director.removeEntity(solution.assignment("C3"), solution.getAssignments()::remove);
    assertThatThrownBy(() -> through(Configs.asserting(streams, 10), last, List.of(removal)))
        .hasMessageContaining("JrlipProblemChanges");
  }

  @Test
  void aSolverManagersJobTakesAChangeWhileItSolves() throws Exception {
    try (SolverManager<JrlipSolution, String> manager =
        SolverManager.create(
            JrlipSolverConfigs.lateAcceptance().withTerminationSpentLimit(Duration.ofMinutes(5)))) {
      SolverJob<JrlipSolution, String> job = manager.solveAndListen("job", start(), best -> {});
      job.addProblemChange(JrlipProblemChanges.addCustomer(NEWCOMER)).get(60, TimeUnit.SECONDS);
      job.terminateEarly();
      assertThat(job.getFinalBestSolution().toPlan().instance().customerIndex("new")).hasValue(14);
    }
  }
}

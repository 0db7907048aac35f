package org.jrlip.timefold;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jrlip.generator.Family;
import org.jrlip.model.Instance;
import org.jrlip.model.Measure;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SizedInstances;
import org.jrlip.testing.SmallInstances;
import org.jrlip.timefold.move.MoveType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every move, checked against the constraint streams computed from scratch. Runs end by move count,
 * so that they reach local search.
 */
class FullAssertTest {
  private static final long MOVES = 150;

  static Stream<Arguments> cases() {
    return Stream.of(MoveType.values())
        .flatMap(
            type -> DoubleStream.of(1e-5, 1, 1e10).mapToObj(scale -> Arguments.of(type, scale)));
  }

  /** Fixed costs near 200 times the scale, which makes them about 1e-3 and 1e12. */
  private static Instance instance(double scale) {
    return Family.INVENTORY_HEAVY.generate(14, 5, 3).toBuilder()
        .majorOrderingCost(20 * scale)
        .costPerUnitDistance(0.02 * scale)
        .maxDistance(45)
        .changeSites(
            site ->
                site.toBuilder()
                    .fixedCost(site.fixedCost() * scale)
                    .minorOrderingCost(site.minorOrderingCost() * scale)
                    .holdingCost(site.holdingCost() * scale)
                    .capacity(2600)
                    .required(site.id().equals("S2")))
        .build();
  }

  private static SolverConfig asserting(String weights, SolverConfig config) {
    LocalSearchPhaseConfig phase = (LocalSearchPhaseConfig) config.getPhaseConfigList().get(1);
    ((MoveIteratorFactoryConfig) phase.getMoveSelectorConfig())
        .setMoveIteratorFactoryCustomProperties(Map.of("weights", weights));
    return config
        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(MOVES));
  }

  private static SolverConfig checkedByStreams(String weights) {
    SolverConfig config = asserting(weights, JrlipSolverConfigs.lateAcceptance());
    config
        .getScoreDirectorFactoryConfig()
        .setAssertionScoreDirectorFactory(
            new ScoreDirectorFactoryConfig()
                .withConstraintProviderClass(JrlipConstraintProvider.class));
    return config;
  }

  private static long solve(SolverConfig config, JrlipSolution start) {
    Solver<JrlipSolution> solver = SolverFactory.<JrlipSolution>create(config).buildSolver();
    solver.solve(start);
    return ((DefaultSolver<JrlipSolution>) solver).getMoveEvaluationCount();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theIncrementalScoreSurvivesEveryMoveType(MoveType type, double scale) {
    // Closing or opening alone soon has nothing left to do, so a few of each run beside every type.
    assertThat(
            solve(
                checkedByStreams(type + "=4, openSite=1, closeSite=1, change=1"),
                JrlipSolution.of(instance(scale))))
        .isEqualTo(MOVES);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  @Tag("slow")
  void bothScoresSurviveSafetyStockAndTheRulesOnSites(int seed) {
    Instance instance =
        SmallInstances.supplyChain(
                seed, instance(1).toBuilder().maxOpenSites(9).maxDistance(70).build())
            .toBuilder()
            .minOpenSites(3 + seed)
            .build();
    String weights = Stream.of(MoveType.values()).map(type -> type + "=1").collect(joining(","));
    assertThat(solve(checkedByStreams(weights), JrlipSolution.of(instance))).isEqualTo(MOVES);
    SolverConfig streams =
        JrlipSolverConfigs.withConstraints(
            asserting(weights, JrlipSolverConfigs.lateAcceptance()), JrlipConstraintProvider.class);
    assertThat(solve(streams, JrlipSolution.of(instance))).isEqualTo(MOVES);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void bothScoresSurviveMeasuresAndSizes(int seed) {
    Instance drawn =
        MeasuredInstances.addTo(
            seed > 2 ? SizedInstances.addTo(instance(1), seed) : instance(1), seed);
    Instance instance =
        drawn.toBuilder()
            .addMeasure(
                Measure.sum("both", Map.of("S1", 5.5, "S2", 9.0), Map.of("S3", 0.1), 0.01)
                    .withPrice(0.3)
                    .withMax(700))
            .build();
    String weights = Stream.of(MoveType.values()).map(type -> type + "=1").collect(joining(","));
    assertThat(solve(checkedByStreams(weights), JrlipSolution.of(instance))).isEqualTo(MOVES);
    SolverConfig streams =
        JrlipSolverConfigs.withConstraints(
            asserting(weights, JrlipSolverConfigs.lateAcceptance()), JrlipConstraintProvider.class);
    assertThat(solve(streams, JrlipSolution.of(instance))).isEqualTo(MOVES);
  }

  @Test
  void theStreamsKeepTheirOwnScoreThroughEveryMoveType() {
    String weights = Stream.of(MoveType.values()).map(type -> type + "=1").collect(joining(","));
    SolverConfig config =
        JrlipSolverConfigs.withConstraints(
            asserting(weights, JrlipSolverConfigs.lateAcceptance()), JrlipConstraintProvider.class);
    assertThat(solve(config, JrlipSolution.of(instance(1)))).isEqualTo(MOVES);
  }

  @Test
  void timefoldsOwnConstructionAndMovesWorkToo() {
    SolverConfig config =
        checkedByStreams("change=1")
            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(500L));
    config.setPhaseConfigList(null);
    assertThat(solve(config, JrlipSolution.unassigned(instance(1)))).isEqualTo(500);
  }
}

package org.jrlip.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.ClusteredInstances;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SizedInstances;
import org.jrlip.testing.SmallInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A wrong "optimal" is the worst fault there is. */
class EnumerationTest {
  private static final int INSTANCES = Integer.getInteger("jrlip.instances", 2800);
  private static final double ROUNDING = 1 + 1e-12;

  /** By seed, since four tests need each. */
  private static final Map<Integer, Double> OPTIMA = new HashMap<>();

  private static SolveOptions.Builder options() {
    // The limit turns a search that would never end into a failure.
    return SolveOptions.builder().threads(1).maxEvaluations(2_000_000);
  }

  /** The stages of a large network take hundreds of steps even on a tiny one. */
  private static int instancesFor(Solvers solver) {
    return solver.treatsAsLarge() ? INSTANCES / 4 : INSTANCES;
  }

  private static Instance instance(int seed) {
    if (seed % 7 == 4) {
      return SizedInstances.draw(seed);
    }
    if (seed % 7 >= 5) {
      return MeasuredInstances.draw(seed);
    }
    if (seed % 3 == 1) {
      return seed % 29 == 0
          ? SmallInstances.supplyChain(seed, ClusteredInstances.draw(seed, 6, 6, 2.5, false))
          : SmallInstances.supplyChain(seed);
    }
    if (seed % 23 == 0) {
      // These have regions to branch on, and half of them whole costs.
      return ClusteredInstances.draw(
          seed, seed % 2 == 0 ? 6 : 7, seed % 2 == 0 ? 7 : 8, 1.6 + seed % 3 * 0.7, seed % 2 == 0);
    }
    if (seed % 13 == 0) {
      return SmallInstances.larger(seed);
    }
    return seed % 2 == 0 ? SmallInstances.plain(seed) : SmallInstances.constrained(seed);
  }

  @ParameterizedTest
  @EnumSource(Solvers.class)
  void provesTheTrueOptimumOrThatThereIsNone(Solvers solver) {
    int infeasible = 0;
    int instances = instancesFor(solver);
    for (int seed = 0; seed < instances; seed++) {
      Instance instance = instance(seed);
      double optimum = OPTIMA.computeIfAbsent(seed, key -> Enumeration.optimum(instance));
      double gap = seed % 5 == 0 ? 0 : 1e-6;
      if (Double.isInfinite(optimum)) {
        infeasible++;
        assertThatThrownBy(() -> solver.solve(instance, options().build()))
            .as("seed %d", seed)
            .isInstanceOfSatisfying(
                NoFeasiblePlanException.class, e -> assertThat(e.isProven()).isTrue());
      } else {
        Result result = solver.solve(instance, options().gap(gap).build());
        assertThat(result.isOptimal()).as("seed %d: %s", seed, result).isTrue();
        assertThat(result.plan().totalCost())
            .as("seed %d", seed)
            .isBetween(optimum / ROUNDING, optimum * ROUNDING / (1 - gap));
        assertThat(result.lowerBound().orElseThrow())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum * ROUNDING);
      }
    }
    assertThat(infeasible).isBetween(instances / 50, instances / 3);
  }

  @ParameterizedTest
  @EnumSource(Solvers.class)
  void theBoundNeverPassesTheOptimumHoweverEarlyTheRunStops(Solvers solver) {
    SplittableRandom random = new SplittableRandom(1);
    int unfinished = 0;
    int instances = instancesFor(solver);
    for (int seed = 0; seed < instances; seed++) {
      Instance instance = instance(seed);
      double optimum = OPTIMA.computeIfAbsent(seed, key -> Enumeration.optimum(instance));
      AtomicInteger polls = new AtomicInteger(random.nextInt(1 << random.nextInt(9)));
      List<Double> bounds = new ArrayList<>();
      // From a poor plan, the bound cannot hide behind the cost of an optimal one.
      SolveOptions.Builder options =
          options().onProgress(progress -> progress.lowerBound().ifPresent(bounds::add));
      SmallInstances.randomValidPlan(instance, random).ifPresent(options::start);
      if (random.nextBoolean()) {
        options.cancelWhen(() -> polls.decrementAndGet() < 0);
      } else {
        options.maxEvaluations(1 + polls.get());
      }
      try {
        Result result = solver.solve(instance, options.build());
        assertThat(bounds).isNotEmpty();
        assertThat(result.isOptimal() && result.plan().totalCost() > optimum * (1 + 2e-6))
            .as("seed %d", seed)
            .isFalse();
        unfinished += result.isOptimal() || instance.sideConstraints().isEmpty() ? 0 : 1;
      } catch (NoFeasiblePlanException e) {
        assertThat(e.isProven() && Double.isFinite(optimum)).as("seed %d", seed).isFalse();
      }
      assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= optimum * ROUNDING);
    }
    assertThat(unfinished).as("stopped early, with side constraints").isGreaterThan(instances / 20);
  }

  /**
   * Random costs leave the relaxation a real gap, so these need branching; the oracle tries every
   * set of sites.
   */
  @ParameterizedTest
  @EnumSource(names = {"SHIPPED", "TREE_ONLY"})
  void agreesWithEverySetOfSitesWhereTheRelaxationIsWeak(Solvers solver) {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance.Builder builder = Instance.builder().maxOpenSites(random.nextInt(2, 7));
      IntStream.range(0, 30).forEach(j -> builder.addCustomer(Customer.builder("C" + j).build()));
      IntStream.range(0, 12)
          .forEach(
              l ->
                  builder
                      .addSite(Site.builder("S" + l).fixedCost(random.nextDouble(30, 50)).build())
                      .addDistanceRow(random.doubles(30, 1, 20).toArray()));
      Instance instance = builder.build();
      double optimum =
          IntStream.range(1, 1 << 12)
              .filter(set -> Integer.bitCount(set) <= instance.maxOpenSites())
              .mapToDouble(set -> costOfSet(instance, set))
              .min()
              .orElseThrow();
      Result result = solver.solve(instance, options().build());
      assertThat(result.plan().totalCost())
          .as("seed %d", seed)
          .isCloseTo(optimum, withinPercentage(1e-4));
      assertThat(result.isOptimal()).isTrue();
    }
  }

  private static double costOfSet(Instance instance, int set) {
    int[] open = IntStream.range(0, 12).filter(l -> (set & (1 << l)) != 0).toArray();
    double cost = IntStream.of(open).mapToDouble(l -> instance.sites().get(l).fixedCost()).sum();
    for (int j = 0; j < 30; j++) {
      double least = Double.POSITIVE_INFINITY;
      for (int l : open) {
        least = Math.min(least, instance.distance(l, j));
      }
      cost += least;
    }
    return cost;
  }
}

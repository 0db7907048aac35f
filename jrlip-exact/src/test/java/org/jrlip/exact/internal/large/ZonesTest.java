package org.jrlip.exact.internal.large;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jrlip.engine.search.Network;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.exact.internal.plans.BestPlan;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Feature;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Search;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.ClusteredInstances;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** The root's and the zones' bounds against enumeration, from random plans and at random stops. */
class ZonesTest {
  private static final int INSTANCES = Integer.getInteger("jrlip.instances", 500);
  private static final double ROUNDING = 1 + 1e-11;

  private static Instance instance(int seed) {
    return switch (seed % 10) {
      case 0 -> ClusteredInstances.draw(seed, 6, 7, 1.6, seed % 20 == 0);
      case 1, 2, 3, 4 -> SmallInstances.supplyChain(seed);
      default -> SmallInstances.constrained(seed);
    };
  }

  /** Notes the root's bound, and then the zones' after each short turn. */
  private record Bounds(Plan plan, SplittableRandom random, List<Double> found)
      implements Optimizer {
    @Override
    public String name() {
      return "bounds";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Set<Feature> honours() {
      return new ExactOptimizer().honours();
    }

    @Override
    public void search(Search search) {
      Network network = new Network(search.instance());
      BestPlan best = new BestPlan(search, network, plan.assignment());
      best.accept(plan);
      Workers alone = new Workers(1);
      Root root = new Root(search, network, best, alone);
      root.packWhole();
      for (int round = random.nextInt(6); round >= 0; round--) {
        assertThat(root.ascend(1 + random.nextInt(30))).isTrue();
      }
      found.add(root.ascent.bound());
      Zones zones =
          Zones.cut(root.prices(), root.corner, plan, 1 + random.nextInt(3), alone, () -> false)
              .orElseThrow();
      for (int turn = 0; turn < 12 && !zones.areFinished(); turn++) {
        zones.advance(1 + random.nextInt(1 << turn));
        found.add(zones.bound());
      }
    }
  }

  @Test
  void noBoundPassesTheOptimumAndTheZonesOftenBeatTheRoot() {
    int checked = 0;
    int raised = 0;
    int nearlyTight = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance instance = instance(seed);
      SplittableRandom random = new SplittableRandom(seed);
      Optional<Plan> plan = SmallInstances.randomValidPlan(instance, random);
      if (plan.isPresent() && new Network(instance).customersInteract) {
        List<Double> bounds = new ArrayList<>();
        new Bounds(plan.get(), random, bounds).solve(instance, SolveOptions.builder().build());
        double optimum = Enumeration.optimum(instance);
        assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= optimum * ROUNDING);
        checked++;
        raised += Collections.max(bounds) > bounds.get(0) + 1e-3 * optimum ? 1 : 0;
        nearlyTight += Collections.max(bounds) > 0.99 * optimum ? 1 : 0;
      }
    }

    assertThat(checked).isGreaterThan(INSTANCES / 5);
    assertThat(raised).isGreaterThan(checked / 10);
    assertThat(nearlyTight).isGreaterThan(checked / 5);
  }
}

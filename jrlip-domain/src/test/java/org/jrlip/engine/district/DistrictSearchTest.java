package org.jrlip.engine.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jrlip.engine.Searches;
import org.jrlip.engine.search.FirstFit;
import org.jrlip.engine.search.Layout;
import org.jrlip.engine.search.Network;
import org.jrlip.internal.support.Workers;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.testing.ClusteredInstances;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class DistrictSearchTest {
  private static Layout layoutOf(Plan plan) {
    Layout layout = Searches.newLayout(new Network(plan.instance()));
    layout.load(plan);
    return layout;
  }

  @Test
  void underEveryRuleAPlanStaysValidAndOnlyGetsCheaper() {
    int improved = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance =
          seed % 2 == 0 ? SmallInstances.constrained(seed) : SmallInstances.supplyChain(seed);
      Optional<Plan> start = SmallInstances.randomValidPlan(instance, new SplittableRandom(seed));
      if (start.isPresent() && new Network(instance).customersInteract) {
        Layout layout = layoutOf(start.get());
        double before = layout.objective();
        boolean better =
            new DistrictSearch(layout.network, new Workers(1), seed)
                .improve(layout, null, () -> false);
        assertThat(layout.objective() < before).as("seed %d", seed).isEqualTo(better);
        assertThat(Enumeration.costOf(instance, layout.toPlan().assignment()))
            .as("seed %d", seed)
            .isCloseTo(layout.objective(), withinPercentage(1e-7));
        improved += better ? 1 : 0;
      }
    }
    assertThat(improved).isGreaterThan(50);
  }

  @Test
  void theGreedyPlanBeatsTheFirstFitAndDistrictsBeatThat() {
    Instance instance = ClusteredInstances.draw(2, 120, 240, 4, true);
    Plan firstFit = new FirstFit(instance).plan().orElseThrow();
    Workers alone = new Workers(1);
    Plan greedy =
        GreedyCover.plan(new Network(instance), firstFit, alone, () -> false).orElseThrow();
    assertThat(greedy.totalCost()).isLessThan(firstFit.totalCost());
    Layout layout = layoutOf(greedy);
    assertThat(DistrictSearch.suits(layout)).isTrue();
    new DistrictSearch(layout.network, alone, 0).improveUntil(1, layout, plan -> {}, () -> false);
    assertThat(layout.objective()).isLessThan(0.99 * greedy.totalCost());
  }
}

package org.jrlip.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jrlip.model.Instance;
import org.jrlip.model.InvalidPlanException;
import org.jrlip.testing.MeasuredInstances;
import org.jrlip.testing.SizedInstances;
import org.jrlip.testing.SmallInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;

class IncrementalCostTest {
  private final SplittableRandom random = new SplittableRandom(7);

  private Runnable randomMove(Instance instance, IncrementalCost cost) {
    int site = random.nextInt(instance.sites().size());
    if (random.nextInt(4) == 0) {
      int previous = cost.setOrderMultiple(site, 1 + random.nextInt(instance.maxOrderMultiple()));
      return () -> cost.setOrderMultiple(site, previous);
    }
    int customer = random.nextInt(instance.customers().size());
    int previous = cost.assign(customer, site);
    return () -> cost.assign(customer, previous);
  }

  @Test
  void agreesWithThePlainFormulaAfterAMillionMoves() {
    Instance instance = TestData.instance("h-20-100").toBuilder().maxOpenSites(100).build();
    IncrementalCost cost = IncrementalCost.of(SmallInstances.randomPlan(instance, random));
    for (int move = 0; move < 1_000_000; move++) {
      randomMove(instance, cost);
    }
    assertThat(cost.totalCost()).isCloseTo(cost.toPlan().totalCost(), within(1e-9));
    assertThat(cost.totalCost()).isEqualTo(IncrementalCost.of(cost.toPlan()).totalCost());
  }

  @Test
  void undoesToTheBitAndKnowsEveryRule() {
    int valid = 0;
    for (int seed = 0; seed < 1700; seed++) {
      Instance instance =
          seed >= 1400
              ? SizedInstances.draw(seed)
              : seed >= 1000
                  ? MeasuredInstances.draw(seed)
                  : seed % 2 == 0
                      ? SmallInstances.constrained(seed)
                      : SmallInstances.supplyChain(seed / 2);
      IncrementalCost cost = new IncrementalCost(instance);
      IntStream.range(0, instance.customers().size()).forEach(customer -> cost.assign(customer, 0));
      for (int move = 0; move < 30; move++) {
        List<Number> before = List.of(cost.totalCost(), cost.costUnits(), cost.hardPenalty());
        randomMove(instance, cost).run();
        assertThat(List.<Number>of(cost.totalCost(), cost.costUnits(), cost.hardPenalty()))
            .isEqualTo(before);
        randomMove(instance, cost);
        if (cost.hardPenalty() == 0) {
          valid++;
          assertThat(cost.totalCost())
              .as("seed %d", seed)
              .isCloseTo(cost.toPlan().totalCost(), withinPercentage(1e-7));
        } else {
          assertThatThrownBy(cost::toPlan).isInstanceOf(InvalidPlanException.class);
        }
      }
    }
    assertThat(valid).isBetween(4000, 26_000);
  }
}

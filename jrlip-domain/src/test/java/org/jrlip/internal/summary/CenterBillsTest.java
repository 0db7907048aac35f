package org.jrlip.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.jrlip.cost.Replenishment;
import org.jrlip.io.InstanceFiles;
import org.jrlip.model.Instance;
import org.jrlip.model.Plan;
import org.jrlip.testing.SizedInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CenterBillsTest {
  @Test
  void theCentersAndWhatTheyShareAddUpToThePlan() {
    int plans = 0;
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = SizedInstances.draw(seed);
      SplittableRandom random = new SplittableRandom(seed);
      int[] sites = random.ints(instance.customers().size(), 0, instance.sites().size()).toArray();
      Plan plan;
      try {
        plan = Replenishment.bestPlan(instance, sites);
      } catch (IllegalArgumentException breaksARule) {
        continue;
      }
      List<CenterBills.Bill> bills = new CenterBills(plan).bills();
      assertThat(bills.get(bills.size() - 1).total())
          .isCloseTo(plan.totalCost(), withinPercentage(1e-9));
      assertThat(bills.stream().limit(bills.size() - 1).mapToDouble(CenterBills.Bill::total).sum())
          .isCloseTo(plan.totalCost(), withinPercentage(1e-9));
      plans++;
    }
    assertThat(plans).isGreaterThan(10);
  }

  @Test
  void aCurrencyIsKeptInTheFileAndLeadsEachSum(@TempDir Path folder) {
    InstanceFiles.write(TestData.example().currency("CHF").build(), folder.resolve("i.json"));
    assertThat(Units.of(InstanceFiles.read(folder.resolve("i.json"))).money(-1200))
        .isEqualTo("-CHF 1,200.00");
    assertThat(Units.of(TestData.example().currency("R$").build()).money(5)).isEqualTo("R$5.00");
    assertThatThrownBy(() -> TestData.example().currency("=A1"))
        .hasMessageContaining("Use a symbol");
  }
}

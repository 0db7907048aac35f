package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jrlip.io.InstanceFiles;
import org.jrlip.lab.Parameter;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.optimizer.UnsupportedInstanceException;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sizes, from the file to every algorithm and output. */
class SizesTest {
  private static final Path FIXTURE = TestData.file("format-v3/sizes.json");

  @TempDir Path folder;

  @Test
  void everyAlgorithmFindsTheOptimumOrRefusesSizes() {
    Instance instance = InstanceFiles.read(FIXTURE);
    for (Optimizer optimizer : Optimizers.all()) {
      if (optimizer.name().endsWith("-paper")) {
        assertThatThrownBy(() -> optimizer.solve(instance))
            .isInstanceOf(UnsupportedInstanceException.class)
            .hasMessageContaining("sizes");
      } else {
        assertThat(
                optimizer
                    .solve(instance, SolveOptions.builder().maxEvaluations(3000).build())
                    .totalCost())
            .as(optimizer.name())
            .isCloseTo(185, within(1e-9));
      }
    }
  }

  @Test
  void theOutputsGiveEachCentersSize() throws IOException {
    Path plan = folder.resolve("plan.json");
    Run run =
        Run.line("solve {} --output {} --report {}", FIXTURE, plan, folder.resolve("plan.html"))
            .exits(0);
    assertThat(run.out())
        .containsPattern("A +small +2 +40 +100.0%")
        .containsPattern("B +medium +1 +60 +85.7%");
    assertThat(folder.resolve("plan.html"))
        .content()
        .contains("large: fixed cost 130; holds 90; handling 0.25; at 1 site");
    Run.line("solve {} --output {}", FIXTURE, folder.resolve("plan.csv")).exits(0);
    assertThat(folder.resolve("plan.csv")).content().contains(",size", ",small", ",medium");

    Run.line("check {} {}", FIXTURE, plan).exits(0);
    Files.writeString(plan, Files.readString(plan).replace("small", "medium"));
    Run refuted = Run.line("check {} {}", FIXTURE, plan);
    assertThat(refuted.code()).isNotZero();
    assertThat(refuted.out() + refuted.err())
        .contains("The size of center \"A\" is stated as \"medium\", but is \"small\".");
  }

  @Test
  void todaysCenterPaysForTheLargestSizeIfNoneHoldsIt() {
    // 10 and 130 are fixed, 25 is handling and 90 transport.
    assertThat(Run.line("solve {} --baseline", FIXTURE).exits(0).out())
        .containsPattern("Total +255.00 +185.00")
        .contains("B from large to medium", "its capacity is 90");
  }

  @Test
  void aSensitivityScalesTheSizesFixedCosts() {
    Instance doubled = Parameter.FIXED_COST.change(InstanceFiles.read(FIXTURE), 100);
    assertThat(Optimizers.named("exact").solve(doubled).totalCost()).isCloseTo(270, within(1e-9));
  }

  @Test
  void coverageLeavesOutTheirCostsAndKeepsTheirCapacities() {
    assertThat(Run.line("solve {} --cover-most 5 --max-open-sites 1", FIXTURE).exits(3).err())
        .contains("Capacity falls short of demand by 10");
  }
}

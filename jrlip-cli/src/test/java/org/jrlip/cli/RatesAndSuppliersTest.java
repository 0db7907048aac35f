package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jrlip.io.InstanceFiles;
import org.jrlip.lab.Parameter;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.NoFeasiblePlanException;
import org.jrlip.optimizer.Optimizer;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.Result;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.Enumeration;
import org.jrlip.testing.RatedInstances;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rate bands and several suppliers, from the flags to every algorithm and output. */
class RatesAndSuppliersTest {
  private static final int INSTANCES = Integer.getInteger("jrlip.instances", 400);
  private static final Path FIXTURE = TestData.file("format-v3/suppliers.json");

  @TempDir Path folder;

  @Test
  void exactEqualsEnumeration() {
    SolveOptions options = SolveOptions.builder().threads(1).build();
    for (int seed = 0; seed < INSTANCES / 2; seed++) {
      Instance instance = RatedInstances.draw(seed);
      double optimum = Enumeration.optimum(instance);
      if (Double.isFinite(optimum)) {
        Result result = Optimizers.named("exact").solve(instance, options);
        assertThat(result.totalCost())
            .as("seed %d", seed)
            .isCloseTo(optimum, withinPercentage(2e-4));
        assertThat(result.isOptimal()).isTrue();
      } else {
        assertThatThrownBy(() -> Optimizers.named("exact").solve(instance, options))
            .as("seed %d", seed)
            .isInstanceOf(NoFeasiblePlanException.class);
      }
    }
  }

  @Test
  void everyAlgorithmFindsTheOptimum() {
    Instance instance = InstanceFiles.read(FIXTURE);
    for (Optimizer optimizer : Optimizers.all()) {
      if (!optimizer.name().endsWith("-paper")) {
        assertThat(
                optimizer
                    .solve(instance, SolveOptions.builder().maxEvaluations(3000).build())
                    .totalCost())
            .as(optimizer.name())
            .isCloseTo(690, within(1e-9));
      }
    }
  }

  @Test
  void theOutputsGiveEachCentersSupplierAndEachVolume() throws IOException {
    Run run =
        Run.line(
                "solve {} --output {} --report {}",
                FIXTURE,
                folder.resolve("plan.json"),
                folder.resolve("plan.html"))
            .exits(0);
    assertThat(run.out()).containsPattern("A +West +2 +40").containsPattern("East +60 +60.0% +50");
    assertThat(run.err())
        .contains("The plan takes 60 from supplier East, whose capacity is 50.")
        .doesNotContain("supplier West");
    assertThat(folder.resolve("plan.html")).content().contains("Suppliers", "Up to 10: 2 per unit");
    Run.line("solve {} --output {}", FIXTURE, folder.resolve("plan.csv")).exits(0);
    assertThat(folder.resolve("plan.csv")).content().contains(",supplier", ",West", ",East");
    Run.line("check {} {}", FIXTURE, folder.resolve("plan.json")).exits(0);
    Path wrong =
        Files.writeString(
            folder.resolve("wrong.json"),
            Files.readString(folder.resolve("plan.json")).replace("West", "East"));
    Run refuted = Run.line("check {} {}", FIXTURE, wrong);
    assertThat(refuted.code()).isNotZero();
    assertThat(refuted.out() + refuted.err())
        .contains("The supplier of center \"A\" is stated as \"East\", but is \"West\".");
  }

  @Test
  void aCustomerBeyondTheLastBandIsToldSo() throws IOException {
    Path rates = Files.writeString(folder.resolve("rates.csv"), "up_to,per_unit\n5,1\n");
    assertThat(Run.line("solve {} --rates {}", FIXTURE, rates).exits(3).err())
        .contains("reaches 1 customer", "The rate bands end at 5");
  }

  @ParameterizedTest
  @CsvSource({"TRANSPORT_COST, 890", "INBOUND_COST, 980"})
  void aSensitivityScalesTheWholePart(Parameter parameter, double cost) {
    Instance doubled = parameter.change(InstanceFiles.read(FIXTURE), 100);
    assertThat(Optimizers.named("exact").solve(doubled).totalCost()).isCloseTo(cost, within(1e-9));
  }

  @Test
  void coverageLeavesOutTheirCosts() {
    assertThat(Run.line("solve {} --cover-most 5 --max-open-sites 1", FIXTURE).exits(0).out())
        .contains("total demand not covered 40.00");
  }
}

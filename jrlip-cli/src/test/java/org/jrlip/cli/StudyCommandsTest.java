package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  private final Path input = TestData.file("generated/h-5-30.json");

  @TempDir Path folder;

  @Test
  void compareResumesAndAFailedRunChangesTheExitCode() {
    String line =
        "compare {} --algorithms hsde-paper,timefold,exact --runs 2 --time-limit 50ms --output-dir"
            + " {}";
    String table = Run.line(line, input, folder).exits(0).out();
    assertThat(table).contains("equal time, 0.05 s", "At optimum", "report.html");
    Run again = Run.line(line, input, folder).exits(0);
    assertThat(again.out()).isEqualTo(table);
    assertThat(again.err()).contains("Resumed: 6 of 6 runs");
    assertThat(Run.line(line + " --require S1", input, folder).exits(1).err())
        .contains("Failed: hsde-paper on h-5-30, seed 1", "required sites", "(2 runs in all)")
        .doesNotContain("seed 2");
    assertThat(Run.line("compare {} --runs 0", input).exits(2).err()).contains("--runs");
  }

  @Test
  void sensitivityShowsSitesMultiplesAndBothCosts() {
    assertThat(
            Run.line(
                    "sensitivity {} --parameter major-cost --changes=-40,0 --output-dir {}",
                    input,
                    folder)
                .exits(0)
                .out())
        .contains("-40%", "Sites (order multiple)", "Location", "Replenishment", "3,906.81");
    assertThat(Run.line("sensitivity {} --changes=-140", input).exits(2).err())
        .contains("-100 or more");
  }

  @Test
  void allGoesWithOtherNamesAndARefusalOnSeveralInstancesIsSaidOnce() {
    Run run =
        Run.line(
                "compare {} {} --algorithms all,hde:F=0.3 --require S1 --runs 1 --max-evaluations"
                    + " 300 --output-dir {}",
                input,
                TestData.file("generated/w-5-30.json"),
                folder)
            .exits(1);
    assertThat(run.out())
        .contains("hde:F=0.3", "lshade", "1 run each, seed 1.")
        .doesNotContain("nsga2");
    assertThat(run.err().lines().filter(line -> line.startsWith("Failed: ")))
        .hasSize(3)
        .allMatch(line -> line.endsWith("(2 runs in all, on 2 instances)"));
  }

  @Test
  void aSlipInTheAlgorithmsIsNamedWithItsFix() {
    assertThat(Run.line("compare {} --algorithms hde:F=0.5,CR=0.9", input).exits(2).err())
        .contains("\"CR=0.9\" is a setting", "by colons");
    assertThat(Run.line("compare {} --algorithms my-own", input).exits(2).err())
        .contains("CLASSPATH", "META-INF/services");
  }
}

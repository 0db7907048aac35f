package org.jrlip.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.benchmark.config.blueprint.SolverBenchmarkBluePrintType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.cost.CostScale;
import org.jrlip.generator.Suite;
import org.jrlip.internal.support.Text;
import org.jrlip.model.Instance;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.optimizer.SolveOptions;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimefoldBenchmarkCommandTest {
  private final Path input = TestData.file("generated/h-5-30.json");

  @TempDir Path folder;

  private static Path report(Run run) {
    return Path.of(run.out().substring(run.out().indexOf("Report: ") + 8).strip());
  }

  private static List<List<String>> summary(Run run) throws IOException {
    List<String> lines = Files.readAllLines(report(run).resolveSibling("summary.csv"));
    assertThat(lines.get(0)).isEqualTo("instance,solver,run,cost,gap,seconds");
    return lines.stream().skip(1).map(line -> List.of(line.split(",", -1))).toList();
  }

  private Path config(String body) throws IOException {
    return Files.writeString(
        folder.resolve("mine.xml"),
        "<plannerBenchmark"
            + " xmlns='https://timefold.ai/xsd/benchmark'><warmUpSecondsSpentLimit>0</warmUpSecondsSpentLimit>"
            + body
            + "</plannerBenchmark>");
  }

  private String problems(String more) {
    return "<inheritedSolverBenchmark><problemBenchmarks><inputSolutionFile>"
        + input
        + "</inputSolutionFile></problemBenchmarks>"
        + more
        + "</inheritedSolverBenchmark>";
  }

  private static String bluePrint(Object type) {
    return "<solverBenchmarkBluePrint><solverBenchmarkBluePrintType>"
        + type
        + "</solverBenchmarkBluePrintType></solverBenchmarkBluePrint>";
  }

  @Test
  void ourAlgorithmsStandBesideTimefoldsInOneScale() throws IOException {
    Path other = TestData.file("jrp/snyder-shen.json");
    Run run =
        Run.line(
                "timefold-benchmark {} {} --algorithms hde:F=0.5,exact --max-evaluations 2000"
                    + " --seed 5 --output-dir {}",
                input,
                other,
                folder)
            .exits(0);
    assertThat(report(run))
        .content(UTF_8)
        .contains(
            "Late acceptance",
            "Tabu search",
            "Simulated annealing",
            "hde F 0.5",
            "h-5-30",
            "snyder-shen");
    assertThat(run.out())
        .contains("a cost of 1 is a soft score of -1,000,000", "proven optimum, 3,906.81");
    assertThat(run.err()).contains("unequal work");

    List<List<String>> rows = summary(run);
    assertThat(rows)
        .hasSize(10)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get(4)))
                    .isCloseTo(
                        Double.parseDouble(row.get(3)) / TestData.optimum(row.get(0)) - 1,
                        within(1e-6)));
    double alone =
        Optimizers.named("hde:F=0.5")
            .solve(
                TestData.instance("h-5-30"),
                SolveOptions.builder().seed(5).maxEvaluations(2000).build())
            .totalCost();
    assertThat(rows.get(3)).startsWith("h-5-30", "hde F 0.5", "0");
    assertThat(Double.parseDouble(rows.get(3).get(3))).isCloseTo(alone, within(1e-6));
    for (List<String> row : rows) {
      Path curve =
          report(run).resolveSibling(row.get(0)).resolve(row.get(1)).resolve("sub0/BEST_SCORE.csv");
      List<String> points = Files.readAllLines(curve);
      if (points.size() > 1 || row.get(1).equals("exact")) {
        long soft =
            Long.parseLong(points.get(points.size() - 1).replaceAll(".*/-(\\d+)soft.*", "$1"));
        assertThat(soft / 1e6).isCloseTo(Double.parseDouble(row.get(3)), within(1e-4));
      }
    }
  }

  @Test
  @Tag("slow")
  void aBluePrintOfConstructionsStartsFromNothingOnItsOwnInputs() throws IOException {
    Path config = config(problems("") + bluePrint("EVERY_CONSTRUCTION_HEURISTIC_TYPE"));
    List<List<String>> rows =
        summary(
            Run.line("timefold-benchmark --config {} --output-dir {}", config, folder).exits(0));
    assertThat(rows).hasSize(7).allMatch(row -> row.get(0).equals("h-5-30"));
    assertThat(rows.stream().map(row -> row.get(3)).distinct()).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void everyBluePrintRuns(SolverBenchmarkBluePrintType type) throws IOException {
    Run run =
        Run.line(
                "timefold-benchmark {} --config {} --max-evaluations 20000 --output-dir {}",
                TestData.file("jrp/snyder-shen.json"),
                config(problems("") + bluePrint(type)),
                folder)
            .exits(0);
    assertThat(run.err()).contains("mine.xml names", "h-5-30.json", "Give no INPUT");
    assertThat(summary(run))
        .isNotEmpty()
        .allMatch(row -> row.get(0).equals("snyder-shen") && !row.get(3).isEmpty());
  }

  @Test
  void aSuiteTakesThePlaceOfTheConfigurationsInputs() throws IOException {
    Run run =
        Run.line(
                "timefold-benchmark --suite paper --config {} --algorithms random --max-evaluations"
                    + " 10 --output-dir {}",
                config(problems("")),
                folder)
            .exits(0);
    assertThat(summary(run).stream().map(row -> row.get(0)))
        .containsExactlyElementsOf(Suite.PAPER.instances().stream().map(Instance::name).toList());
    assertThat(run.err()).contains("mine.xml names");
  }

  @Test
  void anAlgorithmsRepeatedRunsHaveTheirOwnSeeds() throws IOException {
    Path config = config(problems("<subSingleCount>3</subSingleCount>"));
    Run run =
        Run.line(
                "timefold-benchmark --config {} --algorithms random --max-evaluations 10"
                    + " --output-dir {}",
                config,
                folder)
            .exits(0);
    assertThat(summary(run).stream().map(row -> row.get(3))).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  @Tag("slow")
  void aConfigurationThatStatesScoresKeepsTheFinestScale() throws IOException {
    Path config =
        config(
            problems("")
                + "<solverBenchmark><solver><termination><bestScoreLimit>0hard/-4000000000000000soft</bestScoreLimit>"
                + "<moveCountLimit>100000</moveCountLimit></termination></solver></solverBenchmark>");
    Run run = Run.line("timefold-benchmark --config {} --output-dir {}", config, folder).exits(0);
    assertThat(run.out())
        .contains(
            "soft score of -"
                + Text.number(new CostScale(TestData.instance("h-5-30")).toUnits(1))
                + ".");
  }

  @Test
  void whatCannotRunIsRefusedBeforehand() {
    assertThat(Run.line("timefold-benchmark --output-dir {}", folder).exits(2).err())
        .contains("Give an INPUT");
    assertThat(
            Run.line("timefold-benchmark {} --algorithms hsdee --output-dir {}", input, folder)
                .exits(2)
                .err())
        .contains("--algorithms", "hsde");
    assertThat(
            Run.line(
                    "timefold-benchmark {} --algorithms hsde-paper --min-open-sites 3 --output-dir"
                        + " {}",
                    input,
                    folder)
                .exits(2)
                .err())
        .contains("hsde-paper cannot honour");
  }

  @Test
  void aFaultyConfigurationIsBadInput() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("mine.xml"), "<plannerBenchmark>\n<oops></plannerBenchmark>");
    assertThat(
            Run.line("timefold-benchmark {} --config {} --output-dir {}", input, config, folder)
                .exits(2)
                .err())
        .contains("mine.xml", "line 2");
  }
}

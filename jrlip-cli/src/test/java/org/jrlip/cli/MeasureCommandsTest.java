package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures as the commands read, solve and show them. The figures are worked by hand. */
class MeasureCommandsTest {
  private static final Path FIXTURE = TestData.file("format-v3/measures.json");

  @TempDir Path folder;

  /** Three towns on a line, at 0, 10 and 30, with demands of 10, 30 and 60. */
  private Path towns() throws IOException {
    return Files.writeString(
        folder.resolve("towns.csv"),
        "id,x,y,demand,current_site,capex,new\n"
            + "a,0,0,10,a,1,no\n"
            + "b,10,0,30,a,2,yes\n"
            + "c,30,0,60,a,4,1\n");
  }

  private Run solve(String flags) throws IOException {
    return Run.line("solve {} " + flags, towns());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--fixed-cost 2000|2,900.00|Total",
        "--fixed-cost 2000 --cover 90%@5|4,100.00|beyond-5",
        "--fixed-cost 2000 --cover 0.9@5 --cover 100%@9|6,000.00|beyond-9",
        "--fixed-cost 2000 --cover 90%@5 --cover 10%@5|4,100.00|beyond-5",
        "--fixed-cost 2000 --max-sum capex=3 --max-sum capex=9|3,300.00|capex",
        "--fixed-cost 2000 --max-mean-distance 8.9|4,100.00|mean-distance",
        "--fixed-cost 2000 --max-moves 0|4,100.00|moves",
        "--fixed-cost 2000 --max-sum capex=3|3,300.00|capex",
        "--fixed-cost 100 --max-sum new=1|500.00|new"
      })
  void eachFlagLimitsThePlan(String flags, String cost, String id) throws IOException {
    assertThat(solve(flags + " --cost-per-unit-distance 1").exits(0).out())
        .contains("total cost " + cost + " (proven optimal)", id);
  }

  @Test
  void aSummedColumnIsNoGuessAtACost() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("rent.csv"),
            "id,x,y,demand,rent\na,0,0,10,1\nb,10,0,30,2\nc,30,0,60,4\n");
    assertThat(Run.line("solve {} --max-sum rent=5", table).exits(0).out())
        .contains("demand \u00D7 distance 300.00");
  }

  @Test
  void coverMostCountsTheDemandNotCoveredAndTakesTheNearest() throws IOException {
    Path instance = folder.resolve("cover.json");
    Run.line("convert {} --cover-most 5 --max-open-sites 2 --output {}", towns(), instance)
        .exits(0);
    assertThat(Run.line("solve {}", instance).exits(0).out())
        .contains("b: a, b", "c: c", "total demand not covered 10.00 (proven optimal)");
    assertThat(solve("--cover-most 5").exits(2).err()).contains("--cover-most", "--max-open-sites");
    assertThat(solve("--cover-most 5 --max-open-sites 2 --fixed-cost 3").exits(2).err())
        .contains("Leave out --fixed-cost");
    assertThat(Run.line("solve {} --cover-most 8 --max-open-sites 1 --max-moves 3", FIXTURE).err())
        .contains("the costs in the input are left out");
  }

  @Test
  void aLimitOutOfReachIsReportedWithTheLeastValue() throws IOException {
    assertThat(solve("--max-open-sites 1 --max-mean-distance 8").exits(3).err())
        .contains("\"mean-distance\"", "The least that is possible is 9.");
    assertThat(solve("--max-open-sites 2 --max-moves 1 --max-mean-distance 2").exits(3).err())
        .contains("Within the other limits, the least that is possible is 3.");
    assertThat(solve("--max-open-sites 1 --cover 80%@5").exits(3).err())
        .contains("possible is 0.4, which leaves at most 60% of the demand within the distance.");
    assertThat(solve("--max-sum capex=0.5 --algorithm hsde").exits(3).err())
        .contains("\"capex\"", "at least 1.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--cover 80@5",
        "--cover 80%",
        "--cover 0.5@-1",
        "--max-moves -1",
        "--max-mean-distance -2",
        "--max-sum capex",
        "--max-sum capex=-1",
        "--max-sum capx=1",
        "--cover-most -1"
      })
  void aBadFlagIsNamed(String flag) throws IOException {
    assertThat(solve("--max-open-sites 2 " + flag).exits(2).err()).contains(flag.split(" ")[0]);
  }

  @Test
  void movesNeedTodaysNetworkAndASumNeedsAmounts() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("bad.csv"), "id,x,y,demand,capex\na,0,0,10,1\nb,10,0,30,-2\n");
    assertThat(Run.line("solve {} --max-open-sites 1 --max-moves 1", table).exits(2).err())
        .contains("bad.csv", "current_site");
    assertThat(Run.line("solve {} --max-sum capex=1", table).exits(2).err())
        .contains("bad.csv", "row 3", "the amount is -2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"max\": 0.3|\"max\": 30|line 20|share from 0 to 1",
        "\"max\": 1}|\"maximum\": 1}|measures[2].maximum|Did you mean",
        "\"meanDistance\"|\"mean\"|measures[1].kind|\"meanDistance\"",
        "\"distance\": 8, |''|line 20|\"distance\" is missing",
        "\"kind\": \"moves\"|\"kind\": \"moves\", \"distance\": 1|measures[2].distance|has no"
            + " \"distance\"",
        "{\"B\": 7}|{\"b7\": 7}|measures[3].perSite.b7|Did you mean \"B\"",
        "{\"A\": 0.5}|{\"A\": -0.5}|measures[3].perUnit.A|the amount is -0.5",
        "\"id\": \"mean\"|\"id\": \"far\"|line 21|is repeated",
        "[1, 2, 3]|[1, 2]|line 24|one per customer",
        "[1, 2, 3]|[1, null, 3]|customer \"2\"|add the amount",
        "10, \"currentSite\": \"A\"|10, \"currentSite\": \"Z\"|customer \"1\"|not among the sites"
      })
  void aBadMeasureInAFileIsPlaced(String right, String wrong, String place, String fix)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.json"), Files.readString(FIXTURE).replace(right, wrong));
    assertThat(Run.line("solve {}", file).exits(2).err()).contains("bad.json", place, fix);
  }

  @Test
  void everyOutputShowsTheMeasuresAndCheckChecksThem() throws IOException {
    Path plan = folder.resolve("plan.json");
    Run run =
        Run.line(
                "solve {} --baseline --output {} --output {} --output {} --report {}",
                FIXTURE,
                plan,
                folder.resolve("plan.csv"),
                folder.resolve("plan.xlsx"),
                folder.resolve("plan.html"))
            .exits(0);
    assertThat(run.out())
        .containsPattern("far +Demand beyond 8 +30% +30%")
        .containsPattern("Demand beyond 8 +90% +30% +30%")
        .containsPattern("Priced measures +66.40")
        .contains("total cost 378.40");
    assertThat(folder.resolve("plan.csv")).content().contains("measure:far,max:far", ",0.3,0.3,");
    assertThat(folder.resolve("plan.html")).content().contains("Demand beyond 8", "At most 30%");
    try (FileSystem book = FileSystems.newFileSystem(folder.resolve("plan.xlsx"))) {
      assertThat(Files.readString(book.getPath("xl/workbook.xml"))).contains("\"measures\"");
    }
    assertThat(Run.line("check {} {}", FIXTURE, plan).exits(0).out())
        .containsPattern("Customers moved +1 +1");
    assertThat(Run.line("check {} {} --max-moves 0", FIXTURE, plan).exits(1).out())
        .contains("The measure \"moves\" is 1; its limit is 0.");
    Files.writeString(
        plan,
        Files.readString(plan)
            .replace("\"risk\": 10.0", "\"risk\": 9")
            .replace("\"mean\":", "\"other\":"));
    assertThat(Run.line("check {} {}", FIXTURE, plan).exits(1).out())
        .contains("\"risk\" is stated as 9, but is 10", "no such measure");
    for (String analysis : List.of("tradeoff --centers 2", "sensitivity --parameter fixed-cost")) {
      assertThat(Run.line(analysis + " {} --output-dir {}", FIXTURE, folder).exits(0).out())
          .contains("Demand beyond 8 (at most 30%)");
    }
  }

  @Test
  void algorithmsThatHaveNotDeclaredMeasuresRefuseThemByName() throws IOException {
    assertThat(solve("--max-open-sites 2 --max-moves 2 --algorithm hsde-paper").exits(2).err())
        .contains("hsde-paper cannot honour limits on measures (\"moves\")");
    assertThat(solve("--max-open-sites 2 --cover-most 5 --algorithm ga-paper").exits(2).err())
        .contains("prices of measures (\"beyond-5\")");
  }

  @Test
  void tradeoffRunsFromTheCheapestPlanToTheLeastValue() throws IOException {
    Run.line(
            "tradeoff {} --fixed-cost 2000 --cost-per-unit-distance 1 --against mean-distance"
                + " --points 4 --output-dir {}",
            towns(),
            folder)
        .exits(0);
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("tradeoff.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    assertThat(rows.get(0))
        .startsWith("limit", "value", "totalCost", "lowerBound", "centers", "fixed")
        .endsWith("sites", "status", "reason");
    assertThat(rows.stream().skip(1).map(row -> row.get(0) + " " + row.get(1) + " " + row.get(2)))
        .containsExactly("9 9 2900", "6 1 4100", "3 1 4100", "0 0 6000");
    assertThat(folder.resolve("report.html")).content().contains("At most 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tradeoff|either --centers", "tradeoff --against moves --centers 2|either --centers",
            "tradeoff --against carbon|beyond-500", "tradeoff --against moves --points 1|--points",
        "compare --points 5|--against", "compare --against moves --algorithms hsde|nsga2",
            "compare --algorithms nsga2|--against", "solve --algorithm moead|--against"
      })
  void aSecondObjectiveThatDoesNotFitIsRefused(String command, String fix) throws IOException {
    assertThat(Run.line(command + " {} --max-open-sites 2", towns()).exits(2).err()).contains(fix);
  }

  @Test
  void compareMeasuresFrontsAgainstTheExactOneAndResumes() throws IOException {
    String command =
        "compare {} --fixed-cost 2000 --cost-per-unit-distance 1 --against mean-distance --points"
            + " 10 --runs 2 --population 20 --max-evaluations 400 --output-dir {}";
    Path study = folder.resolve("study");
    assertThat(Run.line(command, towns(), study).exits(0).out())
        .contains("nsga2", "moead", "smsemoa", "Hypervolume", "less IGD+");
    String front = "2900.0,9.0\n4100.0,1.0\n6000.0,0.0\n";
    assertThat(study.resolve("referenceFronts/towns.csv")).hasContent(front);
    assertThat(study.resolve("data/nsga2/towns/FUN1.csv")).hasContent(front);
    assertThat(study.resolve("data/nsga2/towns/VAR1.csv")).content().hasLineCount(3);
    List<String> runs = Files.readAllLines(study.resolve("runs.csv"));
    assertThat(runs.get(0)).endsWith(",hypervolume,igdPlus");
    String[] cells = runs.get(1).split(",", -1);
    double volume = 1.1 * 0.1 + (1.1 - 12 / 31.0) * (8 / 9.0) + 0.1 / 9;
    assertThat(Double.parseDouble(cells[cells.length - 2])).isCloseTo(volume / 1.21, within(1e-9));
    assertThat(cells[cells.length - 1]).isEqualTo("0");
    assertThat(Run.line(command, towns(), study).exits(0).err()).contains("Resumed: 6 of 6");
    Run.line(
            "compare {} --max-open-sites 2 --algorithms hsde --runs 1 --max-evaluations 200"
                + " --output-dir {}",
            towns(),
            study)
        .exits(0);
    assertThat(study.resolve("data/nsga2")).doesNotExist();
    assertThat(study.resolve("referenceFronts")).doesNotExist();
  }
}

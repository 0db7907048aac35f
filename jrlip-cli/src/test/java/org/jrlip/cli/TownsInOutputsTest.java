package org.jrlip.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each output says which place a row was taken for. */
class TownsInOutputsTest {
  private static final String PLACE = "Lyon, Auvergne-Rhône-Alpes, FR";

  @TempDir Path folder;

  @Test
  void everyOutputNamesThePlace() throws IOException {
    Path towns =
        Files.writeString(folder.resolve("towns.csv"), "city,demand\nLyons,1\nMarseille,5\n");
    String input = "{} --country FR --max-open-sites 1";
    for (String name : List.of("plan.json", "plan.csv", "plan.geojson")) {
      Run run =
          Run.line(
                  "solve " + input + " --output {} --report {}",
                  towns,
                  folder.resolve(name),
                  folder.resolve("plan.html"))
              .exits(0);
      assertThat(run.out()).contains(PLACE);
      assertThat(Files.readString(folder.resolve(name))).contains(PLACE);
    }
    assertThat(Files.readString(folder.resolve("plan.html"))).contains(PLACE, "GeoNames");
    Run.line("check {} {} --country FR --max-open-sites 1", towns, folder.resolve("plan.json"))
        .exits(0);
  }

  @Test
  void theExampleWorkbookNeedsOnlyItsRates() {
    Run run =
        Run.line(
                "solve {} --major-cost 1500 --cost-per-unit-distance 0.09 --inbound-rate 0.03",
                TestData.file("example/europe.xlsx"))
            .exits(0);
    assertThat(run.out())
        .containsPattern("Center +Size +Supplier")
        .contains("Katowice", "proven optimal");
    assertThat(run.err()).doesNotContain("ten times", "ignored the sheets");
  }

  @Test
  void aSheetOfSuppliersThatIsNotUsedIsToldWhatItLacks() {
    String line = "convert {} --major-cost 1500 --cost-per-unit-distance 0.09";
    Path workbook = TestData.file("example/europe.xlsx");
    assertThat(Run.line(line, workbook).exits(0).err())
        .contains("their towns and --inbound-rate")
        .doesNotContain("--sites");
    assertThat(
            Run.line(line + " --supplier Rotterdam --inbound-rate 0.03", workbook).exits(0).err())
        .contains("leave out --supplier");
  }
}

package org.jrlip.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Sheets;
import org.jrlip.io.InstanceFiles;
import org.jrlip.model.Instance;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A whole study, from a workbook of towns to the table of its scenarios. */
class StudyInBrowserTest extends InBrowser {
  private static final String TOWNS =
      "Madrid,Spain,3300;Barcelona,Spain,1600;Sevillle,Spain,700;Bilbao,Spain,lots;Lisbon,Portugal,900;Paris,France,4200;Lyon,France,1100;Bordeaux,France,600;Marseille,France,900;"
          + "Milan,Italy,1900;Rome,Italy,2100;Munich,Germany,1500;Neustadt,Germany,200;Berlin,Germany,2600;Hamburg,Germany,1400;Amsterdam,Netherlands,1300;Vienna,Austria,1200;Warsaw,Poland,1500";
  private static final String SITES =
      "Zaragoza,Spain;Toulouse,France;Lille,France;Bologna,Italy;Nuremberg,Germany;Leipzig,Germany;Poznan,Poland";
  private static final String FORMULA = "=1+1";

  private static List<List<?>> sheet(String rows) {
    return Stream.of(rows.split(";"))
        .<List<?>>map(
            row ->
                Stream.of(row.split(","))
                    .<Object>map(
                        cell -> cell.matches("\\d+") ? (Object) Integer.valueOf(cell) : cell)
                    .toList())
        .toList();
  }

  private Path workbook(String name, String towns) {
    Path file = folder.resolve(name);
    AtomicFiles.write(
        file,
        out ->
            Sheets.write(
                Map.of(
                    "customers",
                    sheet("city,country,demand;" + towns),
                    "sites",
                    sheet("city,country;" + SITES),
                    "sizes",
                    sheet("size,fixed_cost,capacity;small,20000,6000;large,50000,20000")),
                out));
    return file;
  }

  private void mendTheInput() throws IOException {
    visit("columns");
    page.awaitText("#input-flags", "Neustadt");
    page.look("study-doubts");
    page.press("#input-flags .choice", "Sevilla");
    page.awaitText("#edits", "Sevillle");
    page.press("#input-flags .choice", "Neustadt");
    page.awaitText("#edits", "Neustadt");
    page.find("#cell-customers-5-3.faulty").click();
    page.type("#cell-text", "800");
    page.look("study-cell");
    agree();
    page.awaitText("#input-flags", "no town is in doubt");
    assertThat(page.all("#columns-doubts .problem")).isEmpty();
    page.look("study-mended");
  }

  private void enterCosts() throws IOException {
    visit("costs");
    page.type("#field-cost-per-unit-distance", "0,09");
    page.awaitText("#unit-cost-per-unit-distance", "Read as 0.09");
    page.type("#field-currency", "CHF");
    page.type("#field-fixed-cost", "200.000");
    page.awaitText("#costs-doubts", "can be read in two ways");
    page.look("study-number");
    page.type("#field-fixed-cost", "200,000");
    page.awaitText("#unit-fixed-cost", "Read as 200000");
    page.find("#solve").click();
  }

  private Instance solvedInstance() throws IOException {
    Path file = download("instance.json");
    Instance instance = InstanceFiles.read(file);
    Files.delete(file);
    assertThat(new ExactOptimizer().solve(instance).totalCost()).isCloseTo(cost(), within(0.5));
    return instance;
  }

  @Test
  void fromTownNamesToTheTableOfScenarios() throws IOException {
    Path file = workbook("network.xlsx", TOWNS);
    byte[] uploaded = Files.readAllBytes(file);
    drop(file);
    mendTheInput();
    enterCosts();
    double base = cost();
    assertThat(page.find("#cost").getText()).matches("CHF [\\d,]+");
    assertThat(solvedInstance().totalDemand()).isEqualTo(27_800);
    save("Base");
    page.awaitText("#open-scenario", "Base");
    page.look("study-plan");

    page.find("[data-panel=data]").click();
    page.find("#scale-customers").click();
    page.type("#scale-percent", "10");
    page.choose("#scale-where", "2");
    page.await(
        "the countries", () -> page.find("#scale-value").getText().contains("Spain, in 4 rows"));
    page.choose("#scale-value", "Spain");
    page.look("study-scale");
    assertThat(after(this::agree)).isGreaterThan(base);
    assertThat(solvedInstance().totalDemand()).isEqualTo(27_800 + 640);
    page.awaitText("#open-scenario", "Base (changed)");
    page.look("study-data");
    double grown = cost();

    page.find("#add-site").click();
    page.find("#map-holder .map").click();
    page.type("#site-name", FORMULA + HOSTILE);
    page.type("#site-fixed-cost", "1k");
    page.look("study-new-site");
    assertThat(after(this::agree)).isLessThan(grown);
    assertThat(solvedInstance().sites().get(7).fixedCost()).isEqualTo(1000);
    page.find("[data-panel=details]").click();
    page.awaitText(".assumptions", "Demand +10% where country is Spain");
    page.awaitText(".assumptions", "New site " + FORMULA + HOSTILE);
    save(FORMULA);

    double cheapest = cost();
    adoptPointsOfCurves();
    exportTheTable();
    assertThat(file).hasBinaryContent(uploaded);
    assertThat(folder.resolve("scenarios/1-base/tables/customers")).hasBinaryContent(uploaded);

    restart();
    visit("scenarios");
    page.find("[aria-label='Open =1+1']").click();
    assertThat(cost()).isEqualTo(cheapest);
    assertThat(after(() -> page.find("[aria-label^='Undo: New site']").click())).isEqualTo(grown);
    assertThat(after(() -> page.find("#clicks [aria-label^='Undo: Demand +10%']").click()))
        .isEqualTo(base);
  }

  private void adoptPointsOfCurves() throws IOException {
    page.find("[data-panel=tradeoff]").click();
    page.choose("#against", ":");
    page.type("#beyond", "400");
    page.find("#range .primary").click();
    page.find("[aria-label^='Adopt: Demand beyond 400 km']");
    page.look("study-curve");
    List<WebElement> points = page.all("[aria-label^=Adopt]");
    double cheapest = cost();
    assertThat(after(points.get(points.size() - 1)::click)).isGreaterThan(cheapest);
    assertThat(solvedInstance().measures()).singleElement().matches(measure -> measure.max() < 1);
    save("Service");
    assertThat(after(() -> page.find("[aria-label^='Undo: Demand beyond']").click()))
        .isEqualTo(cheapest);
    page.choose("#against", "centers");
    page.find("#range .primary").click();
    after(() -> page.find("[aria-label='Adopt: Exactly 2 centers']").click());
    page.awaitText("#status", "2 centers, proven optimal");
    page.find("#replace").click();
    agree();
    page.awaitText("#saved", "Service");
  }

  private void exportTheTable() throws IOException {
    visit("scenarios");
    page.find("[aria-label='Rename Service']").click();
    page.type("#new-name", "Two centers");
    agree();
    page.awaitText("#open-scenario", "Two centers");
    page.awaitText(".scenario-figures", "Two centers");
    assertThat(page.all(".scenario-figures tbody tr")).hasSize(3);
    assertThat(page.find(".scenario-figures thead").getText())
        .contains("Edits", "Most centers")
        .doesNotContain("Transport rate");
    page.all("#scenario-list input").subList(0, 2).forEach(WebElement::click);
    page.awaitText("#comparison", "Against Base");
    page.look("study-scenarios");
    page.find("#export").click();
    Path table = page.downloads.resolve("scenarios.xlsx");
    page.await("the table", () -> Files.exists(table));
    assertThat(textOf(table))
        .contains("Base", "Two centers", FORMULA, "Zaragoza", "some")
        .doesNotContain("<f>");
    assertThat(page.driver.findElements(By.cssSelector("main img, main i"))).isEmpty();
  }

  private static String textOf(Path workbook) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        text.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }

  @Test
  void aNewFileIsAskedAboutAndUnsavedWorkIsKept() throws IOException {
    String towns =
        TOWNS.replace("Sevillle", "Sevilla").replace("lots", "800").replace("Neustadt", "Bremen");
    drop(workbook("network.xlsx", towns));
    enterCosts();
    double first = cost();

    visit("files");
    drop(workbook("revised.xlsx", towns.replace("4200", "8400")));
    assertThat(page.find("#role-0 :checked").getDomProperty("text"))
        .isEqualTo("Replaces network.xlsx (customers)");
    page.look("study-replace");
    agree();
    page.find("[aria-label='Type in the rate bands']").click();
    page.type("[aria-label='per unit, row 1']", "2");
    page.type("[aria-label='per unit distance, row 1']", "0");
    page.look("study-typed");
    agree();
    page.look("study-files");
    visit("plan");
    assertThat(after(() -> page.find("#again").click())).isGreaterThan(first);
    Instance revised = solvedInstance();
    assertThat(revised.totalDemand()).isEqualTo(27_800 + 4200);
    assertThat(revised.rateBands()).hasSize(1);

    double unsaved = cost();
    visit("files");
    page.find("#example").click();
    page.awaitText("dialog", "not saved");
    page.find("#cancel").click();
    drop(workbook("other.xlsx", towns));
    page.choose("#role-0", "new");
    page.find("#agree").click();
    page.awaitText("dialog", "not saved");
    page.find("#cancel").click();
    visit("plan");
    assertThat(cost()).isEqualTo(unsaved);
  }
}

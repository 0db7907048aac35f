package org.jrlip.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jrlip.exact.ExactOptimizer;
import org.jrlip.internal.support.Text;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.NamedInput;
import org.jrlip.io.PlanFiles;
import org.jrlip.model.Customer;
import org.jrlip.model.Instance;
import org.jrlip.model.Point;
import org.jrlip.model.Site;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A planner's way through the app, in a real browser. */
class PlannerInBrowserTest extends InBrowser {
  @Test
  void fromTheExampleToTwoScenariosAndTheirFiles() throws IOException {
    page.look("files");
    page.find("#example").click();
    assertThat(page.find("#column-customers-5").getDomProperty("value")).isEqualTo("demand");
    page.look("columns");
    visit("costs");
    assertThat(page.find("#unit-cost-per-unit-distance").getText()).isEqualTo("per unit and km");
    assertThat(page.all("#field-road-factor")).isEmpty();
    page.look("costs");
    page.find("#solve").click();
    double best = cost();
    assertThat(best).isEqualTo(6_364_962);
    page.awaitText("#status", "7 centers, proven optimal");
    page.look("plan");
    save("Best");

    clickSiteOnMap("ZAZ");
    page.find("#make-excluded").click();
    page.awaitText("#change", "Zaragoza (ZAZ)");
    double without = cost();
    page.awaitText("#change", "costs \u20AC" + Text.number(without - best).replaceFirst(".$", ""));
    page.look("what-if");
    page.find("[data-panel=customers]").click();
    page.find("[aria-label='Move Frankfurt (FRA)']").click();
    page.choose("#move-to", "LYS");
    page.find("#move").click();
    page.awaitText("#clicks", "Frankfurt (FRA) goes to Lyon");
    double moved = cost();
    assertThat(moved).isGreaterThan(without);
    save("No Zaragoza");

    Instance instance = InstanceFiles.read(download("instance.json"));
    assertThat(PlanFiles.read(download("plan.json"), instance).totalCost())
        .isCloseTo(moved, within(0.5));
    assertThat(new ExactOptimizer().solve(instance).plan().totalCost())
        .isCloseTo(moved, within(0.5));
    assertThat(NamedInput.of(download("plan.xlsx")).sheets()).contains("assignments", "baseline");
    assertThat(download("report.html"))
        .content(UTF_8)
        .contains(
            Text.money(PlanFiles.read(page.downloads.resolve("plan.json"), instance).totalCost()));
    page.find("#keep summary").click();
    assertThat(page.find("#command").getText()).startsWith("jrlip solve instance.json");

    page.find("[data-panel=today]").click();
    page.awaitText("#panel-today", "The plan saves");
    page.look("today");
    page.find("[data-panel=tradeoff]").click();
    page.find("#range .primary").click();
    page.awaitText("#curve", "The cheapest of these has");
    page.look("tradeoff");

    page.driver.navigate().refresh();
    assertThat(cost()).isEqualTo(moved);
    restart();
    visit("scenarios");
    page.find("#scenario-list input");
    page.all("#scenario-list input").forEach(WebElement::click);
    page.awaitText("#comparison", "Against Best, No Zaragoza costs");
    page.look("scenarios");
    page.find("[aria-label='Open No Zaragoza']").click();
    assertThat(cost()).isEqualTo(moved);
    page.find("[aria-label^='Undo: Frankfurt']").click();
    page.awaitText("#change", "saves");
    assertThat(cost()).isEqualTo(without);
  }

  @Test
  void ownFilesAreCorrectedAtTheirCellsAndTheirTextStaysText() throws IOException {
    String table =
        Files.readString(TestData.file("tables/header/es.csv")).replace("Arlen", HOSTILE);
    Path file = Files.writeString(folder.resolve("tiendas.csv"), table.replace(",60", ",sixty"));
    drop(file);
    page.look("own-files");
    visit("columns");
    page.look("unknown-columns");
    page.find("#columns-doubts .fix").click();
    page.await(
        "the latitude",
        () -> page.find("#column-customers-2").getDomProperty("value").equals("latitude"));
    page.choose("#column-customers-3", "longitude");
    page.awaitText("#columns-doubts", "no demand column");
    page.choose("#column-customers-4", "demand");
    page.awaitText("tbody tr:nth-child(3) td:last-child.faulty", "is not a number");
    page.look("faulty-cell");

    visit("files");
    drop(Files.writeString(file, table));
    agree();
    page.await(
        "the mended file", () -> page.driver.findElements(By.cssSelector(".faulty")).isEmpty());
    visit("costs");
    page.awaitText("#costs-doubts", "no limit on the centers");
    assertThat(page.find("#costs-doubts").getText()).doesNotContain("--");
    page.look("missing-costs");
    page.type("#field-max-open-sites", "2");
    page.find("#solve").click();
    assertThat(cost()).isEqualTo(22_136);
    page.awaitText(".center-label", HOSTILE.substring(0, 12));
    save(HOSTILE);
    page.find("#keep summary").click();
    assertThat(page.find("#command").getText())
        .contains(
            "jrlip solve tiendas.csv", "--column customers.demand=Cajas", "--max-open-sites 2");
    visit("scenarios");
    page.awaitText("#scenario-list", HOSTILE);
    assertThat(page.driver.findElements(By.cssSelector("main img, main i"))).isEmpty();
  }

  @Test
  void aLongSearchShowsItsGapAndCanBeStopped() throws IOException {
    Path file = folder.resolve("hard.json");
    SplittableRandom random = new SplittableRandom(1);
    Instance.Builder hard = Instance.builder().costPerUnitDistance(0.01);
    for (int j = 0; j < 1500; j++) {
      Point point = Point.planar(random.nextDouble(1000), random.nextDouble(1000));
      hard.addCustomer(
          Customer.builder("C" + j).point(point).demand(random.nextDouble(5, 100)).build());
      if (j % 10 == 0) {
        hard.addSite(
            Site.builder("S" + j)
                .point(point)
                .fixedCost(random.nextDouble(900, 1100))
                .capacity(1500)
                .build());
      }
    }
    InstanceFiles.write(hard.build(), file);
    drop(file);
    visit("costs");
    page.find("#solve").click();
    page.awaitText("#status", "the most that another plan could save");
    page.find(".center-label");
    page.look("solving");
    page.find("#stop").click();
    assertThat(cost()).isPositive();
    page.awaitText("#status", "no plan costs less than");

    double stopped = cost();
    page.find("[data-panel=sites]").click();
    page.driver.findElement(By.xpath("//div[@id='panel-sites']//tr[td='closed']//button")).click();
    assertThat(after(() -> page.find("#make-excluded").click())).isEqualTo(stopped);
    page.awaitText("#change", "leaves the total as it is");

    page.driver.findElement(By.xpath("//div[@id='panel-sites']//tr[td='open']//button")).click();
    page.find("#make-excluded").click();
    page.awaitText("#status", "so far");
    page.driver.navigate().refresh();
    page.awaitText("#status", "the most that another plan could save");
    assertThat(page.all("#clicks li button")).hasSize(2);
    page.find("#stop").click();
    page.awaitText("#change", "smaller than the gaps");
  }

  @Test
  void theKeyboardIsEnoughAndAClickWithoutAPlanIsUndone() {
    page.reachByKeyboard("Open the Europe example");
    page.find("#column-customers-1");
    page.reachByKeyboard("Next: costs and rules");
    page.find("#solve");
    page.reachByKeyboard("Find the best plan");
    double best = cost();
    page.reachByKeyboard("Sites");
    page.reachByKeyboard("Change Paris (PAR)");
    page.reachByKeyboard("Require");
    page.awaitText("#change", "Centers that open: Paris");
    double required = cost();
    assertThat(required).isGreaterThan(best);

    // No center in the north is within 700 km of Lisbon.
    page.find("[data-panel=customers]").click();
    page.find("[aria-label='Move Lisbon (LIS)']").click();
    assertThat(
            page.find("#move-to")
                .findElement(By.cssSelector("optgroup [value=VEN]"))
                .getDomProperty("text"))
        .startsWith("Venlo");
    page.choose("#move-to", "VEN");
    page.find("#move").click();
    page.awaitText("#failure", "No feasible plan exists");
    page.awaitText("#failure", "Farthest customer");
    assertThat(cost()).isEqualTo(required);
    assertThat(page.all("#clicks li")).hasSize(1);
  }
}

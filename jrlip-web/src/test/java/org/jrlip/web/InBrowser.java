package org.jrlip.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The app in a real browser, and a planner's usual steps in it. */
@Tag("slow")
abstract class InBrowser {
  static final String HOSTILE = "<img src=x onerror=alert(1)></script><i>x";

  @TempDir Path folder;
  WebApp app;
  Chromium page;

  @BeforeEach
  void open() throws IOException {
    page = new Chromium(folder);
    restart();
  }

  void restart() {
    if (app != null) {
      app.close();
    }
    app = WebApp.builder(folder.resolve("scenarios")).port(0).start();
    page.driver.get(app.address().toString());
    page.find("#example");
  }

  @AfterEach
  void close() {
    if (page != null) {
      List<String> faults = page.faults();
      page.close();
      app.close();
      assertThat(faults).isEmpty();
    }
  }

  void drop(Path... files) {
    page.driver
        .findElement(By.id("file-input"))
        .sendKeys(
            Stream.of(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(joining("\n")));
    page.find("#files-next, dialog");
  }

  void visit(String screen) {
    page.find("nav a[href='#" + screen + "']").click();
    page.find("[data-screen=" + screen + "]");
  }

  /** Waits for a finished plan, and returns its cost as it is shown. */
  double cost() {
    page.find("#keep:not([inert])");
    return Double.parseDouble(page.find("#cost").getText().replaceAll("[^\\d.]", ""));
  }

  void save(String name) {
    page.find("#scenario-name").sendKeys(name, Keys.ENTER);
    page.awaitText("#saved", name);
  }

  Path download(String name) {
    page.find("[data-file='" + name + "']").click();
    page.await(name, () -> Files.exists(page.downloads.resolve(name)));
    return page.downloads.resolve(name);
  }

  void clickSiteOnMap(String id) {
    WebElement map = page.find("#map-holder .map");
    List<?> at =
        (List<?>)
            page.driver.executeAsyncScript(
                """
                import('./plan.js').then(({shown: {map, network}}) => {
                  map.view.getContainer().scrollIntoView();
                  const {x, y} = map.canvas.onScreen(map.canvas.sites[network.siteIds.indexOf(arguments[0])]);
                  const size = map.view.getSize();
                  arguments[1]([Math.round(x - size.x / 2), Math.round(y - size.y / 2)]);
                });\
                """,
                id);
    new Actions(page.driver)
        .moveToElement(map, ((Long) at.get(0)).intValue(), ((Long) at.get(1)).intValue())
        .click()
        .perform();
  }

  void agree() {
    page.find("#agree").click();
    page.await("the dialog to close", () -> page.all("dialog").isEmpty());
  }

  /** Does something that leads to another plan, and returns its cost. */
  double after(Runnable change) {
    String before = page.find("[data-file='plan.json']").getDomProperty("href");
    change.run();
    page.await(
        "another plan",
        () -> !before.equals(page.find("[data-file='plan.json']").getDomProperty("href")));
    return cost();
  }
}

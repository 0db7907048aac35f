package org.jrlip.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jrlip.testing.HeadlessChromium;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium on the app's page, with no network but loopback. */
final class Chromium implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final ChromeDriver driver;
  final Path downloads;

  Chromium(Path folder) throws IOException {
    downloads = Files.createDirectories(folder.resolve("downloads"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(HeadlessChromium.program().toFile())
            .addArguments(HeadlessChromium.arguments(folder.resolve("profile")))
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    // Selenium warns that it has no DevTools of this version, which these tests do not use.
    Logger.getLogger("").setLevel(Level.SEVERE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(HeadlessChromium.onPath("chromedriver").toFile())
                .build(),
            options);
    resize(1360, 860);
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!holds(condition)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "Waited in vain for "
                + what
                + ". The page says:\n"
                + driver.findElement(By.tagName("body")).getText()
                + faults());
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (StaleElementReferenceException redrawn) {
      return false;
    }
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .toList();
  }

  /**
   * The first element that is seen, once the page is at rest. It is looked up once, since the page
   * may redraw it at any time.
   */
  WebElement find(String selector) {
    List<WebElement> found = new ArrayList<>();
    await(
        selector,
        () ->
            driver.findElements(By.cssSelector("body[aria-busy=true]")).isEmpty()
                && found.addAll(all(selector)));
    return found.get(0);
  }

  void awaitText(String selector, String text) {
    await(
        text + " in " + selector,
        () -> all(selector).stream().anyMatch(element -> element.getText().contains(text)));
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
  }

  /** Clicks the first element whose text begins so. */
  void press(String selector, String text) {
    await(
        text + " in " + selector,
        () ->
            all(selector).stream()
                .filter(element -> element.getText().startsWith(text))
                .findFirst()
                .map(
                    element -> {
                      element.click();
                      return true;
                    })
                .orElse(false));
  }

  void choose(String selector, String value) {
    await(
        "a choice in " + selector,
        () -> {
          find(selector).findElement(By.cssSelector("option[value='" + value + "']")).click();
          return true;
        });
  }

  /** Presses Tab until the control with this text or label has the focus, and then Enter. */
  void reachByKeyboard(String name) {
    for (int presses = 0; presses < 200; presses++) {
      WebElement focused = driver.switchTo().activeElement();
      if (name.equals(focused.getAccessibleName())) {
        focused.sendKeys(Keys.ENTER);
        return;
      }
      new Actions(driver).sendKeys(Keys.TAB).perform();
    }
    throw new AssertionError(name + " cannot be reached by keyboard");
  }

  /** Script errors, and whatever the content security policy has blocked. */
  List<String> faults() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(entry -> entry.getMessage())
        .toList();
  }

  /**
   * Checks that a screen fits a phone's width too. With -Djrlip.screenshots=DIR it is saved at both
   * widths.
   */
  void look(String screen) throws IOException {
    String folder = System.getProperty("jrlip.screenshots", "");
    for (int width : new int[] {390, 1360}) {
      resize(width, 860);
      await(
          screen + " to fit " + width,
          () ->
              (Long) driver.executeScript("return document.documentElement.scrollWidth") <= width);
      if (!folder.isEmpty()) {
        LockSupport.parkNanos(400_000_000);
        Map<String, Object> clip =
            Map.of(
                "x",
                0,
                "y",
                0,
                "width",
                width,
                "height",
                driver.executeScript(
                    "return Math.min(2400, document.documentElement.scrollHeight)"),
                "scale",
                1);
        Object image =
            driver
                .executeCdpCommand(
                    "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        Files.write(
            Path.of(folder, screen + "-" + width + ".png"),
            Base64.getDecoder().decode((String) image));
      }
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}

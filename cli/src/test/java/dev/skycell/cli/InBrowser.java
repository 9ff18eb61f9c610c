package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.http.ClientConfig;

/** Gives each test a headless Chromium, and fails it on a script error or a stray request. */
abstract class InBrowser {
  private static final Duration HUNG = Duration.ofMinutes(20);

  @TempDir Path folder;
  ChromeDriver browser;
  String tileServer;

  @BeforeEach
  void start() {
    ChromeOptions options = new ChromeOptions().setBinary(Needs.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1100,1600");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    options.setPageLoadTimeout(HUNG).setScriptTimeout(HUNG);
    options.setExperimentalOption("browserStartupTimeout", (int) HUNG.toMillis());
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .withTimeout(HUNG)
                .build(),
            options,
            ClientConfig.defaultConfig().connectionTimeout(HUNG).readTimeout(HUNG));
  }

  @AfterEach
  void requireNoErrorsAndNoRequests() {
    if (browser != null) {
      try {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        requireNoStray(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .toList());
      } finally {
        browser.quit();
      }
    }
  }

  /** Checks the browser's log of its requests. A report makes one, for its own file. */
  void requireNoStray(List<String> requests) {
    assertThat(requests)
        .filteredOn(event -> event.contains("\"documentURL\":\"file:"))
        // The page's own modules are in it, but count as requests.
        .filteredOn(event -> !event.contains("\"url\":\"data:text/javascript;"))
        .filteredOn(event -> tileServer == null || !event.contains(tileServer))
        .hasSize(1);
  }

  String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  /**
   * Runs the body of a function in an open report, and returns its result by way of JSON. It can
   * use {@code plan}, which is the page's data, {@code input}, and all that some modules export.
   */
  JsonNode evaluate(List<String> modules, Object input, String body) throws IOException {
    String script =
        """
        const [modules, text] = arguments;
        return Promise.all(modules.map(name => import(name))).then(loaded => {
          const plan = JSON.parse(document.getElementById("data").textContent), input = JSON.parse(text);
          with (Object.assign({}, ...loaded)) return JSON.stringify((() => {%s})());
        });
        """
            .formatted(body);
    String text = OutputFile.text(JsonWriter.document(input));
    return Run.JSON.readTree((String) browser.executeScript(script, modules, text));
  }

  void requireNoSidewaysScrollOnAPhone() {
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(375L);
    assertThat(
            browser.executeScript(
                """
                return [...document.querySelectorAll("#users td, #drones td, .bar span, #altitude text, #section text")]
                  .filter(each => each.getBoundingClientRect().right > each.closest("section").getBoundingClientRect().right)
                  .map(each => each.textContent).join();
                """))
        .as("what is cut off")
        .isEqualTo("");
  }

  void openOnAPhone(Path page) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", 700, "deviceScaleFactor", 2, "mobile", true));
    browser.get(page.toUri().toString());
  }
}

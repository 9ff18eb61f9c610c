package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Gives each test a server of its own, and a planner's hands on its page. */
abstract class InApp extends InBrowser {
  /** Only a broken page waits this long. */
  private static final Duration BROKEN = Duration.ofMinutes(3);

  @AutoClose private Serving serving;

  /** Starts the server with some arguments, and opens its page. */
  void serve(Object... arguments) throws InterruptedException {
    System.setProperty("skycell.examples", Run.ROOT.resolve("examples").toString());
    serving =
        new Serving(
            Stream.concat(Stream.of(arguments), Stream.of("--time-limit", Run.ENDLESS.toSeconds()))
                .toArray());
    browser.manage().window().setSize(new Dimension(1400, 1000));
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.resolve("downloads").toString()));
    browser.get(serving.address);
    settle();
  }

  @Override
  void requireNoStray(List<String> requests) {
    String own = serving.address.substring(0, serving.address.indexOf('#'));
    assertThat(requests)
        .filteredOn(event -> event.contains("\"documentURL\":\"" + own))
        .map(InApp::requested)
        .isNotEmpty()
        .allMatch(
            url ->
                url.startsWith(own)
                    || url.startsWith("data:")
                    || (tileServer != null && url.startsWith(tileServer + "/")));
  }

  private static String requested(String event) {
    try {
      return Run.JSON.readTree(event).at("/message/params/request/url").asText();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads in one step, since the page may replace an element between two. */
  @Override
  String text(String selector) {
    return String.valueOf(
        browser.executeScript(
            "return document.querySelector(arguments[0])?.innerText ?? ''", selector));
  }

  boolean has(String selector) {
    return !browser.findElements(By.cssSelector(selector)).isEmpty();
  }

  WebElement find(String selector) {
    await(selector, () -> has(selector));
    return browser.findElement(By.cssSelector(selector));
  }

  void await(String what, BooleanSupplier condition) {
    long began = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - began > BROKEN.toNanos()) {
        throw new AssertionError(
            "still no "
                + what
                + " on this page:\n"
                + text("#cards")
                + text("#message")
                + text("#side"));
      }
      LockSupport.parkNanos(30_000_000);
    }
  }

  void awaitText(String selector, String part) {
    await(part + " in " + selector, () -> text(selector).contains(part));
  }

  /** Waits until the server has read the project, and the map shows it. */
  void settle() {
    find("#app:has(#site[aria-busy=false]):has(#picture[aria-busy=false])");
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  /** Clicks the button that has some words on it, within part of the page. */
  void press(String within, String words) {
    click(within + " button[data-key='" + words + "']");
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    settle();
  }

  void choose(String list, String words) {
    find(list).findElement(By.xpath("option[.='" + words + "']")).click();
    settle();
  }

  /** Types one of the common settings. */
  void set(String setting, String text) {
    click("#settings-tab");
    type("#setting-" + setting, text);
  }

  void keys(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  Actions hand() {
    return new Actions(browser, Duration.ZERO);
  }

  /** Clicks some pixels to the right of the map's middle, and below it. */
  void clickMap(int right, int down) {
    hand().moveToElement(find("#map"), right, down).click().perform();
    settle();
  }

  /** Drags files in from outside the browser, and drops them. */
  void drop(Path... files) {
    List<String> paths = Stream.of(files).map(Path::toString).toList();
    Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      browser.executeCdpCommand(
          "Input.dispatchDragEvent", Map.of("type", type, "x", 700, "y", 400, "data", data));
    }
    find("#drop-veil[hidden]");
    settle();
  }

  void plan() {
    find("#go").click();
    awaitPlan();
  }

  void awaitPlan() {
    awaitText("#status", "up to date");
    find("#output-json");
    settle();
  }

  /** Clicks something that downloads a file, and returns that. */
  Path download(String selector, String name) {
    find(selector).click();
    Path file = folder.resolve("downloads").resolve(name);
    await(name, () -> file.toFile().length() > 0);
    return file;
  }

  Path output(String name) {
    return download("#downloads button[data-key='" + name + "']", name);
  }

  /** Uploads a file as another client would, which the page is not told of. */
  void upload(String name, String contents) throws Exception {
    serving.call("PUT", "files/" + name, contents);
  }

  void reload() {
    browser.navigate().refresh();
    settle();
  }

  /** Returns the colour of the site's picture under a spot, which is given as for a click. */
  List<?> colourAt(int right, int down) {
    return (List<?>)
        browser.executeScript(
            """
            const canvas = document.getElementById("picture");
            const [x, y] = [canvas.width / 2 + arguments[0], canvas.height / 2 + arguments[1]];
            const copy = new OffscreenCanvas(1, 1).getContext("2d");
            copy.drawImage(canvas, -Math.round(x), -Math.round(y));
            return [...copy.getImageData(0, 0, 1, 1).data];
            """,
            right,
            down);
  }
}

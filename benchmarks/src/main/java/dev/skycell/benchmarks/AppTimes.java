package dev.skycell.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Times the app's page in headless Chromium, with a file of 100,000 places. */
final class AppTimes {

  private static final int PLACES = 100_000;

  private static final String DRAWN =
      "return document.querySelector('#layer-users header span')?.textContent === '100,000'"
          + " && document.querySelector('#picture').ariaBusy === 'false'";

  private static final String COUNT_FRAMES =
      """
      window.gaps = [];
      let last = performance.now();
      (function frame() {
        gaps.push(performance.now() - last);
        last = performance.now();
        requestAnimationFrame(frame);
      })();
      """;

  private AppTimes() {}

  static void run() throws IOException, InterruptedException {
    Build build = Build.all().get(0);
    build.process("--version");
    Path people = people();
    Process server =
        new ProcessBuilder(build.root().resolve("skycell").toString(), "serve", "--no-open")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String address =
          Objects.requireNonNull(server.inputReader(StandardCharsets.UTF_8).readLine());
      for (int visit = 1; visit <= 4; visit++) {
        ChromeDriver browser = browser();
        try {
          browser.get(address);
          await(browser, "return !!document.querySelector('#site[aria-busy=false]')");
          System.out.printf(
              Locale.ROOT,
              "visit %d: drawn in %.1f s; %s%n",
              visit,
              secondsToDraw(browser, people),
              pan(browser));
        } finally {
          browser.quit();
        }
      }
    } finally {
      server.destroy();
      Files.delete(people);
    }
  }

  private static Path people() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("id,lat,lon\n");
    for (int i = 0; i < PLACES; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "p%d,%.6f,%.6f\n",
              i,
              random.nextGaussian(52.2, 0.01),
              random.nextGaussian(5.04, 0.02)));
    }
    return Files.writeString(Files.createTempFile("people", ".csv"), text);
  }

  private static ChromeDriver browser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1400,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
        options);
  }

  private static File onPath(String program) {
    return Stream.of(String.valueOf(System.getenv("PATH")).split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }

  private static double secondsToDraw(ChromeDriver browser, Path people)
      throws InterruptedException {
    long start = System.nanoTime();
    browser.findElement(By.id("picker")).sendKeys(people.toString());
    await(browser, DRAWN);
    return (System.nanoTime() - start) / 1e9;
  }

  /** Drags the map, and says how far apart its frames were, until it had been painted again. */
  private static String pan(ChromeDriver browser) throws InterruptedException {
    browser.executeScript(COUNT_FRAMES);
    Actions hand =
        new Actions(browser, Duration.ZERO).clickAndHold(browser.findElement(By.id("map")));
    for (int step = 0; step < 60; step++) {
      hand.moveByOffset(4, 2);
    }
    hand.release().perform();
    await(browser, DRAWN);
    return String.valueOf(
        browser.executeScript(
            """
            const sorted = gaps.toSorted((a, b) => a - b).map(Math.round);
            return `frames of a pan take ${sorted[sorted.length >> 1]} ms, and at most ${sorted.at(-1)}`;
            """));
  }

  private static void await(ChromeDriver browser, String condition) throws InterruptedException {
    for (int tries = 0; !Boolean.TRUE.equals(browser.executeScript(condition)); tries++) {
      if (tries > 1000) {
        throw new IllegalStateException("the page never met this condition: " + condition);
      }
      Thread.sleep(50);
    }
  }
}

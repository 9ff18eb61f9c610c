package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The briefings and the rotation of a report, on a screen and on paper. */
class BriefingTest extends InBrowser {
  private static final Path CASES = Run.ROOT.resolve("testdata/cases/flight");

  private void open(Object... arguments) {
    Path page = folder.resolve("plan.html");
    skycell(Stream.of(new Object[] {"solve", "-o", page}, arguments).flatMap(Stream::of).toArray())
        .succeeds();
    openOnAPhone(page);
    requireNoSidewaysScrollOnAPhone();
  }

  private List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private long sheets(double widthInches, double heightInches) {
    Object pdf =
        browser
            .executeCdpCommand(
                "Page.printToPDF", Map.of("paperWidth", widthInches, "paperHeight", heightInches))
            .get("data");
    String bytes =
        new String(Base64.getDecoder().decode(String.valueOf(pdf)), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(bytes).results().count();
  }

  private void requireSheetsOfA4AndLetter(int count) {
    assertThat(sheets(8.27, 11.69)).as("the whole report").isGreaterThan(count);
    browser.findElement(By.id("briefings-only")).click();
    assertThat(sheets(8.27, 11.69)).as("A4").isEqualTo(count);
    assertThat(sheets(8.5, 11)).as("Letter").isEqualTo(count);
  }

  @Test
  void briefsAPilotOnAMapWithZones() {
    open(
        Run.OUTAGE,
        "--base",
        "52.2025,5.046",
        "--drift",
        5,
        "--hover-minutes",
        30,
        "--at",
        "52.209,5.0388,100");

    assertThat(text("#legend")).contains("Base", "Range of 1,000 m from a base", "Route");
    assertThat(text(".briefing"))
        .contains(
            "lat 52.202500, lon 5.046000",
            "height above the sea is not known",
            "A plan is not permission to fly")
        .doesNotContain("m above the sea", "handover");
    assertThat(texts(".points tbody tr"))
        .last()
        .asString()
        .startsWith(texts(".points tbody tr").size() + " 52.209000 5.038800 100.0 100.0");
    assertThat(texts(".nearby tbody tr")).first().isEqualTo("A Approach path under 60 m");
    assertThat(text(".cautions"))
        .containsPattern("failsafe flies straight home.*Helicopter landing site")
        .contains("fence has no heights");
    assertThat(browser.findElements(By.cssSelector("figure + figure .capped"))).isNotEmpty();
    requireSheetsOfA4AndLetter(1);
  }

  @Test
  void givesEachDroneOfAFleetASheetAndChartsEverySortie() {
    open(CASES.resolve("hills.json"), "--drones", 2, "--search", "greedy");

    assertThat(texts(".briefing h2")).containsExactly("Briefing for d1", "Briefing for d2");
    assertThat(texts(".cautions")).allMatch(text -> text.contains("the pilots keep them apart"));
    int sorties = browser.findElements(By.cssSelector("#rotation .stay")).size();
    assertThat(text("header")).contains("fly " + sorties + " sorties");
    assertThat(browser.findElements(By.cssSelector("#rotation tbody tr"))).hasSize(sorties);

    // The columns: number, x, y, above the take-off point, the ground and the sea, metres, minutes.
    List<String> rows = texts("#briefing-1 .points tbody tr");
    String[] base = rows.get(0).split(" ", -1);
    String[] end = rows.get(rows.size() - 1).split(" ", -1);
    assertThat(Double.parseDouble(end[5]) - Double.parseDouble(base[5]))
        .isCloseTo(Double.parseDouble(end[3]), within(0.11));
    assertThat(text("#briefing-1 dl"))
        .contains(end[6] + " m, and the same way back", end[7].replace(".0", "") + " min out");
    requireSheetsOfA4AndLetter(2);
  }

  @Test
  void fitsAMazeWithLongNamesOnOneSheetAndSaysWhatIsLeftOut() throws IOException {
    String name = "<img src=x> " + "WIDE NAME ".repeat(6);
    List<String> walls = new ArrayList<>();
    List<String> bases = new ArrayList<>(List.of("{\"id\": \"" + name + "\", \"x\": 0, \"y\": 0}"));
    for (int i = 0; i < 20; i++) {
      int west = 20 + 40 * i;
      int tip = i % 2 == 0 ? 20 : -20;
      walls.add(
          String.format(
              Locale.ROOT,
              "{\"name\": \"%s\", \"polygon\": [[%d, %d], [%d, %d], [%d, %d]]}",
              name + i,
              west,
              -100 * tip,
              west + 20,
              -100 * tip,
              west + 10,
              tip));
      bases.add(
          String.format(Locale.ROOT, "{\"id\": \"%s\", \"x\": %d, \"y\": 0}", name + i, west + 10));
    }
    Path maze =
        Files.writeString(
            folder.resolve("maze.json"),
            """
        {"version": 1, "area": {"xMin": 0, "xMax": 900, "yMin": -100, "yMax": 100},
         "altitude": {"min": 40, "max": 120}, "tiersMbps": [1], "prices": [1],
         "users": [{"id": "u", "x": 850, "y": 0}], "stations": [{"id": "%s", "x": 880, "y": 50}],
         "aircraft": {"hoverMinutes": 30}, "hours": 720, "noFly": %s, "bases": %s}
        """
                .formatted(name, walls, bases));
    open(maze, "--at", "850,0,100");

    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(text(".nearby")).contains(name, "7 more");
    assertThat(text(".points")).containsPattern("Points 13 to \\d+ are left out");
    assertThat(text(".more")).contains("so it is not used");
    assertThat(text("#rotation"))
        .contains("The chart shows only the first", "The first 300 of", "NAME-timetable.csv");
    requireSheetsOfA4AndLetter(1);
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    assertThat(text(".left-out"))
        .startsWith(
            "No room for " + browser.findElements(By.cssSelector(".more li")).size() + " more");
  }
}

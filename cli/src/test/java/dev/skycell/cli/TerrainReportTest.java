package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import dev.skycell.radio.Bullington;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A report over terrain in headless Chromium. */
class TerrainReportTest extends InBrowser {
  /** For each link: its stated loss and shadow, then the drawn ends, length and samples. */
  private static final String PROFILES =
      """
      const scene = sceneOf(plan);
      return [...scene.places.map(placeEnd), ...backhaulEnds(scene)].map(end =>
        ({...profileOf(scene, end), loss: end.link.lossDb, blocked: end.link.blocked}));
      """;

  private Path report(Path site, Object... flags) {
    Path page = folder.resolve("plan.html");
    skycell("solve", site, List.of(flags), "-o", page).succeeds();
    return page;
  }

  private void open(Path site, Object... flags) {
    browser.get(report(site, flags).toUri().toString());
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private Object picture() {
    return browser.executeScript("return document.querySelector('canvas').toDataURL()");
  }

  @Test
  void showsTheReliefTheShadowsAndAProfileThatIsPickedInEachWay() throws IOException {
    // The drone is above the middle of the map, and one user is right under it.
    ObjectNode scenario = (ObjectNode) Run.JSON.readTree(Run.VALLEYS.toFile());
    scenario
        .withArray("users")
        .addObject()
        .put("id", "<b>square</b>")
        .put("x", 1600)
        .put("y", 1000);
    Path site = Files.writeString(folder.resolve("site.json"), scenario.toString());
    open(site, "--terrain", Run.VALLEYS_GROUND, "--at=1600,1000,120");
    assertThat(text("#legend"))
        .contains("Contours every 20 m", "Out of reach, in a hill's shadow (78)");
    assertThat(text("#profile"))
        .contains("cuts the straight ray", "Earth's bulge", "First Fresnel zone");
    assertThat(text("footer")).doesNotContain("flat");
    assertThat(text("#profile-text"))
        .matches("Station \\w+ to the UAV: \\d+ m, in sight. Terrain loss 0.0 dB.");

    Object before = picture();
    find("canvas").click();
    assertThat(text("#profile-text")).startsWith("<b>square</b> (1 Mbps) to the UAV: 0 m");
    assertThat(picture()).isNotEqualTo(before);
    new Actions(browser).sendKeys(Keys.ARROW_UP).perform();
    assertThat(text("#profile-text")).startsWith("town-");

    find("#filter").sendKeys("brook-7");
    assertThat(text("#users tbody tr")).matches("(?s)brook-7\\s+not served: .* yes \\d\\d\\.\\d");
    find("#users tbody button").sendKeys(Keys.ENTER);
    assertThat(text("#profile-text"))
        .startsWith("brook-7 (not served: ")
        .endsWith(
            "in a hill's shadow. Terrain loss " + text("#users tbody td:last-child") + " dB.");
    assertThat(
            browser.findElements(By.cssSelector("#section :is(.ground, .bulge, .fresnel, .ray)")))
        .hasSize(4);
    find("#backhauls button").click();
    assertThat(text("#profile-text")).startsWith("Station");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--at=1012.5,1387.5,75", "--drones=2 --search=kmeans --drift=10"})
  void everyProfileThatIsDrawnGivesTheStatedLoss(String flags) throws IOException {
    open(Run.CASES.resolve("terrain/two-valleys.json"), (Object[]) flags.split(" ", -1));
    Bullington diffraction =
        new Bullington(0.299792458 / 2, Bullington.STANDARD_EARTH_RADIUS_METRES);
    JsonNode links =
        evaluate(List.of("drawing/scene.js", "report/sightlines.js"), List.of(), PROFILES);
    assertThat(links).hasSizeGreaterThan(200).anyMatch(link -> link.get("blocked").asBoolean());
    for (JsonNode link : links) {
      List<Bullington.Sample> samples = new ArrayList<>();
      link.get("points")
          .forEach(
              point ->
                  samples.add(
                      new Bullington.Sample(
                          point.get("at").asDouble(), point.get("ground").asDouble())));
      double drawn =
          diffraction.lossDb(
              samples.subList(1, samples.size() - 1),
              link.get("length").asDouble(),
              link.get("start").asDouble(),
              link.get("end").asDouble());
      double stated = link.get("loss").asDouble();
      assertThat(drawn).isCloseTo(stated, within(0.2));
      assertThat(link.get("blocked").asBoolean() ? stated > 12 : stated < 12.6).isTrue();
    }
  }

  @Test
  void aDroneThatDriftsOffACliffKeepsItsHeight() throws IOException {
    // A plateau ends at x = 500. Following the ground, the drone would drop out of the user's
    // sight.
    Files.writeString(
        folder.resolve("cliff.asc"),
        "ncols 70\nnrows 10\nxllcorner -5\nyllcorner -50\ncellsize 10\n"
            + ("300 ".repeat(51) + "0 ".repeat(19) + "\n").repeat(10));
    Path site =
        Files.writeString(
            folder.resolve("cliff.json"),
            """
        {"terrain": "cliff.asc", "tiersMbps": [20], "area": {"xMin": 0, "xMax": 600, "yMin": -20, "yMax": 20},
         "stations": [{"id": "g", "x": 100, "y": 0, "z": 30}], "users": [{"x": 50, "y": 0, "z": 2}]}
        """);
    open(site, "--at=498,0,100");
    assertThat(text("h1")).startsWith("People served 1");
    assertThat(text("#drift")).containsPattern("By 20 m\\s+100.0% at worst");
  }

  @Test
  void aFleetOnAMapFitsAPhoneAndHasAProfileForEachBackhaul() throws IOException {
    openOnAPhone(report(RidgeSite.write(folder), "--drones=2", "--gap=0.05"));
    requireNoSidewaysScrollOnAPhone();
    assertThat(text("#legend")).contains("Out of reach, in a hill's shadow (1)");
    assertThat(text("#drones")).contains("m above the sea");
    find("#backhauls button:last-child").click();
    assertThat(text("#profile-text")).contains(" to d2: ");
    assertThat(text("#profile-note")).contains("strongest");
  }

  @Test
  void aFleetThatTheLibraryWritesHasShadowsWithoutTheLossesOfTheUnserved() throws IOException {
    Path scenario = RidgeSite.write(folder);
    Path plan = folder.resolve("plan.json");
    skycell("solve", scenario, "--drones=1", "--gap=0.1", "-o", plan).succeeds();
    Site site = ScenarioFiles.read(scenario);
    FleetPlanFiles.write(folder.resolve("plan.html"), site, FleetPlanFiles.read(plan, site));
    browser.get(folder.resolve("plan.html").toUri().toString());
    find("#filter").sendKeys("hut");
    find("#users tbody button").click();
    assertThat(text("#profile-text")).startsWith("hut").endsWith("in a hill's shadow.");
    assertThat(text("#profile-note")).contains("nearest");
  }

  @Test
  void levelGroundWithNobodyServedStillDraws() throws IOException {
    Path ground =
        Files.writeString(
            folder.resolve("level.asc"),
            "ncols 2\nnrows 2\nxllcorner -100\nyllcorner -100\ncellsize 2000\n7 7\n7 7\n");
    open(Run.VALLEYS, "--terrain", ground, "--drones=1", "--tiers=9000");
    assertThat(text("#legend")).contains("Not served (120)", "ground from 7 to 7 m");
    assertThat(browser.findElements(By.id("profile"))).isEmpty();
  }
}

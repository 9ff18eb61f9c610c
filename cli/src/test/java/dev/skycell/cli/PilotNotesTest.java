package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

/** Whoever gets only the KML or the report is told all that the planner was. */
class PilotNotesTest extends InBrowser {
  private static final Path INPUTS = Run.ROOT.resolve("testdata/inputs/planning");

  private Run solve(Path users, Object... flags) {
    return skycell(
            "solve",
            "--tiers=1",
            "--users",
            users,
            "--stations",
            INPUTS.resolve("masts.csv"),
            List.of(flags),
            "-o",
            folder.resolve("plan.kml"),
            "-o",
            folder.resolve("plan.html"),
            "-o",
            folder.resolve("plan.geojson"))
        .succeeds();
  }

  /** Returns the KML's own description, as a viewer shows it. */
  private String kmlText() throws Exception {
    String html =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("plan.kml").toFile())
            .getElementsByTagName("description")
            .item(0)
            .getTextContent();
    return (String)
        browser.executeScript(
            "return new DOMParser().parseFromString(arguments[0], 'text/html').body.textContent",
            html);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--at=45.201,14.602,400 --channels=2",
        "--drones=3 --drift=15 --separation=20 --search=kmeans"
      })
  void everyWarningNoteAndAssumptionIsInBoth(String flags) throws Exception {
    Path users =
        Files.writeString(
            folder.resolve("users.csv"),
            "lat,lon,people,<img src=x>&amp;\n45.2001,14.6001,30,1\n45.202,14.603,30,1\n");
    Run run = solve(users, (Object[]) flags.split(" "));
    List<String> said =
        run.err()
            .lines()
            .filter(line -> !line.startsWith("note: wrote "))
            .map(line -> line.replaceFirst("\\w+: ", ""))
            .toList();
    assertThat(run.err()).contains("warning: ", "<img src=x>&amp;");

    openOnAPhone(folder.resolve("plan.html"));
    for (String text : List.of(text("main"), kmlText())) {
      assertThat(text)
          .contains(said)
          .contains(
              "suburban channel", "a band of 10 MHz and a power of 46 dBm, which are the defaults");
    }
    assertThat(text("#legend")).contains("Too near a mast");
    assertThat(folder.resolve("plan.kml")).content().contains("Keep 10 m from this mast");
    requireNoSidewaysScrollOnAPhone();
  }

  @Test
  void anIllegalHeightIsAWarningUnlessTheRangeWasGiven() {
    Path camp = INPUTS.resolve("camp.csv");
    solve(camp, "--at=45.201,14.602,400", "--altitude=50:450")
        .exits(0, "note: this plan flies above 120 m");
    solve(camp, "--at=45.201,14.602,400").exits(0, "warning: this plan flies above 120 m");
    browser.get(folder.resolve("plan.html").toUri().toString());
    assertThat(text("#warnings")).contains("flies above 120 m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nobody.csv", "camp.csv"})
  void aPlanThatServesNobodyOffersNoPlaceToHover(String users) {
    assertThat(solve(INPUTS.resolve(users), "--uav-power=-100").out())
        .contains("Why ")
        .doesNotContain("Hover", "45.2");
    assertThat(folder.resolve("plan.kml")).content().doesNotContain("<name>UAV");
    assertThat(folder.resolve("plan.geojson")).content().doesNotContain("\"uav\"");
    browser.get(folder.resolve("plan.html").toUri().toString());
    assertThat(text("header")).contains("Why").doesNotContain("Hover");
    assertThat(browser.findElements(By.cssSelector("#map canvas"))).hasSize(1);
  }
}

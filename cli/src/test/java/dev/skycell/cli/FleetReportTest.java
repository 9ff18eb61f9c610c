package dev.skycell.cli;

import static dev.skycell.cli.Run.REGATTA;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A fleet's HTML report in headless Chromium. */
class FleetReportTest extends InBrowser {
  private Path report(int status, Object... arguments) {
    Path page = folder.resolve("fleet.html");
    skycell("solve", List.of(arguments), "-o", page).exits(status);
    return page;
  }

  private List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private Object picture() {
    return browser.executeScript("return document.querySelector('canvas').toDataURL()");
  }

  @Test
  void showsTheDronesAndWhatOtherNumbersEarn() {
    browser.get(report(0, REGATTA, "--gap", 0.01).toUri().toString());
    assertThat(text("h1")).matches("Profit [\\d.]+ (within-gap|optimal)");
    assertThat(text("main"))
        .contains("must be different frequencies; --frequencies F plans for fewer");
    assertThat(all("#drones tbody tr")).hasSize(3);
    assertThat(all("#curve circle")).hasSize(4);
    assertThat(all("#curve .bound")).hasSize(4);
    assertThat(text("#one-more")).containsPattern("would earn [\\d.]+ more");
  }

  @Test
  void aDroneIsPickedOutByMouseAndByKeyboard() {
    browser.get(report(0, REGATTA, "--gap", 0.01).toUri().toString());
    Object whole = picture();
    WebElement second = all("#picker button").get(1);
    second.click();
    assertThat(second.getDomAttribute("aria-pressed")).isEqualTo("true");
    assertThat(picture()).isNotEqualTo(whole);
    assertThat(text("#drones .picked")).startsWith("d2");
    assertThat(all("#users tbody td:nth-child(2)")).map(WebElement::getText).containsOnly("d2");

    new Actions(browser).sendKeys(Keys.TAB, Keys.ENTER).perform();
    assertThat(text("#page")).endsWith("served by d3");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(all("#drones .picked")).isEmpty();
    assertThat(text("#page")).isEqualTo("1 to 20 of 90");
  }

  @Test
  void aDroneIsPickedOutOnTheMap() throws IOException {
    // Everything is at one spot, which is then the middle of the map.
    Path people = Files.writeString(folder.resolve("p.csv"), "id,x,y,count\nhall,0,0,5\n");
    Path towers = Files.writeString(folder.resolve("t.csv"), "id,x,y\nmast,0,0\n");
    browser.get(
        report(0, "--users", people, "--stations", towers, "--tiers=1", "--drones=1")
            .toUri()
            .toString());
    all("canvas").get(0).click();
    assertThat(text("#tip")).startsWith("d1: ").endsWith("fed by mast");
    assertThat(text("#drones .picked")).startsWith("d1");
    assertThat(text("#one-more")).isEqualTo("No channel is left for one more drone.");
  }

  @Test
  void aCoverOnAMapSpeaksOfPeopleAndFitsAPhone() {
    openOnAPhone(report(1, Run.OUTAGE, "--cover", 1, "--drones", 1));
    requireNoSidewaysScrollOnAPhone();
    assertThat(text("h1")).isEqualTo("Drones 1 not reached");
    assertThat(text("header")).contains("raise --drones");
    assertThat(text("#curve")).contains("169 needed", "People served");
    assertThat(text("#drones")).contains("lat 52.2");
    assertThat(text("main")).doesNotContainIgnoringCase("profit");
  }

  @Test
  void eighteenDronesDifferWithoutColour() {
    Path scenario = folder.resolve("s.json");
    Path plan = folder.resolve("plan.json");
    Path page = folder.resolve("fleet.html");
    skycell("generate", "--users", 700, "-o", scenario).succeeds();
    skycell("solve", scenario, "--drones=18", "--channels=5", "--search=kmeans", "-o", plan)
        .succeeds();
    Site site = ScenarioFiles.read(scenario);
    FleetPlanFiles.write(page, site, FleetPlanFiles.read(plan, site));
    browser.get(page.toUri().toString());
    assertThat(all("#picker path"))
        .hasSize(18)
        .map(mark -> mark.getDomAttribute("d") + "#ffffff".equals(mark.getDomAttribute("fill")))
        .doesNotHaveDuplicates();
    assertThat(all("#sizes")).isEmpty();
  }

  @Test
  void aFleetThatServesNobodyStillHasAMap() {
    browser.get(report(0, REGATTA, "--uav-power=-100").toUri().toString());
    assertThat(text("header")).contains("0 of at most 3", "no position was found");
    assertThat(text("#legend")).contains("Not served (90)");
    assertThat(all("#drones")).isEmpty();
  }

  @Test
  void hostileIdsStayText() throws IOException {
    browser.get(
        ExportTest.export(folder, "fleet.html", "--drones=2", "--channels=2", "--gap=0.1")
            .toUri()
            .toString());
    assertThat(text("#users")).contains(ExportTest.HOSTILE_IDS);
    assertThat(text("#drones")).contains("<img src=y>");
    assertThat(all("img")).isEmpty();
  }
}

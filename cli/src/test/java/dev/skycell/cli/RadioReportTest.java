package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The reports of plans that have no tower, in headless Chromium. */
class RadioReportTest extends InBrowser {
  private void open(Path site) {
    Path page = folder.resolve("plan.html");
    skycell("solve", site, "-o", page).succeeds();
    browser.get(page.toUri().toString());
  }

  @Test
  void itTellsOutOfReachFromNoRoom() throws IOException {
    open(RadioSites.hallAndFarm(folder));
    assertThat(text("#legend"))
        .contains("Reach over open ground", "Out of reach (1)", "Not served, in reach (10)")
        .doesNotContain("Backhaul", "Station");
  }

  @Test
  void overTerrainItShowsAUsersProfileForWantOfABackhaul() throws IOException {
    open(RadioSites.ridge(folder));
    assertThat(text("#backhauls")).isEmpty();
    assertThat(text("main")).contains("no room", "Reach over open ground");
    assertThat(text("#legend")).contains("Not served, in reach, in ");
  }

  @Test
  void itShowsWhoSharesAFrequencyAndWhatOneMoreAdds() throws IOException {
    open(RadioSites.villages(folder));
    assertThat(text("main")).containsPattern("[12] for d\\d, d\\d");
    assertThat(text("#drones")).contains("Frequency", "its own", "To spare");
    assertThat(text("#extra-frequency")).startsWith("With one more frequency");
  }
}

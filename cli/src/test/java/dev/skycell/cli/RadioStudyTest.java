package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies and {@code generate} under a radio's preset. */
class RadioStudyTest {
  @TempDir Path folder;

  private Run study(String flags) {
    String small = "--users=15 --tiers=1,8 --replications=1 ";
    return skycell("study", "--out", folder.resolve("study"), List.of((small + flags).split(" ")));
  }

  @Test
  void generateTakesFromThePresetWhatIsNotGiven() throws IOException {
    JsonNode preset = skycell("generate", "--radio=lte-800").json();
    assertThat(preset.at("/radio/uavPowerDbm").asInt()).isEqualTo(37);
    assertThat(preset.at("/radio/power").asText()).isEqualTo("shared");
    assertThat(preset.at("/altitude/max").asInt()).isEqualTo(120);
    JsonNode given = skycell("generate", "--power=30", "--ceiling=200", "--radio=lte-800").json();
    assertThat(given.at("/radio/uavPowerDbm").asInt()).isEqualTo(30);
    assertThat(given.at("/altitude/max").asInt()).isEqualTo(200);
    assertThat(skycell("generate", "--radio=paper").json()).isEqualTo(skycell("generate").json());
  }

  @Test
  void eachRadioOfAGrownSweepIsWhatGenerateAndSolveGive() throws IOException {
    study("--searches=global --radio=paper").succeeds();
    study("--searches=global --radio=paper,lte-800,nr-3600").succeeds();
    List<Map<String, String>> rows = StudyFolders.rows(folder.resolve("study"));
    assertThat(rows).map(row -> row.get("radio")).containsExactly("paper", "lte-800", "nr-3600");
    assertThat(rows.get(0).get("profit")).isNotEqualTo(rows.get(1).get("profit"));
    Path file = folder.resolve("row.json");
    for (Map<String, String> row : rows) {
      List<String> own = List.of("--radio=" + row.get("radio"), "--seed=" + row.get("seed"));
      skycell("generate", "--users=15", "--tiers=1,8", own, "-o", file).succeeds();
      assertThat(skycell("solve", file, "--json").json().get("profit").asDouble())
          .isEqualTo(Double.parseDouble(row.get("profit")));
    }
  }

  @Test
  void aCombinationThatClashesStopsTheStudyBeforeItStarts() {
    study("--radio=lte-800,paper --efficiency=0.5").exits(2, "needs shared power");
    study("--radio=lte-800 --frequencies=1,2").exits(2, "only a fleet has frequencies");
    study("--stations=0").exits(2, "--stations");
    assertThat(folder.resolve("study")).doesNotExist();
  }

  @Test
  void aFleetOnItsOwnBackhaulNeedsNoStations() throws IOException {
    Run run =
        study(
            "--searches=greedy --radio=lte-800 --stations=0 --own-backhaul=9 --drones=2 --frequencies=1,2");
    assertThat(run.succeeds().err()).doesNotContain("can fly");
    assertThat(StudyFolders.rows(folder.resolve("study")))
        .map(row -> row.get("status"))
        .containsExactly("heuristic", "heuristic");
  }

  @Test
  void theNoteOnIdleDronesCountsThoseWithTheirOwnBackhaul() {
    study("--searches=greedy --stations=1 --own-backhaul=9 --own-backhaul-drones=1 --drones=3")
        .exits(0, "at most 2 drones can fly");
  }
}

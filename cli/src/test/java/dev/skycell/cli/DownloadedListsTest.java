package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Overrides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists in the forms that people download, through the command line. */
class DownloadedListsTest {
  private static final Path LISTS = Run.ROOT.resolve("testdata/inputs/lists");

  @ParameterizedTest
  @CsvSource({
    "users.csv,     power-source.geojson, 3,  117.25 Mbps",
    "hxl.csv,       stations.csv,         39, 2.1929 of 10 MHz",
    "cells.geojson, stations.csv,         35, 1.8189 of 10 MHz",
    "people.tif,    stations.csv,         43, 2.231 of 10 MHz",
    "users.csv,     masts.gpx,            3,  116.39 Mbps",
    "users.csv,     overpass.json,        3,  117.25 Mbps"
  })
  void givesThePlanOfThePlainList(String users, String stations, int served, String figure) {
    Path fen = LISTS.resolve("fen");
    List<Object> lists =
        List.of("--users", fen.resolve(users), "--stations", fen.resolve(stations));
    Run run = Run.skycell("solve", lists, "--tiers", "1,2", "--at=54.42,9.31,80").succeeds();
    assertThat(run.out()).contains("People served  " + served + " ", figure);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void asksWhichSnapshot() {
    List<Object> site =
        List.of(
            "--users",
            LISTS.resolve("series.csv"),
            "--stations",
            LISTS.resolve("series-masts.csv"),
            "--tiers",
            "1",
            "--at=45.201,14.602,100");
    Run.skycell("solve", site)
        .exits(2, "'date'", "2025-03-01", "2025-03-02", "2025-03-04", "--when");
    assertThat(Run.skycell("solve", site, "--when", "2025-03-01").out()).contains("served  42 ");
    assertThat(Run.skycell("solve", site, "--when", "latest").out()).contains("served  15 ");
    assertThat(Run.skycell("solve", site, "--when", "all").out()).contains("served  88 ");
  }

  @Test
  void readsOneSnapshotOfRealShelters(@TempDir Path folder) throws IOException {
    Overrides site =
        Overrides.none()
            .withUsers(Needs.data("data/geo/nanao/shelters.csv"))
            .withStations(Files.writeString(folder.resolve("mast.csv"), "lat,lon\n37.04,136.96\n"))
            .withTiersMbps(List.of(1.0));
    assertThatThrownBy(() -> ScenarioFiles.read(site)).hasMessageContaining("117 times");
    Map.of("2024-01-09", 1886, "latest", 40, "all", 59_039)
        .forEach(
            (when, people) ->
                assertThat(ScenarioFiles.read(site.withWhen(when)).scenario().users())
                    .hasSize(people));
  }
}

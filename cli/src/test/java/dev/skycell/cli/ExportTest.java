package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.contract.ProblemKind;
import dev.skycell.formats.KnapsackFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs read what Skycell writes. */
class ExportTest {
  static final List<String> HOSTILE_IDS =
      List.of("</script><img src=x>", "=1+1", "<!--{{data}}&]]>");

  @TempDir Path folder;

  /** Plans the outage example for users with hostile ids. */
  static Path export(Path folder, String name, Object... flags) throws IOException {
    Path users =
        Files.writeString(
            folder.resolve("u.csv"),
            "id,lat,lon\n"
                + HOSTILE_IDS.stream()
                    .map(id -> id + ",52.208,5.04\n")
                    .collect(Collectors.joining())
                + "far,52.3,5.04\n");
    Path towers =
        Files.writeString(folder.resolve("t.csv"), "id,lat,lon\n<img src=y>,52.21,5.03\n");
    skycell(
            "solve",
            Run.OUTAGE,
            "--users",
            users,
            "--stations",
            towers,
            List.of(flags),
            "-o",
            folder.resolve(name))
        .succeeds();
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.geojson", "plan.kml"})
  void gdalReadsEveryFeature(String name) throws Exception {
    String listing = Run.tool("ogrinfo", "-ro", "-al", export(folder, name)).succeeds().out();
    assertThat(listing)
        .contains(HOSTILE_IDS)
        .contains("(5.04 52.208", "LINESTRING")
        .doesNotContain("ERROR", "Warning");
    assertThat(listing.lines().filter(line -> line.startsWith("OGRFeature")))
        .as("UAV, link, station, 2 zones, 4 users")
        .hasSize(9);
  }

  @Test
  void csvHasARowForEachUserAndNoFormula() throws IOException {
    List<String> rows = Files.readAllLines(export(folder, "plan.csv"));
    assertThat(rows)
        .hasSize(5)
        .startsWith("user,lat,lon,z,served,rate_mbps,bandwidth_hz,profit")
        .endsWith("far,52.3,5.04,0,false,0,0,0");
    assertThat(rows.get(2)).startsWith("'=1+1,52.208,5.04,0,true,4,");
  }

  @ParameterizedTest
  @EnumSource(
      value = ProblemKind.class,
      names = {"UNCORRELATED", "TIERED", "TINY"})
  void cbcAndGlpkFindTheSameOptimumInTheLpFile(ProblemKind kind) throws Exception {
    KnapsackFiles.write(folder.resolve("k.json"), kind.generate(25, 1));
    Path lp = folder.resolve("k.lp");
    long profit =
        skycell("knapsack", folder.resolve("k.json"), "--json", "-o", lp)
            .json()
            .get("profit")
            .asLong();
    assertThat(Run.tool("cbc", lp, "solve").out())
        .containsPattern("Objective value: +" + profit + "\\.0");
    Run.tool("glpsol", "--lp", lp, "-o", folder.resolve("glpk.txt")).succeeds();
    assertThat(folder.resolve("glpk.txt")).content().contains("profit = " + profit + " (MAX");
  }
}

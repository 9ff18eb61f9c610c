package dev.skycell.cli;

import static dev.skycell.cli.ZoneFilesTest.ZONES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Takes each command or flag from the message that advises it, follows it, and checks the result.
 */
class ZoneAdviceTest {
  /**
   * In UTM zone 32, an edge of 40 km whose middle is at 47° N, 9° E, with the zone to its south.
   */
  private static final String LONG_EDGE =
      "POLYGON((480000 5205164,520000 5205164,500000 5190000,480000 5205164))";

  @TempDir Path folder;

  private Run hover(String at, Object... more) throws IOException {
    return ZoneFilesTest.hover(folder, at, more);
  }

  private void assertBorder(Path zones, String closed, String open) throws IOException {
    hover(closed + ",100", "--no-fly", zones).exits(2, "inside no-fly zone");
    assertThat(hover(open + ",100", "--no-fly", zones).succeeds().err())
        .doesNotContain("warning: " + zones);
  }

  private static String advised(String message, String regex) {
    return Pattern.compile(regex)
        .matcher(message)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("no advice in: " + message))
        .group(1);
  }

  /** Runs the ogr2ogr command that ends a message in a shell, with its placeholders filled in. */
  private void follow(String message, Map<String, String> placeholders)
      throws IOException, InterruptedException {
    String command =
        advised(message, "with: (ogr2ogr .*)")
            .replaceFirst(
                " \\(for a CSV, add (.*)\\)$",
                placeholders.containsKey("X_POSSIBLE_NAMES=HEADER") ? " $1" : "");
    for (Map.Entry<String, String> placeholder : placeholders.entrySet()) {
      assertThat(command).contains(placeholder.getKey());
      command = command.replace(placeholder.getKey(), placeholder.getValue());
    }
    Needs.program("ogr2ogr");
    Run run =
        Run.tool("sh", "-c", "cd \"$0\" && rm -f converted.* && " + command, folder).succeeds();
    assertThat(run.out()).doesNotContain("ERROR");
  }

  /** Returns what Skycell says of a file of zones on a machine that has no GDAL. */
  private String withoutGdal(Path zones) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path lists = Run.ROOT.resolve("testdata/inputs/lists");
    return Run.tool(
            "env",
            "PATH=",
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            List.of("solve", "--tiers=1,2", "--users", lists.resolve("users.csv")),
            List.of("--stations", lists.resolve("stations.csv"), "--no-fly", zones))
        .exits(2)
        .out();
  }

  private Path written(String name, String wkt, Object... options)
      throws IOException, InterruptedException {
    Path table = Files.writeString(folder.resolve("zone.csv"), "name,WKT\nHeron,\"" + wkt + "\"\n");
    Path file = folder.resolve(name);
    Run.tool("ogr2ogr", "-select", "name", List.of(options), file, table).succeeds();
    return file;
  }

  @Test
  void labellingAnUnknownDatumPutsTheZoneInItsPlace() throws IOException, InterruptedException {
    Needs.program("ogr2ogr");
    Run run = hover("47,9,100", "--no-fly", ZONES.resolve("no-datum.shp"));
    follow(run.err(), Map.of("CODE", "31467"));
    assertBorder(folder.resolve("labelled.gpkg"), "47.0004,9.0006", "47.0005,9.0007");
  }

  @Test
  void aListOnAnUnknownDatumGetsTheSameAdvice() throws IOException, InterruptedException {
    Path masts =
        written("my masts.gpkg", "POINT(3500077 5206807)", "-a_srs", ZONES.resolve("no-datum.prj"));
    follow(
        hover("47,9,100", "--stations", masts).exits(0, "up to 1 km off").err(),
        Map.of("CODE", "31467"));
    assertThat(hover("47,9,100", "--stations", folder.resolve("labelled.gpkg")).succeeds().err())
        .doesNotContain("1 km off");
  }

  @Test
  void aRefusedCodeKeepsItsEdgesThroughGdal() throws IOException, InterruptedException {
    // ED50 puts the middle of this edge at 46.998207 N, and its ends 34 m further south.
    Path zones = written("ed50.geojson", LONG_EDGE, "-a_srs", "EPSG:23032");
    follow(hover("47,9,100", "--no-fly", zones).exits(2).err(), Map.of("FILE", "ed50.geojson"));
    assertBorder(folder.resolve("converted.gpkg"), "46.99817,9", "46.99824,9");
  }

  @Test
  void aRefusedCodeWithNoShiftStillGetsItsWarning() throws IOException, InterruptedException {
    // Beijing 1954 has shifts for parts of China only, and none for this one.
    Files.writeString(folder.resolve("masts.csv"), "E,N\n20500000,3320000\n");
    Path masts = folder.resolve("masts.csv");
    Run run = hover("30,117,100", "--stations", masts, "--crs", "EPSG:21420").exits(2);
    follow(
        run.err(),
        Map.of(
            "FILE",
            "masts.csv",
            "X_POSSIBLE_NAMES=HEADER",
            "X_POSSIBLE_NAMES=E",
            "Y_POSSIBLE_NAMES=HEADER",
            "Y_POSSIBLE_NAMES=N"));
    hover("30,117,100", "--stations", folder.resolve("converted.gpkg"))
        .exits(0, "Beijing 1954", "up to 1 km off");
  }

  @Test
  void convertingElsewhereKeepsCurvesEdgesAndEachLayer() throws IOException, InterruptedException {
    Path file = written("it's mine.gpkg", LONG_EDGE, "-a_srs", "EPSG:32632", "-nln", "edge");
    Run.tool("ogr2ogr", "-update", "-nln", "round", file, ZONES.resolve("circle.gpkg")).succeeds();
    String message = withoutGdal(file);
    Path converted = folder.resolve("converted.geojson");
    follow(message, Map.of("LAYER", "edge"));
    assertBorder(converted, "46.999995,9", "47.000005,9");
    follow(message, Map.of("LAYER", "round"));
    assertBorder(converted, "46.999987,9.00138", "47.000003,9");
  }

  @Test
  void convertingElsewhereFindsASolidInAZipsFolder() throws IOException, InterruptedException {
    written(
        "solid.shp",
        "TIN Z(((8.9 47 0,9.1 47 0,9 46.9 0,8.9 47 0)),((8.9 47 0,9.1 47 0,9.1 47 90,8.9 47 0)))",
        "-a_srs",
        "EPSG:4326",
        "-lco",
        "SHPT=MULTIPATCH");
    Path zip = folder.resolve("download");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String extension : List.of("shp", "shx", "dbf", "prj")) {
        out.putNextEntry(new ZipEntry("air space/solid." + extension));
        Files.copy(folder.resolve("solid." + extension), out);
      }
    }
    follow(withoutGdal(zip), Map.of());
    assertBorder(folder.resolve("converted.geojson"), "46.99999,9", "47.00001,9");
  }

  @Test
  void anUnknownDatumIsNeverToBeConvertedElsewhere() throws IOException, InterruptedException {
    assertThat(withoutGdal(ZONES.resolve("no-datum.shp")))
        .contains("is unknown", "install GDAL")
        .doesNotContain("-t_srs");
  }

  private Path withProperties(String properties) throws IOException {
    return Files.writeString(
        folder.resolve("zone.geojson"),
        """
        {"type": "Feature", "properties": {%s},
         "geometry": {"type": "Polygon", "coordinates": [[[8.9, 46.9], [9.1, 46.9], [9, 47.1]]]}}
        """
            .formatted(properties.replace('\'', '"')));
  }

  @Test
  void theAdvisedColumnGivesTheCeilingThatTheAdviceDescribes()
      throws IOException, InterruptedException {
    for (String properties :
        List.of(
            "'Lower Limit': 60, 'UPPER': 1500",
            "'LOWER': 196.86, 'LOW_UOM': 'ft'",
            "'floor': 60, 'ceiling': 400",
            "'ceiling': 60, 'restriction': 'PROHIBITED'")) {
      Path zones = withProperties(properties);
      String message = hover("47,9,60", "--no-fly", zones).exits(2).err();
      assertThat(message.contains("in metres")).as(message).isEqualTo(!properties.contains("'ft'"));
      String flag = advised(message, "add (--column .*)");
      List<String> words =
          Run.tool("sh", "-c", "printf '%s\\n' " + flag).succeeds().out().lines().toList();
      hover("47,9,60", "--no-fly", zones, words.get(0), words.get(1)).succeeds();
      hover("47,9,61", "--no-fly", zones, words.get(0), words.get(1)).exits(2, "no-fly zone");
    }
  }

  @Test
  void theAdvisedGroundOpensAZoneAboveTheSea() throws IOException {
    Path lists = Run.ROOT.resolve("testdata/inputs/lists");
    List<Object> site =
        List.of(
            "--users",
            lists.resolve("users.csv"),
            "--stations",
            lists.resolve("stations.csv"),
            "--tiers=1,2",
            "--altitude=30:120",
            "--no-fly",
            withProperties("'lower': '500 m AMSL'"));
    String flag =
        advised(Run.skycell("solve", site, "--at=47,9,60").exits(2).err(), "with (--\\S+) METRES");
    Run.skycell("solve", site, "--at=47,9,60", flag, 440).succeeds();
    Run.skycell("solve", site, "--at=47,9,61", flag, 440).exits(2, "no-fly zone");
  }
}

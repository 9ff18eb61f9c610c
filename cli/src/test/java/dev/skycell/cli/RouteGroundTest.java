package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A route may leave the area, so what lies between a base and the area must be read too. */
class RouteGroundTest {
  private static final int VOID = -9999;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  /** Returns a site whose area is one point, at 0, 0. */
  private Path inMetres(String more) throws IOException {
    return write(
        "site.json",
        "{'tiersMbps': [1], 'users': [{'x': 0, 'y': 0}], 'stations': [{'x': -50, 'y': 0}],"
            + " 'area': {'xMin': 0, 'xMax': 0, 'yMin': 0, 'yMax': 0}"
            + more
            + "}");
  }

  /** Returns the same on a map, with a base 15 km to the north and some zones. */
  private Path onMap(String zones) throws IOException {
    return write(
        "site.json",
        "{'tiersMbps': [1], 'users': [{'lat': 47, 'lon': 9}], 'stations': [{'lat': 47, 'lon': 9}],"
            + " 'area': {'west': 9, 'east': 9, 'south': 47, 'north': 47},"
            + " 'bases': [{'lat': 47.135, 'lon': 9}], 'rangeMetres': 16000, 'noFly': '"
            + write("zones.txt", zones).getFileName()
            + "'}");
  }

  /** Writes a square of 50 m cells, each of whose heights is given by its centre's x and y. */
  private Path raster(String name, int west, int south, int side, IntBinaryOperator ground)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            "ncols %d\nnrows %d\nxllcenter %d\nyllcenter %d\ncellsize 50\nNODATA_value %d\n"
                .formatted(side, side, west, south, VOID));
    for (int row = side - 1; row >= 0; row--) {
      for (int column = 0; column < side; column++) {
        text.append(ground.applyAsInt(west + 50 * column, south + 50 * row)).append(' ');
      }
      text.append('\n');
    }
    return write(name, text.toString());
  }

  private Path ground(IntBinaryOperator heights) throws IOException {
    return raster("ground.asc", -500, -2500, 101, heights);
  }

  private static List<Line2D> legs(Run run) throws IOException {
    JsonNode route = run.json().at("/flight/route");
    List<Line2D> legs = new ArrayList<>();
    for (int i = 1; i < route.size(); i++) {
      JsonNode from = route.get(i - 1);
      JsonNode to = route.get(i);
      legs.add(
          new Line2D.Double(
              from.get("x").asDouble(),
              from.get("y").asDouble(),
              to.get("x").asDouble(),
              to.get("y").asDouble()));
    }
    assertThat(legs).isNotEmpty();
    return legs;
  }

  private static Run from(String base, Path site, Object... more) {
    return skycell("solve", site, "--base", base, "--range=5000", "--json", List.of(more));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'Polygon', 'coordinates': [[[8.98,47.08],[9.02,47.08],[9.02,47.1],[8.98,47.1],[8.98,47.08]]]}",
        "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>8.98,47.08 9.02,47.08 9.02,47.1 8.98,47.1 8.98,47.08</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>",
        "AC P\nAN Quarry\nAL GND\nAH FL100\nV X=47:05:24 N 009:00:00 E\nDC 0.8\n"
      })
  void aZoneFarFromTheAreaIsFlownRound(String zones) throws IOException {
    JsonNode flight = skycell("solve", onMap(zones), "--json").json().get("flight");
    // Straight there is 15,008 m, and each zone reaches some 1,500 m to either side of that line.
    assertThat(flight.get("metres").asDouble()).isBetween(15_250.0, 15_600.0);
  }

  @Test
  void aWeakTowerOfALongListIsFlownRound() throws IOException {
    StringBuilder towers = new StringBuilder("x,y,z,power\n-50,0,0,46\n2000,0,300,0\n");
    IntStream.range(0, 20_000).forEach(i -> towers.append(90_000 + i).append(",0,30,46\n"));
    Run run = from("4000,0", inMetres(""), "--stations", write("towers.csv", towers.toString()));
    assertThat(run.err()).contains("kept 2 stations");
    assertThat(legs(run)).allMatch(leg -> leg.ptSegDist(2000, 0) >= 10);
  }

  @Test
  void aHillFarFromTheAreaIsClimbed() throws IOException {
    Path hill = ground((x, y) -> 100 + Math.max(0, 200 - Math.abs(x - 3000) / 4));
    JsonNode route = from("4000,0", inMetres(""), "--terrain", hill).json().at("/flight/route");
    List<Double> aboveSea = new ArrayList<>();
    for (JsonNode point : route) {
      double x = point.get("x").asDouble();
      aboveSea.add(point.get("z").asDouble() + 100 + Math.max(0, 200 - Math.abs(x - 3000) / 4));
    }
    assertThat(Collections.max(aboveSea)).isGreaterThanOrEqualTo(350);
  }

  @Test
  void aLargeVoidThatOnlyTheRangeTouchesIsFlownRound() throws IOException {
    Rectangle2D hole = new Rectangle2D.Double(2000, -700, 1400, 1400);
    Path holed = ground((x, y) -> hole.contains(x, y) ? VOID : 100);
    Run run = from("4000,0", inMetres(""), "--terrain", holed);
    assertThat(legs(run)).noneMatch(leg -> leg.intersects(hole));
    assertThat(run.err()).contains("closed to routes");
  }

  @Test
  void aMissingTileIsFlownRound() throws IOException {
    List<Object> tiles =
        List.of(
            "--terrain", raster("sw.asc", -500, -500, 21, (x, y) -> 100),
            "--terrain", raster("se.asc", 550, -500, 21, (x, y) -> 100),
            "--terrain", raster("ne.asc", 550, 550, 21, (x, y) -> 100));
    assertThat(legs(from("700,1500", inMetres(""), tiles.toArray())))
        .noneMatch(leg -> leg.intersects(-525, 525, 1050, 1050));
  }

  @Test
  void aSpikeUnderTheRangeGetsAWarning() throws IOException {
    Path spiked = ground((x, y) -> x == 3000 && y == 1000 ? 2000 : 100);
    from("4000,0", inMetres(""), "--terrain", spiked).exits(0, "a spike or a pit");
  }

  @Test
  void aLimitAboveTheSeaCountsFromTheGroundUnderTheRoute() throws IOException {
    Path slope = ground((x, y) -> 100 + Math.max(0, x) / 10);
    Path zone =
        write(
            "zone.geojson",
            "{'type': 'Feature', 'properties': {'ceiling': '400 m AMSL'}, 'geometry': {'type': 'Polygon',"
                + " 'coordinates': [[[2500,-300],[3000,-300],[3000,300],[2500,300],[2500,-300]]]}}");
    assertThat(legs(from("4000,0", inMetres(""), "--terrain", slope, "--no-fly", zone)))
        .noneMatch(leg -> leg.intersects(2501, -299, 498, 598));
  }

  @Test
  void theLongestRangeReadsOnlyAsFarAsTheRasterGoes() throws IOException {
    JsonNode user = skycell("solve", Run.VALLEYS, "--search=centroid", "--json").json().get("uav");
    String base =
        user.has("lat")
            ? user.get("lat") + "," + user.get("lon")
            : user.get("x") + "," + user.get("y");
    skycell("solve", Run.VALLEYS, "--base", base, "--range=50000", "--search=centroid").succeeds();
  }

  @Test
  void aBaseOffTheRasterIsRefused() throws IOException {
    from("-900,-5", inMetres(""), "--terrain", ground((x, y) -> 100))
        .exits(2, "ground.asc", "does not cover base 'base1'", "move or remove the base");
  }

  @Test
  void verifyAndCrosscheckTakeTheFlags() throws IOException {
    Path site = inMetres("");
    Path plan = write("plan.json", from("-400,-300", site).succeeds().out());
    skycell("verify", site, plan, "--base", "-400,-300").succeeds();
    skycell("verify", site, plan, "--base", "400,300").exits(1);
    skycell("crosscheck", site, "--base", "-400,-300", "--samples=1", "--solvers=dp,ojalgo")
        .succeeds();
  }

  @Test
  void onlyAStudyOfASiteWithBasesSweepsTheirSettings() throws IOException {
    Path out = folder.resolve("study");
    skycell("generate", "--range=500").exits(2, "--range");
    skycell("study", "--out", out, "--hover-minutes=20").exits(2, "set scenario too");
    skycell("study", "--out", out, "--scenario", inMetres(""), "--range=500").exits(2, "no base");
    Path site = inMetres(", 'bases': [{'x': 300, 'y': 0}]");
    skycell("study", "--out", out, "--scenario", site, "--range=400,500", "--hover-minutes=20,30")
        .succeeds();
    assertThat(StudyFolders.rows(out))
        .map(row -> row.get("range") + " " + row.get("hover_minutes"))
        .containsExactlyInAnyOrder("400 20", "400 30", "500 20", "500 30");
  }
}

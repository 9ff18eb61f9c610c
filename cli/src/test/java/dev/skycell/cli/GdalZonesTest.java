package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Point;
import dev.skycell.sites.internal.airspace.ValidShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** GDAL writes zones across its options, and Skycell must close what GDAL reads back. */
class GdalZonesTest {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final String NO_DATUM = "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel";

  /**
   * A coordinate system, and a point in it.
   *
   * @param sound whether its datum's shift is known there
   */
  private record Grid(String crs, double x, double y, double metresPerUnit, boolean sound) {}

  private static final List<RandomZone.Kind> KINDS = List.of(RandomZone.Kind.values());

  private static final List<Grid> GRIDS =
      List.of(
          new Grid("EPSG:4326", 9, 47, 111_000, true),
          new Grid("EPSG:4979", -70.6, -33.4, 111_000, true),
          new Grid("EPSG:32633", 650_000, 7_730_000, 1, true),
          new Grid("EPSG:3857", 1_000_000, 8_000_000, 0.5, true),
          new Grid("EPSG:27700+5701", 530_000, 180_000, 1, true),
          new Grid("EPSG:2263", 1_000_000, 200_000, 0.3048, true),
          new Grid("EPSG:4807", 1, 52, 100_000, true),
          new Grid("EPSG:4490", 114, 30, 111_000, true),
          new Grid("EPSG:2100", 476_000, 4_205_000, 1, true),
          new Grid("+proj=utm +zone=32 +ellps=GRS80", 500_000, 5_205_000, 1, true),
          new Grid(
              "+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80",
              476_000,
              4_205_000,
              1,
              false),
          new Grid("EPSG:2383", 500_000, 3_320_000, 1, false),
          new Grid(NO_DATUM, 3_500_000, 5_206_000, 1, false));

  @TempDir Path folder;

  /** {@code -Dskycell.zones=1000} runs more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("skycell.zones", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aZoneHoldsGdalsOwnShapeAndLittleMore(int seed) throws IOException, InterruptedException {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    // The two lengths have no common factor, so longer runs meet every pair.
    RandomZone.Kind kind = KINDS.get(seed % KINDS.size());
    Grid grid = GRIDS.get(seed % GRIDS.size());
    String wkt = new RandomZone(random, grid.x(), grid.y(), grid.metresPerUnit()).wkt(kind);
    Path file = write(random, kind, grid, wkt);
    JsonNode polygons = asGdalReads(file, grid);
    Site site = read(file, polygons.get(0).get(0).get(0));
    Geometry gdals = onPlane(polygons, site.map().orElseThrow(), kind);
    Geometry ours =
        OverlayNGRobust.union(
            site.scenario().noFly().stream().map(zone -> ValidShape.of(zone.polygon())).toList());
    assertThat(gdals.getArea()).isGreaterThan(1000);
    // Proj4J converts GeoJSON, and is held to 5 m only where a datum is shifted.
    boolean proj4j = file.toString().endsWith("json") && grid.crs().startsWith("EPSG:27700");
    String what = file.getFileName() + " in " + grid.crs() + ": " + wkt + site.notes();
    assertThat(ours.buffer(proj4j ? 5 : 0.01).covers(gdals)).as(what).isTrue();
    // KML is in WGS 84, so there GDAL has hidden the datum before Skycell sees the file.
    boolean sound = grid.sound() || file.toString().endsWith("kml");
    assertThat(gdals.buffer(sound ? (proj4j ? 5 : 1) : 1010).covers(ours)).as(what).isTrue();
    assertThat(
            site.notes().stream()
                .filter(
                    note -> note.startsWith("warning") && !note.contains("open paths or walls")))
        .as(what)
        .hasSize(sound ? 0 : 1)
        .allMatch(warning -> warning.contains("datum"));
  }

  private Path write(Random random, RandomZone.Kind kind, Grid grid, String wkt)
      throws IOException, InterruptedException {
    boolean solid = kind == RandomZone.Kind.TIN || kind == RandomZone.Kind.SOLID;
    List<String> extensions = new ArrayList<>(List.of("gpkg", "gpkg", "gpkg", "shp", "kml"));
    // GeoJSON can name a system only by a single code, and Skycell refuses 4807 there.
    if (grid.crs().matches("EPSG:(?!4807)\\d+")) {
      extensions.add("geojson");
    }
    String extension = extensions.get(random.nextInt(extensions.size()));
    List<Object> options = new ArrayList<>(List.of("-a_srs", grid.crs(), "-select", "name"));
    if (extension.equals("gpkg")) {
      options.addAll(List.of("-nln", "zones (old): \"a\"", "-mo", "TITLE=Zones (Point)"));
      options.addAll(List.of("-lco", "DESCRIPTION=x\n\nLayer name: y\nGeometry: None"));
      options.addAll(List.of("-dim", List.of("XY", "XYZ", "XYM", "XYZM").get(random.nextInt(4))));
    } else if (extension.equals("shp") && solid) {
      options.addAll(List.of("-lco", "SHPT=MULTIPATCH", "-dim", "XYZ"));
    } else {
      options.addAll(List.of("-nlt", "MULTIPOLYGON", "-dim", "XYZ"));
    }
    return write("zones." + extension, wkt, options);
  }

  private Path write(String name, String wkt, List<Object> options)
      throws IOException, InterruptedException {
    Path table =
        Files.writeString(
            folder.resolve("zone.csv"), "name,radius,WKT\nHeron,300,\"" + wkt + "\"\n");
    Path file = folder.resolve(name);
    Run.tool("ogr2ogr", options, file, table).succeeds();
    return file;
  }

  /** Returns the polygons of the file's one feature, in WGS 84 and with very short edges. */
  private JsonNode asGdalReads(Path file, Grid grid) throws IOException, InterruptedException {
    Path dense = folder.resolve("dense.json");
    double step = 20 / (file.toString().endsWith("kml") ? 111_000 : grid.metresPerUnit());
    Path flat = folder.resolve("flat.gpkg");
    // GDAL converts to degrees before it straightens curves, unless that is a step of its own.
    Run.tool(
            "ogr2ogr",
            "--config",
            "OGR_ARC_STEPSIZE",
            0.1,
            "-nlt",
            "MULTIPOLYGON",
            "-dim",
            "XY",
            "-nln",
            "flat",
            flat,
            file)
        .succeeds();
    Run.tool("ogr2ogr", "-segmentize", step, "-t_srs", "EPSG:4326", dense, flat).succeeds();
    return Run.JSON.readTree(dense.toFile()).at("/features/0/geometry/coordinates");
  }

  /** Gives an area that holds the whole zone, since edges are drawn more coarsely outside it. */
  private Site read(Path zones, JsonNode near) throws IOException {
    double lon = near.get(0).asDouble();
    double lat = near.get(1).asDouble();
    String point = "[{'lon': %s, 'lat': %s}]".formatted(lon, lat);
    String scenario =
        "{'tiersMbps': [1], 'prices': [1], 'users': %s, 'stations': %s, 'area': {'west': %s, 'east': %s, 'south': %s, 'north': %s}}"
            .formatted(point, point, lon - 0.4, lon + 0.4, lat - 0.15, lat + 0.15);
    return ScenarioFiles.read(
        Files.writeString(folder.resolve("site.json"), scenario.replace('\'', '"')),
        Overrides.none().withNoFly(zones));
  }

  private static Geometry onPlane(JsonNode polygons, MapProjection map, RandomZone.Kind kind) {
    List<Geometry> parts = new ArrayList<>();
    for (JsonNode polygon : polygons) {
      List<LinearRing> rings = new ArrayList<>();
      for (JsonNode ring : polygon) {
        List<Coordinate> corners = new ArrayList<>();
        for (JsonNode corner : ring) {
          Point point = map.toPlane(new LatLon(corner.get(1).asDouble(), corner.get(0).asDouble()));
          corners.add(new Coordinate(point.x(), point.y()));
        }
        rings.add(SHAPES.createLinearRing(corners.toArray(Coordinate[]::new)));
      }
      parts.add(
          SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)));
    }
    if (kind != RandomZone.Kind.SOLID && kind != RandomZone.Kind.WALLS) {
      return OverlayNGRobust.union(parts);
    }
    // GDAL gives a solid's faces, and the zone is the ground that their edges go round.
    Polygonizer ground = new Polygonizer();
    ground.add(
        UnaryUnionNG.union(
            SHAPES.buildGeometry(parts.stream().map(Geometry::getBoundary).toList()),
            new PrecisionModel(1000)));
    return OverlayNGRobust.union(ground.getGeometry());
  }

  private Run hover(String at, Path zones) throws IOException {
    return ZoneFilesTest.hover(folder, at, "--no-fly", zones);
  }

  @Test
  void pointsWithARadiusAreCirclesAndLinesAreNamed() throws IOException, InterruptedException {
    List<Object> points =
        List.of("-a_srs", "EPSG:32632", "-nlt", "POINT", "-select", "name,radius");
    for (String name : List.of("pads.shp", "pads.gpkg")) {
      Path file = write(name, "POINT(500000 5205164)", points);
      hover("47.00269,9,100", file).exits(2, "'Heron'", "in metres");
      hover("47.00271,9,100", file).succeeds();
    }
    Path file =
        write(
            "pads.gpkg",
            "CIRCULARSTRING(9 47,9.1 47,9 47)",
            List.of("-update", "-nln", "fence", "-nlt", "CIRCULARSTRING"));
    assertThat(hover("47.00271,9,100", file).succeeds().err())
        .containsPattern("warning.*'fence' \\(Circular String\\)");
  }

  @Test
  void aShiftThatEndsOffshoreMattersOnlyThere() throws IOException, InterruptedException {
    // The zone runs from London far out into the Atlantic, where Britain's grid has no shift.
    String wkt =
        "POLYGON((530000 180000,530000 190000,-900000 190000,-900000 180000,530000 180000))";
    Path file = write("long.gpkg", wkt, List.of("-a_srs", "EPSG:27700", "-select", "name"));
    assertThat(hover("51.5,-0.13,100", file).succeeds().err()).doesNotContain("datum");
    hover("50.28,-19.175,100", file).exits(2, "widened by 1 km");
  }

  @Test
  void aCurveWithNoCoordinateSystemIsNamedAndTakenForDegrees()
      throws IOException, InterruptedException {
    Path file =
        write(
            "bare.gpkg",
            "CURVEPOLYGON(CIRCULARSTRING(9.08 46.92,8.92 46.92,9.08 46.92))",
            List.of("-select", "name"));
    hover("46.99995,9.00138,100", file)
        .exits(2, "'Heron'", "does not say what its coordinates are in");
  }

  @Test
  void aFormatThatIsNotReadIsRefused() throws IOException, InterruptedException {
    Path file =
        write("zones.gml", "POLYGON((9 47,9.1 47,9 47.1,9 47))", List.of("-a_srs", "EPSG:4326"));
    hover("47,9,100", file).exits(2, "XML other than KML");
  }
}

package dev.skycell.sites.internal.gis.gdal;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Redraws a layer of zones with the shapes that GeoJSON has: curves become polygons that hold them,
 * and solids become their faces. Its coordinates stay the file's own.
 */
record CurvedLayer(Path table, Optional<Double> metresPerUnit) {
  /** Has {@code ogr2ogr} write the table that this reads, with each shape in the first column. */
  static final List<String> AS_TABLE =
      List.of("-f", "CSV", "-lco", "GEOMETRY=AS_WKT", "-unsetFieldWidth");

  private static final Pattern BEYOND_GEOJSON =
      Pattern.compile("(CIRCULARSTRING|TIN|POLYHEDRALSURFACE)( Z?M?)? ?\\(");
  private static final double DEGREE_METRES = 112_000;

  boolean needsRedrawing() throws IOException {
    try (BufferedReader text = open()) {
      return text.lines().anyMatch(BEYOND_GEOJSON.asPredicate());
    }
  }

  private BufferedReader open() throws IOException {
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(table), StandardCharsets.UTF_8));
  }

  /** Writes the layer as GeoJSON, with every property as text. */
  void redraw(Path geoJson) throws IOException {
    try (CSVParser csv = CSVFormat.RFC4180.parse(open());
        JsonGenerator json =
            new JsonFactory().createGenerator(geoJson.toFile(), JsonEncoding.UTF8)) {
      Iterator<CSVRecord> rows = csv.iterator();
      CSVRecord header = rows.next();
      start(json, "FeatureCollection");
      json.writeArrayFieldStart("features");
      while (rows.hasNext()) {
        feature(json, header, rows.next());
        json.writeRaw('\n');
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (UncheckedIOException | NumberFormatException e) {
      throw new IOException("a shape in it is damaged; download or export it again", e);
    }
  }

  private static void start(JsonGenerator json, String type) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
  }

  private void feature(JsonGenerator json, CSVRecord header, CSVRecord row) throws IOException {
    start(json, "Feature");
    json.writeObjectFieldStart("properties");
    for (int column = 1; column < Math.min(header.size(), row.size()); column++) {
      json.writeStringField(header.get(column), row.get(column));
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    if (row.get(0).isEmpty()) {
      json.writeNull();
    } else {
      geometry(json, WktShape.parse(row.get(0)), "");
    }
    json.writeEndObject();
  }

  /**
   * Writes a shape, and any that has members as a collection.
   *
   * @param parent the type of the shape that it is a member of
   */
  private void geometry(JsonGenerator json, WktShape shape, String parent) throws IOException {
    String type = shape.type().isEmpty() ? memberOf(parent) : shape.type();
    switch (type) {
      case "POLYGON", "CURVEPOLYGON", "TRIANGLE" -> {
        start(json, "Polygon");
        json.writeArrayFieldStart("coordinates");
        for (int ring = 0; ring < shape.parts().size(); ring++) {
          positions(json, corners(shape.parts().get(ring), ring == 0));
        }
        json.writeEndArray();
      }
      case "LINESTRING", "CIRCULARSTRING", "COMPOUNDCURVE" -> {
        start(json, "LineString");
        json.writeFieldName("coordinates");
        positions(json, corners(shape, true));
      }
      case "POINT", "MULTIPOINT" -> {
        start(json, "MultiPoint");
        json.writeFieldName("coordinates");
        positions(json, points(shape));
      }
      default -> {
        start(json, "GeometryCollection");
        json.writeArrayFieldStart("geometries");
        for (WktShape member : shape.parts()) {
          geometry(json, member, type);
        }
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  private static String memberOf(String parent) {
    return parent.equals("MULTILINESTRING") || parent.equals("MULTICURVE")
        ? "LINESTRING"
        : "POLYGON";
  }

  private List<double[]> corners(WktShape ring, boolean outside) {
    double unit = metresPerUnit.orElseGet(() -> mayBeDegrees(ring) ? DEGREE_METRES : 1);
    return new CurvedRing(ring, unit).corners(outside);
  }

  private static boolean mayBeDegrees(WktShape shape) {
    return points(shape).stream().allMatch(xy -> Math.abs(xy[0]) <= 360 && Math.abs(xy[1]) <= 90);
  }

  private static List<double[]> points(WktShape shape) {
    List<double[]> points = new ArrayList<>(shape.points());
    shape.parts().forEach(part -> points.addAll(points(part)));
    return points;
  }

  private static void positions(JsonGenerator json, List<double[]> points) throws IOException {
    json.writeStartArray();
    for (double[] xy : points) {
      json.writeArray(xy, 0, 2);
    }
    json.writeEndArray();
  }
}

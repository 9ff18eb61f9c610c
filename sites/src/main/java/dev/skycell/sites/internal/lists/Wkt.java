package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/**
 * Points or polygons in well-known text.
 *
 * @param srid the EPSG code that PostGIS puts before it, or empty text
 * @param points each (x, y, z), with NaN for no z; of polygons, the first corner
 * @param outline the polygons, if it has any
 */
record Wkt(String srid, List<double[]> points, Optional<Geometry> outline) {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:SRID=(\\d{1,6}); ?)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)"
              + " ?(ZM|Z|M)? ?(?=EMPTY$|\\([\\s(]*+(?:[-+.\\d]|POINT|LINE|POLY))");

  /** PostGIS writes x, y, z and m without the "ZM" that JTS needs. */
  private static final Pattern FOUR_NUMBERS =
      Pattern.compile("[\\s(]++(?:[^\\s,)]++\\s++){3}[^,)]");

  /** JTS would also take NaN, 9d and 1e999 for numbers, and skip an EMPTY member. */
  private static final Pattern NOT_A_NUMBER = Pattern.compile("[^-+.\\deE\\s(),]|[eE][-+]?\\d{3}");

  /** Returns whether a cell starts as a geometry of any type does. */
  static boolean isGeometry(String cell) {
    return OPENING.matcher(cell).lookingAt();
  }

  /**
   * Reads a cell.
   *
   * @throws IllegalArgumentException if it is neither points nor polygons
   */
  static Wkt parse(String cell) {
    Matcher opening = OPENING.matcher(cell);
    if (!opening.lookingAt()) {
      throw notAPoint(cell);
    }
    String srid = opening.group(1) == null ? "" : opening.group(1).replaceAll("^0+$", "");
    String type = opening.group(2).toUpperCase(Locale.ROOT);
    if (type.endsWith("POLYGON")) {
      String text = cell.substring(opening.start(2));
      Geometry outline = read(text).orElseThrow(() -> notAPolygon(text));
      return new Wkt(srid, List.of(xyz(outline.getCoordinate(), false)), Optional.of(outline));
    }
    String numbers = cell.substring(opening.end());
    if (!type.endsWith("POINT") || NOT_A_NUMBER.matcher(numbers).find()) {
      throw notAPoint(cell);
    }
    String tag = FOUR_NUMBERS.matcher(numbers).lookingAt() ? " ZM " : " ";
    Coordinate[] points =
        read(type + tag + numbers).orElseThrow(() -> notAPoint(cell)).getCoordinates();
    boolean hasZ = !"M".equalsIgnoreCase(opening.group(3));
    return new Wkt(srid, Stream.of(points).map(p -> xyz(p, hasZ)).toList(), Optional.empty());
  }

  private static double[] xyz(Coordinate point, boolean hasZ) {
    return new double[] {point.x, point.y, hasZ ? point.getZ() : Double.NaN};
  }

  /** Returns the geometry, unless it is empty, malformed or followed by text that JTS ignores. */
  private static Optional<Geometry> read(String text) {
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    try (StringReader rest = new StringReader(text)) {
      Geometry geometry = reader.read(rest);
      return geometry.isEmpty() || rest.read() >= 0 ? Optional.empty() : Optional.of(geometry);
    } catch (ParseException | IOException | AssertionFailedException e) {
      return Optional.empty();
    }
  }

  private static IllegalArgumentException notAPolygon(String text) {
    return new IllegalArgumentException(
        Text.quote(text)
            + " is not a whole polygon; a spreadsheet may have cut it short, so export the file as GeoJSON");
  }

  static IllegalArgumentException notAPoint(String cell) {
    return new IllegalArgumentException(
        Text.quote(cell) + " is not a point; write it like POINT (144.96 -37.81), longitude first");
  }
}

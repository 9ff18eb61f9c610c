package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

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
  private static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern POSITION =
      Pattern.compile(
          "\\s*+\\(?\\s*+("
              + NUMBER
              + ")\\s++("
              + NUMBER
              + ")(?:\\s++("
              + NUMBER
              + "))?(?:\\s++"
              + NUMBER
              + ")?\\s*+\\)?\\s*+");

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
      Geometry outline = polygons(cell.substring(opening.start(2)));
      Coordinate corner = outline.getCoordinate();
      return new Wkt(
          srid, List.of(new double[] {corner.x, corner.y, Double.NaN}), Optional.of(outline));
    }
    if (!type.endsWith("POINT") || !cell.endsWith(")")) {
      throw notAPoint(cell);
    }
    boolean measured = "M".equalsIgnoreCase(opening.group(3));
    List<double[]> points = new ArrayList<>();
    for (String part : cell.substring(opening.end() + 1, cell.length() - 1).split(",", -1)) {
      Matcher position = POSITION.matcher(part);
      if (!position.matches() || (!points.isEmpty() && type.equals("POINT"))) {
        throw notAPoint(cell);
      }
      points.add(
          new double[] {
            Double.parseDouble(position.group(1)),
            Double.parseDouble(position.group(2)),
            measured || position.group(3) == null
                ? Double.NaN
                : Double.parseDouble(position.group(3))
          });
    }
    return new Wkt(srid, points, Optional.empty());
  }

  private static Geometry polygons(String text) {
    String problem =
        Text.quote(text)
            + " is not a whole polygon; a spreadsheet may have cut it short, so export the file as GeoJSON";
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    try {
      Geometry outline = reader.read(text);
      if (outline.isEmpty() || !text.endsWith(")")) {
        throw new IllegalArgumentException(problem);
      }
      return outline;
    } catch (ParseException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }

  static IllegalArgumentException notAPoint(String cell) {
    return new IllegalArgumentException(
        Text.quote(cell) + " is not a point; write it like POINT (144.96 -37.81), longitude first");
  }
}

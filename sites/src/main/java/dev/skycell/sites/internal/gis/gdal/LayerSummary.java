package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.gis.crs.UnknownShift;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What {@code ogrinfo} says of a layer. Before GDAL 3.7 it can say so only as text, so the layout
 * is checked: a layer that is not understood is refused, and never skipped.
 *
 * @param name its name in the file
 * @param geometry its type of geometry, such as "3D Multi Polygon" or "Unknown (any)"
 * @param crs its coordinate system as WKT 2, or empty text if it has none
 * @param fields the names of its columns
 */
record LayerSummary(String name, String geometry, String crs, List<String> fields) {
  /** Metadata is free text that could pass for any other line, so it is left out. */
  static final List<String> OPTIONS =
      List.of("-ro", "-so", "-al", "-nomd", "-nocount", "-noextent", "-wkt_format", "WKT2");

  private static final String NAME = "Layer name: ";
  private static final String GEOMETRY = "Geometry: ";
  private static final String CRS = "Layer SRS WKT:";
  private static final Pattern FIELD =
      Pattern.compile("(.*): \\w+(?:\\(\\w+\\))? \\(\\d+\\.\\d+\\).*");

  /** A GeoPackage's layer always has a coordinate system, but it may be a placeholder. */
  private static final Pattern NO_CRS = Pattern.compile("(?is)\\w+\\[\"Undefined .*|\\(unknown\\)");

  private static final Pattern DATUM = Pattern.compile("\\b(?:DATUM|ENSEMBLE)\\[\"([^\"]*)");
  private static final Pattern ELLIPSOID = Pattern.compile("ELLIPSOID\\[\"[^\"]*\",([\\d.]+)");
  private static final Pattern AXIS_UNIT =
      Pattern.compile("(?s)\\bCS\\[.*?(LENGTH|ANGLE)UNIT\\[\"[^\"]*\",([\\d.eE+-]+)");
  private static final Pattern OWN_CODE = Pattern.compile("\\n {4}ID\\[\"EPSG\",\\d+]]$");
  private static final double EARTH_RADIUS_METRES = 6_400_000;

  /** Reads the lines that {@code ogrinfo} prints with {@link #OPTIONS}. */
  static List<LayerSummary> parse(List<String> printed, Function<String, InputException> fault) {
    List<List<String>> sections = new ArrayList<>();
    String before = "";
    for (String line : printed) {
      if (line.startsWith(NAME) && before.isEmpty()) {
        sections.add(new ArrayList<>());
      }
      // GDAL's warnings go to the same log, and may come between any two lines.
      if (!line.matches("Warning \\d+: .*")) {
        before = line;
        if (!sections.isEmpty()) {
          sections.get(sections.size() - 1).add(line);
        }
      }
    }
    return sections.stream().map(section -> layer(section, fault)).toList();
  }

  private static LayerSummary layer(List<String> lines, Function<String, InputException> fault) {
    String name = lines.get(0).substring(NAME.length());
    if (lines.size() < 4 || !lines.get(1).startsWith(GEOMETRY) || !lines.get(2).equals(CRS)) {
      throw fault.apply(
          "its layer "
              + Text.quote(name)
              + " has several geometry columns, or a name of several lines; export it from your GIS with one of each");
    }
    int end = 4;
    while (end < lines.size() && lines.get(end).startsWith(" ")) {
      end++;
    }
    String crs = String.join("\n", lines.subList(3, end));
    List<String> fields =
        lines.subList(end, lines.size()).stream()
            .flatMap(line -> first(FIELD, line).stream())
            .map(field -> field.group(1))
            .toList();
    return new LayerSummary(
        name,
        lines.get(1).substring(GEOMETRY.length()),
        NO_CRS.matcher(crs).matches() ? "" : crs,
        fields);
  }

  private static Optional<MatchResult> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst();
  }

  boolean hasGeometry() {
    return !geometry.equals("None");
  }

  boolean isPoints() {
    return geometry.endsWith("Point");
  }

  boolean isLines() {
    return geometry.endsWith("String") || geometry.endsWith("Curve");
  }

  boolean isSurfaces() {
    return geometry.matches(".*(Polygon|Surface|TIN|Triangle)");
  }

  boolean hasEpsgCode() {
    return OWN_CODE.matcher(crs).find();
  }

  String datum() {
    return first(DATUM, crs).map(datum -> datum.group(1)).orElse("unknown");
  }

  boolean hasModernEllipsoid() {
    return first(ELLIPSOID, crs)
        .filter(ellipsoid -> UnknownShift.isModern(Double.parseDouble(ellipsoid.group(1))))
        .isPresent();
  }

  /** Returns the most ground that a unit of its coordinates covers, if it names a unit. */
  Optional<Double> metresPerUnit() {
    return first(AXIS_UNIT, crs)
        .map(
            unit ->
                Double.parseDouble(unit.group(2))
                    * (unit.group(1).equals("ANGLE") ? EARTH_RADIUS_METRES : 1));
  }
}

package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.lists.Numbers.Kind;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Reads where a row is, from whichever columns say so. */
final class Coordinates {
  /**
   * A place in a row.
   *
   * @param inDegrees whether it is on a map
   * @param east its longitude or x
   * @param north its latitude or y
   * @param altitude the third number of its geometry, or NaN
   * @param outline the polygon that it stands for, if any
   */
  record Spot(
      boolean inDegrees, double east, double north, double altitude, Optional<Geometry> outline) {
    Spot(boolean inDegrees, double east, double north) {
      this(inDegrees, east, north, Double.NaN, Optional.empty());
    }
  }

  /** A header that counts its degrees to the south or the west, as "Longitude (W)" does. */
  private static final Pattern NEGATIVE =
      Pattern.compile("[(°\\[] ?([SW])\\b|\\b((?i:south|west))\\)?$");

  private final Map<Field, String> hemispheres = new EnumMap<>(Field.class);
  private final Header header;
  private final Cells cells;
  private final Optional<Crs> crs;
  private final Map<Field, AngleColumns> parts = new EnumMap<>(Field.class);
  private final Map<String, Crs> bySrid = new HashMap<>();
  private final boolean planar;
  private final int altitudeColumn;

  /** Prepares to read; {@code crs} is that of eastings and northings, and never of degrees. */
  Coordinates(Header header, List<Row> sample, Cells cells, Optional<Crs> crs) {
    this.header = header;
    this.cells = cells;
    if (header.has(Field.LAT)) {
      parts.put(Field.LAT, AngleColumns.find(header, Field.LAT, sample));
      parts.put(Field.LON, AngleColumns.find(header, Field.LON, sample));
      if (parts.entrySet().stream()
          .allMatch(part -> part.getValue().mayMissMinutes(header, part.getKey(), sample))) {
        throw header.fault(
            "the degrees are whole, and the columns after them look like minutes; name those"
                + " lat_min, lat_sec, lon_min and lon_sec");
      }
      for (Field axis : parts.keySet()) {
        Matcher named = NEGATIVE.matcher(header.name(header.column(axis)));
        if (named.find()) {
          hemispheres.put(axis, Objects.requireNonNullElse(named.group(1), named.group(2)));
        }
      }
    }
    planar =
        header.has(Field.X)
            || (header.has(Field.WKT)
                && 2 * sample.stream().filter(this::isBeyondDegrees).count()
                    >= Math.max(1, sample.size()));
    this.crs = crs.filter(given -> planar);
    altitudeColumn =
        header.has(Field.WKT)
            ? header.column(Field.WKT)
            : header.names().lastIndexOf(MapFeature.ALTITUDE);
  }

  private boolean isBeyondDegrees(Row row) {
    try {
      Wkt wkt = Wkt.parse(row.cell(header.column(Field.WKT)));
      double[] xy = wkt.points().get(0);
      return wkt.srid().isEmpty() && Math.max(Math.abs(xy[0]), Math.abs(xy[1])) > 360;
    } catch (IllegalArgumentException e) {
      // The row is named when it is read.
      return false;
    }
  }

  /** Returns the given coordinate system, if these coordinates are converted from it. */
  Optional<Crs> crs() {
    return crs;
  }

  /** Returns every system that the rows read so far were converted from. */
  Stream<Crs> systems() {
    return Stream.concat(crs.stream(), bySrid.values().stream());
  }

  boolean onAMap() {
    return !planar || crs.isPresent();
  }

  /** Returns the column that holds the third numbers of the geometry, or -1. */
  int altitudeColumn() {
    return altitudeColumn;
  }

  /** Returns the columns of a field's minutes, seconds and hemisphere. */
  List<Integer> partColumns(Field field) {
    AngleColumns columns = parts.get(field);
    return columns == null ? List.of() : columns.columns();
  }

  /** Returns a row's place, or a multipoint's places. */
  List<Spot> of(Row row) {
    if (header.has(Field.LAT) || header.has(Field.X)) {
      double altitude =
          row.cell(altitudeColumn).isEmpty()
              ? Double.NaN
              : cells.number(row, altitudeColumn, Kind.DEGREES);
      double[] position =
          header.has(Field.LAT)
              ? new double[] {angle(row, Field.LON), angle(row, Field.LAT), altitude}
              : new double[] {length(row, Field.X), length(row, Field.Y), altitude};
      return List.of(spot(row.place(), position, Optional.ofNullable(row.outline()), crs));
    }
    int column =
        Math.max(
            header.column(Field.WKT),
            Math.max(header.column(Field.LATLON), header.column(Field.LONLAT)));
    cells.requireSound(row, column);
    return header.has(Field.WKT) ? geometry(row, column) : List.of(pair(row, column));
  }

  private Spot spot(Place place, double[] xyz, Optional<Geometry> outline, Optional<Crs> system) {
    if (system.isEmpty()) {
      return new Spot(!planar, xyz[0], xyz[1], xyz[2], outline);
    }
    Crs from = system.get();
    double[] lonLat = place.check(() -> from.convert(xyz));
    return new Spot(
        true,
        lonLat[0],
        lonLat[1],
        xyz[2],
        outline.map(shape -> place.check(() -> Outlines.converted(shape, from))));
  }

  private List<Spot> geometry(Row row, int column) {
    Place place = cells.at(row, column);
    Wkt wkt = place.check(() -> Wkt.parse(row.cell(column)));
    if (wkt.outline().isPresent() && header.role() != Role.USERS) {
      throw place.fault(String.valueOf(Wkt.notAPoint(row.cell(column)).getMessage()));
    }
    Optional<Crs> system =
        wkt.srid().isEmpty()
            ? crs
            : Optional.of(
                bySrid.computeIfAbsent(wkt.srid(), code -> Crs.of(place, "EPSG:" + code)));
    return wkt.points().stream().map(xy -> spot(place, xy, wkt.outline(), system)).toList();
  }

  /** Returns x or y in metres, or in the unit of the coordinate system. */
  private double length(Row row, Field field) {
    if (crs.isEmpty()) {
      return cells.required(row, field);
    }
    double metresPerUnit = crs.get().metresPerUnit();
    if (Double.isNaN(metresPerUnit)) {
      return cells.number(row, header.column(field), Kind.DEGREES);
    }
    double value = cells.unconverted(row, field);
    Optional<DoubleUnaryOperator> unit = cells.unit(row, field);
    double ratio = unit.map(stated -> stated.applyAsDouble(1) / metresPerUnit).orElse(1.0);
    // "ft" means the system's own foot, such as the US survey foot.
    return Math.abs(ratio - 1) < 1e-4 ? value : value * ratio;
  }

  private double angle(Row row, Field axis) {
    int column = header.column(axis);
    cells.requireSound(row, column);
    Place place = cells.at(row, column);
    double written =
        place
            .check(() -> Angles.parse(row.cell(column), axis))
            .orElseGet(() -> cells.number(row, column, Kind.DEGREES));
    String hemisphere = hemispheres.get(axis);
    double degrees =
        hemisphere == null || row.cell(column).matches("(?i).*[NE].*")
            ? written
            : place.check(() -> Angles.inHemisphere(written, hemisphere, axis));
    AngleColumns rest = Objects.requireNonNull(parts.get(axis));
    if (rest.minutes() < 0 && rest.hemisphere() < 0) {
      return degrees;
    }
    double minutes = rest.minutes() < 0 ? 0 : cells.number(row, rest.minutes(), Kind.DEGREES);
    boolean complete =
        rest.seconds() < 0 || (minutes % 1 != 0 && row.cell(rest.seconds()).isEmpty());
    double seconds = complete ? 0 : cells.number(row, rest.seconds(), Kind.DEGREES);
    // Some lists repeat the minus sign on every part.
    boolean negative = degrees <= 0 && minutes <= 0 && seconds <= 0 && minutes + seconds < 0;
    double joined =
        place.check(
            () ->
                negative
                    ? -Angles.join(Math.abs(degrees), -minutes, -seconds)
                    : Angles.join(degrees, minutes, seconds));
    return rest.hemisphere() < 0
        ? joined
        : cells
            .at(row, rest.hemisphere())
            .check(() -> Angles.inHemisphere(joined, row.cell(rest.hemisphere()), axis));
  }

  private Spot pair(Row row, int column) {
    boolean latFirst = header.has(Field.LATLON);
    Optional<double[]> angles = Angles.pair(row.cell(column), latFirst);
    if (angles.isPresent()) {
      return new Spot(true, angles.get()[0], angles.get()[1]);
    }
    List<Double> pair = cells.list(row, column, Kind.DEGREES);
    if (pair.size() != 2) {
      throw cells
          .at(row, column)
          .fault(
              Text.quote(row.cell(column))
                  + " is not a pair of coordinates; write it like "
                  + (latFirst ? "-37.81, 144.96" : "144.96, -37.81"));
    }
    return new Spot(true, pair.get(latFirst ? 1 : 0), pair.get(latFirst ? 0 : 1));
  }
}

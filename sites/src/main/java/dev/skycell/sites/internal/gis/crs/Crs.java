package dev.skycell.sites.internal.gis.crs;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;

/** A coordinate system with an EPSG code, as a way to WGS 84. */
public final class Crs {
  private static final Pattern EPSG =
      Pattern.compile("(?i)(?:.*EPSG(?:[:/][\\d.]*)?[:/] ?)?(\\d{4,6})");

  /** About a metre. */
  private static final double ROUND_TRIP_DEGREES = 1e-5;

  private final int code;
  private final @Nullable CoordinateTransform transform;
  private final double metresPerUnit;
  private final List<Envelope> refused;
  private final boolean lacksShift;

  private Crs(int code, @Nullable CoordinateTransform transform, double metresPerUnit) {
    this.code = code;
    this.transform = transform;
    this.metresPerUnit = metresPerUnit;
    refused = transform == null ? List.of() : EpsgDefinitions.refusedRegions(code);
    lacksShift = transform != null && lacksShift(code, transform.getSourceCRS().getDatum());
  }

  private static boolean lacksShift(int code, Datum datum) {
    return !EpsgDefinitions.hasShift(code)
        && (!UnknownShift.isModern(datum.getEllipsoid().getA())
            || UnknownShift.isUnnamed(EpsgDefinitions.name(code)));
  }

  /** Returns the system with a name such as {@code EPSG:32632}, or blames the place. */
  public static Crs of(Place place, String name) {
    Matcher epsg = EPSG.matcher(name.replaceFirst("(?i)CRS:?84$", "EPSG:4326"));
    int code = epsg.matches() ? Integer.parseInt(epsg.group(1)) : 0;
    if (code == 4326) {
      return new Crs(code, null, Double.NaN);
    }
    String definition =
        EpsgDefinitions.find(code)
            .orElseThrow(
                () ->
                    place.fault(
                        "the crs "
                            + Text.quote(name)
                            + " is not a known EPSG code, such as EPSG:32632; export the file in WGS 84 (EPSG:4326)"));
    if (EpsgDefinitions.isRefused(code, definition)) {
      throw place.fault(refusal(code, ""));
    }
    try {
      CRSFactory factory = new CRSFactory();
      CoordinateReferenceSystem source = factory.createFromParameters("EPSG:" + code, definition);
      CoordinateReferenceSystem wgs84 =
          factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84 +no_defs");
      return new Crs(
          code,
          new CoordinateTransformFactory().createTransform(source, wgs84),
          source.isGeographic() ? Double.NaN : 1 / source.getProjection().getFromMetres());
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      throw place.fault(refusal(code, ""));
    }
  }

  /**
   * The advice keeps the file's own coordinates. Converted to WGS 84 by hand, it would lose its
   * curved edges, and any sign that GDAL knew no shift for its datum.
   */
  private static String refusal(int code, String where) {
    return "Skycell cannot convert EPSG:"
        + code
        + " to within 5 m"
        + where
        + "; put the file in a GeoPackage, which Skycell has GDAL convert, with: ogr2ogr -a_srs EPSG:"
        + code
        + " converted.gpkg FILE"
        + " (for a CSV, add -oo X_POSSIBLE_NAMES=HEADER -oo Y_POSSIBLE_NAMES=HEADER)";
  }

  /** Returns the system that the {@code crs} member of GeoJSON before RFC 7946 names. */
  public static Crs of(Json crs) {
    // GDAL names WGS 84 with heights for a file in 3D, and GeoJSON's third number is not converted.
    return of(crs, name(crs).replaceFirst("(?i).*(EPSG.*[:/]4979|CRS84h)$", "EPSG:4326"));
  }

  public static String name(Json crs) {
    return crs.findNotNull("properties")
        .flatMap(
            properties ->
                properties
                    .find("name")
                    .map(Json::label)
                    .or(() -> properties.find("code").map(code -> "EPSG:" + code.label())))
        .orElse("");
  }

  public int code() {
    return code;
  }

  /** Returns why positions in this system may be far off, if its datum has no known shift. */
  public Optional<String> datumDoubt() {
    return lacksShift
        ? Optional.of(
            UnknownShift.doubt(
                "the shift from the datum of EPSG:" + code + " to WGS 84 is unknown"))
        : Optional.empty();
  }

  /** Returns the warning that a file in this system needs, if its datum has no known shift. */
  public Optional<Notice> warning(Place file) {
    return datumDoubt().map(file::warning);
  }

  /** Returns the length of its unit, or NaN if that is an angle. */
  public double metresPerUnit() {
    return metresPerUnit;
  }

  /**
   * Converts (x, y) to (longitude, latitude).
   *
   * @throws IllegalArgumentException if the system has no such point
   */
  public double[] convert(double[] xy) {
    if (transform == null) {
      return xy;
    }
    String outside = "the point is outside the crs EPSG:" + code + "; check the crs";
    double[] lonLat = project(transform::transform, xy, outside);
    if (!Double.isFinite(lonLat[0]) || !Double.isFinite(lonLat[1])) {
      throw new IllegalArgumentException(outside);
    }
    if (refused.stream().anyMatch(region -> region.contains(lonLat[0], lonLat[1]))) {
      throw new IllegalArgumentException(refusal(code, " at this point"));
    }
    return lonLat;
  }

  /**
   * Converts (longitude, latitude) to (x, y).
   *
   * @throws IllegalArgumentException unless {@link #convert}, which is the direction that has been
   *     compared with PROJ, leads back to the point
   */
  public double[] fromWgs84(double[] lonLat) {
    if (transform == null) {
      return lonLat;
    }
    String outside = "the point is outside the crs EPSG:" + code;
    CoordinateTransform inverse =
        new CoordinateTransformFactory()
            .createTransform(transform.getTargetCRS(), transform.getSourceCRS());
    double[] xy = project(inverse::transform, lonLat, outside);
    double[] back = convert(xy);
    double east =
        Math.IEEEremainder(back[0] - lonLat[0], 360) * Math.cos(Math.toRadians(lonLat[1]));
    if (!(Math.hypot(east, back[1] - lonLat[1]) <= ROUND_TRIP_DEGREES)) {
      throw new IllegalArgumentException(outside);
    }
    return xy;
  }

  /** Has Proj4J carry a point one way, and throws an IllegalArgumentException if it cannot. */
  public static double[] project(
      BinaryOperator<ProjCoordinate> direction, double[] xy, String problem) {
    try {
      ProjCoordinate to = direction.apply(new ProjCoordinate(xy[0], xy[1]), new ProjCoordinate());
      return new double[] {to.x, to.y};
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }
}

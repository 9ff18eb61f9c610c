package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.crs.EpsgDefinitions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.proj.Projection;

/**
 * Compares what a file spells out with what its EPSG code stands for. A code that Proj4J lacks
 * agrees with anything, since it is refused by its number when it is used.
 */
final class EpsgSystems {
  /** That of WGS 84 and GRS 80. */
  static final double MODERN_RADIUS_METRES = 6_378_137;

  /** Datums whose shifts to WGS 84 differ by less than this are as good as one. */
  private static final double SAME_METRES = 3;

  private EpsgSystems() {}

  private static Optional<CoordinateReferenceSystem> find(int code) {
    return EpsgDefinitions.published(code).flatMap(definition -> build(code, definition));
  }

  private static Optional<CoordinateReferenceSystem> build(int code, String definition) {
    try {
      return Optional.of(new CRSFactory().createFromParameters("EPSG:" + code, definition));
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the system that a code alone names. */
  static RasterCrs crs(int code) {
    if (code == RasterCrs.WGS84_3D_CODE) {
      return RasterCrs.WGS84;
    }
    return find(code).filter(system -> !system.isGeographic()).isPresent()
        ? new RasterCrs(RasterCrs.Kind.PROJECTED, OptionalInt.of(code), false)
        : RasterCrs.geographic(OptionalInt.of(code));
  }

  /** Returns whether a code has some parameters, which are named as for {@link #agrees}. */
  static boolean hasParameters(int code, Map<String, Double> stated) {
    Optional<CoordinateReferenceSystem> system = stated.isEmpty() ? Optional.empty() : find(code);
    if (system.isEmpty()) {
      return true;
    }
    Map<String, Double> compared = new HashMap<>(stated);
    // Files give other projections' angles and scales under several meanings of the same names.
    if (!system.get().getParameterString().matches(".*\\+proj=(utm|tmerc|lcc|aea|laea) .*")) {
      compared.keySet().removeIf(name -> !name.equals("unit"));
    }
    return agrees(code, compared);
  }

  /** Returns whether a code has these parameters, named as in ESRI's text but in lower case. */
  static boolean agrees(int code, Map<String, Double> parameters) {
    String definition = EpsgDefinitions.find(code).orElseThrow();
    Optional<CoordinateReferenceSystem> system = build(code, definition);
    if (system.isEmpty() || definition.contains("+proj=longlat")) {
      return true;
    }
    Projection own = system.get().getProjection();
    double perMetre = own.getFromMetres();
    // A system with a prime meridian of its own may count its angles in grads.
    boolean angles =
        definition.contains("+pm=")
            || (has(parameters, "central_meridian", own.getProjectionLongitudeDegrees(), 1e-6)
                && has(parameters, "latitude_of_origin", own.getProjectionLatitudeDegrees(), 1e-6));
    return angles
        && has(parameters, "unit", 1 / perMetre, 1e-7)
        && has(parameters, "scale_factor", own.getScaleFactor(), 1e-7)
        && has(parameters, "false_easting", own.getFalseEasting() * perMetre, 0.5 * perMetre)
        && has(parameters, "false_northing", own.getFalseNorthing() * perMetre, 0.5 * perMetre);
  }

  private static boolean has(
      Map<String, Double> parameters, String name, double value, double tolerance) {
    return Math.abs(parameters.getOrDefault(name, value) - value) <= tolerance;
  }

  /** Returns whether a code's ellipsoid has a semi-major axis, which may be given in feet. */
  static boolean hasRadius(int code, double radius) {
    return radius > 2 * MODERN_RADIUS_METRES
        || find(code).stream()
            .allMatch(system -> Math.abs(radius(system.getDatum()) - radius) <= SAME_METRES);
  }

  /** Returns whether two codes have the same ellipsoid, in the same place. */
  static boolean shareDatum(int first, int second) {
    Optional<Datum> one = find(first).map(CoordinateReferenceSystem::getDatum);
    Optional<Datum> other = find(second).map(CoordinateReferenceSystem::getDatum);
    if (one.isEmpty() || other.isEmpty()) {
      return true;
    }
    double[] a = shift(one.get());
    double[] b = shift(other.get());
    return Math.abs(radius(one.get()) - radius(other.get())) <= SAME_METRES
        && Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) <= SAME_METRES;
  }

  private static double radius(Datum datum) {
    return datum.getEllipsoid().getEquatorRadius();
  }

  private static double[] shift(Datum datum) {
    double[] toWgs84 = datum.getTransformToWGS84();
    return toWgs84 == null ? new double[3] : Arrays.copyOf(toWgs84, 3);
  }
}

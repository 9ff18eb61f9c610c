package dev.skycell.sites.internal.rasters;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;

/**
 * A raster's vertical coordinate system.
 *
 * @param datum what heights are counted from
 * @param metresPerUnit their unit, if it is stated
 * @param obstacle why they cannot be used as heights, if so
 */
public record Vertical(Datum datum, OptionalDouble metresPerUnit, Optional<String> obstacle) {
  enum Datum {
    UNSTATED,
    /** A geoid or a tide gauge. They differ from each other by a few metres at most. */
    SEA,
    ELLIPSOID
  }

  public static final Vertical UNSTATED = of(Datum.UNSTATED, OptionalDouble.empty());
  static final Vertical ELLIPSOIDAL = of(Datum.ELLIPSOID, OptionalDouble.of(1));
  static final Vertical DEPTH = unusable("its vertical system counts depths, and not heights");

  private static final Properties CODES = codes();

  static Vertical of(Datum datum, OptionalDouble metresPerUnit) {
    return new Vertical(datum, metresPerUnit, Optional.empty());
  }

  static Vertical unusable(String obstacle) {
    return new Vertical(Datum.UNSTATED, OptionalDouble.empty(), Optional.of(obstacle));
  }

  /** Returns the system with an EPSG code: a vertical one, or a geographic one of three axes. */
  static Optional<Vertical> ofCode(int code) {
    return CODES.stringPropertyNames().stream()
        .filter(kind -> List.of(CODES.getProperty(kind).split(" ")).contains(String.valueOf(code)))
        .findFirst()
        .map(
            kind ->
                switch (kind) {
                  case "ellipsoid" -> ELLIPSOIDAL;
                  case "depth" -> DEPTH;
                  default -> of(Datum.SEA, HeightScale.unit(kind));
                });
  }

  private static Properties codes() {
    try (InputStream in = Vertical.class.getResourceAsStream("vertical-systems.properties")) {
      Properties codes = new Properties();
      codes.load(Objects.requireNonNull(in));
      return codes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a name, or a line of metadata, speaks of the ellipsoid and of no geoid. */
  static boolean namesEllipsoid(String text) {
    return text.matches("(?is).*ellipsoid.*") && !text.matches("(?is).*(geoid|egm|orthometric).*");
  }

  /** Returns whether it states something that another, which is said to be the same, does not. */
  boolean contradicts(Vertical other) {
    return (datum != Datum.UNSTATED && datum != other.datum)
        || HeightScale.differ(metresPerUnit, other.metresPerUnit)
        || (obstacle.isPresent() && other.obstacle.isEmpty());
  }

  /** Returns this, with what it leaves unsaid taken from another. */
  Vertical over(Vertical other) {
    boolean stated = datum != Datum.UNSTATED;
    return new Vertical(
        stated ? datum : other.datum,
        metresPerUnit.isPresent() ? metresPerUnit : other.metresPerUnit,
        stated ? obstacle : obstacle.or(other::obstacle));
  }
}

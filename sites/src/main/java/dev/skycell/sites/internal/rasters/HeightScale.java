package dev.skycell.sites.internal.rasters;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * How a raster's stored values become heights.
 *
 * @param noData the value that marks a void, or NaN
 * @param scale what multiplies a value
 * @param offset what is then added
 * @param metresPerUnit the unit of the result, if the raster declares it
 */
public record HeightScale(
    double noData, double scale, double offset, OptionalDouble metresPerUnit) {
  public static final double FOOT = 0.3048;
  static final double US_FOOT = 1200.0 / 3937;

  /** Returns the length of a unit with one of the names that GDAL and ESRI give it. */
  public static OptionalDouble unit(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
      case "m", "metre", "metres", "meter", "meters" -> OptionalDouble.of(1);
      case "dm", "decimetre", "decimetres", "decimeter", "decimeters" -> OptionalDouble.of(0.1);
      case "cm", "centimetre", "centimetres", "centimeter", "centimeters" ->
          OptionalDouble.of(0.01);
      case "mm", "millimetre", "millimetres", "millimeter", "millimeters" ->
          OptionalDouble.of(0.001);
      case "ft", "foot", "feet", "internationalfoot", "internationalfeet" ->
          OptionalDouble.of(FOOT);
      case "ftus", "usft", "footus", "ussurveyfoot", "ussurveyfeet" -> OptionalDouble.of(US_FOOT);
      default -> OptionalDouble.empty();
    };
  }

  /** Returns the name that the setting {@code terrain-unit} has for a length, if any. */
  public static Optional<String> name(double metres) {
    return Stream.of("m", "dm", "cm", "mm", "ft", "ftUS")
        .filter(name -> Math.abs(unit(name).orElseThrow() / metres - 1) < 1e-6)
        .findFirst();
  }

  /** Returns whether two units are both stated, and differ by more than the two feet do. */
  public static boolean differ(OptionalDouble first, OptionalDouble second) {
    return first.isPresent()
        && second.isPresent()
        && Math.abs(first.getAsDouble() / second.getAsDouble() - 1) > 1e-3;
  }

  /** Returns this with a unit, unless it has one. */
  public HeightScale orUnit(OptionalDouble metres) {
    return metresPerUnit.isPresent() ? this : new HeightScale(noData, scale, offset, metres);
  }

  /** Returns a value's height in metres, or NaN for a void. */
  public double metres(double value) {
    return isVoid(value) ? Double.NaN : (value * scale + offset) * metresPerUnit.orElse(1);
  }

  /** Files often lose their declaration, so the usual marks count without one. */
  private boolean isVoid(double value) {
    if (value == noData || !(Math.abs(value) < 1e9) || value == -32_768 || value == -32_767) {
      return true;
    }
    boolean couldBeMeant = scale < 1 || metresPerUnit.orElse(1) < FOOT;
    return !couldBeMeant && (value <= -9999 || value == 32_767 || value == 65_535) && offset == 0;
  }
}

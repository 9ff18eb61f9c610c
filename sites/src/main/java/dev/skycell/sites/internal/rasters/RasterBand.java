package dev.skycell.sites.internal.rasters;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * What is declared of a raster's values.
 *
 * @param type how they are stored
 * @param noData the value that marks a void, which may be NaN
 * @param scaling what turns a stored value into a measure
 * @param unit the name of that measure's unit, or empty text
 * @param items free metadata, by names in lower case
 */
public record RasterBand(
    Type type,
    OptionalDouble noData,
    Optional<Scaling> scaling,
    String unit,
    Map<String, String> items) {
  static final RasterBand NONE =
      new RasterBand(Type.OTHER, OptionalDouble.empty(), Optional.empty(), "", Map.of());

  /** The types of number that need care. */
  public enum Type {
    BYTE,
    FLOAT32,
    OTHER
  }

  /** A stored value is multiplied by the scale, and then the offset is added. */
  record Scaling(double scale, double offset) {
    static final Scaling NONE = new Scaling(1, 0);

    /** Text rounds these numbers. */
    boolean isCloseTo(Scaling other) {
      return Math.abs(scale - other.scale) <= 1e-6 * Math.abs(scale)
          && Math.abs(offset - other.offset) <= 1e-3;
    }
  }

  /** Returns this, with what it leaves unsaid taken from another. */
  RasterBand over(RasterBand other) {
    Map<String, String> all = new TreeMap<>(other.items);
    all.putAll(items);
    return new RasterBand(
        type == Type.OTHER ? other.type : type,
        noData.isPresent() ? noData : other.noData,
        scaling.or(other::scaling),
        unit.isEmpty() ? other.unit : unit,
        all);
  }

  RasterBand withType(Type value) {
    return new RasterBand(value, noData, scaling, unit, items);
  }

  RasterBand withNoData(OptionalDouble value) {
    return new RasterBand(type, value, scaling, unit, items);
  }

  RasterBand withScaling(Optional<Scaling> value) {
    return new RasterBand(type, noData, value, unit, items);
  }

  /** Returns the mark of a void as a cell holds it, or NaN. */
  double storedNoData() {
    double mark = noData.orElse(Double.NaN);
    return type == Type.FLOAT32 ? (float) mark : mark;
  }
}

package dev.skycell.formats.internal.raster;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** A GeoTIFF's keys, which say what its coordinates and heights mean. */
final class GeoKeys {
  private static final int DIRECTORY_TAG = 34_735;
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int PROJECTED_CRS = 3072;
  private static final int LINEAR_UNIT = 3076;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_UNIT = 4099;

  private static final int MODEL_PROJECTED = 1;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32_767;
  private static final int WGS84_DATUM = 6326;
  private static final int WGS84_3D = 4979;

  private static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, HeightScale.FOOT, 9003, HeightScale.US_FOOT, 1033, 0.01, 1025, 0.001);

  /** GeoTIFF 1.1 may give a vertical system without its unit. EPSG's others are all in metres. */
  private static final Set<Integer> SYSTEMS_IN_FEET = Set.of(5754, 6130, 6131, 6132, 8050, 8228);

  private static final Set<Integer> SYSTEMS_IN_US_FEET = Set.of(5702, 6360, 8052);

  private final Map<Integer, Integer> keys = new HashMap<>();

  GeoKeys(TiffTags tags) throws IOException {
    double[] directory = tags.numbers(DIRECTORY_TAG);
    // After a header come fours: the key, the tag that holds its value or 0, a count, the value.
    for (int i = 4; i + 3 < directory.length; i += 4) {
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], (int) directory[i + 3]);
      }
    }
  }

  private int get(int key) {
    return keys.getOrDefault(key, 0);
  }

  private OptionalInt code(int key) {
    return get(key) > 0 && get(key) < USER_DEFINED ? OptionalInt.of(get(key)) : OptionalInt.empty();
  }

  /** Returns whether whole raster coordinates are cells' centres, and not their corners. */
  boolean pixelIsPoint() {
    return get(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  RasterCrs crs() {
    int model = get(MODEL_TYPE);
    if (model == MODEL_PROJECTED || (model != MODEL_GEOGRAPHIC && get(PROJECTED_CRS) != 0)) {
      double unit = UNITS.getOrDefault(get(LINEAR_UNIT), 1.0);
      return new RasterCrs(
          RasterCrs.Kind.PROJECTED,
          code(PROJECTED_CRS),
          unit == HeightScale.FOOT || unit == HeightScale.US_FOOT);
    }
    if (model != MODEL_GEOGRAPHIC && get(GEOGRAPHIC_CRS) == 0) {
      return RasterCrs.UNSTATED;
    }
    return get(DATUM) == WGS84_DATUM || get(GEOGRAPHIC_CRS) == WGS84_3D
        ? RasterCrs.WGS84
        : RasterCrs.geographic(code(GEOGRAPHIC_CRS));
  }

  /** Returns the unit of the heights, in metres, if it is stated. */
  OptionalDouble heightUnit() {
    Double stated = UNITS.get(get(VERTICAL_UNIT));
    if (stated != null) {
      return OptionalDouble.of(stated);
    }
    if (code(VERTICAL_CRS).isEmpty()) {
      return OptionalDouble.empty();
    }
    if (SYSTEMS_IN_US_FEET.contains(get(VERTICAL_CRS))) {
      return OptionalDouble.of(HeightScale.US_FOOT);
    }
    return OptionalDouble.of(SYSTEMS_IN_FEET.contains(get(VERTICAL_CRS)) ? HeightScale.FOOT : 1);
  }
}

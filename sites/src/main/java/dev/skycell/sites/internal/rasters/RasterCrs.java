package dev.skycell.sites.internal.rasters;

import java.util.OptionalInt;

/**
 * What a raster says of its coordinates.
 *
 * @param kind whether they are angles or lengths
 * @param code its EPSG code, if that is known
 * @param inFeet whether it says that its lengths are feet
 */
public record RasterCrs(Kind kind, OptionalInt code, boolean inFeet) {
  public enum Kind {
    UNSTATED,
    GEOGRAPHIC,
    PROJECTED
  }

  public static final int WGS84_CODE = 4326;
  static final int WGS84_3D_CODE = 4979;
  public static final RasterCrs UNSTATED = new RasterCrs(Kind.UNSTATED, OptionalInt.empty(), false);
  public static final RasterCrs WGS84 = geographic(OptionalInt.of(WGS84_CODE));

  static RasterCrs geographic(OptionalInt code) {
    return new RasterCrs(Kind.GEOGRAPHIC, code, false);
  }

  public String describe() {
    if (code.isPresent()) {
      return "EPSG:" + code.getAsInt();
    }
    return kind == Kind.UNSTATED ? "no stated system" : "a system without an EPSG code";
  }
}

package dev.skycell.sites.internal.rasters;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * The GDAL commands that messages advise. Each reads "with: COMMAND" and ends its message, so that
 * it can be copied whole. None changes what a raster's values mean.
 */
public final class Advice {
  /**
   * Without -novshift, gdalwarp converts the heights of a raster with a vertical system, and keeps
   * their old label. Floats hold the mark of a void, which unsigned integers would turn into 0.
   */
  private static final String WARP = "gdalwarp -novshift -ot Float32 ";

  private static final String RESAMPLE = "-r bilinear -dstnodata -32768";

  private Advice() {}

  /** Copies the values to a GeoTIFF that Skycell reads by itself. */
  static String convert(RasterFile file, String options) {
    return with(file, "gdal_translate " + options);
  }

  static String straighten(RasterFile file) {
    return with(file, WARP + RESAMPLE);
  }

  static String fromControlPoints(RasterFile file) {
    return with(file, WARP + "-to SRC_METHOD=GCP_POLYNOMIAL " + RESAMPLE);
  }

  /** Marks by a value the voids that a mask or an alpha band marks. */
  static String markVoids(RasterFile file, Grid grid) {
    return with(file, WARP + sameCells(grid) + " -dstnodata -32768", "gdal_translate -b 1");
  }

  /** Carries a raster to WGS 84, under a vertical system that says what its own says. */
  public static String reproject(Raster raster) {
    String source =
        raster.crs().code().isPresent() ? "-s_srs " + raster.crs().describe() + " " : "";
    return keepingUnit(raster, WARP + source + "-t_srs " + wgs84For(raster) + " " + RESAMPLE);
  }

  private static String wgs84For(Raster raster) {
    if (raster.header().aboveEllipsoid()) {
      return "EPSG:4979";
    }
    // These are heights above mean sea level: in US survey feet, in feet and in metres.
    double unit = raster.scale().metresPerUnit().orElse(0);
    if (Math.abs(unit - HeightScale.FOOT) < 1e-5) {
      return unit > HeightScale.FOOT ? "EPSG:4326+8052" : "EPSG:4326+8050";
    }
    return unit == 1 ? "EPSG:4326+5714" : "EPSG:4326";
  }

  /** Makes the cells some times larger each way. */
  public static String coarsen(Raster raster, int times) {
    Grid grid = raster.grid();
    return keepingUnit(
        raster,
        WARP
            + "-r average -dstnodata -32768 -ts "
            + Math.max(2, grid.columns() / times)
            + " "
            + Math.max(2, grid.rows() / times));
  }

  /** Gives every void a height of 0. */
  public static String voidsToSea(Raster raster, HeightScale scale) {
    return keepingUnit(
        raster,
        WARP + sameCells(raster.grid()) + " -dstnodata None -wo INIT_DEST=" + stored(scale, 0));
  }

  /** Declares the value that gives some height to be a void. */
  public static String declareVoid(Raster raster, HeightScale scale, double metres) {
    String declare = "gdal_translate -a_nodata " + stored(scale, metres);
    // A raster has one such value, so the voids that it has already become NaN first.
    return Double.isNaN(raster.scale().noData())
        ? keepingUnit(raster, declare)
        : keepingUnit(raster, WARP + sameCells(raster.grid()) + " -dstnodata nan", declare);
  }

  /**
   * Turns plain metres above the ellipsoid into metres above the EGM96 geoid. The grid is named so
   * that GDAL fails without it: given EPSG:5773, it would change the label and not the heights.
   */
  public static String toGeoid(Raster raster) {
    return with(
        raster.file(),
        "gdalwarp -ot Float32 -s_srs EPSG:4979 -t_srs '+proj=longlat +datum=WGS84 +geoidgrids=us_nga_egm96_15.tif +vunits=m' "
            + sameCells(raster.grid())
            + " -dstnodata -32768");
  }

  /** Left to itself, gdalwarp makes cells square and moves the edges to suit. */
  private static String sameCells(Grid grid) {
    Envelope box = grid.widened(0.5);
    return DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
        .mapToObj(side -> Text.decimals(side, 9))
        .collect(Collectors.joining(" ", "-te ", " -ts " + grid.columns() + " " + grid.rows()));
  }

  private static String stored(HeightScale scale, double metres) {
    return Text.digits(
        (metres / scale.metresPerUnit().orElse(1) - scale.offset()) / scale.scale(), 10);
  }

  /** GDAL does not carry every unit over, such as one from a .prj, so the user is told of it. */
  private static String keepingUnit(Raster raster, String... steps) {
    OptionalDouble unit = raster.scale().metresPerUnit();
    String flag =
        HeightScale.differ(unit, OptionalDouble.of(1))
            ? HeightScale.name(unit.getAsDouble())
                .map(name -> "(and then add " + Setting.TERRAIN_UNIT.mention(name) + ") ")
                .orElse("(and then declare its unit again) ")
            : "";
    return flag + with(raster.file(), steps);
  }

  /** Chains some programs, each of which reads what the one before it wrote. */
  private static String with(RasterFile file, String... steps) {
    String input = file.gdalName();
    StringBuilder command = new StringBuilder("with: ");
    if (input.startsWith("/vsigzip/") && input.endsWith(".gz")) {
      // Once it is unpacked, GDAL finds the files beside it.
      command.append("gzip -dk ").append(word(file.input().describe())).append(" && ");
      input = file.input().describe().replaceFirst("\\.gz$", "");
    }
    for (int i = 0; i < steps.length; i++) {
      boolean last = i == steps.length - 1;
      String output = unusedName(last ? "terrain" : "step", file);
      command.append(steps[i].strip()).append(' ').append(word(input)).append(' ').append(output);
      command.append(last ? "" : " && ");
      input = output;
    }
    return command.toString();
  }

  private static String word(String name) {
    return Text.shellWord(Text.printable(name));
  }

  /** Given a file that exists, gdalwarp would paint into it, and gdal_translate replace it. */
  private static String unusedName(String stem, RasterFile input) {
    String name = stem + ".tif";
    for (int i = 2; isTaken(name, input); i++) {
      name = stem + "-" + i + ".tif";
    }
    return name;
  }

  private static boolean isTaken(String name, RasterFile input) {
    return (input.input().confinedTo().isEmpty() && Files.exists(Path.of(name)))
        || Files.exists(input.path().resolveSibling(name));
  }
}

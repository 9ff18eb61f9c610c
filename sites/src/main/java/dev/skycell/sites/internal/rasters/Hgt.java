package dev.skycell.sites.internal.rasters;

import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.gis.gdal.Translate;
import dev.skycell.sites.internal.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An SRTM tile: one degree square of big-endian 16-bit metres, placed by its name alone. Its edge
 * rows and columns repeat its neighbours'.
 */
public record Hgt(RasterFile file, Grid grid) implements Raster.Cells {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");

  /** Columns and rows at 3, 1, 2 by 1 and half a second of arc. */
  private static final List<int[]> SHAPES =
      List.of(
          new int[] {1201, 1201},
          new int[] {3601, 3601},
          new int[] {1801, 3601},
          new int[] {7201, 7201});

  /** The datum is unstated, so that a sidecar can say that the heights are above the ellipsoid. */
  private static final RasterHeader HEADER =
      new RasterHeader(RasterCrs.WGS84, Vertical.of(Vertical.Datum.UNSTATED, OptionalDouble.of(1)));

  static Raster open(RasterFile file, Translate gdal) throws IOException {
    Matcher corner = CORNER.matcher(file.name());
    if (!corner.find()) {
      throw file.fault(
          "an .hgt tile is placed by its name; name it after its south-west corner, such as N42E001.hgt");
    }
    int south =
        Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    long size = file.size();
    for (int[] shape : SHAPES) {
      if (size == 2L * shape[0] * shape[1]) {
        Grid grid =
            new Grid(shape[0], shape[1], west, south, 1.0 / (shape[0] - 1), 1.0 / (shape[1] - 1));
        return Raster.withSidecars(
            new GdalSource(file, "SRTMHGT", gdal), grid, HEADER, new Hgt(file, grid));
      }
    }
    throw file.fault(
        "it has "
            + Text.count(size, "byte")
            + ", but a tile has 2,884,802 or 25,934,402, so it is cut short or damaged; download it again");
  }

  /** Returns the name of the tile that holds a point. */
  public static String tileAt(LatLon point) {
    int south = (int) Math.floor(point.lat());
    int west = (int) Math.floor(point.lon());
    return String.format(
        Locale.ROOT,
        "%s%02d%s%03d",
        south < 0 ? "S" : "N",
        Math.abs(south),
        west < 0 ? "W" : "E",
        Math.abs(west));
  }

  @Override
  public void read(Raster.Window window, Raster.Sink sink) throws IOException {
    ByteBuffer line = ByteBuffer.allocate(2 * grid.columns());
    try (InputStream in = file.open()) {
      for (int row = 0; row < window.top() + window.rows(); row++) {
        if (in.readNBytes(line.array(), 0, line.capacity()) < line.capacity()) {
          throw new EOFException();
        }
        for (int i = 0; row >= window.top() && i < window.columns(); i++) {
          sink.accept(window.left() + i, row, line.getShort(2 * (window.left() + i)));
        }
      }
      // A packed tile's checksum is at its end.
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}

package dev.skycell.sites.internal.rasters;

import java.util.BitSet;

/** What is done with a raster that has more than one band, in any format. */
final class Bands {
  private Bands() {}

  /**
   * Refuses all but one band of numbers.
   *
   * @param count how many bands there are, without an alpha band
   * @param coloured whether they are colours, or numbers in a palette
   * @param bytes whether each value is a single byte
   */
  static void requireOne(RasterFile file, int count, boolean coloured, boolean bytes) {
    if (coloured || (bytes && count >= 3)) {
      throw file.fault(
          "this is a picture in colour, not a grid of numbers"
              + (count >= 3
                  ? ", and heights that are packed into colours, as Terrain-RGB and Terrarium are, do not say how to unpack them"
                  : "")
              + "; download the data that it shows, such as the elevation model (DEM)");
    }
    if (count != 1) {
      throw file.fault(
          "it has "
              + count
              + " bands, where one is needed; if that is the first, take it "
              + Advice.convert(file, "-b 1"));
    }
  }

  /** Returns the cells that a mask or an alpha band does not mark with 0. */
  static Raster.Cells masked(Raster.Cells values, Raster.Cells mask) {
    return (window, sink) -> {
      BitSet valid = new BitSet();
      mask.read(window, (column, row, value) -> valid.set(index(window, column, row), value > 0));
      values.read(
          window,
          (column, row, value) -> {
            if (valid.get(index(window, column, row))) {
              sink.accept(column, row, value);
            }
          });
    };
  }

  private static int index(Raster.Window window, int column, int row) {
    return (row - window.top()) * window.columns() + column - window.left();
  }
}

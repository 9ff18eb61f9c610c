package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A raster whose header has been read, and whose cells are read on demand. Nothing here requires
 * that its values are heights: {@code HeightLabels} sees to that.
 *
 * @param header what the file and those beside it declare
 * @param doubts what is unclear in that, each as the text of a warning
 * @param cells its values, with rows counted from the north
 */
public record Raster(
    RasterFile file, Grid grid, RasterHeader header, List<String> doubts, Cells cells)
    implements Place {
  /**
   * Some of a raster's cells.
   *
   * @param left the first column
   * @param top the first row
   * @param columns how many columns
   * @param rows how many rows
   */
  public record Window(int left, int top, int columns, int rows) {}

  /** Takes stored values, before any scale or unit. */
  @FunctionalInterface
  public interface Sink {
    void accept(int column, int row, double value);
  }

  /** A way to read a raster's values. */
  @FunctionalInterface
  interface Cells {
    /** Passes on each cell of a window, but may leave out voids. */
    void read(Window window, Sink sink) throws IOException;
  }

  /** Returns the raster whose rows are stored in the order that its header says. */
  static Raster of(
      RasterFile file, Grid grid, RasterHeader header, List<String> doubts, Cells stored) {
    boolean southUp = header.transform().filter(GeoTransform::isSouthUp).isPresent();
    Cells cells = southUp ? flipped(stored, grid.rows()) : stored;
    return new Raster(file, grid, header, List.copyOf(doubts), cells);
  }

  /** Returns a raster whose own header gives its grid, and which has no mask but an .msk. */
  static Raster withSidecars(GdalSource source, Grid grid, RasterHeader own, Cells values)
      throws IOException {
    List<String> doubts = new ArrayList<>();
    RasterHeader header =
        new Sidecars(source.file(), grid.columns(), grid.rows(), doubts::add)
            .ofOtherFormat(own.withTransform(Optional.of(GeoTransform.of(grid))));
    Cells cells = source.masked(values, false, grid, header.band(), doubts::add);
    return of(source.file(), grid, header, doubts, cells);
  }

  private static Cells flipped(Cells stored, int rows) {
    return (window, sink) ->
        stored.read(
            new Window(
                window.left(),
                rows - window.top() - window.rows(),
                window.columns(),
                window.rows()),
            (column, row, value) -> sink.accept(column, rows - 1 - row, value));
  }

  public RasterCrs crs() {
    return header.crs();
  }

  public HeightScale scale() {
    return header.scale();
  }

  /** Passes on each cell of a window, with rows counted from the north, but may leave out voids. */
  public void read(Window window, Sink sink) {
    try {
      cells.read(window, sink);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public String describe() {
    return file.describe();
  }
}

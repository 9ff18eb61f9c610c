package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.gis.gdal.Translate;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An ESRI ASCII grid: a header of names and numbers, then the cells from the north-west. */
record AsciiGrid(RasterFile file, Grid grid, int headerWords) implements Raster.Cells {
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** Returns whether a file's first bytes, in any Unicode form, begin such a header. */
  static boolean isHeader(String start) {
    String text = start.replaceAll("[^\\s!-~]", "").strip().toLowerCase(Locale.ROOT);
    return KEYS.stream().anyMatch(text::startsWith);
  }

  static Raster open(RasterFile file, Translate gdal) throws IOException {
    Map<String, Double> header = header(file);
    double width = header.containsKey("dx") ? header.get("dx") : required(file, header, "cellsize");
    double depth = header.containsKey("dy") ? header.get("dy") : required(file, header, "cellsize");
    Grid grid =
        Grid.checked(
            file,
            required(file, header, "ncols"),
            required(file, header, "nrows"),
            firstCentre(file, header, "x", width),
            firstCentre(file, header, "y", depth),
            width,
            depth);
    OptionalDouble noData =
        Stream.ofNullable(header.get("nodata_value")).mapToDouble(mark -> mark).findFirst();
    return Raster.withSidecars(
        new GdalSource(file, "AAIGrid", gdal),
        grid,
        RasterHeader.NONE.withBand(RasterBand.NONE.withNoData(noData)),
        new AsciiGrid(file, grid, 2 * header.size()));
  }

  private static Map<String, Double> header(RasterFile file) throws IOException {
    Map<String, Double> header = new HashMap<>();
    try (TextCells words = new TextCells(file.open())) {
      while (words.next() && words.text().matches("(?i)(?!(nan?|null|inf)$)[a-z].*")) {
        String key =
            words
                .text()
                .toLowerCase(Locale.ROOT)
                .replace("centre", "center")
                .replaceFirst("^nodata$", "nodata_value");
        Place place = words.place(file);
        if (!KEYS.contains(key)) {
          throw place.fault(
              Text.quote(words.text())
                  + " is not part of a grid's header; "
                  + Text.suggest(key, KEYS));
        }
        if (!words.next()) {
          throw new EOFException();
        }
        if (header.put(key, words.number(file)) != null) {
          throw place.fault("the header gives " + key + " twice; keep one");
        }
      }
    }
    return header;
  }

  private static double firstCentre(
      Place file, Map<String, Double> header, String axis, double cell) {
    String corner = axis + "llcorner";
    String centre = axis + "llcenter";
    if (header.containsKey(corner) && header.containsKey(centre)) {
      throw file.fault("its header gives both " + corner + " and " + centre + "; keep one");
    }
    return header.containsKey(centre)
        ? header.get(centre)
        : required(file, header, corner) + cell / 2;
  }

  private static double required(Place file, Map<String, Double> header, String key) {
    Double value = header.get(key);
    if (value == null) {
      throw file.fault("its header has no " + key + "; add that line");
    }
    return value;
  }

  /** Counts every cell, since a wrong count would move all the others. */
  @Override
  public void read(Raster.Window window, Raster.Sink sink) throws IOException {
    try (TextCells words = new TextCells(file.open())) {
      for (int i = 0; i < headerWords; i++) {
        words.next();
      }
      for (int row = 0; row < grid.rows(); row++) {
        boolean wanted = row >= window.top() && row < window.top() + window.rows();
        for (int column = 0; column < grid.columns(); column++) {
          if (!words.next()) {
            throw words
                .place(file)
                .fault(
                    "it ends after "
                        + Text.count((long) row * grid.columns() + column, "height")
                        + " of "
                        + promised()
                        + ", so it is cut short; download or export it again");
          }
          if (wanted && column >= window.left() && column < window.left() + window.columns()) {
            sink.accept(column, row, words.number(file));
          }
        }
      }
      if (words.next()) {
        throw words
            .place(file)
            .fault("there are more heights than " + promised() + "; correct ncols and nrows");
      }
    }
  }

  private String promised() {
    return "the header's " + grid.columns() + " by " + grid.rows();
  }
}

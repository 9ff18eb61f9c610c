package dev.skycell.formats.internal.report;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground under a report's map, resampled onto the site's plane at a size that a page can hold.
 */
final class ReliefGrid {
  /** About 320 kB in a page, and a height every 60 m of a site that is 20 km square. */
  private static final int MAX_NODES = 120_000;

  private static final int MAX_SIDE = 1000;
  private static final int MAX_LEVEL = 0xffff;

  private ReliefGrid() {}

  /**
   * Returns the heights round some positions, row by row from the north-west. Each is a big-endian
   * 16-bit number of {@code unit}s above the {@code lowest}, in Base64.
   */
  static Map<String, Object> around(Terrain terrain, List<Position> positions) {
    Area area = extent(terrain, positions);
    double spacing =
        Math.max(
            cellMetres(terrain.cells(), area) / 2,
            Math.max(
                Math.sqrt(area.width() * area.depth() / MAX_NODES),
                Math.max(area.width(), area.depth()) / MAX_SIDE));
    int columns = 1 + (int) Math.ceil(area.width() / spacing);
    int rows = 1 + (int) Math.ceil(area.depth() / spacing);
    double dx = area.width() / (columns - 1);
    double dy = area.depth() / (rows - 1);
    double[] heights = new double[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        heights[row * columns + column] =
            terrain.heightAt(area.xMin() + column * dx, area.yMax() - row * dy);
      }
    }
    DoubleSummaryStatistics range = Arrays.stream(heights).summaryStatistics();
    double unit = Math.max(1e-3, (range.getMax() - range.getMin()) / MAX_LEVEL);
    ByteBuffer levels = ByteBuffer.allocate(Short.BYTES * heights.length);
    for (double height : heights) {
      levels.putShort((short) Math.round((height - range.getMin()) / unit));
    }
    return object(
        "west", area.xMin(),
        "north", area.yMax(),
        "dx", dx,
        "dy", dy,
        "columns", columns,
        "rows", rows,
        "lowest", range.getMin(),
        "unit", unit,
        "levels", Base64.getEncoder().encodeToString(levels.array()));
  }

  /** Returns the positions' box, with as much of a margin as the raster has ground for. */
  private static Area extent(Terrain terrain, List<Position> positions) {
    Envelope box = new Envelope();
    positions.forEach(at -> box.expandToInclude(at.x(), at.y()));
    double size = Math.max(100, box.maxExtent());
    return DoubleStream.of(0.08, 0.04, 0.02)
        .mapToObj(share -> widened(box, share * size))
        .filter(area -> covers(terrain, area))
        .findFirst()
        .orElseGet(() -> widened(box, 0.001 * size));
  }

  private static Area widened(Envelope box, double by) {
    return new Area(box.getMinX() - by, box.getMaxX() + by, box.getMinY() - by, box.getMaxY() + by);
  }

  private static boolean covers(Terrain terrain, Area box) {
    return terrain.covers(box.xMin(), box.yMin())
        && terrain.covers(box.xMin(), box.yMax())
        && terrain.covers(box.xMax(), box.yMin())
        && terrain.covers(box.xMax(), box.yMax());
  }

  /** Returns the shorter side of a raster's cell, at a corner of an area. */
  private static double cellMetres(CellMap cells, Area area) {
    double x = area.xMin();
    double y = area.yMin();
    double column = cells.columnAt(x, y);
    double row = cells.rowAt(x, y);
    return 1
        / Math.max(
            Math.hypot(cells.columnAt(x + 1, y) - column, cells.columnAt(x, y + 1) - column),
            Math.hypot(cells.rowAt(x + 1, y) - row, cells.rowAt(x, y + 1) - row));
  }
}

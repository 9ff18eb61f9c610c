package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.rasters.Grid;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Joins tiles into one grid.
 *
 * <p>Tiles whose cells line up are copied. Where spacings differ, as between Copernicus tiles at
 * 50° of latitude, the grid is divided until every tile's centres are among its own. A bilinear
 * surface is the same on any such division, so no height changes. Failing that, the others are
 * resampled onto the finest.
 *
 * @param resampled whether some tiles' heights are interpolated at other centres than their own
 */
record Mosaic(List<Layer> layers, Grid grid, boolean resampled) {
  private static final int MOST_DIVISIONS = 4;

  static Mosaic of(List<Tile> tiles, Envelope wanted) {
    List<Layer> layers = Layer.of(tiles, wanted);
    Grid finest = layers.get(0).grid();
    if (layers.size() == 1) {
      return new Mosaic(layers, finest, false);
    }
    OptionalDouble width = commonStep(layers, Grid::west, Grid::width, Grid::columns);
    OptionalDouble depth = commonStep(layers, Grid::south, Grid::depth, Grid::rows);
    Envelope extent = new Envelope();
    layers.forEach(layer -> extent.expandToInclude(layer.grid().widened(0.5)));
    Grid lattice =
        new Grid(
            1,
            1,
            finest.west(),
            finest.south(),
            width.orElse(finest.width()),
            depth.orElse(finest.depth()));
    extent.expandBy(-lattice.width() / 2, -lattice.depth() / 2);
    return new Mosaic(layers, lattice.around(extent), width.isEmpty() || depth.isEmpty());
  }

  /** Returns the longest step along one axis that meets every layer's centres. */
  private static OptionalDouble commonStep(
      List<Layer> layers,
      ToDoubleFunction<Grid> first,
      ToDoubleFunction<Grid> step,
      ToDoubleFunction<Grid> count) {
    Grid finest = layers.get(0).grid();
    double origin = first.applyAsDouble(finest);
    return IntStream.rangeClosed(1, MOST_DIVISIONS)
        .mapToDouble(divisions -> step.applyAsDouble(finest) / divisions)
        .filter(
            common ->
                layers.stream()
                    .map(Layer::grid)
                    .allMatch(
                        other ->
                            offWhole((first.applyAsDouble(other) - origin) / common)
                                    <= Grid.TOLERANCE
                                && offWhole(step.applyAsDouble(other) / common)
                                        * count.applyAsDouble(other)
                                    <= Grid.TOLERANCE))
        .findFirst();
  }

  private static double offWhole(double value) {
    return Math.abs(value - Math.rint(value));
  }

  /** Returns the heights, row by row from the south, with NaN for a void. */
  double[] read(Consumer<Notice> notices) {
    if (layers.size() == 1) {
      return layers.get(0).read(notices);
    }
    Patchwork heights = new Patchwork(grid);
    for (Layer layer : layers) {
      double[] own = layer.read(notices);
      heights.begin(layer.name());
      for (int at = 0; at < grid.cells(); at++) {
        int row = at / grid.columns();
        heights.put(at, sample(layer.grid(), own, grid.x(at % grid.columns()), grid.y(row)));
      }
    }
    return heights.finish(notices);
  }

  /** Returns a layer's height at a point, or NaN off its cells or beside a void. */
  private static double sample(Grid from, double[] heights, double x, double y) {
    double u = onCells(from.columnAt(x), from.columns());
    double v = onCells(from.rowAt(y), from.rows());
    if (Double.isNaN(u + v)) {
      return Double.NaN;
    }
    int south = ((int) v) * from.columns();
    int north = ((int) Math.ceil(v)) * from.columns();
    int west = (int) u;
    int east = (int) Math.ceil(u);
    return between(
        between(heights[south + west], heights[south + east], u - west),
        between(heights[north + west], heights[north + east], u - west),
        v - Math.floor(v));
  }

  private static double onCells(double index, int count) {
    if (Math.abs(index - (count - 1) / 2.0) > count / 2.0 + Grid.TOLERANCE) {
      return Double.NaN;
    }
    return Math.min(count - 1, Math.max(0, offWhole(index) < 1e-6 ? Math.rint(index) : index));
  }

  private static double between(double first, double second, double share) {
    return first + (second - first) * share;
  }
}

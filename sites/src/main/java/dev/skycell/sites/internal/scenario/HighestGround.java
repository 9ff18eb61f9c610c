package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Terrain;
import dev.skycell.sites.internal.airspace.ValidShape;
import dev.skycell.sites.internal.terrain.TileSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.math.MathUtil;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Bounds from above the ground under a zone, within the area.
 *
 * <p>The box with the highest ground is halved until it is small, and boxes that miss the zone are
 * dropped. What is left always holds the zone, so the bound is true, and it is the height of some
 * ground within {@link #FINEST_METRES} or so of the zone.
 */
final class HighestGround {
  private static final double FINEST_METRES = 0.1;

  /** A straight side bows on the raster by under its length squared over this, up to 85° north. */
  private static final double BOW_METRES = 1e6;

  /** What heights are multiplied by, so that one search finds either extreme. */
  private static final int UP = 1;

  private static final int DOWN = -1;

  private static final GeometryFactory SHAPES = new GeometryFactory();

  private record Box(Envelope bounds, double highest) {}

  private final Terrain terrain;

  /** Added to every height, since the ground may lie that much higher above the sea. */
  private final double datumErrorMetres;

  private final Envelope area;
  private final double reachMetres;

  /** Takes how far from a zone, or from the area, a UAV can be and still be subject to it. */
  HighestGround(TileSet.Reading ground, Area area, double reachMetres) {
    terrain = ground.terrain();
    datumErrorMetres = ground.datumErrorMetres();
    this.area = new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
    this.area.expandBy(reachMetres);
    this.reachMetres = reachMetres;
  }

  /** Returns the bound. A zone that misses the area gets that of the whole area. */
  double under(List<Polygon> zone) {
    return zone.stream()
        .flatMapToDouble(polygon -> under(ValidShape.of(polygon), UP).stream())
        .max()
        .orElseGet(() -> box(area, UP).highest());
  }

  /** Returns a like bound from below, unless the zone misses the area. */
  OptionalDouble lowestUnder(List<Polygon> zone) {
    return zone.stream()
        .flatMapToDouble(polygon -> under(ValidShape.of(polygon), DOWN).stream())
        .map(depth -> -depth)
        .min();
  }

  private OptionalDouble under(Geometry zone, int sign) {
    Envelope around = new Envelope(zone.getEnvelopeInternal());
    around.expandBy(reachMetres);
    if (!around.intersects(area)) {
      return OptionalDouble.empty();
    }
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(zone);
    IndexedFacetDistance edges = new IndexedFacetDistance(zone);
    // On level ground every box ties, and the smallest first then ends the search soonest.
    Queue<Box> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Box::highest)
                .reversed()
                .thenComparingDouble(box -> box.bounds().getDiameter()));
    open.add(box(around.intersection(area), sign));
    for (Box box = open.poll(); box != null; box = open.poll()) {
      Envelope bounds = box.bounds();
      Coordinate middle = bounds.centre();
      if (inside.locate(middle) == Location.EXTERIOR
          && edges.distance(SHAPES.createPoint(middle)) > reachMetres + bounds.getDiameter() / 2) {
        continue;
      }
      if (bounds.getDiameter() <= FINEST_METRES) {
        return OptionalDouble.of(box.highest());
      }
      boolean wide = bounds.getWidth() > bounds.getHeight();
      open.add(
          box(
              new Envelope(
                  bounds.getMinX(),
                  wide ? middle.x : bounds.getMaxX(),
                  bounds.getMinY(),
                  wide ? bounds.getMaxY() : middle.y),
              sign));
      open.add(
          box(
              new Envelope(
                  wide ? middle.x : bounds.getMinX(),
                  bounds.getMaxX(),
                  wide ? bounds.getMinY() : middle.y,
                  bounds.getMaxY()),
              sign));
    }
    return OptionalDouble.empty();
  }

  /** Over a rectangle of the raster, the ground is highest at a corner of one of its patches. */
  private Box box(Envelope bounds, int sign) {
    CellMap cells = terrain.cells();
    double bow = bounds.getDiameter() * bounds.getDiameter() / BOW_METRES;
    Envelope onRaster = new Envelope();
    for (double x : new double[] {bounds.getMinX() - bow, bounds.getMaxX() + bow}) {
      for (double y : new double[] {bounds.getMinY() - bow, bounds.getMaxY() + bow}) {
        onRaster.expandToInclude(
            MathUtil.clamp(cells.columnAt(x, y), 0, terrain.columns() - 1),
            MathUtil.clamp(cells.rowAt(x, y), 0, terrain.rows() - 1));
      }
    }
    double highest = Double.NEGATIVE_INFINITY;
    for (int row = (int) onRaster.getMinY(); row <= Math.ceil(onRaster.getMaxY()); row++) {
      for (int column = (int) onRaster.getMinX();
          column <= Math.ceil(onRaster.getMaxX());
          column++) {
        highest =
            Math.max(
                highest,
                sign
                    * heightAt(
                        MathUtil.clamp(column, onRaster.getMinX(), onRaster.getMaxX()),
                        MathUtil.clamp(row, onRaster.getMinY(), onRaster.getMaxY())));
      }
    }
    return new Box(bounds, highest + sign * datumErrorMetres);
  }

  private double heightAt(double u, double v) {
    double south = alongRow(u, (int) v);
    return v == (int) v ? south : south + (alongRow(u, (int) v + 1) - south) * (v - (int) v);
  }

  private double alongRow(double u, int row) {
    double west = terrain.heightOfCell((int) u, row);
    return u == (int) u
        ? west
        : west + (terrain.heightOfCell((int) u + 1, row) - west) * (u - (int) u);
  }
}

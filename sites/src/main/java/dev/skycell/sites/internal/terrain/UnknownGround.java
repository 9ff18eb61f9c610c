package dev.skycell.sites.internal.terrain;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Finds the ground whose height depends on a void, and so is a guess.
 *
 * <p>A box that is only partly such ground is quartered until it is small, and then counts whole.
 */
public final class UnknownGround {
  /** Boxes stop shrinking at this share of the first, which keeps a ragged void's outline short. */
  private static final double FINEST_SHARE = 1.0 / 256;

  /** A straight side bows on the raster by under its length squared over this, up to 85° north. */
  private static final double BOW_METRES = 1e6;

  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final Terrain terrain;
  private final BitSet voids;
  private final List<Geometry> boxes = new ArrayList<>();

  private UnknownGround(TileSet.Reading reading) {
    terrain = reading.terrain();
    voids = reading.voids();
  }

  /** Returns polygons that hold all such ground in one rectangle, but for that in another. */
  public static List<Polygon> within(TileSet.Reading reading, Area wanted, Area except) {
    UnknownGround ground = new UnknownGround(reading);
    Envelope all = envelope(wanted);
    ground.collect(all, FINEST_SHARE * all.getDiameter());
    if (ground.boxes.isEmpty()) {
      return List.of();
    }
    Geometry shape =
        OverlayNGRobust.overlay(
            OverlayNGRobust.union(ground.boxes),
            SHAPES.toGeometry(envelope(except)),
            OverlayNG.DIFFERENCE);
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      if (shape.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
          && !part.isEmpty()) {
        polygons.add(
            new Polygon(
                corners(part.getExteriorRing()),
                IntStream.range(0, part.getNumInteriorRing())
                    .mapToObj(hole -> corners(part.getInteriorRingN(hole)))
                    .toList()));
      }
    }
    return polygons;
  }

  private static Envelope envelope(Area area) {
    return new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
  }

  /** Leaves out the points along each straight side. */
  private static List<Point> corners(Geometry ring) {
    return Stream.of(DouglasPeuckerSimplifier.simplify(ring, 0).getCoordinates())
        .skip(1)
        .map(corner -> new Point(corner.x, corner.y))
        .toList();
  }

  private void collect(Envelope box, double finestMetres) {
    Envelope cells = cellsUnder(box);
    long unknown = cells.isNull() ? 0 : voidsIn(cells);
    if (unknown == 0 || box.getArea() == 0) {
      return;
    }
    if (unknown == (long) ((cells.getWidth() + 1) * (cells.getHeight() + 1))
        || box.getDiameter() <= finestMetres) {
      boxes.add(SHAPES.toGeometry(box));
      return;
    }
    Coordinate middle = box.centre();
    for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
      for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
        collect(new Envelope(x, middle.x, y, middle.y), finestMetres);
      }
    }
  }

  /** Returns the columns and rows that shape the ground in a box: none if it is off the raster. */
  private Envelope cellsUnder(Envelope box) {
    double bow = box.getDiameter() * box.getDiameter() / BOW_METRES;
    Envelope cells = new Envelope();
    for (double x : new double[] {box.getMinX() - bow, box.getMaxX() + bow}) {
      for (double y : new double[] {box.getMinY() - bow, box.getMaxY() + bow}) {
        double column = terrain.cells().columnAt(x, y);
        double row = terrain.cells().rowAt(x, y);
        cells.expandToInclude(Math.floor(column), Math.floor(row));
        cells.expandToInclude(Math.ceil(column), Math.ceil(row));
      }
    }
    return cells.intersection(new Envelope(0, terrain.columns() - 1, 0, terrain.rows() - 1));
  }

  private long voidsIn(Envelope cells) {
    long count = 0;
    for (int row = (int) cells.getMinY(); row <= cells.getMaxY(); row++) {
      int start = row * terrain.columns();
      count +=
          voids.get(start + (int) cells.getMinX(), start + (int) cells.getMaxX() + 1).cardinality();
    }
    return count;
  }
}

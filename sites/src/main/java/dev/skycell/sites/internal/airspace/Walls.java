package dev.skycell.sites.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Lines on the ground that may bound a zone: the upright faces of a solid, seen from above, and
 * open paths.
 */
public final class Walls {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /**
   * A shape this much narrower than it is long is a line that rounding has spread: a wall of 1 km
   * that is 2 cm thick.
   */
  private static final double THIN = 2e-5;

  /** However long, a shape is no line if it is thicker than this: in degrees, about 20 cm. */
  private static final double THICKEST = 2e-6;

  /** Ends are joined if they differ by less than this share of the whole drawing. */
  private static final double JOINED = 1e-9;

  private final List<List<double[]>> lines;
  private final boolean overAntimeridian;

  /** Takes lines of at least one position each, in degrees or in metres. */
  public Walls(List<List<double[]>> lines) {
    this.lines = lines;
    overAntimeridian = spansTheMap(Outline.boxOf(lines));
  }

  private static boolean spansTheMap(DegreeBox box) {
    return box.east() - box.west() > 180
        && Math.max(-box.west(), box.east()) <= 360
        && Math.max(-box.south(), box.north()) <= 90;
  }

  /** Returns whether a polygon's shell has no area. One that crosses itself has. */
  static boolean isWall(List<double[]> shell) {
    if (!Outline.isRing(shell)) {
      return !shell.isEmpty();
    }
    // A ring along a parallel has no area in degrees, and yet it holds a pole.
    if (spansTheMap(DegreeBox.of(shell))) {
      return false;
    }
    Polygon polygon = new Walls(List.of(shell)).polygon(shell);
    // The lobes of a figure of eight cancel out, until it is repaired.
    return isThin(polygon, polygon.getArea())
        && (goesOutAndBack(polygon) || isThin(polygon, GeometryFixer.fix(polygon).getArea()));
  }

  /** Spots the usual wall, which saves the costly repair. */
  private static boolean goesOutAndBack(Polygon polygon) {
    double slack = slack(polygon);
    Coordinate[] path = CoordinateArrays.removeRepeatedPoints(polygon.getCoordinates());
    return IntStream.range(0, path.length)
        .allMatch(i -> path[i].distance(path[path.length - 1 - i]) <= slack);
  }

  private static boolean isThin(Geometry shape, double area) {
    return area <= slack(shape) * shape.getEnvelopeInternal().getDiameter();
  }

  private static double slack(Geometry shape) {
    return Math.min(THICKEST, THIN * shape.getEnvelopeInternal().getDiameter());
  }

  /** Returns whether the walls are all in one line, or at one point, and so span no ground. */
  boolean areStraight() {
    Geometry hull = all().convexHull();
    return isThin(hull, hull.getArea());
  }

  /** Returns whether every wall stands on some floor, which then closes its ground already. */
  boolean standOn(List<List<double[]>> floors) {
    List<Polygon> shapes = floors.stream().map(this::polygon).toList();
    double slack = slack(all());
    List<Geometry> ground = shapes.stream().map(floor -> floor.buffer(slack, 2)).toList();
    PreparedGeometry covered = PreparedGeometryFactory.prepare(OverlayNGRobust.union(ground));
    return lines.stream().map(this::line).allMatch(covered::covers);
  }

  /**
   * Returns the rings that the walls make. If they leave a gap, the pieces could be joined in more
   * than one way, so the one ring is round all that they span.
   */
  List<List<double[]>> enclosed() {
    Polygonizer joined = join();
    return shells(hasGap(joined) ? all().convexHull() : joined.getGeometry());
  }

  /** Returns whether some wall is part of no ring. */
  public boolean areOpen() {
    return hasGap(join());
  }

  private static boolean hasGap(Polygonizer joined) {
    return Stream.of(joined.getDangles(), joined.getCutEdges(), joined.getInvalidRingLines())
        .anyMatch(loose -> !loose.isEmpty());
  }

  /** Returns the rings that the walls make, and leaves out any wall that is not part of one. */
  public List<List<double[]>> rings() {
    return shells(join().getGeometry());
  }

  /** Returns the numbers of the walls that run along a ring. */
  public List<Integer> along(List<double[]> ring) {
    LineString border = line(ring);
    Envelope box = border.getEnvelopeInternal();
    double slack = slack(border);
    box.expandBy(slack);
    Geometry near = border.buffer(slack, 2);
    List<Integer> numbers = new ArrayList<>();
    for (int wall = 0; wall < lines.size(); wall++) {
      LineString line = line(lines.get(wall));
      // A wall that only ends at the ring, or crosses it, has little of its length so near.
      if (box.intersects(line.getEnvelopeInternal())
          && near.intersection(line).getLength() > 100 * slack) {
        numbers.add(wall);
      }
    }
    return numbers;
  }

  private Polygonizer join() {
    Geometry all = all();
    Polygonizer polygonizer = new Polygonizer();
    double grid = JOINED * all.getEnvelopeInternal().getDiameter();
    if (grid > 0) {
      PrecisionModel precision = new PrecisionModel(Math.pow(10, -Math.floor(Math.log10(grid))));
      polygonizer.add(
          OverlayNG.overlay(all, SHAPES.createLineString(), OverlayNG.UNION, precision));
    }
    return polygonizer;
  }

  private List<List<double[]>> shells(Geometry polygons) {
    List<List<double[]>> shells = new ArrayList<>();
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      if (polygons.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        shells.add(
            Stream.of(polygon.getExteriorRing().getCoordinates())
                .map(
                    at ->
                        new double[] {
                          overAntimeridian ? Math.IEEEremainder(at.x, 360) : at.x, at.y
                        })
                .toList());
      }
    }
    return shells;
  }

  private Geometry all() {
    return SHAPES.createMultiLineString(lines.stream().map(this::line).toArray(LineString[]::new));
  }

  private LineString line(List<double[]> points) {
    return SHAPES.createLineString(coordinates(points, points.get(points.size() - 1)));
  }

  private Polygon polygon(List<double[]> shell) {
    return SHAPES.createPolygon(coordinates(shell, shell.get(0)));
  }

  /** Keeps longitudes within half a turn of the first wall, so that none goes the long way. */
  private Coordinate[] coordinates(List<double[]> points, double[] last) {
    double first = lines.get(0).get(0)[0];
    return Stream.concat(points.stream(), Stream.of(last))
        .map(
            at ->
                new Coordinate(
                    at[0] - (overAntimeridian ? 360 * Math.rint((at[0] - first) / 360) : 0), at[1]))
        .toArray(Coordinate[]::new);
  }
}

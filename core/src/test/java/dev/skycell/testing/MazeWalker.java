package dev.skycell.testing;

import dev.skycell.scenario.Base;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where a base in a {@link Maze} surely leads, by Java 2D's geometry. It calls no code of the
 * product. It keeps a margin from everything closed, so each way that it finds can be flown.
 */
public final class MazeWalker {
  private static final double MARGIN_METRES = 1e-3;
  private static final int STEPS_A_ROOM = 16;
  private static final int TURNS = 16;

  /** A side of a zone, or a mast as a side with no length, and how far to keep from it. */
  private record Barrier(Line2D line, double keep) {}

  private final Maze maze;
  private final Base base;
  private final Scenario scenario;
  private final double range;
  private final List<Barrier> barriers = new ArrayList<>();
  private final List<Path2D> closed = new ArrayList<>();

  /** Creates a walker that passes under a ceiling only with some metres to spare. */
  public MazeWalker(Maze maze, Base base, double headroomMetres) {
    this.maze = maze;
    this.base = base;
    scenario = maze.scenario();
    range = scenario.flights().orElseThrow().rangeMetres();
    double drift = scenario.driftMetres();
    for (NoFlyZone zone : scenario.noFly()) {
      if (zone.ceiling().orElse(0) < scenario.altitude().min() + 2 * drift + headroomMetres) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        Stream.concat(Stream.of(zone.polygon().shell()), zone.polygon().holes().stream())
            .forEach(ring -> addRing(ring, shape));
        closed.add(shape);
      }
    }
    for (Mast mast : Scenarios.allMasts(scenario)) {
      Position top = mast.top();
      if (top.z() + scenario.mastClearanceMetres() > scenario.altitude().min()) {
        barriers.add(
            new Barrier(
                new Line2D.Double(top.x(), top.y(), top.x(), top.y()),
                scenario.mastClearanceMetres() + drift + MARGIN_METRES));
      }
    }
  }

  private void addRing(List<Point> ring, Path2D shape) {
    // Twice this is wider than any sliver.
    double keep = Math.max(scenario.driftMetres(), scenario.sliverMetres()) + MARGIN_METRES;
    Point last = ring.get(ring.size() - 1);
    shape.moveTo(last.x(), last.y());
    for (Point point : ring) {
      shape.lineTo(point.x(), point.y());
      barriers.add(new Barrier(new Line2D.Double(last.x(), last.y(), point.x(), point.y()), keep));
      last = point;
    }
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private boolean isOpen(Point at) {
    return canStep(at, at) && closed.stream().noneMatch(shape -> shape.contains(at.x(), at.y()));
  }

  /** Returns whether one can go straight on from an open point to another point. */
  private boolean canStep(Point from, Point to) {
    if (distance(base.point(), to) > range
        || scenario.terrain().filter(ground -> !ground.covers(to.x(), to.y())).isPresent()) {
      return false;
    }
    Line2D step = new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    double west = Math.min(from.x(), to.x());
    double east = Math.max(from.x(), to.x());
    double south = Math.min(from.y(), to.y());
    double north = Math.max(from.y(), to.y());
    for (Barrier barrier : barriers) {
      Line2D line = barrier.line();
      double keep = barrier.keep();
      boolean far =
          (line.getX1() < west - keep && line.getX2() < west - keep)
              || (line.getX1() > east + keep && line.getX2() > east + keep)
              || (line.getY1() < south - keep && line.getY2() < south - keep)
              || (line.getY1() > north + keep && line.getY2() > north + keep);
      if (!far && areWithin(step, line, keep)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areWithin(Line2D a, Line2D b, double metres) {
    // Java 2D says that a line with no length meets every line.
    boolean lines = !a.getP1().equals(a.getP2()) && !b.getP1().equals(b.getP2());
    return (lines && a.intersectsLine(b))
        || a.ptSegDist(b.getP1()) < metres
        || a.ptSegDist(b.getP2()) < metres
        || b.ptSegDist(a.getP1()) < metres
        || b.ptSegDist(a.getP2()) < metres;
  }

  /**
   * Floods a grid that runs through the middle of every door. Returns the base and the points that
   * are reached, each with the length of some way to it.
   */
  public Map<Point, Double> flood() {
    Map<Point, Double> reached = new LinkedHashMap<>();
    if (!isOpen(base.point())) {
      return reached;
    }
    reached.put(base.point(), 0.0);
    double step = Maze.ROOM_METRES / STEPS_A_ROOM;
    int side = (Maze.ROOMS + 2) * STEPS_A_ROOM + 1;
    Point[] grid = new Point[side * side];
    Deque<Integer> queue = new ArrayDeque<>();
    for (int i = 0; i < grid.length; i++) {
      int row = i / side;
      grid[i] = maze.at((i % side - STEPS_A_ROOM) * step, (row - STEPS_A_ROOM) * step);
      if (distance(base.point(), grid[i]) < 2 * step && canStep(base.point(), grid[i])) {
        reached.put(grid[i], distance(base.point(), grid[i]));
        queue.add(i);
      }
    }
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int to : new int[] {from - 1, from + 1, from - side, from + side}) {
        boolean beside = to >= 0 && to < grid.length && Math.abs(to % side - from % side) <= 1;
        if (beside && !reached.containsKey(grid[to]) && canStep(grid[from], grid[to])) {
          reached.put(grid[to], reached.get(grid[from]) + step);
          queue.add(to);
        }
      }
    }
    return reached;
  }

  /**
   * Returns the length of a way to a position, by A* on a visibility graph, if there is one under
   * some limit; and else infinity. The position may be on an edge, so the way ends just beside it.
   */
  public double wayUnder(Position position, double limitMetres) {
    Point goal = new Point(position.x(), position.y());
    if (!isOpen(base.point())) {
      return Double.POSITIVE_INFINITY;
    }
    List<Point> nodes = new ArrayList<>(List.of(base.point(), goal));
    // This is less than the thinnest wall.
    nodes.addAll(round(goal.x(), goal.y(), 0.01));
    int ends = nodes.size();
    barriers.forEach(
        b -> nodes.addAll(round(b.line().getX1(), b.line().getY1(), b.keep() + MARGIN_METRES)));
    double[] metres = new double[nodes.size()];
    Arrays.fill(metres, 1, metres.length, Double.POSITIVE_INFINITY);
    double[] left = nodes.stream().mapToDouble(node -> distance(node, goal)).toArray();
    boolean[] done = new boolean[nodes.size()];
    for (int i = 1; i < done.length; i++) {
      done[i] =
          distance(base.point(), nodes.get(i)) + left[i] >= limitMetres || !isOpen(nodes.get(i));
    }
    for (int from = 0; from >= 0; from = mostPromising(metres, left, done)) {
      if (from > 0 && from < ends) {
        return metres[from] + left[from];
      }
      done[from] = true;
      for (int to = 0; to < done.length; to++) {
        if (!done[to]) {
          double further = metres[from] + distance(nodes.get(from), nodes.get(to));
          if (further < metres[to]
              && further + left[to] < limitMetres
              && canStep(nodes.get(from), nodes.get(to))) {
            metres[to] = further;
          }
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static int mostPromising(double[] metres, double[] left, boolean[] done) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < done.length; i++) {
      if (!done[i] && metres[i] + left[i] < least) {
        best = i;
        least = metres[i] + left[i];
      }
    }
    return best;
  }

  /** Returns the corners of a polygon round a circle, four of whose sides run along the walls. */
  private List<Point> round(double x, double y, double radius) {
    double reach = radius / Math.cos(Math.PI / TURNS);
    List<Point> corners = new ArrayList<>();
    for (int k = 0; k < TURNS; k++) {
      double angle = maze.angle() + 2 * Math.PI * (k + 0.5) / TURNS;
      corners.add(new Point(x + reach * Math.cos(angle), y + reach * Math.sin(angle)));
    }
    return corners;
  }
}

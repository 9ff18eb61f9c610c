package dev.skycell.formats.internal.missions;

import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded square blocks and masts, turned by some angle, and the shortest route from one corner to
 * the other. Like a planned route, it passes them at just the drift.
 */
final class Maze {
  private static final double BLOCK = 60;
  private static final double CLEARANCE = 10;

  private final double drift;
  private final double turn;
  private final int size;
  private final List<Point> blocks = new ArrayList<>();
  private final List<Point> masts = new ArrayList<>();

  Maze(long seed, int size, double drift) {
    Random random = new Random(seed);
    this.size = size;
    this.drift = drift;
    turn = random.nextDouble(2 * Math.PI);
    // Each row of blocks has a gap, and the rows between are open but for a mast.
    for (int row = 1; row < size; row += 2) {
      int gap = random.nextInt(size);
      for (int column = -1; column <= size; column++) {
        if (column != gap && (column < 0 || column == size || random.nextInt(12) > 0)) {
          blocks.add(new Point(column * BLOCK, row * BLOCK));
        }
      }
      masts.add(
          new Point(
              random.nextDouble(1, size - 1) * BLOCK, (row - random.nextDouble(0.3, 0.7)) * BLOCK));
    }
  }

  /** Returns the scenario, with each block cut into some cells a side. */
  Scenario.Builder scenario(int cells) {
    double side = BLOCK / cells;
    List<NoFlyZone> zones = new ArrayList<>();
    for (Point block : blocks) {
      for (int k = 0; k < cells * cells; k++) {
        double x = block.x() + Math.floorMod(k, cells) * side;
        double y = block.y() + Math.floorDiv(k, cells) * side;
        List<Point> shell = Trips.box(x, y, x + side, y + side).shell();
        zones.add(
            new NoFlyZone(
                new Polygon(shell.stream().map(this::turned).toList()), OptionalDouble.empty()));
      }
    }
    return Trips.scenario()
        .driftMetres(drift)
        .noFly(zones)
        .masts(
            IntStream.range(0, masts.size())
                .mapToObj(i -> new Mast("m" + i, above(masts.get(i), 80)))
                .toList());
  }

  /** Runs Dijkstra's algorithm over the corners of polygons drawn round each obstacle. */
  List<Position> route() {
    List<Point> nodes = new ArrayList<>();
    nodes.add(new Point(BLOCK / 2, BLOCK / 2));
    nodes.add(new Point((size - 0.5) * BLOCK, (size + 0.5) * BLOCK));
    for (int k = 0; k < 12; k++) {
      double x = Math.cos((k + 0.5) * Math.PI / 6) / Math.cos(Math.PI / 12);
      double y = Math.sin((k + 0.5) * Math.PI / 6) / Math.cos(Math.PI / 12);
      for (Point block : blocks) {
        nodes.add(
            new Point(
                block.x() + (x > 0 ? BLOCK : 0) + drift * x,
                block.y() + (y > 0 ? BLOCK : 0) + drift * y));
      }
      for (Point mast : masts) {
        nodes.add(
            new Point(mast.x() + (CLEARANCE + drift) * x, mast.y() + (CLEARANCE + drift) * y));
      }
    }
    nodes.removeIf(node -> !isClear(node, node));
    double[] metres = new double[nodes.size()];
    int[] before = new int[nodes.size()];
    boolean[] done = new boolean[nodes.size()];
    Arrays.fill(metres, 1, metres.length, Double.POSITIVE_INFINITY);
    for (int at = 0; at != 1; ) {
      done[at] = true;
      int nearest = 1;
      for (int to = 1; to < nodes.size(); to++) {
        Point a = nodes.get(at);
        Point b = nodes.get(to);
        double via = metres[at] + Math.hypot(a.x() - b.x(), a.y() - b.y());
        if (via < metres[to] - 1e-6 && isClear(a, b)) {
          metres[to] = via;
          before[to] = at;
        }
        if (!done[to] && metres[to] < metres[nearest]) {
          nearest = to;
        }
      }
      at = nearest;
    }
    List<Position> route =
        new ArrayList<>(List.of(above(nodes.get(0), 0), above(nodes.get(0), 60)));
    for (int at = 1; at != 0; at = before[at]) {
      route.add(2, above(nodes.get(at), 60));
    }
    return route;
  }

  private boolean isClear(Point a, Point b) {
    Line2D leg = new Line2D.Double(a.x(), a.y(), b.x(), b.y());
    for (Point block : blocks) {
      if (leg.intersects(block.x() - drift + 1e-6, block.y(), BLOCK + 2 * drift - 2e-6, BLOCK)
          || leg.intersects(block.x(), block.y() - drift + 1e-6, BLOCK, BLOCK + 2 * drift - 2e-6)) {
        return false;
      }
      for (int k = 0; k < 4; k++) {
        if (leg.ptSegDist(block.x() + (k < 2 ? 0 : BLOCK), block.y() + k % 2 * BLOCK)
            < drift - 1e-6) {
          return false;
        }
      }
    }
    return masts.stream()
        .allMatch(mast -> leg.ptSegDist(mast.x(), mast.y()) > CLEARANCE + drift - 1e-6);
  }

  private Point turned(Point point) {
    return new Point(
        point.x() * Math.cos(turn) - point.y() * Math.sin(turn),
        point.x() * Math.sin(turn) + point.y() * Math.cos(turn));
  }

  private Position above(Point point, double z) {
    return new Position(turned(point).x(), turned(point).y(), z);
  }
}

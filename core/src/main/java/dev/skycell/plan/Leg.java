package dev.skycell.plan;

import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * One leg of a route, which is straight in height above the sea. A place on it is a share of the
 * way, from 0 to 1. Heights above the ground are exact on flat ground, and good to a millimetre
 * over terrain.
 */
final class Leg {
  private static final double FIT_METRES = 1e-3;
  private static final double SHORTEST_METRES = 1e-5;

  private final Position from;
  private final Position to;
  private final LineSegment track;

  /** The height above the ground at some shares. It is linear between them. */
  private final NavigableMap<Double, Double> heights = new TreeMap<>();

  /** Creates a leg whose ends are on the terrain, if there is any. */
  Leg(Position from, Position to, Optional<Terrain> terrain) {
    this.from = from;
    this.to = to;
    track = new LineSegment(from.x(), from.y(), to.x(), to.y());
    heights.put(0.0, from.z());
    heights.put(1.0, to.z());
    terrain.ifPresent(ground -> refine(ground, 0, 1));
  }

  /** Within one cell the ground is a parabola, which strays most from its chord in the middle. */
  private void refine(Terrain ground, double start, double end) {
    double middle = (start + end) / 2;
    Coordinate at = track.pointAlong(middle);
    double aboveSea = (1 - middle) * ground.aboveSea(from) + middle * ground.aboveSea(to);
    double height = aboveSea - ground.heightAt(at.x, at.y);
    boolean fits =
        Math.abs(height - heightAt(middle)) <= FIT_METRES
            && inOneCell(ground, track.pointAlong(start), at)
            && inOneCell(ground, at, track.pointAlong(end));
    if (!fits && (end - start) * metres() > SHORTEST_METRES) {
      heights.put(middle, height);
      refine(ground, start, middle);
      refine(ground, middle, end);
    }
  }

  /** Forgives rounding, so that a leg along a row of centres is not split without end. */
  private static boolean inOneCell(Terrain ground, Coordinate a, Coordinate b) {
    return !spansACentre(ground.cells().columnAt(a.x, a.y), ground.cells().columnAt(b.x, b.y))
        && !spansACentre(ground.cells().rowAt(a.x, a.y), ground.cells().rowAt(b.x, b.y));
  }

  private static boolean spansACentre(double a, double b) {
    double rounding = 1e-6;
    return Math.floor(Math.max(a, b) - rounding) > Math.floor(Math.min(a, b) + rounding);
  }

  /** Returns the line on the ground. */
  LineSegment track() {
    return track;
  }

  double metres() {
    return track.getLength();
  }

  /** Returns the shares between which the height is linear. */
  List<Double> bends() {
    return List.copyOf(heights.keySet());
  }

  double heightAt(double share) {
    Map.Entry<Double, Double> before = heights.floorEntry(share);
    Map.Entry<Double, Double> after = heights.higherEntry(share);
    if (before == null || after == null) {
      return share < 0 ? from.z() : to.z();
    }
    double part = (share - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + part * (after.getValue() - before.getValue());
  }

  /** Returns the share at which it is lowest above the ground. */
  double lowest() {
    return heights.keySet().stream().min(Comparator.comparingDouble(this::heightAt)).orElseThrow();
  }

  /** Returns the share at which it is highest above the ground. */
  double highest() {
    return heights.keySet().stream().max(Comparator.comparingDouble(this::heightAt)).orElseThrow();
  }

  /** Returns the shares at which it climbs or sinks through a height above the ground. */
  List<Double> passes(double height) {
    List<Double> shares = new ArrayList<>();
    double share = 0;
    double over = from.z() - height;
    for (Map.Entry<Double, Double> next : heights.entrySet()) {
      double nextOver = next.getValue() - height;
      if ((over > 0) != (nextOver > 0)) {
        shares.add(share + (next.getKey() - share) * over / (over - nextOver));
      }
      share = next.getKey();
      over = nextOver;
    }
    return shares;
  }

  /** Returns the share that is nearest to a point on the ground. */
  double nearest(Coordinate point) {
    return metres() == 0 ? 0 : track.segmentFraction(point);
  }

  /** Returns the position at a share, lowered by some metres but not into the ground. */
  Position at(double share, double lowerMetres) {
    Coordinate at = track.pointAlong(share);
    return new Position(at.x, at.y, Math.max(0, heightAt(share) - lowerMetres));
  }
}

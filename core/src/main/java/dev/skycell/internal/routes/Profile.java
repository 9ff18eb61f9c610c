package dev.skycell.internal.routes;

import dev.skycell.internal.ground.Ground;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * The heights at which to fly through a {@link Corridor}. It pulls a string taut through the gates,
 * which is the quickest way at any rates of climb and descent, and then keeps few of its bends.
 */
final class Profile {

  /** Over terrain the string keeps up to this far inside the corridor, so that bends can be cut. */
  private static final double INSIDE_METRES = 8;

  private final List<Corridor.Gate> gates;
  private final double[] low;
  private final double[] high;
  private final double[] heights;

  private Profile(List<Corridor.Gate> gates, double lastHeight, boolean overTerrain) {
    this.gates = gates;
    int last = gates.size() - 1;
    low = new double[last + 1];
    high = new double[last + 1];
    heights = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      Corridor.Gate gate = gates.get(i);
      double inside = overTerrain ? Math.min(INSIDE_METRES, (gate.high() - gate.low()) / 4) : 0;
      low[i] = gate.low() + inside;
      high[i] = gate.high() - inside;
    }
    heights[0] = low[0];
    low[last] = Math.min(gates.get(last).high(), Math.max(gates.get(last).low(), lastHeight));
    high[last] = low[last];
  }

  /**
   * Returns a route's points from above its base on. It ends with a climb or a descent if it must.
   */
  static List<Position> through(
      List<Corridor.Gate> gates, Position goal, Ground ground, boolean overTerrain) {
    double goalHeight = ground.heightAt(goal.x(), goal.y()) + goal.z();
    Profile profile = new Profile(gates, goalHeight, overTerrain);
    int last = gates.size() - 1;
    for (int bend = 0; bend < last; ) {
      bend = profile.pullFrom(bend);
    }
    List<Position> points = new ArrayList<>();
    for (int gate = 0; gate < last; gate = profile.furthestInSight(gate)) {
      points.add(profile.position(gate, ground));
    }
    if (profile.heights[last] != goalHeight) {
      points.add(profile.position(last, ground));
    }
    points.add(goal);
    return points;
  }

  private Position position(int gate, Ground ground) {
    Coordinate at = gates.get(gate).at();
    return new Position(at.x, at.y, Math.max(0, heights[gate] - ground.heightAt(at.x, at.y)));
  }

  private double slope(int from, int to, double height) {
    return (height - heights[from]) / (gates.get(to).along() - gates.get(from).along());
  }

  /** Fills in the string up to its next bend, and returns that gate. */
  private int pullFrom(int from) {
    int floor = from + 1;
    int roof = from + 1;
    for (int gate = from + 2; gate < heights.length; gate++) {
      if (slope(from, gate, low[gate]) > slope(from, roof, high[roof])) {
        return straightTo(from, roof, high[roof]);
      }
      if (slope(from, gate, high[gate]) < slope(from, floor, low[floor])) {
        return straightTo(from, floor, low[floor]);
      }
      floor = slope(from, gate, low[gate]) >= slope(from, floor, low[floor]) ? gate : floor;
      roof = slope(from, gate, high[gate]) <= slope(from, roof, high[roof]) ? gate : roof;
    }
    return straightTo(from, heights.length - 1, low[heights.length - 1]);
  }

  private int straightTo(int from, int to, double height) {
    double slope = slope(from, to, height);
    for (int gate = from + 1; gate < to; gate++) {
      heights[gate] = heights[from] + slope * (gates.get(gate).along() - gates.get(from).along());
    }
    heights[to] = height;
    return to;
  }

  /**
   * Returns the furthest gate, up to the next corner, whose point on the string a straight leg
   * reaches.
   */
  private int furthestInSight(int from) {
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    int furthest = from + 1;
    for (int gate = from + 1; least <= most; gate++) {
      double slope = slope(from, gate, heights[gate]);
      furthest = least <= slope && slope <= most ? gate : furthest;
      if (gates.get(gate).corner()) {
        break;
      }
      // A string that lies along a limit must not be cut by rounding.
      least = Math.max(least, slope(from, gate, gates.get(gate).low() - 1e-9));
      most = Math.min(most, slope(from, gate, gates.get(gate).high() + 1e-9));
    }
    return furthest;
  }
}

package dev.skycell.internal.airspace;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The masts that close some of a scenario's area, each at every height. Immutable. */
final class Masts {
  private final double clearance;

  /** How far a planned position stays from a mast: the clearance, and the drift. */
  private final double radius;

  private final List<Mast> masts;

  Masts(Scenario scenario) {
    clearance = scenario.mastClearanceMetres();
    radius = clearance + scenario.driftMetres();
    masts = near(scenario, scenario.area());
  }

  /** Returns the masts that close some of a rectangle. */
  static List<Mast> near(Scenario scenario, Area ground) {
    double radius = scenario.mastClearanceMetres() + scenario.driftMetres();
    // A list of radio cells names the same mast once for each antenna on it.
    Set<Point> feet = new HashSet<>();
    List<Mast> near = new ArrayList<>();
    for (Mast mast : scenario.obstacles()) {
      if (ground.distanceTo(mast.top()) < radius
          && feet.add(new Point(mast.top().x(), mast.top().y()))) {
        near.add(mast);
      }
    }
    return near;
  }

  List<Mast> all() {
    return masts;
  }

  List<Capsule> discs() {
    return masts.stream().map(mast -> Capsule.around(mast.top(), radius)).toList();
  }

  /** Returns those whose discs come nearer than some metres to a position, the nearest first. */
  List<Mast> within(Position position, double metres) {
    return masts.stream()
        .filter(mast -> position.groundDistance(mast.top()) < radius + metres)
        .sorted(Comparator.comparingDouble(mast -> position.groundDistance(mast.top())))
        .toList();
  }

  /** Completes "the UAV is …" if a position is in a disc. */
  Optional<String> objection(Position position) {
    return within(position, 0).stream()
        .findFirst()
        .map(
            mast ->
                (position.groundDistance(mast.top()) < clearance
                        ? "inside "
                        : "near enough to drift into ")
                    + clearanceOf(mast));
  }

  /** Returns what to call the ground that a mast closes. */
  String clearanceOf(Mast mast) {
    return "the " + Require.text(clearance) + " m clearance of mast '" + mast.id() + "'";
  }
}

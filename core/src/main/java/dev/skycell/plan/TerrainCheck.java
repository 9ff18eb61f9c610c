package dev.skycell.plan;

import dev.skycell.radio.Bullington;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the ground does to a link, straight from the definition. It shares nothing with the
 * searches, so that each checks the other. Without terrain, the ground is level and costs nothing.
 */
final class TerrainCheck {
  private static final int DIRECTIONS = 8;

  private final Optional<Terrain> terrain;
  private final Bullington diffraction;
  private final double driftMetres;

  TerrainCheck(Scenario scenario, double driftMetres) {
    terrain = scenario.terrain();
    diffraction = new Channel(scenario.radio()).diffraction();
    this.driftMetres = driftMetres;
  }

  /** Returns whether the ground is known under a position. */
  boolean knows(Position position) {
    return terrain.map(ground -> ground.covers(position.x(), position.y())).orElse(true);
  }

  /** Returns how much higher above the sea the first position is than the second. */
  double riseMetres(Position first, Position second) {
    return terrain
        .map(ground -> ground.aboveSea(first) - ground.aboveSea(second))
        .orElse(first.z() - second.z());
  }

  /** Returns the diffraction loss from a user or a mast, with the UAV as low as it may drift. */
  double lossDb(Position uav, Position end) {
    if (terrain.isEmpty()) {
      return 0;
    }
    Terrain ground = terrain.get();
    double length = uav.groundDistance(end);
    double step = ground.stepMetres();
    List<Bullington.Sample> profile = new ArrayList<>();
    for (int k = 1; k * step <= length - step / 2; k++) {
      double share = k * step / length;
      double x = end.x() + (uav.x() - end.x()) * share;
      double y = end.y() + (uav.y() - end.y()) * share;
      profile.add(new Bullington.Sample(k * step, ground.heightAt(x, y)));
    }
    return diffraction.lossDb(
        profile, length, ground.aboveSea(end), ground.aboveSea(uav) - driftMetres);
  }

  /**
   * Returns a position and, over terrain, some that it may have been rounded from. No tolerance on
   * rates could stand in for them: a loss jumps where its path gains a sample, and beside a cliff
   * the UAV's height changes faster than its position.
   */
  Stream<Position> unrounded(Position uav, double slackMetres) {
    List<Position> positions = new ArrayList<>(List.of(uav));
    for (int i = 0; terrain.isPresent() && i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      positions.add(
          new Position(
              uav.x() + slackMetres * Math.cos(angle),
              uav.y() + slackMetres * Math.sin(angle),
              uav.z()));
    }
    return positions.stream();
  }
}

package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.scenario.Position;

/**
 * The ground end of a link.
 *
 * @param x east
 * @param y north
 * @param height above the sea
 */
record Antenna(double x, double y, double height) {

  static Antenna at(Position position, Ground ground) {
    return new Antenna(
        position.x(), position.y(), ground.heightAt(position.x(), position.y()) + position.z());
  }

  double groundDistance(double toX, double toY) {
    return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
  }
}

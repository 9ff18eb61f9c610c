package dev.skycell.internal.ground;

import dev.skycell.scenario.Area;

/** The ground's height above the sea. Immutable and safe for several threads. */
public interface Ground {

  /** At the level of the sea everywhere. */
  Ground FLAT =
      new Ground() {
        @Override
        public double heightAt(double x, double y) {
          return 0;
        }

        @Override
        public Patch under(Area area) {
          return new Patch(0, 0, 0, 0, 0, 0);
        }
      };

  /**
   * The ground under a rectangle: within an error of a plane, and within a range.
   *
   * @param height the plane's at the rectangle's centre
   * @param slopeX its rise for each metre east
   * @param slopeY its rise for each metre north
   * @param error the ground is nowhere further from it, up or down
   * @param lowest the ground is nowhere lower
   * @param highest the ground is nowhere higher
   */
  record Patch(
      double height, double slopeX, double slopeY, double error, double lowest, double highest) {}

  double heightAt(double x, double y);

  Patch under(Area area);
}

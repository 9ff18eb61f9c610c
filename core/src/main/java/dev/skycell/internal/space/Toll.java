package dev.skycell.internal.space;

import dev.skycell.scenario.Position;

/** What one search takes off a plan's profit for where it hovers, in whole units. Immutable. */
public interface Toll {
  Toll NONE =
      new Toll() {
        @Override
        public long at(Position position) {
          return 0;
        }

        @Override
        public double[] below(Polytope region, double slopMetres) {
          return new double[region.size()];
        }
      };

  /** Returns the toll, which is not negative. */
  long at(Position position);

  /**
   * Returns, at a region's vertices, a concave function that is nowhere in it above the toll.
   *
   * @param slopMetres more than the rounding error of any vertex
   */
  double[] below(Polytope region, double slopMetres);
}

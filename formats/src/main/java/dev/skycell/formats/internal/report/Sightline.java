package dev.skycell.formats.internal.report;

import dev.skycell.radio.Bullington;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How the ground stands to the straight ray of a link. This is geometry alone, and gives no loss.
 *
 * @param samples how many samples of the ground lie between the ends
 * @param blocked whether one of them, raised by the Earth's bulge, reaches the ray
 * @param edges the samples that decide Bullington's loss. On a blocked path, they are the horizon
 *     of each end, the ground end's first; on a clear one, the deepest in the Fresnel zone
 */
record Sightline(int samples, boolean blocked, List<Edge> edges) {
  /**
   * One sample.
   *
   * @param steps how far it is from the ground end
   * @param groundMetres the ground's height there
   */
  record Edge(int steps, double groundMetres) {}

  /** Looks from a user or a mast to a UAV that is as low as it may drift. */
  static Sightline of(Terrain terrain, Position end, Position uav, double driftMetres) {
    double length = uav.groundDistance(end);
    double step = terrain.stepMetres();
    int samples = (int) Math.max(0, (length - step / 2) / step);
    if (samples == 0) {
      return new Sightline(0, false, List.of());
    }
    double start = terrain.aboveSea(end);
    double rise = terrain.aboveSea(uav) - driftMetres - start;
    double[] ground = new double[samples + 1];
    double[] aboveRay = new double[samples + 1];
    for (int k = 1; k <= samples; k++) {
      double share = k * step / length;
      double bulge = k * step * (length - k * step) / (2 * Bullington.STANDARD_EARTH_RADIUS_METRES);
      ground[k] =
          terrain.heightAt(
              end.x() + (uav.x() - end.x()) * share, end.y() + (uav.y() - end.y()) * share);
      aboveRay[k] = ground[k] + bulge - (start + rise * share);
    }
    boolean blocked = Arrays.stream(aboveRay, 1, samples + 1).anyMatch(metres -> metres >= 0);
    List<Integer> deciding =
        blocked
            ? List.of(
                greatest(samples, k -> aboveRay[k] / k),
                greatest(samples, k -> aboveRay[k] / (length - k * step)))
            : List.of(greatest(samples, k -> aboveRay[k] / Math.sqrt(k * (length - k * step))));
    return new Sightline(
        samples, blocked, deciding.stream().map(k -> new Edge(k, ground[k])).toList());
  }

  private static int greatest(int samples, IntToDoubleFunction measure) {
    int best = 1;
    for (int k = 2; k <= samples; k++) {
      best = measure.applyAsDouble(k) > measure.applyAsDouble(best) ? k : best;
    }
    return best;
  }
}

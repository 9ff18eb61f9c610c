package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;

/** The two simple heuristics that the paper compares with. */
final class Baselines {
  private static final int RANDOM_POSITIONS = 50;
  private static final int CENTROID_ALTITUDES = 4;

  private Baselines() {}

  static void random(TriedPositions tried, Airspace airspace, long seed) {
    airspace.sample(RANDOM_POSITIONS, seed).forEach(tried::probe);
  }

  static void centroid(TriedPositions tried, Scenario scenario, AltitudeRange range) {
    double total = 0;
    double east = 0;
    double north = 0;
    Area area = scenario.area();
    for (Crowd.Row row : scenario.crowd().rows()) {
      User user = row.user();
      double weight =
          row.count() * user.willingness().stream().mapToDouble(price -> price).average().orElse(0);
      total += weight;
      east += weight * user.position().x();
      north += weight * user.position().y();
    }
    double x = total > 0 ? east / total : area.xMin() + area.width() / 2;
    double y = total > 0 ? north / total : area.yMin() + area.depth() / 2;
    for (int quarter = 1; quarter <= CENTROID_ALTITUDES; quarter++) {
      double z = range.min() + (range.max() - range.min()) * quarter / CENTROID_ALTITUDES;
      tried.probe(new Position(x, y, Math.min(z, range.max())));
    }
  }
}

package dev.skycell.internal.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Links that one or two flat-topped walls decide. The ground's error terms then vanish, and cannot
 * hide a missing one for the UAV's own move.
 */
class DiffractionBoundTest {

  private static final double NATS_PER_DB = Math.log(10) / 10;

  private record Wall(double x, double height) {}

  private static Scenario behind(List<Wall> walls, double mastMetres, Area area) {
    double[] heights = new double[2 * 281];
    Arrays.setAll(
        heights,
        i ->
            walls.stream()
                .filter(wall -> Math.abs(5 * (i % 281) - wall.x()) <= 50)
                .mapToDouble(Wall::height)
                .sum());
    return Scenario.builder()
        .area(area)
        .tiersMbps(List.of(1.0))
        .stations(List.of(new Station("tower", new Position(0, 0, mastMetres))))
        .terrain(
            Terrain.of(281, heights, CellMap.regular(new Point(0, -300), 5, 600))
                .withStepMetres(100))
        .build();
  }

  private static LowerBound bound(Scenario scenario, Box box) {
    OverTerrain links = new OverTerrain(scenario);
    Antenna mast = Antenna.at(scenario.stations().get(0).position(), links.ground());
    return DiffractionBound.of(links.diffraction, mast, links.boxAboveSea(box)).bound();
  }

  private static double loss(Scenario scenario, Position at) {
    return NATS_PER_DB
        * new BruteForce(scenario).terrainLossDb(at, scenario.stations().get(0).position());
  }

  @Test
  void aSidewaysMoveIsBoundedBehindAWallAtEitherEnd() {
    for (double[] layout : new double[][] {{900, 100, 130}, {100, 600, 553}}) {
      Scenario scenario =
          behind(List.of(new Wall(layout[0], layout[2])), layout[1], new Area(1000, 1000, -50, 50));
      Affine plane = bound(scenario, new Box(scenario.area(), new AltitudeRange(100, 100))).plane();
      for (double y = -50; y <= 50; y += 25) {
        double loss = loss(scenario, new Position(1000, y, 100));
        assertThat(loss).isGreaterThan(3);
        assertThat(plane.centre() + plane.y() * y).isBetween(loss - 0.1, loss);
      }
    }
  }

  /** The walls' tops are near the ray, above it or below, where the loss changes fastest. */
  @Test
  void everyMoveIsBoundedWhereWallsGrazeTheRay() {
    Random random = Scenarios.random(3);
    int lossy = 0;
    for (int draw = 0; draw < 1500; draw++) {
      double mast = 20 + 600 * random.nextDouble();
      double[] half = random.doubles(3).map(u -> u < 0.4 ? 0 : 150 * Math.pow(u, 8)).toArray();
      List<Wall> walls =
          random.doubles(1 + draw % 2).mapToObj(u -> nearRay(u, mast, random)).toList();
      Scenario scenario =
          behind(walls, mast, new Area(1200 - half[0], 1200 + half[0], -half[1], half[1]));
      LowerBound bound =
          bound(
              scenario, new Box(scenario.area(), new AltitudeRange(200 - half[2], 200 + half[2])));
      for (int point = 0; point < 27; point++) {
        double x = half[0] * (point % 3 - 1);
        double y = half[1] * (point / 3 % 3 - 1);
        int level = point / 9 - 1;
        double z = half[2] * level;
        Affine plane = bound.plane();
        double below =
            Math.max(bound.least(), plane.centre() + plane.x() * x + plane.y() * y + plane.z() * z);
        assertThat(below)
            .as("draw %d", draw)
            .isLessThanOrEqualTo(loss(scenario, new Position(1200 + x, y, 200 + z)));
        lossy += below > 0 ? 1 : 0;
      }
    }
    assertThat(lossy).isGreaterThan(10_000);
  }

  private static Wall nearRay(double share, double mastMetres, Random random) {
    double x = 100 * (1 + Math.floor(9 * share));
    double above = Math.pow(10, 2 * random.nextDouble()) - 4;
    return new Wall(x, mastMetres + (200 - mastMetres) * x / 1200 + above);
  }
}

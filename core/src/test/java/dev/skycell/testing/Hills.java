package dev.skycell.testing;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/**
 * Made-up ground: ridges, cliffs, noise, spikes and plains, on grids that may be turned and bent.
 */
public final class Hills {

  private Hills() {}

  /** Returns a scenario on ground that covers it, sometimes with nothing to spare. */
  public static Scenario under(Scenario scenario, Random random) {
    List<Position> points = new ArrayList<>();
    scenario.users().forEach(user -> points.add(user.position()));
    scenario.stations().forEach(station -> points.add(station.position()));
    Area area = scenario.area();
    points.add(new Position(area.xMin(), area.yMin(), 0));
    points.add(new Position(area.xMax(), area.yMax(), 0));
    DoubleSummaryStatistics x = points.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Position::y).summaryStatistics();
    double side = Math.max(6, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    Point centre = new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
    int count = Scenarios.pick(random, List.of(2, 9, 31, 31, 120));
    CellMap cells =
        random.nextBoolean()
            ? CellMap.regular(
                new Point(
                    centre.x() - side / 2 + side / count / 2,
                    centre.y() - side / 2 + side / count / 2),
                side / count,
                side / count)
            : warped(centre, side, count, random);
    DoubleBinaryOperator shape = shape(random);
    double relief = Math.min(900, side * Scenarios.pick(random, List.of(0.01, 0.05, 0.2)));
    double base = Scenarios.pick(random, List.of(0.0, -300.0, 2400.0));
    double[] heights = new double[count * count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        heights[row * count + column] =
            base + relief * shape.applyAsDouble((double) column / count, (double) row / count);
      }
    }
    double step =
        Math.max(1, Math.min(1000, Scenarios.pick(random, List.of(30.0, side / 7, side / 40))));
    return scenario.toBuilder()
        .terrain(Terrain.of(count, heights, cells).withStepMetres(step))
        .build();
  }

  /** Far more bent than any map projection, so that a bound which forgets the bend fails. */
  private static CellMap warped(Point centre, double side, int count, Random random) {
    double angle = 2 * Math.PI * random.nextDouble();
    double scale = count / (1.9 * side);
    double bend = Scenarios.pick(random, List.of(0.0, 1e-4, 0.05));
    List<List<Double>> cubics = new ArrayList<>();
    for (double turn : new double[] {angle, angle + (random.nextBoolean() ? 1.4 : -Math.PI / 2)}) {
      List<Double> cubic =
          new ArrayList<>(
              List.of((count - 1) / 2.0, scale * Math.cos(turn), scale * Math.sin(turn)));
      for (int term = 3; term < 10; term++) {
        cubic.add(bend * scale * (2 * random.nextDouble() - 1) / Math.pow(side, term < 6 ? 1 : 2));
      }
      cubics.add(cubic);
    }
    return new CellMap(centre, cubics.get(0), cubics.get(1));
  }

  private static DoubleBinaryOperator shape(Random random) {
    double[] k = random.doubles(6, -12, 12).toArray();
    return switch (random.nextInt(6)) {
      case 0 -> (u, v) -> 1 - Math.abs(Math.sin(k[0] * u + k[1] * v + k[2]));
      case 1 -> (u, v) -> Math.sin(k[0] * u + k[1] * v) * Math.cos(k[2] * u + k[3] * v + k[4]);
      case 2 -> (u, v) -> Math.signum(k[0] * (u - 0.5) + k[1] * (v - 0.5) + k[2] / 8);
      case 3 -> (u, v) -> 0.3 * random.nextGaussian();
      case 4 -> (u, v) -> random.nextInt(25) == 0 ? 2 * random.nextDouble() - 0.5 : 0;
      default -> (u, v) -> k[5] > 0 ? 0 : u * k[0] / 12;
    };
  }
}

package dev.skycell.benchmarks;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Times {@code ./skycell} as a whole process with bases. */
final class FlightTimes {

  private static final int CELLS_TO_A_SIDE = 100;

  private FlightTimes() {}

  static void run() throws IOException, InterruptedException {
    Build.all().get(0).process("--version");
    for (String name :
        List.of("range", "motorway", "underpass", "courtyard", "seam", "narrow-gap", "hills")) {
      RadioTimes.row(name, file(name));
    }
    RadioTimes.row("twelve-hours", file("twelve-hours"), "--gap=0.005");
    Scenario open =
        ScenarioFiles.read(Path.of(file("seam"))).scenario().toBuilder().noFly(List.of()).build();
    row("open sky", open);
    for (double closedShare : new double[] {0, 0.2}) {
      for (double drift : new double[] {0, 2}) {
        row(
            "10,000 cells, "
                + Math.round(100 * closedShare)
                + "% closed, drift "
                + Math.round(drift),
            open.toBuilder().noFly(cells(open, closedShare)).driftMetres(drift).build());
      }
    }
  }

  private static String file(String name) {
    return "testdata/cases/flight/" + name + ".json";
  }

  /**
   * Tiles the area with zones, each with a ceiling of its own or closed at every height, but none
   * closed by the base.
   */
  private static List<NoFlyZone> cells(Scenario scenario, double closedShare) {
    SplittableRandom random = new SplittableRandom(1);
    Position base = scenario.flights().orElseThrow().bases().get(0).above(0);
    double side = scenario.area().width() / CELLS_TO_A_SIDE;
    List<NoFlyZone> zones = new ArrayList<>();
    for (int column = 0; column < CELLS_TO_A_SIDE; column++) {
      for (int row = 0; row < CELLS_TO_A_SIDE; row++) {
        Area cell = new Area(column * side, (column + 1) * side, row * side, (row + 1) * side);
        boolean closed = random.nextDouble() < closedShare && cell.distanceTo(base) > 2 * side;
        Polygon outline =
            new Polygon(
                List.of(
                    new Point(cell.xMin(), cell.yMin()),
                    new Point(cell.xMax(), cell.yMin()),
                    new Point(cell.xMax(), cell.yMax()),
                    new Point(cell.xMin(), cell.yMax())));
        zones.add(
            new NoFlyZone(
                outline,
                closed ? OptionalDouble.empty() : OptionalDouble.of(50 + 15 * random.nextInt(5)),
                Optional.empty()));
      }
    }
    return zones;
  }

  private static void row(String label, Scenario scenario)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("skycell", ".json");
    try {
      ScenarioFiles.write(file, scenario);
      RadioTimes.row(label, file.toString());
    } finally {
      Files.delete(file);
    }
  }
}

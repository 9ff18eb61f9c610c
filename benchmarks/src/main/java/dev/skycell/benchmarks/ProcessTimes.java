package dev.skycell.benchmarks;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Times {@code ./skycell} as a whole process. */
final class ProcessTimes {
  private static final List<Double> THREE_TIERS = List.of(1.0, 2.0, 4.0);
  private static final List<Double> FOUR_TIERS = List.of(1.0, 2.0, 4.0, 8.0);
  private static final int SEEDS = 3;

  private ProcessTimes() {}

  static void startUp() throws IOException, InterruptedException {
    time(
        "gss on 200 users and 4 tiers",
        Collections.nCopies(9, GssBenchmark.LARGEST),
        "--search",
        "gss");
    solveAll("global on one instance of each size", Benchmarks.paperInstances(10), "0");
  }

  static void scale() throws IOException, InterruptedException {
    Map<String, IntFunction<Scenario>> cases = new LinkedHashMap<>();
    for (int users : new int[] {2000, 20_000, 100_000}) {
      cases.put(
          users + " users", seed -> ScenarioGenerator.paper(users, FOUR_TIERS).generate(seed));
    }
    cases.put(
        "1000 users at flat prices",
        seed ->
            changed(
                ScenarioGenerator.paper(1000, THREE_TIERS).generate(seed),
                u -> new User(u.id(), u.position(), List.of(1.0, 1.8, 3.0))));
    cases.put(
        "2000 users on 20 spots",
        seed ->
            new ScenarioGenerator(2000, THREE_TIERS, 4, 1500, new Clustering(20, 20, 1, 1, 0))
                .generate(seed));
    cases.put(
        "1000 stations, 200 users",
        seed ->
            new ScenarioGenerator(200, THREE_TIERS, 1000, 1500, Clustering.DEFAULT).generate(seed));
    cases.put(
        "1000 users on 100 MHz",
        seed ->
            Combination.paper()
                .with(Factor.USERS, "1000")
                .with(Factor.BANDWIDTH, "100")
                .scenario(seed));
    for (Map.Entry<String, IntFunction<Scenario>> each : cases.entrySet()) {
      solveAll(
          each.getKey(),
          IntStream.rangeClosed(1, SEEDS).mapToObj(each.getValue()).toList(),
          "0.0001");
    }
  }

  /** Times a proof in open sky, and under 10,000 touching cells with mixed ceilings. */
  static void airspace() throws IOException, InterruptedException {
    List<Scenario> open = Benchmarks.paperInstances(30);
    solveAll("open sky", open, "0");
    solveAll("10,000 touching cells", open.stream().map(ProcessTimes::underCells).toList(), "0");
  }

  /** Times a proof among 1,000 stations on tall masts, and the same with the masts ignored. */
  static void masts() throws IOException, InterruptedException {
    List<Scenario> tall =
        IntStream.rangeClosed(1, 7)
            .mapToObj(
                seed ->
                    new ScenarioGenerator(200, THREE_TIERS, 1000, 1500, Clustering.DEFAULT)
                        .generate(seed))
            .map(ProcessTimes::onMasts)
            .toList();
    solveAll(
        "1000 tall masts, ignored",
        tall.stream().map(each -> each.toBuilder().mastClearanceMetres(0).build()).toList(),
        "0");
    solveAll("1000 tall masts", tall, "0");
  }

  private static Scenario onMasts(Scenario scenario) {
    return scenario.toBuilder()
        .stations(
            scenario.stations().stream()
                .map(
                    each ->
                        new Station(
                            each.id(), new Position(each.position().x(), each.position().y(), 60)))
                .toList())
        .build();
  }

  private static Scenario underCells(Scenario scenario) {
    Random random = new Random(1);
    double side = (scenario.area().width() + 20) / 100;
    List<NoFlyZone> cells = new ArrayList<>();
    for (int row = 0; row < 100; row++) {
      for (int column = 0; column < 100; column++) {
        double west = side * column - 10;
        double east = side * (column + 1) - 10;
        double south = side * row - 10;
        double north = side * (row + 1) - 10;
        List<Point> ring =
            List.of(
                new Point(west, south),
                new Point(east, south),
                new Point(east, north),
                new Point(west, north));
        cells.add(new NoFlyZone(new Polygon(ring), OptionalDouble.of(30.0 * random.nextInt(6))));
      }
    }
    return scenario.toBuilder().noFly(cells).build();
  }

  private static Scenario changed(Scenario scenario, UnaryOperator<User> change) {
    return scenario.toBuilder().users(scenario.users().stream().map(change).toList()).build();
  }

  /** Times the ordinary scenarios whose knapsacks tie, and the README's on the slowest backend. */
  static void slow() throws IOException, InterruptedException {
    try (Stream<Path> files = Files.list(Path.of("testdata/cases/slow"))) {
      for (Path file : files.sorted().toList()) {
        for (String gap : List.of("0.0001", "0")) {
          time(
              file.getFileName() + ", gap " + gap,
              List.of(file),
              "--gap",
              gap,
              "--time-limit",
              "20");
        }
      }
    }
    for (String solver : List.of("ortools", "ojalgo")) {
      time(
          "festival.json on " + solver,
          List.of(Path.of("examples/festival.json")),
          "--solver",
          solver);
    }
  }

  private static void solveAll(String label, List<Scenario> scenarios, String gap)
      throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>();
    try {
      for (Scenario scenario : scenarios) {
        files.add(Files.createTempFile("skycell", ".json"));
        ScenarioFiles.write(files.get(files.size() - 1), scenario);
      }
      time(label, files, "--gap", gap);
    } finally {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  /** The builds take turns on each file. */
  private static void time(String label, List<Path> files, String flag, String... rest)
      throws IOException, InterruptedException {
    Map<Build, DescriptiveStatistics> times = new LinkedHashMap<>();
    for (Build build : Build.all()) {
      build.process("--version");
      times.put(build, new DescriptiveStatistics());
    }
    for (Path file : files) {
      String[] arguments =
          Stream.concat(Stream.of("solve", file.toString(), flag), Stream.of(rest))
              .toArray(String[]::new);
      for (Map.Entry<Build, DescriptiveStatistics> each : times.entrySet()) {
        each.getValue().addValue(each.getKey().process(arguments));
      }
    }
    times.forEach((build, values) -> Benchmarks.report(build.name() + ": " + label, values, "s"));
  }
}

package dev.skycell.internal.analysis;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works out a {@link Sensitivity}, the cheapest parts first. */
final class SensitivityRun {
  private static final List<Double> DRIFTS_METRES = List.of(5.0, 20.0);
  private static final int LEVELS = 7;
  private static final double LEVEL_GAP = 0.005;

  /**
   * The search at an altitude stops once nodes times places pass this, and its bound says how near
   * it is.
   */
  private static final double LEVEL_WORK = 200_000;

  private static final int MIN_NODES = 100;

  /** The heat map gets fewer cells as places grow, so that cells times places stays near this. */
  private static final double HEAT_WORK = 600_000;

  private static final int MIN_CELLS = 144;
  private static final int MAX_CELLS = 2500;

  private final Scenario scenario;
  private final Plan plan;
  private final KnapsackSolver solver;
  private final Deadline deadline;
  private final ScaledInstance instance;
  private final Airspace airspace;

  SensitivityRun(Prepared prepared, Plan plan, KnapsackSolver solver, Deadline deadline) {
    scenario = prepared.scenario();
    this.plan = plan;
    this.solver = CheckedSolver.of("analysis", solver);
    this.deadline = deadline;
    instance = prepared.priced().boundedBy(plan.upperBound().orElse(Double.POSITIVE_INFINITY));
    airspace = prepared.airspace();
  }

  Sensitivity run() {
    OptionalDouble gain = gainOfOneMoreMhz();
    // A drift is where the UAV really is, so its planned drift must not count again.
    ScaledInstance still =
        scenario.driftMetres() > 0
            ? instance.variant(scenario.toBuilder().driftMetres(0).build())
            : instance;
    List<Sensitivity.Drift> drifts =
        DRIFTS_METRES.stream().flatMap(metres -> drift(still, metres).stream()).toList();
    Sensitivity.HeatMap heatMap = heatMap();
    return new Sensitivity(heatMap, levels(), gain, drifts, !deadline.expired());
  }

  /** Returns the scenario with no tower but the plan's, and some more band for its users. */
  private ScaledInstance withMoreBand(double extraMhz) {
    double mhz = Math.min(Station.MAX_BANDWIDTH_MHZ, plan.access().bandwidthHz() / 1e6 + extraMhz);
    Radio radio = scenario.radio();
    Optional<Station> tower =
        scenario.stations().stream()
            .filter(station -> station.id().equals(plan.backhaul().station()))
            .findFirst();
    Scenario.Builder wider = scenario.toBuilder();
    if (tower.isEmpty() || radio.limits().accessMhz().isPresent()) {
      wider
          .radio(radio.withLimits(radio.limits().withAccessMhz(mhz)))
          .stations(tower.stream().toList());
    } else {
      Station own = tower.get();
      wider.stations(
          List.of(
              new Station(own.id(), own.position(), mhz, own.powerDbm(), 1, own.capacityMbps())));
    }
    return instance.variant(wider.build());
  }

  private OptionalDouble gainOfOneMoreMhz() {
    return profits(withMoreBand(1), List.of(plan.uav())).get(0).stream()
        .map(profit -> Math.max(0, profit - plan.profit()))
        .findFirst();
  }

  /**
   * Wind knows no borders, so a drift may leave the area or enter a zone. The UAV may change
   * station.
   */
  private Optional<Sensitivity.Drift> drift(ScaledInstance still, double metres) {
    List<Position> around = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      int x = i % 3 - 1;
      int y = i / 3 % 3 - 1;
      int z = i / 9 - 1;
      double step = metres / Math.sqrt(x * x + y * y + z * z);
      if (Double.isFinite(step)) {
        around.add(displaced(x * step, y * step, z * step));
      }
    }
    // What the plan gave up for its planned drift is no gain from straying.
    boolean planned = scenario.driftMetres() > 0;
    DoubleSummaryStatistics profits =
        profits(still, around).stream()
            .flatMapToDouble(OptionalDouble::stream)
            .map(profit -> planned ? Math.min(profit, plan.profit()) : profit)
            .summaryStatistics();
    return profits.getCount() < around.size()
        ? Optional.empty()
        : Optional.of(new Sensitivity.Drift(metres, profits.getMin(), profits.getAverage()));
  }

  /** A UAV that is blown sideways keeps its height above the sea, whatever the ground does. */
  private Position displaced(double east, double north, double up) {
    Position uav = plan.uav();
    double x = uav.x() + east;
    double y = uav.y() + north;
    double fall =
        scenario
            .terrain()
            .map(ground -> ground.heightAt(uav.x(), uav.y()) - ground.heightAt(x, y))
            .orElse(0.0);
    return new Position(x, y, Math.max(0, uav.z() + up + fall));
  }

  private Sensitivity.HeatMap heatMap() {
    Area area = scenario.area();
    double cells = Math.max(MIN_CELLS, Math.min(MAX_CELLS, HEAT_WORK / instance.places().size()));
    double side =
        Math.max(
            1e-3,
            Math.max(
                Math.sqrt(area.width() * area.depth() / cells),
                Math.max(area.width(), area.depth()) / 200));
    int columns = (int) Math.max(1, area.width() / side);
    int rows = (int) Math.max(1, area.depth() / side);
    List<Position> centres = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        centres.add(
            new Position(
                area.xMin() + (column + 0.5) * area.width() / columns,
                area.yMin() + (row + 0.5) * area.depth() / rows,
                plan.uav().z()));
      }
    }

    List<Integer> barred =
        IntStream.range(0, centres.size())
            .filter(cell -> !airspace.allows(centres.get(cell)))
            .boxed()
            .toList();
    return new Sensitivity.HeatMap(columns, rows, profits(instance, centres), barred);
  }

  private List<OptionalDouble> profits(ScaledInstance scaled, List<Position> positions) {
    return positions.parallelStream()
        .map(
            position -> {
              if (deadline.expired()) {
                return OptionalDouble.empty();
              }
              Allocator allocator = new Allocator(solver);
              double profit = scaled.earnings(allocator.best(scaled.problem(), position, deadline));
              return allocator.hitLimit() ? OptionalDouble.empty() : OptionalDouble.of(profit);
            })
        .toList();
  }

  private List<Sensitivity.Level> levels() {
    AltitudeRange range = airspace.flyableAltitudes().orElseThrow();
    double step = (range.max() - range.min()) / (LEVELS - 1);
    return DoubleStream.concat(
            IntStream.range(0, LEVELS)
                .mapToDouble(i -> Math.min(range.max(), range.min() + i * step)),
            DoubleStream.of(plan.uav().z()))
        .distinct()
        .sorted()
        .boxed()
        .toList()
        .parallelStream()
        .filter(z -> !deadline.expired())
        .map(this::level)
        .toList();
  }

  /** Returns the best plan of the spots above the plan's position and above the stations. */
  private Allocation firstGuess(double z) {
    Allocator allocator = new Allocator(solver);
    Problem problem = instance.problem();
    Position overhead = airspace.nearestAllowed(new Position(plan.uav().x(), plan.uav().y(), z));
    Allocation best = allocator.best(problem, overhead, deadline);
    List<BackhaulLink> stations = instance.links().distinctStations();
    int count = (int) Math.min(stations.size(), LEVEL_WORK / instance.places().size());
    for (BackhaulLink link : stations.subList(0, count)) {
      Position mast = link.mast().orElse(overhead);
      Position above = new Position(mast.x(), mast.y(), z);
      Allocation better =
          airspace.allows(above) && !deadline.expired()
              ? allocator.above(problem, above, best.profit(), deadline)
              : null;
      best = better == null ? best : better;
    }
    return best;
  }

  private Sensitivity.Level level(double z) {
    if (z == plan.uav().z() && plan.status() == Status.OPTIMAL) {
      return new Sensitivity.Level(z, plan.profit(), plan.profit());
    }
    long nodes = (long) Math.max(MIN_NODES, LEVEL_WORK / instance.places().size());
    SearchRequest request =
        new SearchRequest(
                new Box(scenario.area(), new AltitudeRange(z, z)),
                instance.links().distinctStations(),
                instance.problem().objective())
            .from(firstGuess(z))
            .within(new SearchLimits(LEVEL_GAP, nodes, deadline));
    try (SearchEngine engine = new SearchEngine(instance.links(), airspace, solver, 1)) {
      SearchResult result = engine.search(request);
      double bound =
          instance
              .prices()
              .money(
                  instance.links().isBounded()
                      ? result.upperBound()
                      : instance.problem().objective().ceiling());
      return new Sensitivity.Level(
          z,
          instance.earnings(result.best().orElseThrow()),
          Math.min(bound, plan.upperBound().orElse(Double.MAX_VALUE)));
    }
  }
}

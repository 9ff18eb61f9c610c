package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.master.MasterLp;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The best fractional fleet on the placements seen so far, within one branch. Its duals are the
 * next charges, and its weights suggest plans and cuts.
 */
final class RestrictedMaster {

  /** Besides a few for each drone, this many placements are kept. */
  private static final int SPARE = 12;

  private static final int FOR_EACH_DRONE = 4;

  /** A placement's weight in the fractional fleet, and its quota. */
  record Share(Placement placement, Quota quota, double weight) {}

  /** A placement with every user who has been in its view. */
  private record Column(Placement placement, Quota quota, BitSet users) {}

  private final FleetProblem problem;
  private final List<Quota> quotas;
  private final Workers workers;
  private final List<Column> columns = new ArrayList<>();
  private List<Share> shares = List.of();
  private long[] charges;
  private double value;

  /** The columns from this index on are new since the last solution. */
  private int appraised;

  /** Starts from a parent's charges, with those of its placements that the quotas hold. */
  RestrictedMaster(
      FleetProblem problem,
      List<Quota> quotas,
      List<Placement> placements,
      long[] charges,
      Workers workers) {
    this.problem = problem;
    this.quotas = quotas;
    this.charges = charges;
    this.workers = workers;
    placements.forEach(this::add);
  }

  void add(Allocation drone) {
    if (!has(drone.station(), drone.position())) {
      int first = columns.size();
      add(new Placement(problem.links(), drone.station(), drone.position()));
      for (Column column : columns.subList(first, columns.size())) {
        IntStream.of(drone.tags()).map(Shortlist::userOf).forEach(column.users::set);
      }
    }
  }

  private boolean has(BackhaulLink station, Position position) {
    return columns.stream()
        .anyMatch(
            column ->
                column.placement.station() == station
                    && column.placement.position().equals(position));
  }

  /** One on a cut is in the quotas of both sides. */
  private void add(Placement placement) {
    for (Quota quota : quotas) {
      if (quota.holds(placement)) {
        columns.add(new Column(placement, quota, new BitSet()));
      }
    }
  }

  /** Values every placement under some charges, widens their views, and lists them best first. */
  List<Pricing.Known> appraise(long[] at) {
    return appraise(at, columns);
  }

  private List<Pricing.Known> appraise(long[] at, List<Column> some) {
    Objective charged = problem.objective().less(at);
    List<Function<Worker, Placement.Appraisal>> jobs = new ArrayList<>();
    some.forEach(column -> jobs.add(worker -> column.placement.appraise(charged)));
    List<Placement.Appraisal> appraisals = workers.run(jobs);
    List<Pricing.Known> known = new ArrayList<>();
    for (int s = 0; s < some.size(); s++) {
      some.get(s).users.or(appraisals.get(s).inView());
      known.add(new Pricing.Known(some.get(s).placement, appraisals.get(s).value()));
    }
    known.sort(Comparator.comparingDouble(Pricing.Known::value).reversed());
    return known;
  }

  /** Solves the program, and then drops the placements of least weight if there are too many. */
  void solve(double tolerance, Deadline deadline) {
    if (columns.isEmpty()) {
      return;
    }
    appraise(charges, columns.subList(appraised, columns.size()));
    Map<Object, Integer> rows = new HashMap<>();
    List<Integer> limits = new ArrayList<>();
    List<MasterLp.Facility> facilities = new ArrayList<>();
    for (Column column : columns) {
      BackhaulLink station = column.placement.station();
      int quotaRow = row(column.quota, column.quota.drones(), rows, limits);
      int channels = station.station().channels();
      facilities.add(
          new MasterLp.Facility(
              column.placement.options(problem.objective(), column.users),
              channels < column.quota.drones()
                  ? new int[] {quotaRow, row(station, channels, rows, limits)}
                  : new int[] {quotaRow}));
    }
    MasterLp.Solution solution =
        new MasterLp(
                charges.length, facilities, limits.stream().mapToDouble(limit -> limit).toArray())
            .solve(tolerance, deadline);
    value = solution.value();
    charges = new long[charges.length];
    Arrays.setAll(
        charges,
        user ->
            Math.max(
                0, Math.min(problem.objective().highest(user), (long) solution.charges()[user])));
    shares =
        IntStream.range(0, columns.size())
            .mapToObj(
                s ->
                    new Share(
                        columns.get(s).placement, columns.get(s).quota, solution.weights()[s]))
            .sorted(Comparator.comparingDouble(Share::weight).reversed())
            .toList();
    int most = SPARE + FOR_EACH_DRONE * quotas.stream().mapToInt(Quota::drones).sum();
    double least = shares.size() <= most ? 0 : Math.min(0.01, shares.get(most - 1).weight);
    for (int s = columns.size() - 1; s >= 0; s--) {
      if (solution.weights()[s] < least) {
        columns.remove(s);
      }
    }
    appraised = columns.size();
  }

  private static int row(Object key, int limit, Map<Object, Integer> rows, List<Integer> limits) {
    return rows.computeIfAbsent(
        key,
        unused -> {
          limits.add(limit);
          return limits.size() - 1;
        });
  }

  /** Returns each user's charge, from 0 to the user's highest price. */
  long[] charges() {
    return charges;
  }

  double value() {
    return value;
  }

  /** Returns the last solution, by falling weight. */
  List<Share> shares() {
    return shares;
  }

  List<Placement> placements() {
    return columns.stream().map(Column::placement).distinct().toList();
  }
}

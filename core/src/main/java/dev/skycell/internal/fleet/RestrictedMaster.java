package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.master.MasterLp;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The best fractional fleet on the columns seen so far, within one branch. Its duals are the next
 * charges, and its weights suggest plans and cuts.
 */
final class RestrictedMaster {

  /** Besides a few for each drone, this many columns are kept. */
  private static final int SPARE = 12;

  private static final int FOR_EACH_DRONE = 4;

  /** Whole columns are needed in greater numbers: two more for each user, up to this many. */
  private static final int MOST_FOR_USERS = 60;

  /** A column's weight in the fractional fleet, and its quota. */
  record Share(Column column, Quota quota, double weight) {

    DronePlacement placement() {
      return column.placement();
    }
  }

  /** A column in one quota, with every user who has been in its view. */
  private record Entry(Column column, Quota quota, BitSet places) {}

  private final FleetProblem problem;
  private final List<Quota> quotas;
  private final boolean whole;
  private final Workers workers;
  private final List<Entry> entries = new ArrayList<>();
  private List<Share> shares = List.of();
  private long[] charges;
  private double value;

  /** The entries from this index on are new since the last solution. */
  private int appraised;

  /** Starts from a branch's charges, with those of its columns that its quotas hold. */
  RestrictedMaster(FleetProblem problem, FleetBranch branch, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    quotas = branch.quotas();
    whole = branch.whole();
    charges = branch.charges();
    branch.columns().forEach(column -> add(column, new int[0]));
  }

  boolean isWhole() {
    return whole;
  }

  /** Adds a column for a drone, and returns whether it needed one. */
  boolean add(Allocation drone) {
    boolean needed = entries.stream().noneMatch(entry -> entry.column.covers(drone));
    if (needed) {
      DronePlacement placement =
          entries.stream()
              .map(Entry::column)
              .filter(column -> column.stands(drone.station(), drone.position()))
              .map(Column::placement)
              .findFirst()
              .orElseGet(
                  () -> new DronePlacement(problem.links(), drone.station(), drone.position()));
      add(
          new Column(
              placement, whole ? Optional.of(drone.under(problem.objective())) : Optional.empty()),
          drone.tags());
    }
    return needed;
  }

  /** Adds a column to every quota that holds it: two, if it lies on the cut between their boxes. */
  private void add(Column column, int[] sold) {
    for (Quota quota : quotas) {
      if (quota.holds(column.placement())) {
        BitSet places = new BitSet();
        IntStream.of(sold).map(Shortlist::placeOf).forEach(places::set);
        entries.add(new Entry(column, quota, places));
      }
    }
  }

  /** Values every placement under some charges, widens their views, and lists them best first. */
  List<Pricing.Known> appraise(long[] at) {
    return appraise(at, entries);
  }

  private List<Pricing.Known> appraise(long[] at, List<Entry> some) {
    Objective charged = problem.objective().less(at);
    List<Function<Worker, DronePlacement.Appraisal>> jobs = new ArrayList<>();
    some.forEach(entry -> jobs.add(worker -> entry.column.placement().appraise(charged)));
    List<DronePlacement.Appraisal> appraisals = workers.run(jobs);
    List<Pricing.Known> known = new ArrayList<>();
    for (int s = 0; s < some.size(); s++) {
      some.get(s).places.or(appraisals.get(s).inView());
      known.add(new Pricing.Known(some.get(s).column.placement(), appraisals.get(s).value()));
    }
    known.sort(Comparator.comparingDouble(Pricing.Known::value).reversed());
    return known;
  }

  /** Solves the program, and then drops the columns of least weight if there are too many. */
  void solve(double tolerance, Deadline deadline) {
    if (entries.isEmpty()) {
      return;
    }
    appraise(charges, entries.subList(appraised, entries.size()));
    Map<Object, Integer> rows = new HashMap<>();
    List<Integer> limits = new ArrayList<>();
    List<MasterLp.Facility> facilities = new ArrayList<>();
    for (Entry entry : entries) {
      BackhaulLink station = entry.column.placement().station();
      int quotaRow = row(entry.quota, entry.quota.drones(), rows, limits);
      int channels = station.station().channels();
      facilities.add(
          new MasterLp.Facility(
              entry.column.options(problem.objective(), entry.places),
              channels < entry.quota.drones()
                  ? new int[] {quotaRow, row(station, channels, rows, limits)}
                  : new int[] {quotaRow}));
    }
    MasterLp.Solution solution =
        new MasterLp(
                problem.objective().counts(),
                facilities,
                limits.stream().mapToDouble(limit -> limit).toArray())
            .solve(tolerance, deadline);
    value = solution.value();
    charges = new long[charges.length];
    Arrays.setAll(
        charges,
        place ->
            Math.max(
                0, Math.min(problem.objective().highest(place), (long) solution.charges()[place])));
    shares =
        IntStream.range(0, entries.size())
            .mapToObj(
                s -> new Share(entries.get(s).column, entries.get(s).quota, solution.weights()[s]))
            .sorted(Comparator.comparingDouble(Share::weight).reversed())
            .toList();
    int most =
        SPARE
            + FOR_EACH_DRONE * quotas.stream().mapToInt(Quota::drones).sum()
            + (whole ? Math.min(MOST_FOR_USERS, 2 * charges.length) : 0);
    double least = shares.size() <= most ? 0 : Math.min(0.01, shares.get(most - 1).weight);
    for (int s = entries.size() - 1; s >= 0; s--) {
      if (solution.weights()[s] < least) {
        entries.remove(s);
      }
    }
    appraised = entries.size();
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

  List<Column> columns() {
    return entries.stream().map(Entry::column).distinct().toList();
  }
}

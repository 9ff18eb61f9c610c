package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Keeps the best fleet, and tries to improve it by planning a few neighbours afresh while the rest
 * stay. Moves are made side by side, and merged in order where they do not clash.
 */
final class LocalSearch {

  /** How far a move's first drone may go, in strides. Successive passes cycle through these. */
  private static final double[] LEADS = {1, 3, Double.POSITIVE_INFINITY, 0.4, 1.5};

  /** A stride is this share of a drone's altitude (higher ones cover more), plus a few metres. */
  private static final double STRIDE = 0.2;

  private static final double FEW_METRES = 5;

  /** A gain below this share of the profit is kept, but does not prolong the search. */
  private static final double NOTABLE = 1e-4;

  private static final int MOST_NEIGHBOURS = 3;

  /** How many of a place's users a drone may take from later ones. Dives take turns with these. */
  private static final int[] BORROWED = {0, 3, 1_000_000};

  /** Drones that are within this many separations of each other are in each other's way. */
  private static final double TOUCHING = 1.05;

  /** Some drones, and those that replace them. */
  record Move(List<Allocation> out, List<Allocation> in) {}

  private final FleetProblem problem;
  private final int drones;
  private final Deadline deadline;
  private Fleet best;
  private long moves;
  private long rebuilds;
  private long lastGain;

  LocalSearch(FleetProblem problem, int drones, Fleet start, Deadline deadline) {
    this.problem = problem;
    this.drones = drones;
    this.deadline = deadline;
    best = start;
  }

  Fleet best() {
    return best;
  }

  /** Returns the number of moves since the last notable gain, for each drone. */
  double idlePasses() {
    return best.size() == 0 ? Double.POSITIVE_INFINITY : (double) (moves - lastGain) / best.size();
  }

  /** Returns jobs for the next moves. */
  List<Function<Worker, Move>> nextMoves(int count) {
    Fleet fleet = best;
    List<Function<Worker, Move>> jobs = new ArrayList<>();
    for (int k = 0; k < count && fleet.size() > 0; k++) {
      long serial = moves++;
      jobs.add(worker -> move(fleet, serial, worker));
    }
    return jobs;
  }

  /** Returns a job that builds a fleet afresh on some columns. */
  Function<Worker, Move> rebuilding(List<Column> columns) {
    long serial = rebuilds++;
    return worker -> {
      List<DronePlacement> placements = columns.stream().map(Column::placement).toList();
      double stride =
          placements.stream().mapToDouble(each -> stride(each.position())).average().orElse(0);
      DivingHeuristic.Style style =
          new DivingHeuristic.Style(
              stride, stride, BORROWED[(int) (serial % BORROWED.length)], serial % 2 == 1);
      Fleet dived =
          new DivingHeuristic(problem, worker, style, deadline).add(Fleet.EMPTY, placements);
      return new Move(List.of(), dived.orBetter(packed(columns, worker)).drones());
    };
  }

  /** Flies whole columns as they are, each without the users of those before it. */
  private Fleet packed(List<Column> columns, Worker worker) {
    Fleet fleet = Fleet.EMPTY;
    for (Allocation sold : columns.stream().flatMap(column -> column.drone().stream()).toList()) {
      Allocation drone = sold.under(problem.leftBy(fleet.drones()));
      fleet = problem.admits(fleet.drones(), drone) ? fleet.with(drone) : fleet;
    }
    return worker.refilled(fleet, deadline);
  }

  private static double stride(Position at) {
    return STRIDE * at.z() + FEW_METRES;
  }

  private Move move(Fleet fleet, long serial, Worker worker) {
    SplittableRandom random = new SplittableRandom(serial);
    List<Allocation> all = new ArrayList<>(fleet.drones());
    all.sort(Comparator.comparingDouble(drone -> drone.position().x()));
    Allocation lead = all.remove((int) (serial % all.size()));
    Map<Allocation, Double> remoteness = new HashMap<>();
    all.forEach(
        drone ->
            remoteness.put(
                drone, drone.position().groundDistance(lead.position()) * random.nextDouble(1, 2)));
    all.sort(Comparator.comparingDouble(remoteness::get));
    List<Allocation> out = new ArrayList<>(List.of(lead));
    out.addAll(all.subList(0, Math.min(all.size(), 1 + random.nextInt(MOST_NEIGHBOURS))));
    List<DronePlacement> placements = new ArrayList<>();
    out.forEach(
        drone -> placements.add(new DronePlacement(problem, drone.station(), drone.position())));
    double stride = stride(lead.position());
    Fleet fixed = fleet.without(out);
    long pass = serial / fleet.size();
    double leadMetres = stride * LEADS[(int) (pass % LEADS.length)];
    List<BackhaulLink> free = problem.stationsLeftBy(fleet.drones());
    if (fleet.size() < drones && !free.isEmpty() && pass % 2 == 1) {
      // A drone that adds nothing by itself may still take over users and free the others.
      placements.add(0, new DronePlacement(problem, free.get(0), lead.position()));
      leadMetres = Double.POSITIVE_INFINITY;
    }
    double apart = problem.separation().metres();
    boolean touching =
        out.size() > 1
            && problem.separation().times(TOUCHING).around(all).excludes(lead.position());
    if (touching && Double.isFinite(leadMetres) && random.nextInt(3) > 0) {
      // The first to be fixed would take the best spot. It may pay for it to give way instead.
      double step = apart * Math.pow(random.nextDouble(), 2);
      Position at = lead.position();
      Position aside =
          problem
              .airspace()
              .nearestAllowed(
                  problem
                      .region()
                      .nearest(
                          at.x() + step * random.nextGaussian() / 2,
                          at.y() + step * random.nextGaussian() / 2,
                          at.z() + step * random.nextGaussian() / 2));
      placements.set(0, new DronePlacement(problem, lead.station(), aside));
      leadMetres = step / 8;
      stride = Math.max(stride, step);
    }
    DivingHeuristic.Style style =
        new DivingHeuristic.Style(
            leadMetres, stride, BORROWED[random.nextInt(BORROWED.length)], false);
    Fleet after = new DivingHeuristic(problem, worker, style, deadline).add(fixed, placements);
    return new Move(out, after.without(fixed.drones()).drones());
  }

  /** Applies a move if it gains and still fits. A move with no drones out is a whole new fleet. */
  void merge(Move move) {
    if (!best.drones().containsAll(move.out)) {
      return;
    }
    Fleet after = move.out.isEmpty() ? Fleet.EMPTY : best.without(move.out);
    for (Allocation drone : move.in) {
      if (!problem.admits(after.drones(), drone)) {
        return;
      }
      after = after.with(drone);
    }
    offer(after.size() <= drones ? after : best);
  }

  /** Takes a feasible fleet if it is better. */
  void offer(Fleet fleet) {
    if ((double) (fleet.profit() - best.profit()) > NOTABLE * (double) best.profit()) {
      lastGain = moves;
    }
    best = best.orBetter(fleet);
  }
}

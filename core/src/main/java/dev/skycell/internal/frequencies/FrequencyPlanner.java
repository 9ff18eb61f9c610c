package dev.skycell.internal.frequencies;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.WorkerPool;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Fits a fleet onto a few frequencies, by simulated annealing (Kirkpatrick, Gelatt and Vecchi,
 * 1983) over positions, stations and frequencies.
 *
 * <p>Several chains run side by side, in rounds. The first round starts hot from the fleet that was
 * planned without interference. Each later one starts cooler, from the better half of the last. The
 * backend allocates the users at the end of each chain. All work is counted in moves, so only the
 * deadline makes a result depend on the machine.
 */
public final class FrequencyPlanner {

  private static final int CHAINS = 4;

  /** Each round's first temperature, as a share of what one drone earns. */
  private static final double[] HEATS = {0.04, 0.012, 0.004, 0.002};

  private static final double LAST_HEAT = 0.0004;

  /** A chain makes this many moves for each drone, unless that is more work than the next limit. */
  private static final int MOVES_FOR_A_DRONE = 700;

  /** The most places that a chain looks at, over all its moves. */
  private static final double MOST_WORK = 1.4e7;

  /** A loss over terrain is about this many times the work. */
  private static final double TERRAIN_WORK = 25;

  private static final int LEAST_MOVES = 50;

  private record Tried(Formation formation, TunedFleet fleet) {
    long profit() {
      return fleet.fleet().profit();
    }
  }

  private final Demand demand;
  private final int frequencies;
  private final KnapsackSolver solver;
  private final Deadline deadline;

  /** Takes a problem, and the scenario that it was made from. */
  public FrequencyPlanner(
      FleetProblem problem,
      Scenario scenario,
      int frequencies,
      KnapsackSolver solver,
      Deadline deadline) {
    demand = new Demand(problem, scenario);
    this.frequencies = frequencies;
    this.solver = solver;
    this.deadline = deadline;
  }

  /**
   * Gives frequencies to drones that stay where they are or are grounded, and lets them choose
   * their users again.
   */
  public TunedFleet colour(Fleet fleet) {
    List<Transmitter> drones = new ArrayList<>();
    for (Allocation drone : fleet.best(fleet.size()).drones()) {
      double[] crowding = new double[frequencies];
      for (Transmitter other : drones) {
        crowding[other.frequency()] +=
            1 / (1 + Math.pow(other.position().groundDistance(drone.position()), 2));
      }
      int quietest =
          IntStream.range(0, frequencies)
              .boxed()
              .min(Comparator.comparingDouble(f -> crowding[f]))
              .orElseThrow();
      drones.add(demand.transmitter(drone.position(), drone.station(), quietest, 1));
    }
    Formation best = new Formation(demand, drones);
    int trials = Math.min(moves(drones.size()), 2 * drones.size() * frequencies);
    for (int trial = 0; trial < trials && !deadline.expired(); trial++) {
      List<Transmitter> changed = new ArrayList<>(best.drones());
      int d = trial / frequencies % changed.size();
      changed.set(d, changed.get(d).on(trial % frequencies));
      Formation formation = best.changedTo(changed);
      best = formation.value() > best.value() ? formation : best;
    }
    return new FormationAllocator(demand, solver, deadline).allocate(withoutHarmful(best));
  }

  /**
   * Grounds each drone that does more harm than good, the weakest first. Drones can drown each
   * other so that no one of them seems to, so it also tries the best alone, each on its own
   * frequency.
   */
  private Formation withoutHarmful(Formation all) {
    List<Transmitter> drones = all.drones();
    Formation best = all;
    for (int d = drones.size() - 1; d >= 0 && !deadline.expired(); d--) {
      List<Transmitter> fewer = new ArrayList<>(best.drones());
      fewer.remove(d);
      Formation formation = best.changedTo(fewer);
      best = formation.value() > best.value() ? formation : best;
    }
    Formation apart =
        all.changedTo(
            IntStream.range(0, Math.min(frequencies, drones.size()))
                .mapToObj(d -> drones.get(d).on(d))
                .toList());
    return apart.value() > best.value() ? apart : best;
  }

  /**
   * Looks for a better fleet of at most some drones.
   *
   * @param enough a fleet that earns this ends the search
   * @param listener hears of each better fleet, on the caller's thread
   */
  public TunedFleet improve(
      TunedFleet start, int mostDrones, long enough, int threads, Consumer<TunedFleet> listener) {
    List<Transmitter> drones =
        start.fleet().drones().stream()
            .map(
                drone ->
                    demand.transmitter(
                        drone.position(), drone.station(), start.frequencyOf(drone), 1))
            .toList();
    Tried best = new Tried(new Formation(demand, drones), start);
    List<Tried> parents = List.of(best);
    try (WorkerPool<FormationAllocator> workers =
        new WorkerPool<>(
            Math.min(threads, CHAINS), () -> new FormationAllocator(demand, solver, deadline))) {
      for (int round = 0;
          round < HEATS.length && best.profit() < enough && !deadline.expired();
          round++) {
        List<WorkerPool<FormationAllocator>.Task<Tried>> chains = new ArrayList<>();
        for (int chain = 0; chain < CHAINS; chain++) {
          Formation from = parents.get(chain % parents.size()).formation;
          SplittableRandom random = new SplittableRandom((long) round * CHAINS + chain);
          double heat = HEATS[round];
          chains.add(
              workers.submit(
                  allocator -> {
                    Formation found = anneal(from, heat, mostDrones, enough, random);
                    return new Tried(found, allocator.allocate(found));
                  }));
        }
        List<Tried> ends = new ArrayList<>();
        for (WorkerPool<FormationAllocator>.Task<Tried> chain : chains) {
          Tried end = chain.join();
          ends.add(end);
          if (end.profit() > best.profit()) {
            best = end;
            listener.accept(best.fleet);
          }
        }

        ends.sort(Comparator.comparingLong(end -> -end.profit()));
        parents = ends.subList(0, CHAINS / 2);
      }
    }
    return best.fleet;
  }

  private int moves(int drones) {
    double work =
        demand.places.length
            * ((demand.problem.links().isCostly() ? TERRAIN_WORK : 1)
                + Math.min(frequencies, drones) / 2.0
                + drones / (20.0 * frequencies));
    return (int) Math.max(LEAST_MOVES, Math.min(MOVES_FOR_A_DRONE * drones, MOST_WORK / work));
  }

  /** Returns the best formation that one chain meets. */
  private Formation anneal(
      Formation start, double heat, int mostDrones, long enough, SplittableRandom random) {
    Moves moves = new Moves(demand, frequencies, mostDrones, random);
    int count = moves(mostDrones);
    // The value counts a part of a user for each drone, so it must pass the goal by that much.
    double goal = (double) enough + mostDrones * (double) demand.problem.step() / 2;
    Formation now = start;
    Formation best = start;
    for (int move = 0; move < count && best.value() < goal && !deadline.expired(); move++) {
      double share = heat * Math.pow(LAST_HEAT / heat, (double) move / count);
      double temperature = share * best.value() / mostDrones;
      Formation next =
          moves
              .from(now.drones(), Math.pow(share / HEATS[0], 0.75))
              .map(now::changedTo)
              .orElse(now);
      if (next.value() >= now.value() + temperature * Math.log(1 - random.nextDouble())) {
        now = next;
        best = now.value() > best.value() ? now : best;
      }
    }
    return best;
  }
}

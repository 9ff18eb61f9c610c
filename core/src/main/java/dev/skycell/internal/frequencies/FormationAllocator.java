package dev.skycell.internal.frequencies;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.WithInterference;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a formation into a feasible fleet, with the backend. One instance serves one thread. */
final class FormationAllocator {

  private final Demand demand;
  private final Allocator allocator;
  private final Deadline deadline;

  FormationAllocator(Demand demand, KnapsackSolver solver, Deadline deadline) {
    this.demand = demand;
    this.deadline = deadline;
    allocator = new Allocator(solver, Presolver.Goal.GOOD);
  }

  /**
   * Each drone chooses in turn, among the users whom the formation does not keep for a later one.
   * Then each chooses again, among all who are left.
   */
  TunedFleet allocate(Formation formation) {
    List<Transmitter> drones = formation.drones();
    List<IntStream.Builder> kept =
        Stream.generate(IntStream::builder).limit(drones.size()).toList();
    formation.serve(
        (drone, place, users) ->
            IntStream.range(0, users)
                .forEach(user -> kept.get(drone).add(Shortlist.tag(place, 0))));
    List<int[]> held = new ArrayList<>(kept.stream().map(tags -> tags.build().toArray()).toList());
    List<Links> links =
        IntStream.range(0, drones.size()).mapToObj(d -> linksOf(drones, d)).toList();
    Allocation[] chosen = new Allocation[drones.size()];
    for (int turn = 0; turn < (deadline.expired() ? 1 : 2) * chosen.length; turn++) {
      int d = turn % chosen.length;
      held.set(d, new int[0]);
      Objective open =
          demand.problem.objective().without(held.stream().flatMapToInt(IntStream::of));
      Transmitter drone = drones.get(d);
      Allocation before =
          turn < chosen.length
              ? new Allocation(drone.position(), drone.station(), new int[0], 0)
              : chosen[d];
      allocator.startFrom(Multipliers.NONE);
      Allocation better =
          allocator.above(
              new Problem(links.get(d), open), drone.position(), before.profit(), deadline);
      chosen[d] =
          better == null
              ? before
              : new Allocation(drone.position(), drone.station(), better.tags(), better.profit());
      held.set(d, chosen[d].tags());
    }
    // A drone that serves nobody stays on the ground, which can only help the others.
    List<Integer> frequencies =
        IntStream.range(0, chosen.length)
            .filter(d -> chosen[d].profit() > 0)
            .mapToObj(d -> drones.get(d).frequency())
            .toList();
    return new TunedFleet(new Fleet(List.of(chosen)), frequencies);
  }

  private Links linksOf(List<Transmitter> drones, int own) {
    List<Position> rivals =
        IntStream.range(0, drones.size())
            .filter(d -> d != own && drones.get(d).frequency() == drones.get(own).frequency())
            .mapToObj(d -> drones.get(d).position())
            .toList();
    return new WithInterference(
        demand.problem.links(), drones.get(own).station(), demand.interference, rivals);
  }
}

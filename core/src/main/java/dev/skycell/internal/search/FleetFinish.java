package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.frequencies.FrequencyPlanner;
import dev.skycell.internal.frequencies.TunedFleet;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finishes a fleet that was planned as if each drone had its own frequency. If there are so many,
 * it only gives each drone room. If not, it fits the fleet onto those that there are.
 */
final class FleetFinish {

  /** A cover stops adding drones after this many in a row that served nobody more. */
  private static final int PATIENCE = 2;

  private final SearchRun run;
  private final FleetInstance instance;
  private final FleetProblem problem;
  private final Scenario scenario;
  private final int mostDrones;
  private final int frequencies;
  private final boolean global;

  FleetFinish(SearchRun run, FleetInstance instance, int mostDrones) {
    this.run = run;
    this.instance = instance;
    this.mostDrones = mostDrones;
    problem = instance.problem();
    scenario = instance.scaled().scenario();
    frequencies = scenario.frequencies().orElse(Scenario.MAX_DRONES);
    global = run.steering.method() == Method.GLOBAL;
  }

  boolean mayInterfere() {
    return frequencies < mostDrones;
  }

  /** Returns when the search without interference must end, to leave time for the one with it. */
  Deadline boundDeadline() {
    Deadline whole = run.deadline;
    return whole
        .remaining()
        .filter(left -> mayInterfere())
        .map(left -> Deadline.after(left.dividedBy(3)).orWhen(whole::expired))
        .orElse(whole);
  }

  /** Finishes a baseline's fleet, which stays where the baseline put it. */
  TunedFleet inPlace(Fleet fleet) {
    return fleet.size() <= frequencies ? settled(fleet, false) : planner().colour(fleet);
  }

  /** Takes a profit that is near enough the bound. */
  TunedFleet mostProfit(Fleet fleet, long enough, Consumer<TunedFleet> listener) {
    if (!mayInterfere() || (fleet.size() <= frequencies && fleet.profit() >= enough)) {
      return settled(
          fleet,
          fleet.profit() == problem.objective().ceiling() || RoomToSpare.hasPlateaus(scenario));
    }
    FrequencyPlanner planner = planner();
    TunedFleet coloured = planner.colour(fleet);
    listener.accept(coloured);
    return planner.improve(coloured, mostDrones, enough, run.steering.threads(), listener);
  }

  /** Adds drones until they earn enough, or more do not help. */
  TunedFleet cover(Fleet fleet, long enough, Consumer<TunedFleet> listener) {
    if (fleet.size() <= frequencies) {
      return settled(fleet, global);
    }
    FrequencyPlanner planner = planner();
    TunedFleet best = planner.colour(fleet);
    listener.accept(best);
    int idle = 0;
    for (int drones = fleet.size();
        global && drones <= mostDrones && idle < PATIENCE && best.fleet().profit() < enough;
        drones++) {
      TunedFleet next = planner.improve(best, drones, enough, run.steering.threads(), listener);
      idle = next.fleet().profit() > best.fleet().profit() ? 0 : idle + 1;
      best = next;
    }
    return best;
  }

  private FrequencyPlanner planner() {
    return new FrequencyPlanner(problem, scenario, frequencies, run.solver, run.deadline);
  }

  /** Gives each drone some room on every side, and first, if asked, more signal to spare. */
  private TunedFleet settled(Fleet fleet, boolean spare) {
    RoomToSpare room = new RoomToSpare(run, instance.scaled(), problem.region(), false);
    List<Allocation> drones = new ArrayList<>(fleet.drones());
    for (int d = 0; d < drones.size(); d++) {
      Allocation drone = drones.remove(d);
      Exclusion taken = problem.separation().around(drones);
      drones.add(
          d,
          Centring.of(
              spare ? room.improved(drone, problem.stationsLeftBy(drones), taken) : drone,
              problem.links(),
              at -> problem.airspace().allows(at) && !taken.excludes(at),
              problem.region()));
    }
    return TunedFleet.apart(new Fleet(drones));
  }
}

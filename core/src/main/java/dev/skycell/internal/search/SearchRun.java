package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.settings.Setting;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.radio.ChannelModel;
import dev.skycell.scenario.AltitudeRange;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * One search, for any goal. It holds what the searches for one drone and for a fleet have in
 * common.
 */
public final class SearchRun {
  private final long startNanos = System.nanoTime();
  final Prepared prepared;
  final Steering steering;
  final KnapsackSolver solver;
  final Deadline deadline;
  private final String solverName;
  private final Watcher watcher;
  private double bestMerit = Double.NEGATIVE_INFINITY;

  private SearchRun(Prepared prepared, Steering steering, Backend backend, Watcher watcher) {
    this.prepared = prepared;
    this.steering = steering;
    this.watcher = watcher;
    solver = backend.solver();
    solverName = backend.name();
    deadline =
        Deadline.after(steering.timeLimit())
            .orWhen(watcher::cancels)
            .orWhen(Thread.currentThread()::isInterrupted);
  }

  /**
   * Searches, with a method that suits the goal. At the time limit or on cancellation, it returns
   * the best plan so far. One drone's plan comes as {@linkplain OneDrone a fleet of one}.
   *
   * @throws ClosedAirspaceException if the UAV may hover nowhere, or not at the position given
   */
  public static FleetPlan search(
      Prepared prepared, Goal goal, Steering steering, Backend backend, Watcher watcher) {
    if (!(goal instanceof Goal.At) && !Method.suiting(goal.isFleet()).contains(steering.method())) {
      throw new IllegalArgumentException(steering.method().label() + " does not suit " + goal);
    }
    Optional<ChannelModel> model = prepared.scenario().radio().model();
    if (model.isPresent()
        && steering.method() == Method.GLOBAL
        && !(goal instanceof Goal.At)
        && !prepared.priced().links().isBounded()) {
      throw new UnboundedModelException(
          "channel model '"
              + model.get().name()
              + "' gives no least loss, which the global search needs; give it one, or use "
              + (goal.isFleet()
                  ? Setting.SEARCH.mention("greedy") + " or " + Setting.SEARCH.mention("kmeans")
                  : Setting.SEARCH.mention("gss") + " or " + Setting.AT.mention()));
    }
    SearchRun run = new SearchRun(prepared, steering, backend, watcher);
    if (goal instanceof Goal.At at) {
      return OneDrone.asFleet(new DroneSearch(run).at(at.position()));
    }
    if (goal instanceof Goal.Cover cover) {
      return new FleetRun(run).fewestDrones(cover.share());
    }
    if (goal instanceof Goal.BestFleet fleet) {
      return run.bestFleet(fleet.drones().orElse(prepared.scenario().drones().orElse(1)));
    }
    return OneDrone.asFleet(
        new DroneSearch(run).best(Steering.gapForOneDrone(prepared.scenario())));
  }

  /** Where only one drone can fly, the search for one drone is quicker and proves the same. */
  private FleetPlan bestFleet(int drones) {
    boolean oneChannel = prepared.scenario().channels() == 1;
    if (steering.method() != Method.GLOBAL || (drones > 1 && !oneChannel)) {
      return new FleetRun(this).mostProfit(drones);
    }
    FleetPlan one = OneDrone.asFleet(new DroneSearch(this).best(Steering.USUAL_GAP));
    boolean stalled = one.status() == Status.LIMIT && !deadline.expired();
    return new FleetPlan(
        one.status(),
        one.profit(),
        one.upperBound(),
        one.served() == 0 ? List.of() : one.drones(),
        Optional.empty(),
        stalled,
        one.run());
  }

  /** Returns the altitudes at which some position is allowed. */
  AltitudeRange flyable() {
    return prepared
        .airspace()
        .flyableAltitudes()
        .orElseThrow(() -> new ClosedAirspaceException(Obstructions.nowhere(prepared.scenario())));
  }

  /**
   * Tells the watcher how far the search has come.
   *
   * @param merit ranks the plan, so that only a better one is handed over
   */
  void report(
      double profit,
      OptionalDouble upperBound,
      long steps,
      double merit,
      Supplier<FleetPlan> plan) {
    watcher.progressed(profit, upperBound, steps, elapsed());
    if (merit > bestMerit) {
      bestMerit = merit;
      watcher.improved(plan);
    }
  }

  /** Returns how a plan was found, up to now. */
  Plan.Run stamp(String search) {
    return new Plan.Run(search, solverName, elapsed().toNanos() / 1e9);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}

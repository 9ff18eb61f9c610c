package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.SettingsException;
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
import java.util.function.UnaryOperator;

/**
 * One search, for any goal. It holds what the searches for one drone and for a fleet have in
 * common.
 */
public final class SearchRun {
  private final long startNanos;
  final Prepared prepared;
  final Steering steering;
  final KnapsackSolver solver;
  final Deadline deadline;

  /** A plan to begin from, whose positions need not be allowed. */
  final Optional<FleetPlan> start;

  private final Backend backend;
  private final Watcher watcher;
  private double bestMerit = Double.NEGATIVE_INFINITY;

  private SearchRun(
      Prepared prepared,
      Steering steering,
      Backend backend,
      Watcher watcher,
      Optional<FleetPlan> start,
      long startNanos) {
    this.prepared = prepared;
    this.steering = steering;
    this.backend = backend;
    this.watcher = watcher;
    this.start = start;
    this.startNanos = startNanos;
    solver = backend.solver();
    deadline =
        Deadline.after(steering.timeLimit())
            .orWhen(watcher::cancels)
            .orWhen(Thread.currentThread()::isInterrupted);
  }

  /** Returns the same run, with time left over for another. */
  SearchRun forHalfTheTime() {
    return new SearchRun(
        prepared,
        steering.withTimeLimit(steering.timeLimit().dividedBy(2)),
        backend,
        watcher,
        start,
        startNanos);
  }

  /**
   * Returns a run over a part of the airspace, for the time that is left or some least time. Its
   * own bounds are only for that part, so the watcher is told another.
   *
   * @param claimed gives each of its plans that bound
   */
  SearchRun within(
      Airspace part,
      FleetPlan from,
      Duration least,
      UnaryOperator<FleetPlan> claimed,
      OptionalDouble bound) {
    Duration left = deadline.remaining().orElse(steering.timeLimit());
    // It samples its boxes, so it could never close a gap of 0.
    Steering rough =
        steering
            .withTimeLimit(left.compareTo(least) > 0 ? left : least)
            .withGap(Math.max(Steering.USUAL_GAP, steering.gap().orElse(0)));
    Watcher told =
        new Watcher() {
          @Override
          public void progressed(double profit, OptionalDouble own, long steps, Duration elapsed) {
            watcher.progressed(profit, bound, steps, elapsed);
          }

          @Override
          public void improved(Supplier<FleetPlan> plan) {
            watcher.improved(() -> claimed.apply(plan.get()));
          }

          @Override
          public boolean cancels() {
            return watcher.cancels();
          }
        };
    return new SearchRun(
        prepared.within(part), rough, backend, told, Optional.of(from), startNanos);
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
      throw new SettingsException(
          Setting.CHANNEL_MODEL,
          "channel model '"
              + model.get().name()
              + "' gives no least loss, which the global search needs; give it one, or use "
              + (goal.isFleet()
                  ? Setting.SEARCH.mention("greedy") + " or " + Setting.SEARCH.mention("kmeans")
                  : Setting.SEARCH.mention("gss") + " or " + Setting.AT.mention()));
    }
    SearchRun run =
        new SearchRun(prepared, steering, backend, watcher, Optional.empty(), System.nanoTime());
    return prepared.scenario().flights().isPresent()
        ? new FlownSearch(run, goal).search()
        : run.once(goal);
  }

  /** Searches the airspace, with no thought of how a drone gets there. */
  FleetPlan once(Goal goal) {
    if (goal instanceof Goal.At at) {
      return OneDrone.asFleet(new DroneSearch(this).at(at.position()));
    }
    if (goal instanceof Goal.Cover cover) {
      return new FleetRun(this).fewestDrones(cover.share());
    }
    if (goal instanceof Goal.BestFleet fleet) {
      return bestFleet(fleet.drones().orElse(prepared.scenario().drones().orElse(1)));
    }
    return OneDrone.asFleet(
        new DroneSearch(this).best(Steering.gapForOneDrone(prepared.scenario())));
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
    return new Plan.Run(search, backend.name(), elapsed().toNanos() / 1e9);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}

package dev.skycell.internal.search;

import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetRequest;
import dev.skycell.internal.fleet.Workers;
import dev.skycell.internal.frequencies.TunedFleet;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Writes a fleet's search out as plans, and passes those on the way to the run's watcher. */
final class FleetReporter implements FleetRequest.Listener {

  private final SearchRun run;
  private final FleetInstance instance;
  private final Workers workers;

  /** The users that a cover must serve, if that is the goal. */
  private final OptionalInt needed;

  private OptionalDouble bound = OptionalDouble.empty();
  private TunedFleet last = TunedFleet.apart(Fleet.EMPTY);

  FleetReporter(SearchRun run, FleetInstance instance, Workers workers, OptionalInt needed) {
    this.run = run;
    this.instance = instance;
    this.workers = workers;
    this.needed = needed;
  }

  @Override
  public void progressed(Fleet best, long upperBound) {
    bound = OptionalDouble.of(instance.money(upperBound));
    reportUntuned(best);
  }

  /** A fleet that was planned without interference is a plan only if it has frequencies enough. */
  void reportUntuned(Fleet fleet) {
    boolean enough =
        fleet.size() <= run.prepared.scenario().frequencies().orElse(Scenario.MAX_DRONES);
    report(enough ? TunedFleet.apart(fleet) : last);
  }

  void report(TunedFleet tuned) {
    last = tuned;
    OptionalDouble known = bound;
    double profit = instance.money(tuned.fleet().profit());
    // Once a cover serves enough users, only fewer drones make it better.
    boolean enough = needed.isPresent() && profit >= needed.getAsInt();
    double merit = enough ? needed.getAsInt() + Scenario.MAX_DRONES - tuned.fleet().size() : profit;
    run.report(
        profit,
        known,
        workers.nodes(),
        merit,
        () ->
            needed.isEmpty()
                ? toPlan(tuned, Status.LIMIT, known, false)
                : Repricing.of(
                    run.prepared.scenario(),
                    toPlan(tuned, Status.LIMIT, OptionalDouble.empty(), false),
                    Optional.empty(),
                    false));
  }

  FleetPlan toPlan(TunedFleet tuned, Status status, OptionalDouble upperBound, boolean stalled) {
    Plan.Run stamp = run.stamp(run.steering.method().label());
    List<FleetPlan.Drone> drones = new ArrayList<>();
    for (Plan plan : instance.toPlans(tuned, stamp)) {
      drones.add(OneDrone.asDrone("d" + (drones.size() + 1), plan));
    }
    return new FleetPlan(
        status,
        instance.earnings(tuned.fleet()),
        upperBound,
        drones,
        Optional.empty(),
        stalled,
        stamp);
  }
}

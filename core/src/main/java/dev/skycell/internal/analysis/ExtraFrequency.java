package dev.skycell.internal.analysis;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.frequencies.FrequencyPlanner;
import dev.skycell.internal.frequencies.TunedFleet;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Method;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.util.Optional;

/**
 * What a fleet would achieve with one more frequency. It comes from a search, so more may be
 * possible.
 *
 * @param profit what it would earn; for a cover, how many users the same number of drones would
 *     serve
 * @param complete false if time ran out
 */
public record ExtraFrequency(double profit, boolean complete) {

  /** Anneals on from a plan, if any of its drones interfere. */
  static Optional<ExtraFrequency> of(
      Prepared prepared, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    Scenario scenario = prepared.scenario();
    if (scenario.frequencies().isEmpty()
        || plan.drones().stream().allMatch(drone -> plan.interferers(drone).isEmpty())) {
      return Optional.empty();
    }
    Airspace airspace = prepared.airspace();
    FleetInstance instance =
        new FleetInstance(
            prepared.instanceOf(plan), airspace, airspace.flyableAltitudes().orElseThrow());
    FrequencyPlanner planner =
        new FrequencyPlanner(
            instance.problem(), scenario, scenario.frequencies().getAsInt() + 1, solver, deadline);
    TunedFleet own = instance.toTunedFleet(plan);
    TunedFleet coloured = planner.colour(own.fleet());
    TunedFleet best = coloured.fleet().profit() > own.fleet().profit() ? coloured : own;
    // A better search than the plan's own would overstate what the frequency is worth.
    if (plan.run().search().equals(Method.GLOBAL.label())) {
      int drones =
          plan.cover().isPresent()
              ? plan.drones().size()
              : Math.max(
                  plan.drones().size(),
                  Math.min(scenario.drones().orElse(1), instance.mostDrones()));
      best =
          planner.improve(
              best,
              drones,
              instance.problem().objective().ceiling(),
              Runtime.getRuntime().availableProcessors(),
              fleet -> {});
    }
    return Optional.of(new ExtraFrequency(instance.earnings(best.fleet()), !deadline.expired()));
  }
}

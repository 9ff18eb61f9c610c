package dev.skycell.study.internal.run;

import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Watcher;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Request;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.study.internal.design.FleetOutcome;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Solves one row, as {@code solve} would. Every plan is checked, and one that fails is thrown. */
final class RowSolver {
  private RowSolver() {}

  static Outcome solve(Instance instance, StudyMethod method, Request request) {
    boolean fleet = request.goal().isFleet();
    FleetPlan plan = Planning.solve(request, Watcher.NONE).plan();
    // The yardstick doubles the time, and only the paper's figures use it.
    double yardstick =
        !fleet && instance.combination().isGenerated() ? singleTierProfit(request) : Double.NaN;
    Scenario scenario = request.site().scenario();
    double soldMbps =
        plan.drones().stream().mapToDouble(drone -> drone.backhaul().usedMbps()).sum();
    return new Outcome(
        instance,
        method,
        plan.status().label(),
        plan.profit(),
        plan.upperBound().orElse(Double.NaN),
        soldMbps / (scenario.users().size() * Collections.max(scenario.tiersMbps())),
        yardstick,
        plan.run().seconds(),
        "",
        fleet
            ? Optional.of(new FleetOutcome(plan.drones().size(), plan.served(), plan.stalled()))
            : Optional.empty());
  }

  private static double singleTierProfit(Request tiered) {
    Site site = withOneAveragedTier(tiered.site());
    Request request = new Request(site, tiered.goal(), tiered.steering(), tiered.backends());
    FleetPlan plan = Planning.solve(request, Watcher.NONE).plan();
    return plan.status() == Status.LIMIT ? Double.NaN : plan.profit();
  }

  /** The paper's yardstick for tiered prices: the mean rate, at each user's mean willingness. */
  static Site withOneAveragedTier(Site site) {
    Scenario tiered = site.scenario();
    List<User> users = tiered.crowd().paying(user -> mean(user.willingness()));
    Scenario single = tiered.toBuilder().tiersMbps(mean(tiered.tiersMbps())).users(users).build();
    return new Site(single, site.map(), site.files(), List.of());
  }

  private static List<Double> mean(List<Double> values) {
    return List.of(values.stream().mapToDouble(value -> value).average().orElseThrow());
  }
}

package dev.skycell.study.internal.run;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.search.Planner;
import dev.skycell.search.Search;
import dev.skycell.search.SearchOptions;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.Collections;
import java.util.List;

/** Solves an instance for one drone, with its tiers and with one averaged tier. */
final class SingleDroneRow {
  private SingleDroneRow() {}

  static Outcome solve(
      Instance instance, StudyMethod method, KnapsackSolver solver, SearchOptions common) {
    Planner planner = new Planner(method.solver(), solver);
    SearchOptions options =
        common.withSearch(Search.named(method.search())).withGridCells(Math.max(1, method.grid()));
    Scenario scenario = instance.combination().scenario(instance.seed());
    Plan plan = planner.solve(scenario, options);
    Plan single = planner.solve(withOneAveragedTier(scenario), options);
    double demand = scenario.users().size() * Collections.max(scenario.tiersMbps());
    return new Outcome(
        instance,
        method,
        plan.status().label(),
        plan.profit(),
        plan.upperBound().orElse(Double.NaN),
        plan.backhaul().usedMbps() / demand,
        single.status() == Status.LIMIT ? Double.NaN : single.profit(),
        plan.run().seconds(),
        "");
  }

  /** The paper's yardstick for tiered prices: the mean rate, at each user's mean willingness. */
  static Scenario withOneAveragedTier(Scenario scenario) {
    return scenario.toBuilder()
        .tiersMbps(mean(scenario.tiersMbps()))
        .users(
            scenario.users().stream()
                .map(user -> new User(user.id(), user.position(), mean(user.willingness())))
                .toList())
        .build();
  }

  private static List<Double> mean(List<Double> values) {
    return List.of(values.stream().mapToDouble(value -> value).average().orElseThrow());
  }
}

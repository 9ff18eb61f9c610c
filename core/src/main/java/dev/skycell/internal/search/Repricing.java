package dev.skycell.internal.search;

import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the scenario's own prices back into a plan that only counted users. */
public final class Repricing {

  private Repricing() {}

  public static FleetPlan of(
      Scenario scenario, FleetPlan counted, Optional<FleetPlan.Cover> cover, boolean stalled) {
    int tier = scenario.tiersMbps().indexOf(Collections.min(scenario.tiersMbps()));
    List<FleetPlan.Drone> drones = new ArrayList<>();
    for (FleetPlan.Drone drone : counted.drones()) {
      List<Assignment> sales =
          drone.assignments().stream()
              .map(
                  sale ->
                      new Assignment(
                          sale.user(),
                          sale.rateMbps(),
                          sale.bandwidthHz(),
                          scenario.crowd().find(sale.user()).orElseThrow().willingness().get(tier),
                          sale.terrainLossDb()))
              .toList();
      drones.add(
          new FleetPlan.Drone(
              drone.id(),
              paid(sales.stream()),
              drone.uav(),
              drone.backhaul(),
              drone.access(),
              sales,
              drone.spareDb(),
              drone.flight()));
    }
    double profit = paid(drones.stream().flatMap(drone -> drone.assignments().stream()));
    return new FleetPlan(
        counted.status(), profit, counted.upperBound(), drones, cover, stalled, counted.run());
  }

  private static double paid(Stream<Assignment> sales) {
    return sales
        .map(sale -> BigDecimal.valueOf(sale.profit()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}

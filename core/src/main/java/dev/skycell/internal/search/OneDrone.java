package dev.skycell.internal.search;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import java.util.List;
import java.util.Optional;

/**
 * Converts between a {@link Plan} and a fleet of exactly one drone, which is how every layer inside
 * Skycell holds it. Unlike a drone of a real fleet, that one is kept even if it serves nobody.
 */
public final class OneDrone {
  /** The search that a plan names when its position was given. */
  public static final String GIVEN_POSITION = "at";

  private OneDrone() {}

  public static FleetPlan asFleet(Plan plan) {
    return new FleetPlan(
        plan.status(),
        plan.profit(),
        plan.upperBound(),
        List.of(asDrone("d1", plan)),
        Optional.empty(),
        false,
        plan.run(),
        plan.rotation());
  }

  /** Returns a plan as one drone of a fleet. */
  public static FleetPlan.Drone asDrone(String id, Plan plan) {
    return new FleetPlan.Drone(
        id,
        plan.profit(),
        plan.uav(),
        plan.backhaul(),
        plan.access(),
        plan.assignments(),
        plan.spareDb(),
        plan.flight());
  }

  public static Plan asPlan(FleetPlan fleet) {
    FleetPlan.Drone drone = fleet.drones().get(0);
    return new Plan(
        fleet.status(),
        fleet.profit(),
        fleet.upperBound(),
        drone.uav(),
        drone.backhaul(),
        drone.access(),
        drone.assignments(),
        fleet.run(),
        drone.spareDb(),
        drone.flight(),
        fleet.rotation());
  }
}

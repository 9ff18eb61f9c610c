package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Flyable;
import dev.skycell.internal.battery.Endurance;
import dev.skycell.internal.routes.HasFlight;
import dev.skycell.internal.routes.HoldsHeight;
import dev.skycell.internal.routes.Router;
import dev.skycell.internal.validation.Gap;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A search whose plan must be flown from a base.
 *
 * <p>The first search covers all that can be reached, and gives the bound. It knows little of the
 * battery, and nothing of slopes or of passages too tight for a route. If its plan falls foul of
 * one of those, a further search keeps that rule too. That one proves nothing, so its plan takes
 * the first one's bound.
 */
final class FlownSearch {

  /** A further search may take this share of the time limit, even if the first has left less. */
  private static final int LEAST_SHARE = 10;

  private final SearchRun run;
  private final Goal goal;
  private final Scenario scenario;
  private final Flights flights;

  FlownSearch(SearchRun run, Goal goal) {
    this.run = run;
    this.goal = goal;
    scenario = run.prepared.scenario();
    flights = scenario.flights().orElseThrow();
  }

  FleetPlan search() {
    FleetPlan bounded = (mayNeedMore() ? run.forHalfTheTime() : run).once(goal);
    Router router = run.prepared.router();
    HoldsHeight steady = new HoldsHeight(scenario, run.prepared.groundOfFlights());
    if (goal instanceof Goal.At at) {
      requireFlyable(at.position(), router, steady);
    }
    FleetPlan plan = bounded;
    if (!keeps(plan, steady::holds)) {
      plan =
          again(
              bounded,
              plan,
              steady,
              "the ground slopes too much for the drift to stay in the altitude range and under the ceilings; widen the range, or lessen the drift");
    }
    if (!keeps(plan, router::reaches)) {
      plan =
          again(
              bounded,
              plan,
              new HasFlight(router, steady, flights.rangeMetres()),
              flights.aircraft().isPresent()
                  ? "the shortest way along the ground to each is too long for the battery, or too low for a route; add a base, or give more minutes or a wider altitude range"
                  : "the limits leave a route too little room over this ground; widen the altitude range");
    }
    return Dispatch.of(plan, flights, router, run.deadline, run.stamp(plan.run().search()));
  }

  /** Returns whether the first search is likely to end with a plan that cannot be flown. */
  private boolean mayNeedMore() {
    double highest = scenario.altitude().max();
    return HoldsHeight.mattersIn(scenario)
        || flights
            .aircraft()
            .filter(aircraft -> Endurance.furthestMetres(aircraft, highest) < flights.rangeMetres())
            .isPresent();
  }

  private static boolean keeps(FleetPlan plan, Predicate<Position> rule) {
    return plan.drones().stream()
        .allMatch(drone -> drone.assignments().isEmpty() || rule.test(drone.uav()));
  }

  private static void requireFlyable(Position position, Router router, HoldsHeight steady) {
    if (!steady.holds(position)) {
      throw new ClosedAirspaceException(
          "at that position the ground slopes, so a drone that holds its height above the sea could drift out of the altitude range or over a ceiling"
              + steady
                  .altitudesOver(new Point(position.x(), position.y()))
                  .map(
                      range ->
                          "; there it may be from "
                              + Require.text(Math.ceil(10 * range.min()) / 10)
                              + " to "
                              + Require.text(Math.floor(10 * range.max()) / 10)
                              + " m up")
                  .orElse(""));
    }
    if (!router.reaches(position)) {
      throw new ClosedAirspaceException(
          router.hasRoute(position)
              ? "the way to that position and back leaves too little time on station beyond a handover"
              : "the way to that position is too low or too narrow for a route, or leaves the terrain");
    }
  }

  /** Searches again under a rule, from a plan that broke it. */
  private FleetPlan again(FleetPlan bounded, FleetPlan from, Flyable rule, String whyNowhere) {
    Airspace part =
        run.prepared
            .airspace()
            .keeping(rule)
            .orElseThrow(
                () ->
                    new ClosedAirspaceException(
                        "no position was found that can be flown: " + whyNowhere));
    Duration least = run.steering.timeLimit().dividedBy(LEAST_SHARE);
    return withBoundOf(
        bounded,
        run.within(part, from, least, plan -> withBoundOf(bounded, plan), bounded.upperBound())
            .once(goal));
  }

  private FleetPlan withBoundOf(FleetPlan bounded, FleetPlan plan) {
    Optional<FleetPlan.Cover> cover =
        plan.cover().flatMap(own -> bounded.cover().map(proved -> withProofOf(proved, own)));
    Status status = plan.status();
    if (bounded.upperBound().isPresent()) {
      double gap = Gap.of(plan.profit(), bounded.upperBound().getAsDouble());
      double wanted =
          run.steering
              .gap()
              .orElse(goal.isFleet() ? Steering.USUAL_GAP : Steering.gapForOneDrone(scenario));
      status = gap <= 0 ? Status.OPTIMAL : gap <= wanted ? Status.WITHIN_GAP : Status.LIMIT;
    }
    boolean open =
        status == Status.LIMIT || cover.filter(own -> !own.isProved(plan.served())).isPresent();
    boolean stalled = open && run.steering.method() == Method.GLOBAL && !run.deadline.expired();
    return new FleetPlan(
        status, plan.profit(), bounded.upperBound(), plan.drones(), cover, stalled, plan.run());
  }

  private FleetPlan.Cover withProofOf(FleetPlan.Cover proved, FleetPlan.Cover own) {
    Optional<FleetPlan.Shortfall> shortfall =
        own.shortfall()
            .map(
                found ->
                    proved
                        .shortfall()
                        .orElse(
                            new FleetPlan.Shortfall(
                                scenario.users().size(), 0, found.channels(), found.mostDrones())));
    return new FleetPlan.Cover(own.share(), own.users(), own.drones(), proved.atLeast(), shortfall);
  }
}

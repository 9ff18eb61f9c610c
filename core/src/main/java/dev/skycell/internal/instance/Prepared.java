package dev.skycell.internal.instance;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.ground.Surface;
import dev.skycell.internal.routes.Router;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one run builds from its scenario. Each part is built when it is first needed, and then
 * serves the search, the summary and the report. Nothing is shared between runs. Safe for several
 * threads.
 */
public final class Prepared {
  private final Scenario scenario;
  private @Nullable Airspace airspace;
  private @Nullable ScaledInstance priced;
  private @Nullable ScaledInstance counting;
  private @Nullable Router router;

  public Prepared(Scenario scenario) {
    this.scenario = scenario;
  }

  public Scenario scenario() {
    return scenario;
  }

  public synchronized Airspace airspace() {
    if (airspace == null) {
      airspace = new Airspace(scenario);
    }
    return airspace;
  }

  /**
   * Returns ground whose bounds hold wherever a route of the scenario's flights may go, or drift
   * to.
   */
  public Ground groundOfFlights() {
    Area flown =
        scenario.flights().orElseThrow().groundFor(scenario.area()).widened(scenario.driftMetres());
    return priced().links().ground() instanceof Surface surface
        ? surface.within(flown)
        : Ground.FLAT;
  }

  /** Returns the router of a scenario that has flights. */
  public synchronized Router router() {
    if (router == null) {
      router = new Router(scenario, airspace().reachable().orElseThrow(), groundOfFlights());
    }
    return router;
  }

  /** Returns a run whose drones need no base. It shares what is built, but for the airspace. */
  public synchronized Prepared withoutFlights() {
    Prepared free = new Prepared(scenario.toBuilder().withoutFlights().build());
    free.airspace = airspace().withoutBases();
    free.priced = priced;
    free.counting = counting;
    return free;
  }

  /** Returns a run over a part of this one's airspace. It shares what is built. */
  public synchronized Prepared within(Airspace part) {
    Prepared narrower = new Prepared(scenario);
    narrower.airspace = part;
    narrower.priced = priced;
    narrower.counting = counting;
    narrower.router = router;
    return narrower;
  }

  /**
   * Returns a run for some of this one's users and stations, in the same airspace. It shares what
   * is built.
   *
   * @param seen changes what its drone sees, as interference does
   */
  public synchronized Prepared forPart(Scenario part, UnaryOperator<ScaledInstance> seen) {
    Prepared narrower = new Prepared(part);
    narrower.airspace = airspace();
    narrower.priced = seen.apply(priced().variant(part));
    narrower.router = part.flights().isPresent() ? router() : null;
    return narrower;
  }

  /** Returns the scenario in whole numbers, at its own prices. */
  public synchronized ScaledInstance priced() {
    if (priced == null) {
      priced = counting == null ? new ScaledInstance(scenario) : counting.variant(scenario);
    }
    return priced;
  }

  /**
   * Returns the scenario as a cover sees it: only the lowest tier is on offer, and everybody pays
   * 1.
   */
  public synchronized ScaledInstance counting() {
    if (counting == null) {
      Scenario counted =
          scenario.toBuilder()
              .tiersMbps(List.of(Collections.min(scenario.tiersMbps())))
              .users(scenario.crowd().paying(user -> List.of(1.0)))
              .build();
      counting = priced == null ? new ScaledInstance(counted) : priced.variant(counted);
    }
    return counting;
  }

  /** Returns a run whose own prices are those of {@link #counting}. It shares what is built. */
  public Prepared asCounting() {
    Prepared counted = new Prepared(counting().scenario());
    counted.airspace = airspace();
    counted.priced = counting();
    return counted;
  }

  /** Returns {@link #counting} for a cover, and {@link #priced} for any other plan. */
  public ScaledInstance instanceOf(FleetPlan plan) {
    return plan.cover().isPresent() ? counting() : priced();
  }
}

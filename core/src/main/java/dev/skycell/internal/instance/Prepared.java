package dev.skycell.internal.instance;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.util.Collections;
import java.util.List;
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

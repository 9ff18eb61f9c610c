package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.analysis.Analysis;
import dev.skycell.internal.analysis.Findings;
import dev.skycell.internal.analysis.Unserved;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and all that is to be said of it. The findings, the notices and the analysis are each
 * worked out when first asked for, from what the run prepared. Safe for several threads.
 */
public final class Result {
  /**
   * What the further searches behind the findings and the analysis are run with.
   *
   * @param deadline starts the clock for each of the two
   */
  public record Analyst(Supplier<KnapsackSolver> solver, Supplier<Deadline> deadline) {}

  /**
   * How the run went.
   *
   * @param earlier the notices from before the search
   * @param comparison what a second backend made of the same knapsacks
   */
  record Run(List<Notice> earlier, Optional<Notice> comparison, boolean cancelled) {}

  private final Site site;
  private final Prepared prepared;
  private final Goal goal;
  private final FleetPlan plan;
  private final Run run;
  private final Optional<Analyst> analyst;
  private @Nullable List<Notice> planNotices;
  private @Nullable Findings findings;
  private @Nullable Analysis analysis;
  private @Nullable Unserved unserved;

  Result(
      Site site, Prepared prepared, Goal goal, FleetPlan plan, Run run, Optional<Analyst> analyst) {
    this.site = site;
    this.prepared = prepared;
    this.goal = goal;
    this.plan = plan;
    this.run = run;
    this.analyst = analyst;
  }

  public Site site() {
    return site;
  }

  Prepared prepared() {
    return prepared;
  }

  public Goal goal() {
    return goal;
  }

  /** Returns the plan. One drone's is {@linkplain OneDrone a fleet of one}. */
  public FleetPlan plan() {
    return plan;
  }

  /** Returns the drones that have a reason to fly: none, if a search found nobody to serve. */
  public List<FleetPlan.Drone> flown() {
    return plan.served() == 0 && !goal.isFleet() && !(goal instanceof Goal.At)
        ? List.of()
        : plan.drones();
  }

  /** Returns the station that feeds a drone, unless it has its own backhaul. */
  public Optional<Station> stationOf(FleetPlan.Drone drone) {
    String id = drone.backhaul().station();
    Optional<Station> station =
        site.scenario().stations().stream().filter(each -> each.id().equals(id)).findFirst();
    if (station.isEmpty()
        && !(id.equals(OwnBackhaul.ID) && site.scenario().ownBackhaul().isPresent())) {
      throw new IllegalArgumentException("the plan's station is not in the scenario");
    }
    return station;
  }

  /** Returns why each user who is left out is not served, if any drone flies. */
  public synchronized Optional<Unserved> unserved() {
    if (unserved == null && !flown().isEmpty()) {
      unserved = new Unserved(prepared.instanceOf(plan), plan);
    }
    return Optional.ofNullable(unserved);
  }

  /** Returns whether it is a fleet that could have more drones than there are frequencies. */
  public boolean mayInterfere() {
    Scenario scenario = site.scenario();
    return goal.isFleet()
        && scenario.frequencies().orElse(Scenario.MAX_DRONES)
            < Math.min(scenario.channels(), scenario.drones().orElse(Scenario.MAX_DRONES));
  }

  /** Returns whether it is a cover that does not reach its share. */
  public boolean fallsShort() {
    return plan.cover().flatMap(FleetPlan.Cover::shortfall).isPresent();
  }

  /** Returns the notices that the search and its plan give cause for. */
  public synchronized List<Notice> planNotices() {
    if (planNotices == null) {
      planNotices =
          Stream.concat(
                  run.comparison().stream(), Cautions.of(this, prepared, run.cancelled()).stream())
              .toList();
    }
    return planNotices;
  }

  /** Returns those, and then the notices from before the search. */
  public List<Notice> notices() {
    return Stream.concat(planNotices().stream(), run.earlier().stream()).distinct().toList();
  }

  /** Returns what limits each drone, and how many digits its position needs. */
  public synchronized Optional<Findings> findings() {
    if (findings == null && analyst.isPresent()) {
      Positions positions = new Positions(site, prepared);
      findings =
          Findings.of(
              prepared,
              goal,
              plan,
              (uav, digits) -> new PrintedPosition(site, uav, digits).readBack(positions),
              analyst.get().solver().get(),
              analyst.get().deadline().get());
    }
    return Optional.ofNullable(findings);
  }

  /**
   * Returns the data of a report's charts, which takes further searches. There is none if no drone
   * flies.
   */
  public synchronized Optional<Analysis> analysis() {
    if (analysis == null && analyst.isPresent() && !flown().isEmpty()) {
      analysis =
          Analysis.of(
              prepared, goal, plan, analyst.get().solver().get(), analyst.get().deadline().get());
    }
    return Optional.ofNullable(analysis);
  }
}

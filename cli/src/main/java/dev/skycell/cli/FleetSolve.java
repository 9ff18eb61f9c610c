package dev.skycell.cli;

import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import java.util.Optional;

/** {@code solve} for a fleet: the most profit from some drones, or the fewest for a share. */
record FleetSolve(SolveRun run, SearchFlags flags, OutputFlags outputs) {
  int solve() {
    warnOfChannels();
    FleetPlan plan = search();
    run.context().print(FleetPlanFiles.toJson(run.site(), plan));
    return plan.cover().flatMap(FleetPlan.Cover::shortfall).isPresent()
        ? Exit.CHECK_FAILED
        : Exit.DONE;
  }

  private void warnOfChannels() {
    Scenario scenario = run.site().scenario();
    long channels = scenario.stations().stream().mapToLong(Station::channels).sum();
    int drones = scenario.drones().orElse(1);
    if (drones > channels) {
      run.context()
          .note(
              "warning: each drone takes a channel, and the stations have "
                  + ConsoleText.count(channels, "channel")
                  + ", so at most "
                  + channels
                  + " of the "
                  + drones
                  + " drones can fly; add stations, or raise --channels or a station's \"channels\"");
    }
  }

  private FleetPlan search() {
    Site site = run.site();
    FleetPlanner planner = new FleetPlanner(run.backends().name(), run.backends().forSearch());
    FleetSearch search = flags.forFleet();
    Optional<Double> share = flags.cover();
    return run.search(
        share.isPresent()
            ? ProgressText.COVER
            : site.priced() ? ProgressText.PROFIT : ProgressText.SERVED,
        options ->
            share.isPresent()
                ? planner.cover(site.scenario(), share.get(), search, options)
                : planner.solve(site.scenario(), search, options),
        plan -> site.verifier().fleetViolations(plan));
  }
}

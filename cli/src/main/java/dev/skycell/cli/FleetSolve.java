package dev.skycell.cli;

import dev.skycell.core.cli.FleetAnalysis;
import dev.skycell.core.cli.FleetFindings;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.cli.FleetOutputs;
import dev.skycell.formats.cli.PlanOutputs;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import java.util.Optional;

/** {@code solve} for a fleet: the most profit from some drones, or the fewest for a share. */
record FleetSolve(SolveRun run, SearchFlags flags, OutputFlags outputs) {
  int solve() {
    FleetPlan plan = search();
    Site site = run.site();
    FleetFindings findings =
        FleetFindings.of(
            site.scenario(), plan, (uav, digits) -> PlanOutputs.rounded(site, uav, digits));
    present(plan, findings);
    Site noted = run.transcript().attachedTo(site);
    outputs.write(
        run.context(),
        file -> FleetPlanFiles.write(file, noted, plan),
        () ->
            FleetAnalysis.of(
                site.scenario(), plan, findings, run.backends().forAnalysis(), run.afterSearch()),
        (file, analysis) ->
            FleetOutputs.writeReport(
                file, noted, plan, analysis, outputs.tiles(), outputs.attribution()));
    Optional<String> shortfall = FleetOutputs.shortfall(site, plan);
    shortfall.ifPresent(
        reasons ->
            run.context()
                .note(
                    "error: "
                        + (outputs.json()
                            ? reasons
                            : "the share is not reached; the summary says why")));
    return shortfall.isPresent() ? Exit.CHECK_FAILED : Exit.DONE;
  }

  private void present(FleetPlan plan, FleetFindings findings) {
    Context context = run.context();
    PlanOutputs.Description description = FleetOutputs.describe(run.site(), plan, findings);
    if (outputs.json()) {
      context.print(FleetPlanFiles.toJson(run.site(), plan));
    } else {
      context.table(description.lines(), false);
    }
    description.notes().forEach(run.transcript()::note);
    if (plan.stalled()) {
      run.transcript()
          .note(
              "warning: the search stopped early, since neither the plan nor the bound was moving; a better plan may exist");
    } else if (plan.status() == Status.LIMIT || isUnfinishedCover(plan)) {
      run.warnOfLimit();
    }
  }

  /** A cover's status is always heuristic, so a limit shows only in a missing proof. */
  private boolean isUnfinishedCover(FleetPlan plan) {
    if (plan.cover().isEmpty()) {
      return false;
    }
    FleetPlan.Cover cover = plan.cover().get();
    boolean proved =
        cover
            .shortfall()
            .map(most -> most.atMost() == plan.served())
            .orElse(cover.atLeast() >= cover.drones());
    return !proved
        && (flags.forFleet() == FleetSearch.GLOBAL || run.context().interruption().requested());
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

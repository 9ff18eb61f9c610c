package dev.skycell.cli;

import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.cli.PlanOutputs;
import dev.skycell.formats.site.Site;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.search.Planner;
import java.util.Optional;

/** {@code solve} for one drone. */
record DroneSolve(SolveRun run, SearchFlags flags, OutputFlags outputs) {
  int solve() {
    Site site = run.site();
    Plan plan = search();
    KnapsackSolver solver = run.backends().forAnalysis();
    PlanFindings findings =
        PlanFindings.of(
            site.scenario(),
            plan,
            digits -> PlanOutputs.rounded(site, plan.uav(), digits),
            solver,
            run.afterSearch());
    present(plan, findings);
    Site noted = run.transcript().attachedTo(site);
    outputs.write(
        run.context(),
        file -> PlanOutputs.writeData(file, noted, plan),
        () -> PlanAnalysis.of(site.scenario(), plan, findings, solver, run.afterSearch()),
        (file, analysis) ->
            PlanOutputs.writeReport(
                file, noted, plan, analysis, outputs.tiles(), outputs.attribution()));
    return Exit.DONE;
  }

  private Plan search() {
    Site site = run.site();
    Planner planner = new Planner(run.backends().name(), run.backends().forSearch());
    Optional<Position> position = flags.position(site);
    return run.search(
        ProgressText.PROFIT,
        options ->
            position.isPresent()
                ? planner.allocate(site.scenario(), position.get(), options)
                : planner.solve(site.scenario(), options.withSearch(flags.forOneDrone())),
        plan -> site.verifier().violations(plan));
  }

  private void present(Plan plan, PlanFindings findings) {
    Context context = run.context();
    PlanOutputs.Description description = PlanOutputs.describe(run.site(), plan, findings);
    if (outputs.json()) {
      context.print(PlanFiles.toJson(run.site(), plan));
    } else {
      context.table(description.lines(), false);
    }
    description.notes().forEach(run.transcript()::note);
    if (plan.status() == Status.LIMIT) {
      run.warnOfLimit();
    }
  }
}

package dev.skycell.cli;

import dev.skycell.core.cli.ComparingSolver;
import dev.skycell.core.cli.DisagreementException;
import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.formats.cli.PlanOutputs;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.search.NoAllowedPositionException;
import dev.skycell.search.Planner;
import dev.skycell.search.Progress;
import dev.skycell.search.SearchOptions;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds where to hover, which station to use and whom to serve.",
    footer = {
      "  skycell solve examples/festival.json",
      "  skycell solve examples/festival.json --search gss --solver ortools --json",
      "  skycell solve --users people.csv --stations towers.csv --tiers 1,2,4 --prices 1,1.8,3 \\",
      "    --altitude 40:120 --no-fly zones.geojson -o plan.html -o plan.kml"
    })
final class SolveCommand implements Callable<Integer> {
  private static final Duration CHARTS_TIME_AFTER_CTRL_C = Duration.ofSeconds(1);

  private final Context context;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file, or - for standard input. Flags override it.")
  private @Nullable Path scenario;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes .json, .csv, .geojson, .kml or .html. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--json", description = "Prints the plan as JSON instead of a summary.")
  private boolean json;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description =
          "A base map for the report, as https://HOST/{z}/{x}/{y}.png. Opening the report then fetches from there.")
  private @Nullable String tiles;

  @Option(
      names = "--tiles-attribution",
      paramLabel = "TEXT",
      description = "Whom that base map is owed to. Default: its server.")
  private @Nullable String attribution;

  @Mixin private SiteOptions siteOptions = new SiteOptions();
  @Mixin private SearchFlags searchFlags = new SearchFlags();
  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Option(
      names = "--check-with",
      paramLabel = "SOLVER",
      description = "Has a second backend solve every knapsack too, and fails if they disagree.")
  private @Nullable String checkWith;

  private volatile Progress progress = new Progress(0, OptionalDouble.empty(), 0, Duration.ZERO);

  SolveCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    SearchOptions options = searchFlags.options();
    searchFlags.ignored().forEach(context::note);
    Site site = siteOptions.read(context, scenario);
    outputs.forEach(file -> PlanFiles.requireWritable(file, site));
    if (tiles != null) {
      PlanOutputs.requireTiles(site, tiles);
      if (outputs.stream().noneMatch(PlanOutputs::isReport)) {
        context.note("warning: --tiles has no effect without a report; add -o plan.html");
      }
    }
    Solvers solvers = solverOptions.discover(context);
    String name = solverOptions.choose(context, solvers);
    KnapsackSolver solver = solvers.get(name);
    String second = checkWith;
    ComparingSolver compared =
        second == null
            ? null
            : new ComparingSolver(
                name, solver, second, Values.of("--check-with", () -> solvers.get(second)));
    Plan plan;
    try {
      plan = search(new Planner(name, compared == null ? solver : compared), site, options);
    } catch (DisagreementException e) {
      Disagreements.report(context, e, Path.of(""));
      return Exit.CHECK_FAILED;
    }
    List<String> violations = site.verifier().violations(plan);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the plan fails its own check: " + violations.get(0));
    }
    if (compared != null) {
      context.note(
          "checked with "
              + second
              + ": "
              + ConsoleText.count(compared.agreed(), "call")
              + " matched, "
              + compared.unproved()
              + " unproved");
    }
    // What follows takes many knapsacks and proves nothing about the plan, so the quickest backend
    // serves.
    KnapsackSolver quickest =
        solvers.faults().isEmpty() && solvers.names().contains(Solvers.DEFAULT)
            ? solvers.get(Solvers.DEFAULT)
            : solver;
    Plan found = plan;
    PlanFindings findings =
        PlanFindings.of(
            site.scenario(),
            plan,
            digits -> PlanOutputs.rounded(site, found, digits),
            quickest,
            afterSearch());
    present(site, plan, findings);
    write(site, plan, findings, quickest);
    return Exit.DONE;
  }

  @SuppressWarnings("try") // The status line works by being open.
  private Plan search(Planner planner, Site site, SearchOptions options) {
    Optional<Position> position = searchFlags.position(site);
    SearchOptions watched =
        options
            .withListener(latest -> progress = latest)
            .withCancellation(context.interruption()::requested);
    long start = System.nanoTime();
    context.interruption().arm();
    try (StatusLine line =
        new StatusLine(context, () -> describe(progress, (System.nanoTime() - start) / 1e9))) {
      return position.isPresent()
          ? planner.allocate(site.scenario(), position.get(), watched)
          : planner.solve(site.scenario(), watched);
    } catch (NoAllowedPositionException e) {
      throw new InputException(
          position.isPresent() ? "--at" : scenario == null ? "--no-fly" : scenario.toString(),
          String.valueOf(e.getMessage()));
    }
  }

  static String describe(Progress progress, double seconds) {
    String profit = "profit " + ConsoleText.digits(progress.profit(), 7);
    String time = String.format(Locale.ROOT, "  %.1f s", seconds);
    if (progress.upperBound().isEmpty()) {
      return profit + "  positions " + progress.steps() + time;
    }
    double bound = progress.upperBound().getAsDouble();
    return profit
        + "  bound "
        + ConsoleText.digits(bound, 7)
        + "  gap "
        + ConsoleText.digits(100 * progress.gap().orElseThrow(), 2)
        + "%  boxes "
        + progress.steps()
        + time;
  }

  private void present(Site site, Plan plan, PlanFindings findings) {
    PlanOutputs.Description description = PlanOutputs.describe(site, plan, findings);
    if (json) {
      context.print(PlanFiles.toJson(site, plan));
    } else {
      context.table(description.lines(), false);
    }
    description.note().ifPresent(context::note);
    if (plan.status() == Status.LIMIT) {
      context.note(
          "warning: the search "
              + (context.interruption().requested()
                  ? "was interrupted"
                  : "met a limit of time, memory or rounding")
              + ", so this is the best plan found and a better one may exist");
    }
  }

  private Deadline afterSearch() {
    return context.interruption().requested()
        ? Deadline.after(CHARTS_TIME_AFTER_CTRL_C)
        : Deadline.after(context.chartsTime()).orWhen(context.interruption()::requested);
  }

  private void write(Site site, Plan plan, PlanFindings findings, KnapsackSolver solver) {
    Deadline deadline = afterSearch();
    PlanAnalysis analysis = null;
    for (Path file : outputs) {
      if (PlanOutputs.isReport(file)) {
        analysis =
            analysis == null
                ? PlanAnalysis.of(site.scenario(), plan, findings, solver, deadline)
                : analysis;
        PlanOutputs.writeReport(
            file,
            site,
            plan,
            analysis,
            Optional.ofNullable(tiles),
            Optional.ofNullable(attribution));
      } else {
        PlanOutputs.writeData(file, site, plan);
      }
      context.note("wrote " + file);
    }
  }
}

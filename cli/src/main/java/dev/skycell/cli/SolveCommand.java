package dev.skycell.cli;

import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.formats.internal.summary.PlanSummary;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.crosscheck.DisagreementException;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.settings.Setting;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Question;
import dev.skycell.planning.internal.Request;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds where to hover, which station to use and whom to serve.",
    footer = {
      "  skycell solve examples/festival.json",
      "  skycell solve examples/festival.json --search gss --solver ortools --json",
      "  skycell solve examples/regatta.json --drones 4 -o fleet.html",
      "  skycell solve examples/regatta.json --cover 0.9",
      "  skycell solve --users people.csv --stations towers.csv --tiers 1,2,4 --prices 1,1.8,3 \\",
      "    --altitude 40:120 --no-fly zones.geojson -o plan.html -o plan.kml"
    })
final class SolveCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario or a project file, or - for standard input. Flags override it.")
  private @Nullable Path scenario;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Writes .json, .csv, .geojson, .kml or .html, or a mission as .plan or .waypoints. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--json", description = "Prints the plan as JSON instead of a summary.")
  private boolean json;

  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Option(
      names = "--check-with",
      paramLabel = "SOLVER",
      description = "Has a second backend solve every knapsack too, and fails if they disagree.")
  private @Nullable String checkWith;

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags =
      new Flags(spec).add(Setting.ofSite()).add(Setting.ofSearch()).add(Setting.ofReport());

  SolveCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Inputs inputs = new Inputs(scenario, flags);
    Question question = inputs.question();
    Backends backends = backends(inputs);
    Site site = inputs.readSite(question.asksForCover());
    Request request = question.about(site, backends, context.analysisTime());
    request.notices().forEach(context::tell);
    Optional<BaseMap> baseMap = checkOutputs(request);
    try {
      return present(solve(request), baseMap);
    } catch (DisagreementException e) {
      Disagreements.report(context, e, Path.of(""));
      return Exit.CHECK_FAILED;
    }
  }

  private Backends backends(Inputs inputs) {
    Solvers solvers = solverOptions.discover(context);
    Backends backends =
        Backends.named(solvers, solverOptions.choose(context, solvers, inputs.solver()));
    String second = checkWith;
    return second == null
        ? backends
        : backends.checkedWith(
            new Backend(second, Place.of("--check-with").check(() -> solvers.get(second))));
  }

  /**
   * Fails if a file could not be written, so that no search is wasted. Returns a report's base map.
   */
  private Optional<BaseMap> checkOutputs(Request request) {
    Site site = request.site();
    List<PlanFormat> formats =
        outputs.stream().map(file -> PlanFormat.forWriting(file, site, request.goal())).toList();
    Optional<BaseMap> baseMap =
        flags
            .typed(Setting.TILES)
            .map(tiles -> BaseMap.of(site, tiles, flags.typed(Setting.TILES_ATTRIBUTION)));
    if (baseMap.isPresent() && !formats.contains(PlanFormat.HTML)) {
      context.tell(Notice.warning("--tiles has no effect without a report; add -o plan.html"));
    }
    return baseMap;
  }

  @SuppressWarnings("try") // The status line works by being open.
  private Result solve(Request request) {
    context.interruption().arm();
    ProgressLine progress = new ProgressLine(request, context.interruption());
    try (StatusLine line = new StatusLine(context, progress::text)) {
      return Planning.solve(request, progress);
    }
  }

  private int present(Result result, Optional<BaseMap> baseMap) {
    PlanView view = new PlanView(result, Flags.WORDING);
    if (json) {
      context.print(OutputFile.text(PlanFormat.json(result)));
    } else {
      context.table(
          new PlanSummary(view, result.findings())
              .lines().entrySet().stream()
                  .map(line -> List.of(line.getKey(), line.getValue()))
                  .toList(),
          false);
    }
    result.planNotices().forEach(context::tell);
    write(result, baseMap);
    if (result.fallsShort()) {
      context.tell(
          Notice.error(
              json
                  ? new PlanSummary(view, Optional.empty()).shortfall().orElseThrow()
                  : "the share is not reached; the summary says why"));
      return Exit.CHECK_FAILED;
    }
    return Exit.DONE;
  }

  /** A mission's two formats share some notices, which are told once. */
  private void write(Result result, Optional<BaseMap> baseMap) {
    Set<Notice> told = new HashSet<>();
    for (Path file : outputs) {
      PlanFormat.write(
          file,
          result,
          Flags.WORDING,
          baseMap,
          notice -> {
            if (told.add(notice)) {
              context.tell(notice);
            }
          });
    }
  }
}

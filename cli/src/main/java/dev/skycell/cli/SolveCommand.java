package dev.skycell.cli;

import dev.skycell.core.cli.DisagreementException;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.search.NoAllowedPositionException;
import dev.skycell.search.SearchOptions;
import java.nio.file.Path;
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
      description = "A scenario file, or - for standard input. Flags override it.")
  private @Nullable Path scenario;

  @Mixin private OutputFlags outputs = new OutputFlags();
  @Mixin private SiteOptions siteOptions = new SiteOptions();
  @Mixin private SearchFlags searchFlags = new SearchFlags();
  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Option(
      names = "--check-with",
      paramLabel = "SOLVER",
      description = "Has a second backend solve every knapsack too, and fails if they disagree.")
  private @Nullable String checkWith;

  SolveCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    SearchOptions options = searchFlags.options();
    boolean cover = searchFlags.cover().isPresent();
    Site site = siteOptions.readQuietly(scenario, cover);
    boolean fleet = cover || site.scenario().drones().isPresent();
    Transcript transcript = new Transcript(context);
    (fleet ? searchFlags.ignoredByFleet() : searchFlags.ignoredByOneDrone())
        .forEach(transcript::note);
    site.notes().forEach(transcript::note);
    if (!fleet) {
      for (String flag : siteOptions.needingFleet()) {
        transcript.note(
            "warning: " + flag + " has no effect on one drone; add --drones K or --cover SHARE");
      }
    }
    outputs.requireWritable(context, site);
    SolveRun run =
        new SolveRun(
            context, transcript, site, options, Backends.choose(context, solverOptions, checkWith));
    try {
      return fleet
          ? new FleetSolve(run, searchFlags, outputs).solve()
          : new DroneSolve(run, searchFlags, outputs).solve();
    } catch (DisagreementException e) {
      Disagreements.report(context, e, Path.of(""));
      return Exit.CHECK_FAILED;
    } catch (NoAllowedPositionException e) {
      throw new InputException(
          searchFlags.position(site).isPresent()
              ? "--at"
              : scenario != null
                  ? scenario.toString()
                  : site.scenario().noFly().isEmpty() ? "--altitude" : "--no-fly",
          e.getMessage() + areaHint(site, String.valueOf(e.getMessage())));
    }
  }

  /** A refusal that is about the area should say if nobody chose that area. */
  private static String areaHint(Site site, String refusal) {
    return site.defaults().area() && refusal.contains("the area")
        ? "; this is the default area, and --area sets another"
        : "";
  }
}

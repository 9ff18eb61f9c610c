package dev.skycell.formats;

import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.internal.planfiles.PlanJson;
import dev.skycell.formats.internal.planfiles.PlanJsonReader;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Plan files. Bad input, or a file that cannot be written, throws {@link InputException}. */
public final class PlanFiles {
  private PlanFiles() {}

  /** Reads a plan from JSON, onto the plane of the site that it is for. */
  public static Plan read(Path file, Site site) {
    Json root = PlanJsonReader.parse(file);
    if (PlanJsonReader.holdsFleet(root)) {
      throw root.get("drones").fault("this is a fleet's plan; read it with FleetPlanFiles");
    }
    return OneDrone.asPlan(PlanJsonReader.read(root, false, site).plan());
  }

  /** Returns a plan's JSON file as text. */
  public static String toJson(Site site, Plan plan) {
    return OutputFile.text(
        JsonWriter.document(PlanJson.write(site, OneDrone.asFleet(plan), false)));
  }

  /** Fails if {@link #write} would, so that a search is not wasted. It changes no file. */
  public static void requireWritable(Path file, Site site) {
    PlanFormat.forWriting(file, site, new Goal.BestPosition());
  }

  /**
   * Writes a plan as {@code .json}, {@code .csv}, {@code .geojson}, {@code .kml} or {@code .html},
   * or its mission as {@code .plan} or {@code .waypoints}. A mission needs a map, a base and a
   * drift of at least 1 m, and none is written if no drone flies. Show its pilot {@link
   * #missionNotices}.
   *
   * @param solver solves the further knapsacks behind an HTML report's charts
   * @param deadline when that work must end; the report says what was left out
   */
  public static void write(
      Path file, Site site, Plan plan, KnapsackSolver solver, Deadline deadline) {
    Result.Analyst analyst = new Result.Analyst(() -> solver, () -> deadline);
    PlanFormat.write(
        file,
        Planning.adopt(site, OneDrone.asFleet(plan), false, Optional.of(analyst)),
        Notice.Wording.PLAIN,
        Optional.empty(),
        notice -> {});
  }

  /**
   * Returns what the pilot of the {@code .plan} mission should know, such as that no fence fits.
   */
  public static List<Notice> missionNotices(Site site, Plan plan) {
    Result result = Planning.adopt(site, OneDrone.asFleet(plan), false, Optional.empty());
    return PlanFormat.PLAN
        .output(result, "mission", Notice.Wording.PLAIN, Optional.empty())
        .notices();
  }
}

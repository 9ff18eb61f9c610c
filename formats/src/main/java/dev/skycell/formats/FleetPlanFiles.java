package dev.skycell.formats;

import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.internal.planfiles.PlanJson;
import dev.skycell.formats.internal.planfiles.PlanJsonReader;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files of fleets' plans, as {@link PlanFiles} are those of one drone's. Bad input, or a file
 * that cannot be written, throws {@link InputException}.
 */
public final class FleetPlanFiles {
  private FleetPlanFiles() {}

  /** Returns whether a JSON plan is a fleet's, and so is not for {@link PlanFiles#read}. */
  public static boolean holdsFleet(Path file) {
    return PlanJsonReader.holdsFleet(PlanJsonReader.parse(file));
  }

  /** Reads a fleet's plan from JSON, onto the plane of the site that it is for. */
  public static FleetPlan read(Path file, Site site) {
    Json root = PlanJsonReader.parse(file);
    if (!PlanJsonReader.holdsFleet(root) && root.find("uav").isPresent()) {
      throw root.get("uav").fault("this is one drone's plan; read it with PlanFiles");
    }
    return PlanJsonReader.read(root, true, site).plan();
  }

  /** Returns a fleet's JSON file as text. */
  public static String toJson(Site site, FleetPlan plan) {
    return OutputFile.text(JsonWriter.document(PlanJson.write(site, plan, true)));
  }

  /** Fails if {@link #write} would, so that a search is not wasted. It changes no file. */
  public static void requireWritable(Path file, Site site) {
    PlanFormat.forWriting(file, site, new Goal.BestFleet());
  }

  /**
   * Writes a fleet as {@code .json}, {@code .csv}, {@code .geojson}, {@code .kml} or {@code .html}.
   * It runs no search, so a report lacks the chart of other fleet sizes and what limits each drone.
   *
   * <p>{@code NAME.plan} or {@code NAME.waypoints} writes a mission for each drone, as {@code
   * NAME-d1.plan} and so on, and removes none that a larger fleet left. A mission needs a map, a
   * base and a drift of at least 1 m. Show the pilots {@link #missionNotices}.
   */
  public static void write(Path file, Site site, FleetPlan plan) {
    PlanFormat.write(
        file,
        Planning.adopt(site, plan, true, Optional.empty()),
        Notice.Wording.PLAIN,
        Optional.empty(),
        notice -> {});
  }

  /**
   * Returns what the pilots of the {@code .plan} missions should know, such as that no fence fits.
   */
  public static List<Notice> missionNotices(Site site, FleetPlan plan) {
    Result result = Planning.adopt(site, plan, true, Optional.empty());
    return PlanFormat.PLAN
        .output(result, "mission", Notice.Wording.PLAIN, Optional.empty())
        .notices();
  }
}

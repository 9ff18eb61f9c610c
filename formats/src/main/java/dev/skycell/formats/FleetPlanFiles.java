package dev.skycell.formats;

import dev.skycell.formats.internal.json.JsonReader;
import dev.skycell.formats.internal.json.JsonWriter;
import dev.skycell.formats.internal.plan.FleetJson;
import dev.skycell.formats.internal.plan.PlanWriter;
import dev.skycell.formats.internal.text.OutputFile;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The files of fleets' plans, as {@link PlanFiles} are those of one drone's. Bad input, or a file
 * that cannot be written, throws {@link InputException}.
 */
public final class FleetPlanFiles {
  private FleetPlanFiles() {}

  /** Returns whether a JSON plan is a fleet's, and so is not for {@link PlanFiles#read}. */
  public static boolean holdsFleet(Path file) {
    return FleetJson.holdsFleet(JsonReader.read(TextFile.of(file)));
  }

  /** Reads a fleet's plan from JSON, onto the plane of the site that it is for. */
  public static FleetPlan read(Path file, Site site) {
    return FleetJson.read(JsonReader.read(TextFile.of(file)), site);
  }

  /** Returns a fleet's JSON file as text. */
  public static String toJson(Site site, FleetPlan plan) {
    return OutputFile.text(JsonWriter.document(FleetJson.write(site, plan)));
  }

  /**
   * Writes a fleet as {@code .json}, {@code .csv}, {@code .geojson}, {@code .kml} or {@code .html}.
   * It runs no search, so a report lacks the chart of other fleet sizes and what limits each drone.
   *
   * @see PlanFiles#requireWritable
   */
  public static void write(Path file, Site site, FleetPlan plan) {
    PlanFiles.requireWritable(file, site);
    if (PlanWriter.isReport(file)) {
      PlanWriter.writeFleetReport(file, site, plan, Optional.empty(), Optional.empty());
    } else {
      PlanWriter.writeFleetData(file, site, plan);
    }
  }
}

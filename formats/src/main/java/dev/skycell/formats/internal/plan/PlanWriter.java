package dev.skycell.formats.internal.plan;

import dev.skycell.core.cli.FleetAnalysis;
import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.formats.internal.json.JsonWriter;
import dev.skycell.formats.internal.text.OutputFile;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes a plan in the format that a file's extension names. */
public final class PlanWriter {
  private PlanWriter() {}

  /** Returns whether a file is a report, which shows an analysis as well as the plan. */
  public static boolean isReport(Path file) {
    return OutputFile.extension(file).equals("html");
  }

  public static void writeReport(
      Path file, Site site, Plan plan, PlanAnalysis analysis, Optional<BaseMap> baseMap) {
    OutputFile.write(file, PlanReport.of(PlanView.of(site, plan), analysis, baseMap));
  }

  /** Writes a fleet's report, which leaves out what it has no analysis for. */
  public static void writeFleetReport(
      Path file,
      Site site,
      FleetPlan plan,
      Optional<FleetAnalysis> analysis,
      Optional<BaseMap> baseMap) {
    OutputFile.write(file, FleetReport.of(PlanView.ofFleet(site, plan), analysis, baseMap));
  }

  /** Writes any format but the report. */
  public static void writeData(Path file, Site site, Plan plan) {
    writeData(file, () -> PlanJson.write(site, plan), () -> PlanView.of(site, plan));
  }

  private static void writeData(
      Path file, Supplier<Map<String, Object>> json, Supplier<PlanView> view) {
    OutputFile.write(
        file,
        switch (OutputFile.extension(file)) {
          case "json" -> JsonWriter.document(json.get());
          case "csv" -> out -> PlanCsv.write(view.get(), out);
          case "geojson" -> JsonWriter.document(PlanGeoJson.write(view.get()));
          case "kml" -> out -> PlanKml.write(view.get(), out);
          default -> throw new IllegalStateException(file + " is not a data format");
        });
  }

  /** Does the same for a fleet. */
  public static void writeFleetData(Path file, Site site, FleetPlan plan) {
    writeData(file, () -> FleetJson.write(site, plan), () -> PlanView.ofFleet(site, plan));
  }
}

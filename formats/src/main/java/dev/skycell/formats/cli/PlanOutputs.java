package dev.skycell.formats.cli;

import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.internal.json.JsonReader;
import dev.skycell.formats.internal.plan.BaseMap;
import dev.skycell.formats.internal.plan.Cautions;
import dev.skycell.formats.internal.plan.PlanSummary;
import dev.skycell.formats.internal.plan.PlanView;
import dev.skycell.formats.internal.plan.PlanWriter;
import dev.skycell.formats.internal.plan.PrintedPosition;
import dev.skycell.formats.internal.plan.SlopeDrift;
import dev.skycell.formats.internal.plan.StatedHeights;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code solve} shows and writes of a plan. It is handed every result, and computes none. */
public final class PlanOutputs {
  /**
   * A plan in words.
   *
   * @param lines each a label and its text
   * @param notes for the standard error, where a warning starts with that word
   */
  public record Description(List<List<String>> lines, List<String> notes) {
    static Description of(Map<String, String> lines, PlanView view) {
      return new Description(
          lines.entrySet().stream().map(line -> List.of(line.getKey(), line.getValue())).toList(),
          Cautions.of(view));
    }
  }

  private PlanOutputs() {}

  /** Returns a drone's position as it is read back, when printed with some extra digits. */
  public static Position rounded(Site site, Position uav, int extraDigits) {
    return new PrintedPosition(site, uav, extraDigits).readBack();
  }

  /** Fails unless a report on this site can have a base map from this address. */
  public static void requireTiles(Site site, String template) {
    BaseMap.of(template, Optional.empty());
    if (site.map().isEmpty()) {
      throw new InputException(
          "--tiles",
          "a base map needs a scenario in latitude and longitude, and this one is in metres");
    }
  }

  public static Description describe(Site site, Plan plan, PlanFindings findings) {
    PlanView view = PlanView.of(site, plan);
    return Description.of(new PlanSummary(view, findings).lines(), view);
  }

  /**
   * Says how far drones at these positions could drift through a limit, where the ground slopes.
   */
  public static Optional<String> slopeWarning(Site site, List<Position> drones) {
    return SlopeDrift.warning(site.scenario(), drones).map(warning -> "warning: " + warning);
  }

  /**
   * Returns a sentence for each {@code amsl} in a JSON plan, of any kind, that is not borne out.
   */
  public static List<String> heightViolations(Path file, Site site) {
    return StatedHeights.violations(JsonReader.read(TextFile.of(file)), site);
  }

  /** Returns whether a file takes {@link #writeReport}, and not {@link #writeData}. */
  public static boolean isReport(Path file) {
    return PlanWriter.isReport(file);
  }

  public static void writeReport(
      Path file,
      Site site,
      Plan plan,
      PlanAnalysis analysis,
      Optional<String> tiles,
      Optional<String> attribution) {
    PlanFiles.requireWritable(file, site);
    PlanWriter.writeReport(
        file, site, plan, analysis, tiles.map(template -> BaseMap.of(template, attribution)));
  }

  public static void writeData(Path file, Site site, Plan plan) {
    PlanFiles.requireWritable(file, site);
    PlanWriter.writeData(file, site, plan);
  }
}

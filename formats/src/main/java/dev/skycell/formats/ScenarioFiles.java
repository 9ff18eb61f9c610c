package dev.skycell.formats;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.scenario.ScenarioWriter;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Scenario files, and the lists, zones and terrain that they name. Bad input throws {@link
 * InputException}.
 */
public final class ScenarioFiles {
  private ScenarioFiles() {}

  /** Reads a scenario file. */
  public static Site read(Path file) {
    return read(file, Overrides.none());
  }

  /** Reads a scenario file, with some of its values replaced. */
  public static Site read(Path file, Overrides overrides) {
    return SiteReader.read(Optional.of(file), overrides);
  }

  /** Reads a site without a scenario file. The overrides must give users, stations and tiers. */
  public static Site read(Overrides overrides) {
    return SiteReader.read(Optional.empty(), overrides);
  }

  /**
   * Returns a scenario's file as text, in metres.
   *
   * @throws IllegalArgumentException if it has terrain or a geofence, which a file cannot hold
   */
  public static String toJson(Scenario scenario) {
    return OutputFile.text(JsonWriter.document(ScenarioWriter.toJson(scenario)));
  }

  /**
   * Writes a scenario file, in metres.
   *
   * @throws IllegalArgumentException if it has terrain or a geofence, which a file cannot hold
   */
  public static void write(Path file, Scenario scenario) {
    OutputFile.write(file, JsonWriter.document(ScenarioWriter.toJson(scenario)));
  }
}

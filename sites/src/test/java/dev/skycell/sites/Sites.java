package dev.skycell.sites;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.scenario.ScenarioWriter;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.sites.internal.text.OutputFile;
import java.nio.file.Path;
import java.util.Optional;

/** Short ways to read and write a site. */
final class Sites {
  private Sites() {}

  static Site read(Path file) {
    return read(file, Overrides.none());
  }

  static Site read(Path file, Overrides overrides) {
    return SiteReader.read(Optional.of(file), overrides);
  }

  static Site read(Overrides overrides) {
    return SiteReader.read(Optional.empty(), overrides);
  }

  static String toJson(Scenario scenario) {
    return OutputFile.text(JsonWriter.document(ScenarioWriter.toJson(scenario)));
  }

  static void write(Path file, Scenario scenario) {
    OutputFile.write(file, JsonWriter.document(ScenarioWriter.toJson(scenario)));
  }
}

package dev.skycell.cli;

import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.cli.PlanOutputs;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a plan goes. */
final class OutputFlags {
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

  /** Fails if a file could not be written, so that no search is wasted. */
  void requireWritable(Context context, Site site) {
    outputs.forEach(file -> PlanFiles.requireWritable(file, site));
    if (tiles != null) {
      PlanOutputs.requireTiles(site, tiles);
      if (outputs.stream().noneMatch(PlanOutputs::isReport)) {
        context.note("warning: --tiles has no effect without a report; add -o plan.html");
      }
    }
  }

  /** Writes each file. The analysis is made once, and only if a report needs it. */
  <A> void write(
      Context context, Consumer<Path> data, Supplier<A> analyse, BiConsumer<Path, A> report) {
    A analysis = null;
    for (Path file : outputs) {
      if (PlanOutputs.isReport(file)) {
        analysis = analysis == null ? analyse.get() : analysis;
        report.accept(file, analysis);
      } else {
        data.accept(file);
      }
      context.note("wrote " + file);
    }
  }

  boolean json() {
    return json;
  }

  Optional<String> tiles() {
    return Optional.ofNullable(tiles);
  }

  Optional<String> attribution() {
    return Optional.ofNullable(attribution);
  }
}

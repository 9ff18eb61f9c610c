package dev.skycell.formats.internal.output;

import dev.skycell.formats.internal.planfiles.PlanCsv;
import dev.skycell.formats.internal.planfiles.PlanGeoJson;
import dev.skycell.formats.internal.planfiles.PlanJson;
import dev.skycell.formats.internal.planfiles.PlanKml;
import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.formats.internal.report.Report;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that a plan is written in. Each is named for its extension. */
public enum PlanFormat {
  JSON,
  CSV,
  GEOJSON,
  KML,
  HTML;

  /**
   * Returns the format that a file's extension picks, and fails if the file could not be written.
   * It changes no file.
   */
  public static PlanFormat forWriting(Path file, Site site) {
    List<String> extensions =
        Stream.of(values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = extensions.indexOf(OutputFile.extension(file));
    if (index < 0) {
      throw Place.of(file)
          .fault("the extension picks the format; use one of ." + String.join(", .", extensions));
    }
    PlanFormat format = values()[index];
    if (format == KML && site.map().isEmpty()) {
      throw Place.of(file)
          .fault(
              "KML needs a scenario in latitude and longitude, and this one is in metres; use .geojson or .html");
    }
    OutputFile.requireWritable(file, site.files());
    return format;
  }

  /** Writes a result atomically, in the format that the file's extension picks. */
  public static void write(
      Path file, Result result, Notice.Wording wording, Optional<BaseMap> baseMap) {
    OutputFile.write(file, forWriting(file, result.site()).contents(result, wording, baseMap));
  }

  /**
   * Returns a result in this format, ready to be written to any stream.
   *
   * @param wording how the front end names settings
   * @param baseMap the tiles behind a report's map
   */
  public OutputFile.Contents contents(
      Result result, Notice.Wording wording, Optional<BaseMap> baseMap) {
    return switch (this) {
      case JSON ->
          JsonWriter.document(
              PlanJson.write(result.site(), result.plan(), result.goal().isFleet()));
      case CSV -> out -> PlanCsv.write(new PlanView(result, wording), out);
      case GEOJSON -> JsonWriter.document(PlanGeoJson.write(new PlanView(result, wording)));
      case KML -> out -> PlanKml.write(new PlanView(result, wording), out);
      case HTML -> Report.of(new PlanView(result, wording), baseMap);
    };
  }
}

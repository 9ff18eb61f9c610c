package dev.skycell.formats.internal.output;

import dev.skycell.formats.internal.missions.Mission;
import dev.skycell.formats.internal.planfiles.PlanCsv;
import dev.skycell.formats.internal.planfiles.PlanGeoJson;
import dev.skycell.formats.internal.planfiles.PlanJson;
import dev.skycell.formats.internal.planfiles.PlanKml;
import dev.skycell.formats.internal.planfiles.TimetableCsv;
import dev.skycell.formats.internal.report.BaseMap;
import dev.skycell.formats.internal.report.Report;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.planning.internal.Result;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The formats that a plan is written in. Each is named for its extension. */
public enum PlanFormat {
  JSON,
  CSV,
  GEOJSON,
  KML,
  HTML,
  PLAN,
  WAYPOINTS;

  /** Returns the format that a name's extension picks, and fails if it does not suit the site. */
  public static PlanFormat of(Path file, Site site) {
    List<String> extensions = Stream.of(values()).map(PlanFormat::extension).toList();
    int index = extensions.indexOf(OutputFile.extension(file));
    if (index < 0) {
      throw Place.of(file)
          .fault("the extension picks the format; use one of ." + String.join(", .", extensions));
    }
    PlanFormat format = values()[index];
    Optional<String> objection = format.objection(site);
    if (objection.isPresent()) {
      throw Place.of(file).fault(objection.get());
    }
    return format;
  }

  /** Does the same, and also fails if a goal's files could not be written. It changes no file. */
  public static PlanFormat forWriting(Path file, Site site, Goal goal) {
    PlanFormat format = of(file, site);
    List<Path> files =
        format.isMission() && goal.isFleet()
            ? MissionFiles.toCheck(file, site.scenario(), goal)
            : List.of(file);
    files.forEach(each -> OutputFile.requireWritable(each, site.files()));
    if (format == CSV
        && site.scenario().flights().filter(flights -> flights.hours().isPresent()).isPresent()) {
      OutputFile.requireWritable(
          file.resolveSibling(timetableName(String.valueOf(file.getFileName()))), site.files());
    }
    return format;
  }

  /**
   * Writes a result in the format that the file's extension picks, each file atomically.
   *
   * @param listener is told of each file once it is written, and then of the output's notices
   */
  public static void write(
      Path file,
      Result result,
      Notice.Wording wording,
      Optional<BaseMap> baseMap,
      Consumer<Notice> listener) {
    PlanFormat format = of(file, result.site());
    Output output = format.output(result, String.valueOf(file.getFileName()), wording, baseMap);
    List<Path> paths =
        output.files().stream().map(each -> file.resolveSibling(each.name())).toList();
    // All are checked first, so that a fleet's files are not left half new and half old.
    paths.forEach(path -> OutputFile.requireWritable(path, result.site().files()));
    for (int i = 0; i < paths.size(); i++) {
      OutputFile.write(paths.get(i), output.files().get(i).contents());
      listener.accept(Notice.note("wrote " + paths.get(i)));
    }
    output.notices().forEach(listener);
    if (format.isMission()) {
      MissionFiles.stale(file, paths).ifPresent(listener);
    }
  }

  /** Returns a result's JSON. */
  public static OutputFile.Contents json(Result result) {
    return JsonWriter.document(
        PlanJson.write(result.site(), result.plan(), result.goal().isFleet()));
  }

  /** Returns its extension, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Says why a site's plans cannot be had in this format, and how to mend that, if they cannot. */
  public Optional<String> objection(Site site) {
    if (this == KML && site.map().isEmpty()) {
      return Optional.of(
          "KML needs a scenario in latitude and longitude, and this one is in metres; use .geojson or .html");
    }
    return isMission() ? Mission.objection(site) : Optional.empty();
  }

  /**
   * Returns a result in this format. It does not touch the disk.
   *
   * @param name the file's name, which gets this format's extension if it lacks it. A fleet's
   *     missions have their drones' ids before the extension
   * @param wording how the front end names settings
   * @param baseMap the tiles behind a report's map
   */
  public Output output(
      Result result, String name, Notice.Wording wording, Optional<BaseMap> baseMap) {
    String ending = "." + extension();
    String full = name.toLowerCase(Locale.ROOT).endsWith(ending) ? name : name + ending;
    return switch (this) {
      case JSON -> one(full, json(result));
      case CSV -> tables(result, full, wording);
      case GEOJSON ->
          one(full, JsonWriter.document(PlanGeoJson.write(new PlanView(result, wording))));
      case KML -> one(full, out -> PlanKml.write(new PlanView(result, wording), out));
      case HTML -> one(full, Report.of(new PlanView(result, wording), baseMap));
      case PLAN, WAYPOINTS -> MissionFiles.of(result, full, this == PLAN);
    };
  }

  /** The users go into the file that was named, and any timetable into one beside it. */
  private static Output tables(Result result, String name, Notice.Wording wording) {
    List<Output.NamedFile> files = new ArrayList<>();
    files.add(new Output.NamedFile(name, out -> PlanCsv.write(new PlanView(result, wording), out)));
    result
        .plan()
        .rotation()
        .ifPresent(
            rotation ->
                files.add(
                    new Output.NamedFile(
                        timetableName(name),
                        out -> TimetableCsv.write(result.plan(), rotation, out))));
    return new Output(files, List.of());
  }

  private static String timetableName(String name) {
    int dot = name.lastIndexOf('.');
    return name.substring(0, dot) + "-timetable" + name.substring(dot);
  }

  private static Output one(String name, OutputFile.Contents contents) {
    return new Output(List.of(new Output.NamedFile(name, contents)), List.of());
  }

  private boolean isMission() {
    return this == PLAN || this == WAYPOINTS;
  }
}

package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.knapsack.SolverException;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Question;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.lists.ListReading;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.scenario.Given;
import dev.skycell.sites.internal.scenario.Preview;
import dev.skycell.sites.internal.text.Faults;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Scratch;
import dev.skycell.sites.internal.text.TextFile;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The routes that look at a project, save it and open it. */
final class ProjectRoutes {
  private final Setup setup;
  private final Uploads uploads;
  private final Bodies bodies;

  /** Previews have slots of their own, so that the map keeps up while the queue is full. */
  private final Slots previews;

  ProjectRoutes(Setup setup, Uploads uploads) {
    this.setup = setup;
    this.uploads = uploads;
    bodies = new Bodies(setup.limits().bodyBytes());
    previews = new Slots(Math.max(1, setup.limits().queuedJobs()), "previews");
  }

  void preview(Context context) throws IOException {
    previews.take();
    try {
      Bodies.send(context, preview(bodies.project(context)));
    } finally {
      previews.release();
    }
  }

  private Map<String, Object> preview(Project project) {
    List<Notice> notices = new ArrayList<>();
    Preview preview = Preview.of(readable(project, notices), uploads.folder());
    boolean ready = preview.ready() && notices.isEmpty();
    List<Notice> others = preview.notices();
    try {
      Question question = new Question(project::first);
      Backends backends = setup.backends(project);
      if (ready) {
        others =
            question.about(preview.site().orElseThrow(), backends, setup.analysisTime()).notices();
      }
    } catch (IllegalArgumentException | SolverException e) {
      notices.add(Refusal.notice(e));
      ready = false;
    }
    notices.addAll(others);
    Map<String, Object> json =
        object(
            "ready", ready,
            "missing", preview.missing().stream().map(Setting::label).toList(),
            "notices", Notices.toJson(notices),
            "lists", preview.lists().stream().map(ProjectRoutes::toJson).toList(),
            "command", new CommandText(setup.flags()).of(project));
    preview.site().ifPresent(site -> json.put("drawing", new Drawings(project).of(site)));
    return json;
  }

  /**
   * Leaves out each setting that cannot be read, with an error, so that the rest is still drawn.
   */
  private Given readable(Project project, List<Notice> errors) {
    Map<Setting, List<String>> kept = new EnumMap<>(Setting.class);
    project
        .typed()
        .forEach(
            (setting, texts) -> {
              try {
                new Project(Optional.empty(), Map.of(setting, texts), Optional.empty())
                    .given(uploads.folder());
                kept.put(setting, texts);
              } catch (IllegalArgumentException e) {
                errors.add(Faults.notice(e));
              }
            });
    return new Project(project.scenario(), kept, project.solver()).given(uploads.folder());
  }

  private static Map<String, Object> toJson(ListReading list) {
    Map<String, Object> json =
        object(
            "role",
            list.role().label(),
            "file",
            list.file(),
            "headers",
            list.headers(),
            "columns",
            list.columns(),
            "fields",
            list.fields(),
            "snapshots",
            list.snapshots());
    list.snapshot().ifPresent(time -> json.put("snapshot", time));
    return json;
  }

  void save(Context context) throws IOException {
    Project project = bodies.project(context);
    Set<Path> files = ProjectFile.files(project, uploads.folder());
    ProjectFile.write(
        project,
        files,
        Bodies.attachment(context, ProjectFile.USUAL_NAME, "application/zip").outputStream());
  }

  void open(Context context) throws IOException {
    String name = bodies.json(context).only(List.of("file")).get("file").text();
    Path file = uploads.get(name);
    if (ProjectFile.isOne(file)) {
      ProjectFile zip = new ProjectFile(file, Place.of(name));
      Project saved = zip.project();
      String prefix = uploads.unpack(zip);
      Bodies.send(context, saved.toJson(each -> prefix + each, (setting, each) -> prefix + each));
      return;
    }
    try (Scratch scratch = new Scratch(uploads.folder())) {
      Json scenario =
          JsonReader.read(
              TextFile.of(new InputFile(file, scratch), Optional.empty(), notice -> {}));
      // Its files are uploaded without the folders that it may name.
      Bodies.send(
          context,
          new Project(Optional.of(scenario), Map.of(), Optional.empty())
              .toJson(FlatFolder::lastName, (setting, text) -> text));
    }
  }
}

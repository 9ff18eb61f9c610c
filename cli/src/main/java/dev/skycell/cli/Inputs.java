package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.planning.internal.Question;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.scenario.Given;
import dev.skycell.sites.internal.scenario.SiteReader;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command is told of its site and its search: a scenario or project file, and then flags.
 */
final class Inputs {
  private final Optional<Path> file;
  private final Optional<ProjectFile> saved;
  private final Map<Setting, List<String>> flagged;
  private final Project project;

  Inputs(@Nullable Path file, Flags flags) {
    this.file = Optional.ofNullable(file);
    saved = this.file.filter(ProjectFile::isOne).map(path -> new ProjectFile(path, Place.of(path)));
    flagged = flags.typed();
    project =
        saved
            .map(ProjectFile::project)
            .orElse(new Project(Optional.empty(), Map.of(), Optional.empty()))
            .overriddenBy(flagged);
  }

  Question question() {
    return new Question(project::first);
  }

  /** Returns the solver that a project file names. */
  Optional<String> solver() {
    return project.solver();
  }

  /** Fails on a value that cannot be read, without opening any list. */
  void check() {
    question();
    project.given((setting, name) -> Path.of(name));
  }

  /**
   * Reads the site.
   *
   * @param forFleet whether it is for a fleet even if it names no number of drones and no share
   */
  Site readSite(boolean forFleet) {
    if (saved.isPresent()) {
      return readSaved(saved.get(), forFleet);
    }
    Given given = given(forFleet, name -> Path.of(name));
    if (file.isPresent()) {
      return ScenarioFiles.read(file.get(), given.overrides());
    }
    List<String> missing = given.missing().stream().map(Setting::mention).toList();
    if (missing.size() == 3) {
      throw new IllegalArgumentException(
          "give a scenario file, or --users, --stations and --tiers; --help has examples");
    }
    if (missing.size() == 2) {
      throw new InputException(
          String.join(" and ", missing), "these are missing; give them, or a scenario file");
    }
    return ScenarioFiles.read(given.overrides());
  }

  /** A flag's file is on the disk, whatever the project's own names mean. */
  private Given given(boolean forFleet, Function<String, Path> inProject) {
    Given given =
        project.given(
            (setting, name) ->
                flagged.containsKey(setting) ? Path.of(name) : inProject.apply(name));
    return forFleet ? new Given(given.overrides().forFleet(), given.scenario()) : given;
  }

  private Site readSaved(ProjectFile zip, boolean forFleet) {
    try (Scratch scratch = new Scratch()) {
      FlatFolder folder = new FlatFolder(scratch.folder());
      zip.unpack(folder, (name, contents) -> Files.copy(contents, folder.file(name)));
      Site site = SiteReader.read(given(forFleet, folder::existing), folder);
      // The project file is an input too, which no output may replace.
      List<Path> files = Stream.concat(Stream.of(zip.path()), site.files().stream()).toList();
      return new Site(
          site.scenario(), site.map(), files, site.priced(), site.defaults(), site.notices());
    } catch (IOException e) {
      throw zip.name().unreadable(e);
    }
  }
}

package dev.skycell.server.internal;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.project.Companions;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.project.ProjectFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Copies files from the disk into the uploads: those that the server was started with, and the
 * examples. No name from a request ever comes here.
 */
record Importer(Uploads uploads) {
  /**
   * Returns a project whose names are those of the uploads.
   *
   * @param file a scenario or a project file
   * @param flags settings that override it, whose files are on the disk
   */
  Map<String, Object> project(Optional<Path> file, Map<Setting, List<String>> flags) {
    BiFunction<Setting, String, String> inSettings =
        (setting, name) ->
            flags.containsKey(setting) ? copy(Place.of(setting).check(() -> Path.of(name))) : name;
    if (file.filter(ProjectFile::isOne).isPresent()) {
      ProjectFile zip = new ProjectFile(file.get(), Place.of(file.get()));
      Project saved = zip.project();
      // The server has only just started, so no name is taken.
      uploads.unpack(zip);
      return saved.overriddenBy(flags).toJson(name -> name, inSettings);
    }
    Optional<Json> scenario = file.map(path -> JsonReader.read(TextFile.of(path)));
    return new Project(scenario, flags, Optional.empty())
        .toJson(name -> copy(file.orElseThrow().resolveSibling(name)), inSettings);
  }

  /** Copies a file and those that are read with it, and returns its name among the uploads. */
  private String copy(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw Place.of(file).fault("this is a folder or a pipe; name a file");
      }
      Set<Path> all = Companions.with(file, Path::resolveSibling);
      String prefix = "";
      for (int number = 2; clashes(all, prefix); number++) {
        if (!Companions.sources(file).isEmpty()) {
          throw Place.of(file)
              .fault("another file has its name, or that of one of its sources; rename one");
        }
        prefix = number + "-";
      }
      if (all.stream().map(Path::getFileName).distinct().count() < all.size()) {
        throw Place.of(file).fault("two of its sources have the same name; rename one");
      }
      for (Path each : all) {
        try (InputStream in = Files.newInputStream(each)) {
          uploads.put(prefix + each.getFileName(), Files.size(each), in);
        }
      }
      return prefix + file.getFileName();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Returns whether a copy would replace an upload that differs from it. */
  private boolean clashes(Set<Path> files, String prefix) throws IOException {
    for (Path file : files) {
      Path taken = uploads.folder().file(prefix + file.getFileName());
      if (Files.exists(taken) && Files.mismatch(taken, file) >= 0) {
        return true;
      }
    }
    return false;
  }
}

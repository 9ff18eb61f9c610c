package dev.skycell.cli;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The files that add or choose a backend. One that cannot be used throws {@link InputException}.
 */
final class BackendFiles {
  private BackendFiles() {}

  /** Returns the backend that a properties file names. */
  static Optional<String> configuredSolver(Path file) {
    Properties properties = new Properties();
    try (Reader reader = TextFile.of(file).open()) {
      properties.load(reader);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    for (String key : properties.stringPropertyNames()) {
      if (!key.equals("solver")) {
        throw new InputException(
            file.toString(),
            "unknown key " + Text.quote(key) + "; " + Text.suggest(key, List.of("solver")));
      }
    }
    return Optional.ofNullable(properties.getProperty("solver"));
  }

  /** Returns a plugin's jar, or the jars in a folder, by their real paths. */
  static List<Path> pluginJars(Path source) {
    try {
      Path real = source.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(real);
      }
      try (Stream<Path> files = Files.list(real)) {
        return files.filter(file -> OutputFile.extension(file).equals("jar")).sorted().toList();
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(source, e);
    }
  }
}

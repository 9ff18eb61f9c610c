package dev.skycell.cli;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What a test needs from outside the repository, and what becomes of the test without it. */
final class Needs {
  private Needs() {}

  /** Returns an installed program. Without it the test skips, or under {@code CI=true} fails. */
  static Path program(String name) {
    return program(name, System.getenv());
  }

  static Path program(String name, Map<String, String> environment) {
    String reason = name + " is not installed";
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .orElseGet(() -> missing(reason, environment));
  }

  /** Requires the packages that {@code npm ci} installs, in the same way as a program. */
  static void npmPackages(Path root, Map<String, String> environment) {
    if (!Files.isDirectory(root.resolve("node_modules"))) {
      missing("npm ci has not been run", environment);
    }
  }

  private static Path missing(String reason, Map<String, String> environment) {
    return Boolean.parseBoolean(environment.get("CI"))
        ? fail(reason + ", and CI=true requires it")
        : abort(reason);
  }

  /** Returns third-party data. Without it the test skips. */
  static Path data(String name) {
    Path path = Path.of(System.getProperty("skycell.external"), name);
    return Files.exists(path)
        ? path
        : abort("the third-party " + name + " is not under -Dskycell.external");
  }
}

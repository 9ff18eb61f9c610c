package dev.skycell.cli;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Which backend to use: by flag, else by environment variable, else by config file, else the
 * default.
 */
final class SolverOptions {
  private static final String VARIABLE = "SKYCELL_SOLVER";

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "dp, ortools, ojalgo or a plugin's. Default: SKYCELL_SOLVER, else the config file's, else dp.")
  private @Nullable String flag;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A properties file with solver=NAME.")
  private @Nullable Path config;

  @Mixin private PluginOptions plugins = new PluginOptions();

  Solvers discover(Context context) {
    return plugins.discover(context);
  }

  String choose(Context context, Solvers solvers) {
    return choose(context, solvers, flag, config);
  }

  /** Does the same, with a project's own solver next after the flag. */
  String choose(Context context, Solvers solvers, Optional<String> saved) {
    return flag != null || saved.isEmpty()
        ? choose(context, solvers)
        : Place.of("the project's solver")
            .check(() -> Require.named("solver", saved.get(), solvers.names(), solvers.names()));
  }

  /** Returns the chosen backend's name, and blames where it came from if there is none such. */
  static String choose(
      Context context, Solvers solvers, @Nullable String flag, @Nullable Path config) {
    Map<String, @Nullable String> sources = new LinkedHashMap<>();
    sources.put("--solver", flag);
    sources.put(VARIABLE, context.environment().get(VARIABLE));
    sources.put(String.valueOf(config), config == null ? null : configuredSolver(config));
    for (Map.Entry<String, @Nullable String> source : sources.entrySet()) {
      String name = Objects.requireNonNullElse(source.getValue(), "").strip();
      if (!name.isEmpty()) {
        List<String> known = List.copyOf(solvers.names());
        return Place.of(source.getKey()).check(() -> Require.named("solver", name, known, known));
      }
    }
    return Solvers.DEFAULT;
  }

  /** Returns the backend that a properties file names. */
  private static @Nullable String configuredSolver(Path file) {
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
    return properties.getProperty("solver");
  }
}

package dev.skycell.cli;

import dev.skycell.formats.site.InputException;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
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

  /** Returns the chosen backend's name, and blames where it came from if there is none such. */
  static String choose(
      Context context, Solvers solvers, @Nullable String flag, @Nullable Path config) {
    Map<String, @Nullable String> sources = new LinkedHashMap<>();
    sources.put("--solver", flag);
    sources.put(VARIABLE, context.environment().get(VARIABLE));
    sources.put(
        String.valueOf(config),
        config == null ? null : BackendFiles.configuredSolver(config).orElse(null));
    for (Map.Entry<String, @Nullable String> source : sources.entrySet()) {
      String name = Objects.requireNonNullElse(source.getValue(), "").strip();
      if (!name.isEmpty()) {
        if (!solvers.names().contains(name)) {
          throw new InputException(
              source.getKey(),
              "solver '" + name + "' is unknown; use one of " + String.join(", ", solvers.names()));
        }
        return name;
      }
    }
    return Solvers.DEFAULT;
  }
}

package dev.skycell.cli;

import dev.skycell.wiring.SolverInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Lists the backends, their versions, and why one is unavailable.",
    footer = {"  skycell solvers", "  skycell solvers --plugins my-solver.jar"})
final class SolversCommand implements Callable<Integer> {
  private final Context context;

  @Option(names = "--json", description = "Prints the list as JSON.")
  private boolean json;

  @Mixin private PluginOptions plugins = new PluginOptions();

  SolversCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    List<SolverInfo> found = plugins.discover(context).describe();
    if (json) {
      context.print(CommandJson.solvers(found));
    } else {
      List<List<String>> rows = new ArrayList<>(List.of(List.of("Solver", "Version", "State")));
      found.forEach(
          s ->
              rows.add(
                  List.of(
                      s.name(),
                      s.version(),
                      s.unavailable()
                          .map(reason -> "unavailable: " + reason)
                          .orElse("available"))));
      context.table(rows, false);
    }
    return Exit.DONE;
  }
}

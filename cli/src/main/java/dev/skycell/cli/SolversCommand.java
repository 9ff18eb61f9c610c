package dev.skycell.cli;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.wiring.ChannelModels;
import dev.skycell.wiring.SolverInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Lists the backends, their versions and why one is unavailable; and any channel models.",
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
    ChannelModels models = ChannelModels.discover();
    models.faults().forEach(fault -> context.tell(Notice.warning(fault)));
    if (json) {
      context.printJson(
          object(
              "solvers",
              found.stream().map(SolversCommand::entry).toList(),
              "channelModels",
              models.names()));
    } else {
      List<List<String>> rows = new ArrayList<>(List.of(List.of("Solver", "Version", "State")));
      for (SolverInfo info : found) {
        String state = info.unavailable().map(why -> "unavailable: " + why).orElse("available");
        rows.add(List.of(info.name(), info.version(), state));
      }
      context.table(rows, false);
      if (!models.names().isEmpty()) {
        context
            .out()
            .println(Text.printable("Channel models: " + String.join(", ", models.names())));
      }
    }
    return Exit.DONE;
  }

  private static Map<String, Object> entry(SolverInfo info) {
    return object(
        "name",
        info.name(),
        "version",
        info.version(),
        "available",
        info.unavailable().isEmpty(),
        "reason",
        info.unavailable());
  }
}

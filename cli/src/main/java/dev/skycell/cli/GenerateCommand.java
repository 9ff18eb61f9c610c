package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Scenario;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    description =
        "Writes a random scenario as in the paper. A study's row gives its own flags and seed.",
    footer = {
      "  skycell generate --users 100 --tiers 1,2,4 --seed 7 -o scenario.json",
      "  skycell generate --users 2000 --environment urban --parents 10 > crowd.json"
    })
final class GenerateCommand implements Callable<Integer> {
  private final Context context;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same scenario. Default: 1.")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private @Nullable Path output;

  final CommandSpec spec = CommandSpec.forAnnotatedObject(this);
  private final Flags flags = new Flags(spec).add(Factor.ofGenerator(), GenerateCommand::usual);

  GenerateCommand(Context context) {
    this.context = context;
  }

  private static List<String> usual(Factor factor) {
    return Factor.PAPER.contains(factor)
        ? List.of(Combination.paper().get(factor))
        : factor.defaults();
  }

  @Override
  public Integer call() {
    Scenario scenario = Combination.read(flags::all, Flags.WORDING).scenario(seed);
    if (output == null) {
      context.print(ScenarioFiles.toJson(scenario));
    } else {
      ScenarioFiles.write(output, scenario);
    }
    return Exit.DONE;
  }
}

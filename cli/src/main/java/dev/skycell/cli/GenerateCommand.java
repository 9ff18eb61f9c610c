package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Scenario;
import dev.skycell.study.internal.StudyScenarios;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Writes a random scenario as in the paper. A study's row gives its own flags and seed.",
    footer = {
      "  skycell generate --users 100 --tiers 1,2,4 --seed 7 -o scenario.json",
      "  skycell generate --users 2000 --environment urban --parents 10 > crowd.json"
    })
final class GenerateCommand implements Callable<Integer> {
  private final Context context;

  @Spec private CommandSpec spec = CommandSpec.create();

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

  private GenerateCommand(Context context) {
    this.context = context;
  }

  static CommandSpec spec(Context context) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new GenerateCommand(context));
    SettingFlags.addTo(
        spec,
        Factor.ofGenerator(),
        factor ->
            Factor.PAPER.contains(factor)
                ? List.of(Combination.paper().get(factor))
                : factor.defaults());
    return spec;
  }

  @Override
  public Integer call() {
    Scenario scenario = StudyScenarios.generate(key -> Flags.typed(spec, key), Flags.WORDING, seed);
    if (output == null) {
      context.print(ScenarioFiles.toJson(scenario));
    } else {
      ScenarioFiles.write(output, scenario);
    }
    return Exit.DONE;
  }
}

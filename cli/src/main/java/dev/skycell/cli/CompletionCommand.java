package dev.skycell.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Prints a completion script for bash and zsh.",
    footer = "  source <(skycell completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Context context;

  @Spec private CommandSpec spec = CommandSpec.create();

  CompletionCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    context.print(AutoComplete.bash("skycell", spec.root().commandLine()));
    return Exit.DONE;
  }
}

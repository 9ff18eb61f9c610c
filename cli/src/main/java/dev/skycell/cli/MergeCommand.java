package dev.skycell.cli;

import dev.skycell.study.internal.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Joins a study's shards, and fails if one is missing, unfinished or foreign.",
    footer = "  skycell study merge shards/* --out results")
final class MergeCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(arity = "1..*", paramLabel = "SHARD", description = "Each shard's folder.")
  private List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the whole study.")
  private Path folder = Path.of("");

  MergeCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    StudyCommand.present(context, Study.merge(shards, folder, context::tell));
    return Exit.DONE;
  }
}

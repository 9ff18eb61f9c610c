package dev.skycell.cli;

import dev.skycell.formats.KnapsackFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.crosscheck.DisagreementException;
import java.nio.file.Path;
import java.util.Locale;

/** Saves the knapsack that backends disagreed on, so that it can be replayed. */
final class Disagreements {
  private Disagreements() {}

  static void report(Context context, DisagreementException disagreement, Path folder) {
    context.tell(Notice.error(String.valueOf(disagreement.getMessage())));
    // Named by its contents, so that another disagreement never overwrites it.
    Path file =
        folder.resolve(
            String.format(
                Locale.ROOT, "disagreement-%08x.json", disagreement.problem().hashCode()));
    try {
      KnapsackFiles.write(file, disagreement.problem());
    } catch (InputException e) {
      context.tell(Notice.warning(String.valueOf(e.getMessage())));
      file = Path.of(System.getProperty("java.io.tmpdir")).resolve(file.getFileName());
      KnapsackFiles.write(file, disagreement.problem());
    }
    String cutoff =
        disagreement.cutoff().isPresent() ? " --cutoff " + disagreement.cutoff().getAsLong() : "";
    context.tell(
        Notice.note(
            "the knapsack is saved; replay it with: skycell knapsack "
                + file
                + cutoff
                + " --solver NAME"));
  }
}

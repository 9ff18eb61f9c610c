package dev.skycell.cli;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a command gets from the process around it.
 *
 * @param out for results
 * @param err for progress and warnings
 * @param environment the environment variables
 * @param terminal whether {@code err} is a terminal, as the launcher found
 * @param interruption Ctrl-C
 * @param analysisTime the time for a report's charts, beyond the search's own
 */
record Context(
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean terminal,
    Interruption interruption,
    Duration analysisTime) {
  void tell(Notice notice) {
    err.println(
        Text.printable(
            notice.severity().name().toLowerCase(Locale.ROOT) + ": " + notice.text(Flags.WORDING)));
  }

  /** Prints rows in columns, with the first aligned left and, if asked, the others right. */
  void table(List<List<String>> rows, boolean numbers) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(numbers && i > 0 ? padding + row.get(i) : row.get(i) + padding).append("  ");
      }
      out.println(Text.printable(line.toString().stripTrailing()).replace('\n', ' '));
    }
  }

  /** Prints a document that ends in its own line end. */
  void print(String document) {
    out.print(document);
    out.flush();
  }

  void printJson(Map<String, Object> document) {
    print(OutputFile.text(JsonWriter.document(document)));
  }
}

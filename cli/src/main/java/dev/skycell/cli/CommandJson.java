package dev.skycell.cli;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.internal.crosscheck.CrossCheck;
import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.wiring.SolverInfo;
import java.util.List;
import java.util.Map;

/** What {@code --json} prints for the commands whose result has no file format. */
final class CommandJson {
  private CommandJson() {}

  static String verify(List<String> violations) {
    return text(object("feasible", violations.isEmpty(), "violations", violations));
  }

  static String solvers(List<SolverInfo> solvers) {
    return text(object("solvers", solvers.stream().map(CommandJson::solver).toList()));
  }

  static String crosscheck(CrossCheck check) {
    return text(
        object(
            "agreed",
            check.agreed(),
            "unproved",
            check.unproved(),
            "disagreed",
            check.disagreed(),
            "solvers",
            check.tallies().stream().map(CommandJson::tally).toList(),
            "splits",
            check.splits().stream().map(each -> split(each.getKey(), each.getValue())).toList()));
  }

  private static Map<String, Object> split(CrossCheck.Split split, long knapsacks) {
    return object(
        "knapsacks", knapsacks, "provedBy", split.provedBy(), "hitLimit", split.hitLimit());
  }

  private static Map<String, Object> solver(SolverInfo info) {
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

  private static Map<String, Object> tally(CrossCheck.Tally tally) {
    return object(
        "solver",
        tally.solver(),
        "proved",
        tally.proved(),
        "unproved",
        tally.unproved(),
        "wrong",
        tally.wrong(),
        "meanSeconds",
        tally.meanSeconds(),
        "worstSeconds",
        tally.worstSeconds());
  }

  private static String text(Map<String, Object> document) {
    return OutputFile.text(JsonWriter.document(document));
  }
}

package dev.skycell.study.internal;

import dev.skycell.study.internal.report.MethodTable;
import dev.skycell.study.internal.report.StudyReport;
import dev.skycell.study.internal.statistics.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished study, for the console.
 *
 * @param table a row of headings, and then a row for each method, and each number of drones
 * @param state how many rows there are and how many went wrong, as a sentence
 * @param failures how many rows failed
 * @param report the page that has the rest
 */
public record StudyResult(List<List<String>> table, String state, long failures, Path report) {
  static StudyResult of(Summary summary, Path folder) {
    List<List<String>> table = new ArrayList<>();
    table.add(MethodTable.headings(summary.design()));
    table.addAll(MethodTable.rows(summary));
    return new StudyResult(
        List.copyOf(table),
        StudyReport.state(summary),
        summary.failures(),
        folder.resolve(StudyReport.FILE));
  }
}

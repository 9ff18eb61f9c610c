package dev.skycell.formats;

import dev.skycell.knapsack.KnapsackProblem;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;

/**
 * Writes a knapsack in CPLEX LP format. The variable {@code x_g_k} is option k of group g, from 0.
 */
final class LpWriter {
  /** Keeps lines well within the format's limit on their length. */
  private static final int TERMS_A_LINE = 5;

  private interface Column {
    long of(int group, int option);
  }

  private LpWriter() {}

  static void write(KnapsackProblem problem, Writer out) throws IOException {
    int groups = problem.groupCount();
    // The format has no empty sum, so a problem without options gets one that earns and weighs
    // nothing.
    boolean empty = IntStream.range(0, groups).allMatch(g -> problem.optionCount(g) == 0);
    if (empty) {
      write(
          KnapsackProblem.builder(problem.capacity1(), problem.capacity2())
              .group()
              .option(0, 0, 0)
              .build(),
          out);
      return;
    }
    out.write("\\ A multiple-choice knapsack with two resources\nMaximize\n profit:");
    sum(problem, 0, groups, problem::profit, out);
    out.write("\nSubject To\n first:");
    sum(problem, 0, groups, problem::weight1, out);
    out.write(" <= " + problem.capacity1() + "\n second:");
    sum(problem, 0, groups, problem::weight2, out);
    out.write(" <= " + problem.capacity2() + "\n");
    for (int g = 0; g < groups; g++) {
      if (problem.optionCount(g) > 1) {
        out.write(" group_" + g + ":");
        sum(problem, g, g + 1, (group, option) -> 1, out);
        out.write(" <= 1\n");
      }
    }
    out.write("Binary\n");
    for (int g = 0; g < groups; g++) {
      for (int k = 0; k < problem.optionCount(g); k++) {
        out.write(" x_" + g + "_" + k + "\n");
      }
    }
    out.write("End\n");
  }

  private static void sum(
      KnapsackProblem problem, int fromGroup, int toGroup, Column column, Writer out)
      throws IOException {
    int terms = 0;
    for (int g = fromGroup; g < toGroup; g++) {
      for (int k = 0; k < problem.optionCount(g); k++, terms++) {
        out.write(
            (terms == 0 ? " " : terms % TERMS_A_LINE == 0 ? "\n  + " : " + ")
                + column.of(g, k)
                + " x_"
                + g
                + "_"
                + k);
      }
    }
  }
}

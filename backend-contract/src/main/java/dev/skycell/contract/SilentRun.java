package dev.skycell.contract;

import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackSolver;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;

/** Solves problems of every kind in a new JVM, to see whether the solver prints anything. */
final class SilentRun {
  private SilentRun() {}

  static String outputOf(Class<? extends KnapsackSolverContract> test, Path folder)
      throws IOException, InterruptedException {
    Path output = folder.resolve("console.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            // Newer JVMs would otherwise print warnings of their own.
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            SilentRun.class.getName(),
            test.getName());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      int status = process.waitFor();
      return Files.readString(output) + (status == 0 ? "" : "exit status " + status);
    } finally {
      process.destroyForcibly();
    }
  }

  public static void main(String[] arguments) throws ReflectiveOperationException {
    Constructor<? extends KnapsackSolverContract> constructor =
        Class.forName(arguments[0])
            .asSubclass(KnapsackSolverContract.class)
            .getDeclaredConstructor();
    constructor.setAccessible(true);
    KnapsackSolver solver = constructor.newInstance().solver();
    for (ProblemKind kind : ProblemKind.values()) {
      for (int seed = 0; seed < 4; seed++) {
        solver.solve(
            kind.generate(30, seed), KnapsackLimits.until(Deadline.after(Duration.ofMillis(200))));
      }
    }
    System.exit(0);
  }
}

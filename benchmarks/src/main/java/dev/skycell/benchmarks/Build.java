package dev.skycell.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A checkout of Skycell to time: this one, or the peer that {@code -Dpeer=DIR} names.
 *
 * @param name what to call it
 * @param root where it is
 */
record Build(String name, Path root) {
  /** Returns this checkout, and then the peer if there is one. */
  static List<Build> all() {
    Build own = new Build("this", Path.of("."));
    String peer = System.getProperty("peer");
    return peer == null ? List.of(own) : List.of(own, new Build("peer", Path.of(peer)));
  }

  /**
   * What a run printed, and how long it took.
   *
   * @param output its standard output and error
   * @param seconds as a whole process
   */
  record Run(String output, double seconds) {
    /**
     * Returns the first number under a key of {@code --json}, which for a profit is the whole
     * plan's.
     */
    double number(String key) {
      Matcher found = Pattern.compile("\"" + key + "\": ([-+.\\dEe]+)").matcher(output);
      if (!found.find()) {
        throw new IllegalStateException("no " + key + " in:\n" + output);
      }
      return Double.parseDouble(found.group(1));
    }
  }

  /** Runs the checkout's launcher, and returns the seconds that it took; infinity at a limit. */
  double process(String... arguments) throws IOException, InterruptedException {
    Run run = run("-Xmx512m", List.of(arguments));
    return run.output().contains("(limit") ? Double.POSITIVE_INFINITY : run.seconds();
  }

  Run run(String heap, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(root.resolve("skycell").toString()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", heap + " " + System.getProperty("options", ""));
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("the run failed:\n" + output);
    }
    return new Run(output, (System.nanoTime() - start) / 1e9);
  }

  /** Returns a {@link WarmSolver} on the checkout's own jars, inside this JVM. */
  @SuppressWarnings("unchecked") // The class is this module's, loaded a second time.
  BiFunction<Path, String, double[]> warmSolver() throws IOException, InterruptedException {
    process("--version");
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve("target/launcher"))) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    jars.add(Build.class.getProtectionDomain().getCodeSource().getLocation());
    ClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    try {
      return (BiFunction<Path, String, double[]>)
          loader.loadClass(WarmSolver.class.getName()).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(root + " is no checkout of Skycell", e);
    }
  }
}

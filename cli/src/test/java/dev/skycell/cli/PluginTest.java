package dev.skycell.cli;

import static dev.skycell.cli.Run.FESTIVAL;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Backends that lie, fail or clash. */
public class PluginTest {
  @TempDir Path folder;

  /** Takes the last option of every group. */
  public static final class Greedy extends Fake {
    public Greedy() {
      super(
          "greedy",
          (problem, limits) -> {
            Choice all =
                Choice.of(
                    IntStream.range(0, problem.groupCount())
                        .map(g -> problem.optionCount(g) - 1)
                        .toArray());
            return KnapsackResult.optimal(all, problem.profitOf(all));
          });
    }
  }

  /** Calls the empty choice optimal. */
  public static final class Lazy extends Fake {
    public Lazy() {
      super(
          "lazy",
          (problem, limits) -> KnapsackResult.optimal(Choice.empty(problem.groupCount()), 0));
    }
  }

  /** Never proves anything. */
  public static final class Unsure extends Fake {
    public Unsure() {
      super(
          "unsure",
          (problem, limits) ->
              KnapsackResult.limit(Choice.empty(problem.groupCount()), 0, problem.profitBound()));
    }
  }

  /** Never proves anything either. */
  public static final class Timid extends Fake {
    public Timid() {
      super(
          "timid",
          (problem, limits) ->
              KnapsackResult.limit(Choice.empty(problem.groupCount()), 0, problem.profitBound()));
    }
  }

  /** Has a name that is taken. */
  public static final class Twin extends Fake {
    public Twin() {
      super("ojalgo", null);
    }
  }

  /** Lacks its library. */
  public static final class Orphan extends Fake {
    public Orphan() {
      super("orphan", null);
    }
  }

  private abstract static class Fake extends SolverModule {
    private final KnapsackSolver solver;

    Fake(String name, KnapsackSolver solver) {
      super(name);
      this.solver = solver;
    }

    @Override
    protected KnapsackSolver createSolver() {
      if (solver == null) {
        throw new NoClassDefFoundError("com/example/Library");
      }
      return solver;
    }
  }

  private List<Object> plugin(String... modules) throws IOException {
    writeJar(folder.resolve("plugin.jar"), modules);
    return List.of("--plugins", folder);
  }

  /** Writes a plugin that names some of the backends above. */
  static void writeJar(Path jar, String... modules) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + SolverModule.class.getName()));
      for (String module : modules) {
        out.write(
            (PluginTest.class.getName() + "$" + module + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void anInfeasibleAnswerIsCaughtAtOnce() throws IOException {
    assertThat(
            skycell("solve", FESTIVAL, plugin("Greedy"), "--solver", "greedy")
                .exits(3, "'greedy' gave a wrong answer", "infeasible")
                .out())
        .isEmpty();
  }

  @Test
  void crosscheckCatchesAFalseOptimalAndSavesTheKnapsack() throws IOException {
    Run run =
        skycell("crosscheck", FESTIVAL, plugin("Lazy"), "--samples", 2, "--save-to", folder)
            .exits(1, "lazy says 0 is optimal");
    assertThat(run.out())
        .contains("2 DISAGREE")
        .containsPattern("lazy +0 +0 +2 ")
        .containsPattern("ortools +2 +0 +0 ");
    String saved = run.err().replaceAll("(?s).*skycell knapsack (\\S+) .*", "$1");
    assertThat(run.err())
        .contains(
            "dp says " + skycell("knapsack", saved, "--json").json().get("profit") + " is optimal");
  }

  @Test
  void checkWithCatchesAFalseOptimal() throws IOException {
    Run run =
        skycell("solve", FESTIVAL, plugin("Lazy"), "--check-with", "lazy").exits(1, "disagree");
    Files.delete(Path.of(run.err().replaceAll("(?s).*skycell knapsack (\\S+) .*", "$1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dp,unsure,ortools | dp and ortools proved the same optimum; unsure hit the limit
      dp,unsure         | only dp proved an optimum; unsure hit the limit
      unsure,timid      | nobody proved an optimum; unsure and timid hit the limit
      """)
  void crosscheckSaysWhoProvedWhatTheOthersCouldNot(String solvers, String verdict)
      throws IOException {
    Run run =
        skycell(
            "crosscheck",
            FESTIVAL,
            plugin("Unsure", "Timid"),
            "--samples",
            2,
            "--solvers",
            solvers);
    assertThat(run.succeeds().out().lines())
        .endsWith("2 knapsacks: 2 not proved by all", "  2 knapsacks: " + verdict);
  }

  @Test
  void aBackendAtItsLimitIsUnprovedAndNeverAgrees() throws IOException {
    var result =
        skycell(
                "crosscheck",
                FESTIVAL,
                plugin("Unsure"),
                "--samples",
                2,
                "--solvers",
                "dp,unsure",
                "--json")
            .json();
    assertThat(result.get("agreed").asInt()).isZero();
    assertThat(result.get("unproved").asInt()).isEqualTo(2);
    assertThat(result.get("splits"))
        .hasToString("[{\"knapsacks\":2,\"provedBy\":[\"dp\"],\"hitLimit\":[\"unsure\"]}]");
  }

  @Test
  void brokenPluginsAreNamedAndLeaveTheOthersWorking() throws IOException {
    List<Object> plugins = plugin("Absent", "Orphan", "Twin");
    Files.writeString(folder.resolve("torn.jar"), "not a jar");
    Run run =
        skycell("solvers", plugins)
            .exits(
                0,
                "torn.jar was skipped",
                "PluginTest$Absent not found",
                "two backends have the name 'ojalgo'");
    assertThat(run.out())
        .containsPattern("dp .* available")
        .contains("unavailable: the class com.example.Library is missing");
    skycell("solve", FESTIVAL, plugins, "--solver", "ojalgo")
        .exits(3, "two backends have the name");
    skycell("solve", FESTIVAL, plugins, "--search", "centroid").succeeds();
  }

  @Test
  void aStudyRecordsFailuresAndGoesOn() throws IOException {
    Path out = folder.resolve("study");
    skycell(
            "study",
            plugin("Greedy"),
            "--out",
            out,
            "--users",
            90,
            "--tiers",
            "1,4",
            "--replications",
            2,
            "--searches",
            "centroid",
            "--solvers",
            "greedy,dp")
        .exits(0, "2 rows failed");
    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .hasSize(5)
        .filteredOn(row -> row.contains(",failed,"))
        .hasSize(2)
        .allMatch(row -> row.contains("infeasible"));
  }
}

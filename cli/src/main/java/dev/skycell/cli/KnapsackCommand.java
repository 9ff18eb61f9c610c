package dev.skycell.cli;

import dev.skycell.formats.KnapsackFiles;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Solves one knapsack file, and can write it for another solver.",
    footer = {
      "  skycell knapsack examples/knapsack.json --solver ortools --json",
      "  skycell knapsack examples/knapsack.json -o problem.lp"
    })
final class KnapsackCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(paramLabel = "FILE", description = "The knapsack, as JSON.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the problem in CPLEX LP format (.lp). Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--json", description = "Prints the answer as JSON.")
  private boolean json;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Seconds.class,
      description = "Then gives the best choice so far. Default: 60.")
  private Duration timeLimit = Duration.ofSeconds(60);

  @Option(
      names = "--cutoff",
      paramLabel = "PROFIT",
      description = "Only a profit above this matters.")
  private @Nullable Long cutoff;

  @Mixin private SolverOptions solverOptions = new SolverOptions();

  KnapsackCommand(Context context) {
    this.context = context;
  }

  /**
   * Writes the problem to every output, once all are known to be writable and not to be its source.
   */
  private void export(KnapsackProblem problem) {
    for (Path output : outputs) {
      if (!OutputFile.extension(output).equals("lp")) {
        throw Place.of(output)
            .fault("the extension picks the format; use .lp, or --json for the answer");
      }
      OutputFile.requireWritable(output, List.of(file));
    }
    outputs.forEach(output -> KnapsackFiles.write(output, problem));
  }

  @Override
  public Integer call() {
    KnapsackProblem problem = KnapsackFiles.read(file);
    Solvers solvers = solverOptions.discover(context);
    String name = solverOptions.choose(context, solvers);
    KnapsackSolver solver = solvers.get(name);
    export(problem);
    context.interruption().arm();
    KnapsackLimits limits =
        KnapsackLimits.until(Deadline.after(timeLimit).orWhen(context.interruption()::requested));
    long start = System.nanoTime();
    KnapsackResult result =
        solver.solve(problem, cutoff == null ? limits : limits.withCutoff(cutoff));
    double seconds = (System.nanoTime() - start) / 1e9;
    if (json) {
      context.print(KnapsackFiles.toJson(result));
    } else {
      long picked =
          IntStream.range(0, problem.groupCount())
              .filter(g -> result.choice().option(g) != Choice.NONE)
              .count();
      context.table(
          List.of(
              List.of("Status", result.termination().label()),
              List.of("Profit", String.valueOf(result.profit())),
              List.of("Upper bound", String.valueOf(result.upperBound())),
              List.of(
                  "Picked",
                  "from "
                      + picked
                      + " of "
                      + Text.count(problem.groupCount(), "group")
                      + "; --json lists them"),
              List.of("Solver", name + ", " + Text.digits(seconds, 2) + " s")),
          false);
    }
    return Exit.DONE;
  }
}

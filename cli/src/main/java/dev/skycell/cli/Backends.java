package dev.skycell.cli;

import dev.skycell.core.cli.ComparingSolver;
import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The backends of one {@code solve}: the chosen one, and any that shadows it. */
final class Backends {
  private final Solvers solvers;
  private final String name;
  private final KnapsackSolver chosen;
  private final @Nullable String second;
  private final @Nullable ComparingSolver compared;

  private Backends(Solvers solvers, String name, @Nullable String second) {
    this.solvers = solvers;
    this.name = name;
    this.second = second;
    chosen = solvers.get(name);
    compared =
        second == null
            ? null
            : new ComparingSolver(
                name, chosen, second, Values.of("--check-with", () -> solvers.get(second)));
  }

  static Backends choose(Context context, SolverOptions flags, @Nullable String checkWith) {
    Solvers solvers = flags.discover(context);
    return new Backends(solvers, flags.choose(context, solvers), checkWith);
  }

  String name() {
    return name;
  }

  KnapsackSolver forSearch() {
    return compared == null ? chosen : compared;
  }

  /**
   * Returns the quickest, since the charts take many knapsacks and prove nothing about the plan.
   */
  KnapsackSolver forAnalysis() {
    return solvers.faults().isEmpty() && solvers.names().contains(Solvers.DEFAULT)
        ? solvers.get(Solvers.DEFAULT)
        : chosen;
  }

  /** Says how the second backend compared, if there is one. */
  Optional<String> comparison() {
    return Optional.ofNullable(compared)
        .map(
            both ->
                "checked with "
                    + second
                    + ": "
                    + ConsoleText.count(both.agreed(), "call")
                    + " matched, "
                    + both.unproved()
                    + " unproved");
  }
}

package dev.skycell.planning.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.crosscheck.ComparingSolver;
import dev.skycell.internal.search.Backend;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.wiring.Solvers;
import java.util.Optional;
import java.util.function.Supplier;

/** The backends of one run: the one that searches, any that shadows it, and the one for charts. */
public record Backends(
    Backend chosen, Optional<ComparingSolver> compared, Supplier<KnapsackSolver> quickest) {
  /** Does everything on one backend. */
  public static Backends only(Backend backend) {
    return new Backends(backend, Optional.empty(), backend::solver);
  }

  /**
   * Searches on a named backend. The charts are left to the default one, since they take many
   * knapsacks and prove nothing about the plan.
   */
  public static Backends named(Solvers solvers, String name) {
    boolean hasDefault = solvers.faults().isEmpty() && solvers.names().contains(Solvers.DEFAULT);
    return new Backends(
        new Backend(name, solvers.get(name)),
        Optional.empty(),
        () -> solvers.get(hasDefault ? Solvers.DEFAULT : name));
  }

  /** Returns the same, with a second backend that solves each of the search's knapsacks too. */
  public Backends checkedWith(Backend second) {
    return new Backends(chosen, Optional.of(new ComparingSolver(chosen, second)), quickest);
  }

  Backend forSearch() {
    return compared.map(both -> new Backend(chosen.name(), both)).orElse(chosen);
  }

  /** Says how the second backend compared, if there is one. */
  Optional<Notice> comparison() {
    return compared.map(
        both ->
            Notice.note(
                "checked with "
                    + both.checkerName()
                    + ": "
                    + Text.count(both.agreed(), "call")
                    + " matched, "
                    + both.unproved()
                    + " unproved"));
  }
}

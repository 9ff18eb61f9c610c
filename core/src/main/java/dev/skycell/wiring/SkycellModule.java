package dev.skycell.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.search.Planner;

/**
 * For an application's own Guice injector: binds {@link Solvers}, and the {@link Planner} and
 * {@link KnapsackSolver} of one backend.
 */
public final class SkycellModule extends AbstractModule {
  private final String solverName;

  /** Chooses the default backend. */
  public SkycellModule() {
    this(Solvers.DEFAULT);
  }

  /** Chooses a backend by name. */
  public SkycellModule(String solverName) {
    this.solverName = solverName;
  }

  @Override
  protected void configure() {
    Solvers solvers = Solvers.discover();
    bind(Solvers.class).toInstance(solvers);
    Provider<KnapsackSolver> chosen = () -> solvers.get(solverName);
    bind(KnapsackSolver.class).toProvider(chosen).in(Scopes.SINGLETON);
    // Through the binding, so that an application which overrides the solver changes the planner
    // too.
    Provider<KnapsackSolver> bound = getProvider(KnapsackSolver.class);
    Provider<Planner> planner = () -> new Planner(solverName, bound.get());
    bind(Planner.class).toProvider(planner).in(Scopes.SINGLETON);
  }
}

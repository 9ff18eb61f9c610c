package dev.skycell.wiring;

import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.search.Planner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The backends on a class path. One that is broken or unavailable leaves the others working, and
 * only those asked for are instantiated. Safe for several threads.
 */
public final class Solvers {
  /** The name of the default backend. */
  public static final String DEFAULT = "dp";

  private final Map<String, SolverModule> modules = new TreeMap<>();
  private final Map<String, String> clashes = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  /** Filled on demand, and not by an injector, which would take longer to make than most proofs. */
  private final Map<String, KnapsackSolver> created = new HashMap<>();

  private Solvers(ClassLoader loader) {
    Services.load(SolverModule.class, loader, "a backend", this::register, faults);
  }

  private void register(SolverModule module) {
    SolverModule first = modules.putIfAbsent(module.name(), module);
    if (first != null) {
      String clash =
          "two backends have the name '"
              + module.name()
              + "': "
              + origin(first)
              + " and "
              + origin(module)
              + "; remove or rename one";
      clashes.put(module.name(), clash);
      faults.add(clash);
    }
  }

  private static String origin(SolverModule module) {
    CodeSource source = module.getClass().getProtectionDomain().getCodeSource();
    return module.getClass().getName()
        + (source == null ? "" : " in " + source.getLocation().getPath());
  }

  /** Finds the backends with the calling thread's context class loader. */
  public static Solvers discover() {
    return discover(Services.contextLoader());
  }

  /** Finds the backends that a class loader can see. */
  public static Solvers discover(ClassLoader loader) {
    return new Solvers(loader);
  }

  /** Returns the backends' names in order, whether or not they can run here. */
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  /** Returns a sentence for each module that failed to load and each name that is taken twice. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /**
   * Returns a backend's version, without loading it.
   *
   * @throws IllegalArgumentException if there is no such backend
   */
  public String version(String name) {
    SolverModule module = module(name);
    try {
      return module.version();
    } catch (RuntimeException | LinkageError e) {
      return "unknown";
    }
  }

  /** Loads every backend, and says which can run here. */
  public List<SolverInfo> describe() {
    List<SolverInfo> infos = new ArrayList<>();
    for (String name : modules.keySet()) {
      Optional<String> unavailable = Optional.empty();
      try {
        instantiate(name);
      } catch (SolverException e) {
        unavailable = Optional.of(String.valueOf(e.getMessage()));
      }
      infos.add(new SolverInfo(name, version(name), unavailable));
    }
    return List.copyOf(infos);
  }

  /**
   * Returns a backend's solver, wrapped so that each answer is re-checked.
   *
   * @throws IllegalArgumentException if there is no such backend; the message lists the known ones
   * @throws SolverException if it cannot run here
   */
  public KnapsackSolver get(String name) {
    try {
      return CheckedSolver.of(name, instantiate(module(name).name()));
    } catch (SolverException e) {
      throw new SolverException("solver '" + name + "' is unavailable: " + e.getMessage(), e);
    }
  }

  /** Returns a planner on a backend. It fails as {@link #get} does. */
  public Planner planner(String name) {
    return new Planner(name, get(name));
  }

  private SolverModule module(String name) {
    SolverModule module = modules.get(name);
    if (module == null) {
      String fix =
          modules.isEmpty()
              ? "add dev.skycell:backend-dp to the class path"
              : "use one of " + String.join(", ", modules.keySet());
      throw new IllegalArgumentException("solver '" + name + "' is unknown; " + fix);
    }
    return module;
  }

  private synchronized KnapsackSolver instantiate(String name) {
    String clash = clashes.get(name);
    if (clash != null) {
      throw new SolverException(clash);
    }
    KnapsackSolver solver;
    try {
      solver = created.computeIfAbsent(name, key -> module(key).createOrExplain());
    } catch (SolverException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new SolverException("it failed to start: " + e, e);
    }
    if (solver == null) {
      throw new SolverException("it failed to start: it gave no solver");
    }
    return solver;
  }
}

package dev.skycell.study.internal.run;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.settings.Setting;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.planning.internal.Backends;
import dev.skycell.planning.internal.Question;
import dev.skycell.planning.internal.Request;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.OwnSite;
import dev.skycell.study.internal.design.StudyMethod;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/** Runs a design's rows, each on one thread, so that its time is its own. */
public final class StudyRunner {
  private static final int END = Integer.MAX_VALUE;

  private final Design design;
  private final Optional<OwnSite> ownSite;
  private final List<StudyMethod> methods;
  private final Function<Notice, String> words;
  private final Map<String, Backends> backends = new HashMap<>();

  /** Prepares a run, and fails now if a backend is unknown or unavailable. */
  public StudyRunner(
      Design design,
      Optional<OwnSite> ownSite,
      Function<String, KnapsackSolver> solverNamed,
      Function<Notice, String> words) {
    this.words = words;
    this.ownSite = ownSite;
    this.design = design;
    methods = design.methods();
    design
        .solvers()
        .forEach(
            name -> backends.put(name, Backends.only(new Backend(name, solverNamed.apply(name)))));
  }

  /**
   * Runs the rows of some instances, except those already done.
   *
   * @param sink gets each outcome as it is finished, one call at a time; if it fails, the run ends
   */
  public void run(BitSet instances, IntPredicate done, int threads, Consumer<Outcome> sink)
      throws InterruptedException {
    AtomicInteger taken = new AtomicInteger(-1);
    IntSupplier next =
        () ->
            taken.updateAndGet(
                i -> {
                  int following = i == END ? -1 : instances.nextSetBit(i + 1);
                  return following < 0 ? END : following;
                });
    Object sinkLock = new Object();
    Callable<Boolean> worker =
        () -> {
          try {
            for (int i = next.getAsInt(); i != END; i = next.getAsInt()) {
              for (int m = 0; m < methods.size(); m++) {
                if (!done.test(i * methods.size() + m)) {
                  Outcome outcome = solve(design.instance(i), methods.get(m));
                  if (Thread.currentThread().isInterrupted()) {
                    return false; // A search that was cut short is not a result.
                  }
                  synchronized (sinkLock) {
                    sink.accept(outcome);
                  }
                }
              }
            }
            return true;
          } finally {
            taken.set(END);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> future : pool.invokeAll(Collections.nCopies(threads, worker))) {
        future.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private Outcome solve(Instance instance, StudyMethod method) {
    try {
      Combination combination = instance.combination();
      Map<Setting, String> typed = combination.typed(true);
      typed.put(Setting.SEARCH, method.search());
      typed.put(Setting.GRID, "" + Math.max(1, method.grid()));
      typed.put(Setting.THREADS, "1");
      typed.put(Setting.SEED, "" + instance.seed());
      typed.putIfAbsent(Setting.GAP, "" + design.gap());
      typed.putIfAbsent(Setting.TIME_LIMIT, "" + design.timeLimitSeconds());
      Site site =
          ownSite
              .map(own -> own.under(combination))
              .orElseGet(() -> Site.of(combination.scenario(instance.seed())));
      Request request =
          new Question(setting -> Optional.ofNullable(typed.get(setting)))
              .about(site, Objects.requireNonNull(backends.get(method.solver())), Duration.ZERO);
      return RowSolver.solve(instance, method, request);
    } catch (InputException e) {
      return Outcome.failure(instance, method, words.apply(e.notice()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      String reason = e instanceof SolverException ? String.valueOf(e.getMessage()) : e.toString();
      return Outcome.failure(instance, method, reason);
    }
  }
}

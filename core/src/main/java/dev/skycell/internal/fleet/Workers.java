package dev.skycell.internal.fleet;

import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.WorkerPool;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a fleet's searches. One-drone searches run in parallel, and any spare threads work
 * within each search. No result depends on their number. It must be closed.
 */
public final class Workers implements Crew, AutoCloseable {

  private final AtomicLong nodes = new AtomicLong();
  private final Queue<SearchEngine> engines = new ConcurrentLinkedQueue<>();
  private final WorkerPool<Worker> pool;
  private final Supplier<Worker> wide;
  private @Nullable Worker alone;

  /** Creates workers for a fleet of about this many drones. */
  public Workers(FleetProblem problem, KnapsackSolver solver, int threads, int drones) {
    int sideBySide = Math.min(threads, 2 * drones);
    IntFunction<Worker> factory =
        inner -> {
          SearchEngine engine =
              new SearchEngine(problem.links(), problem.airspace(), solver, inner);
          engines.add(engine);
          return new Worker(problem, solver, engine, nodes);
        };
    pool = new WorkerPool<>(sideBySide, () -> factory.apply(threads / sideBySide));
    wide = () -> factory.apply(threads);
  }

  /** Returns a worker that has all the threads, for work that nothing runs beside. */
  Worker alone() {
    alone = alone == null ? wide.get() : alone;
    return alone;
  }

  <R> WorkerPool<Worker>.Task<R> submit(Function<Worker, R> job) {
    return pool.submit(job);
  }

  @Override
  public <R> List<R> run(List<Function<Worker, R>> jobs) {
    return beside(jobs, () -> {});
  }

  /** Runs jobs while the caller runs {@code meanwhile}, which may submit jobs of its own. */
  <R> List<R> beside(List<Function<Worker, R>> jobs, Runnable meanwhile) {
    Deque<WorkerPool<Worker>.Task<R>> tasks = new ArrayDeque<>();
    jobs.forEach(job -> tasks.add(pool.submit(job)));
    List<R> results = new ArrayList<>();
    try {
      meanwhile.run();
      while (!tasks.isEmpty()) {
        results.add(tasks.remove().join());
      }
    } finally {
      tasks.forEach(WorkerPool.Task::withdraw);
    }
    return results;
  }

  /**
   * Moves each drone of a fleet to an allowed position near its own, where it chooses its users
   * again.
   */
  public Fleet movedToAllowed(Fleet fleet, Deadline deadline) {
    return alone().movedToAllowed(fleet, deadline);
  }

  /** Returns how many nodes the finished searches have bounded. */
  public long nodes() {
    return nodes.get();
  }

  @Override
  public void close() {
    pool.close();
    engines.forEach(SearchEngine::close);
  }
}

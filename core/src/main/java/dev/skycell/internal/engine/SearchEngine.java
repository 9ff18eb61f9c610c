package dev.skycell.internal.engine;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.allocation.SpareCapacity;
import dev.skycell.internal.links.Links;
import dev.skycell.knapsack.KnapsackSolver;

/**
 * Finds the best position, station and tiers for any objective, with a bound that is true wherever
 * it stops.
 *
 * <p>It holds what does not depend on prices, and its workers, so that a caller can make thousands
 * of searches. Searches from several threads take turns. It must be closed. {@link
 * SpatialBranchAndBound} describes the algorithm.
 */
public final class SearchEngine implements AutoCloseable {
  private final Links links;
  private final Airspace airspace;
  private final WorkerPool<NodeProcessor> workers;

  /** Creates an engine that uses up to this many threads, the caller's among them. */
  public SearchEngine(Links links, Airspace airspace, KnapsackSolver solver, int threads) {
    this.links = links;
    this.airspace = airspace;
    workers = new WorkerPool<>(threads, () -> new NodeProcessor(airspace, solver));
  }

  /**
   * Runs a search. Unless its deadline stops it, the result is the same on any number of threads,
   * and whatever was searched before.
   *
   * @throws IllegalArgumentException if the region leaves the airspace's area or altitudes, or the
   *     starting plan is not allowed or does not fit
   */
  public synchronized SearchResult search(SearchRequest request) {
    if (!airspace.spans(request.region())) {
      throw new IllegalArgumentException("the region must be within the area and the altitudes");
    }
    if (request.start().filter(plan -> !isFeasible(plan)).isPresent()) {
      throw new IllegalArgumentException("the starting plan is not allowed, or does not fit");
    }
    Problem problem = new Problem(links, request.objective(), request.exclusion(), request.toll());
    return new SpatialBranchAndBound(problem, request, workers).run();
  }

  private boolean isFeasible(Allocation plan) {
    return airspace.allows(plan.position())
        && new SpareCapacity(links, plan.station(), plan.tags()).fitsAt(plan.position());
  }

  @Override
  public void close() {
    workers.close();
  }
}

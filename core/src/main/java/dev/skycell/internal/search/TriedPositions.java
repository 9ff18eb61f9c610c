package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.RateBound;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Position;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The positions that a heuristic has tried, and the best of them. */
final class TriedPositions {
  private final ScaledInstance instance;
  private final Airspace airspace;
  private final Allocator allocator;
  private final RateBound rateBound;
  private final Deadline deadline;

  /** Hears of the best plan so far, and of how many positions have been tried. */
  private final ObjLongConsumer<Allocation> listener;

  private @Nullable Allocation best;
  private long count;
  private boolean cutShort;

  TriedPositions(
      ScaledInstance instance,
      Airspace airspace,
      KnapsackSolver solver,
      Deadline deadline,
      ObjLongConsumer<Allocation> listener) {
    this.instance = instance;
    this.airspace = airspace;
    this.deadline = deadline;
    this.listener = listener;
    rateBound = new RateBound(instance.problem());
    allocator = new Allocator(solver);
  }

  /**
   * Tries a position, or the nearest allowed one, and returns its profit or the cutoff, whichever
   * is more. The cutoff must not exceed the best profit so far. The first probe is always made.
   */
  long probe(Position wanted, long cutoff) {
    if (best != null && stopped()) {
      return cutoff;
    }
    Position position = airspace.nearestAllowed(wanted);
    Allocation found =
        cutoff < 0 || rateBound.mayBeat(position, cutoff)
            ? allocator.above(instance.problem(), position, cutoff, deadline)
            : null;
    if (found != null && found.profit() > bestProfit()) {
      best = found;
    }
    listener.accept(Objects.requireNonNull(best), ++count);
    return found == null ? cutoff : found.profit();
  }

  /** Tries a position, when all that matters is whether it is the best so far. */
  void probe(Position wanted) {
    probe(wanted, bestProfit());
  }

  /** Returns whether the deadline has passed; call it only with work still to do. */
  boolean stopped() {
    cutShort |= deadline.expired();
    return cutShort;
  }

  private long bestProfit() {
    return best == null ? Presolver.NO_CUTOFF : best.profit();
  }

  Claim claim() {
    return Claim.ofProbes(instance, Objects.requireNonNull(best), cutShort || allocator.hitLimit());
  }
}

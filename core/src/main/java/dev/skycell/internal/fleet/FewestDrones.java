package dev.skycell.internal.fleet;

import dev.skycell.knapsack.Deadline;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Finds the fewest drones that serve some number of users, where every user earns one step.
 *
 * <p>Each number of drones is a search that ends once a fleet serves enough, or once its bound is
 * too low. Another drone never lowers the optimum, so that bound rules out every smaller number
 * too.
 */
public final class FewestDrones {

  /**
   * Each fleet size first gets this many rounds, so that a hard one cannot hold up an easy proof.
   */
  private static final int FIRST_ROUNDS = 12;

  /** If no fleet was found that serves enough, the search for the most served gets this many. */
  private static final int LAST_ROUNDS = 40;

  /**
   * What was found.
   *
   * @param fleet the smallest that serves enough, or else the one that serves most
   * @param atLeast fewer drones serve too few
   * @param atMost no fleet serves more users; tight only if the fleet serves too few
   * @param outOfReach how many users no drone can serve; counted only in that case too
   */
  public record Result(Fleet fleet, int atLeast, int atMost, int outOfReach) {}

  private final FleetProblem problem;
  private final int users;
  private final long enough;
  private final int mostDrones;
  private final Workers workers;
  private final Deadline deadline;
  private final FleetRequest.Listener listener;
  private final OneDroneBounds reach;
  private Fleet best = Fleet.EMPTY;
  private int atLeast;
  private long mostForOne;

  /** Prepares to serve this many users with at most this many drones. */
  public FewestDrones(
      FleetProblem problem,
      int users,
      int mostDrones,
      Workers workers,
      Deadline deadline,
      FleetRequest.Listener listener) {
    this.problem = problem;
    this.users = users;
    this.mostDrones = mostDrones;
    this.workers = workers;
    this.deadline = deadline;
    this.listener = listener;
    enough = users * problem.step();
    reach = new OneDroneBounds(problem, workers.alone(), deadline);
  }

  /** Searches all positions, and begins by adding to a fleet. */
  public Result search(Fleet start) {
    best = start;
    long ceiling = problem.objective().ceiling();
    best =
        Greedy.firstFleet(
            problem, request(mostDrones, 0), workers, fleet -> listener.progressed(fleet, ceiling));
    atLeast = leastByOneDrone();
    if (best.profit() < enough) {
      FleetResult verdict =
          BranchAndPrice.search(problem, request(mostDrones, enough - 1), workers);
      best = verdict.fleet();
      if (best.profit() < enough) {
        int outOfReach = reach.outOfReach(best);
        FleetResult most =
            BranchAndPrice.search(
                problem, request(mostDrones, 0).withinRounds(LAST_ROUNDS), workers);
        best = most.fleet();
        if (best.profit() < enough) {
          return shortOf(Math.min(verdict.upperBound(), most.upperBound()), outOfReach);
        }
      }
    }
    narrow(FIRST_ROUNDS);
    narrow(Integer.MAX_VALUE);
    return new Result(best, atLeast, problem.userCount(), 0);
  }

  /**
   * Takes a heuristic's first fleet that serves enough. Its bounds come from one drone's alone.
   *
   * @param heuristic gives a fleet of at most some drones; it is asked for one more each time
   */
  public Result by(IntFunction<Fleet> heuristic) {
    atLeast = leastByOneDrone();
    int drones = Math.min(atLeast, mostDrones);
    do {
      best = best.orBetter(heuristic.apply(drones));
      listener.progressed(best, problem.objective().ceiling());
    } while (best.profit() < enough && ++drones <= mostDrones && !deadline.expired());
    long ceiling = problem.objective().ceiling();
    return best.profit() < enough
        ? shortOf(ceiling, reach.outOfReach(best))
        : new Result(best, atLeast, problem.userCount(), 0);
  }

  private int leastByOneDrone() {
    if (users == 0) {
      return 0;
    }
    mostForOne = reach.mostForOneDrone();
    return mostForOne == 0 ? mostDrones + 1 : (int) ((users + mostForOne - 1) / mostForOne);
  }

  private Result shortOf(long upperBound, int outOfReach) {
    int atMost =
        (int)
            Math.min(
                Math.min(upperBound / problem.step(), mostDrones * mostForOne),
                problem.userCount() - outOfReach);
    return new Result(
        best, atMost < users ? Math.max(atLeast, mostDrones + 1) : atLeast, atMost, outOfReach);
  }

  /** Tries fleet sizes from {@code atLeast} to the best fleet's, until none is left untried. */
  private void narrow(int rounds) {
    BitSet undecided = new BitSet();
    while (!deadline.expired()) {
      int flown = best.size();
      int failed = Math.max(atLeast - 1, undecided.previousSetBit(flown - 1));
      int drones =
          failed < flown - 1
              ? flown - Math.max(1, (flown - failed) / 4)
              : undecided.previousClearBit(flown - 1);
      if (drones < atLeast) {
        return;
      }
      FleetResult result =
          BranchAndPrice.search(problem, request(drones, enough - 1).withinRounds(rounds), workers);
      if (result.fleet().profit() >= enough) {
        best = result.fleet();
      } else if (result.upperBound() < enough) {
        atLeast = drones + 1;
      } else {
        undecided.set(drones);
      }
    }
  }

  private FleetRequest request(int drones, long floor) {
    return new FleetRequest(drones, 0, deadline)
        .from(best.best(drones))
        .between(floor, enough)
        .reportingTo(listener);
  }
}

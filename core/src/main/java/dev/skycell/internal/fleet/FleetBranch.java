package dev.skycell.internal.fleet;

import java.util.List;

/**
 * A node of the branch-and-price tree: the fleets that keep to some {@link Quota}s.
 *
 * @param quotas each drone counts against one of these
 * @param bound none of these fleets earns more
 * @param charges the charges that gave the best bound so far, here or in a parent
 * @param columns columns to start from; those outside the quotas are ignored
 * @param whole whether they are whole {@link Column}s
 * @param nodes the node limit of each one-drone search
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the array.
record FleetBranch(
    List<Quota> quotas,
    long bound,
    long[] charges,
    List<Column> columns,
    boolean whole,
    long nodes) {

  private static final long FIRST_NODES = 4000;

  /** Returns the branch of all fleets. */
  static FleetBranch root(FleetProblem problem, int drones) {
    return new FleetBranch(
        List.of(new Quota(problem.links().stations(), problem.region(), drones)),
        problem.objective().ceiling(),
        new long[problem.links().placeCount()],
        List.of(),
        false,
        FIRST_NODES);
  }
}

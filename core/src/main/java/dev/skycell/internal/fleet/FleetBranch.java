package dev.skycell.internal.fleet;

import java.util.List;

/**
 * The fleets that keep to some quotas.
 *
 * @param quotas which together hold every drone
 * @param bound none of these fleets earns more
 * @param charges those of the best bound so far, here or in a parent
 * @param columns those worth starting from, in the quotas or not
 * @param whole whether they are whole
 * @param nodes the most nodes for each of its searches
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
        new long[problem.links().userCount()],
        List.of(),
        false,
        FIRST_NODES);
  }
}

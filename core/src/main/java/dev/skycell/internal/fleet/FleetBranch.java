package dev.skycell.internal.fleet;

import java.util.List;
import java.util.stream.Stream;

/**
 * A node of the branch-and-price tree: the fleets that keep to some quotas and some pairings.
 *
 * @param bound none of these fleets earns more
 * @param charges the charges that gave the best bound so far, here or in a parent
 * @param columns columns to start from; those that break a rule are ignored
 * @param whole whether they are whole {@link Column}s, as they must be if there are pairings
 * @param nodes the node limit of each one-drone search
 */
record FleetBranch(
    Quotas quotas,
    List<Pairing> pairings,
    long bound,
    Charges charges,
    List<Column> columns,
    boolean whole,
    long nodes) {
  private static final long FIRST_NODES = 4000;

  /** Returns the branch of all fleets, with whole columns or not. */
  static FleetBranch root(FleetProblem problem, int drones, boolean whole) {
    return new FleetBranch(
        Quotas.none(problem, drones),
        List.of(),
        problem.objective().ceiling(),
        Charges.none(problem.links().placeCount()),
        List.of(),
        whole,
        FIRST_NODES);
  }

  FleetBranch within(Quotas narrower) {
    return new FleetBranch(narrower, pairings, bound, charges, columns, whole, nodes);
  }

  FleetBranch keeping(Pairing rule) {
    List<Pairing> more = Stream.concat(pairings.stream(), Stream.of(rule)).toList();
    return new FleetBranch(quotas, more, bound, charges, columns, whole, nodes);
  }
}

package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns placements into drones, fixing one at a time. Each leaves to the later ones the users whom
 * they serve better, as a {@link JointRelaxation} has it. It may also move a little to fill its
 * knapsack.
 */
final class DivingHeuristic {
  private static final double GAP = 2e-4;
  private static final long NODES = 80;
  private static final long NODES_ANYWHERE = 400;

  /** On a larger site, each drone of a dive looks only at this many places near it. */
  private static final int NEAR_PLACES = 1000;

  /**
   * How freely a dive goes.
   *
   * @param leadMetres how far the first drone may move; if infinite, it may also change its station
   * @param metres how far the others may
   * @param borrowed how many of a place's users a drone may take from the later ones
   * @param keepsRoom whether a drone keeps its distance from where the later ones stand
   */
  record Style(double leadMetres, double metres, int borrowed, boolean keepsRoom) {}

  private final FleetProblem problem;
  private final Worker worker;
  private final Style style;
  private final Deadline deadline;

  DivingHeuristic(FleetProblem problem, Worker worker, Style style, Deadline deadline) {
    this.problem = problem;
    this.worker = worker;
    this.style = style;
    this.deadline = deadline;
  }

  /** Adds a drone near each placement in turn, where it can. */
  Fleet add(Fleet fixed, List<DronePlacement> placements) {
    Objective open = problem.leftBy(fixed.drones());
    BitSet near = new BitSet();
    for (DronePlacement placement : placements) {
      near.or(problem.places().nearest(placement.position(), open.payingPlaces(), NEAR_PLACES));
    }
    open = open.only(near);
    Map<DronePlacement, BitSet> views = new HashMap<>();
    Fleet fleet = fixed;
    JointRelaxation joint = null;
    for (int d = 0; d < placements.size() && !deadline.expired(); d++) {
      List<DronePlacement> later = placements.subList(d + 1, placements.size());
      // Solve the relaxation about five times in all. Once for each drone would be quadratic.
      if (!later.isEmpty() && d % (1 + placements.size() / 5) == 0) {
        joint =
            new JointRelaxation(placements.subList(d, placements.size()), open, views, deadline);
      }
      Objective own =
          joint == null || later.isEmpty()
              ? open
              : joint.leaving(later.size(), open, style.borrowed);
      Allocation drone =
          search(fleet, placements.get(d), later, own, d == 0 ? style.leadMetres : style.metres)
              .orElse(null);
      if (drone != null) {
        fleet = fleet.with(drone);
        open = open.without(IntStream.of(drone.tags()));
      }
    }
    // Each drone but the last left users to later ones, and may now take those still unserved.
    return worker.refilled(
        fleet,
        fleet.drones().subList(fixed.size(), Math.max(fixed.size(), fleet.size() - 1)),
        near,
        deadline);
  }

  private Optional<Allocation> search(
      Fleet fleet, DronePlacement from, List<DronePlacement> later, Objective own, double metres) {
    boolean anywhere = Double.isInfinite(metres);
    List<Allocation> reserved = new ArrayList<>(fleet.drones());
    if (anywhere || style.keepsRoom) {
      later.forEach(
          each -> reserved.add(new Allocation(each.position(), each.station(), new int[0], 0)));
    }
    List<BackhaulLink> stations =
        problem.stationsLeftBy(anywhere ? reserved : fleet.drones()).stream()
            .filter(link -> anywhere || link == from.station())
            .toList();
    if (stations.isEmpty()) {
      return Optional.empty();
    }
    Objective charged = anywhere ? own : own.only(from.appraise(own).inView());
    Exclusion taken = problem.separation().around(reserved);
    boolean crowded = taken.excludes(from.position());
    Box box =
        anywhere
            ? problem.region()
            : problem
                .region()
                .around(
                    from.position(), metres + (crowded ? 2 * problem.separation().metres() : 0));
    SearchRequest request =
        new SearchRequest(box, stations, charged)
            .outside(taken)
            .within(
                SearchLimits.withCheapNodes(
                    GAP, anywhere || crowded ? NODES_ANYWHERE : NODES, deadline));
    if (!crowded && stations.contains(from.station())) {
      request = request.from(worker.allocate(charged, from.station(), from.position(), deadline));
    }
    return worker.search(request).best().map(drone -> drone.under(problem.objective()));
  }
}

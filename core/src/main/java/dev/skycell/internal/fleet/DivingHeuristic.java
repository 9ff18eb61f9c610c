package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.master.MasterLp;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Turns placements into drones, fixing one at a time. Each is charged for a user what the later
 * ones would gain from that user in the linear relaxation, so it leaves them the users whom they
 * serve better. It may also move a little to fill its knapsack.
 */
final class DivingHeuristic {

  private static final double TOLERANCE = 3e-4;

  /** The users left out of the linear relaxation may be worth up to this share of its value. */
  private static final double UNSEEN = 0.003;

  private static final int MOST_PASSES = 4;
  private static final double GAP = 2e-4;
  private static final long NODES = 80;
  private static final long NODES_ANYWHERE = 400;

  private final FleetProblem problem;
  private final Worker worker;
  private final Deadline deadline;
  private final Map<DronePlacement, BitSet> views = new HashMap<>();

  DivingHeuristic(FleetProblem problem, Worker worker, Deadline deadline) {
    this.problem = problem;
    this.worker = worker;
    this.deadline = deadline;
  }

  /**
   * Adds a drone near each placement in turn, where it can.
   *
   * @param leadMetres how far the first may move; if infinite, it may also change its station
   * @param metres how far the others may
   */
  Fleet add(Fleet fixed, List<DronePlacement> placements, double leadMetres, double metres) {
    Fleet fleet = fixed;
    List<Multipliers> multipliers = List.of();
    for (int d = 0; d < placements.size() && !deadline.expired(); d++) {
      Objective open = problem.leftBy(fleet.drones());
      long[] charges = new long[open.placeCount()];
      List<DronePlacement> later = placements.subList(d + 1, placements.size());
      // Solve the relaxation about five times in all. Once for each drone would be quadratic.
      if (!later.isEmpty() && d % (1 + placements.size() / 5) == 0) {
        multipliers = multipliers(placements.subList(d, placements.size()), open);
      }
      for (int k = 0; k < later.size(); k++) {
        chargeGains(
            later.get(k), multipliers.get(multipliers.size() - later.size() + k), open, charges);
      }
      Optional<Allocation> drone =
          search(fleet, placements.get(d), later, open.less(charges), d == 0 ? leadMetres : metres);
      fleet = drone.isPresent() ? fleet.with(drone.get()) : fleet;
    }
    // Each drone but the last left users to later ones, and may now take those still unserved.
    return worker.refilled(
        fleet,
        fleet.drones().subList(fixed.size(), Math.max(fixed.size(), fleet.size() - 1)),
        deadline);
  }

  /**
   * Solves the placements' joint relaxation, adding users until those left out are worth little.
   */
  private List<Multipliers> multipliers(List<DronePlacement> placements, Objective open) {
    double[] ones = new double[placements.size()];
    Arrays.fill(ones, 1);
    for (DronePlacement placement : placements) {
      views.computeIfAbsent(placement, each -> each.appraise(open).inView());
    }
    for (int pass = 1; ; pass++) {
      List<MasterLp.Facility> facilities = new ArrayList<>();
      for (DronePlacement placement : placements) {
        facilities.add(
            new MasterLp.Facility(
                placement.options(open, view(placement)), new int[] {facilities.size()}));
      }
      MasterLp.Solution solution =
          new MasterLp(open.counts(), facilities, ones).solve(TOLERANCE, deadline);
      if (pass == MOST_PASSES || !widen(placements, open, solution)) {
        return solution.multipliers();
      }
    }
  }

  private BitSet view(DronePlacement placement) {
    return Objects.requireNonNull(views.get(placement));
  }

  /** Adds users to each placement's view if those left out are worth much, and says if it did. */
  private boolean widen(
      List<DronePlacement> placements, Objective open, MasterLp.Solution solution) {
    long[] charges = Arrays.stream(solution.charges()).mapToLong(Math::round).toArray();
    Objective charged = open.less(charges);
    List<DronePlacement.Appraisal> appraisals =
        placements.stream().map(each -> each.appraise(charged)).toList();
    double bound =
        (double) open.totalOf(charges)
            + appraisals.stream().mapToDouble(DronePlacement.Appraisal::value).sum();
    if (bound < solution.value() * (1 + UNSEEN)) {
      return false;
    }
    for (int d = 0; d < placements.size(); d++) {
      view(placements.get(d)).or(appraisals.get(d).inView());
    }
    return true;
  }

  private void chargeGains(
      DronePlacement placement, Multipliers at, Objective open, long[] charges) {
    BitSet everyone = new BitSet();
    everyone.set(0, charges.length);
    OptionTable table = placement.options(open, everyone);
    for (int g = 0; g < table.groupCount(); g++) {
      int place = Shortlist.placeOf(table.tag(table.start(g)));
      charges[place] =
          Math.max(charges[place], (long) table.bestReducedProfit(g, at.lambda(), at.mu()));
    }
  }

  private Optional<Allocation> search(
      Fleet fleet,
      DronePlacement from,
      List<DronePlacement> later,
      Objective lowered,
      double metres) {
    boolean anywhere = Double.isInfinite(metres);
    List<Allocation> reserved = new ArrayList<>(fleet.drones());
    if (anywhere) {
      later.forEach(
          each -> reserved.add(new Allocation(each.position(), each.station(), new int[0], 0)));
    }
    List<BackhaulLink> stations =
        problem.stationsLeftBy(reserved).stream()
            .filter(link -> anywhere || link == from.station())
            .toList();
    if (stations.isEmpty()) {
      return Optional.empty();
    }
    Objective charged = anywhere ? lowered : lowered.only(from.appraise(lowered).inView());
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

package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the fleets of a branch, by charging for what drones must share and letting them share it.
 *
 * <p>A fleet serves a user at most once, and keeps each {@link Crowding} limit. So for any {@link
 * Charges} it earns at most their total, plus what its drones earn after paying them. The engine
 * bounds each of those alone, wherever it stops. All of it is in whole numbers.
 */
final class Pricing {
  /** Besides one for each drone, this many stations of a cell get a search of their own. */
  private static final int RUNNERS_UP = 3;

  /**
   * What the searches at some charges have shown.
   *
   * @param bound no fleet of the branch earns more
   * @param drones the best that each search met, which may share users
   * @param cutShort whether a search met its limit of nodes
   */
  record Outcome(long bound, List<Allocation> drones, boolean cutShort) {}

  /** A column that is known, and roughly what it earns under the charges. */
  record Known(Column column, double value) {}

  /** One search, for any of the drones of a cell that take some of its stations. */
  private record Part(
      Quotas.Cell cell, List<BackhaulLink> stations, @Nullable Allocation start, long known) {
    Seating.Offer offering(long value) {
      return new Seating.Offer(cell, stations, value);
    }
  }

  private final FleetProblem problem;
  private final FleetBranch branch;
  private final Charges charges;
  private final Objective charged;
  private final Deadline deadline;

  Pricing(FleetProblem problem, FleetBranch branch, Charges charges, Deadline deadline) {
    this.problem = problem;
    this.branch = branch;
    this.charges = charges;
    this.deadline = deadline;
    charged = problem.objective().less(charges.users());
  }

  /**
   * Prices the branch.
   *
   * @param known by falling value
   * @param slack how much each drone's bound may be above its best
   * @param nodes the most nodes for each search
   */
  Outcome price(List<Known> known, long slack, long nodes, Crew crew) {
    List<Function<Worker, Part>> starts = new ArrayList<>();
    for (Quotas.Cell cell : branch.quotas().cells()) {
      List<Known> inCell =
          known.stream()
              .filter(
                  each ->
                      cell.holds(
                          each.column.placement().station(), each.column.placement().position()))
              .toList();
      for (List<BackhaulLink> some : groups(cell, inCell)) {
        Known leader =
            inCell.stream()
                .filter(each -> some.contains(each.column.placement().station()))
                .findFirst()
                .orElse(null);
        starts.add(
            worker ->
                leader == null
                    ? new Part(cell, some, null, 0)
                    : started(cell, some, leader, worker));
      }
    }
    List<Part> parts = crew.run(starts);
    Seating sofar =
        new Seating(
            branch.quotas(),
            parts.stream()
                .filter(part -> part.known > 0)
                .map(part -> part.offering(part.known))
                .toList());
    List<Function<Worker, SearchResult>> searches = new ArrayList<>();
    for (Part part : parts) {
      SearchRequest request =
          request(part, sofar.threshold(part.cell, part.stations), slack, nodes);
      searches.add(
          worker ->
              PairedSearch.of(
                  problem.objective(), charges.users(), branch.pairings(), request, worker));
    }
    List<SearchResult> results = crew.run(searches);

    List<Seating.Offer> offers = new ArrayList<>();
    List<Allocation> drones = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      offers.add(parts.get(p).offering(results.get(p).upperBound()));
      results.get(p).best().filter(drone -> drone.profit() > 0).ifPresent(drones::add);
    }
    return new Outcome(
        charges.total(problem.objective()) + new Seating(branch.quotas(), offers).bound(),
        drones,
        results.stream().anyMatch(result -> result.nodes() == nodes));
  }

  /**
   * Stations that have a channel for every drone share one search. Of the others, the best and any
   * own backhaul get a search each, and the rest one for each neighbourhood.
   */
  private List<List<BackhaulLink>> groups(Quotas.Cell cell, List<Known> known) {
    int drones = branch.quotas().drones();
    Set<BackhaulLink> leaders =
        known.stream()
            .map(each -> each.column.placement().station())
            .distinct()
            .limit(drones + RUNNERS_UP)
            .collect(Collectors.toSet());
    List<List<BackhaulLink>> groups = new ArrayList<>();
    List<BackhaulLink> ample = new ArrayList<>();
    List<BackhaulLink> rest = new ArrayList<>();
    for (BackhaulLink link : cell.stations()) {
      if (link.channels() >= drones) {
        ample.add(link);
      } else if (leaders.contains(link) || link.mast().isEmpty()) {
        groups.add(List.of(link));
      } else {
        rest.add(link);
      }
    }
    groups.addAll(neighbourhoods(ample, 1));
    groups.addAll(neighbourhoods(rest, drones + RUNNERS_UP));
    return groups;
  }

  /** Splits stations into at most {@code most} groups of neighbours, each still by falling band. */
  private static List<List<BackhaulLink>> neighbourhoods(List<BackhaulLink> stations, int most) {
    if (stations.size() <= 1 || most == 1) {
      return stations.isEmpty() ? List.of() : List.of(stations);
    }
    List<Position> masts = stations.stream().map(link -> link.mast().orElseThrow()).toList();
    DoubleSummaryStatistics xs = masts.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics ys = masts.stream().mapToDouble(Position::y).summaryStatistics();
    ToDoubleFunction<BackhaulLink> along =
        xs.getMax() - xs.getMin() >= ys.getMax() - ys.getMin()
            ? link -> link.mast().orElseThrow().x()
            : link -> link.mast().orElseThrow().y();
    Set<BackhaulLink> low =
        stations.stream()
            .sorted(Comparator.comparingDouble(along))
            .limit(stations.size() / 2)
            .collect(Collectors.toSet());
    List<List<BackhaulLink>> groups =
        new ArrayList<>(neighbourhoods(stations.stream().filter(low::contains).toList(), most / 2));
    groups.addAll(
        neighbourhoods(
            stations.stream().filter(link -> !low.contains(link)).toList(), most - most / 2));
    return groups;
  }

  private Part started(Quotas.Cell cell, List<BackhaulLink> stations, Known leader, Worker worker) {
    DronePlacement at = leader.column.placement();
    Allocation start = worker.allocate(charged, at.station(), at.position(), deadline);
    long whole = leader.column.drone().isPresent() ? (long) leader.value : 0;
    return Pairing.allAllow(branch.pairings(), start)
        ? new Part(cell, stations, start, Math.max(whole, start.less(charges).profit()))
        : new Part(cell, stations, null, whole);
  }

  /** No search need look below what would leave the bound as the known drones make it. */
  private SearchRequest request(Part part, long threshold, long slack, long nodes) {
    long known = Math.max(threshold, part.known);
    long cutoff = Math.min(Objective.MAX_TOTAL, known + slack / 2);
    double gap = Math.min(0.05, (double) slack / (double) Math.max(1, known + slack));
    SearchRequest request =
        new SearchRequest(part.cell.box(), part.stations, charged)
            .paying(charges)
            .above(cutoff)
            .within(SearchLimits.withCheapNodes(gap, nodes, deadline));
    return part.start == null ? request : request.from(part.start);
  }
}

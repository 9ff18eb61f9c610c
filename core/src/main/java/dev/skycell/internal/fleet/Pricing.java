package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the fleets of some quotas, by charging for each user and letting drones share them.
 *
 * <p>A fleet serves a user at most once, so for charges {@code π ≥ 0} it earns at most {@code Σπ}
 * plus what its drones earn with every price lowered by π. The engine bounds each of those alone,
 * wherever it stops. Separation is dropped, which only adds fleets. All of it is in whole numbers.
 */
final class Pricing {

  /** Besides one for each drone, this many stations of a quota get a search of their own. */
  private static final int RUNNERS_UP = 3;

  /**
   * What the searches at some charges have shown.
   *
   * @param bound no fleet within the quotas earns more
   * @param drones the best that each search met, which may share users
   * @param cutShort whether a search met its limit of nodes
   */
  record Outcome(long bound, List<Allocation> drones, boolean cutShort) {}

  /** A placement that is known, and roughly what it earns under the charges. */
  record Known(DronePlacement placement, double value) {}

  /** One search, for any of the drones of a quota that take some of its stations. */
  private record Part(Quota quota, List<BackhaulLink> stations, @Nullable Allocation start) {}

  private final FleetProblem problem;
  private final Workers workers;
  private final Deadline deadline;

  Pricing(FleetProblem problem, Workers workers, Deadline deadline) {
    this.problem = problem;
    this.workers = workers;
    this.deadline = deadline;
  }

  /**
   * Prices a branch.
   *
   * @param known by falling value
   * @param slack how much each drone's bound may be above its best
   * @param nodes the most nodes for each search
   */
  Outcome price(List<Quota> quotas, long[] charges, List<Known> known, long slack, long nodes) {
    Objective charged = problem.objective().less(charges);
    List<List<Part>> parts = new ArrayList<>();
    List<Function<Worker, SearchResult>> searches = new ArrayList<>();
    for (Quota quota : quotas) {
      List<Part> own = parts(quota, charged, known);
      parts.add(own);
      long threshold = threshold(quota, own);
      own.forEach(
          part ->
              searches.add(
                  worker -> worker.search(request(part, charged, threshold, slack, nodes))));
    }
    Iterator<SearchResult> results = workers.run(searches).iterator();
    long bound = problem.objective().totalOf(charges);
    List<Allocation> drones = new ArrayList<>();
    boolean cutShort = false;
    for (List<Part> own : parts) {
      List<Long> perDrone = new ArrayList<>();
      for (Part part : own) {
        SearchResult result = results.next();
        perDrone.addAll(Collections.nCopies(mostDrones(part), result.upperBound()));
        result.best().filter(drone -> drone.profit() > 0).ifPresent(drones::add);
        cutShort |= result.nodes() == nodes;
      }
      bound += highestFirst(perDrone).limit(own.get(0).quota.drones()).sum();
    }
    return new Outcome(bound, drones, cutShort);
  }

  /** Gives the best stations a search each, and the others one for each neighbourhood. */
  private List<Part> parts(Quota quota, Objective charged, List<Known> known) {
    Map<BackhaulLink, DronePlacement> leaders = new LinkedHashMap<>();
    for (Known each : known) {
      if (leaders.size() < quota.drones() + RUNNERS_UP && quota.holds(each.placement)) {
        leaders.putIfAbsent(each.placement.station(), each.placement);
      }
    }
    List<Function<Worker, Part>> starts = new ArrayList<>();
    leaders.forEach(
        (station, placement) ->
            starts.add(
                worker ->
                    new Part(
                        quota,
                        List.of(station),
                        worker.allocate(charged, station, placement.position(), deadline))));
    List<Part> parts = new ArrayList<>(workers.run(starts));
    List<BackhaulLink> rest =
        quota.stations().stream().filter(station -> !leaders.containsKey(station)).toList();
    for (List<BackhaulLink> some : neighbourhoods(rest, quota.drones() + RUNNERS_UP)) {
      parts.add(new Part(quota, some, null));
    }
    return parts;
  }

  /** Splits stations into at most {@code most} groups of neighbours, each still by falling band. */
  private static List<List<BackhaulLink>> neighbourhoods(List<BackhaulLink> stations, int most) {
    if (stations.size() <= 1 || most == 1) {
      return stations.isEmpty() ? List.of() : List.of(stations);
    }
    Area spread = Area.around(List.of(), stations.stream().map(BackhaulLink::station).toList());
    ToDoubleFunction<BackhaulLink> along =
        spread.width() >= spread.depth()
            ? link -> link.station().position().x()
            : link -> link.station().position().y();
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

  /** Returns what the quota's weakest drone is known to earn. No search need look below that. */
  private static long threshold(Quota quota, List<Part> parts) {
    List<Long> perDrone = new ArrayList<>();
    for (Part part : parts) {
      if (part.start != null) {
        perDrone.addAll(Collections.nCopies(mostDrones(part), part.start.profit()));
      }
    }
    return highestFirst(perDrone).skip(quota.drones() - 1).findFirst().orElse(0);
  }

  private static int mostDrones(Part part) {
    return Math.min(part.quota.drones(), FleetProblem.channelsOf(part.stations));
  }

  private static LongStream highestFirst(List<Long> values) {
    return values.stream().sorted(Comparator.reverseOrder()).mapToLong(Long::longValue);
  }

  private SearchRequest request(
      Part part, Objective charged, long threshold, long slack, long nodes) {
    long known = Math.max(threshold, part.start == null ? 0 : part.start.profit());
    long cutoff = Math.min(Objective.MAX_TOTAL, known + slack / 2);
    double gap = Math.min(0.05, (double) slack / (double) Math.max(1, known + slack));
    SearchRequest request =
        new SearchRequest(part.quota.box(), part.stations, charged)
            .above(cutoff)
            .within(SearchLimits.withCheapNodes(gap, nodes, deadline));
    return part.start == null ? request : request.from(part.start);
  }
}

package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.objective.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for one drone that keeps some {@link Pairing}s. The engine knows no such rules, so it
 * searches without them. If its best drone breaks one, each of the two ways to keep that rule gets
 * a search of its own.
 *
 * <p>A user who must not be served is left out. One who must be served gets a bonus, which is then
 * taken off the bound. Every drone that serves that user earned the bonus, so the bound holds for
 * them.
 */
final class PairedSearch {
  private final Objective prices;
  private final long[] charges;
  private final List<Pairing> rules;
  private final SearchRequest plain;
  private final Worker worker;
  private long cutoff;
  private @Nullable Allocation best;
  private long mostNodes;

  private PairedSearch(
      Objective prices, long[] charges, List<Pairing> rules, SearchRequest plain, Worker worker) {
    this.prices = prices;
    this.charges = charges;
    this.rules = rules;
    this.plain = plain;
    this.worker = worker;
    cutoff = plain.cutoff();
  }

  /**
   * Searches. The result's nodes are those of the longest search, and its plan's profit may be out.
   *
   * @param plain the request, whose objective is the prices less the charges
   */
  static SearchResult of(
      Objective prices, long[] charges, List<Pairing> rules, SearchRequest plain, Worker worker) {
    PairedSearch search = new PairedSearch(prices, charges, rules, plain, worker);
    long bound = search.bound(plain, 0, List.of(), List.of());
    return new SearchResult(Optional.ofNullable(search.best), bound, search.mostNodes);
  }

  private long bound(SearchRequest request, long bonuses, List<Integer> in, List<Integer> out) {
    SearchResult result = worker.search(request);
    mostNodes = Math.max(mostNodes, result.nodes());
    long bound = result.upperBound() - bonuses;
    Allocation drone = result.best().orElse(null);
    if (drone == null || !in.stream().allMatch(place -> Pairing.serves(drone, place))) {
      return bound;
    }
    Pairing broken = rules.stream().filter(rule -> !rule.allows(drone)).findFirst().orElse(null);
    if (broken == null) {
      best = drone;
      cutoff = Math.max(cutoff, drone.profit() - bonuses);
      return bound;
    }
    List<Integer> both = List.of(broken.first(), broken.second());
    long ways =
        broken.together()
            ? Math.max(within(bound, joined(in, both), out), within(bound, in, joined(out, both)))
            : Math.max(
                within(bound, in, joined(out, both.subList(0, 1))),
                within(bound, in, joined(out, both.subList(1, 2))));
    return Math.min(bound, ways);
  }

  private static List<Integer> joined(List<Integer> some, List<Integer> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  /** Bounds the drones that serve all of some places and none of others, given a looser bound. */
  private long within(long looser, List<Integer> in, List<Integer> out) {
    if (!Collections.disjoint(in, out)) {
      return 0;
    }
    long bonus =
        Math.min(
            looser,
            (Objective.MAX_TOTAL - Math.max(cutoff, prices.ceiling())) / Math.max(1, in.size()));
    long[] lowered = charges.clone();
    in.forEach(place -> lowered[place] -= bonus);

    long bonuses = bonus * in.size();
    SearchLimits limits = plain.limits();
    double gap = limits.gap() * (double) looser / (double) Math.max(1, looser + bonuses);
    SearchRequest request =
        new SearchRequest(
                plain.region(),
                plain.stations(),
                prices.atMost(place -> out.contains(place) ? 0 : Integer.MAX_VALUE).less(lowered))
            .paying(plain.toll())
            .above(cutoff + bonuses)
            .within(SearchLimits.withCheapNodes(gap, limits.nodes(), limits.deadline()));
    return bound(request, bonuses, in, out);
  }
}

package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.internal.space.Toll;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to search.
 *
 * @param region the positions to consider, as far as the airspace allows them; within its area and
 *     altitudes
 * @param exclusion the positions in the region to avoid
 * @param toll what a position costs. Every profit of the search is net of it
 * @param stations the stations to consider, from the engine's links, by falling band
 * @param objective what each option earns
 * @param start a plan to begin from, in the region and on one of the stations; found under any
 *     objective
 * @param cutoff a plan matters only if it earns more than this, which is not negative
 * @param limits when to stop short of a proof
 * @param listener hears of progress, on the caller's thread
 */
public record SearchRequest(
    Box region,
    Exclusion exclusion,
    Toll toll,
    List<BackhaulLink> stations,
    Objective objective,
    Optional<Allocation> start,
    long cutoff,
    SearchLimits limits,
    Listener listener) {

  /** Hears how far a search has come, in the objective's units. */
  @FunctionalInterface
  public interface Listener {
    void progressed(@Nullable Allocation best, long upperBound, long nodes);
  }

  /** Checks the conditions without which the result's bound would be false. */
  public SearchRequest {
    stations = List.copyOf(stations);
    if (stations.isEmpty() || cutoff < 0 || cutoff > Objective.MAX_TOTAL) {
      throw new IllegalArgumentException("a search needs a station, and a cutoff from 0 to 2^52");
    }
    for (int j = 1; j < stations.size(); j++) {
      if (stations.get(j).band().hz() > stations.get(j - 1).band().hz()) {
        throw new IllegalArgumentException("the stations must be listed by falling band");
      }
    }
    if (start.isPresent()
        && !(region.holds(start.get().position())
            && !exclusion.excludes(start.get().position())
            && stations.contains(start.get().station()))) {
      throw new IllegalArgumentException("the starting plan is outside the region or its stations");
    }
  }

  /** Asks for a proof, from no plan. */
  public SearchRequest(Box region, List<BackhaulLink> stations, Objective objective) {
    this(
        region,
        Exclusion.NONE,
        Toll.NONE,
        stations,
        objective,
        Optional.empty(),
        0,
        SearchLimits.NONE,
        (p, b, n) -> {});
  }

  public SearchRequest from(Allocation plan) {
    return new SearchRequest(
        region, exclusion, toll, stations, objective, Optional.of(plan), cutoff, limits, listener);
  }

  public SearchRequest outside(Exclusion value) {
    return new SearchRequest(
        region, value, toll, stations, objective, start, cutoff, limits, listener);
  }

  public SearchRequest paying(Toll value) {
    return new SearchRequest(
        region, exclusion, value, stations, objective, start, cutoff, limits, listener);
  }

  public SearchRequest above(long profit) {
    return new SearchRequest(
        region, exclusion, toll, stations, objective, start, profit, limits, listener);
  }

  public SearchRequest within(SearchLimits value) {
    return new SearchRequest(
        region, exclusion, toll, stations, objective, start, cutoff, value, listener);
  }

  public SearchRequest reportingTo(Listener value) {
    return new SearchRequest(
        region, exclusion, toll, stations, objective, start, cutoff, limits, value);
  }
}

package dev.skycell.internal.allocation;

import dev.skycell.internal.links.Links;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.internal.space.Toll;
import dev.skycell.scenario.Area;

/** Links and an objective, with the rules that drop users by looking at both. Immutable. */
public final class Problem {
  private final Links links;
  private final Objective objective;
  private final Exclusion exclusion;
  private final Toll toll;
  private final UserDominance dominance;
  private final Shortlist everyone;

  /** Pairs them, in O(n) for n places. */
  public Problem(Links links, Objective objective) {
    this(links, objective, Exclusion.NONE, Toll.NONE);
  }

  /** Pairs them for a search that must avoid some positions, and pay for others. */
  public Problem(Links links, Objective objective, Exclusion exclusion, Toll toll) {
    if (objective.placeCount() != links.placeCount()
        || objective.tierCount() != links.tiers().count()) {
      throw new IllegalArgumentException("the objective is for other users or tiers");
    }
    this.links = links;
    this.objective = objective;
    this.exclusion = exclusion;
    this.toll = toll;
    dominance = new UserDominance(links, objective);
    int[] places = dominance.byKind();
    Shortlist.Builder paying = new Shortlist.Builder(places.length);
    for (int place : places) {
      paying.add(place, objective.payingTiers(place));
    }
    everyone = paying.build();
  }

  public Links links() {
    return links;
  }

  public Objective objective() {
    return objective;
  }

  public Exclusion exclusion() {
    return exclusion;
  }

  public Toll toll() {
    return toll;
  }

  /** Returns every option that earns something. */
  public Shortlist everyone() {
    return everyone;
  }

  /**
   * Returns the most of a place's users that one drone can serve, or 1 if that is fewer. Leaving
   * the rest out loses no plan, and keeps a relaxation from serving a fraction of one more.
   *
   * @param lightest no more than the bandwidth that any one of them needs
   */
  public int mostServed(int place, long rateBps, long band, double lightest) {
    int count = objective.count(place);
    if (count <= 1) {
      return 1;
    }
    long fitting = Math.min(links.tiers().mostUsers(rateBps), (long) ((double) band / lightest));
    return (int) Math.max(1, Math.min(count, fitting));
  }

  /** Drops places that a best plan over this ground, within this total rate, can do without. */
  public Shortlist thin(Shortlist shortlist, Area ground, long rateBps) {
    return dominance.thin(shortlist, ground, links.tiers().mostUsers(rateBps));
  }
}

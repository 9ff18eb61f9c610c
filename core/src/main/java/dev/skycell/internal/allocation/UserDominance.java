package dev.skycell.internal.allocation;

import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Proximity;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.scenario.Area;
import org.jspecify.annotations.Nullable;

/**
 * Drops places that are dominated by nearer ones of the same <i>kind</i>: with equal profits, and
 * with losses that the links can rank by distance.
 *
 * <p>Within a kind, some best plan at any position serves the nearest users first. If the backhaul
 * carries at most M users, that plan has no room for a place that is behind M others. Thinning n
 * places takes O(n). Immutable.
 */
final class UserDominance {
  private final @Nullable Proximity proximity;
  private final Objective objective;

  private final int[] paying;

  /** For each paying place, the index among those of the first of its kind. */
  private final int[] kinds;

  /** The most users of any kind that has more than one place. */
  private final int largestCrowd;

  UserDominance(Links links, Objective objective) {
    this.objective = objective;
    proximity = links.proximity().orElse(null);
    paying = objective.payingPlaces();
    kinds = new int[links.placeCount()];
    int largest = 0;
    int[] sizes = new int[paying.length];
    // Each kind's first index plus one, by open addressing. A fleet builds thousands of these.
    int[] firsts = new int[4 * Integer.highestOneBit(paying.length + 1)];
    for (int i = 0; i < paying.length; i++) {
      int place = paying[i];
      int kind = i;
      if (proximity != null) {
        int hash = (31 * objective.hashOfProfits(place) + proximity.layer(place)) * 0x9E3779B9;
        int slot = hash >>> Integer.numberOfLeadingZeros(firsts.length - 1);
        while (firsts[slot] != 0 && !isAlike(place, paying[firsts[slot] - 1], proximity)) {
          slot = (slot + 1) % firsts.length;
        }
        firsts[slot] = firsts[slot] == 0 ? i + 1 : firsts[slot];
        kind = firsts[slot] - 1;
      }
      kinds[place] = kind;
      sizes[kind] += objective.count(place);
      largest = kind == i ? largest : Math.max(largest, sizes[kind]);
    }
    largestCrowd = largest;
  }

  private boolean isAlike(int place, int other, Proximity ranks) {
    return ranks.layer(place) == ranks.layer(other) && objective.earnAlike(place, other);
  }

  /** Returns the paying places, with each kind together, as {@link #thin} needs them. */
  int[] byKind() {
    int[] starts = new int[paying.length + 1];
    for (int place : paying) {
      starts[kinds[place] + 1]++;
    }
    for (int kind = 0; kind < paying.length; kind++) {
      starts[kind + 1] += starts[kind];
    }
    int[] order = new int[paying.length];
    for (int place : paying) {
      order[starts[kinds[place]]++] = place;
    }
    return order;
  }

  /**
   * Drops each place that is behind {@code mostUsers} others wherever the UAV is over the ground.
   */
  Shortlist thin(Shortlist shortlist, Area ground, long mostUsers) {
    if (proximity == null || mostUsers < 1 || largestCrowd <= mostUsers) {
      return shortlist;
    }
    Shortlist.Builder kept = new Shortlist.Builder(shortlist.size());
    for (int from = 0, to = 0; from < shortlist.size(); from = to) {
      long users = 0;
      while (to < shortlist.size() && kinds[shortlist.place(to)] == kinds[shortlist.place(from)]) {
        users += objective.count(shortlist.place(to++));
      }
      double limit = Double.POSITIVE_INFINITY;
      if (users > mostUsers && to - from > 1) {
        double[] furthest = new double[to - from];
        int[] counts = new int[to - from];
        for (int i = from; i < to; i++) {
          furthest[i - from] = proximity.furthest(shortlist.place(i), ground);
          counts[i - from] = objective.count(shortlist.place(i));
        }
        limit = CountedSelection.smallest(furthest, counts, mostUsers);
      }
      for (int i = from; i < to; i++) {
        int place = shortlist.place(i);
        if (limit == Double.POSITIVE_INFINITY || proximity.nearest(place, ground) <= limit) {
          kept.add(place, shortlist.tiers(i));
        }
      }
    }
    return kept.build();
  }
}

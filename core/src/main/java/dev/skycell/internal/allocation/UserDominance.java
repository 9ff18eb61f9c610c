package dev.skycell.internal.allocation;

import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Proximity;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.scenario.Area;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * Drops users who are dominated by nearer ones of the same <i>kind</i>: with equal profits, and
 * with losses that the links can rank by distance.
 *
 * <p>Within a kind, some best plan at any position serves the nearest first, and on a tie the first
 * listed. If the backhaul carries at most M users, that plan has no room for one who is behind M
 * others. Thinning n users takes O(n). Immutable.
 */
final class UserDominance {
  private final @Nullable Proximity proximity;

  /** For each user, the first user of the same kind. */
  private final int[] kinds;

  /** For each user, how many of the same kind on the same spot are listed earlier. */
  private final int[] twinsAhead;

  private final int largestCrowd;

  UserDominance(Links links, Objective objective) {
    proximity = links.proximity().orElse(null);
    kinds = new int[links.userCount()];
    twinsAhead = new int[kinds.length];
    Arrays.setAll(kinds, user -> user);
    int largest = 1;
    int[] sizes = new int[kinds.length];
    Map<List<Object>, Integer> firsts = new HashMap<>();
    Map<List<Integer>, Integer> twins = new HashMap<>();
    for (int user = 0; user < kinds.length && proximity != null; user++) {
      Integer first =
          firsts.putIfAbsent(List.of(objective.profile(user), proximity.layer(user)), user);
      if (first != null) {
        kinds[user] = first;
        int spot = proximity.spot(user);
        int firstIsThere = proximity.spot(first) == spot ? 1 : 0;
        twinsAhead[user] = twins.merge(List.of(first, spot), 1, Integer::sum) - 1 + firstIsThere;
      }
      largest = Math.max(largest, ++sizes[kinds[user]]);
    }
    largestCrowd = largest;
  }

  /** Returns all users, with each kind together, as {@link #thin} needs them. */
  int[] byKind() {
    long[] keys = new long[kinds.length];
    Arrays.setAll(keys, i -> (long) kinds[i] << 32 | i);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Drops each user who is behind {@code mostUsers} others wherever the UAV is over the ground. */
  Shortlist thin(Shortlist shortlist, Area ground, long mostUsers) {
    if (proximity == null
        || mostUsers < 1
        || Math.min(largestCrowd, shortlist.size()) <= mostUsers) {
      return shortlist;
    }
    Shortlist.Builder kept = new Shortlist.Builder(shortlist.size());
    for (int from = 0, to = 0; from < shortlist.size(); from = to) {
      while (to < shortlist.size() && kinds[shortlist.user(to)] == kinds[shortlist.user(from)]) {
        to++;
      }
      double limit = Double.POSITIVE_INFINITY;
      if (to - from > mostUsers) {
        double[] furthest = new double[to - from];
        for (int i = from; i < to; i++) {
          furthest[i - from] = proximity.furthest(shortlist.user(i), ground);
        }
        limit = new KthSelector().select(furthest, null, (int) mostUsers - 1);
      }
      for (int i = from; i < to; i++) {
        int user = shortlist.user(i);
        if (twinsAhead[user] < mostUsers && proximity.nearest(user, ground) <= limit) {
          kept.add(user, shortlist.tiers(i));
        }
      }
    }
    return kept.build();
  }
}

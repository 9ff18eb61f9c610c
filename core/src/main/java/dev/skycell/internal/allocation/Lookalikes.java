package dev.skycell.internal.allocation;

import dev.skycell.radio.Environment;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.KthSelector;

/**
 * Thins out crowds of users who pay the same prices and stand at the same height.
 *
 * <p>Among those, loss rises with ground distance, so some best plan at any position serves the
 * nearest first, and on a tie the first listed. If the backhaul carries at most M users, that plan
 * has no room for one who is behind M others. Immutable.
 */
final class Lookalikes {
  private record Kind(List<Double> willingness, double z) {}

  private record Spot(int kind, double x, double y) {}

  private final List<User> users;

  /** For each user, the first user of the same kind. */
  private final int[] kinds;

  /** For each user, how many of the same kind on the same spot are listed earlier. */
  private final int[] twinsAhead;

  private final int largestCrowd;

  Lookalikes(Scenario scenario) {
    users = scenario.users();
    kinds = new int[users.size()];
    twinsAhead = new int[users.size()];
    int[] sizes = new int[users.size()];
    Map<Kind, Integer> firsts = new HashMap<>();
    Map<Spot, Integer> twins = new HashMap<>();
    Environment environment = scenario.radio().environment();
    boolean nearerIsBetter = environment.nlosExcessDb() >= environment.losExcessDb();
    int largest = 0;
    for (int i = 0; i < kinds.length; i++) {
      Position at = users.get(i).position();
      Integer first =
          nearerIsBetter
              ? firsts.putIfAbsent(new Kind(users.get(i).willingness(), at.z()), i)
              : null;
      kinds[i] = first == null ? i : first;
      twinsAhead[i] =
          first == null ? 0 : twins.merge(new Spot(first, at.x(), at.y()), 1, Integer::sum) - 1;
      largest = Math.max(largest, ++sizes[kinds[i]]);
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

  /**
   * Leaves out the users who are behind {@code seats} others wherever the UAV is over some ground.
   */
  Shortlist thin(Shortlist shortlist, Area ground, long seats) {
    if (seats < 1 || Math.min(largestCrowd, shortlist.size()) <= seats) {
      return shortlist;
    }
    Shortlist.Builder kept = new Shortlist.Builder(shortlist.size());
    for (int from = 0, to = 0; from < shortlist.size(); from = to) {
      while (to < shortlist.size() && kinds[shortlist.user(to)] == kinds[shortlist.user(from)]) {
        to++;
      }
      double limit = Double.POSITIVE_INFINITY;
      if (to - from > seats) {
        double[] furthest = new double[to - from];
        for (int i = from; i < to; i++) {
          furthest[i - from] = furthestSquared(users.get(shortlist.user(i)).position(), ground);
        }
        limit = new KthSelector().select(furthest, null, (int) seats - 1) * (1 + 1e-12);
      }
      for (int i = from; i < to; i++) {
        int user = shortlist.user(i);
        if (twinsAhead[user] < seats
            && nearestSquared(users.get(user).position(), ground) <= limit) {
          kept.add(user, shortlist.tiers(i));
        }
      }
    }
    return kept.build();
  }

  private static double furthestSquared(Position at, Area ground) {
    double x =
        at.x() - ground.xMin() > ground.xMax() - at.x()
            ? at.x() - ground.xMin()
            : ground.xMax() - at.x();
    double y =
        at.y() - ground.yMin() > ground.yMax() - at.y()
            ? at.y() - ground.yMin()
            : ground.yMax() - at.y();
    return x * x + y * y;
  }

  private static double nearestSquared(Position at, Area ground) {
    double x =
        at.x() < ground.xMin()
            ? ground.xMin() - at.x()
            : at.x() > ground.xMax() ? at.x() - ground.xMax() : 0;
    double y =
        at.y() < ground.yMin()
            ? ground.yMin() - at.y()
            : at.y() > ground.yMax() ? at.y() - ground.yMax() : 0;
    return x * x + y * y;
  }
}

package dev.skycell.internal.rotation;

import static dev.skycell.internal.rotation.Post.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A timetable that always exists. Posts with similar shifts form groups, and each group repeats at
 * its shortest shift. Its reliefs lie end to end round that period, so no spare waits between them.
 */
final class CommonPeriods {

  /** What a sortie a minute counts for, against an aircraft. It only breaks ties. */
  private static final double SORTIE_WEIGHT = 1e-6;

  private CommonPeriods() {}

  /** Returns the reliefs of posts that are in order of shift, in the groups that need least. */
  static List<Relief> of(List<Post> posts, double swap) {
    int relieved = (int) posts.stream().filter(post -> !post.isLast(0)).count();
    // The least cost of the posts from each one on, and where its group then ends.
    double[] cost = new double[relieved + 1];
    int[] groupEnd = new int[relieved];
    Arrays.fill(cost, 0, relieved, Double.POSITIVE_INFINITY);
    for (int from = relieved - 1; from >= 0; from--) {
      double period = posts.get(from).shift();
      double held = 0;
      for (int to = from + 1; to <= relieved; to++) {
        held += posts.get(to - 1).held(swap);
        double total = Math.ceil(held / period) + SORTIE_WEIGHT * (to - from) / period + cost[to];
        if (total < cost[from]) {
          cost[from] = total;
          groupEnd[from] = to;
        }
      }
    }
    List<Relief> reliefs = new ArrayList<>();
    for (int from = 0; from < relieved; from = groupEnd[from]) {
      addGroup(posts, from, groupEnd[from], swap, reliefs);
    }
    return reliefs;
  }

  /** A post that can stay for several periods skips its turns between. */
  private static void addGroup(List<Post> posts, int from, int to, double swap, List<Relief> all) {
    double period = posts.get(from).shift();
    double takeOff = -posts.get(from).out();
    for (int i = from; i < to; i++) {
      Post post = posts.get(i);
      double turn = takeOff + post.out();
      double first = turn + period * Math.floor((post.shift() + ROUNDING / 2 - turn) / period);
      double stride = period * Math.floor(post.shift() / period);
      double arrival = 0;
      for (int k = 0; !post.isLast(arrival); k++) {
        arrival = first + k * stride;
        all.add(new Relief(i, arrival));
      }
      takeOff += post.held(swap);
    }
  }
}

package dev.skycell.internal.rotation;

import static dev.skycell.internal.rotation.Post.ROUNDING;

import java.util.List;
import java.util.TreeSet;

/**
 * Proves how many spares, beyond one for each post, a base needs. The proof is in docs/rotation.md.
 * Spares are aircraft or batteries, according to the rest that they need.
 */
final class SpareBound {

  /** The minutes by which a checked timetable may miss each rule. */
  private static final double SLACK = 0.01;

  /** How many posts suggest the ends of spans. Any span gives a true bound. */
  private static final int SAMPLE = 6;

  /** The posts that need a relief. Their {@code down} includes the rest. */
  private final List<Post> posts;

  private SpareBound(List<Post> posts) {
    this.posts = posts;
  }

  /** Returns a number of spares that no timetable can do without. */
  static int of(List<Post> posts, double rest) {
    double slack =
        posts.stream()
            .mapToDouble(post -> Math.min(post.out(), (post.down() + rest) / 4))
            .reduce(SLACK, Math::min);
    List<Post> eased =
        posts.stream()
            .map(post -> eased(post, rest, slack))
            .filter(post -> post.reliefs() > 0 && post.held(0) > ROUNDING)
            .toList();
    SpareBound bound = new SpareBound(eased);
    return (int) Math.max(bound.overSpans(), bound.duringOneRelief());
  }

  private static Post eased(Post post, double rest, double slack) {
    return new Post(
        post.shift() + 4 * slack,
        post.end() - slack,
        post.out() - slack,
        post.down() + rest - 3 * slack);
  }

  /** Tries spans that start and end where the first and last reliefs can. */
  private double overSpans() {
    TreeSet<Double> starts = new TreeSet<>();
    TreeSet<Double> ends = new TreeSet<>();
    int step = (posts.size() + SAMPLE - 1) / SAMPLE;
    for (int i = 0; i < posts.size(); i += step) {
      Post post = posts.get(i);
      double latest = post.reliefs() * post.shift();
      for (double relief :
          new double[] {0, post.end() - latest, post.shift(), post.end() - post.shift()}) {
        starts.add(relief - post.out() - 10 * ROUNDING);
        ends.add(post.end() - relief + post.down() + 10 * ROUNDING);
      }
    }
    double most = 0;
    for (double from : starts) {
      for (double to : ends.tailSet(from + SLACK)) {
        most = Math.max(most, Math.max(byMinutes(from, to), byCount(from, to)));
      }
    }
    return most;
  }

  /** The spare minutes that a span must hold, over its length. */
  private double byMinutes(double from, double to) {
    double minutes = 0;
    for (Post post : posts) {
      minutes += leastMinutes(post, from, to);
    }
    return roundUp(minutes / (to - from));
  }

  /** The reliefs that a span must hold whole, over the number that one spare can make in it. */
  private double byCount(double from, double to) {
    double reliefs = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (Post post : posts) {
      double whole = post.reliefsBetween(from + post.out(), to - post.down());
      if (whole > 0) {
        reliefs += whole;
        shortest = Math.min(shortest, post.held(0));
      }
    }
    return reliefs == 0 ? 0 : roundUp(reliefs / Math.floor((to - from + ROUNDING) / shortest));
  }

  /** A post's own reliefs may overlap, and the other posts need spares while one of them lasts. */
  private double duringOneRelief() {
    double from = posts.stream().mapToDouble(Post::down).max().orElse(0);
    double to = posts.stream().mapToDouble(post -> post.end() - post.out()).min().orElse(0);
    double most = 0;
    for (int i = 0; i < posts.size(); i++) {
      Post post = posts.get(i);
      double held = post.held(0);
      most = Math.max(most, Math.min(post.reliefs(), roundUp(held / post.shift())));
      if (post.reliefsBetween(from + post.out(), to - post.down()) > 0) {
        double minutes = held;
        for (int other = 0; other < posts.size(); other++) {
          minutes += other == i ? 0 : leastMinutesMidService(posts.get(other), held);
        }
        most = Math.max(most, roundUp(minutes / held));
      }
    }
    return most;
  }

  /** The fewest spare minutes that a post takes of a span that is clear of the service's ends. */
  private static double leastMinutesMidService(Post post, double span) {
    double always = Math.floor(post.held(0) / post.shift());
    double extra = post.held(0) - always * post.shift();
    double shifts = Math.floor(span / post.shift());
    double left = span - shifts * post.shift();
    return always * span + shifts * extra + Math.max(0, left + extra - post.shift());
  }

  /**
   * The fewest spare minutes that a post takes of a span. Reliefs a whole shift apart take the
   * fewest, when one of them touches an end of the span or of the service.
   */
  private static double leastMinutes(Post post, double from, double to) {
    double out = post.out();
    double down = post.down();
    double least = Double.POSITIVE_INFINITY;
    for (double at : new double[] {0, post.end(), from + out, from - down, to + out, to - down}) {
      double first = at + post.shift() * Math.ceil((ROUNDING - at) / post.shift());
      double count = Math.max(0, Math.ceil((post.end() - ROUNDING - first) / post.shift()));
      double taken =
          elapsed(post, count, to - first + out)
              - elapsed(post, count, to - first - down)
              - elapsed(post, count, from - first + out)
              + elapsed(post, count, from - first - down);
      least = Math.min(least, taken);
    }
    return least - roundingOf(post, to);
  }

  /** The total age, at some minute, of events that come a shift apart from minute 0. */
  private static double elapsed(Post post, double events, double minute) {
    double past = Math.max(0, Math.min(events, Math.ceil(minute / post.shift())));
    return past * (minute - (past - 1) * post.shift() / 2);
  }

  /** More than the rounding error in a sum of four ages up to some minute. */
  private static double roundingOf(Post post, double minute) {
    return 64 * Math.ulp((post.reliefs() + 1) * (Math.abs(minute) + post.held(0)));
  }

  private static double roundUp(double spares) {
    return Math.ceil(spares - 1e-9 * (1 + Math.abs(spares)));
  }
}

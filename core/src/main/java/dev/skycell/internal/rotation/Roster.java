package dev.skycell.internal.rotation;

import dev.skycell.internal.rotation.Dispatcher.Spares;
import dev.skycell.scenario.Aircraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Chooses the reliefs of one base: for the fewest aircraft, and then the fewest batteries. */
final class Roster {

  private final List<Post> posts;
  private List<Relief> best;

  private Roster(List<Post> posts, double swap) {
    this.posts = posts;
    best = CommonPeriods.of(posts, swap);
  }

  /** Returns the reliefs of posts that are in order of shift. */
  static List<Relief> of(List<Post> posts, Aircraft aircraft) {
    Roster roster = new Roster(posts, aircraft.swapMinutes());
    Spares flown = roster.reduce(aircraft.swapMinutes(), List.of());
    if (flown.count() > 0) {
      Spares charged = roster.reduce(aircraft.chargeMinutes(), List.of(flown));
      roster.dropSorties(List.of(flown, charged));
    }
    return roster.best;
  }

  /**
   * Lowers the spares of one kind, within those already settled: the bound first, then by halves.
   */
  private Spares reduce(double rest, List<Spares> settled) {
    int enough = sparesUsed(rest);
    int low = Math.max(1, SpareBound.of(posts, rest));
    for (int count = low; low < enough; count = (low + enough) / 2) {
      List<Spares> spares = new ArrayList<>(settled);
      spares.add(new Spares(count, rest));
      Optional<List<Relief>> found = Dispatcher.find(posts, spares);
      if (found.isPresent()) {
        best = found.get();
        enough = Math.min(count, sparesUsed(rest));
      } else {
        low = count + 1;
      }
    }
    return new Spares(enough, rest);
  }

  /** The common periods may have won, and yet fly more sorties than these spares need to. */
  private void dropSorties(List<Spares> spares) {
    if (best.size() > posts.stream().mapToDouble(Post::reliefs).sum()) {
      best = Dispatcher.find(posts, spares).filter(f -> f.size() < best.size()).orElse(best);
    }
  }

  /** Returns the most spares that the best reliefs hold at once. */
  private int sparesUsed(double rest) {
    double[] taken = new double[best.size()];
    double[] freed = new double[best.size()];
    for (int i = 0; i < taken.length; i++) {
      Post post = posts.get(best.get(i).post());
      taken[i] = best.get(i).minute() - post.out();
      freed[i] = taken[i] + post.held(rest);
    }
    Arrays.sort(taken);
    Arrays.sort(freed);
    int reused = 0;
    for (int i = 0; i < taken.length; i++) {
      if (reused < i && freed[reused] <= taken[i] + Post.ROUNDING) {
        reused++;
      }
    }
    return taken.length - reused;
  }
}

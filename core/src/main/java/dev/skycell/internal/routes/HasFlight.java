package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Flyable;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;

/**
 * The rule that a position has a route which leaves time on station, and can hold its height there.
 */
public final class HasFlight implements Flyable {

  private static final int BISECTIONS = 12;

  /** Boxes share their corners, so this many answers are kept. */
  private static final int MOST_KEPT = 200_000;

  /** A box this share of the range across is judged by a few of its points. */
  private static final double SAMPLED_SHARE = 1.0 / 16;

  private final Router router;
  private final HoldsHeight steady;
  private final double rangeMetres;
  private final Map<Point, Optional<AltitudeRange>> known = new ConcurrentHashMap<>();

  public HasFlight(Router router, HoldsHeight steady, double rangeMetres) {
    this.router = router;
    this.steady = steady;
    this.rangeMetres = rangeMetres;
  }

  @Override
  public boolean holds(Position position) {
    return steady.holds(position) && router.reaches(position);
  }

  @Override
  public Optional<AltitudeRange> altitudesOver(Point point) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(
        point,
        key -> steady.altitudesOver(point).flatMap(range -> withTimeOnStation(point, range)));
  }

  /** A higher position nearly always takes longer, so it looks for the highest that leaves time. */
  private Optional<AltitudeRange> withTimeOnStation(Point point, AltitudeRange range) {
    double top = Double.NEGATIVE_INFINITY;
    for (Iterator<Router.Way> ways = router.ways(new Position(point.x(), point.y(), 0)).iterator();
        top < range.max() && ways.hasNext(); ) {
      Router.Way way = ways.next();
      DoublePredicate leavesTime =
          z -> router.leavesTime(way.to(new Position(point.x(), point.y(), z)));
      double low = range.min();
      double high = range.max();
      if (leavesTime.test(high)) {
        top = high;
      } else if (leavesTime.test(low)) {
        for (int i = 0; i < BISECTIONS; i++) {
          double middle = (low + high) / 2;
          if (leavesTime.test(middle)) {
            low = middle;
          } else {
            high = middle;
          }
        }
        top = Math.max(top, low);
      }
    }
    return top >= range.min() ? Optional.of(new AltitudeRange(range.min(), top)) : Optional.empty();
  }

  @Override
  public double sampledMetres() {
    return Math.max(1, SAMPLED_SHARE * rangeMetres);
  }
}

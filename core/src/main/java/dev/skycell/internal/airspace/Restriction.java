package dev.skycell.internal.airspace;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Applies a {@link Flyable} rule to an airspace, by sampling. Immutable.
 *
 * @param whole the airspace without the rule
 * @param anchor one position that both allow
 */
record Restriction(Airspace whole, Flyable rule, Position anchor) {

  private static final int DRAWS = 200;
  private static final int STEPS = 10;

  /** Looks for an anchor over each base, and then at random. */
  static Optional<Restriction> of(Airspace whole, Flyable rule) {
    double lowest = whole.flyableAltitudes().orElseThrow().min();
    Stream<Position> overBases =
        whole.reachable().stream()
            .flatMap(reach -> reach.homes().stream())
            .limit(DRAWS)
            .map(home -> whole.nearestAllowed(home.base().above(lowest)));
    return Stream.concat(
            overBases, Stream.of(DRAWS).flatMap(count -> whole.sample(count, 0).stream()))
        .map(at -> settled(rule, at))
        .filter(at -> whole.allows(at) && rule.holds(at))
        .findFirst()
        .map(anchor -> new Restriction(whole, rule, anchor));
  }

  boolean holds(Position position) {
    return rule.holds(position);
  }

  /** Moves a position up or down, to an altitude that the rule is likely to allow. */
  Position settled(Position position) {
    return settled(rule, position);
  }

  private static Position settled(Flyable rule, Position at) {
    return rule.altitudesOver(new Point(at.x(), at.y()))
        .map(
            range ->
                new Position(at.x(), at.y(), Math.min(range.max(), Math.max(range.min(), at.z()))))
        .orElse(at);
  }

  boolean seemsClosed(Box box, List<Point> footprint) {
    if (Math.max(box.ground().width(), box.ground().depth()) > rule.sampledMetres()) {
      return false;
    }
    return Stream.concat(
            footprint.stream().map(corner -> new Position(corner.x(), corner.y(), 0)),
            Stream.of(box.centre()))
        .map(whole::settled)
        .flatMap(at -> rule.altitudesOver(new Point(at.x(), at.y())).stream())
        .noneMatch(
            range -> range.min() <= box.heights().max() && range.max() >= box.heights().min());
  }

  /** Returns the first allowed position on the way from one to the anchor, in growing steps. */
  Position near(Position wanted) {
    for (int step = 0; step < STEPS; step++) {
      double share = step == 0 ? 0 : Math.pow(2, step - STEPS);
      Position at =
          settled(
              whole.nearestAllowed(
                  new Position(
                      wanted.x() + share * (anchor.x() - wanted.x()),
                      wanted.y() + share * (anchor.y() - wanted.y()),
                      wanted.z())));
      if (whole.allows(at) && rule.holds(at)) {
        return at;
      }
    }
    return anchor;
  }
}

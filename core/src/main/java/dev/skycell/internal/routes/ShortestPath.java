package dev.skycell.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The shortest way along the ground between two points, by A* (Hart, Nilsson and Raphael, 1968)
 * over the tangent graph of the {@link Pivot}s. Such a path is made of common tangents and arcs, so
 * it is exact.
 *
 * <p>The graph has the square of the pivots in edges, and a search needs few of them. So a tangent
 * is only tested for walls once it is the most promising, which no graph library allows for. One
 * instance serves one search.
 */
final class ShortestPath {

  /** A turn the wrong way by less than this is rounding, on a path that goes straight on. */
  private static final double STRAIGHT = 1e-4;

  /**
   * A path, in legs that go round the outside of each arc.
   *
   * @param metres its length along the arcs themselves
   */
  record Found(List<Coordinate> corners, double metres) {}

  /**
   * A path that ends along a tangent.
   *
   * @param side 1 if the pivot that it arrives at is on its left, and else -1
   * @param heading the tangent's angle from east
   * @param turn the angle of the arc before the tangent, which is negative if clockwise
   * @param estimate its length, and the straight line from its end to the goal
   */
  private record Step(
      @Nullable Step before,
      int pivot,
      int side,
      double heading,
      double turn,
      double metres,
      double estimate) {

    /** Returns the direction from the pivot's centre to where it arrives. */
    double angle() {
      return heading - side * Math.PI / 2;
    }
  }

  private final Passage passage;

  /** The start, the goal and then the others. */
  private final List<Pivot> pivots = new ArrayList<>();

  private final Coordinate goal;
  private final Queue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
  private final Map<Integer, List<Step>> arrivals = new HashMap<>();

  private ShortestPath(Passage passage, List<Pivot> between, Coordinate start, Coordinate goal) {
    this.passage = passage;
    this.goal = goal;
    pivots.add(Pivot.point(start));
    pivots.add(Pivot.point(goal));
    pivots.addAll(between);
  }

  /** Returns the path between two points that the passage holds, if there is one. */
  static Optional<Found> between(
      Coordinate start, Coordinate goal, Passage passage, Supplier<List<Pivot>> pivots) {
    return passage.holds(start, goal)
        ? Optional.of(new Found(List.of(start, goal), start.distance(goal)))
        : new ShortestPath(passage, pivots.get(), start, goal).search();
  }

  private Optional<Found> search() {
    expand(new Step(null, 0, 1, 0, 0, 0, 0));
    while (!open.isEmpty()) {
      Step step = open.remove();
      Step before = Objects.requireNonNull(step.before);
      Pivot from = pivots.get(before.pivot);
      if (!isBeaten(step)
          && passage.holds(
              from.at(step.heading - before.side * Math.PI / 2, 1),
              pivots.get(step.pivot).at(step.angle(), 1))
          && passage.round(from, before.angle(), step.turn).isPresent()) {
        if (step.pivot == 1) {
          return Optional.of(traced(step));
        }
        arrivals.computeIfAbsent(step.pivot, pivot -> new ArrayList<>()).add(step);
        expand(step);
      }
    }
    return Optional.empty();
  }

  /** Returns whether an earlier arrival at the same pivot gets to this one's point as soon. */
  private boolean isBeaten(Step step) {
    Pivot pivot = pivots.get(step.pivot);
    for (Step earlier : arrivals.getOrDefault(step.pivot, List.of())) {
      double turn = Math.IEEEremainder(step.angle() - earlier.angle(), 2 * Math.PI);
      if (earlier.metres + pivot.radius() * Math.abs(turn) <= step.metres + 1e-9
          && passage.round(pivot, earlier.angle(), turn).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private void expand(Step step) {
    for (int next = 1; next < pivots.size(); next++) {
      if (next != step.pivot) {
        offer(step, next, 1);
        if (next > 1) {
          offer(step, next, -1);
        }
      }
    }
  }

  /** Queues the tangent from a step's pivot to one side of another. */
  private void offer(Step step, int next, int side) {
    Pivot from = pivots.get(step.pivot);
    Pivot to = pivots.get(next);
    double dx = to.centre().x - from.centre().x;
    double dy = to.centre().y - from.centre().y;
    double distance = Math.sqrt(dx * dx + dy * dy);
    double aside = side * to.radius() - step.side * from.radius();
    if (distance == 0 || distance < Math.abs(aside) - passage.barriers().slackMetres()) {
      return;
    }
    double sine = Math.max(-1, Math.min(1, aside / distance));
    double cosine = Math.sqrt(1 - sine * sine);
    double east = (dx * cosine + dy * sine) / distance;
    double north = (dy * cosine - dx * sine) / distance;
    if (!to.isExposed(side * north, -side * east)
        || !from.isExposed(step.side * north, -step.side * east)) {
      return;
    }
    double heading = Math.atan2(north, east);
    double turn =
        step.before == null
            ? 0
            : Math.IEEEremainder(step.side * (heading - step.heading), 2 * Math.PI);
    if (turn < -STRAIGHT) {
      // Only a mast's circle is open for more than half a turn.
      if (!from.walls().isEmpty()) {
        return;
      }
      turn += 2 * Math.PI;
    }
    double metres = step.metres + Math.abs(turn) * from.radius() + distance * cosine;
    double left =
        goal.distance(
            new Coordinate(
                to.centre().x + side * to.radius() * north,
                to.centre().y - side * to.radius() * east));
    open.add(new Step(step, next, side, heading, step.side * turn, metres, metres + left));
  }

  private Found traced(Step last) {
    List<Coordinate> corners = new ArrayList<>(List.of(goal));
    for (Step step = last; step.before != null; step = step.before) {
      corners.addAll(
          0,
          passage
              .round(pivots.get(step.before.pivot), step.before.angle(), step.turn)
              .orElseThrow());
    }
    return new Found(corners, last.metres);
  }
}

package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.SpareCapacity;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Moves a plan away from the edges on which a search finds it, to where the same allocation has
 * room on every side. Then the position survives being rounded. It changes no profit.
 */
final class Centring {
  /** The room that is tried for, most first. */
  private static final double[] ROOMS_METRES = {1, 0.25, 0.06, 0.015, 0.004, 0.001};

  /** The lengths of the moves that are tried, in multiples of that room. */
  private static final double[] STRIDES = {0, 1.5, 6, 24};

  private static final int MOST_CHECKS = 6;
  private static final double STEP_METRES = 0.01;

  /** A spare capacity near the plan's position, as a distance from where it runs out. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Margin(
      ToDoubleFunction<Position> spare, double perMetre, double now, double[] way) {
    static Margin of(ToDoubleFunction<Position> spare, Position at) {
      double here = spare.applyAsDouble(at);
      double[] way = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double[] step = new double[3];
        step[axis] = axis < 2 && (axis == 0 ? at.x() : at.y()) > 0 ? -STEP_METRES : STEP_METRES;
        Position beside = new Position(at.x() + step[0], at.y() + step[1], at.z() + step[2]);
        way[axis] = (spare.applyAsDouble(beside) - here) / step[axis];
      }
      if (dot(way, way) == 0 || Double.isInfinite(dot(way, way))) {
        // A ceiling or a top rate is the same all round, and the edge of reach has no slope.
        ToDoubleFunction<Position> fits =
            position -> spare.applyAsDouble(position) >= 0 ? Double.POSITIVE_INFINITY : -1;
        return new Margin(fits, 1, Double.POSITIVE_INFINITY, new double[3]);
      }
      double perMetre = Math.max(1e-9, Math.sqrt(dot(way, way)));
      Arrays.setAll(way, axis -> way[axis] / perMetre);
      return new Margin(spare, perMetre, here / perMetre, way);
    }

    double after(double[] move) {
      return now + dot(way, move);
    }

    double at(Position position) {
      return spare.applyAsDouble(position) / perMetre;
    }
  }

  private final Predicate<Position> allowed;
  private final Predicate<Position> wanted;
  private final Box region;
  private final Position start;
  private final Margin backhaul;
  private final Margin band;

  private Centring(
      SpareCapacity room,
      Position start,
      Predicate<Position> allowed,
      Predicate<Position> wanted,
      Box region) {
    this.allowed = allowed;
    this.wanted = wanted;
    this.region = region;
    this.start = start;
    backhaul = Margin.of(room::spareBps, start);
    band = Margin.of(room::spareBand, start);
  }

  /** Returns a plan at the roomiest position found near its own, within a region. */
  static Allocation of(Allocation plan, Links links, Predicate<Position> allowed, Box region) {
    return of(plan, links, allowed, at -> true, region);
  }

  /** Does the same among the wanted positions. Unlike the allowed ones, those need no room. */
  static Allocation of(
      Allocation plan,
      Links links,
      Predicate<Position> allowed,
      Predicate<Position> wanted,
      Box region) {
    SpareCapacity room = new SpareCapacity(links, plan.station(), plan.tags());
    Centring centring = new Centring(room, plan.position(), allowed, wanted, region);
    for (double metres : ROOMS_METRES) {
      Position roomy = centring.withRoom(metres);
      if (roomy != null) {
        return new Allocation(roomy, plan.station(), plan.tags(), plan.profit());
      }
    }
    return plan;
  }

  private @Nullable Position withRoom(double metres) {
    int checks = 0;
    for (double stride : STRIDES) {
      for (int i = 0; i < (stride == 0 ? 1 : 27); i++) {
        // The first has no direction.
        int code = (i + 13) % 27;
        int east = code % 3 - 1;
        int north = code / 3 % 3 - 1;
        int up = code / 9 - 1;
        double[] move = {east * stride * metres, north * stride * metres, up * stride * metres};
        for (double[] each : List.of(move, balanced(move, 3), balanced(move, 2))) {
          if (backhaul.after(each) >= metres && band.after(each) >= metres) {
            Position at =
                region.nearest(start.x() + each[0], start.y() + each[1], start.z() + each[2]);
            double[] made = {at.x() - start.x(), at.y() - start.y(), at.z() - start.z()};
            if (Math.min(backhaul.after(made), band.after(made)) >= metres && isClear(at, metres)) {
              if (backhaul.at(at) >= metres / 2 && band.at(at) >= metres / 2 && wanted.test(at)) {
                return at;
              }
              if (++checks == MOST_CHECKS) {
                return null;
              }
            }
          }
        }
      }
    }
    return null;
  }

  /** Extends a move, along some of the axes, to where both margins are equal. */
  private double[] balanced(double[] move, int axes) {
    double[] across = new double[3];
    for (int axis = 0; axis < axes; axis++) {
      across[axis] = backhaul.way()[axis] - band.way()[axis];
    }
    double share = (band.after(move) - backhaul.after(move)) / dot(across, across);
    double[] moved = move.clone();
    for (int axis = 0; axis < axes && Math.abs(share) < 100; axis++) {
      moved[axis] += share * across[axis];
    }
    return moved;
  }

  /** The region's own limits need no room, since they may leave none. */
  private boolean isClear(Position at, double metres) {
    boolean clear = allowed.test(at);
    for (int k = 0; k < 8 && clear; k++) {
      double x = at.x() + metres * Math.cos(k * Math.PI / 4);
      double y = at.y() + metres * Math.sin(k * Math.PI / 4);
      clear = allowed.test(region.nearest(x, y, at.z() + metres));
    }
    return clear;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}

package dev.skycell.plan;

import dev.skycell.internal.validation.Require;
import dev.skycell.internal.verification.LocalView;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks where a UAV hovers, by looking around that one point. It shares no geometry with the
 * searches, so that each checks the other.
 */
final class PositionCheck {
  private static final int DIRECTIONS = 48;

  /** A gap is searched for room on a grid with this many steps to a sliver's width. */
  private static final int ROOM_STEPS = 12;

  /** A way out of a pocket is walked with this many. */
  private static final int POCKET_STEPS = 40;

  /** Keeps a gap of just the sliver's width from being judged by rounding. */
  private static final double SURELY = 0.99;

  /** The same for a pocket, whose size is only sampled. */
  private static final double POCKET_SHARE = 0.9;

  private final Scenario scenario;
  private final double slack;
  private final double reach;

  PositionCheck(Scenario scenario, double slackMetres) {
    this.scenario = scenario;
    slack = slackMetres;
    // No position can be nearer an edge than its own coordinates can say.
    Area area = scenario.area();
    double extent =
        Math.max(Math.max(-area.xMin(), area.xMax()), Math.max(-area.yMin(), area.yMax()));
    reach = Math.max(slack, Math.max(2e-8, 256 * Math.ulp(extent)));
  }

  /** Completes "the UAV is …" unless some allowed position is within the slack. */
  Optional<String> objection(Position uav) {
    Area area = scenario.area();
    AltitudeRange altitude = scenario.altitude();
    if (area.distanceTo(uav) > slack) {
      return Optional.of("outside the area");
    }
    double drift = scenario.driftMetres();
    if (uav.z() < altitude.min() + drift || uav.z() > altitude.max() - drift) {
      boolean inRange = uav.z() >= altitude.min() && uav.z() <= altitude.max();
      return Optional.of(
          (inRange ? "near enough to drift out of" : "outside")
              + " the altitude range of "
              + Require.text(altitude.min())
              + " to "
              + Require.text(altitude.max())
              + " m");
    }
    if (scenario.geofence().filter(fence -> isOutside(fence, uav, reach)).isPresent()) {
      return Optional.of("outside the area");
    }
    return zoneObjection(uav, IntStream.range(0, scenario.noFly().size()).toArray())
        .or(() -> mastObjection(uav));
  }

  /** Does the same for some zones alone, which are given by their places in the scenario's list. */
  Optional<String> zoneObjection(Position uav, int[] indices) {
    double drift = scenario.driftMetres();
    double width = scenario.sliverMetres();
    List<LocalView> zones = new ArrayList<>();
    List<Integer> beside = new ArrayList<>();
    for (int i : indices) {
      NoFlyZone zone = scenario.noFly().get(i);
      if (zone.ceiling().isPresent() && uav.z() <= zone.ceiling().getAsDouble() - drift) {
        continue;
      }
      LocalView view = new LocalView(zone.polygon(), uav, reach + 2 * width + drift);
      boolean inside = view.mayHold(0, 0) && view.distance(0, 0) > reach;
      if (inside && uav.z() > zone.ceiling().orElse(-1)) {
        return Optional.of("inside " + described(i, zone));
      }
      if (inside || (drift > 0 && view.distance(0, 0) < drift - reach)) {
        return Optional.of("near enough to drift into " + described(i, zone));
      }
      if (!view.sides().isEmpty()) {
        zones.add(view);
        beside.add(i);
      }
    }
    for (int k = 0; k <= DIRECTIONS; k++) {
      double radius = k == 0 ? 0 : reach;
      double angle = 2 * Math.PI * (k + 0.37) / DIRECTIONS;
      if (isOpen(zones, radius * Math.cos(angle), radius * Math.sin(angle), width)) {
        return Optional.empty();
      }
    }
    String names =
        beside.stream()
            .limit(2)
            .map(i -> named(i, scenario.noFly().get(i)))
            .collect(Collectors.joining(" and "));
    return Optional.of(
        zones.size() == 1
            ? "in a narrow gap in " + names + ", which is closed"
            : "on a seam between no-fly zones, which is closed (" + names + ")");
  }

  /** Names the nearest mast that is tall enough to matter, if the UAV can come too near it. */
  Optional<String> mastObjection(Position uav) {
    double needed = scenario.mastClearanceMetres() + scenario.driftMetres();
    return tallMasts()
        .filter(mast -> uav.groundDistance(mast.top()) < needed - reach)
        .min(Comparator.comparingDouble(mast -> uav.groundDistance(mast.top())))
        .map(
            mast ->
                Require.ceilingText(uav.groundDistance(mast.top()))
                    + " from mast '"
                    + mast.id()
                    + "' along the ground, and must keep "
                    + Require.text(needed)
                    + " m away");
  }

  /** Returns the masts that are tall enough to matter, the stations' among them. */
  Stream<Mast> tallMasts() {
    double clearance = scenario.mastClearanceMetres();
    return Stream.concat(
            scenario.stations().stream().map(station -> new Mast(station.id(), station.position())),
            scenario.masts().stream())
        .filter(
            mast ->
                clearance > 0
                    && mast.top().z() > 0
                    && mast.top().z() + clearance > scenario.altitude().min());
  }

  /** Judges each ring of a fence alone, so that the rim of one excuses nothing about another. */
  private static boolean isOutside(Polygon fence, Position uav, double reach) {
    LocalView shell = new LocalView(new Polygon(fence.shell()), uav, reach);
    return (!shell.windsOnce(0, 0) && shell.distance(0, 0) > reach)
        || fence.holes().stream()
            .map(hole -> new LocalView(new Polygon(hole), uav, reach))
            .anyMatch(hole -> hole.mayHold(0, 0) && hole.distance(0, 0) > reach);
  }

  static String named(int index, NoFlyZone zone) {
    return "no-fly zone " + zone.name().map(name -> "'" + name + "'").orElse("" + (index + 1));
  }

  static String described(int index, NoFlyZone zone) {
    return named(index, zone)
        + (zone.ceiling().isPresent()
            ? ", above its ceiling of " + Require.ceilingText(zone.ceiling().getAsDouble())
            : "");
  }

  private static boolean isOpen(List<LocalView> zones, double x, double y, double width) {
    return isClear(zones, x, y, 0)
        && !inSliver(zones, x, y, width)
        && hasRoom(zones, x, y, width)
        && !inPocket(zones, x, y, width);
  }

  private static boolean isClear(List<LocalView> zones, double x, double y, double radius) {
    return zones.stream().noneMatch(zone -> zone.mayHold(x, y) || zone.distance(x, y) <= radius);
  }

  /** Looks straight away from each side that a point faces, for another zone within the width. */
  private static boolean inSliver(List<LocalView> zones, double x, double y, double width) {
    for (LocalView zone : zones) {
      for (LocalView.Side side : zone.sides()) {
        double offset = side.offset(x, y);
        double behind = Math.abs(offset);
        if (behind < width && side.faces(x, y)) {
          double awayX = Math.signum(offset) * side.normalX();
          double awayY = Math.signum(offset) * side.normalY();
          if (behind + sight(zones, x, y, awayX, awayY) < SURELY * width
              && sight(zones, x, y, -awayX, -awayY) >= behind * (1 - 1e-12)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static double sight(List<LocalView> zones, double x, double y, double dx, double dy) {
    return zones.stream()
        .flatMap(zone -> zone.sides().stream())
        .mapToDouble(side -> side.hit(x, y, dx, dy))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Where slivers meet, a pocket faces no side. Returns whether every way out is soon closed, and
   * what is in sight is narrower than the width in some direction.
   */
  private static boolean inPocket(List<LocalView> zones, double x, double y, double width) {
    double step = width / POCKET_STEPS;
    double turn = 2 * Math.PI / DIRECTIONS;
    double[] runs = new double[DIRECTIONS];
    for (int k = 0; k < DIRECTIONS; k++) {
      double dx = Math.cos(k * turn);
      double dy = Math.sin(k * turn);
      double toZone = sight(zones, x, y, dx, dy);
      do {
        runs[k] += step;
        if (runs[k] > width) {
          return false;
        }
      } while (runs[k] < toZone && !inSliver(zones, x + runs[k] * dx, y + runs[k] * dy, width));
      runs[k] = Math.min(runs[k], toZone);
      // The last step overshoots the sliver that it met.
      for (double back = step / 2; back > step / 32; back /= 2) {
        double run = runs[k] - back;
        if (run > 0 && inSliver(zones, x + run * dx, y + run * dy, width)) {
          runs[k] = run;
        }
      }
    }
    for (int across = 0; across < DIRECTIONS / 2; across++) {
      DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
      for (int k = 0; k < DIRECTIONS; k++) {
        extent.accept(runs[k] * Math.cos((k - across) * turn));
      }
      if (extent.getMax() - extent.getMin() < POCKET_SHARE * width) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a clear disc of half the width is nearby. A ragged gap has none. */
  private static boolean hasRoom(List<LocalView> zones, double x, double y, double width) {
    double step = width / ROOM_STEPS;
    for (int i = -ROOM_STEPS; i <= ROOM_STEPS; i++) {
      for (int j = -ROOM_STEPS; j <= ROOM_STEPS; j++) {
        if (isClear(zones, x + i * step, y + j * step, width / 4)) {
          return true;
        }
      }
    }
    return false;
  }
}

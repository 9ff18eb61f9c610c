package dev.skycell.plan;

import static dev.skycell.plan.PlanVerifier.rounded;

import dev.skycell.internal.verification.LocalView;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Checks every point of a leg against the altitude range, the masts and the zones. It shares no
 * geometry with the router, so that each checks the other.
 *
 * <p>The leg is cut wherever its standing with a zone can change: at each side, and where it passes
 * a ceiling. {@link PositionCheck} then judges each piece, so nothing is too thin to be seen.
 */
final class LegCheck {
  /** A wall that is thinner than this has no inside. */
  private static final double THINNEST_METRES = 1e-8;

  private record Fault(double share, String objection) {}

  private record Zone(int index, Envelope bounds) {}

  private final Scenario scenario;
  private final double slack;
  private final double heightSlack;
  private final double drift;

  /** A zone that is further than this from a point has no say about it. */
  private final double influence;

  private final PositionCheck points;
  private final List<Mast> masts;
  private final STRtree zones = new STRtree();

  LegCheck(Scenario scenario, double slackMetres, double heightSlackMetres) {
    this.scenario = scenario;
    slack = slackMetres;
    heightSlack = heightSlackMetres;
    drift = scenario.driftMetres();
    influence = drift + 2 * scenario.sliverMetres() + slack;
    points = new PositionCheck(scenario, slack);
    masts = points.tallMasts().toList();
    for (int i = 0; i < scenario.noFly().size(); i++) {
      Envelope bounds = new Envelope();
      rings(i).forEach(ring -> ring.forEach(at -> bounds.expandToInclude(at.x(), at.y())));
      bounds.expandBy(influence);
      zones.insert(bounds, new Zone(i, bounds));
    }
  }

  /**
   * Completes "leg 2 …" for each kind of rule that a leg breaks. Its ends must be on the terrain.
   */
  List<String> objections(Position from, Position to) {
    Leg leg = new Leg(from, to, scenario.terrain());
    return Stream.of(unknownGround(leg), tooLow(leg), tooHigh(leg), nearMast(leg), closed(leg))
        .flatMap(Optional::stream)
        .map(
            fault ->
                "after "
                    + rounded(fault.share() * leg.metres())
                    + " m, at a height of "
                    + rounded(leg.heightAt(fault.share()))
                    + " m, is "
                    + fault.objection())
        .toList();
  }

  /** A raster's edge can be bent, so a leg can leave it between two ends that are on it. */
  private Optional<Fault> unknownGround(Leg leg) {
    if (scenario.terrain().isEmpty()) {
      return Optional.empty();
    }
    Terrain terrain = scenario.terrain().get();
    for (double share : leg.bends()) {
      Coordinate at = leg.track().pointAlong(share);
      if (!terrain.covers(at.x, at.y)) {
        return Optional.of(new Fault(share, "beyond the terrain"));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> tooLow(Leg leg) {
    double share = leg.lowest();
    return outOfRange(share, scenario.altitude().min() - leg.heightAt(share), "under");
  }

  private Optional<Fault> tooHigh(Leg leg) {
    double share = leg.highest();
    return outOfRange(share, leg.heightAt(share) - scenario.altitude().max(), "over");
  }

  private Optional<Fault> outOfRange(double share, double beyondMetres, String side) {
    if (beyondMetres + drift <= heightSlack) {
      return Optional.empty();
    }
    AltitudeRange altitude = scenario.altitude();
    return Optional.of(
        new Fault(
            share,
            (beyondMetres > 0 ? side : "near enough to drift " + side)
                + " the altitude range of "
                + PlanVerifier.text(altitude.min())
                + " to "
                + PlanVerifier.text(altitude.max())
                + " m"));
  }

  private Optional<Fault> nearMast(Leg leg) {
    double needed = scenario.mastClearanceMetres() + drift;
    return masts.stream()
        .map(mast -> new Coordinate(mast.top().x(), mast.top().y()))
        .filter(foot -> leg.track().distance(foot) < needed)
        .map(leg::nearest)
        .sorted()
        .flatMap(
            share ->
                points.mastObjection(leg.at(share, heightSlack)).stream()
                    .map(objection -> new Fault(share, objection)))
        .findFirst();
  }

  private Optional<Fault> closed(Leg leg) {
    LineSegment track = leg.track();
    double highest = leg.heightAt(leg.highest());
    int[] near = zonesNear(track).filter(i -> highest > closesAbove(i)).toArray();
    if (near.length == 0) {
      return Optional.empty();
    }
    LegCuts cuts = new LegCuts(track);
    IntStream.of(near)
        .mapToDouble(this::closesAbove)
        .distinct()
        .forEach(height -> leg.passes(height).forEach(cuts::add));
    List<LineSegment> sides = IntStream.of(near).boxed().flatMap(i -> sides(i, track)).toList();
    for (LineSegment side : sides) {
      cuts.around(side, slack);
      cuts.around(side, drift - slack);
    }
    if (scenario.sliverMetres() > 2 * (drift - slack)) {
      cuts.atGaps(sides, scenario.sliverMetres());
    }
    for (double share : probes(cuts.shares(), leg.metres())) {
      Coordinate at = track.pointAlong(share);
      Optional<String> objection =
          points.zoneObjection(
              leg.at(share, heightSlack), zonesNear(new LineSegment(at, at)).toArray());
      if (objection.isPresent()) {
        return Optional.of(new Fault(share, objection.get()));
      }
    }
    return IntStream.of(near).boxed().flatMap(i -> throughWall(leg, i)).findFirst();
  }

  /**
   * Returns the middle of each piece, the longest first, since a fault is plainest there. Then come
   * the leg's ends, and the pieces' own, just beyond the slack, where a tapering gap is narrowest.
   */
  private double[] probes(List<Double> cuts, double metres) {
    DoubleStream middles =
        IntStream.range(1, cuts.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> cuts.get(i - 1) - cuts.get(i)))
            .mapToDouble(i -> (cuts.get(i - 1) + cuts.get(i)) / 2);
    DoubleStream.Builder ends = DoubleStream.builder().add(0).add(1);
    double step = 2 * slack / metres;
    for (int i = 1; i < cuts.size(); i++) {
      if (cuts.get(i) - cuts.get(i - 1) > 2 * step) {
        ends.add(cuts.get(i - 1) + step).add(cuts.get(i) - step);
      }
    }
    return DoubleStream.concat(middles, ends.build()).toArray();
  }

  /**
   * Every point of a very thin wall is within the slack of open ground, but no way through it is.
   */
  private Stream<Fault> throughWall(Leg leg, int index) {
    LineSegment track = leg.track();
    NoFlyZone zone = scenario.noFly().get(index);
    return sides(index, track)
        .filter(side -> straddles(side, track) && straddles(track, side))
        .map(side -> leg.nearest(track.lineIntersection(side)))
        .filter(share -> leg.heightAt(share) > closesAbove(index))
        .filter(
            share -> {
              LocalView view = new LocalView(zone.polygon(), leg.at(share, heightSlack), slack);
              double east = THINNEST_METRES * Math.cos(track.angle());
              double north = THINNEST_METRES * Math.sin(track.angle());
              return view.mayHold(east, north) || view.mayHold(-east, -north);
            })
        .map(share -> new Fault(share, "crossing " + PositionCheck.described(index, zone)));
  }

  /** Returns whether a segment's ends are on either side of another's line, by over the slack. */
  private boolean straddles(LineSegment segment, LineSegment line) {
    return line.orientationIndex(segment.p0) * line.orientationIndex(segment.p1) < 0
        && line.distancePerpendicular(segment.p0) > slack
        && line.distancePerpendicular(segment.p1) > slack;
  }

  /** Returns the height above which a zone objects to a leg. */
  private double closesAbove(int index) {
    double ceiling = scenario.noFly().get(index).ceiling().orElse(Double.NEGATIVE_INFINITY);
    return ceiling - drift + heightSlack;
  }

  private IntStream zonesNear(LineSegment track) {
    List<Zone> found = new ArrayList<>();
    zones.query(new Envelope(track.p0, track.p1), zone -> found.add((Zone) zone));
    return found.stream()
        .filter(zone -> new RectangleLineIntersector(zone.bounds()).intersects(track.p0, track.p1))
        .mapToInt(Zone::index)
        .sorted();
  }

  private Stream<List<Point>> rings(int index) {
    NoFlyZone zone = scenario.noFly().get(index);
    return Stream.concat(Stream.of(zone.polygon().shell()), zone.polygon().holes().stream());
  }

  /** Returns those sides of a zone that can matter to a leg. */
  private Stream<LineSegment> sides(int index, LineSegment track) {
    return rings(index)
        .flatMap(
            ring ->
                IntStream.range(0, ring.size())
                    .mapToObj(i -> side(ring.get(i), ring.get((i + 1) % ring.size()))))
        .filter(side -> side.getLength() > 0 && side.distance(track) <= influence);
  }

  private static LineSegment side(Point from, Point to) {
    return new LineSegment(from.x(), from.y(), to.x(), to.y());
  }
}

package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.briefing.Surroundings.Feature;
import dev.skycell.formats.internal.briefing.Surroundings.Near;
import dev.skycell.formats.internal.briefing.Track.Stop;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.sites.internal.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A route from the side, with the ground, the altitude limits and the ceilings that it is under.
 */
final class RouteProfile {
  private static final int WIDTH = 350;
  private static final int HEIGHT = 230;
  private static final int LEFT = 38;
  private static final int RIGHT = WIDTH - 4;
  private static final int TOP = 18;
  private static final int BOTTOM = HEIGHT - 30;

  private final Svg svg = new Svg(WIDTH, HEIGHT, "The route's height over the ground");
  private final Track track;
  private final double start;
  private final double end;
  private final double lowest;
  private final double highest;

  private RouteProfile(Track track, AltitudeRange altitude) {
    this.track = track;
    double margin = Math.max(5, 0.06 * track.end().metres());
    start = -margin;
    end = track.end().metres() + margin;
    DoubleSummaryStatistics ground = samples(start, end).map(track::groundAt).summaryStatistics();
    double flown = track.stops().stream().mapToDouble(track::aboveTakeOff).max().orElseThrow();
    // An upper limit far above the route would flatten it, and so is left off the top.
    double top =
        Math.max(flown, ground.getMax() + Math.min(altitude.max(), 2 * (flown - ground.getMin())));
    double span = Math.max(10, top - ground.getMin());
    lowest = ground.getMin() - 0.07 * span;
    highest = ground.getMin() + 1.12 * span;
  }

  static String of(Track track, AltitudeRange altitude, List<Near> near) {
    RouteProfile profile = new RouteProfile(track, altitude);
    profile.axes();
    near.stream().filter(each -> each.metres() == 0).map(Near::feature).forEach(profile::ceiling);
    profile.fill("ground", profile.start, profile.end, 0, BOTTOM);
    profile.limit(altitude.min(), "lowest", 11);
    profile.limit(altitude.max(), "highest", -4);
    profile.svg.route(
        track.stops().stream()
            .map(stop -> profile.pixel(stop.metres(), track.aboveTakeOff(stop)))
            .toList());
    return profile.svg.finish();
  }

  private DoubleStream samples(double from, double to) {
    int steps = 1 + (int) ((RIGHT - LEFT) * (to - from) / (end - start) / 2);
    return IntStream.rangeClosed(0, steps).mapToDouble(k -> from + (to - from) * k / steps);
  }

  private Coordinate pixel(double metres, double height) {
    return new Coordinate(
        LEFT + (RIGHT - LEFT) * (metres - start) / (end - start),
        Math.max(TOP, BOTTOM - (BOTTOM - TOP) * (height - lowest) / (highest - lowest)));
  }

  private String overGround(double from, double to, double height) {
    return Svg.through(
        samples(from, to).mapToObj(at -> pixel(at, track.groundAt(at) + height)).toList());
  }

  /** Fills from some height over the ground to the top or the bottom of the plot. */
  private void fill(String style, double from, double to, double height, int edge) {
    svg.path(
        style,
        overGround(from, to, height) + "V" + edge + "H" + Text.decimals(pixel(from, 0).x, 1) + "z");
  }

  private void limit(double height, String name, int labelDown) {
    double middle = start + 0.3 * (end - start);
    Coordinate at = pixel(middle, track.groundAt(middle) + height);
    if (at.y > TOP) {
      svg.path("limit", overGround(start, end, height));
      svg.text("halo middle", at.x, at.y + labelDown, name + ", " + Text.digits(height, 6) + " m");
    }
  }

  private void ceiling(Feature zone) {
    if (zone.ceiling().isEmpty()) {
      return;
    }
    double height = zone.ceiling().getAsDouble();
    if (track.isStraightUp()) {
      fill("capped", start, end, height, TOP);
      return;
    }
    for (int i = 1; i < track.stops().size(); i++) {
      Stop from = track.stops().get(i - 1);
      Geometry leg =
          new LineSegment(from.ground(), track.stops().get(i).ground())
              .toGeometry(zone.shape().getFactory());
      if (leg.getLength() == 0) {
        continue;
      }
      Geometry under = OverlayNGRobust.overlay(leg, zone.shape(), OverlayNG.INTERSECTION);
      for (int part = 0; part < under.getNumGeometries(); part++) {
        DoubleSummaryStatistics along =
            Stream.of(under.getGeometryN(part).getCoordinates())
                .mapToDouble(at -> from.metres() + at.distance(from.ground()))
                .summaryStatistics();
        if (along.getMax() > along.getMin()) {
          fill("capped", along.getMin(), along.getMax(), height, TOP);
        }
      }
    }
  }

  private void axes() {
    double up = Svg.roundStep((highest - lowest) / 7);
    for (long k = (long) Math.ceil(lowest / up); k * up <= highest; k++) {
      double y = pixel(0, k * up).y;
      svg.line("grid", LEFT, y, RIGHT, y);
      svg.text("end", LEFT - 4, y + 3, Text.digits(k * up, 6));
    }
    double along = Svg.roundStep((end - start) / 7);
    for (int k = 0; k * along <= track.end().metres(); k++) {
      double x = pixel(k * along, 0).x;
      svg.line("axis", x, BOTTOM, x, BOTTOM + 4);
      svg.text("middle", x, BOTTOM + 14, Text.digits(k * along, 6));
    }
    svg.path("axis", "M" + LEFT + "," + TOP + "V" + BOTTOM + "H" + RIGHT);
    svg.text("", 2, 10, "Metres above the take-off point");
    svg.text("middle", (LEFT + RIGHT) / 2.0, HEIGHT - 3, "Metres along the route");
  }
}

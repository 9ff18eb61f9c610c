package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.briefing.Surroundings.Feature;
import dev.skycell.formats.internal.briefing.Surroundings.Near;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** A small map of one route, with north up. */
final class RouteMap {
  private static final int WIDTH = 350;
  private static final int HEIGHT = 230;

  private final Svg svg =
      new Svg(WIDTH, HEIGHT, "Map of the route, and the zones and masts near it");
  private final Envelope window;
  private final double metresPerPixel;

  private RouteMap(Track track, double marginMetres) {
    window = track.shape().getEnvelopeInternal();
    window.expandBy(marginMetres);
    metresPerPixel = Math.max(window.getWidth() / (WIDTH - 20), window.getHeight() / (HEIGHT - 20));
    window.expandBy(
        (WIDTH * metresPerPixel - window.getWidth()) / 2,
        (HEIGHT * metresPerPixel - window.getHeight()) / 2);
  }

  /** Draws the map. The zones and masts that are listed get the letters that they have there. */
  static String of(Track track, Surroundings surroundings, List<Near> listed) {
    RouteMap map = new RouteMap(track, surroundings.nearMetres());
    List<Feature> shown = surroundings.in(map.window);
    shown.stream().filter(each -> each.ceiling().isPresent()).forEach(map::zone);
    shown.stream().filter(each -> each.ceiling().isEmpty() && !each.isMast()).forEach(map::zone);
    shown.stream().filter(Feature::isMast).forEach(map::mast);
    map.svg.route(track.stops().stream().map(stop -> map.pixel(stop.ground())).toList());
    for (int i = 0; i < listed.size(); i++) {
      map.name(listed.get(i).feature(), letter(i));
    }
    map.northAndScale();
    return map.svg.finish();
  }

  static String letter(int index) {
    return Character.toString('A' + index);
  }

  private Coordinate pixel(Coordinate at) {
    return new Coordinate(
        (at.x - window.getMinX()) / metresPerPixel, (window.getMaxY() - at.y) / metresPerPixel);
  }

  /** A zone is cut off just outside the frame, since it may have a great many corners beyond. */
  private void zone(Feature zone) {
    Envelope kept = window.copy();
    kept.expandBy(5 * metresPerPixel);
    StringBuilder path = new StringBuilder();
    for (Object ring : LinearComponentExtracter.getLines(zone.shape())) {
      Coordinate[] corners = new RingClipper(kept).clip(((Geometry) ring).getCoordinates());
      path.append(Svg.through(Stream.of(corners).map(this::pixel).toList()));
    }
    svg.path(zone.ceiling().isPresent() ? "capped" : "closed", path.toString());
  }

  private void mast(Feature mast) {
    Coordinate foot = pixel(mast.shape().getCoordinate());
    svg.circle("closed", foot, mast.clearanceMetres() / metresPerPixel);
    svg.shape("mast", foot, "m0,-4l3.5,6.5h-7z");
  }

  private void name(Feature feature, String letter) {
    Geometry shown =
        OverlayNGRobust.overlay(
            feature.shape(),
            feature.shape().getFactory().toGeometry(window),
            OverlayNG.INTERSECTION);
    if (shown.isEmpty()) {
      return;
    }
    Coordinate at = pixel(shown.getInteriorPoint().getCoordinate());
    if (feature.isMast()) {
      svg.label("hazard", at, letter);
    } else {
      svg.text("label middle hazard", at.x, at.y + 4, letter);
    }
  }

  private void northAndScale() {
    svg.shape("north", new Coordinate(WIDTH - 14, 18), "l5,16l-5,-4l-5,4z");
    svg.text("label middle", WIDTH - 14, 14, "N");
    double metres = Svg.roundStep(40 * metresPerPixel);
    svg.shape(
        "axis",
        new Coordinate(8, HEIGHT - 12),
        "v4h" + Text.decimals(metres / metresPerPixel, 1) + "v-4");
    svg.text("label", 12, HEIGHT - 13, Text.grouped(Math.round(metres)) + " m");
    svg.shape("frame", new Coordinate(0, 0), "h" + WIDTH + "v" + HEIGHT + "H0z");
  }
}

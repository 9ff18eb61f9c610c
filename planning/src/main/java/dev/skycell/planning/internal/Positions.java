package dev.skycell.planning.internal;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;

/**
 * Reads a site's positions as a user or a plan's file gives them, with one airspace for them all.
 */
public record Positions(Site site, Prepared prepared) {
  public Positions(Site site) {
    this(site, new Prepared(site.scenario()));
  }

  /** Returns what {@link Site#position} does. */
  public Position of(double first, double second, double z) {
    return snapped(projected(site, first, second, z));
  }

  /** Returns the position at (x, y, z) or, on a map, at (latitude, longitude, z). */
  public static Position projected(Site site, double first, double second, double z) {
    Point point =
        site.map()
            .map(map -> map.toPlane(new LatLon(first, second)))
            .orElseGet(() -> new Point(first, second));
    return new Position(point.x(), point.y(), z);
  }

  /** On a map, moves a position that the projection left a hair across a border onto it. */
  public Position snapped(Position position) {
    return site.map().isPresent() ? prepared.airspace().snapped(position) : position;
  }
}

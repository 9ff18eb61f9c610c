package dev.skycell.internal.airspace;

import dev.skycell.scenario.Polygon;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that a zone closes: whatever a ring winds round, except where the shell and one hole
 * each do so once. So what an invalid polygon leaves in doubt is closed. Safe for several threads.
 */
final class ZoneShape {
  private final Ring shell;
  private final @Nullable SpatialIndex<Ring> holes;
  private final Envelope envelope;

  ZoneShape(Ring shell, List<Ring> holes) {
    this.shell = shell;
    this.holes = holes.isEmpty() ? null : new SpatialIndex<>(holes, Ring::envelope);
    envelope = shell.envelope().copy();
    for (Ring hole : holes) {
      envelope.expandToInclude(hole.envelope());
    }
  }

  static ZoneShape of(Polygon polygon) {
    return new ZoneShape(Ring.of(polygon.shell()), polygon.holes().stream().map(Ring::of).toList());
  }

  Envelope envelope() {
    return envelope;
  }

  /** Returns the parts of the sides that are in a window, as those of a zone with a ceiling. */
  List<Edge> edges(Envelope window, double ceiling) {
    List<Edge> edges = shell.edges(window, ceiling);
    if (holes != null) {
      holes.all().forEach(hole -> edges.addAll(hole.edges(window, ceiling)));
    }
    return edges;
  }

  /** Returns whether a point is inside. For one on a side, either answer may come. */
  boolean covers(Coordinate point) {
    if (!envelope.contains(point)) {
      return false;
    }
    int shellTurns = shell.turnsRound(point);
    int holeTurns = 0;
    if (holes != null) {
      for (Ring hole : holes.near(new Envelope(point))) {
        holeTurns += hole.turnsRound(point);
      }
    }
    return shellTurns > 1 || shellTurns != holeTurns;
  }
}

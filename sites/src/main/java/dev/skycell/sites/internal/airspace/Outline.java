package dev.skycell.sites.internal.airspace;

import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground under one part of a zone.
 *
 * @param kind how the file draws it
 * @param box holds all of it
 * @param polygons makes the polygons that cover it, each a shell and then its holes, with edges
 *     that are straight in (longitude, latitude); there are none for a mere point or line
 */
public record Outline(Kind kind, DegreeBox box, Supplier<List<List<List<double[]>>>> polygons) {
  /** How a file draws an outline. */
  public enum Kind {
    /** By corners, which are in the scenario's units: degrees or metres. */
    PLAIN,
    /** By corners on the Earth. */
    MAPPED,
    /** By curves on the Earth, so the corners are not the file's own. */
    CURVED
  }

  /** Takes a shell and its holes. */
  static Outline of(Kind kind, List<List<double[]>> rings) {
    return new Outline(kind, boxOf(rings), () -> List.of(rings));
  }

  static DegreeBox boxOf(List<List<double[]>> rings) {
    Envelope box = new Envelope();
    rings.forEach(ring -> ring.forEach(corner -> box.expandToInclude(corner[0], corner[1])));
    if (box.isNull()) {
      throw new IllegalArgumentException(
          "a polygon needs at least three different points in each ring");
    }
    return DegreeBox.of(box);
  }

  /** Returns whether a ring has three different corners. */
  public static boolean isRing(List<double[]> ring) {
    return ring.stream().map(c -> List.of(c[0], c[1])).distinct().limit(3).count() == 3;
  }
}

package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * A ring of corners and arcs, as on an aeronautical chart. A line between corners may mean a
 * geodesic or a parallel, so where the two part, both are covered.
 */
final class Boundary {
  private static final int MAX_CORNERS = 1_000_000;
  private static final int MAX_ARCS = 200;

  private final List<double[]> corners = new ArrayList<>();

  /** The arcs by their index in {@code corners}, where each one's centre stands in for it. */
  private final Map<Integer, Arc> arcs = new HashMap<>();

  void add(LatLon corner) {
    if (corners.size() == MAX_CORNERS) {
      throw new IllegalArgumentException(
          "the zone has more than the limit of 1,000,000 points; simplify it");
    }
    corners.add(new double[] {corner.lon(), corner.lat()});
  }

  void add(Arc arc) {
    if (arcs.size() == MAX_ARCS) {
      throw new IllegalArgumentException(
          "the zone has more than the limit of " + MAX_ARCS + " arcs; split it");
    }
    arcs.put(corners.size(), arc);
    add(arc.centre());
  }

  boolean isEmpty() {
    return corners.isEmpty();
  }

  /** Returns the ground within a distance of the line between two points. */
  static Outline corridor(LatLon from, LatLon to, double metres) {
    GeodesicData line = Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon());
    Boundary boundary = new Boundary();
    boundary.add(new Arc(from, metres, metres, line.azi1 + 90, 180));
    boundary.add(new Arc(to, metres, metres, line.azi2 - 90, 180));
    return boundary.outline();
  }

  Outline outline() {
    DegreeBox box =
        arcs.values().stream().map(Arc::box).reduce(DegreeBox.of(corners), DegreeBox::with);
    return new Outline(
        arcs.isEmpty() ? Outline.Kind.MAPPED : Outline.Kind.CURVED,
        Geodesics.widened(box),
        this::polygons);
  }

  private List<List<List<double[]>>> polygons() {
    List<double[]> ring = ring(true);
    // Outwards is to the left of a clockwise ring, and a ring drawn for the wrong side is smaller.
    List<double[]> other = ring(false);
    ring = Math.abs(area(ring)) >= Math.abs(area(other)) ? ring : other;
    return Geodesics.readings(List.of(ring));
  }

  /** Returns the ring, with each arc's edges kept to its left or to its right. */
  private List<double[]> ring(boolean left) {
    List<double[]> ring = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Arc arc = arcs.get(i);
      ring.addAll(arc == null ? List.of(corners.get(i)) : arc.corners((arc.sweep() > 0) == left));
    }
    return ring;
  }

  /** Returns twice a ring's signed area, in square degrees. */
  private static double area(List<double[]> ring) {
    double sum = 0;
    double lat = ring.get(0)[1];
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      sum += Math.IEEEremainder(b[0] - a[0], 360) * (a[1] + b[1] - 2 * lat);
    }
    return sum;
  }
}

package dev.skycell.sites.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;

/**
 * Covers edges that may mean a geodesic or a line that is straight in degrees. Over 46 km at 47°
 * north, the two are 44 m apart.
 */
public final class Geodesics {
  private static final double APART_METRES = 0.1;
  private static final double PIECE_METRES = 500;
  private static final int MAX_PIECES = 512;

  /** A geodesic leaves its ends' latitudes by less than this times its longitudes' span squared. */
  private static final double BULGE_PER_DEGREE = 0.003;

  /** A taller polygon is a mask over the world, whose edges are the rim of the map. */
  private static final double MASK_DEGREES = 90;

  private Geodesics() {}

  /** Returns an outline that closes both readings of a shell and its holes. */
  static Outline outline(List<List<double[]>> rings) {
    return new Outline(Outline.Kind.MAPPED, widened(Outline.boxOf(rings)), () -> readings(rings));
  }

  /** Returns a box that holds the geodesics between any points of another. */
  static DegreeBox widened(DegreeBox box) {
    double bulge = BULGE_PER_DEGREE * Math.pow(box.east() - box.west(), 2);
    return new DegreeBox(box.west(), box.east(), box.south() - bulge, box.north() + bulge);
  }

  /** Returns the polygon as written and, if that differs, with geodesics for edges. */
  public static List<List<List<double[]>>> readings(List<List<double[]>> rings) {
    DegreeBox box = Outline.boxOf(rings);
    if (box.north() - box.south() > MASK_DEGREES) {
      return List.of(rings);
    }
    // Longitudes run from -180 to 180, or else from 0 to 360.
    double middle = box.east() > 180 ? 180 : 0;
    List<List<double[]>> bent = rings.stream().map(ring -> bend(ring, middle)).toList();
    return corners(bent) == corners(rings) ? List.of(rings) : List.of(rings, bent);
  }

  private static int corners(List<List<double[]>> rings) {
    return rings.stream().mapToInt(List::size).sum();
  }

  private static List<double[]> bend(List<double[]> ring, double middleLon) {
    List<double[]> bent = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      bent.add(a);
      GeodesicLine line = Geodesic.WGS84.InverseLine(a[1], a[0], b[1], b[0]);
      int pieces = (int) Math.min(MAX_PIECES, Math.ceil(line.Distance() / PIECE_METRES));
      if (pieces > 1 && strays(line, a, b)) {
        for (int piece = 1; piece < pieces; piece++) {
          GeodesicData point = line.Position(line.Distance() * piece / pieces);
          double lon = middleLon + Math.IEEEremainder(point.lon2 - middleLon, 360);
          bent.add(new double[] {lon, point.lat2});
        }
      }
    }
    return bent;
  }

  /** Looks a third of the way along, since a line that crosses the equator bends both ways. */
  private static boolean strays(GeodesicLine line, double[] a, double[] b) {
    GeodesicData point = line.Position(line.Distance() / 3);
    double lon = a[0] + Math.IEEEremainder(b[0] - a[0], 360) / 3;
    double lat = a[1] + (b[1] - a[1]) / 3;
    return Geodesic.WGS84.Inverse(lat, lon, point.lat2, point.lon2).s12 > APART_METRES;
  }
}

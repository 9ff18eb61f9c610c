package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.List;

/**
 * A backhaul with line of sight. Its capacity falls with distance, and is convex in it beyond one
 * metre. With drift, the distance is that of the cylinder's far rim, which is convex in position.
 */
final class FreeSpaceBackhaul extends TowerBackhaul {

  private final Position mast;
  private final double drift;
  private final double exponent;

  FreeSpaceBackhaul(
      Station station, RateCurve curve, Band band, double exponent, double driftMetres) {
    super(station, curve, band);
    mast = station.position();
    drift = driftMetres;
    this.exponent = exponent;
  }

  @Override
  public BackhaulLink with(Band band, double marginNats) {
    return new FreeSpaceBackhaul(station, curve.withMargin(marginNats), band, exponent, drift);
  }

  private double distanceTo(Position other) {
    double dx = other.x() - mast.x();
    double dy = other.y() - mast.y();
    double r = Math.sqrt(dx * dx + dy * dy) + drift;
    double h = Math.abs(other.z() - mast.z()) + drift;
    return Math.sqrt(r * r + h * h);
  }

  /** Returns a lower bound on the distance at each vertex: its tangent at the box's centre. */
  private double[] tangentDistances(Polytope region) {
    Position centre = region.box().centre();
    double distance = distanceTo(centre);
    double dx = centre.x() - mast.x();
    double dy = centre.y() - mast.y();
    double dz = centre.z() - mast.z();
    double r = Math.sqrt(dx * dx + dy * dy);
    double perGround = r > 1e-100 ? (r + drift) / r : 0;
    double climb = dz + Math.signum(dz) * drift;
    double[] distances = new double[region.size()];
    for (int v = 0; v < distances.length && distance > 0; v++) {
      double along = perGround * (dx * region.dx(v) + dy * region.dy(v)) + climb * region.dz(v);
      distances[v] = distance + along / distance;
    }
    return distances;
  }

  @Override
  double loss(Position uav) {
    return loss(distanceTo(uav));
  }

  private double loss(double distance) {
    return exponent * Math.log(Math.max(1, distance));
  }

  /** Returns the distance that has some loss, if that is over 1 m. */
  private double distanceWith(double loss) {
    return Math.exp(loss / exponent);
  }

  @Override
  public Range over(Box box) {
    return new Chord(distanceTo(box.nearest(mast)), distanceTo(box.furthest(mast)));
  }

  /** Optima sit where the rate is only just carried, so each suggestion is on that surface. */
  @Override
  public List<Position> carrying(long rateBps, Position from, Polytope region) {
    double reach = distanceWith(curve.planAllowance(rateBps));
    if (distanceTo(from) <= reach) {
      return List.of(from);
    }
    List<Position> entries = new ArrayList<>();
    for (int v = -1; v < region.size(); v++) {
      Position anchor = v < 0 ? region.box().nearest(mast) : region.vertex(v);
      if (distanceTo(anchor) <= reach) {
        entries.add(
            RegulaFalsi.along(
                region.box(),
                from,
                distanceTo(from) - reach,
                anchor,
                reach - distanceTo(anchor),
                1e-10 * reach,
                at -> distanceTo(at) - reach));
      }
    }
    return entries;
  }

  /**
   * Between two distances, the capacity lies below the chord of its convex part. The chord falls,
   * so putting in an affine underestimate of the distance only raises it.
   */
  private final class Chord implements Range {
    private final double near;
    private final double far;
    private final double nearLoss;
    private final double farLoss;

    Chord(double near, double far) {
      this.near = near;
      this.far = far;
      nearLoss = loss(near);
      farLoss = loss(far);
    }

    @Override
    public double least() {
      return curve.below(farLoss);
    }

    @Override
    public double most() {
      return curve.above(nearLoss);
    }

    @Override
    public double[] limits(Polytope region, double slopMetres) {
      // Within a metre the capacity is flat, so it is not convex and only the peak bounds it.
      boolean convex = near >= 1 && far - near > 1e-6 * near;
      double peak = curve.shannon(nearLoss) * (1 + RateCurve.MARGIN);
      double slope =
          convex ? (peak - curve.shannon(farLoss) * (1 + RateCurve.MARGIN)) / (far - near) : 0;
      double[] limits = tangentDistances(region);
      for (int v = 0; v < limits.length; v++) {
        limits[v] = peak - slope * (limits[v] - slopMetres - near);
      }
      return limits;
    }

    /** A rate is carried only in a convex body round the mast, so within a tangent half-space. */
    @Override
    public double[] shortOf(long rateBps, Polytope region, double slopMetres) {
      double reach =
          distanceWith(curve.boundAllowance(rateBps)) * (1 + RateCurve.MARGIN) + slopMetres;
      double[] excess = tangentDistances(region);
      for (int v = 0; v < excess.length; v++) {
        excess[v] -= reach;
      }
      return excess;
    }
  }
}

package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import java.util.Arrays;
import java.util.List;

/**
 * A backhaul that hills may shadow. Its capacity is below a convex, falling function of the loss,
 * so a plane below the loss gives a convex limit.
 */
final class TerrainBackhaul extends TowerBackhaul {

  private final OverTerrain links;
  private final Antenna mast;
  private final double drift;
  private final double exponent;

  TerrainBackhaul(Station station, RateCurve curve, Band band, double exponent, OverTerrain links) {
    super(station, curve, band);
    this.links = links;
    this.exponent = exponent;
    mast = Antenna.at(station.position(), links.ground());
    drift = links.diffraction.driftMetres;
  }

  @Override
  public BackhaulLink with(Band band, double marginNats) {
    return new TerrainBackhaul(station, curve.withMargin(marginNats), band, exponent, links);
  }

  @Override
  double loss(Position uav) {
    double height = links.aboveSea(uav);
    return spreading(
            distance(mast.groundDistance(uav.x(), uav.y()), Math.abs(height - mast.height())))
        + links.diffraction.loss(mast, uav.x(), uav.y(), height);
  }

  /** Returns the distance to the far rim of the UAV's cylinder. */
  private double distance(double r, double h) {
    return Math.sqrt((r + drift) * (r + drift) + (h + drift) * (h + drift));
  }

  private double spreading(double distance) {
    return distance > 1 ? exponent * Math.log(distance) : 0;
  }

  @Override
  public Range over(Box box) {
    BoxAboveSea lifted = links.boxAboveSea(box);
    LowerBound bound =
        spreading(lifted).plus(DiffractionBound.of(links.diffraction, mast, lifted).bound());
    return new Shadowed(
        bound.plane().plus(-LinkBudget.LOSS_MARGIN),
        Math.max(bound.least(), lifted.least(bound.plane())) - LinkBudget.LOSS_MARGIN,
        lifted.swing(bound.plane()));
  }

  /** The distance is convex, so above its tangent; and the logarithm is above its chord. */
  private LowerBound spreading(BoxAboveSea lifted) {
    double gap =
        Math.max(0, Math.max(lifted.lowest - mast.height(), mast.height() - lifted.highest));
    double least = spreading(distance(lifted.nearest(mast.x(), mast.y()), gap));
    double r = mast.groundDistance(lifted.x, lifted.y);
    double h = lifted.height.centre() - mast.height();
    double distance = distance(r, Math.abs(h));
    if (distance <= 1) {
      return LowerBound.constant(least);
    }
    double perGround = r > 1e-100 ? (r + drift) / (r * distance) : 0;
    Affine tangent =
        lifted.below(
            new Affine(
                distance,
                perGround * (lifted.x - mast.x()),
                perGround * (lifted.y - mast.y()),
                (h + Math.signum(h) * drift) / distance),
            lifted.height.centre());
    double swing = lifted.swing(tangent);
    double near = tangent.centre() - swing;
    if (near < 1 || swing == 0) {
      return LowerBound.constant(least);
    }
    double gain = exponent * Math.log1p(2 * swing / near) / (2 * swing);
    return new LowerBound(
        new Affine(swing, tangent.x(), tangent.y(), tangent.z()).times(gain).plus(spreading(near)),
        least);
  }

  /** Optima sit where the rate is only just carried, so each suggestion is on that surface. */
  @Override
  public List<Position> carrying(long rateBps, Position from, Polytope region) {
    double allowed = curve.planAllowance(rateBps);
    double excess = loss(from) - allowed;
    if (excess <= 0) {
      return List.of(from);
    }
    Position best = null;
    double bestSpare = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int v = -1; v < region.size(); v++) {
      Position anchor = v < 0 ? region.box().nearest(station.position()) : region.vertex(v);
      double spare = allowed - loss(anchor);
      double way =
          (anchor.groundDistance(from) + Math.abs(anchor.z() - from.z()))
              * excess
              / (excess + spare);
      if (spare >= 0 && way < shortest) {
        best = anchor;
        bestSpare = spare;
        shortest = way;
      }
    }
    return best == null
        ? List.of()
        : List.of(
            RegulaFalsi.along(
                region.box(), from, excess, best, bestSpare, 1e-9, at -> loss(at) - allowed));
  }

  /** What a plane and a constant below the loss allow. */
  private final class Shadowed implements Range {
    private final Affine plane;
    private final double leastLoss;
    private final double swing;

    Shadowed(Affine plane, double leastLoss, double swing) {
      this.plane = plane;
      this.leastLoss = leastLoss;
      this.swing = swing;
    }

    /** The diffraction loss has no upper bound here, so no station is ever dropped as dominated. */
    @Override
    public double least() {
      return 0;
    }

    @Override
    public double low() {
      return curve.at(plane.centre() + swing);
    }

    @Override
    public double most() {
      return curve.above(leastLoss);
    }

    @Override
    public double[] limits(Polytope region, double slopMetres) {
      double[] limits = losses(region, slopMetres);
      Arrays.setAll(limits, v -> curve.shannon(limits[v]) * (1 + RateCurve.MARGIN));
      return limits;
    }

    @Override
    public double[] shortOf(long rateBps, Polytope region, double slopMetres) {
      double allowed = curve.boundAllowance(rateBps);
      double[] excess = losses(region, slopMetres);
      Arrays.setAll(excess, v -> excess[v] - allowed);
      return excess;
    }

    private double[] losses(Polytope region, double slopMetres) {
      Affine safe = BoxAboveSea.allowing(plane, slopMetres);
      double[] losses = new double[region.size()];
      Arrays.setAll(
          losses,
          v ->
              safe.centre()
                  + safe.x() * region.dx(v)
                  + safe.y() * region.dy(v)
                  + safe.z() * region.dz(v));
      return losses;
    }
  }
}

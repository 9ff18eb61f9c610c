package dev.skycell.internal.links;

import dev.skycell.scenario.Area;

/** Bounds the loss over flat ground. {@code docs/proofs.md} derives each term. */
final class FlatLossBound implements LossBound {
  private final LinkBudget budget;
  private final double[] coordinates;
  private final double slopMetres;
  final double centreX;
  final double centreY;
  final double centreZ;
  private final double halfX;
  private final double halfY;
  private final double halfZ;
  private final double groundRadius;
  private final double radius;
  private final double lowZ;
  private final double highZ;

  /** Takes each user's x, y and z in turn. */
  FlatLossBound(
      LinkBudget budget,
      double[] coordinates,
      Area ground,
      double lowZ,
      double highZ,
      double slopMetres) {
    this.budget = budget;
    this.coordinates = coordinates;
    this.slopMetres = slopMetres;
    this.lowZ = lowZ;
    this.highZ = highZ;
    centreX = (ground.xMin() + ground.xMax()) / 2;
    centreY = (ground.yMin() + ground.yMax()) / 2;
    centreZ = (lowZ + highZ) / 2;
    halfX = Math.max(centreX - ground.xMin(), ground.xMax() - centreX);
    halfY = Math.max(centreY - ground.yMin(), ground.yMax() - centreY);
    halfZ = Math.max(centreZ - lowZ, highZ - centreZ);
    groundRadius = length(halfX, halfY);
    radius = length(groundRadius, halfZ);
  }

  @Override
  public Plane plane(int user) {
    return plane(coordinates[3 * user], coordinates[3 * user + 1], coordinates[3 * user + 2]);
  }

  @Override
  public double least(int user) {
    return least(coordinates[3 * user], coordinates[3 * user + 1], coordinates[3 * user + 2]);
  }

  /**
   * Write a position as the complex number {@code r + ih = (r₀ + ih₀)·(1 + w)}. With the S-curve
   * replaced by its tangent, the loss changes by the real part of {@code (η + i·pull)·ln(1 + w)},
   * and {@code ln(1 + w)} is within {@code t³/(3·(1 − t))} of {@code w − w²/2} when {@code |w| ≤ t
   * < 1}. That gives a plane in (r, h); and r, being convex in position, is at least its own
   * tangent plane.
   */
  Plane plane(double x, double y, double z) {
    double dx = centreX - x;
    double dy = centreY - y;
    double h = Math.abs(centreZ - z);
    double r = length(dx, dy);
    double squared = r * r + h * h;
    double odds = budget.blockedOdds(r, h);
    double centreLoss = budget.lossWithOdds(squared, odds);
    double distance = Math.sqrt(squared);
    double height = Double.NEGATIVE_INFINITY;
    double perGround = 0;
    double slopeZ = 0;
    // The loss has a kink at one metre, and another at the user's own height.
    if (distance - radius >= 1 && !(lowZ < z && z < highZ)) {
      double perSquared = 1 / squared;
      double perR = r > 0 ? 1 / r : 0;
      double pull = budget.gain() * budget.betaPerRad() * spread(odds);
      double slopeR = (budget.exponent() * r + pull * h) * perSquared;
      double slopeH = (budget.exponent() * h - pull * r) * perSquared;
      // r is above its tangent by at most the bulge, and so within halfR of r₀.
      double bulge =
          groundRadius < 4 * r ? groundRadius * groundRadius * perR / 2 : 2 * groundRadius;
      double halfR =
          lesser(groundRadius, (Math.abs(dx) * halfX + Math.abs(dy) * halfY) * perR + bulge);
      double t = length(halfR, halfZ) * distance * perSquared;
      double quadratic =
          saddlePeak(
              (slopeR * r - slopeH * h) * perSquared,
              (slopeR * h + slopeH * r) * perSquared,
              halfR);
      double cubic = length(budget.exponent(), pull) * t * t * t / (3 * (1 - t));
      double inwards = lesser(t, (r * halfR + h * halfZ) * perSquared);
      double turn = lesser(t, (r * halfZ + h * halfR) * perSquared) / (1 - inwards);
      turn = turn > t ? lesser(turn, t / Math.sqrt(1 - t * t)) : turn;
      height =
          centreLoss
              - (quadratic / 2 + cubic + sag(odds, turn)) * (1 + 1e-6)
              - (Math.abs(slopeR) + Math.abs(slopeH)) * slopMetres
              - LinkBudget.LOSS_MARGIN
              // With custom constants the loss can fall with r, so r's upper bound is needed.
              + (slopeR < 0 ? slopeR * bulge : 0);
      perGround = slopeR * perR;
      slopeZ = lowZ >= z ? slopeH : -slopeH;
    }
    return new Plane(centreLoss, height, perGround * dx, perGround * dy, slopeZ);
  }

  /** Returns the largest {@code a·(x² − y²) + 2·b·x·y} with x within halfR and y within halfZ. */
  private double saddlePeak(double a, double b, double halfR) {
    double rising = a >= 0 ? halfR : halfZ;
    double falling = a >= 0 ? halfZ : halfR;
    double size = Math.abs(a);
    double twist = Math.abs(b) * rising;
    double across = twist < size * falling ? twist / size : falling;
    return size * (rising * rising - across * across) + 2 * twist * across;
  }

  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  /** Returns {@code P·(1 − P)}. */
  private static double spread(double odds) {
    double chance = 1 / (1 + odds);
    return odds * chance * chance;
  }

  /**
   * Returns the most by which the S-curve's term falls below its tangent within {@code turnRad} of
   * the centre's angle. For the presets that term is convex while line of sight is likely, so
   * mostly 0.
   */
  private double sag(double odds, double turnRad) {
    double turn = budget.betaPerRad() * turnRad;
    double gain = budget.gain();
    if (gain > 0 && odds < 1) {
      // Only lower angles reach the concave part, and the shortfall is largest at the lowest.
      if (odds <= 1 - turn || odds == 0) {
        return 0; // e^turn ≤ 1 / (1 − turn), so even the end is in the convex part.
      }
      double blockedAtEnd = 1 / (1 + Math.exp(-turn) / odds);
      return gain * Math.max(0, odds / (1 + odds) + spread(odds) * turn - blockedAtEnd);
    }
    // Taylor's remainder. A logistic's second derivative is at most its first, and under 0.1.
    double steepest = Math.min(0.1, Math.max(Double.MIN_NORMAL, spread(odds)) * Math.exp(turn));
    return Math.abs(gain) * steepest * turn * turn / 2;
  }

  /**
   * Loss rises with ground distance, so the nearest is best; and along the vertical there, the
   * least loss is at one of the best angles or as near to it as the box allows.
   */
  double least(double userX, double userY, double userZ) {
    double dx = Math.abs(centreX - userX);
    double dy = Math.abs(centreY - userY);
    double r = length(Math.max(0, dx - halfX - slopMetres), Math.max(0, dy - halfY - slopMetres));
    double low = Math.max(0, Math.max(lowZ - userZ, userZ - highZ));
    double high = Math.max(highZ - userZ, userZ - lowZ);
    double least = Double.POSITIVE_INFINITY;
    if (budget.gain() <= 0) {
      least =
          budget.lossWithOdds(
              r * r + low * low,
              budget.blockedOdds(length(dx + halfX, dy + halfY) + slopMetres, low));
    } else if (r * r + low * low < 1) {
      least = budget.lossWithOdds(0, budget.blockedOdds(r, high));
    } else {
      for (double tangent : budget.bestTangents()) {
        least = Math.min(least, budget.loss(r, Math.min(high, Math.max(low, r * tangent))));
      }
    }
    return least - LinkBudget.LOSS_MARGIN;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}

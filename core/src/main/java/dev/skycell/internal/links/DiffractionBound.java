package dev.skycell.internal.links;

import dev.skycell.internal.ground.ArcLowerBound;

/**
 * Bounds one link's diffraction loss from below throughout a box. {@code docs/proofs.md} derives
 * each term.
 *
 * <p>Leaving samples out never raises the loss, so only the one or two that decide it at the box's
 * centre are kept. As the UAV moves, each swings along an arc about the ground end.
 */
final class DiffractionBound {

  /** The trivial bound, for a clear path or a box too near the ground end for the arcs to work. */
  private static final LowerBound NONE = LowerBound.constant(0);

  /** The tangent of the widest half angle that a box may span, seen from the ground end. */
  private static final double WIDEST = 1.2;

  /** The scan of a path skips at most this share of the distance so far between samples. */
  private static final double MOST_SKIP = 0.25;

  /**
   * A lower bound on the loss, with an estimate that only guides the search.
   *
   * @param bound holds throughout the box
   * @param atCentre roughly the loss at the box's centre
   */
  record Result(LowerBound bound, double atCentre) {}

  private final Diffraction diffraction;
  private final Antenna end;
  private final BoxAboveSea box;

  /** The ground distance: at the centre, its least and its greatest. */
  private final double r;

  private final double nearest;
  private final double furthest;

  /** The offsets along the line from the ground end, and to the left of it. */
  private final Affine outwards;

  private final Affine leftwards;

  /** No position is nearer along that line. */
  private final double inmost;

  private DiffractionBound(Diffraction diffraction, Antenna end, BoxAboveSea box) {
    this.diffraction = diffraction;
    this.end = end;
    this.box = box;
    double roundoff = diffraction.surface.roundoffMetres();
    r = end.groundDistance(box.x, box.y);
    nearest = box.nearest(end.x(), end.y()) * (1 - 1e-14) - roundoff;
    furthest = box.furthest(end.x(), end.y()) * (1 + 1e-14) + roundoff;
    outwards = new Affine(0, (box.x - end.x()) / r, (box.y - end.y()) / r, 0);
    leftwards = new Affine(0, -outwards.y(), outwards.x(), 0);
    inmost = r - box.swing(outwards);
  }

  static Result of(Diffraction diffraction, Antenna end, BoxAboveSea box) {
    return new DiffractionBound(diffraction, end, box).result();
  }

  private Result result() {
    // Use only samples that every path to the box has, spaced at least an arc's length apart.
    double skip = Math.min(MOST_SKIP, box.swing(leftwards) / r);
    Diffraction.Edge edge =
        diffraction.edge(
            end, box.x, box.y, box.height.centre(), diffraction.samples(nearest), skip);
    if (edge.nu() <= Diffraction.CLEAR) {
      return new Result(NONE, 0);
    }
    double atCentre = Diffraction.ofNu(edge.nu(), r);
    if (!(box.swing(leftwards) < WIDEST * inmost)) {
      return new Result(NONE, atCentre);
    }
    LowerBound ray = descent();
    LowerBound near = slope(edge.near(), ray);
    LowerBound nu = scaled(near, edge.near());
    if (edge.far() != edge.near()) {
      LowerBound far = slope(edge.far(), ray);
      nu = higher(nu, scaled(higher(far, geometricMean(near, far)), edge.far()));
    }
    return new Result(loss(nu), atCentre);
  }

  private static LowerBound higher(LowerBound a, LowerBound b) {
    return new LowerBound(
        a.plane().orHigher(b.plane()), a.least() > b.least() ? a.least() : b.least());
  }

  /** Returns how far r is above its tangent plane, at most. */
  private double bulge() {
    double aside = box.swing(leftwards);
    return aside * aside / (2 * inmost);
  }

  /** Returns how far 1 / r is from its value at the centre, at most. */
  private double inverseError() {
    double closer = 1 / nearest - 1 / r;
    double further = 1 / r - 1 / furthest;
    return closer > further ? closer : further;
  }

  /** Bounds minus the slope of the ray, {@code h / r}. */
  private LowerBound descent() {
    double base = end.height() + diffraction.driftMetres;
    double top = box.highest - base;
    Affine h = box.height.plus(box.error - base);
    double slope = h.centre() / r;
    // h / r = slope + (h − slope·r) / r, and the bracket is 0 at the centre.
    Affine excess = h.plus(-h.centre()).plus(-slope, outwards);
    double error =
        box.swing(excess) * inverseError() + (slope < 0 ? -slope * bulge() / nearest : 0);
    return new LowerBound(
        excess.times(-1 / r).plus(-slope - error), -top / (top > 0 ? nearest : furthest));
  }

  /** Bounds the slope by which the sample at a distance stands above the ray. */
  private LowerBound slope(double d, LowerBound descent) {
    double aside = box.swing(leftwards);
    double sine = aside / Math.sqrt(aside * aside + inmost * inmost);
    ArcLowerBound arc =
        new ArcLowerBound(
            diffraction.surface, end.x(), end.y(), outwards.x(), outwards.y(), d, sine);
    // The sample is d / r times as far to the left as the UAV.
    double error = Math.abs(arc.tilt()) * aside * inverseError();
    Affine plane =
        descent
            .plane()
            .plus(arc.tilt() / r, leftwards)
            .plus(Diffraction.BULGE, outwards)
            .plus((arc.middle() - end.height()) / d + (r - d) * Diffraction.BULGE - error);
    return new LowerBound(
        plane,
        descent.least() + (arc.lowest() - end.height()) / d + (nearest - d) * Diffraction.BULGE);
  }

  /**
   * Bounds {@code √(A·B)} where both are positive, and is otherwise minus infinity. With {@code A =
   * A₀·(1 + α)} and {@code B = B₀·(1 + β)}, the geometric mean of the brackets is below their
   * arithmetic mean m by at most {@code (α − β)² / (4·m)}.
   */
  private LowerBound geometricMean(LowerBound a, LowerBound b) {
    Affine plane = Affine.constant(Double.NEGATIVE_INFINITY);
    if (box.least(a.plane()) > 0 && box.least(b.plane()) > 0) {
      Affine first = a.plane().times(1 / a.plane().centre());
      Affine second = b.plane().times(1 / b.plane().centre());
      Affine mean = first.plus(1, second).times(0.5);
      double apart = box.swing(first.plus(-1, second));
      plane =
          mean.plus(-apart * apart / (4 * box.least(mean)))
              .times(Math.sqrt(a.plane().centre() * b.plane().centre()));
    }
    double leastA = Math.max(a.least(), box.least(a.plane()));
    double leastB = Math.max(b.least(), box.least(b.plane()));
    return new LowerBound(
        plane, leastA > 0 && leastB > 0 ? Math.sqrt(leastA * leastB) : Double.NEGATIVE_INFINITY);
  }

  /** Bounds a slope times {@code s(d, r)}, which is above its tangent and below its chord. */
  private LowerBound scaled(LowerBound slope, double d) {
    double here = diffraction.scale(d, r);
    double most = diffraction.scale(d, nearest);
    double least = diffraction.scale(d, furthest);
    double centre = slope.plane().centre();
    Affine change;
    if (centre >= 0) {
      change = outwards.plus(bulge()).times(-here * d / (2 * r * (r - d)));
    } else {
      double chord = furthest - nearest > 1e-9 * r ? (least - most) / (furthest - nearest) : 0;
      change = outwards.plus(r - nearest).times(chord).plus(most - here);
    }
    double error = box.swing(slope.plane()) * Math.max(most - here, here - least);
    double lowest = Math.max(slope.least(), box.least(slope.plane()));
    return new LowerBound(
        slope.plane().times(here).plus(centre, change).plus(-error),
        lowest * (lowest >= 0 ? least : most));
  }

  /** The loss is concave in ν once it starts, so it is above its chord. */
  private LowerBound loss(LowerBound nu) {
    // Covers rounding in the loss, and in deciding which side of the jump at CLEAR a ν is on.
    double margin = diffraction.margin();
    double swing = box.swing(nu.plane());
    double low = nu.plane().centre() - swing - margin;
    double high = nu.plane().centre() + swing - margin;
    double lowest = Math.max(low, nu.least() - margin);
    double least = lowest > Diffraction.CLEAR ? Diffraction.ofNu(lowest, nearest) : 0;
    double from = low > Diffraction.CLEAR ? low : Diffraction.CLEAR;
    if (high - from < 1e-9) {
      return LowerBound.constant(least);
    }
    double start =
        low <= Diffraction.CLEAR ? 0 : low == lowest ? least : Diffraction.ofNu(low, nearest);
    double gain = (Diffraction.ofNu(high, nearest) - start) / (high - from);
    return new LowerBound(nu.plane().plus(-margin - from).times(gain).plus(start - margin), least);
  }
}

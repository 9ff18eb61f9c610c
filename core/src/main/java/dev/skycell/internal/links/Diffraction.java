package dev.skycell.internal.links;

import dev.skycell.internal.ground.Surface;
import dev.skycell.internal.ground.Transect;

/**
 * Bullington's loss (ITU-R P.526) over a surface, in nats. It shares nothing with {@link
 * dev.skycell.radio.Bullington}, which checks it. Immutable.
 *
 * <p>Let sample k be dₖ from the ground end and cₖ above the ray. Let {@code Aₖ = cₖ / dₖ}, and let
 * {@code s(d, r) = √(2·d·r / (λ·(r − d)))}. Then ν is the largest {@code Aₖ·s(dₖ, r)} if the path
 * is clear, and otherwise the largest {@code √(Aᵢ·Aⱼ)·s(dⱼ, r)}.
 */
final class Diffraction {

  /** At or below this ν there is no loss. */
  static final double CLEAR = -0.78;

  /** Times a distance, this is the slope that the Earth's bulge adds. */
  static final double BULGE = 1 / (2 * 6_371_000.0 * 4 / 3);

  /** The loss rises by no more nats than this for a unit of ν. */
  private static final double STEEPEST = 5;

  /**
   * The samples that decide a path's ν.
   *
   * @param nu the path's, or minus infinity if it has no samples
   * @param near the distance of the ground end's horizon
   * @param far that of the UAV's; the same on a clear path
   */
  record Edge(double nu, double near, double far) {}

  final Surface surface;
  final double driftMetres;
  private final double step;
  private final double twoOverWavelength;
  private final double nuMargin;

  Diffraction(Surface surface, double stepMetres, double carrierGhz, double driftMetres) {
    this.surface = surface;
    this.driftMetres = driftMetres;
    step = stepMetres;
    twoOverWavelength = 2 * carrierGhz / 0.299792458;
    // No sample is nearer an end than half a step.
    nuMargin = 4 * surface.roundoffMetres() * Math.sqrt(twoOverWavelength * 3 / step);
  }

  /** Returns more than the rounding error of a loss. */
  double margin() {
    return STEEPEST * nuMargin;
  }

  /** Returns how many samples a path has. */
  int samples(double length) {
    return (int) (length / step - 0.5);
  }

  /** Returns no less than the loss to a UAV at some height above the sea. */
  double loss(Antenna end, double x, double y, double height) {
    double r = end.groundDistance(x, y);
    // The loss jumps where a path gains a sample and at ν = CLEAR. Near either, take the higher.
    double nu = edge(end, x, y, height, samples(r + surface.roundoffMetres()), 0).nu();
    return nu + nuMargin > CLEAR ? ofNu(nu + nuMargin, r) : 0;
  }

  /** Returns no more than that loss, for a signal that is not wanted. */
  double lossBelow(Antenna end, double x, double y, double height) {
    double r = end.groundDistance(x, y);
    double nu = edge(end, x, y, height, samples(r - surface.roundoffMetres()), 0).nu();
    return nu - nuMargin > CLEAR ? ofNu(nu - nuMargin, r) : 0;
  }

  /**
   * Finds the samples that decide ν, among a path's first {@code samples}.
   *
   * @param skip after each sample, it skips this share of the distance so far; 0 skips none
   */
  Edge edge(Antenna end, double x, double y, double height, int samples, double skip) {
    if (samples < 1) {
      return new Edge(Double.NEGATIVE_INFINITY, 0, 0);
    }
    double r = end.groundDistance(x, y);
    Transect ground = surface.from(end.x(), end.y(), (x - end.x()) / r, (y - end.y()) / r);
    double climb = (height - driftMetres - end.height()) / r;
    // Each best ratio is kept as its two parts, so that the loop divides nothing.
    double nearC = -1;
    double near = 0;
    double farC = -1;
    double far = r;
    double clearC = -1;
    double clear = 0;
    for (int k = 1; k <= samples; k += 1 + (int) (skip * k)) {
      double d = k * step;
      double c = ground.heightAt(d) - end.height() + d * ((r - d) * BULGE - climb);
      if (c >= 0) {
        if (c * near > nearC * d) {
          nearC = c;
          near = d;
        }
        if (c * (r - far) > farC * (r - d)) {
          farC = c;
          far = d;
        }
      } else if (nearC < 0 && c * c * clear * (r - clear) < clearC * clearC * d * (r - d)) {
        clearC = c;
        clear = d;
      }
    }
    return nearC < 0
        ? new Edge(clearC / clear * scale(clear, r), clear, clear)
        : new Edge(Math.sqrt(nearC / near * farC / far) * scale(far, r), near, far);
  }

  /** Returns {@code s(d, r)}, which is convex and falling in r. */
  double scale(double d, double r) {
    return Math.sqrt(twoOverWavelength * d * r / (r - d));
  }

  /** Returns the loss at a ν from {@link #CLEAR} up. It rises with both, and is concave in ν. */
  static double ofNu(double nu, double r) {
    double shifted = nu - 0.1;
    double edgeDb =
        6.9 + 2 / LinkBudget.NATS_PER_DB * Math.log(Math.sqrt(shifted * shifted + 1) + shifted);
    return LinkBudget.NATS_PER_DB * (edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 2e-5 * r));
  }
}

package dev.skycell.radio;

import dev.skycell.internal.validation.Require;
import java.util.List;

/**
 * Bullington's diffraction loss (ITU-R P.526 and P.1812), which replaces the hills along a path by
 * one knife edge. It has no spherical-earth term, so it understates the loss of long, low paths.
 *
 * @param wavelengthMetres the carrier's wavelength
 * @param earthRadiusMetres the Earth's effective radius, which allows for refraction
 */
public record Bullington(double wavelengthMetres, double earthRadiusMetres) {

  /** The Earth's effective radius in a standard atmosphere: four thirds of the true one. */
  public static final double STANDARD_EARTH_RADIUS_METRES = 6_371_000.0 * 4 / 3;

  /** An edge that is further below the ray than this, as a diffraction parameter, costs nothing. */
  private static final double CLEAR = -0.78;

  /**
   * The ground at one point of a path.
   *
   * @param distanceMetres how far it is from the first antenna, along the ground
   * @param heightMetres its height above the sea
   */
  public record Sample(double distanceMetres, double heightMetres) {}

  /** Checks the values. */
  public Bullington {
    Require.positive("wavelengthMetres", wavelengthMetres);
    Require.positive("earthRadiusMetres", earthRadiusMetres);
  }

  /**
   * Returns the loss between two antennas, which is 0 with no samples.
   *
   * @param profile the ground strictly between them, in any order
   * @param lengthMetres their distance along the ground
   * @param firstMetres the first antenna's height above the sea
   * @param lastMetres the other's
   */
  public double lossDb(
      List<Sample> profile, double lengthMetres, double firstMetres, double lastMetres) {
    double worstEdge = Double.NEGATIVE_INFINITY;
    double slopeFromFirst = Double.NEGATIVE_INFINITY;
    double slopeFromLast = Double.NEGATIVE_INFINITY;
    for (Sample sample : profile) {
      double behind = sample.distanceMetres();
      double ahead = lengthMetres - behind;
      if (!(behind > 0 && ahead > 0)) {
        throw new IllegalArgumentException(
            "a sample at " + Require.text(behind) + " m is not between the antennas");
      }
      double bulge = behind * ahead / (2 * earthRadiusMetres);
      double ray = firstMetres + (lastMetres - firstMetres) * behind / lengthMetres;
      double aboveRay = sample.heightMetres() + bulge - ray;
      worstEdge =
          Math.max(
              worstEdge,
              aboveRay * Math.sqrt(2 * lengthMetres / (wavelengthMetres * behind * ahead)));
      slopeFromFirst = Math.max(slopeFromFirst, aboveRay / behind);
      slopeFromLast = Math.max(slopeFromLast, aboveRay / ahead);
    }
    // On a blocked path, the edge stands where the two antennas' horizons cross.
    double nu =
        worstEdge < 0
            ? worstEdge
            : Math.sqrt(2 * lengthMetres / wavelengthMetres * slopeFromFirst * slopeFromLast);
    if (nu <= CLEAR) {
      return 0;
    }
    double edgeDb = 6.9 + 20 * Math.log10(Math.hypot(nu - 0.1, 1) + nu - 0.1);
    return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * lengthMetres / 1000);
  }
}

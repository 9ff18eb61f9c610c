package dev.skycell.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds every angle at which the loss over a fixed ground distance stops falling as the UAV climbs.
 *
 * <p>The loss's slope has the sign of {@code φ(θ) − constant}, with {@code φ = ln tan θ − ln(P·(1 −
 * P))}. Now {@code φ′ = 2 / sin 2θ − β·(1 − 2P)} is convex while P < 1/2 and positive after, so φ
 * rises, may fall once, and rises again. Each rising stretch holds at most one minimum.
 */
final class BestAngles {
  private static final double EDGE_RAD = 1e-9;
  private static final double TOP_RAD = Math.PI / 2 - EDGE_RAD;

  private final Environment environment;
  private final double spreadingDb;
  private final double gainDb;
  private final double betaPerRad;

  private BestAngles(Environment environment, double pathLossExponent) {
    this.environment = environment;
    spreadingDb = 10 * pathLossExponent / Math.log(10);
    gainDb = environment.nlosExcessDb() - environment.losExcessDb();
    betaPerRad = Math.toDegrees(environment.beta());
  }

  static List<Double> of(Environment environment, double pathLossExponent) {
    return new BestAngles(environment, pathLossExponent).findDeg();
  }

  private List<Double> findDeg() {
    List<Double> angles = new ArrayList<>();
    if (lossSlope(0) >= 0) {
      angles.add(0.0);
    }
    double dip = steepestFall();
    if (phiSlope(dip) < 0) {
      addMinimum(0, root(this::phiSlope, EDGE_RAD, dip), angles);
      addMinimum(root(this::phiSlope, dip, TOP_RAD), TOP_RAD, angles);
    } else {
      addMinimum(0, TOP_RAD, angles);
    }
    return List.copyOf(angles);
  }

  /** Returns where φ′ is least while P ≤ 1/2: the root of φ″, which rises there. */
  private double steepestFall() {
    double alpha = environment.alpha();
    double halfRad =
        Math.min(TOP_RAD, Math.toRadians(alpha + Math.log(alpha) / environment.beta()));
    if (!(halfRad > EDGE_RAD)) {
      return EDGE_RAD;
    }
    return phiCurvature(halfRad) <= 0 ? halfRad : root(this::phiCurvature, EDGE_RAD, halfRad);
  }

  private void addMinimum(double fromRad, double toRad, List<Double> angles) {
    if (lossSlope(fromRad) < 0 && lossSlope(toRad) >= 0) {
      angles.add(Math.toDegrees(root(this::lossSlope, fromRad, toRad)));
    }
  }

  private static double root(DoubleUnaryOperator function, double from, double to) {
    // Not a lambda: one for a Java 5 interface crashes Java 17 as it writes a class-data archive.
    UnivariateFunction adapted =
        new UnivariateFunction() {
          @Override
          public double value(double x) {
            return function.applyAsDouble(x);
          }
        };
    return new BrentSolver(1e-14, 1e-14, 0).solve(1000, adapted, from, to);
  }

  private double lossSlope(double rad) {
    double los = chance(rad);
    return spreadingDb * Math.tan(rad) - gainDb * betaPerRad * los * (1 - los);
  }

  private double phiSlope(double rad) {
    return 2 / Math.sin(2 * rad) - betaPerRad * (1 - 2 * chance(rad));
  }

  private double phiCurvature(double rad) {
    double los = chance(rad);
    double sine = Math.sin(2 * rad);
    return 2 * betaPerRad * betaPerRad * los * (1 - los) - 4 * Math.cos(2 * rad) / (sine * sine);
  }

  private double chance(double rad) {
    return environment.lineOfSightChance(Math.toDegrees(rad));
  }
}

package dev.skycell.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Terrain;
import dev.skycell.testing.Scenarios;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Each error term of the ground's bounds, where it is the only one at work. On rough hills the
 * terms cover for each other, so a missing one would go unnoticed there.
 */
class ErrorTermsTest {

  private static List<Double> only(int term, double coefficient) {
    List<Double> coefficients = new ArrayList<>(Collections.nCopies(10, 0.0));
    coefficients.set(term, coefficient);
    return coefficients;
  }

  @Test
  void everyTermOfACubicCountsInItsSteepnessAndCurvature() {
    Area area = new Area(-40, 300, 10, 200);
    for (int term = 1; term < 10; term++) {
      Cubic cubic = new Cubic(new Point(20, 30), only(term, -3));
      for (double turn = 0; turn < 6.3; turn += 0.1) {
        double a = Math.cos(turn);
        double b = Math.sin(turn);
        double before = cubic.at(299 - a, 199 - b);
        double after = cubic.at(299 + a, 199 + b);
        assertThat(Math.abs(after - before) / 2)
            .isLessThanOrEqualTo(cubic.steepnessIn(area) + 1e-6);
        assertThat(Math.abs(after + before - 2 * cubic.at(299, 199)))
            .isLessThanOrEqualTo(cubic.curvatureIn(area) + 1e-6);
      }
    }
  }

  /** One cell, a kilometre wide, whose corners have these heights. */
  private static Terrain cell(double bend, double... corners) {
    List<Double> column = only(1, 1e-3);
    column.set(5, bend);
    return Terrain.of(2, corners, new CellMap(new Point(0, 0), column, only(2, 1e-3)));
  }

  @Test
  void anArcStaysAboveItsFloorOnARampASaddleAndABentGrid() {
    Random random = Scenarios.random(1);
    for (Terrain terrain :
        List.of(cell(0, 0, 900, 0, 900), cell(0, 900, 0, 0, 900), cell(2e-7, 0, 900, 0, 900))) {
      Surface surface = new Surface(terrain, new Area(0, 1000, 0, 1000));
      for (int draw = 0; draw < 300; draw++) {
        double radius = 5 * Math.pow(10, 3 * random.nextDouble());
        double sine = Math.min(0.76, 200 / radius) * random.nextDouble();
        double bearing = 7 * random.nextDouble();
        double x = 500 - radius * Math.cos(bearing);
        double y = 500 - radius * Math.sin(bearing);
        ArcLowerBound arc =
            new ArcLowerBound(surface, x, y, Math.cos(bearing), Math.sin(bearing), radius, sine);
        for (double share = -1; share <= 1; share += 1.0 / 64) {
          double turn = bearing + Math.asin(sine * share);
          assertThat(Math.max(arc.lowest(), arc.middle() + arc.tilt() * radius * sine * share))
              .isLessThanOrEqualTo(
                  terrain.heightAt(x + radius * Math.cos(turn), y + radius * Math.sin(turn))
                      + 1e-9);
        }
      }
    }
  }

  @Test
  void theRoundoffCoversAHeightFarFromTheOrigin() {
    Random random = Scenarios.random(2);
    for (double west : new double[] {-3e6, 3e6}) {
      Terrain cliff =
          Terrain.of(2, new double[] {0, 3000, 0, 3000}, CellMap.regular(new Point(west, 0), 3, 3));
      Surface surface = new Surface(cliff, new Area(west, west + 3, 0, 3));
      for (int draw = 0; draw < 100; draw++) {
        // A point worked out along a path is rounded before its height is read.
        double along = 3 * random.nextDouble();
        BigDecimal exact = new BigDecimal(along).multiply(BigDecimal.valueOf(1000));
        assertThat(exact.subtract(new BigDecimal(surface.heightAt(west + along, 1))).abs())
            .isLessThan(new BigDecimal(surface.roundoffMetres()));
      }
    }
  }
}

package dev.skycell.internal.shannon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;

class EfficiencyTest {
  /** Returns ln((e^y − 1) / y) by its power series, in 60 digits before the last step. */
  private static double exactLogQ(double y) {
    MathContext digits = new MathContext(60);
    BigDecimal term = BigDecimal.ONE;
    BigDecimal excess = BigDecimal.ZERO;
    for (int n = 2; n < 200; n++) {
      term = term.multiply(new BigDecimal(y)).divide(BigDecimal.valueOf(n), digits);
      excess = excess.add(term, digits);
    }
    return Math.log1p(excess.doubleValue());
  }

  @Test
  void solvesTheEquationRightDownToTheEdgeOfReach() {
    for (double y = 1e-15; y < 45; y *= 1.17) {
      assertThat(Efficiency.fromLog(exactLogQ(y))).isCloseTo(y, withinPercentage(1e-11));
    }
  }

  @Test
  void givesNothingWhenNoBandwidthIsEnough() {
    assertThat(Efficiency.natsPerHz(1)).isZero();
    assertThat(Efficiency.natsPerHz(0.3)).isZero();
    assertThat(Efficiency.natsPerHz(Math.nextUp(1.0))).isPositive();
    assertThat(EfficiencyTable.value(-1e-9)).isZero();
  }

  @Test
  void tableStaysWellWithinItsStatedErrors() {
    double valueError = 0;
    double slopeError = 0;
    for (double s = 1e-12; s < 30; s += Math.min(s / 3, 1.0 / 1031)) {
      double y = Efficiency.fromLog(s);
      valueError = Math.max(valueError, Math.abs(EfficiencyTable.value(s) / y - 1));
      slopeError =
          Math.max(slopeError, Math.abs(EfficiencyTable.slope(s) * Efficiency.logQSlope(y) - 1));
    }
    assertThat(valueError).isLessThan(EfficiencyTable.VALUE_ERROR / 2);
    assertThat(slopeError).isLessThan(EfficiencyTable.SLOPE_ERROR / 2);
  }
}

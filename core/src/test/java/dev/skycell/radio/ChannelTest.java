package dev.skycell.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChannelTest {
  static Stream<String> referenceRows() throws IOException {
    return Files.readAllLines(
            Path.of(System.getProperty("skycell.root"), "testdata/cases/channel.csv"))
        .stream()
        .skip(1);
  }

  @ParameterizedTest
  @MethodSource("referenceRows")
  void matchesFiftyDigitValues(String row) {
    String[] cells = row.split(",", -1);
    Channel channel = new Channel(Radio.DEFAULT.withEnvironment(Environment.named(cells[0])));
    double r = Double.parseDouble(cells[1]);
    double h = Double.parseDouble(cells[2]);
    double loss = channel.userLossDb(r, h);
    double needed = cells[5].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[5]);

    assertThat(loss).isCloseTo(Double.parseDouble(cells[4]), withinPercentage(1e-7));
    assertThat(1 / channel.neededBandwidthHz(loss, Double.parseDouble(cells[3]) * 1e6, 1e7))
        .isCloseTo(1 / needed, withinPercentage(1e-7));
    assertThat(channel.backhaulBps(channel.backhaulLossDb(r, h), 1e7, 46) / 1e6)
        .isCloseTo(Double.parseDouble(cells[6]), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "suburban,20.34,19.87",
    "urban,42.44,41.19",
    "dense-urban,54.62,52.79",
    "high-rise,75.52,72.88"
  })
  void findsThePublishedAngles(String name, double inFreeSpace, double inThePaper) {
    Environment environment = Environment.named(name);
    assertThat(Collections.max(BestAngles.of(environment, 2)))
        .isCloseTo(inFreeSpace, within(0.005));
    assertThat(Collections.max(BestAngles.of(environment, 2.5)))
        .isCloseTo(inThePaper, within(0.005));
  }

  @Test
  void highRiseHasASecondBestAngle() {
    List<Double> angles =
        new Channel(Radio.DEFAULT.withEnvironment(Environment.HIGH_RISE)).bestAnglesDeg();
    assertThat(angles).hasSize(2);
    assertThat(angles.get(0)).isCloseTo(4.51, within(0.005));
  }

  @Test
  void missesNoMinimumForAnyConstants() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      Environment environment =
          new Environment(
              90 * Math.pow(random.nextDouble(), 2),
              5 * Math.pow(random.nextDouble(), 4),
              random.nextInt(10),
              random.nextInt(60));
      Channel channel = new Channel(Radio.DEFAULT.withEnvironment(environment));
      DoubleUnaryOperator loss =
          deg -> channel.userLossDb(100, 100 * Math.tan(Math.toRadians(deg)));
      List<Double> angles = channel.bestAnglesDeg();
      for (int i = 1; i < 890; i++) {
        double deg = i / 10.0;
        if (loss.applyAsDouble(deg)
            < Math.min(loss.applyAsDouble(deg - 0.1), loss.applyAsDouble(deg + 0.1))) {
          assertThat(angles).as("%s", environment).anyMatch(angle -> Math.abs(angle - deg) <= 0.1);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(PowerModel.class)
  void neededBandwidthInvertsTheRate(PowerModel power) {
    Channel channel = new Channel(Radio.DEFAULT.withPower(power));
    for (double lossDb = 50; lossDb < 145; lossDb += 0.37) {
      double loss = lossDb;
      double root =
          new BrentSolver(1e-14, 1e-9, 0)
              .solve(500, hz -> channel.userBps(loss, hz, 1e7) - 1e6, 1, 1e12);
      assertThat(channel.neededBandwidthHz(loss, 1e6, 1e7)).isCloseTo(root, withinPercentage(1e-9));
    }
  }

  @Test
  void heightHasNoSignAndDistanceStopsAtOneMetre() {
    Channel channel = new Channel(Radio.DEFAULT);
    assertThat(channel.userLossDb(80, -30)).isEqualTo(channel.userLossDb(80, 30));
    assertThat(channel.backhaulLossDb(0, 0))
        .isEqualTo(channel.backhaulLossDb(0.6, 0.5))
        .isCloseTo(48.1855, within(1e-3));
  }
}

package dev.skycell.testing;

import static dev.skycell.testing.Scenarios.pick;

import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;

/** Gives scenarios seeded mixes of a real radio's limits, own backhauls and station capacities. */
public final class RealRadios {
  private RealRadios() {}

  /** Returns a scenario with a mix of limits, whose edges of reach pass a random position. */
  public static Scenario mixed(Scenario scenario, long seed) {
    Random random = Scenarios.random(29 * seed + 13);
    return mixed(scenario, new Rules(scenario).draw(random), random);
  }

  /** Does the same, with users or a station at the very edge of reach from a given position. */
  public static Scenario mixed(Scenario scenario, Position edge, Random random) {
    boolean shared = random.nextInt(5) > 0;
    // With a least signal and no band of the drone's own, a wider station reaches less far.
    boolean unequal = shared && random.nextInt(4) == 0;
    RadioLimits limits = RadioLimits.NONE;
    if (shared) {
      limits = limits.withEfficiency(pick(random, List.of(1.0, 0.6, 0.35)));
    }
    if (shared && random.nextBoolean()) {
      limits = limits.withMaxBitsPerHz(pick(random, List.of(10.0 / 3, 4.4, 6.0, 12.0)));
    }
    if (!unequal && random.nextBoolean()) {
      limits = limits.withAccessMhz(pick(random, List.of(0.5, 1.0, 3.0)));
    }
    Radio radio = shared ? scenario.radio().withPower(PowerModel.SHARED) : scenario.radio();
    Scenario fed =
        fed(scenario.toBuilder().radio(radio.withLimits(limits)).build(), unequal, random);
    if (unequal || (shared && random.nextBoolean())) {
      limits =
          limits.withMinSnrDb(
              Math.max(-100, Math.min(100, snrDb(fed, edge, random) - hair(random))));
    }
    if (!fed.users().isEmpty() && random.nextInt(unequal ? 4 : 2) == 0) {
      double lossDb = new BruteForce(fed).lossDb(edge, pick(random, fed.users()).position(), false);
      limits =
          limits.withMaxLossDb(
              Math.max(0, Math.min(500, lossDb + radio.marginDb() + hair(random))));
    }
    return with(fed, limits);
  }

  /** Returns a scenario whose radio has other limits. */
  public static Scenario with(Scenario scenario, RadioLimits limits) {
    return scenario.toBuilder().radio(scenario.radio().withLimits(limits)).build();
  }

  /** Puts a fleet on some frequencies, with the shared power and the one band that those need. */
  public static Scenario tuned(Scenario scenario, int frequencies) {
    RadioLimits limits = scenario.radio().limits();
    return scenario.toBuilder()
        .radio(
            scenario
                .radio()
                .withPower(PowerModel.SHARED)
                .withLimits(limits.withAccessMhz(limits.accessMhz().orElse(1))))
        .frequencies(frequencies)
        .build();
  }

  /** Returns how far within reach a link is, in dB. */
  private static double hair(Random random) {
    return pick(random, List.of(1e-7, 1e-7, 1e-3, 2.0));
  }

  /** Returns the signal-to-noise ratio of one link: mostly a user's, and else a station's. */
  private static double snrDb(Scenario scenario, Position uav, Random random) {
    BruteForce formulas = new BruteForce(scenario);
    Station feed = pick(random, formulas.feeds());
    if (scenario.users().isEmpty()
        || (scenario.stations().contains(feed) && random.nextInt(4) == 0)) {
      double lossDb = formulas.lossDb(uav, feed.position(), true);
      return 10 * Math.log10(formulas.signalHz(feed.powerDbm(), lossDb) / feed.bandwidthHz());
    }
    double lossDb = formulas.lossDb(uav, pick(random, scenario.users()).position(), false);
    return 10
        * Math.log10(
            formulas.signalHz(scenario.radio().uavPowerDbm(), lossDb) / formulas.bandHz(feed));
  }

  /** Gives some stations a capacity, and some scenarios an own backhaul beside them or instead. */
  private static Scenario fed(Scenario scenario, boolean unequal, Random random) {
    List<Station> stations = new ArrayList<>();
    for (Station s : scenario.stations()) {
      stations.add(
          new Station(
              s.id(),
              s.position(),
              unequal ? pick(random, List.of(0.3, 0.8, 2.0, 20.0)) : s.bandwidthMhz(),
              s.powerDbm(),
              s.channels(),
              random.nextInt(3) == 0 ? OptionalDouble.of(rate(random)) : OptionalDouble.empty()));
    }
    Scenario.Builder builder = scenario.toBuilder().stations(stations);
    if (random.nextInt(5) < 2) {
      builder.ownBackhaul(
          new OwnBackhaul(
              rate(random),
              random.nextBoolean() ? OptionalInt.of(1 + random.nextInt(2)) : OptionalInt.empty()));
      if (!unequal && random.nextBoolean()) {
        builder.stations(List.of()).masts(Scenarios.allMasts(scenario));
      }
    }
    return builder.build();
  }

  /** Returns a rate in Mbps, which is often one that some tiers fill exactly. */
  private static double rate(Random random) {
    return pick(random, List.of(2.0, 3.385, 5.0, 7.0, 10.0 / 3, 12.0, 50.0));
  }
}

package dev.skycell.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.RealRadios;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Plans made by hand, which hold until one limit of a real radio is tightened. */
class LinkCheckTest {
  private static final Position WEST = new Position(0, 0, 100);
  private static final Position EAST = new Position(400, 0, 100);
  private static final Station TOWER = new Station("g", new Position(200, 9000, 0), 10, 46, 2);
  private static final RadioLimits LIMITS = Radio.LTE_800.limits();
  private static final Plan.Run RUN = new Plan.Run("hand", "none", 0);

  /** Each drone sells 4 Mbps in 1 MHz to the user beneath it. */
  private final Scenario scenario =
      Scenario.builder()
          .radio(Radio.LTE_800)
          .area(new Area(0, 400, 0, 400))
          .tiersMbps(List.of(4.0))
          .users(
              List.of(
                  new User("w", new Position(0, 0, 0), List.of(1.0)),
                  new User("e", new Position(400, 0, 0), List.of(1.0))))
          .stations(List.of(TOWER))
          .ownBackhaul(new OwnBackhaul(4))
          .drones(2)
          .build();

  private final BruteForce oracle = new BruteForce(scenario);
  private final double lossDb = oracle.lossDb(WEST, new Position(0, 0, 0), false);

  private static FleetPlan.Drone drone(
      String user, String station, OptionalInt frequency, double spareDb) {
    return new FleetPlan.Drone(
        user,
        1,
        user.equals("w") ? WEST : EAST,
        new Plan.Backhaul(station, 4, 4),
        new Plan.Access(1e7, 1e6, frequency),
        List.of(new Assignment(user, 4, 1e6, 1)),
        OptionalDouble.of(spareDb),
        Optional.empty());
  }

  private static Plan west(String station, double spareDb) {
    return drone("w", station, OptionalInt.empty(), spareDb).toPlan(RUN);
  }

  private static List<String> violations(Scenario.Builder changed, String station) {
    return new PlanVerifier(changed.build()).violations(west(station, 0));
  }

  private List<String> violations(RadioLimits limits, String station) {
    return violations(RealRadios.with(scenario, limits).toBuilder(), station);
  }

  private static List<String> fleetViolations(
      Scenario.Builder changed, OptionalInt west, OptionalInt east) {
    List<FleetPlan.Drone> drones = List.of(drone("w", "own", west, 0), drone("e", "own", east, 0));
    return new PlanVerifier(changed.build())
        .fleetViolations(
            new FleetPlan(
                Status.HEURISTIC, 2, OptionalDouble.empty(), drones, Optional.empty(), false, RUN));
  }

  private static void assertBreach(List<String> violations, String words) {
    assertThat(violations).isNotEmpty().allSatisfy(each -> assertThat(each).contains(words));
  }

  @Test
  void theTopRateEfficiencyAndBand() {
    assertThat(violations(LIMITS.withMaxBitsPerHz(4).withAccessMhz(1), "own")).isEmpty();
    assertBreach(violations(LIMITS.withMaxBitsPerHz(3.9999), "own"), "less than 4");
    assertBreach(violations(LIMITS.withEfficiency(0.2), "own"), "less than 4");
    assertBreach(violations(LIMITS.withAccessMhz(0.9999), "own"), "access bandwidth is exceeded");
  }

  @Test
  void thePhonesReachCountsTheMarginAndTheDrift() {
    RadioLimits justEnough = LIMITS.withMaxLossDb(lossDb + 12);
    assertThat(violations(justEnough, "own")).isEmpty();
    assertBreach(violations(LIMITS.withMaxLossDb(lossDb + 11.9999), "own"), "out of reach");
    Scenario.Builder drifting = RealRadios.with(scenario, justEnough).toBuilder().driftMetres(1);
    assertBreach(violations(drifting, "own"), "out of reach");
  }

  @Test
  void theLeastSignalOfAUser() {
    double snrDb = 10 * Math.log10(oracle.signalHz(37, lossDb) / 1e7);
    assertThat(violations(LIMITS.withMinSnrDb(snrDb), "own")).isEmpty();
    assertBreach(violations(LIMITS.withMinSnrDb(snrDb + 1e-4), "own"), "out of reach");
  }

  @Test
  void theLeastSignalOfATower() {
    double snrDb =
        10 * Math.log10(oracle.signalHz(46, oracle.lossDb(WEST, TOWER.position(), true)) / 1e7);
    assertThat(violations(LIMITS.withMinSnrDb(snrDb), "g")).isEmpty();
    assertBreach(
        violations(LIMITS.withMinSnrDb(snrDb + 1e-4), "g"), "backhaul capacity is exceeded");
  }

  @Test
  void eachCeilingOfABackhaul() {
    for (Station tower :
        List.of(
            new Station("g", TOWER.position(), 10, 46, 1, OptionalDouble.of(3.9999)),
            new Station("g", TOWER.position(), 0.9, 70))) {
      assertBreach(
          violations(scenario.toBuilder().stations(List.of(tower)), "g"),
          "backhaul capacity is exceeded");
    }
    assertBreach(
        violations(scenario.toBuilder().ownBackhaul(new OwnBackhaul(3.9999)), "own"),
        "backhaul capacity is exceeded");
  }

  @Test
  void anOwnBackhaulThatIsNotThere() {
    Scenario.Builder without =
        Scenario.builder()
            .radio(Radio.LTE_800)
            .tiersMbps(scenario.tiersMbps())
            .users(scenario.users())
            .stations(List.of(TOWER));
    assertBreach(violations(without, "own"), "has no own backhaul");
    Scenario.Builder one = scenario.toBuilder().ownBackhaul(new OwnBackhaul(4, OptionalInt.of(1)));
    assertBreach(
        fleetViolations(one, OptionalInt.empty(), OptionalInt.empty()), "which only 1 can");
  }

  @Test
  void roomThatIsNotThere() {
    for (String station : List.of("own", "g")) {
      double spareDb = oracle.spareDb(west(station, 0));
      assertThat(new PlanVerifier(scenario).violations(west(station, spareDb))).isEmpty();
      assertBreach(
          new PlanVerifier(scenario).violations(west(station, spareDb + 0.02)), "dB to spare");
    }
  }

  @Test
  void frequencies() {
    Scenario.Builder two = scenario.toBuilder().frequencies(2);
    OptionalInt first = OptionalInt.of(1);
    assertThat(fleetViolations(two, first, OptionalInt.of(2))).isEmpty();
    assertBreach(fleetViolations(two, first, first), "less than 4");
    assertBreach(fleetViolations(two, first, OptionalInt.of(3)), "is on frequency 3");
    assertBreach(fleetViolations(two, first, OptionalInt.empty()), "names no frequency");
  }
}

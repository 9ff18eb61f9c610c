package dev.skycell.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routes whose shortest length is known from school geometry. */
class RouterTest {

  private static final Position GOAL = new Position(200, 0, 100);

  private static Scenario.Builder site() {
    return Scenario.builder()
        .area(new Area(-100, 300, -200, 200))
        .tiersMbps(List.of(1.0))
        .ownBackhaul(new OwnBackhaul(10))
        .flights(new Flights(List.of(new Base("pad", new Point(0, 0)))));
  }

  private static NoFlyZone block(
      double west, double east, double south, double north, OptionalDouble ceiling) {
    return new NoFlyZone(
        new Polygon(
            List.of(
                new Point(west, south),
                new Point(east, south),
                new Point(east, north),
                new Point(west, north))),
        ceiling,
        Optional.empty());
  }

  private static NoFlyZone block(double west, double east, double south, double north) {
    return block(west, east, south, north, OptionalDouble.empty());
  }

  private static List<Flight> flights(Scenario.Builder site) {
    return new Prepared(site.build()).router().flightsTo(GOAL);
  }

  @Test
  void itGoesRoundAMastByItsTangentsWithFewCorners() {
    Flight flight =
        flights(
                site()
                    .masts(List.of(new Mast("m", new Position(100, 0, 80))))
                    .mastClearanceMetres(45)
                    .driftMetres(5))
            .get(0);
    double shortest = 2 * Math.sqrt(100 * 100 - 50 * 50) + 50 * Math.PI / 3;
    assertThat(flight.metres()).isBetween(shortest, 1.01 * shortest);
    assertThat(flight.route()).hasSizeLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"10.001, true", "10, true", "9.999, false"})
  void aGapMustBeTwiceTheDriftWide(double width, boolean open) {
    Scenario.Builder site =
        site()
            .driftMetres(5)
            .noFly(List.of(block(90, 110, -2000, 50), block(90, 110, 50 + width, 2000)));
    assertThat(new Airspace(site.build()).allows(GOAL)).isEqualTo(open);
    assertThat(flights(site)).hasSize(open ? 1 : 0);
  }

  @Test
  void zonesThatMeetAtACornerLeaveNoWayBetweenThem() {
    assertThat(
            new Airspace(
                    site()
                        .noFly(List.of(block(90, 100, -2000, 50), block(100, 110, 50, 2000)))
                        .build())
                .allows(GOAL))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"320, true", "310, false"})
  void theWayRoundMustStayInRange(double range, boolean open) {
    Scenario.Builder site =
        site()
            .noFly(List.of(block(100, 101, -300, 300)))
            .flights(new Flights(List.of(new Base("pad", new Point(0, 0)))).withRangeMetres(range));
    assertThat(new Airspace(site.build()).allows(GOAL)).isEqualTo(open);
    assertThat(flights(site)).hasSize(open ? 1 : 0);
  }

  @Test
  void itStaysUnderACeilingAndThenClimbs() {
    Flight flight =
        flights(
                site()
                    .driftMetres(2)
                    .noFly(List.of(block(50, 150, -2000, 2000, OptionalDouble.of(60)))))
            .get(0);
    assertThat(flight.metres()).isEqualTo(200);
    assertThat(flight.route()).extracting(Position::z).containsExactly(0.0, 52.0, 58.0, 100.0);
    assertThat(flight.route().get(2).x()).isBetween(152.0, 157.0);
  }
}

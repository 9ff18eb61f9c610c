package dev.skycell.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioGeneratorTest {
  @Test
  void followsThePapersDesign() {
    Scenario scenario = ScenarioGenerator.paper(4000, List.of(1.0, 2.0, 4.0)).generate(3);
    assertThat(scenario.stations()).hasSize(4);
    assertThat(scenario.users())
        .hasSize(4000)
        .allMatch(user -> scenario.area().distanceTo(user.position()) == 0);
    DoubleSummaryStatistics lastRise =
        scenario.users().stream()
            .mapToDouble(u -> u.willingness().get(2) - u.willingness().get(1))
            .summaryStatistics();
    assertThat(lastRise.getMin()).isBetween(0.0, 0.01);
    assertThat(lastRise.getMax()).isBetween(1.99, 2.0001);
    assertThat(lastRise.getAverage()).isCloseTo(1, within(0.05));
  }

  @Test
  void clustersTheAskedShare() {
    List<User> users =
        new ScenarioGenerator(100, List.of(1.0), 1, 1500, new Clustering(1, 1, 0.7, 0.7, 0))
            .generate(1)
            .users();
    assertThat(users)
        .filteredOn(user -> user.position().equals(users.get(0).position()))
        .hasSize(70);
  }

  @Test
  void theDefaultAreaTakesInNearbyStationsOrElseTheNearest() {
    List<User> users =
        List.of(
            new User("a", new Position(0, 0, 0), List.of(1.0)),
            new User("b", new Position(100, 50, 0), List.of(1.0)));
    Station near = new Station("near", new Position(5100, 20, 0));
    Station far = new Station("far", new Position(30, -6000, 0));
    Station further = new Station("further", new Position(-9000, 0, 0));
    assertThat(Area.around(users, List.of(far, near))).isEqualTo(new Area(0, 5100, 0, 50));
    assertThat(Area.around(users, List.of(further, far))).isEqualTo(new Area(0, 100, -6000, 50));
  }
}

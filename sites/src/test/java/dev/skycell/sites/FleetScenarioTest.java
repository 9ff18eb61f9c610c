package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scenarios and lists say of a fleet. */
class FleetScenarioTest {
  @TempDir Path path;

  private Path scenario(String keys, String stationKeys) {
    return new Folder(path)
        .json(
            "s.json",
            "{"
                + keys
                + "'tiersMbps': [1], 'users': [{'x': 0, 'y': 0}], 'stations': [{"
                + stationKeys
                + "'x': 1, 'y': 1}, {'x': 9, 'y': 9}]}");
  }

  private Overrides list(String stations) {
    Folder folder = new Folder(path);
    return folder.site(folder.write("people.csv", "x,y\n0,0\n"), stations);
  }

  private static List<Integer> channels(Site site) {
    return site.scenario().stations().stream().map(Station::channels).toList();
  }

  @Test
  void keysSurviveARoundTrip() {
    Site site = Sites.read(scenario("'drones': 3, 'separationMetres': 0, ", "'channels': 2, "));
    assertThat(site.scenario().drones()).hasValue(3);
    assertThat(site.scenario().separationMetres()).isZero();
    assertThat(channels(site)).containsExactly(2, 1);
    Sites.write(path.resolve("again.json"), site.scenario());
    assertThat(Sites.read(path.resolve("again.json")).scenario()).isEqualTo(site.scenario());
  }

  @Test
  void aScenarioWithNoFleetIsWrittenWithoutItsKeys() {
    assertThat(Sites.toJson(Sites.read(scenario("", "")).scenario()))
        .doesNotContain("drones", "separation", "channels");
  }

  @Test
  void overridesWinExceptOverAStationsOwnChannels() {
    Site site =
        Sites.read(
            scenario("'drones': 3, 'separationMetres': 5, ", "'channels': 1, "),
            Overrides.none().withDrones(4).withSeparationMetres(70).withChannels(3));
    assertThat(site.scenario().drones()).hasValue(4);
    assertThat(site.scenario().separationMetres()).isEqualTo(70);
    assertThat(channels(site)).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'drones': 0, | \"\" | (drones) | from 1 to 200",
        "'drones': 1.5, | \"\" | (drones) | a whole number",
        "'separationMetres': -1, | \"\" | (separationMetres) | from 0 to 100000",
        "\"\" | 'channels': 0, | (stations[0].channels) | from 1 to 200",
        "\"\" | 'channel': 2, | (stations[0].channel) | did you mean 'channels'"
      })
  void badValuesAreRefusedByPlace(String keys, String stationKeys, String place, String fix) {
    assertThatThrownBy(() -> Sites.read(scenario(keys, stationKeys)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.json, line 1", place, fix);
  }

  @Test
  void aListGivesChannelsAndAnEmptyCellTakesTheOverride() {
    Site site =
        Sites.read(
            list("x,y,Number of channels\n1,1,2\n2,2,\n3,3,4.0\n").withDrones(2).withChannels(3));
    assertThat(channels(site)).containsExactly(2, 3, 4);
    assertThat(Lists.notes(site)).contains("channels=Number of channels").doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"channel", "Channel number", "EARFCN", "ch"})
  void aRadioChannelIsNotACount(String header) {
    Overrides list = list("x,y," + header + "\n1,1,6\n").forFleet();
    assertThat(channels(Sites.read(list))).containsExactly(1);
    assertThat(channels(Sites.read(list.withColumn("channels", header)))).containsExactly(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"6300", "\"1,6,11\"", "1.5", "0", "78n"})
  void channelsThatAreNoCountStopOnlyAFleet(String cell) {
    Overrides list = list("x,y,channels\n1,1," + cell + "\n");
    assertThatThrownBy(() -> Sites.read(list.withDrones(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("towers.csv", "column 'channels'", "column channels=");
    assertThat(channels(Sites.read(list.withDrones(2).withColumn("channels", ""))))
        .containsExactly(1);
    assertThat(Lists.notes(Sites.read(list))).doesNotContain("channels=");
  }

  @Test
  void aCountThatLooksLikeARadioChannelGetsAWarning() {
    assertThat(Lists.notes(Sites.read(list("x,y,channels\n1,1,36\n").withDrones(2))))
        .contains("warning: ", "numbers of radio channels");
  }

  @Test
  void aLongListKeepsAStationForEveryDrone() {
    Overrides list =
        list(
            "id,x,y\nnear,100,0\n"
                + IntStream.range(0, 20_001)
                    .mapToObj(i -> "far" + i + "," + (30_000 + 10 * i) + ",0\n")
                    .collect(Collectors.joining()));
    assertThat(Sites.read(list).scenario().stations()).map(Station::id).containsExactly("near");
    assertThat(Sites.read(list.withDrones(3)).scenario().stations())
        .map(Station::id)
        .contains("near", "far0", "far1")
        .hasSizeLessThan(20_000);
    assertThat(Sites.read(list.forFleet()).scenario().stations())
        .hasSizeGreaterThanOrEqualTo(Scenario.MAX_DRONES);
  }
}

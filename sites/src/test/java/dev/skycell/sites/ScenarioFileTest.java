package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
  private static final String GOOD =
      "{'tiersMbps': [1, 2], 'prices': [1, 2],\n'stations': [{'x': 0, 'y': 0}],\n'users': [{'id': 'a', 'x': 5, 'y': 5}]}";

  @TempDir Path path;

  private Site read(String text) {
    return Sites.read(new Folder(path).json("s.json", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'y': 5}]}     | 'y': 5]}                           | line 3, column 37: this is not valid JSON
      'y': 5}]}     | 'y': 5},]}                         | trailing comma
      'tiersMbps'   | 'tiersMpbs'                        | did you mean 'tiersMbps'
      'id': 'a'     | 'wilingness': [1, 2]               | (users[0].wilingness): unknown key 'wilingness'; did you mean 'willingness'
      'prices'      | 'version': 2, 'novel': 1, 'prices' | version 2 is newer
      'y': 5}]      | 'y': 5}, {'id':'a','x':1,'y':1}]   | (users[1]): duplicate id 'a'
      'id': 'a'     | 'willingness': [1]                 | (users[0]), willingness: there are 1 price for 2 tiers
      'id': 'a'     | 'willingness': [1, -2]             | a price must be a finite number, zero or more, but is -2
      'prices': [1, 2] | 'prices': [1, 2, 3]             | (prices): there are 3 prices for 2 tiers
      'x': 5        | 'x': NaN                           | (users[0].x): the number must be finite
      'x': 5        | 'x': 1e999                         | (users[0].x): the number must be finite
      'x': 5        | 'x': '5'                           | expected a number without quotes
      'x': 5        | 'x': 5, 'x': 6                     | given twice
      'x': 5        | 'x': 5, 'z': -1                    | z must be from 0
      'x': 5        | 'x': 5, 'count': 2.5               | (users[0].count): expected a whole number
      'x': 5        | 'x': 5, 'count': 1000001           | 1000000
      'x': 5, 'y': 5 | 'lat': 5, 'lon': 5                | metres are mixed with degrees
      'x': 0        | 'x': 0, 'bandwidthMhz': -1         | (stations[0]): bandwidthMhz must be
      {'x': 0, 'y': 0} | ` `                             | (stations): there are no stations
      'prices'      | 'altitude': {'min': 600}, 'prices' | (altitude): min (600) is above max (500)
      'prices'      | 'radio': {'environment': 'city'}, 'prices' | use one of suburban, urban
      'prices'      | 'noFly': [{'polygon': [[0,0],[1,1]]}], 'prices' | three different points
      'tiersMbps': [1, 2] | 'tiersMbps': [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17] | limit of 16 tiers
      """)
  void namesTheFileThePlaceAndTheFault(String from, String to, String message) {
    assertThat(GOOD).contains(from);
    assertThatThrownBy(() -> read(GOOD.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.json, line ", message);
  }

  @Test
  void pricesMayBeLeftOutForEveryoneButNotForSome() {
    String unpriced = GOOD.replace("'prices': [1, 2],", "");
    assertThat(read(unpriced).priced()).isFalse();
    assertThat(read(unpriced).scenario().users().get(0).willingness()).containsExactly(1.0, 1.0);
    assertThatThrownBy(
            () -> read(unpriced.replace("5}]", "5}, {'x': 1, 'y': 1, 'willingness': [1, 2]}]")))
        .hasMessageContainingAll("s.json, line ", "has no willingness, and there are no prices");
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws IOException {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting is deeper");
    assertThatThrownBy(() -> read("{'users': [" + "{},".repeat(100_001)))
        .hasMessageContaining("limit of 100,000 places");
    try (java.io.RandomAccessFile sparse =
        new java.io.RandomAccessFile(path.resolve("big.json").toFile(), "rw")) {
      sparse.setLength((256L << 20) + 1);
    }
    assertThatThrownBy(() -> Sites.read(path.resolve("big.json"))).hasMessageContaining("256 MB");
  }

  @Test
  void numbersMissingIdsAndExpandsCounts() {
    Site site =
        read(
            GOOD.replace(
                "{'id': 'a', 'x': 5, 'y': 5}",
                "{'x': 1, 'y': 1, 'count': 2}, {'x': 2, 'y': 9}, {'id': 'u2', 'x': 3, 'y': 1}"));
    assertThat(site.scenario().users())
        .extracting(User::id)
        .containsExactly("u1#1", "u1#2", "u2'", "u2");
    assertThat(site.scenario().area()).isEqualTo(new Area(0, 3, 0, 9));
    assertThat(site.notes()).anyMatch(note -> note.contains("x 0 to 3 m and y 0 to 9 m"));
  }

  @Test
  void warnsOfPricesThatFall() {
    assertThat(read(GOOD.replace("'prices': [1, 2]", "'prices': [2, 1]")).notes())
        .anyMatch(note -> note.startsWith("warning: prices fall"));
    assertThat(read(GOOD).notes()).noneMatch(note -> note.startsWith("warning"));
  }

  @Test
  void writesWhatItReadsBack() {
    List<Point> ring = List.of(new Point(0, 0), new Point(90.5, 0), new Point(0, 1e-3));
    Scenario scenario =
        ScenarioGenerator.paper(30, List.of(0.25, 7.0 / 3)).generate(1).toBuilder()
            .radio(
                new Radio(
                    new Environment(5, 0.3, 1, 18), 2.2, 3.5, 30, 7, -173, 2, PowerModel.SHARED))
            .stations(List.of(new Station("\"<\u00e9>\n", new Position(1, 2, 30), 2.5, -3)))
            .noFly(List.of(new NoFlyZone(new Polygon(ring, List.of(ring)), OptionalDouble.of(60))))
            .build();
    Sites.write(path.resolve("out.json"), scenario);
    assertThat(Sites.read(path.resolve("out.json")).scenario()).isEqualTo(scenario);
  }
}

package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PreviewTest {
  private final Api api = new Api();

  PreviewTest() throws IOException {}

  @AfterEach
  void close() {
    api.close();
  }

  private JsonNode preview(String settings) throws Exception {
    return api.post("preview", "{'settings': {" + settings + "}}").json();
  }

  private static List<String> errors(JsonNode preview) {
    return preview
        .get("notices")
        .valueStream()
        .filter(notice -> notice.get("severity").asText().equals("error"))
        .map(notice -> notice.get("message").asText())
        .toList();
  }

  @Test
  void eachPartIsDrawnByItself() throws Exception {
    api.post("examples/outage", "{}");
    api.post("examples/valleys", "{}");
    api.put(
        "alps.asc",
        "ncols 3\nnrows 3\nxllcorner 9\nyllcorner 47\ncellsize 0.001\n1 2 3\n2 3 4\n3 4 5\n");
    Map<String, String> parts =
        Map.of(
            "'users': 'people.csv'",
            "users",
            "'stations': 'towers.csv'",
            "stations",
            "'no-fly': 'zones.geojson'",
            "zones",
            "'terrain': 'ground.asc'",
            "relief",
            "'terrain': 'alps.asc'",
            "relief",
            "'base': '52.2,5.04'",
            "bases");
    for (Map.Entry<String, String> part : parts.entrySet()) {
      JsonNode preview = preview(part.getKey());
      assertThat(errors(preview)).isEmpty();
      assertThat(preview.get("drawing").get(part.getValue())).as(part.getKey()).isNotEmpty();
      assertThat(preview.get("ready").asBoolean()).isFalse();
    }
    assertThat(preview("").has("drawing")).isFalse();
    assertThat(preview("'users': 'people.csv', 'own-backhaul': 50").get("missing"))
        .hasToString("[\"tiers\"]");
  }

  @Test
  void aFaultInOnePartLeavesTheOthers() throws Exception {
    api.post("examples/outage", "{}");
    api.put("zones.geojson", "{");
    JsonNode preview =
        preview(
            "'users': 'people.csv', 'stations': 'towers.csv', 'tiers': 1, 'no-fly': 'zones.geojson', 'drift': 'far', 'without-station': 'silo'");
    assertThat(errors(preview))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("\"drift\""),
            second -> assertThat(second).startsWith("zones.geojson, line 1"));
    assertThat(preview.at("/drawing/users")).hasSize(100);
    assertThat(preview.at("/drawing/stations").findValuesAsText("off"))
        .containsExactly("false", "false", "false", "true");
  }

  @Test
  void aShapefileIsGuessedByItsShapes() throws Exception {
    assertThat(api.upload("testdata/inputs/lists/14-points.shp").json().get("kind").asText())
        .isEqualTo("people");
    assertThat(api.upload("testdata/inputs/zones/no-datum.shp").json().get("kind").asText())
        .isEqualTo("zones");
    assertThat(api.upload("testdata/inputs/zones/no-datum.prj").json().get("kind").asText())
        .isEqualTo("sidecar");
  }

  @Test
  void aWrongColumnCanBeMended() throws Exception {
    api.put("list.csv", "Ort;Hoch;Quer\nA;47.1;9.2\nB;47.101;9.201\n");
    JsonNode before = preview("'users': 'list.csv'");
    assertThat(errors(before)).singleElement().asString().contains("no header row");
    assertThat(before.at("/lists/0/headers")).hasToString("[\"Ort\",\"Hoch\",\"Quer\"]");
    JsonNode after = preview("'users': 'list.csv', 'column': ['users.lat=Hoch', 'users.lon=Quer']");
    assertThat(after.at("/lists/0/columns/lat").asText()).isEqualTo("Hoch");
    assertThat(after.at("/drawing/users")).hasSize(2);
  }

  @Test
  void aSeriesListsItsSnapshots() throws Exception {
    api.put(
        "days.csv",
        "date,name,lat,lon,people\n2025-03-02,Hall,45.2,14.6,3\n2025-03-01,Hall,45.2,14.6,5\n");
    JsonNode unchosen = preview("'users': 'days.csv'");
    assertThat(unchosen.at("/lists/0/snapshots")).hasToString("[\"2025-03-01\",\"2025-03-02\"]");
    assertThat(unchosen.findValuesAsText("setting")).contains("when");
    assertThat(preview("'users': 'days.csv', 'when': 'latest'").at("/lists/0/snapshot").asText())
        .isEqualTo("2025-03-02");
  }
}

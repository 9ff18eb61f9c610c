package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
  @TempDir Path folder;

  @Test
  void everyRouteAnswersAsItIsDescribed() throws Exception {
    Tiles tiles = Tiles.of(PmTilesTest.sample(folder).toString(), Optional.empty());
    try (Api api = new Api(Limits.USUAL, getClass().getClassLoader(), Optional.of(tiles))) {
      JsonNode description = api.get("openapi.json").json();
      JsonNode start = api.get("start").json();
      for (JsonNode example : start.get("examples")) {
        JsonNode opened = api.post("examples/" + example.get("name").asText(), "{}").json();
        assertThat(api.post("preview", opened).json().get("ready").asBoolean()).isTrue();
      }
      assertThat(api.get("files").json().findValuesAsText("kind"))
          .containsExactly("terrain", "people", "towers", "zones");
      ObjectNode project = (ObjectNode) api.post("examples/outage", "{}").json();
      project.withObjectProperty("settings").put("base", "52.2089,5.0387").put("drift", 2);
      project.withObjectProperty("options").put("gap", 0.2);

      api.put("saved.skycell", api.post("project", project).is(200).response().body());
      api.delete("files/people.csv").is(204);
      api.get("files/people.csv").refused(404);
      api.post("solve", project).refused(400, "(scenario.users)", "people.csv", "upload it");
      JsonNode reopened = api.post("project/open", "{'file': 'saved.skycell'}").json();
      assertThat(Api.ROOT.resolve("examples/outage/people.csv"))
          .hasContent(api.get("files/people.csv").text());

      JsonNode job = api.run(reopened);
      String route = "jobs/" + job.get("id").asText();
      assertThat(api.post("solve", project).json().at("/plan/uav")).isEqualTo(job.at("/plan/uav"));
      assertThat(api.get(route + "?since=" + job.get("version")).json().has("plan")).isFalse();
      assertThat(api.get(route + "/outputs").json().findValues("files"))
          .hasSize(7)
          .allMatch(files -> files.size() == 1);
      assertThat(api.get(route + "/outputs/plan.json").json()).isEqualTo(job.get("plan"));
      assertThat(api.get(route + "/outputs/plan.waypoints").text()).startsWith("QGC WPL 110");
      api.get(route + "/outputs/plan-d7.plan").refused(404);
      ObjectNode move =
          Api.JSON.createObjectNode().put("draw", true).set("position", job.at("/plan/uav"));
      assertThat(api.post(route + "/probe", move).json().at("/here/profit").asDouble())
          .isGreaterThanOrEqualTo(job.at("/plan/profit").asDouble());
      api.post(route + "/stop", "{}").is(200);
      api.delete(route).is(204);
      api.get(route).refused(404);
      api.get("tiles/0/0/0").is(200);

      assertThat(api.succeeded)
          .containsExactlyInAnyOrderElementsOf(
              description.get("paths").findValuesAsText("operationId"));
      assertThat(api.faults).isEmpty();
    }
  }

  @Test
  void badInputNamesItsSettingOrItsPlace() throws Exception {
    try (Api api = new Api()) {
      assertThat(
              api.post("solve", "{" + Api.TINY + ", 'options': {'gap': 7}}")
                  .refused(400)
                  .get("setting")
                  .asText())
          .isEqualTo("gap");
      assertThat(
              api.post("jobs", "{'scenario': {'tiersMbps': 'fast'}}")
                  .refused(400)
                  .get("place")
                  .asText())
          .endsWith("(scenario.tiersMbps)");
      api.post("solve", "{'options': {'timelimit': 1}}").refused(400, "did you mean 'timeLimit'");
      api.post("solve", "{" + Api.TINY + ", 'options': {'solver': 'none'}}")
          .refused(400, "options.solver");
      api.post("solve", "{" + Api.TINY + ", 'options': {'at': [0, 0, 9000]}}")
          .refused(400, "\"at\"");
      api.post("solve", "{}").refused(400, "\"users\", \"stations\", \"tiers\"");
      api.post("solve", "{'scenario': []}").refused(400, "expected an object");
      api.call("POST", "solve", "{\"scenario\":".getBytes(StandardCharsets.UTF_8))
          .refused(400, "not valid JSON");
      String job = "jobs/" + api.run("{" + Api.TINY + "}").get("id").asText();
      api.get(job + "/outputs/plan.kml").refused(400, "latitude and longitude");
      api.post(job + "/probe", "{'position': {'lat': 1, 'lon': 1}}").refused(400, "on no map");
      api.post(job + "/probe", "{'drone': 1, 'position': {'x': 1, 'y': 1}}")
          .refused(400, "(drone)");
      assertThat(api.faults).isEmpty();
    }
  }
}

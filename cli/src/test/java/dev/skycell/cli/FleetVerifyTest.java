package dev.skycell.cli;

import static dev.skycell.cli.Run.REGATTA;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify} on a fleet's plan, and on spoiled copies of it. */
class FleetVerifyTest {
  @TempDir static Path folder;
  private static Path good;

  @BeforeAll
  static void solve() {
    good = folder.resolve("good.json");
    skycell("solve", REGATTA, "--gap", 0.01, "-o", good).succeeds();
  }

  private static Run verifySpoiled(Consumer<ObjectNode> change) throws IOException {
    ObjectNode plan = (ObjectNode) Run.JSON.readTree(good.toFile());
    change.accept(plan);
    return skycell(
        "verify", REGATTA, Files.writeString(folder.resolve("bad.json"), plan.toString()));
  }

  @Test
  void aGoodPlanPasses() {
    assertThat(skycell("verify", REGATTA, good).succeeds().out())
        .startsWith("feasible: with 3 drones, it serves ");
  }

  @Test
  void catchesAUserServedByTwoDrones() throws IOException {
    Run run =
        verifySpoiled(
            plan ->
                ((ArrayNode) plan.at("/drones/1/assignments"))
                    .add(plan.at("/drones/0/assignments/0")));
    assertThat(run.exits(1).out()).contains("is served by both 'd1' and 'd2'");
  }

  @Test
  void catchesTooManyDronesAndPointsToTheFlags() {
    assertThat(
            skycell("verify", REGATTA, good, "--drones", 2)
                .exits(1, "give verify any that solve had")
                .out())
        .contains("there are 3 drones, and the scenario allows 2");
  }

  @Test
  void catchesTooFewChannels() throws IOException {
    Run run =
        verifySpoiled(
            plan ->
                plan.findParents("station")
                    .forEach(link -> ((ObjectNode) link).put("station", "bridge")));
    assertThat(run.exits(1).out())
        .contains("station 'bridge' feeds 3 drones, and has channels for 1");
  }

  @Test
  void catchesDronesThatAreTooClose() {
    assertThat(skycell("verify", REGATTA, good, "--separation", 5000, "--json").exits(1).out())
        .contains("m apart, less than 5000", "\"feasible\": false");
  }

  @Test
  void catchesACoverThatServesTooFew() throws IOException {
    Run run =
        verifySpoiled(
            plan ->
                plan.putObject("cover")
                    .put("share", 1)
                    .put("users", 90)
                    .put("drones", 3)
                    .put("atLeast", 3));
    assertThat(run.exits(1).out()).contains("its share is 90");
  }

  @Test
  void needsOnlyWhatACheckNeeds() throws IOException {
    Run run =
        verifySpoiled(
            plan -> {
              plan.retain("profit", "drones");
              plan.get("drones")
                  .forEach(drone -> ((ObjectNode) drone).retain("uav", "backhaul", "assignments"));
            });
    assertThat(run.succeeds().out()).startsWith("feasible");
  }

  @Test
  void aMalformedPlanIsBadInputAndIsPlaced() throws IOException {
    verifySpoiled(plan -> ((ObjectNode) plan.at("/drones/1")).remove("uav"))
        .exits(2, "bad.json", "(drones[1])", "'uav' is missing");
    verifySpoiled(plan -> plan.put("drones", 3)).exits(2, "expected a list");
    verifySpoiled(plan -> plan.put("stalled", "yes")).exits(2, "expected true or false");
  }

  @Test
  void dronesAtTheirSeparationOnAMapSurviveTheProjection() throws IOException {
    Path plan = folder.resolve("map.json");
    List<Object> site =
        List.of(
            "--users",
            Files.writeString(folder.resolve("p.csv"), "id,lat,lon,count\nhall,52.2,5.04,60\n"),
            "--stations",
            Files.writeString(
                folder.resolve("t.csv"), "id,lat,lon,channels\nmast,52.201,5.041,2\n"),
            "--tiers=8",
            "--altitude=100",
            "--separation=60");
    JsonNode fleet =
        skycell("solve", site, "--drones=2", "--search=greedy", "--json", "-o", plan).json();
    assertThat(fleet.findValuesAsText("station")).containsExactly("mast", "mast");
    // Without --drones too, since the plan itself says that the list's channels matter.
    skycell("verify", site, plan).succeeds();
  }
}

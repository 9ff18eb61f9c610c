package dev.skycell.cli;

import static dev.skycell.cli.Serving.untimed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the server, its project files and its commands to {@code solve}. */
class ServeTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/formats/v1-1.2.0/project.skycell");

  @TempDir Path folder;

  @Test
  void theApiItsProjectFileAndItsCommandAllGiveThePlanOfSolve() throws Exception {
    // These towers have the name of the scenario's people.
    Path towers = Files.copy(Run.OUTAGE.resolveSibling("towers.csv"), folder.resolve("people.csv"));
    List<Object> words =
        List.of(
            Run.OUTAGE,
            "--stations",
            towers,
            "--without-station",
            "silo",
            "--base",
            "52.2089,5.0387",
            "--gap",
            "0.1",
            "--time-limit",
            "864000");
    JsonNode plan = untimed(Run.skycell("solve", words, "--json").json());
    Path saved = folder.resolve("saved.skycell");
    try (Serving serving = new Serving(words.toArray())) {
      assertThat(serving.plan()).isEqualTo(plan);
      Files.write(saved, serving.post("project"));
      List<String> command = new ArrayList<>();
      for (String word :
          Run.JSON.readTree(serving.post("preview")).get("command").asText().split(" ", -1)) {
        command.add(
            word.matches(".*\\.(csv|geojson)")
                ? Files.write(
                        folder.resolve("copy-" + word), serving.call("GET", "files/" + word, ""))
                    .toString()
                : word);
      }
      assertThat(untimed(Run.skycell(command.subList(1, command.size()), "--json").json()))
          .isEqualTo(plan);
    }
    Path written = folder.resolve("plan.json");
    Run run =
        Run.skycell("solve", saved, "--json", "-o", written).exits(0, "users from people.csv");
    assertThat(untimed(run.json())).isEqualTo(plan);
    Run.skycell("verify", saved, written).succeeds();
  }

  @Test
  void aStoredProjectOpensAndFlagsOverrideIt() throws Exception {
    JsonNode plan = untimed(Run.skycell("solve", STORED, "--json").json());
    assertThat(plan.get("profit").asDouble()).isEqualTo(5);
    assertThat(plan.at("/backhaul/station").asText()).isEqualTo("west");
    try (Serving serving = new Serving(STORED)) {
      assertThat(serving.plan()).isEqualTo(plan);
    }
    Path users = Files.writeString(folder.resolve("one.csv"), "lat,lon,Heads\n47,9,1\n");
    JsonNode other =
        untimed(Run.skycell("solve", STORED, "--users", users, "--at", "47,9,80", "--json").json());
    assertThat(other.get("profit").asDouble()).isEqualTo(1);
    try (Serving serving = new Serving(STORED, "--users", users, "--at", "47,9,80")) {
      assertThat(serving.plan()).isEqualTo(other);
    }
  }

  @Test
  void whatCannotBeServedIsRefusedAtOnce() throws Exception {
    Run.skycell("serve", "--no-open", "--users", folder.resolve("none.csv"))
        .exits(2, "none.csv", "no such file");
    Run.skycell("serve", "--no-open", "--drift", "far").exits(2, "--drift");
    Run.skycell("serve", "--no-open", "--tiles", Run.FESTIVAL).exits(2, "not a PMTiles file");
    try (Serving serving = new Serving()) {
      Run.skycell("serve", "--no-open", "--port", URI.create(serving.address).getPort())
          .exits(2, "--port", "in use");
    }
  }
}

package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the server, its project files and its commands to {@code solve}. */
class ServeTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/formats/v1-1.2.0/project.skycell");

  @TempDir Path folder;

  /** The command, on a thread of its own until it is closed. */
  private static final class Serving implements AutoCloseable {
    private final HttpClient client = HttpClient.newHttpClient();
    private final StringWriter err = new StringWriter();
    private final Thread thread;
    private final String address;

    Serving(Object... arguments) throws InterruptedException {
      StringWriter out = new StringWriter();
      Context context =
          new Context(
              new PrintWriter(out, true),
              new PrintWriter(err, true),
              Map.of(),
              false,
              Interruption.ignored(),
              Run.ENDLESS);
      String[] words =
          Stream.concat(Stream.of("serve", "--no-open"), Stream.of(arguments).map(String::valueOf))
              .toArray(String[]::new);
      thread = new Thread(() -> SkycellCommand.run(context, words));
      thread.start();
      while (thread.isAlive() && !out.toString().contains("\n")) {
        Thread.sleep(10);
      }
      address = out.toString().strip();
      assertThat(address).as(err.toString()).matches("http://127\\.0\\.0\\.1:\\d+/#token=\\w{32,}");
    }

    byte[] call(String method, String route, String body) throws Exception {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address).resolve("/api/v1/" + route))
              .header("Authorization", "Bearer " + address.substring(address.indexOf('=') + 1))
              .method(method, HttpRequest.BodyPublishers.ofString(body))
              .build();
      HttpResponse<byte[]> answer = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
      assertThat(answer.statusCode())
          .as(new String(answer.body(), StandardCharsets.UTF_8))
          .isEqualTo(200);
      return answer.body();
    }

    /** Posts the project that it was started with. */
    byte[] post(String route) throws Exception {
      return call(
          "POST", route, Run.JSON.readTree(call("GET", "start", "")).get("project").toString());
    }

    JsonNode plan() throws Exception {
      return untimed(Run.JSON.readTree(post("solve")).get("plan"));
    }

    @Override
    public void close() {
      thread.interrupt();
      assertThatCode(thread::join).doesNotThrowAnyException();
    }
  }

  private static JsonNode untimed(JsonNode plan) {
    plan.findParents("seconds").forEach(parent -> ((ObjectNode) parent).remove("seconds"));
    return plan;
  }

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

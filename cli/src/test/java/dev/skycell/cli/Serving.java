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
import java.util.Map;
import java.util.stream.Stream;

/** The command {@code serve}, on a thread of its own until it is closed. */
final class Serving implements AutoCloseable {
  private final HttpClient client = HttpClient.newHttpClient();
  private final StringWriter err = new StringWriter();
  private final Thread thread;
  final String address;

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

  /** Takes the times out of a plan, so that two runs can be compared. */
  static JsonNode untimed(JsonNode plan) {
    plan.findParents("seconds").forEach(parent -> ((ObjectNode) parent).remove("seconds"));
    return plan;
  }
}

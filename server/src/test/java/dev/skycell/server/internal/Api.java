package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.skycell.formats.site.Notice;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A server on a free port, and a client that holds each of its answers to openapi.json. */
final class Api implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("skycell.root"));
  static final ObjectMapper JSON =
      new ObjectMapper().enable(JsonParser.Feature.ALLOW_SINGLE_QUOTES);
  static final Path DESCRIPTION =
      ROOT.resolve("server/src/main/resources/dev/skycell/server/openapi.json");

  /** Two users and a tower. Like all JSON in these tests, it has single quotes. */
  static final String TINY =
      "'scenario': {'tiersMbps': [1], 'users': [{'x': 0, 'y': 0}, {'x': 90, 'y': 40}], 'stations': [{'x': 300, 'y': 0}]}";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final String base;
  final String token;

  /** The operations that have answered with success. */
  final Set<String> succeeded = ConcurrentHashMap.newKeySet();

  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Server server;
  private final JsonNode description = JSON.readTree(DESCRIPTION.toFile());
  private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

  record Answer(HttpResponse<byte[]> response) {
    String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    Answer is(int status) {
      assertThat(response.statusCode()).as(text()).isEqualTo(status);
      return this;
    }

    JsonNode json() throws IOException {
      assertThat(response.statusCode()).as(text()).isBetween(200, 202);
      return JSON.readTree(response.body());
    }

    /** Returns the error, which must have a status and some words. */
    JsonNode refused(int status, String... words) throws IOException {
      JsonNode error = JSON.readTree(is(status).text()).get("error");
      Stream.of(words).forEach(word -> assertThat(error.get("message").asText()).contains(word));
      return error;
    }
  }

  Api() throws IOException {
    this(Limits.USUAL, Api.class.getClassLoader(), Optional.empty());
  }

  Api(Limits limits, ClassLoader plugins, Optional<Tiles> tiles) throws IOException {
    Notice.Wording flags = (name, value) -> "--" + name + value.map(text -> " " + text).orElse("");
    server =
        Server.start(
            new Setup(
                0,
                Solvers.discover(plugins),
                "dp",
                plugins,
                flags,
                tiles,
                ROOT.resolve("examples"),
                limits,
                Duration.ofDays(1),
                faults::add),
            Optional.empty(),
            Map.of());
    String[] parts = server.address().split("/#token=", -1);
    base = parts[0];
    token = parts[1];
  }

  Answer get(String route) throws Exception {
    return call("GET", route, new byte[0]);
  }

  Answer delete(String route) throws Exception {
    return call("DELETE", route, new byte[0]);
  }

  /** Posts a tree, or text that is made into one. */
  Answer post(String route, Object json) throws Exception {
    return call(
        "POST",
        route,
        JSON.writeValueAsBytes(json instanceof String text ? JSON.readTree(text) : json));
  }

  Answer put(String name, String text) throws Exception {
    return put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Answer put(String name, byte[] bytes) throws Exception {
    return call(
        "PUT",
        "files/" + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"),
        bytes);
  }

  /** Uploads a file of the repository under its own name. */
  Answer upload(String path) throws Exception {
    return put(ROOT.resolve(path).getFileName().toString(), Files.readAllBytes(ROOT.resolve(path)));
  }

  /** Runs a job to its end. */
  JsonNode run(Object project) throws Exception {
    return await(post("jobs", project).is(202).json().get("id").asText(), "done", "failed");
  }

  JsonNode await(String id, String... states) throws Exception {
    while (true) {
      JsonNode job = get("jobs/" + id).json();
      if (List.of(states).contains(job.get("state").asText())) {
        return job;
      }
      Thread.sleep(10);
    }
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(base + path));
  }

  Answer send(HttpRequest.Builder request) throws Exception {
    return new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
  }

  Answer call(String method, String route, byte[] body) throws Exception {
    Answer answer =
        send(
            request("/api/v1/" + route)
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
    JsonNode operation = operation(method, answer.response().uri().getRawPath());
    int status = answer.response().statusCode();
    JsonNode described = operation.path("responses").path("" + status);
    assertThat(described.isObject())
        .as("%s %s may answer %s: %s", method, route, status, answer.text())
        .isTrue();
    described =
        described.has("$ref")
            ? description.at(described.get("$ref").asText().substring(1))
            : described;
    requireFits(described, answer.response().body());
    if (status < 300) {
      requireFits(operation.path("requestBody"), body);
      succeeded.add(operation.get("operationId").asText());
    }
    assertThat(answer.text()).as("a temporary path").doesNotContainPattern("skycell\\d{6,}");
    return answer;
  }

  private JsonNode operation(String method, String path) {
    return description.get("paths").properties().stream()
        .filter(each -> path.matches(each.getKey().replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst()
        .orElseThrow()
        .getValue()
        .get(method.toLowerCase(Locale.ROOT));
  }

  private void requireFits(JsonNode described, byte[] body) throws IOException {
    JsonNode schema = described.at("/content/application~1json/schema");
    if (schema.isObject()) {
      assertThat(schemas.computeIfAbsent(schema, this::compiled).validate(JSON.readTree(body)))
          .isEmpty();
    }
  }

  private Schema compiled(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    whole.set("$defs", description.at("/components/schemas"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
  }

  @Override
  public void close() {
    server.close();
  }
}

package dev.skycell.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The routes of an OpenAPI document: their parameters, statuses, requests and answers. */
final class RouteFacts {

  private static final String JSON_SCHEMA = "/content/application~1json/schema";

  private RouteFacts() {}

  static Set<Fact> of(JsonNode document) {
    Set<Fact> facts =
        new HashSet<>(
            SchemaFacts.of("any error", document, document.at("/components/schemas/Error"), true));
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        if (method.getValue().has("responses")) {
          String route = method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey();
          describe(route, method.getValue(), document, facts);
        }
      }
    }
    return facts;
  }

  private static void describe(
      String route, JsonNode operation, JsonNode document, Set<Fact> facts) {
    for (JsonNode parameter : operation.path("parameters")) {
      Fact.Kind kind = parameter.path("required").asBoolean() ? Fact.Kind.REQUIRES : Fact.Kind.HAS;
      facts.add(kind.of(route, "parameter " + parameter.get("name").asText()));
    }
    JsonNode request = operation.at("/requestBody" + JSON_SCHEMA);
    if (!request.isMissingNode()) {
      facts.addAll(SchemaFacts.of(route + " request", document, request, false));
    }
    for (Map.Entry<String, JsonNode> status : operation.get("responses").properties()) {
      facts.add(Fact.Kind.HAS.of(route, "status " + status.getKey()));
      JsonNode answer = status.getValue().at(JSON_SCHEMA);
      if (!answer.isMissingNode()) {
        facts.addAll(SchemaFacts.of(route + " answer", document, answer, true));
      }
    }
  }
}

package dev.skycell.cli;

import static dev.skycell.cli.Fact.Kind.ACCEPTS;
import static dev.skycell.cli.Fact.Kind.ACCEPTS_KEYS;
import static dev.skycell.cli.Fact.Kind.AT_LEAST;
import static dev.skycell.cli.Fact.Kind.AT_MOST;
import static dev.skycell.cli.Fact.Kind.GIVES;
import static dev.skycell.cli.Fact.Kind.HAS;
import static dev.skycell.cli.Fact.Kind.REQUIRES;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The keys, types, values and limits of a JSON schema. It does not read if, then and else. */
final class SchemaFacts {
  private static final List<String> ALTERNATIVES = List.of("oneOf", "anyOf");
  private static final List<String> CONSTRAINTS =
      List.of(
          "pattern",
          "format",
          "multipleOf",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "uniqueItems",
          "additionalProperties",
          "propertyNames",
          "dependentRequired",
          "contains",
          "prefixItems",
          "not");

  private final JsonNode root;
  private final boolean written;
  private final Set<Fact> facts = new HashSet<>();

  private SchemaFacts(JsonNode root, boolean written) {
    this.root = root;
    this.written = written;
  }

  /**
   * Describes a schema. If Skycell writes such documents for others to read, a key may not gain a
   * type or a value, nor become optional.
   */
  static Set<Fact> of(String name, JsonNode schema, boolean written) {
    return of(name, schema, schema, written);
  }

  /** Describes a schema whose references lead into a larger document. */
  static Set<Fact> of(String name, JsonNode document, JsonNode schema, boolean written) {
    SchemaFacts described = new SchemaFacts(document, written);
    described.value(name, schema);
    return described.facts;
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? resolve(root.at(node.get("$ref").asText().substring(1))) : node;
  }

  private void value(String path, JsonNode schema) {
    describe(path, schema, List.of());
    if (facts.contains(HAS.of(path + ":object", "any value"))) {
      forms(schema)
          .forEach(
              keys ->
                  facts.add(written ? HAS.of(path, "keys " + keys) : ACCEPTS_KEYS.of(path, keys)));
    }
  }

  private void describe(String path, JsonNode schema, List<String> outerTypes) {
    JsonNode node = resolve(schema);
    Fact.Kind kind = written ? GIVES : ACCEPTS;
    List<JsonNode> values = each(node.has("const") ? node.get("const") : node.path("enum"));
    values.forEach(value -> facts.add(kind.of(path, value)));
    List<String> types = new ArrayList<>();
    for (JsonNode declared : each(node.path("type"))) {
      String type = declared.asText().replace("integer", "number");
      types.add(type);
      if (values.isEmpty()) {
        facts.add(kind.of(path, type));
        facts.add(HAS.of(path + ":" + type, "any value"));
      }
      if (declared.asText().equals("integer")) {
        facts.add(REQUIRES.of(path + ":" + type, "a whole number"));
      }
    }
    List<String> applying = types.isEmpty() ? outerTypes : types;
    applying.stream()
        .filter(type -> !type.equals("null"))
        .forEach(type -> limits(path + ":" + type, node));
    if (node.has("default")) {
      facts.add(HAS.of(path, "default " + node.get("default")));
    }
    node.path("properties")
        .properties()
        .forEach(key -> value(path + "." + key.getKey(), key.getValue()));
    if (node.has("items")) {
      value(path + "[]", node.get("items"));
    }
    for (String keyword : List.of("oneOf", "anyOf", "allOf")) {
      node.path(keyword).forEach(branch -> describe(path, branch, applying));
    }
  }

  private void limits(String owner, JsonNode node) {
    for (String bound : List.of("imum", "Items", "Length", "Properties")) {
      each(node.path("min" + bound)).forEach(limit -> facts.add(AT_LEAST.of(owner, limit)));
      each(node.path("max" + bound)).forEach(limit -> facts.add(AT_MOST.of(owner, limit)));
    }
    CONSTRAINTS.stream()
        .filter(node::has)
        .forEach(keyword -> facts.add(REQUIRES.of(owner, keyword + " " + node.get(keyword))));
  }

  /** Returns each set of keys that is enough for an object. */
  private Set<Set<String>> forms(JsonNode schema) {
    JsonNode node = resolve(schema);
    if (node.isBoolean()
        || node.has("enum")
        || node.has("const")
        || (node.has("type") && !node.get("type").toString().contains("object"))) {
      return Set.of();
    }
    Set<String> required = new TreeSet<>();
    node.path("required").forEach(key -> required.add(key.asText()));
    Set<Set<String>> forms = Set.of(required);
    for (JsonNode part : node.path("allOf")) {
      forms = combine(forms, forms(part));
    }
    for (String keyword : ALTERNATIVES) {
      if (node.has(keyword)) {
        Set<Set<String>> options = new HashSet<>();
        node.get(keyword).forEach(branch -> options.addAll(forms(branch)));
        forms = combine(forms, options);
      }
    }
    return forms;
  }

  private static Set<Set<String>> combine(Set<Set<String>> first, Set<Set<String>> second) {
    Set<Set<String>> combined = new HashSet<>();
    for (Set<String> one : first) {
      for (Set<String> other : second) {
        Set<String> both = new TreeSet<>(one);
        both.addAll(other);
        combined.add(both);
      }
    }
    return combined;
  }

  /** Reads a keyword that may be absent, one value or a list. */
  private static List<JsonNode> each(JsonNode node) {
    return node.isArray()
        ? node.valueStream().toList()
        : node.isMissingNode() ? List.of() : List.of(node);
  }
}

package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.Skycell;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.project.Project;
import dev.skycell.sites.internal.text.Text;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The routes that say what there is to begin with: the first project, the settings and examples.
 */
final class StartRoutes {
  private record Example(String name, String file, Optional<String> terrain, String description) {
    Example(String name, String file, String description) {
      this(name, file, Optional.empty(), description);
    }
  }

  private static final List<Example> EXAMPLES =
      List.of(
          new Example(
              "outage", "outage/scenario.json", "People, towers and no-fly zones on a map."),
          new Example("festival", "festival.json", "The paper's setting, in metres."),
          new Example("regatta", "regatta.json", "A spread-out crowd, to try a fleet on."),
          new Example(
              "valleys",
              "valleys/scenario.json",
              Optional.of("valleys/ground.asc"),
              "Hills that get in the way of the signal."));

  private final Setup setup;
  private final Importer importer;
  private final Map<String, Object> start;

  StartRoutes(Setup setup, Importer importer, Map<String, Object> project, String tileKey) {
    this.setup = setup;
    this.importer = importer;
    start =
        object(
            "version", Skycell.version(),
            "session", UUID.randomUUID().toString(),
            "project", project,
            "settings",
                Stream.concat(Setting.ofSite().stream(), Setting.ofSearch().stream())
                    .map(StartRoutes::toJson)
                    .toList(),
            "solvers", setup.solvers().names(),
            "defaultSolver", setup.solver(),
            "examples",
                examples()
                    .map(
                        example ->
                            object("name", example.name(), "description", example.description()))
                    .toList(),
            "limits", setup.limits().toJson());
    setup.tiles().ifPresent(tiles -> start.put("tiles", tiles.toJson(tileKey)));
  }

  void start(Context context) {
    Bodies.send(context, start);
  }

  void example(Context context) {
    String name = context.pathParam("name");
    Example example =
        examples()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND, "there is no example " + Text.quote(name)));
    Map<Setting, List<String>> settings = new EnumMap<>(Setting.class);
    example
        .terrain()
        .ifPresent(
            file ->
                settings.put(Setting.TERRAIN, List.of(setup.examples().resolve(file).toString())));
    Bodies.send(
        context, importer.project(Optional.of(setup.examples().resolve(example.file())), settings));
  }

  private Stream<Example> examples() {
    return EXAMPLES.stream()
        .filter(example -> Files.isRegularFile(setup.examples().resolve(example.file())));
  }

  private static Map<String, Object> toJson(Setting setting) {
    Domain domain = setting.domain();
    Map<String, Object> json =
        object(
            "name", setting.label(),
            "key", setting.keys(),
            "kind", domain.kind().name().toLowerCase(Locale.ROOT),
            "repeats", domain.kind().repeats(),
            "unit", domain.unit(),
            "choices", domain.choices(),
            "help", setting.help());
    if (Setting.ofSearch().contains(setting)) {
      json.put("option", Project.optionName(setting));
    }
    if (domain.choices().isEmpty() && Double.isFinite(domain.min())) {
      json.putAll(object("min", domain.min(), "max", domain.max()));
    }
    setting.usual().ifPresent(text -> json.put("default", text));
    return json;
  }
}

package dev.skycell.sites.internal.project;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.scenario.Given;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Place;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that one run is told, in the form that the API takes and a project file holds.
 *
 * @param typed the settings of the site and of the search, as on a command line
 */
public record Project(
    Optional<Json> scenario, Map<Setting, List<String>> typed, Optional<String> solver) {
  private static final String SOLVER = "solver";

  /** Reads one. Only its shape is checked. */
  public static Project of(Json root) {
    root.document("scenario", "settings", "options");
    Map<Setting, List<String>> typed = new EnumMap<>(Setting.class);
    root.findNotNull("settings")
        .ifPresent(json -> read(json, Setting.ofSite(), Setting::label, List.of(), typed));
    Optional<Json> options = root.findNotNull("options");
    options.ifPresent(
        json -> read(json, Setting.ofSearch(), Project::optionName, List.of(SOLVER), typed));
    return new Project(
        root.findNotNull("scenario").filter(json -> !json.members().isEmpty()),
        typed,
        options.flatMap(json -> json.findNotNull(SOLVER)).map(Json::text));
  }

  private static void read(
      Json object,
      Set<Setting> settings,
      Function<Setting, String> naming,
      List<String> others,
      Map<Setting, List<String>> typed) {
    object.only(Stream.concat(others.stream(), settings.stream().map(naming)).toList());
    for (Setting setting : settings) {
      object
          .findNotNull(naming.apply(setting))
          .map(value -> texts(setting, value))
          .filter(texts -> !texts.isEmpty())
          .ifPresent(texts -> typed.put(setting, texts));
    }
  }

  private static List<String> texts(Setting setting, Json value) {
    Domain.Kind kind = setting.domain().kind();
    if (!value.isArray() || !(kind.repeats() || kind == Domain.Kind.NUMBERS)) {
      return List.of(value.label());
    }
    List<String> items = value.items().stream().map(Json::label).toList();
    return kind.repeats() || items.isEmpty() ? items : List.of(String.join(",", items));
  }

  /** Returns the name of a search's setting among the options, such as {@code timeLimit}. */
  public static String optionName(Setting setting) {
    return Pattern.compile("-(.)")
        .matcher(setting.label())
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  /** Returns whether a setting's values name files. */
  public static boolean namesFiles(Setting setting) {
    Domain.Kind kind = setting.domain().kind();
    return kind == Domain.Kind.FILE || kind == Domain.Kind.FILES;
  }

  public List<String> all(Setting setting) {
    return typed.getOrDefault(setting, List.of());
  }

  public Optional<String> first(Setting setting) {
    return all(setting).stream().findFirst();
  }

  /** Returns the same with other values for some settings. Named columns add up. */
  public Project overriddenBy(Map<Setting, List<String>> later) {
    Map<Setting, List<String>> both = new EnumMap<>(Setting.class);
    both.putAll(typed);
    // Each of these two rules the other out.
    if (later.containsKey(Setting.AT) || later.containsKey(Setting.SEARCH)) {
      both.keySet().removeAll(Set.of(Setting.AT, Setting.SEARCH));
    }
    both.putAll(later);
    if (later.containsKey(Setting.COLUMN)) {
      both.put(
          Setting.COLUMN,
          Stream.of(typed, later)
              .flatMap(each -> each.getOrDefault(Setting.COLUMN, List.of()).stream())
              .toList());
    }
    return new Project(scenario, both, solver);
  }

  /** Returns what it says of its site, with its files in a folder. */
  public Given given(FlatFolder folder) {
    return given((setting, name) -> folder.existing(name));
  }

  /**
   * Returns what it says of its site.
   *
   * @param locator finds a file that a setting names
   */
  public Given given(BiFunction<Setting, String, Path> locator) {
    Overrides overrides =
        typed.containsKey(Setting.COVER) ? Overrides.none().forFleet() : Overrides.none();
    for (Setting setting : Setting.ofSite()) {
      for (String text : all(setting)) {
        overrides =
            overrides.with(
                setting.label(),
                namesFiles(setting)
                    ? Place.of(setting).check(() -> locator.apply(setting, text)).toString()
                    : text);
      }
    }
    return new Given(overrides, scenario);
  }

  /** Returns the names of all its files. */
  public List<String> fileNames() {
    return Stream.concat(
            namesInScenario().stream().map(Json::text),
            Setting.ofSite().stream()
                .filter(Project::namesFiles)
                .flatMap(setting -> all(setting).stream()))
        .distinct()
        .toList();
  }

  private List<Json> namesInScenario() {
    return Setting.ofSite().stream()
        .filter(Project::namesFiles)
        .flatMap(setting -> scenario.flatMap(root -> root.find(setting.keys().get(0))).stream())
        .flatMap(value -> value.isObject() ? value.find("file").stream() : Stream.of(value))
        .flatMap(value -> value.isArray() ? value.items().stream() : Stream.of(value))
        .filter(Json::isText)
        .toList();
  }

  /** Returns it as {@link #of} reads it. */
  public Map<String, Object> toJson() {
    return toJson(name -> name, (setting, name) -> name);
  }

  /** Does the same, with other names for the files of its scenario and of its settings. */
  public Map<String, Object> toJson(
      UnaryOperator<String> inScenario, BiFunction<Setting, String, String> inSettings) {
    Set<Json> names = Set.copyOf(namesInScenario());
    Object plain =
        scenario
            .map(
                root ->
                    root.plain(
                        text ->
                            names.contains(text)
                                ? text.check(() -> inScenario.apply(text.text()))
                                : text.text()))
            .orElse(Map.of());
    Map<String, Object> settings = object();
    Map<String, Object> options = object();
    solver.ifPresent(name -> options.put(SOLVER, name));
    typed.forEach(
        (setting, texts) -> {
          List<String> values =
              namesFiles(setting)
                  ? texts.stream().map(name -> inSettings.apply(setting, name)).toList()
                  : texts;
          if (Setting.ofSearch().contains(setting)) {
            options.put(optionName(setting), values.get(0));
          } else {
            settings.put(
                setting.label(), setting.domain().kind().repeats() ? values : values.get(0));
          }
        });
    return object("scenario", plain, "settings", settings, "options", options);
  }
}

package dev.skycell.study.internal.design;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.Typed;
import dev.skycell.internal.validation.Require;
import dev.skycell.planning.internal.Question;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects a design from a study file and flags, which share their names. The rest is the paper's.
 */
public final class DesignBuilder {
  static final String SCENARIO = "scenario";

  private static final List<String> OTHER_KEYS =
      List.of("seed", "replications", "searches", "solvers", "grid", "gap", "time-limit");

  private record Stated(Place place, List<String> values) {}

  private final Map<String, Stated> stated = new HashMap<>();
  private final Map<String, String> siteFiles = new TreeMap<>();
  private Optional<OwnSite> site = Optional.empty();

  /** Returns the keys that take values, under the names that a folder stores. */
  public static List<String> keys() {
    return Stream.concat(Factor.ALL.stream().map(Factor::label), OTHER_KEYS.stream())
        .distinct()
        .toList();
  }

  /** Reads a study file, which names any scenario from its own folder. */
  public void read(Path studyFile) {
    Json json = JsonReader.read(TextFile.of(studyFile));
    readValues(json);
    json.find(SCENARIO)
        .ifPresent(name -> scenario(name.check(() -> studyFile.resolveSibling(name.text()))));
  }

  /** Reads what {@link #toJson} wrote. That needs none of a site's files. */
  public static Design fromJson(Json json) {
    DesignBuilder builder = new DesignBuilder();
    builder.readValues(json);
    json.find(SCENARIO)
        .ifPresent(
            files ->
                files.members().forEach((name, sum) -> builder.siteFiles.put(name, sum.text())));
    return builder.build();
  }

  private void readValues(Json json) {
    Map<String, String> keyByName = new LinkedHashMap<>();
    Factor.ALL.forEach(
        factor -> factor.names().forEach(name -> keyByName.put(name, factor.label())));
    OTHER_KEYS.forEach(key -> keyByName.put(key, key));
    json.document(
        Stream.concat(keyByName.keySet().stream(), Stream.of(SCENARIO)).toArray(String[]::new));
    keyByName.forEach(
        (name, key) ->
            json.find(name)
                .ifPresent(
                    value -> {
                      if (!name.equals(key) && json.find(key).isPresent()) {
                        throw value.fault("this means the same as " + key + "; keep one");
                      }
                      set(value, key, texts(key, value));
                    }));
  }

  /** Runs the study on the site that a scenario file describes. */
  public void scenario(Path file) {
    site = Optional.of(new OwnSite(file));
  }

  /** Returns that site, which {@link #build} reads under every combination. */
  public Optional<OwnSite> site() {
    return site;
  }

  private static List<String> texts(String key, Json value) {
    boolean lists = Factor.takesLists(key);
    // A plain list of numbers is one set of tiers.
    boolean one = !value.isArray() || (lists && value.items().stream().anyMatch(Json::isNumber));
    return (one ? List.of(value) : value.items())
        .stream()
            .map(
                item ->
                    item.isArray()
                        ? item.items().stream()
                            .map(Json::label)
                            .collect(Collectors.joining(lists ? "," : ":"))
                        : item.label())
            .toList();
  }

  /** Replaces a key's values. {@link #build} checks them, so that keys may come in any order. */
  public void set(Place place, String key, List<String> values) {
    stated.put(key, new Stated(place, List.copyOf(values)));
  }

  private static Design changed(Design old, String key, List<String> values) {
    return new Design(
        key.equals("seed") ? Typed.whole(Setting.SEED, only(values)) : old.seed(),
        key.equals("replications") ? count(only(values)) : old.replications(),
        old.sweeps(),
        key.equals("searches") ? values : old.searches(),
        key.equals("solvers") ? values : old.solvers(),
        key.equals("grid") ? values.stream().map(DesignBuilder::count).toList() : old.grids(),
        key.equals("gap") ? Typed.number(Setting.GAP, only(values)) : old.gap(),
        key.equals("time-limit")
            ? Typed.seconds(only(values)).toNanos() / 1e9
            : old.timeLimitSeconds(),
        old.siteFiles());
  }

  private static String only(List<String> values) {
    if (values.size() != 1) {
      throw new IllegalArgumentException("give one value");
    }
    return values.get(0);
  }

  private static int count(String text) {
    return (int) Require.between("the number", Typed.number(Setting.GRID, text), 1, 1e9);
  }

  /** Returns the design, and blames a key that is wrong or does not suit the others. */
  public Design build() {
    boolean own = site.isPresent() || !siteFiles.isEmpty();
    Map<Factor, List<String>> sweeps = statedSweeps(own);
    Map<Factor, String> firsts = new HashMap<>();
    sweeps.forEach((factor, values) -> firsts.put(factor, values.get(0)));
    Optional<Scenario> scenario = site.map(each -> each.under(new Combination(firsts)).scenario());
    scenario.ifPresent(
        each ->
            each.drones()
                .ifPresent(drones -> sweeps.putIfAbsent(Factor.DRONES, List.of("" + drones))));
    boolean fleet = sweeps.containsKey(Factor.DRONES);
    for (Factor factor : Factor.FLEET) {
      refuseIf(!fleet, factor, "only a fleet has " + factor + "; set drones too");
    }
    for (Factor factor : List.of(Factor.FREQUENCIES, Factor.OWN_BACKHAUL_DRONES)) {
      refuseIf(!fleet, factor, "only a fleet has " + factor + "; set drones too");
    }
    if (!own) {
      addDefaults(sweeps, fleet);
    }
    Design design =
        new Design(
            Steering.DEFAULT.seed(),
            1,
            sweeps,
            Method.labels(own ? List.of(Method.GLOBAL) : Method.suiting(fleet)),
            List.of(Solvers.DEFAULT),
            List.of(Steering.DEFAULT.gridCells()),
            fleet
                    || scenario.flatMap(Scenario::terrain).isPresent()
                    || scenario.flatMap(each -> each.radio().model()).isPresent()
                ? Steering.USUAL_GAP
                : 0,
            Setting.TIME_LIMIT.usualNumber(),
            siteFiles);
    for (String key : OTHER_KEYS) {
      Design before = design;
      Stated given = stated.get(key);
      if (given != null && sweeps.keySet().stream().noneMatch(each -> each.label().equals(key))) {
        design = given.place().check(() -> changed(before, key, given.values()));
      }
    }
    // On a fixed site, a second replication differs only if a search draws on the seed.
    boolean varies =
        !own
            || !Collections.disjoint(
                design.searches(), Method.labels(List.of(Method.RANDOM, Method.KMEANS)));
    if (varies && !stated.containsKey("replications")) {
      design = changed(design, "replications", List.of("10"));
    }
    return site.isPresent() ? readFor(design, site.get()) : design;
  }

  private Map<Factor, List<String>> statedSweeps(boolean own) {
    Map<Factor, List<String>> sweeps = new HashMap<>();
    List<Factor> suited = Factor.ALL.stream().filter(factor -> factor.suits(own)).toList();
    for (Factor factor : Factor.ALL) {
      String instead = factor.equals(Factor.CEILING) ? "set altitude, as MIN:MAX" : "leave it out";
      refuseIf(
          suited.stream().noneMatch(each -> each.label().equals(factor.label())),
          factor,
          own
              ? factor + " is for generated crowds, and this study has a scenario; " + instead
              : "a generated crowd has no use for " + factor + "; set scenario too, or " + instead);
    }
    for (Factor factor : suited) {
      Stated given = stated.get(factor.label());
      // One gap or time limit holds for the whole study, and has no column.
      if (given != null && (given.values().size() > 1 || !OTHER_KEYS.contains(factor.label()))) {
        sweeps.put(factor, given.place().check(() -> checked(factor, given.values())));
      }
    }
    refuseIf(sweeps.containsKey(Factor.ALTITUDE), Factor.CEILING, Factor.TWO_CEILINGS);
    if (!own) {
      checkGenerated(sweeps);
    }
    return sweeps;
  }

  /** Tries each combination of the tied factors, and then each other value under each radio. */
  private void checkGenerated(Map<Factor, List<String>> sweeps) {
    Combination base = Combination.paperUnder(sweeps.containsKey(Factor.RADIO));
    List<Combination> tied = List.of(base);
    for (Factor factor : Factor.TIED) {
      List<String> values = sweeps.get(factor);
      if (values != null) {
        tied =
            tied.stream()
                .flatMap(each -> values.stream().map(value -> each.with(factor, value)))
                .toList();
      }
    }
    Map<Optional<String>, Combination> byRadio = new LinkedHashMap<>();
    for (Combination each : tied) {
      each.withoutCrowd();
      byRadio.putIfAbsent(Optional.ofNullable(each.values().get(Factor.RADIO)), each);
    }
    for (Factor factor : Factor.ALL) {
      Stated given = stated.get(factor.label());
      if (given == null || factor.steers() || Factor.TIED.contains(factor)) {
        continue;
      }
      for (String value : sweeps.getOrDefault(factor, List.of())) {
        for (Combination radio : byRadio.values()) {
          given.place().check(radio.with(factor, value)::withoutCrowd);
        }
      }
    }
  }

  private void refuseIf(boolean wrong, Factor factor, String problem) {
    Stated given = stated.get(factor.label());
    if (wrong && given != null) {
      throw given.place().fault(problem);
    }
  }

  private static List<String> checked(Factor factor, List<String> typed) {
    List<String> values = typed.stream().map(factor::canonical).toList();
    Design.distinct(factor.label(), values);
    if (factor.steers()) {
      for (String value : values) {
        Combination combination = Combination.paper().with(factor, value);
        Question unused =
            new Question(each -> Optional.ofNullable(combination.typed(true).get(each)));
      }
    }
    return values;
  }

  private void addDefaults(Map<Factor, List<String>> sweeps, boolean fleet) {
    List<Factor> usual = new ArrayList<>(Factor.PAPER);
    List<Factor> ofFleet = fleet ? Factor.FLEET : List.of();
    usual.addAll(ofFleet);
    if (sweeps.containsKey(Factor.ALTITUDE)) {
      usual.remove(Factor.CEILING);
    }
    if (sweeps.containsKey(Factor.RADIO)) {
      usual.removeAll(Factor.OF_PRESET);
    }
    if (stated.containsKey(Setting.DRIFT.label())) {
      usual.remove(Factor.SEPARATION); // Its default follows the drift.
    }
    usual.forEach(factor -> sweeps.putIfAbsent(factor, factor.defaults()));
  }

  /**
   * Reads the site under every combination now, so that a fault stops the study before it starts.
   */
  private static Design readFor(Design design, OwnSite site) {
    for (int i = 0; i < design.instanceCount(); i += design.replications()) {
      site.under(design.instance(i).combination());
    }
    return new Design(
        design.seed(),
        design.replications(),
        design.sweeps(),
        design.searches(),
        design.solvers(),
        design.grids(),
        design.gap(),
        design.timeLimitSeconds(),
        site.digests());
  }

  /** Returns a design as a study file would give it, but with a scenario's digests for its name. */
  public static Map<String, Object> toJson(Design design) {
    Map<String, Object> json = object("seed", design.seed(), "replications", design.replications());
    if (design.hasSite()) {
      json.put(SCENARIO, design.siteFiles());
    }
    design.sweeps().forEach((setting, values) -> json.put(setting.label(), values));
    json.putAll(
        object("searches", design.searches(), "solvers", design.solvers(), "grid", design.grids()));
    json.putIfAbsent("gap", design.gap());
    json.putIfAbsent("time-limit", design.timeLimitSeconds());
    return json;
  }
}

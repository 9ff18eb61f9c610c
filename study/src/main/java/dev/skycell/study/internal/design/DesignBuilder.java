package dev.skycell.study.internal.design;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.Typed;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.wiring.Solvers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects a design from a study file and flags, which share their names. The rest is the paper's.
 */
public final class DesignBuilder {
  private static final List<String> OTHER_KEYS =
      List.of("seed", "replications", "searches", "solvers", "grid", "gap", "time-limit");

  private record Stated(Place place, List<String> values) {}

  private final Map<String, Stated> stated = new HashMap<>();

  /** Returns the keys of a study file. */
  public static List<String> keys() {
    return Stream.concat(Factor.ALL.stream().map(Factor::label), OTHER_KEYS.stream()).toList();
  }

  public DesignBuilder read(Path studyFile) {
    return read(JsonReader.read(TextFile.of(studyFile)));
  }

  public DesignBuilder read(Json json) {
    json.document(keys().toArray(new String[0]));
    for (String key : keys()) {
      json.find(key).ifPresent(value -> set(value, key, texts(key, value)));
    }
    return this;
  }

  private static List<String> texts(String key, Json value) {
    boolean tiers = key.equals(Factor.TIERS.label());
    // A plain list of numbers is one set of tiers.
    boolean one = !value.isArray() || (tiers && value.items().stream().anyMatch(Json::isNumber));
    return (one ? List.of(value) : value.items())
        .stream()
            .map(
                item ->
                    item.isArray()
                        ? item.items().stream()
                            .map(Json::label)
                            .collect(Collectors.joining(tiers ? "," : ":"))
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
            ? Typed.number(Setting.TIME_LIMIT, only(values))
            : old.timeLimitSeconds());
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
    boolean fleet = stated.containsKey(Factor.DRONES.label());
    Map<Factor, List<String>> sweeps = new HashMap<>();
    for (Factor factor : Factor.ALL) {
      Stated given = stated.get(factor.label());
      boolean suits = fleet || !Factor.FLEET.contains(factor);
      if (given != null && !suits) {
        throw given.place().fault("only a fleet has " + factor + "; set drones too");
      } else if (given != null) {
        sweeps.put(factor, given.place().check(() -> checked(factor, given.values())));
      } else if (suits) {
        sweeps.put(factor, factor.defaults());
      }
    }
    Design design =
        new Design(
            Steering.DEFAULT.seed(),
            10,
            sweeps,
            Method.labels(Method.suiting(fleet)),
            List.of(Solvers.DEFAULT),
            List.of(Steering.DEFAULT.gridCells()),
            fleet ? Steering.USUAL_GAP : 0,
            Setting.TIME_LIMIT.usualNumber());
    for (String key : OTHER_KEYS) {
      Design before = design;
      Stated given = stated.get(key);
      design =
          given == null ? before : given.place().check(() -> changed(before, key, given.values()));
    }
    return design;
  }

  private static List<String> checked(Factor factor, List<String> typed) {
    List<String> values = typed.stream().map(factor::canonical).toList();
    Design.distinct(factor.label(), values);
    values.forEach(value -> Combination.paper().with(factor, value).withoutCrowd());
    return values;
  }

  /** Returns a design as a study file would give it, with every value spelled out. */
  public static Map<String, Object> toJson(Design design) {
    Map<String, Object> json = object("seed", design.seed(), "replications", design.replications());
    design.sweeps().forEach((setting, values) -> json.put(setting.label(), values));
    json.putAll(
        object(
            "searches",
            design.searches(),
            "solvers",
            design.solvers(),
            "grid",
            design.grids(),
            "gap",
            design.gap(),
            "time-limit",
            design.timeLimitSeconds()));
    return json;
  }
}

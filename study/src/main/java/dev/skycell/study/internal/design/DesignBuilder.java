package dev.skycell.study.internal.design;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.internal.validation.Require;
import dev.skycell.search.FleetPlanner;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a design from a study file and flags, which share their names. The rest is the paper's.
 */
public final class DesignBuilder {
  private static final List<String> OTHER_KEYS =
      List.of("seed", "replications", "searches", "solvers", "grid", "gap", "time-limit");

  private record Given(Place place, List<String> values) {
    Design applyTo(Design old, String key) {
      return place.check(() -> changed(old, key, values));
    }
  }

  private final Map<Factor, Given> fleet = new EnumMap<>(Factor.class);
  private @Nullable Given searches;
  private boolean hasGap;

  /** Holds all but the searches and the settings of a fleet. */
  private Design design = Design.paper();

  /** Returns the keys of a study file. */
  public static List<String> keys() {
    return Stream.concat(Stream.of(Factor.values()).map(Factor::label), OTHER_KEYS.stream())
        .toList();
  }

  public DesignBuilder read(Path studyFile) {
    return read(JsonReader.read(TextFile.of(studyFile)));
  }

  public DesignBuilder read(Json json) {
    json.document(keys().toArray(new String[0]));
    for (String key : keys()) {
      json.find(key)
          .ifPresent(
              value -> {
                // A plain list of numbers is one set of tiers.
                boolean one =
                    !value.isArray()
                        || (key.equals(Factor.TIERS.label())
                            && value.items().stream().anyMatch(Json::isNumber));
                String separator = key.equals(Factor.TIERS.label()) ? "," : ":";
                set(
                    value,
                    key,
                    (one ? List.of(value) : value.items())
                        .stream()
                            .map(
                                item ->
                                    item.isArray()
                                        ? item.items().stream()
                                            .map(Json::label)
                                            .collect(Collectors.joining(separator))
                                        : item.label())
                            .toList());
              });
    }
    return this;
  }

  /**
   * Replaces a key's values, and blames a place if they are wrong. Whether they suit the other keys
   * is left to {@link #build}, so that keys may come in any order.
   */
  public void set(Place place, String key, List<String> values) {
    Optional<Factor> ofFleet =
        Stream.of(Factor.values())
            .filter(setting -> setting.needsFleet() && setting.label().equals(key))
            .findFirst();
    if (ofFleet.isPresent()) {
      Factor setting = ofFleet.get();
      fleet.put(
          setting,
          new Given(place, place.check(() -> values.stream().map(setting::canonical).toList())));
    } else if (key.equals("searches")) {
      searches = new Given(place, List.copyOf(values));
    } else {
      design = place.check(() -> changed(design, key, values));
      hasGap |= key.equals("gap");
    }
  }

  private static Design changed(Design old, String key, List<String> values) {
    Map<Factor, List<String>> sweeps = new EnumMap<>(old.sweeps());
    sweeps.replaceAll(
        (setting, kept) ->
            setting.label().equals(key) ? values.stream().map(setting::canonical).toList() : kept);
    return new Design(
        key.equals("seed") ? whole(only(values)).longValueExact() : old.seed(),
        key.equals("replications") ? count(only(values)) : old.replications(),
        sweeps,
        key.equals("searches") ? values : old.searches(),
        key.equals("solvers") ? List.copyOf(values) : old.solvers(),
        key.equals("grid") ? values.stream().map(DesignBuilder::count).toList() : old.grids(),
        key.equals("gap") ? number(only(values)) : old.gap(),
        key.equals("time-limit") ? number(only(values)) : old.timeLimitSeconds());
  }

  private static String only(List<String> values) {
    if (values.size() != 1) {
      throw new IllegalArgumentException("give one value");
    }
    return values.get(0);
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Text.quote(text) + " is not a number", e);
    }
  }

  private static BigInteger whole(String text) {
    if (!text.matches("-?\\d{1,19}") || new BigInteger(text).bitLength() > 63) {
      throw new IllegalArgumentException(Text.quote(text) + " is not a whole number below 2^63");
    }
    return new BigInteger(text);
  }

  private static int count(String text) {
    return (int) Require.between("the number", whole(text).doubleValue(), 1, 1e9);
  }

  /** Returns the design, and blames a key that does not suit the others. */
  public Design build() {
    Design built = fleet.containsKey(Factor.DRONES) ? withFleetDefaults() : design;
    for (Map.Entry<Factor, Given> given : fleet.entrySet()) {
      String key = given.getKey().label();
      if (!built.hasFleet()) {
        throw given.getValue().place().fault("only a fleet has " + key + "; set drones too");
      }
      built = given.getValue().applyTo(built, key);
    }
    return searches == null ? built : searches.applyTo(built, "searches");
  }

  private Design withFleetDefaults() {
    Map<Factor, List<String>> sweeps = new EnumMap<>(design.sweeps());
    Stream.of(Factor.values())
        .forEach(setting -> sweeps.putIfAbsent(setting, setting.paperValues()));
    return new Design(
        design.seed(),
        design.replications(),
        sweeps,
        Searches.FLEET,
        design.solvers(),
        design.grids(),
        hasGap ? design.gap() : FleetPlanner.DEFAULT_GAP,
        design.timeLimitSeconds());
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

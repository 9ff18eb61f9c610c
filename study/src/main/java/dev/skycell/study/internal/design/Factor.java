package dev.skycell.study.internal.design;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a study can sweep. Values are text in one canonical spelling, as files hold them.
 */
public enum Factor {
  USERS("users", "50", "75", "100", "125", "150", "175", "200"),
  TIERS("tiers", "1,2", "1,2,4", "1,2,4,8"),
  ENVIRONMENT("environment", "suburban"),
  /** Of every station, in MHz. */
  BANDWIDTH("bandwidth", "10"),
  /** Of the UAV, in dBm. */
  POWER("power", "36"),
  POWER_MODEL("power-model", "per-user"),
  /** The highest altitude, in metres. */
  CEILING("ceiling", "500"),
  PARENTS("parents", "3:7"),
  CLUSTERED("clustered", "0.5:0.9"),
  SPREAD("spread", "50"),
  STATIONS("stations", "4"),
  SIDE("side", "1500"),
  /** The most that a fleet may have. A study that sets it plans fleets, even of one drone. */
  DRONES("drones", "1"),
  /** Of every station. */
  CHANNELS("channels", "1"),
  /** Between two drones, in metres. */
  SEPARATION("separation", Require.text(Scenario.DEFAULT_SEPARATION_METRES));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
  private final List<String> paperValues;

  Factor(String label, String... paperValues) {
    this.label = label;
    this.paperValues = List.of(paperValues);
  }

  /** Returns the name of its flag, its key in a study file and, with underscores, its column. */
  public String label() {
    return label;
  }

  public List<String> paperValues() {
    return paperValues;
  }

  /** Returns whether only a study of fleets has it. */
  public boolean needsFleet() {
    return this == DRONES || this == CHANNELS || this == SEPARATION;
  }

  /** Returns the settings that every study has. */
  public static List<Factor> common() {
    return Stream.of(values()).filter(setting -> !setting.needsFleet()).toList();
  }

  /** Returns whether it changes what is drawn at random, and so goes into an instance's seed. */
  public boolean shapesTheDraw() {
    return switch (this) {
      case ENVIRONMENT, BANDWIDTH, POWER, POWER_MODEL, CEILING, DRONES, CHANNELS, SEPARATION ->
          false;
      default -> true;
    };
  }

  /**
   * Returns a value's canonical spelling.
   *
   * @throws IllegalArgumentException if it is not a value of this setting
   */
  public String canonical(String value) {
    String canonical =
        switch (this) {
          case ENVIRONMENT, POWER_MODEL -> value.strip();
          case TIERS -> join(numbers(value, ",", Integer.MAX_VALUE), ",");
          case PARENTS, CLUSTERED -> join(numbers(value, ":", 2).stream().distinct().toList(), ":");
          default -> join(numbers(value, ",", 1), "");
        };
    Combination.paper().with(this, canonical).check();
    return canonical;
  }

  List<Double> numbers(String value, String separator, int most) {
    List<String> parts = List.of(value.split(separator, -1));
    boolean whole =
        this == USERS || this == PARENTS || this == STATIONS || this == DRONES || this == CHANNELS;
    if (parts.size() > most
        || !parts.stream()
            .allMatch(
                part ->
                    part.strip()
                        .matches(
                            whole ? "\\d{1,9}" : "-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))) {
      throw new IllegalArgumentException(
          label + " cannot be '" + value + "'; write it like " + paperValues.get(0));
    }
    return parts.stream().map(Double::valueOf).toList();
  }

  private static String join(List<Double> numbers, String separator) {
    return numbers.stream().map(Require::text).collect(Collectors.joining(separator));
  }
}

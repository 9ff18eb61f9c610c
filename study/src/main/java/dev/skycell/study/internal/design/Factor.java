package dev.skycell.study.internal.design;

import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.Typed;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.AltitudeRange;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a study can sweep: a {@link Setting}, or a setting of the generator of crowds.
 * Values are text in one canonical spelling, as files hold them.
 */
public final class Factor {
  public static final Factor USERS =
      drawn(
          "users",
          Domain.Kind.WHOLE,
          "N",
          "How many users.",
          "50",
          "75",
          "100",
          "125",
          "150",
          "175",
          "200");
  public static final Factor TIERS =
      drawn(
          "tiers",
          Domain.Kind.NUMBERS,
          Setting.TIERS.domain().unit(),
          Setting.TIERS.help(),
          "1,2",
          "1,2,4",
          "1,2,4,8");
  public static final Factor BANDWIDTH = of(Setting.BANDWIDTH);
  private static final Factor POWER = of("power", Setting.UAV_POWER);
  private static final Factor POWER_MODEL = of(Setting.POWER_MODEL);
  public static final Factor CEILING =
      drawn(
          "ceiling",
          Domain.Kind.NUMBER,
          "METRES",
          "The highest altitude.",
          Require.text(AltitudeRange.DEFAULT.max()));
  static final Factor PARENTS =
      drawn("parents", Domain.Kind.RANGE, "MIN:MAX", "How many clusters.", "3:7");
  static final Factor CLUSTERED =
      drawn(
          "clustered", Domain.Kind.RANGE, "MIN:MAX", "The share of users in clusters.", "0.5:0.9");
  static final Factor SPREAD =
      drawn("spread", Domain.Kind.NUMBER, "METRES", "A cluster's standard deviation.", "50");
  public static final Factor STATIONS =
      drawn(
          "stations",
          Domain.Kind.WHOLE,
          "N",
          "How many stations. With an own backhaul, it may be 0.",
          "4");
  static final Factor SIDE =
      drawn("side", Domain.Kind.NUMBER, "METRES", "The side of the square area.", "1500");

  /** A study that sets it plans fleets, even of one drone. */
  public static final Factor DRONES = of(Setting.DRONES);

  public static final Factor CHANNELS = of(Setting.CHANNELS);
  public static final Factor SEPARATION = of(Setting.SEPARATION);

  /** Those of the paper's experiment. Stored folders depend on this order, and on these names. */
  public static final List<Factor> PAPER =
      List.of(
          USERS,
          TIERS,
          of(Setting.ENVIRONMENT),
          BANDWIDTH,
          POWER,
          POWER_MODEL,
          CEILING,
          PARENTS,
          CLUSTERED,
          SPREAD,
          STATIONS,
          SIDE);

  /** Those of the paper's that a radio's preset decides, where one is named and they are not. */
  static final List<Factor> OF_PRESET = List.of(POWER, POWER_MODEL, CEILING);

  /** Those that only a study of fleets has. */
  public static final List<Factor> FLEET = List.of(DRONES, CHANNELS, SEPARATION);

  public static final Factor ALTITUDE = of(Setting.ALTITUDE);

  /** Why the ceiling is refused beside the altitude. */
  public static final String TWO_CEILINGS = "altitude sets the ceiling too; keep one of them";

  /** These cannot be swept as factors: a study decides them itself, or they define its methods. */
  private static final Set<Setting> NOT_FACTORS =
      Set.of(
          Setting.SEARCH, Setting.AT, Setting.COVER, Setting.THREADS, Setting.SEED, Setting.GRID);

  /**
   * Those above, and one for every other setting that is neither a file nor repeated. Two are named
   * "tiers": the generator's draws prices too, and a site's does not.
   */
  public static final List<Factor> ALL = withOtherSettings();

  static final Factor RADIO = find(Setting.RADIO);
  public static final Factor OWN_BACKHAUL = find(Setting.OWN_BACKHAUL);
  public static final Factor OWN_BACKHAUL_DRONES = find(Setting.OWN_BACKHAUL_DRONES);
  static final Factor FREQUENCIES = find(Setting.FREQUENCIES);

  /** Whether a value of one of these is allowed depends on the others. */
  static final List<Factor> TIED =
      List.of(
          RADIO,
          POWER_MODEL,
          find(Setting.EFFICIENCY),
          find(Setting.MAX_BITS),
          find(Setting.MIN_SNR),
          find(Setting.ACCESS),
          FREQUENCIES,
          OWN_BACKHAUL,
          OWN_BACKHAUL_DRONES);

  private static Factor find(Setting setting) {
    return ALL.stream().filter(factor -> factor.setting == setting).findFirst().orElseThrow();
  }

  private static List<Factor> withOtherSettings() {
    List<Factor> all = new ArrayList<>();
    Stream.of(PAPER, FLEET, List.of(ALTITUDE)).forEachOrdered(all::addAll);
    Stream.concat(Setting.ofSite().stream(), Setting.ofSearch().stream())
        .filter(each -> each.domain().kind() != Domain.Kind.FILE && !each.domain().kind().repeats())
        .filter(each -> !NOT_FACTORS.contains(each))
        .filter(each -> all.stream().noneMatch(factor -> factor.setting == each))
        .forEachOrdered(each -> all.add(of(each)));
    return List.copyOf(all);
  }

  /** Returns those that {@code generate} takes. */
  public static List<Factor> ofGenerator() {
    return ALL.stream().filter(factor -> factor.suits(false) && !factor.steers()).toList();
  }

  private final String label;
  private final @Nullable Setting setting;
  private final Domain domain;
  private final String help;
  private final List<String> defaults;

  private Factor(
      String label, @Nullable Setting setting, Domain domain, String help, List<String> defaults) {
    this.label = label;
    this.setting = setting;
    this.domain = domain;
    this.help = help;
    this.defaults = defaults;
  }

  private static Factor of(Setting setting) {
    return of(setting.label(), setting);
  }

  private static Factor of(String label, Setting setting) {
    return new Factor(
        label, setting, setting.domain(), setting.help(), setting.usual().stream().toList());
  }

  /** Returns a factor that only generated scenarios have. The generator checks its range. */
  private static Factor drawn(
      String label, Domain.Kind kind, String unit, String help, String... defaults) {
    Domain any =
        new Domain(kind, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
    return new Factor(label, null, any, help, List.of(defaults));
  }

  /** Returns the name of its flag, its key in a study file and, with underscores, its column. */
  public String label() {
    return label;
  }

  /** Returns its label and, if {@code solve} has another name for it, that too. */
  public List<String> names() {
    return Stream.concat(Stream.of(label), setting().map(Setting::label).stream())
        .distinct()
        .toList();
  }

  /** Returns whether it is a setting of the search, and so leaves the site as it is. */
  public boolean steers() {
    return setting != null && Setting.ofSearch().contains(setting);
  }

  /**
   * Returns whether it applies to the user's own site, or else to a generated one. That has no
   * files to read and no terrain and no bases, and its area and prices are drawn.
   */
  boolean suits(boolean ownSite) {
    if (setting == null) {
      return !ownSite;
    }
    return ownSite
        || !(Set.of(Domain.Kind.TEXT, Domain.Kind.NUMBERS).contains(domain.kind())
            || EnumSet.range(Setting.RANGE_FROM_BASE, Setting.HOURS).contains(setting)
            || Set.of(Setting.GROUND_ELEVATION, Setting.TERRAIN_STEP).contains(setting));
  }

  /** Returns whether one value of a key is itself a list, with commas. */
  public static boolean takesLists(String key) {
    return Setting.named(key)
        .filter(each -> each.domain().kind() == Domain.Kind.NUMBERS)
        .isPresent();
  }

  /** Returns the setting that it gives a value to, if there is one. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }

  public Domain domain() {
    return domain;
  }

  public String help() {
    return help;
  }

  /** Returns its values in a study that gives none. */
  public List<String> defaults() {
    return defaults;
  }

  /** Returns whether it changes what is drawn at random, and so goes into an instance's seed. */
  public boolean shapesTheDraw() {
    return setting == null && !equals(CEILING);
  }

  /** Returns a value's canonical spelling, or throws {@link IllegalArgumentException}. */
  public String canonical(String value) {
    return switch (domain.kind()) {
      case NUMBERS -> join(numbers(value), ",");
      case NUMBER, WHOLE, SECONDS, RANGE -> join(numbers(value).stream().distinct().toList(), ":");
      case CHOICE -> Require.named(label, value.strip(), domain.choices(), domain.choices());
      default -> value.strip();
    };
  }

  List<Double> numbers(String value) {
    String example = defaults.isEmpty() ? (takesLists(label) ? "1,2,4" : "3") : defaults.get(0);
    List<Double> numbers =
        switch (domain.kind()) {
          case NUMBERS -> Typed.numbers(value, ",", 0, example);
          case RANGE -> Typed.numbers(value, ":", value.contains(":") ? 2 : 1, example);
          case SECONDS -> List.of(Typed.seconds(value).toNanos() / 1e9);
          default -> Typed.numbers(value, ",", 1, example);
        };
    boolean whole = domain.kind() == Domain.Kind.WHOLE || equals(PARENTS);
    if (whole && numbers.stream().anyMatch(number -> number != Math.rint(number))) {
      throw new IllegalArgumentException(
          label + " cannot be '" + value + "'; write it like " + example);
    }
    setting().ifPresent(known -> numbers.forEach(known::check));
    return numbers;
  }

  private static String join(List<Double> numbers, String separator) {
    return numbers.stream().map(Require::text).collect(Collectors.joining(separator));
  }

  @Override
  public String toString() {
    return label;
  }
}

package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.study.internal.design.Factor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's flags for settings and factors, which give their own names, values and help. */
record Flags(CommandSpec command) {
  /** Words a setting as its flag. */
  static final Notice.Wording WORDING =
      (setting, value) -> "--" + setting + value.map(text -> " " + text).orElse("");

  /** Adds a flag for each of some settings. */
  Flags add(Set<Setting> settings) {
    for (Setting setting : settings) {
      Domain domain = setting.domain();
      boolean repeats = domain.kind().repeats();
      String help = help(setting.help(), domain, repeats, setting.usual());
      add(List.of(setting.label()), domain.unit(), help, repeats);
    }
    return this;
  }

  /**
   * Adds a flag for each factor that has none yet. They are the same in {@code generate} and {@code
   * study}.
   */
  Flags add(List<Factor> factors, Function<Factor, List<String>> defaults) {
    for (Factor factor : factors) {
      if (command.findOption("--" + factor.label()) == null) {
        String values =
            String.join(factor.equals(Factor.TIERS) ? "; " : ",", defaults.apply(factor));
        Optional<String> usual = Optional.of(values).filter(text -> !text.isEmpty());
        String help = help(factor.help(), factor.domain(), false, usual);
        add(factor.names(), factor.domain().unit(), help, true);
      }
    }
    return this;
  }

  /** Adds a flag whose values are kept as they were typed. */
  void add(List<String> names, String unit, String help, boolean repeats) {
    OptionSpec.Builder option =
        OptionSpec.builder(names.stream().map(name -> "--" + name).toArray(String[]::new))
            .paramLabel(unit)
            .description(help.replace("%", "%%"));
    command.addOption(
        (repeats ? option.type(List.class).auxiliaryTypes(String.class) : option.type(String.class))
            .build());
  }

  private static String help(
      String what, Domain domain, boolean sayRepeatable, Optional<String> usual) {
    return what
        + (domain.choices().isEmpty() ? "" : " One of " + String.join(", ", domain.choices()) + ".")
        + (sayRepeatable ? " Repeatable." : "")
        + usual.map(value -> " Default: " + value + ".").orElse("");
  }

  /** Returns what was typed for a flag, however often it was repeated. */
  List<String> all(String name) {
    OptionSpec option = command.findOption("--" + name);
    return option == null ? List.of() : option.originalStringValues();
  }

  Optional<String> typed(Setting setting) {
    return all(setting.label()).stream().findFirst();
  }

  /**
   * Reads the site that a scenario file and the flags describe.
   *
   * @param forFleet whether it is for a fleet even if it names no number of drones
   */
  Site readSite(@Nullable Path scenario, boolean forFleet) {
    Overrides overrides = forFleet ? Overrides.none().forFleet() : Overrides.none();
    for (Setting setting : Setting.ofSite()) {
      for (String text : all(setting.label())) {
        overrides = overrides.with(setting.label(), text);
      }
    }
    if (scenario != null) {
      return ScenarioFiles.read(scenario, overrides);
    }
    List<String> missing =
        Stream.of(Setting.USERS, Setting.STATIONS, Setting.TIERS)
            .filter(
                setting ->
                    typed(setting).isEmpty()
                        && !(setting == Setting.STATIONS
                            && typed(Setting.OWN_BACKHAUL).isPresent()))
            .map(Setting::mention)
            .toList();
    if (missing.size() == 3) {
      throw new IllegalArgumentException(
          "give a scenario file, or --users, --stations and --tiers; --help has examples");
    }
    if (missing.size() == 2) {
      throw new InputException(
          String.join(" and ", missing), "these are missing; give them, or a scenario file");
    }
    return ScenarioFiles.read(overrides);
  }
}

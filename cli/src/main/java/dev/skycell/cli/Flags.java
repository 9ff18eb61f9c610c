package dev.skycell.cli;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.study.internal.design.Factor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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

  /** Returns all that was typed for the settings of a site and of a search. */
  Map<Setting, List<String>> typed() {
    Map<Setting, List<String>> typed = new EnumMap<>(Setting.class);
    Stream.concat(Setting.ofSite().stream(), Setting.ofSearch().stream())
        .filter(setting -> typed(setting).isPresent())
        .forEach(setting -> typed.put(setting, all(setting.label())));
    return typed;
  }
}

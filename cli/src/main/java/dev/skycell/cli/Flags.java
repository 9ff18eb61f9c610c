package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's flags for some settings. Their names, values and help are the settings' own. */
final class Flags {
  /** Words a setting as its flag. */
  static final Notice.Wording WORDING =
      (setting, value) -> "--" + setting + value.map(text -> " " + text).orElse("");

  private final CommandSpec command;

  /** Adds the flags to a command. */
  Flags(CommandSpec command, List<Set<Setting>> groups) {
    this.command = command;
    groups.forEach(
        group ->
            group.forEach(
                setting ->
                    add(
                        command,
                        setting.label(),
                        setting.domain().unit(),
                        help(setting),
                        setting.domain().kind().repeats())));
  }

  /** Adds a flag whose values are kept as they were typed. */
  static void add(
      CommandSpec command,
      String name,
      String unit,
      String help,
      boolean repeats,
      String... aliases) {
    String[] names =
        Stream.concat(Stream.of("--" + name), Stream.of(aliases)).toArray(String[]::new);
    OptionSpec.Builder option =
        OptionSpec.builder(names).paramLabel(unit).description(help.replace("%", "%%"));
    command.addOption(
        (repeats ? option.type(List.class).auxiliaryTypes(String.class) : option.type(String.class))
            .build());
  }

  /** Returns what was typed for a flag, however often it was repeated. */
  static List<String> typed(CommandSpec command, String name) {
    OptionSpec option = command.findOption("--" + name);
    return option == null ? List.of() : option.originalStringValues();
  }

  Optional<String> typed(Setting setting) {
    return typed(command, setting.label()).stream().findFirst();
  }

  private static String help(Setting setting) {
    Domain domain = setting.domain();
    return setting.help()
        + (domain.choices().isEmpty() ? "" : " One of " + String.join(", ", domain.choices()) + ".")
        + (domain.kind().repeats() ? " Repeatable." : "")
        + setting.usual().map(value -> " Default: " + value + ".").orElse("");
  }

  /**
   * Reads the site that a scenario file and the flags describe.
   *
   * @param forFleet whether it is for a fleet even if it names no number of drones
   */
  Site readSite(@Nullable Path scenario, boolean forFleet) {
    Overrides overrides = forFleet ? Overrides.none().forFleet() : Overrides.none();
    for (Setting setting : Setting.ofSite()) {
      for (String text : typed(command, setting.label())) {
        overrides = overrides.with(setting.label(), text);
      }
    }
    if (scenario != null) {
      return ScenarioFiles.read(scenario, overrides);
    }
    List<String> missing =
        Stream.of(Setting.USERS, Setting.STATIONS, Setting.TIERS)
            .filter(setting -> typed(setting).isEmpty())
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

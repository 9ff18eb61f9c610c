package dev.skycell.cli;

import dev.skycell.study.internal.SettingHelp;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** A flag for each of the generator's settings, the same in {@code generate} and {@code study}. */
final class SettingFlags {
  private SettingFlags() {}

  static void addTo(CommandSpec command, Function<SettingHelp, String> defaults) {
    for (SettingHelp setting : SettingHelp.all()) {
      add(
          command,
          setting.key(),
          setting.valueLabel(),
          setting.meaning() + " Default: " + defaults.apply(setting) + ".");
    }
  }

  static void add(CommandSpec command, String key, String label, String help, String... aliases) {
    Flags.add(command, key, label, help, true, aliases);
  }
}

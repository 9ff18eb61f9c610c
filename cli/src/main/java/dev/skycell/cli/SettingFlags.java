package dev.skycell.cli;

import dev.skycell.internal.study.Setting;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each of the generator's settings, the same in {@code generate} and {@code study}. */
final class SettingFlags {
  private SettingFlags() {}

  static void addTo(CommandSpec command, Function<Setting, List<String>> defaults) {
    for (Setting setting : Setting.values()) {
      add(
          command,
          setting.label(),
          label(setting),
          help(setting)
              + " Default: "
              + String.join(setting == Setting.TIERS ? "; " : ",", defaults.apply(setting))
              + ".");
    }
  }

  static void add(CommandSpec command, String key, String label, String help, String... aliases) {
    String[] names =
        Stream.concat(Stream.of("--" + key), Stream.of(aliases)).toArray(String[]::new);
    command.addOption(
        OptionSpec.builder(names)
            .paramLabel(label)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(help)
            .build());
  }

  /** Returns the values given for a flag, however often it was repeated. */
  static List<String> given(CommandSpec command, String key) {
    return command.findOption("--" + key).originalStringValues();
  }

  private static String label(Setting setting) {
    return switch (setting) {
      case USERS, STATIONS -> "N";
      case TIERS -> "MBPS,...";
      case ENVIRONMENT, POWER_MODEL -> "NAME";
      case BANDWIDTH -> "MHZ";
      case POWER -> "DBM";
      case PARENTS, CLUSTERED -> "MIN:MAX";
      case CEILING, SPREAD, SIDE -> "METRES";
    };
  }

  private static String help(Setting setting) {
    return switch (setting) {
      case USERS -> "How many users.";
      case TIERS -> "The rates on offer.";
      case ENVIRONMENT -> "suburban, urban, dense-urban or high-rise.";
      case BANDWIDTH -> "Each station's band.";
      case POWER -> "The UAV's power.";
      case POWER_MODEL -> "per-user or shared.";
      case CEILING -> "The highest altitude; the lowest is 50.";
      case PARENTS -> "How many clusters.";
      case CLUSTERED -> "The share of users in clusters.";
      case SPREAD -> "A cluster's standard deviation.";
      case STATIONS -> "How many stations.";
      case SIDE -> "The side of the square area.";
    };
  }
}

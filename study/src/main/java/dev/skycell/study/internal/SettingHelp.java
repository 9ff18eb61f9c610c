package dev.skycell.study.internal;

import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.util.List;
import java.util.stream.Stream;

/**
 * A setting of the scenario generator, as a command's help describes it.
 *
 * @param key its name in a study file and, after two dashes, as a flag
 * @param valueLabel what stands for its value
 * @param meaning one sentence
 * @param scenarioDefault its value in one generated scenario
 * @param studyDefault its values in a study
 */
public record SettingHelp(
    String key, String valueLabel, String meaning, String scenarioDefault, String studyDefault) {
  public static List<SettingHelp> all() {
    return Stream.of(Factor.values()).map(SettingHelp::of).toList();
  }

  private static SettingHelp of(Factor setting) {
    String values =
        setting == Factor.DRONES
            ? "no fleet"
            : String.join(setting == Factor.TIERS ? "; " : ",", setting.paperValues());
    return new SettingHelp(
        setting.label(),
        label(setting),
        help(setting),
        Combination.paper().values().getOrDefault(setting, values),
        values);
  }

  private static String label(Factor setting) {
    return switch (setting) {
      case USERS, STATIONS, CHANNELS -> "N";
      case DRONES -> "K";
      case TIERS -> "MBPS,...";
      case ENVIRONMENT, POWER_MODEL -> "NAME";
      case BANDWIDTH -> "MHZ";
      case POWER -> "DBM";
      case PARENTS, CLUSTERED -> "MIN:MAX";
      case CEILING, SPREAD, SIDE, SEPARATION -> "METRES";
    };
  }

  private static String help(Factor setting) {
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
      case DRONES -> "The most drones in a fleet.";
      case CHANNELS -> "How many drones of a fleet each station can feed.";
      case SEPARATION -> "The least distance between a fleet's drones.";
    };
  }
}

package dev.skycell.formats.internal.summary;

import dev.skycell.internal.analysis.Bottleneck;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.planning.internal.PrintedPosition;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The phrases that a summary's lines are made of. */
public final class PlanWords {
  private final PlanView view;
  private final FleetPlan plan;
  private final Scenario scenario;

  PlanWords(PlanView view) {
    this.view = view;
    plan = view.plan();
    scenario = view.scenario();
  }

  static String money(double value) {
    return Text.digits(value, 10);
  }

  /**
   * Says what is proved.
   *
   * @param rival what the bound is about, as "position"
   */
  String proof(String rival) {
    String none =
        "no "
            + rival
            + (scenario.flights().isPresent() ? " in reach of a base " : " ")
            + view.measure().verb
            + " more";
    if (plan.status() == Status.OPTIMAL) {
      return "proved that " + none;
    }
    return plan.upperBound().isEmpty()
        ? "no claim about other positions"
        : none
            + " than "
            + money(plan.upperBound().getAsDouble())
            + ", a gap of "
            + Text.digits(100 * plan.gap().orElse(0), 2)
            + "%";
  }

  Optional<String> drift() {
    String drift = Text.digits(scenario.driftMetres(), 6) + " m";
    return scenario.driftMetres() > 0
        ? Optional.of(
            "holds within "
                + drift
                + " along the ground, and "
                + drift
                + " up or down"
                + (view.overTerrain() ? "; the terrain's loss allows only for the drift down" : ""))
        : Optional.empty();
  }

  String search() {
    return plan.run().search()
        + " on "
        + plan.run().solver()
        + ", "
        + Text.digits(plan.run().seconds(), 2)
        + " s";
  }

  /** Returns where a drone hovers, with some more digits than usual. */
  String position(Position uav, int extraDigits) {
    return new PrintedPosition(view.site(), uav, extraDigits).words()
        + TerrainWords.aboveSea(view, uav).map(text -> " (" + text + ")").orElse("");
  }

  String limit(Bottleneck bottleneck) {
    Measure measure = view.measure();
    String weak = view.overTerrain() ? "too weak over this terrain" : "too weak";
    return switch (bottleneck) {
      case SEARCH_STOPPED -> "the search stopped before it had filled the capacities";
      case NO_USERS -> "there are no users";
      case NOBODY_PAYS ->
          measure == Measure.PROFIT ? "nobody pays for any tier" : "every weight is 0";
      case NOBODY_IN_REACH ->
          "every user is out of reach: the signal is "
              + weak
              + " for the slowest tier, even on the whole band"
              + (scenario.radio().limits().maxLossDb().isPresent()
                  ? ", or the drone cannot hear the phone"
                  : "");
      case BACKHAUL_CARRIES_NOBODY ->
          "the backhaul is "
              + weak
              + " for the slowest tier"
              + (measure == Measure.PROFIT ? " that anyone in reach pays for" : "");
      case DEMAND ->
          measure == Measure.PROFIT
              ? "demand: everyone gets the tier that pays most"
              : "nothing: everyone is served";
      case REACH -> "reach: the signal is " + weak + " to give anyone more";
      case PHONE_REACH -> "the phones' reach: the drone cannot hear those who are left";
      case LEAST_SIGNAL -> "the least signal: it is " + weak + " for those who are left";
      case INTERFERENCE -> "interference from the other drones on its frequency";
      case OWN_BACKHAUL -> "the drone's own backhaul, which is the same everywhere";
      case STATION_CAPACITY -> "the station's capacity, which a stronger signal would not raise";
      case BACKHAUL_TOP_RATE -> "the backhaul, which is at the radio's top rate";
      case TOP_RATE -> "the bandwidth, with every user at the radio's top rate";
      case BACKHAUL -> "the backhaul";
      case BANDWIDTH -> "the bandwidth";
      case BACKHAUL_AND_BANDWIDTH -> "both the backhaul and the bandwidth";
    };
  }

  /** Says which values of the towers in use equal the defaults, whether or not they were given. */
  private Optional<String> towerDefaults() {
    Set<String> seen = new HashSet<>();
    List<Station> used =
        plan.drones().stream()
            .flatMap(drone -> view.station(drone).stream())
            .filter(each -> seen.add(each.id()))
            .toList();
    Map<String, Predicate<Station>> defaults = new LinkedHashMap<>();
    defaults.put(
        "a band of " + Text.digits(Station.DEFAULT_BANDWIDTH_MHZ, 6) + " MHz",
        station -> station.bandwidthMhz() == Station.DEFAULT_BANDWIDTH_MHZ);
    defaults.put(
        "a power of " + Text.digits(Station.DEFAULT_POWER_DBM, 6) + " dBm",
        station -> station.powerDbm() == Station.DEFAULT_POWER_DBM);
    defaults.put("a height of 0 m", station -> station.position().z() == 0);
    List<String> parts = new ArrayList<>();
    defaults.forEach(
        (value, isDefault) -> {
          long count = used.stream().filter(isDefault).count();
          if (count > 0) {
            parts.add(
                value
                    + (count < used.size()
                        ? " (" + count + " of the " + used.size() + " in use)"
                        : ""));
          }
        });
    if (parts.size() < 2) {
      return parts.stream().findFirst().map(part -> part + ", which is the default");
    }
    String last = parts.remove(parts.size() - 1);
    return Optional.of(String.join(", ", parts) + " and " + last + ", which are the defaults");
  }

  /** Returns the lines on what any plan takes for granted, by label. */
  Map<String, String> premises() {
    Map<String, String> lines = new LinkedHashMap<>();
    RadioWords radio = new RadioWords(view);
    lines.put("Assumes", radio.assumptions());
    radio.limits().ifPresent(limits -> lines.put("Radio", limits));
    towerDefaults().ifPresent(defaults -> lines.put("Towers", defaults));
    if (scenario.mastClearanceMetres() == 0) {
      lines.put("Masts", "not avoided, since the mast clearance is 0");
    }
    return lines;
  }

  String served() {
    Map<Double, Long> byRate =
        plan.drones().stream()
            .flatMap(drone -> drone.assignments().stream())
            .collect(
                Collectors.groupingBy(Assignment::rateMbps, TreeMap::new, Collectors.counting()));
    String tiers =
        byRate.entrySet().stream()
            .map(
                tier ->
                    Text.grouped(tier.getValue())
                        + " at "
                        + Text.digits(tier.getKey(), 6)
                        + " Mbps")
            .collect(Collectors.joining(", "));
    return Text.grouped(plan.served())
        + " of "
        + Text.count(scenario.users().size(), "user")
        + (tiers.isEmpty() ? "" : ": " + tiers);
  }

  public static String backhaul(FleetPlan.Drone drone) {
    return use(drone.backhaul().usedMbps(), drone.backhaul().capacityMbps(), "Mbps");
  }

  public static String bandwidth(FleetPlan.Drone drone) {
    return use(drone.access().usedHz() / 1e6, drone.access().bandwidthHz() / 1e6, "MHz");
  }

  private static String use(double used, double capacity, String unit) {
    return Text.digits(used, 5)
        + " of "
        + Text.digits(capacity, 5)
        + " "
        + unit
        + (capacity > 0 ? " (" + Text.decimals(100 * used / capacity, 1) + "%)" : "");
  }
}

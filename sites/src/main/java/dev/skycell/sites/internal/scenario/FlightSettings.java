package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.battery.Endurance;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Place;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ties the range, the aircraft and the hours to {@link Flights}, for reading and for writing. */
final class FlightSettings {
  private FlightSettings() {}

  /** Returns whether any bases are given, in any way. */
  static boolean hasBases(Given given) {
    return given.has(Setting.BASE) || given.has(Setting.BASES);
  }

  /** Fails on a setting that means nothing without another. */
  static void requireComplete(Given given) {
    given.member("aircraft").ifPresent(json -> json.only(Given.keys("aircraft")));
    for (Setting setting : EnumSet.range(Setting.RANGE_FROM_BASE, Setting.HOURS)) {
      if (given.number(setting).isEmpty()) {
        continue;
      }
      if (!hasBases(given)) {
        throw given
            .placeOf(setting)
            .fault(
                "there is no base to fly from; add "
                    + Setting.BASE.mention("X,Y")
                    + ", "
                    + Setting.BASES.mention("FILE")
                    + " or \"bases\", or leave this out");
      }
      if (setting != Setting.RANGE_FROM_BASE && !given.has(Setting.HOVER_MINUTES)) {
        throw noEndurance(given.placeOf(setting));
      }
    }
    if (given.member("aircraft").isPresent() && !given.has(Setting.HOVER_MINUTES)) {
      throw noEndurance(given.member("aircraft").orElseThrow());
    }
  }

  private static InputException noEndurance(Place place) {
    return place.fault(
        "this needs to know how long the aircraft hovers on one charge; add "
            + Setting.HOVER_MINUTES.mention("N")
            + ", or \"hoverMinutes\" in \"aircraft\"");
  }

  /** Returns the flights from some bases. */
  static Flights read(Given given, List<Base> bases) {
    return new Flights(
        bases,
        given.numberOrUsual(Setting.RANGE_FROM_BASE),
        given.number(Setting.HOVER_MINUTES).map(minutes -> aircraft(given, minutes)),
        given.number(Setting.HOURS).stream().mapToDouble(hours -> hours).findFirst());
  }

  private static Aircraft aircraft(Given given, double hoverMinutes) {
    return new Aircraft(
        hoverMinutes,
        given.numberOrUsual(Setting.SPEED),
        given.numberOrUsual(Setting.CLIMB),
        given.numberOrUsual(Setting.DESCENT),
        given.numberOrUsual(Setting.TRANSIT_POWER),
        given.numberOrUsual(Setting.RESERVE),
        given.numberOrUsual(Setting.HANDOVER_MINUTES),
        given.numberOrUsual(Setting.SWAP_MINUTES),
        given.numberOrUsual(Setting.CHARGE_MINUTES));
  }

  /** Fails if the battery leaves no time on station, even straight above a base. */
  static void requireBattery(Given given, Scenario scenario) {
    Optional<String> problem = Endurance.tooSmallABattery(scenario);
    if (problem.isPresent()) {
      throw given.placeOf(Setting.HOVER_MINUTES).fault(problem.get());
    }
  }

  /** Returns the values that a scenario's file must state, besides the bases. */
  static Map<Setting, Object> toState(Flights flights) {
    Map<Setting, Object> values = new EnumMap<>(Setting.class);
    values.put(Setting.RANGE_FROM_BASE, flights.rangeMetres());
    flights.hours().ifPresent(hours -> values.put(Setting.HOURS, hours));
    flights
        .aircraft()
        .ifPresent(
            aircraft -> {
              values.put(Setting.HOVER_MINUTES, aircraft.hoverMinutes());
              values.put(Setting.SPEED, aircraft.speedMps());
              values.put(Setting.CLIMB, aircraft.climbMps());
              values.put(Setting.DESCENT, aircraft.descentMps());
              values.put(Setting.TRANSIT_POWER, aircraft.transitPower());
              values.put(Setting.RESERVE, aircraft.reserve());
              values.put(Setting.HANDOVER_MINUTES, aircraft.handoverMinutes());
              values.put(Setting.SWAP_MINUTES, aircraft.swapMinutes());
              values.put(Setting.CHARGE_MINUTES, aircraft.chargeMinutes());
            });
    values
        .entrySet()
        .removeIf(
            value ->
                value.getKey().usual().map(Double::valueOf).equals(Optional.of(value.getValue())));
    return values;
  }
}

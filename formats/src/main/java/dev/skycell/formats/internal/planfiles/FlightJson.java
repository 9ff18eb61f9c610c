package dev.skycell.formats.internal.planfiles;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.plan.Flight;
import dev.skycell.plan.Rotation;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A plan's flights and rotation, to and from its JSON. */
final class FlightJson {

  private static final List<String> MINUTES =
      List.of("outMinutes", "onStationMinutes", "backMinutes");

  private FlightJson() {}

  /** Takes what writes a position. */
  static Map<String, Object> write(Flight flight, Function<Position, Map<String, Object>> point) {
    Map<String, Object> json = object("base", flight.base(), "metres", flight.metres());
    flight
        .minutes()
        .ifPresent(
            minutes ->
                json.putAll(
                    object(
                        "outMinutes",
                        minutes.out(),
                        "onStationMinutes",
                        minutes.onStation(),
                        "backMinutes",
                        minutes.back())));
    json.put("route", flight.route().stream().map(point).toList());
    return json;
  }

  static Map<String, Object> write(Rotation rotation) {
    return object(
        "aircraft",
        rotation.aircraft(),
        "aircraftAtLeast",
        rotation.aircraftAtLeast(),
        "batteries",
        rotation.batteries(),
        "sorties",
        rotation.sorties().stream().map(FlightJson::write).toList());
  }

  private static Map<String, Object> write(Rotation.Sortie sortie) {
    return object(
        "drone",
        sortie.drone(),
        "aircraft",
        sortie.aircraft(),
        "battery",
        sortie.battery(),
        "takeOff",
        sortie.takeOff(),
        "arrive",
        sortie.arrive(),
        "leave",
        sortie.leave(),
        "land",
        sortie.land());
  }

  /** Takes what reads a position. */
  static Flight flight(Json json, Function<Json, Position> point) {
    json.only(Stream.concat(Stream.of("base", "metres", "route"), MINUTES.stream()).toList());
    Optional<Flight.Minutes> minutes =
        MINUTES.stream().anyMatch(key -> json.findNotNull(key).isPresent())
            ? Optional.of(
                new Flight.Minutes(
                    json.get("outMinutes").number(),
                    json.get("onStationMinutes").number(),
                    json.get("backMinutes").number()))
            : Optional.empty();
    return new Flight(
        json.get("base").label(),
        json.get("metres").number(),
        json.get("route").items().stream().map(point).toList(),
        minutes);
  }

  static Rotation rotation(Json json) {
    json.only(List.of("aircraft", "aircraftAtLeast", "batteries", "sorties"));
    return new Rotation(
        json.get("aircraft").integer(0, Integer.MAX_VALUE),
        json.get("aircraftAtLeast").integer(0, Integer.MAX_VALUE),
        json.get("batteries").integer(0, Integer.MAX_VALUE),
        json.get("sorties").items().stream().map(FlightJson::sortie).toList());
  }

  private static Rotation.Sortie sortie(Json json) {
    json.only(List.of("drone", "aircraft", "battery", "takeOff", "arrive", "leave", "land"));
    return new Rotation.Sortie(
        json.get("drone").label(),
        json.get("aircraft").label(),
        json.get("battery").label(),
        json.get("takeOff").number(),
        json.get("arrive").number(),
        json.get("leave").number(),
        json.get("land").number());
  }
}

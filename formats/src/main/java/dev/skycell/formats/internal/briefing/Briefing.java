package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.briefing.Surroundings.Near;
import dev.skycell.formats.internal.briefing.Track.Stop;
import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.internal.summary.PlanWords;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Rotation;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One drone's page. The figures and facts have a fixed size, and the tables and warnings share the
 * lines that are left on a sheet of A4 or Letter. What does not fit is counted.
 */
final class Briefing {
  private static final int MOST_ROWS = 14;
  private static final int SHARED_LINES = 28;

  /** With no more rows than this, and no more lines of warnings, there is room for larger type. */
  private static final int FEW_LINES = 7;

  private static final int NAME_LETTERS = 24;

  private final PlanView view;
  private final Scenario scenario;
  private final FleetPlan.Drone drone;
  private final Flight flight;
  private final Track track;
  private final int index;

  Briefing(PlanView view, int index) {
    this.view = view;
    this.index = index;
    scenario = view.scenario();
    drone = view.plan().drones().get(index);
    flight = drone.flight().orElseThrow();
    track = new Track(scenario, flight);
  }

  String html(Surroundings surroundings, List<String> warnings) {
    List<Near> near = surroundings.near(track);
    List<Near> listed = near.subList(0, Math.min(MOST_ROWS, near.size()));
    int rows = Math.max(listed.size(), Math.min(MOST_ROWS, track.stops().size()));
    List<String> fitting = PilotWarnings.fitting(warnings, SHARED_LINES - rows);
    List<String> rest = warnings.subList(fitting.size(), warnings.size());

    Map<String, String> slots = new HashMap<>();
    boolean isShort =
        rows <= FEW_LINES && PilotWarnings.fitting(warnings, FEW_LINES).equals(warnings);
    slots.put("class", isShort ? "briefing short" : "briefing");
    slots.put("number", "" + (index + 1));
    slots.put("title", view.isFleet() ? "Briefing for " + Text.markup(drone.id()) : "Briefing");
    slots.put("facts", Html.facts(facts()));
    slots.put("map", RouteMap.of(track, surroundings, listed));
    slots.put("profile", RouteProfile.of(track, scenario.altitude(), near));
    slots.put("points", points());
    slots.put("pointsNote", pointsNote());
    slots.put("nearMetres", Text.decimals(surroundings.nearMetres(), 0));
    slots.put("nearby", listed.isEmpty() ? "" : nearby(listed));
    slots.put("nearbyNote", nearbyNote(listed, near.size()));
    slots.put("warnings", Html.list("", fitting, ""));
    slots.put(
        "moreWarnings",
        Html.list(
            "<p class=\"left-out\">No room for "
                + Text.count(rest.size(), "more warning")
                + ": read this briefing on a screen before you fly.</p><div class=\"more\">",
            rest,
            "</div>"));
    return Cells.fill("briefing.html", slots);
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    Stop base = track.base();
    Stop end = track.end();
    facts.put(
        "Base",
        Cells.name(flight.base(), NAME_LETTERS)
            + ": "
            + place(base)
            + (view.overTerrain() ? "; " + metres(base.level()) + " above the sea" : ""));
    facts.put(
        "Hover at",
        place(end)
            + "; "
            + metres(track.aboveTakeOff(end))
            + " above the take-off point"
            + (view.overTerrain() ? ", " + metres(end.level()) + " above the sea" : ""));
    facts.put(
        "Route",
        (track.isStraightUp()
                ? "straight up and down"
                : Text.decimals(end.metres(), 0) + " m, and the same way back")
            + "; stay "
            + Text.digits(scenario.altitude().min(), 6)
            + " to "
            + Text.digits(scenario.altitude().max(), 6)
            + " m above the ground"
            + (scenario.driftMetres() > 0
                ? ", and drift at most " + Text.digits(scenario.driftMetres(), 6) + " m"
                : "; no drift is allowed for"));
    facts.put(
        "Times",
        flight
            .minutes()
            .map(Briefing::times)
            .orElseGet(
                () ->
                    view.worded(
                        "not known, and no battery was checked; give "
                            + Setting.HOVER_MINUTES.mention())));
    facts.put(
        "Backhaul",
        view.station(drone)
                .map(
                    station ->
                        "station "
                            + Cells.name(station.id(), NAME_LETTERS)
                            + ", "
                            + Text.decimals(station.position().groundDistance(drone.uav()), 0)
                            + " m away")
                .orElse("its own")
            + "; "
            + PlanWords.backhaul(drone));
    facts.put("Frequency", frequency());
    view.plan()
        .rotation()
        .ifPresent(
            rotation ->
                facts.put("Sorties, timed from the start of the service", sorties(rotation)));
    return facts;
  }

  private static String times(Flight.Minutes minutes) {
    return Text.decimals(minutes.out(), 1)
        + " min out, at most "
        + Text.decimals(Math.floor(10 * minutes.onStation()) / 10, 1)
        + " min on station, "
        + Text.decimals(minutes.back(), 1)
        + " min back";
  }

  private String frequency() {
    OptionalInt number = drone.access().frequency();
    String band =
        Text.digits(drone.access().bandwidthHz() / 1e6, 5)
            + " MHz wide, near "
            + Text.digits(scenario.radio().carrierGhz(), 6)
            + " GHz";
    if (number.isPresent()) {
      return "number " + number.getAsInt() + " of the plan's; " + band;
    }
    return view.plan().drones().size() > 1 ? "one that no other drone uses; " + band : band;
  }

  private String sorties(Rotation rotation) {
    // The view calls a lone drone "UAV", which its sorties do not.
    String id = view.result().flown().get(index).id();
    List<Rotation.Sortie> own =
        rotation.sorties().stream().filter(sortie -> sortie.drone().equals(id)).toList();
    if (own.isEmpty()) {
      return "none";
    }
    double stay =
        own.stream().mapToDouble(sortie -> sortie.leave() - sortie.arrive()).max().orElseThrow();
    return Text.count(own.size(), "sortie")
        + " of up to "
        + Text.decimals(Math.floor(10 * stay + 1e-6) / 10, 1)
        + " min on station. Take off at "
        + own.stream()
            .limit(4)
            .map(
                sortie ->
                    Cells.clock(sortie.takeOff())
                        + " ("
                        + sortie.aircraft()
                        + ", "
                        + sortie.battery()
                        + ")")
            .collect(Collectors.joining(", "))
        + (own.size() > 4 ? ", and then as in the rotation's timetable" : "")
        + ". The last lands at "
        + Cells.clock(own.get(own.size() - 1).land())
        + ".";
  }

  private static String metres(double value) {
    return Text.decimals(value, 1) + " m";
  }

  private String place(Stop stop) {
    List<String> at = coordinates(stop);
    return view.site().map().isPresent()
        ? "lat " + at.get(0) + ", lon " + at.get(1)
        : "x " + at.get(0) + " m, y " + at.get(1) + " m";
  }

  private List<String> coordinates(Stop stop) {
    List<Double> at = view.coordinates(stop.at());
    return view.site().map().isPresent()
        ? List.of(Cells.fixed(at.get(1), 6), Cells.fixed(at.get(0), 6))
        : List.of(Cells.fixed(at.get(0), 1), Cells.fixed(at.get(1), 1));
  }

  /** A long route keeps its start and its last point, with a row of dots between. */
  private String points() {
    List<String> head =
        new ArrayList<>(
            view.site().map().isPresent() ? List.of("#", "Lat", "Lon") : List.of("#", "x", "y"));
    head.addAll(List.of("Above take-off", "Above ground"));
    if (view.overTerrain()) {
      head.add("Above sea");
    }
    head.add("Along");
    if (track.end().minutes().isPresent()) {
      head.add("Min");
    }
    int count = track.stops().size();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < (count > MOST_ROWS ? MOST_ROWS - 2 : count - 1); i++) {
      rows.add(point(i));
    }
    if (count > MOST_ROWS) {
      rows.add(Collections.nCopies(head.size(), "…"));
    }
    rows.add(point(count - 1));
    return Cells.table(head, rows);
  }

  private List<String> point(int number) {
    Stop stop = track.stops().get(number);
    List<String> cells = new ArrayList<>(List.of("" + (number + 1)));
    cells.addAll(coordinates(stop));
    cells.add(Cells.fixed(track.aboveTakeOff(stop), 1));
    cells.add(Cells.fixed(stop.at().z(), 1));
    if (view.overTerrain()) {
      cells.add(Cells.fixed(stop.level(), 1));
    }
    cells.add(Cells.fixed(stop.metres(), 0));
    stop.minutes().ifPresent(minutes -> cells.add(Cells.fixed(minutes, 1)));
    return cells;
  }

  private String pointsNote() {
    int count = track.stops().size();
    return (count > MOST_ROWS
            ? Html.tag(
                    "strong",
                    "Points "
                        + (MOST_ROWS - 1)
                        + " to "
                        + (count - 1)
                        + " are left out: the plan's JSON has them all.")
                + " "
            : "")
        + (view.overTerrain()
            ? "Each leg is straight in height above the sea."
            : "The ground is taken as flat, and its height above the sea is not known.");
  }

  private static String nearby(List<Near> listed) {
    return Cells.table(
        List.of("", "Name", "Away", "Ceiling"),
        IntStream.range(0, listed.size())
            .mapToObj(
                i -> {
                  Near near = listed.get(i);
                  boolean under = near.metres() == 0 && near.feature().ceiling().isPresent();
                  return List.of(
                      RouteMap.letter(i),
                      near.feature().name(),
                      under ? "under" : Text.decimals(Math.floor(near.metres() + 1e-6), 0) + " m",
                      near.feature().rule());
                })
            .toList());
  }

  private static String nearbyNote(List<Near> listed, int all) {
    if (all == 0) {
      return "None in the files that the plan was made from.";
    }
    boolean unavoided =
        listed.stream()
            .map(Near::feature)
            .anyMatch(each -> each.isMast() && each.clearanceMetres() == 0);
    return (all > listed.size()
            ? Html.tag(
                    "strong",
                    Text.grouped(all - listed.size()) + " more, no nearer, are only on the maps.")
                + " "
            : "")
        + "Ceilings are above the ground."
        + (unavoided ? " *The route does not avoid it." : "");
  }
}

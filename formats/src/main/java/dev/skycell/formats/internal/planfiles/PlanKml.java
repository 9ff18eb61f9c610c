package dev.skycell.formats.internal.planfiles;

import static dev.skycell.formats.internal.markup.Html.tag;

import dev.skycell.formats.internal.markup.Html;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.formats.internal.summary.FlightWords;
import dev.skycell.formats.internal.summary.PlanSummary;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.internal.summary.TerrainWords;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan on a map as KML. A fleet is coloured by drone.
 *
 * <p>Over terrain, the backhaul and its two ends have absolute altitudes. All else stands on the
 * viewer's own ground, which differs from the raster by enough to bury a user.
 */
public final class PlanKml {
  private PlanKml() {}

  public static void write(PlanView view, Writer out) throws IOException {
    List<FleetPlan.Drone> drones = view.plan().drones();
    // Some viewers never show the document's own description.
    String warnings = section("Warnings", view.notices(Notice.Severity.WARNING));
    String answer =
        IntStream.range(0, drones.size())
            .mapToObj(d -> drone(view, d, warnings) + route(view, d))
            .collect(Collectors.joining());
    Template.fill(
        Template.resource(PlanKml.class, "plan.kml"),
        Map.of(
            "briefing",
            Text.markup(briefing(view)),
            "masts",
            masts(view),
            "styles",
            styles(view),
            "answer",
            answer,
            "stations",
            each(view.nearbyStations(), station -> station(view, station)),
            "bases",
            bases(view),
            "zones",
            each(view.scenario().noFly(), zone -> zone(view, zone, closure(zone))),
            "users",
            each(view.marks(), mark -> user(view, mark))),
        out);
  }

  /** Returns, as HTML, what the planner was told: the result, the warnings and the assumptions. */
  private static String briefing(PlanView view) {
    PlanSummary summary = new PlanSummary(view, Optional.empty());
    List<String> facts =
        Stream.of(summary.headline(), summary.details(false))
            .flatMap(lines -> lines.entrySet().stream())
            // The search's time would make each run's file differ, and the placemark has the
            // position.
            .filter(line -> !List.of("Search", "Hover at").contains(line.getKey()))
            .map(line -> line.getKey() + ": " + line.getValue())
            .toList();
    return section("Warnings", view.notices(Notice.Severity.WARNING))
        + section("The plan", facts)
        + section("What was read and assumed", view.notices(Notice.Severity.NOTE))
        + "<p>A plan is not permission to fly.</p>";
  }

  private static String section(String title, List<String> sentences) {
    return Html.list(tag("h3", title), sentences, "");
  }

  private static String masts(PlanView view) {
    String text =
        "Keep " + Require.text(view.scenario().mastClearanceMetres()) + " m from this mast";
    String discs = each(view.mastZones(), disc -> zone(view, disc, text));
    return discs.isEmpty() ? "" : "<Folder><name>Masts</name>\n" + discs + "</Folder>\n";
  }

  private static String styles(PlanView view) {
    List<String> colours = view.colours();
    StringBuilder styles = new StringBuilder();
    for (int k = 0; k < colours.size(); k++) {
      String rgb = colours.get(k);
      String colour =
          tag("color", "ff" + rgb.substring(5, 7) + rgb.substring(3, 5) + rgb.substring(1, 3));
      String dot = tag("IconStyle", colour + tag("scale", "0.6"));
      styles.append(style(userStyle(view, k), dot + tag("LabelStyle", tag("scale", "0"))));
      if (view.isFleet()) {
        String icon = tag("IconStyle", colour + tag("scale", "1.3"));
        styles.append(style("drone" + k, icon + tag("LineStyle", colour + tag("width", "3"))));
      }
    }
    if (view.scenario().flights().isPresent()) {
      styles.append(
          style(
              "route",
              tag("IconStyle", tag("color", "ffb27200"))
                  + tag("LineStyle", tag("color", "ffb27200") + tag("width", "4"))));
    }
    return styles.toString();
  }

  private static String userStyle(PlanView view, int group) {
    return (view.isFleet() ? "users" : "tier") + group;
  }

  private static String style(String id, String parts) {
    return "<Style id=\"" + id + "\">" + parts + "</Style>\n";
  }

  /** Returns a drone, with some warnings in HTML, and its backhaul. */
  private static String drone(PlanView view, int index, String warnings) {
    FleetPlan.Drone drone = view.plan().drones().get(index);
    String style = view.isFleet() ? "drone" + index : "uav";

    double achieved = view.plan().cover().isPresent() ? drone.assignments().size() : drone.profit();
    String text =
        view.measure().label
            + " "
            + Require.text(achieved)
            + (view.isFleet() ? " of the fleet's " + Require.text(view.achieved()) : "")
            + ", "
            + view.plan().status().label()
            + (drone.access().frequency().isPresent()
                ? ", frequency " + drone.access().frequency().getAsInt()
                : "")
            + aboveSea(view, drone.uav())
            + Text.markup(warnings);
    return placemark(
            drone.id(), style, text, geometry(view, "Point", view.overTerrain(), drone.uav()))
        + view.station(drone)
            .map(
                station ->
                    placemark(
                        view.isFleet() ? "Backhaul of " + drone.id() : "Backhaul",
                        style,
                        Require.text(drone.backhaul().usedMbps())
                            + " Mbps"
                            + loss(drone.backhaul().terrainLossDb()),
                        geometry(
                            view,
                            "LineString",
                            view.overTerrain(),
                            station.position(),
                            drone.uav())))
            .orElse("");
  }

  private static String route(PlanView view, int index) {
    FleetPlan.Drone drone = view.plan().drones().get(index);
    return drone
        .flight()
        .map(
            flight ->
                placemark(
                    view.isFleet() ? "Route of " + drone.id() : "Route",
                    "route",
                    // Escaped once for the XML, and once for the HTML that it holds.
                    Text.markup(Text.markup(FlightWords.flight(flight))),
                    geometry(
                        view,
                        "LineString",
                        view.overTerrain(),
                        flight.route().toArray(Position[]::new))))
        .orElse("");
  }

  private static String bases(PlanView view) {
    String bases =
        each(
            view.nearbyBases(),
            base ->
                placemark(
                    base.id(),
                    "route",
                    view.isUsed(base) ? "Base" : "Base, not used",
                    geometry(view, "Point", false, base.above(0))));
    return bases.isEmpty() ? "" : "<Folder><name>Bases</name>\n" + bases + "</Folder>\n";
  }

  private static String station(PlanView view, Station station) {
    boolean used = view.isUsed(station);
    return placemark(
        station.id(),
        used ? "uav" : "station",
        Require.text(station.bandwidthMhz()) + " MHz" + aboveSea(view, station.position()),
        geometry(view, "Point", used && view.overTerrain(), station.position()));
  }

  private static String aboveSea(PlanView view, Position position) {
    return TerrainWords.aboveSea(view, position).map(text -> ", " + text).orElse("");
  }

  private static String loss(OptionalDouble terrainLossDb) {
    return terrainLossDb.isPresent()
        ? ", terrain loss " + TerrainWords.decibels(terrainLossDb.getAsDouble())
        : "";
  }

  private static <T> String each(List<T> items, Function<T, String> placemark) {
    return items.stream().map(placemark).collect(Collectors.joining());
  }

  private static String user(PlanView view, Crowd.Row mark) {
    User user = mark.user();
    Optional<Assignment> served = view.assignment(user);
    String style =
        view.sale(user).map(sale -> userStyle(view, view.group(sale))).orElse("unserved");
    String text =
        served
            .map(sale -> service(view, sale))
            .orElse(
                (mark.count() > 1 ? Text.count(mark.count(), "user") + ": " : "")
                    + "Not served"
                    + view.whyLeftOut(user).map(reason -> ": " + reason.label()).orElse(""));
    // Escaped once for the XML, and once for the HTML that it holds.
    String server =
        view.server(user).map(id -> ", from " + Text.markup(Text.markup(id))).orElse("");
    String ground =
        aboveSea(view, user.position()) + served.map(sale -> loss(sale.terrainLossDb())).orElse("");
    return placemark(
        user.id(), style, text + server + ground, geometry(view, "Point", false, user.position()));
  }

  private static String service(PlanView view, Assignment sale) {
    String price = view.site().priced() ? ", pays " + Require.text(sale.profit()) : "";
    return Require.text(sale.rateMbps()) + " Mbps" + price;
  }

  private static String closure(NoFlyZone zone) {
    return zone.ceiling().isPresent()
        ? "Closed above " + Require.text(zone.ceiling().getAsDouble()) + " m"
        : "Closed at every height";
  }

  private static String zone(PlanView view, NoFlyZone zone, String text) {
    StringBuilder rings = new StringBuilder();
    for (List<List<Double>> ring : view.rings(zone.polygon())) {
      String tuples =
          ring.stream()
              .map(at -> tuple(Math.IEEEremainder(at.get(0), 360), at.get(1)))
              .collect(Collectors.joining(" "));
      String boundary = rings.isEmpty() ? "outerBoundaryIs" : "innerBoundaryIs";
      rings.append(tag(boundary, tag("LinearRing", tag("coordinates", tuples))));
    }
    return placemark(
        zone.name().orElse("No-fly zone"), "zone", text, tag("Polygon", rings.toString()));
  }

  /** Viewers show a description as HTML, so it must come escaped. */
  private static String placemark(String name, String style, String description, String geometry) {
    String words = tag("name", Text.markup(name)) + tag("description", description);
    return tag("Placemark", words + tag("styleUrl", "#" + style) + geometry) + "\n";
  }

  private static String geometry(
      PlanView view, String type, boolean absolute, Position... positions) {
    StringJoiner tuples = new StringJoiner(" ");
    for (Position position : positions) {
      List<Double> at = view.coordinates(position);
      double z = absolute ? view.aboveSea(position).orElseThrow() : position.z();
      tuples.add(tuple(at.get(0), at.get(1), z));
    }
    String mode = tag("altitudeMode", absolute ? "absolute" : "relativeToGround");
    return tag(type, mode + tag("coordinates", tuples.toString()));
  }

  private static String tuple(double... numbers) {
    return DoubleStream.of(numbers).mapToObj(Require::text).collect(Collectors.joining(","));
  }
}

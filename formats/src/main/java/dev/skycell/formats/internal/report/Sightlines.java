package dev.skycell.formats.internal.report;

import static dev.skycell.formats.internal.report.Drawing.hundredths;
import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.internal.analysis.UnservedLink;
import dev.skycell.plan.FleetPlan;
import dev.skycell.radio.Bullington;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What shadows and profiles are drawn from. The page reads a profile off the coarse {@link
 * ReliefGrid}, and holds it to the exact edges of its {@link Sightline}. So a link takes a few
 * numbers, and what is drawn still gives the loss that is stated.
 */
final class Sightlines {
  private static final double LIGHT_METRES_PER_NANOSECOND = 0.299792458;

  private record Link(int drone, Position end, OptionalDouble lossDb) {}

  private final PlanView view;
  private final Terrain terrain;
  private final List<FleetPlan.Drone> drones;
  private final Map<Position, UnservedLink> unserved;

  /** The people at one place share a link, which is written once. */
  private final Map<Link, Integer> indices = new HashMap<>();

  private final List<List<Object>> links = new ArrayList<>();

  private Sightlines(PlanView view, Terrain terrain, Map<Position, UnservedLink> unserved) {
    this.view = view;
    this.terrain = terrain;
    this.unserved = unserved;
    drones = view.plan().drones();
  }

  /** Without their links, users who are not served get no loss, and look to the nearest drone. */
  static Optional<Map<String, Object>> of(PlanView view, Map<Position, UnservedLink> unserved) {
    return view.scenario()
        .terrain()
        .filter(terrain -> !view.plan().drones().isEmpty())
        .map(terrain -> new Sightlines(view, terrain, unserved).data());
  }

  private Map<String, Object> data() {
    List<Optional<Integer>> backhauls =
        IntStream.range(0, drones.size()).mapToObj(d -> backhaul(d).map(this::index)).toList();
    List<Integer> users = view.marks().stream().map(mark -> index(link(mark.user()))).toList();
    return object(
        "step",
        terrain.stepMetres(),
        "wavelength",
        LIGHT_METRES_PER_NANOSECOND / view.scenario().radio().carrierGhz(),
        "earthRadius",
        Bullington.STANDARD_EARTH_RADIUS_METRES,
        "droneHeights",
        drones.stream().map(drone -> view.aboveSea(drone.uav())).toList(),
        "backhauls",
        backhauls,
        "users",
        users,
        "links",
        links);
  }

  private Optional<Link> backhaul(int index) {
    FleetPlan.Drone drone = drones.get(index);
    return view.station(drone)
        .map(station -> new Link(index, station.position(), drone.backhaul().terrainLossDb()));
  }

  private Link link(User user) {
    Position at = user.position();
    Optional<PlanView.Sale> sale = view.sale(user);
    if (sale.isPresent()) {
      return new Link(sale.get().drone(), at, sale.get().assignment().terrainLossDb());
    }
    UnservedLink unused = unserved.get(at);
    return unused == null
        ? new Link(nearestDrone(at), at, OptionalDouble.empty())
        : new Link(unused.drone(), at, OptionalDouble.of(unused.terrainLossDb()));
  }

  private int nearestDrone(Position at) {
    return IntStream.range(0, drones.size())
        .boxed()
        .min(Comparator.comparingDouble(d -> drones.get(d).uav().groundDistance(at)))
        .orElseThrow();
  }

  private int index(Link link) {
    return indices.computeIfAbsent(
        link,
        added -> {
          links.add(row(added));
          return links.size() - 1;
        });
  }

  /** A list and not an object, since there may be 100,000. {@code types.js} names the parts. */
  private List<Object> row(Link link) {
    Position end = link.end();
    Sightline line =
        Sightline.of(terrain, end, drones.get(link.drone()).uav(), view.scenario().driftMetres());
    return List.of(
        link.drone(),
        hundredths(terrain.heightAt(end.x(), end.y())),
        hundredths(end.z()),
        link.lossDb().stream().map(Drawing::hundredths).findFirst(),
        line.blocked() ? 1 : 0,
        line.samples(),
        line.edges().stream()
            .map(edge -> List.<Number>of(edge.steps(), hundredths(edge.groundMetres())))
            .toList());
  }
}

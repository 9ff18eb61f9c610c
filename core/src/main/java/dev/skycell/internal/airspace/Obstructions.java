package dev.skycell.internal.airspace;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Says which zones and masts are in the way, and what would help. */
public final class Obstructions {
  private static final int MOST_NAMED = 5;

  /** Open ground further than this from the area is not worth a mention. */
  private static final double WIDEST_METRES = 2000;

  /** A plan this near an edge or a ceiling, beyond its drift, is up against it. */
  private static final double NEAR_METRES = 2;

  private Obstructions() {}

  /** Returns what to call a zone. */
  public static String label(List<NoFlyZone> zones, int index) {
    return "no-fly zone "
        + zones.get(index).name().map(name -> "'" + name + "'").orElse(String.valueOf(index + 1));
  }

  /** Explains why no position is allowed. It tests each remedy before it suggests it. */
  public static String nowhere(Scenario scenario) {
    AltitudeRange range = scenario.altitude();
    double drift = scenario.driftMetres();
    if (range.max() - drift < range.min() + drift) {
      return "no position is allowed: a drift of "
          + metres(drift)
          + " does not fit in the altitude range of "
          + Require.text(range.min())
          + " to "
          + metres(range.max())
          + "; widen the range or lessen the drift";
    }
    if (scenario.flights().isPresent()) {
      Scenario free = scenario.toBuilder().withoutFlights().build();
      return flyable(free.toBuilder()).isPresent() ? BaseWords.nowhere(scenario) : nowhere(free);
    }
    Envelope window = OpenGround.envelope(scenario.area());
    window.expandBy(drift);
    List<NoFlyZone> zones = scenario.noFly();
    Set<String> named = new LinkedHashSet<>();
    for (int i = 0; i < zones.size(); i++) {
      OptionalDouble ceiling = zones.get(i).ceiling();
      if (ceiling.orElse(-1) < range.min() + 2 * drift && meets(zones.get(i), window)) {
        named.add(
            label(zones, i)
                + (ceiling.orElse(0) > 0
                    ? " (closed above " + metres(ceiling.getAsDouble()) + ")"
                    : " (closed at every height)"));
      }
    }
    Masts masts = new Masts(scenario);
    boolean openWithoutMasts =
        !masts.all().isEmpty() && flyable(scenario.toBuilder().mastClearanceMetres(0)).isPresent();
    if (openWithoutMasts) {
      masts.all().forEach(mast -> named.add(masts.clearanceOf(mast)));
    }
    if (named.isEmpty()) {
      return "no position is allowed: the geofence lies outside the area; move one of them";
    }
    List<String> advice = advice(scenario);
    if (openWithoutMasts) {
      advice.add("lessen the mast clearance");
    }
    return "no position is allowed: the area is closed by "
        + String.join(", ", named.stream().limit(MOST_NAMED).toList())
        + (named.size() > MOST_NAMED ? " and " + (named.size() - MOST_NAMED) + " more" : "")
        + "; "
        + (advice.isEmpty()
            ? "flying here needs the consent of whoever controls that airspace"
            : String.join(", or ", advice));
  }

  private static List<String> advice(Scenario scenario) {
    List<String> advice = new ArrayList<>();
    AltitudeRange range = scenario.altitude();
    double drift = scenario.driftMetres();
    flyable(scenario.toBuilder().altitude(new AltitudeRange(0, range.max())))
        .map(open -> Math.floor(100 * (open.max() - drift) + 1e-6) / 100)
        .filter(least -> least > 0)
        .ifPresent(
            least -> advice.add("lower the least altitude to " + metres(least) + " or less"));
    if (drift > 0 && flyable(scenario.toBuilder().driftMetres(0)).isPresent()) {
      advice.add("lessen the drift");
    }
    Area area = scenario.area();
    for (double by = WIDEST_METRES / 16; by <= WIDEST_METRES; by *= 2) {
      Scenario wider =
          new Scenario(
              area.widened(by),
              range,
              scenario.radio(),
              scenario.tiersMbps(),
              scenario.stations(),
              List.of(),
              scenario.noFly(),
              Optional.empty(),
              scenario.sliverMetres(),
              drift,
              OptionalInt.empty(),
              0,
              Optional.empty(),
              scenario.mastClearanceMetres(),
              scenario.masts(),
              scenario.ownBackhaul(),
              OptionalInt.empty(),
              Optional.empty());
      if (flyable(wider.toBuilder()).isPresent()) {
        advice.add("widen the area by " + metres(by) + " on every side");
        break;
      }
    }
    return advice;
  }

  private static Optional<AltitudeRange> flyable(Scenario.Builder scenario) {
    return new Airspace(scenario.users(List.of()).build()).flyableAltitudes();
  }

  /** Names the masts, zone edges, ceilings and range that an allowed position nearly touches. */
  public static List<String> beside(Scenario scenario, Position uav) {
    Coordinate point = new Coordinate(uav.x(), uav.y());
    double drift = scenario.driftMetres();
    List<NoFlyZone> zones = scenario.noFly();
    Set<String> found = new LinkedHashSet<>();
    Masts masts = new Masts(scenario);
    masts.within(uav, NEAR_METRES).stream()
        .limit(MOST_NAMED)
        .map(masts::clearanceOf)
        .forEach(found::add);
    for (int i = 0; i < zones.size() && found.size() < MOST_NAMED; i++) {
      double ceiling = zones.get(i).ceiling().orElse(Double.NEGATIVE_INFINITY);
      if (uav.z() > ceiling - drift && within(zones.get(i), point, drift + NEAR_METRES)) {
        found.add("the edge of " + label(zones, i));
      } else if (uav.z() > ceiling - drift - NEAR_METRES && within(zones.get(i), point, drift)) {
        found.add("the ceiling of " + label(zones, i) + ", at " + metres(ceiling));
      }
    }
    scenario
        .flights()
        .filter(
            flights ->
                flights.rangeMetres() > NEAR_METRES
                    && flights.bases().stream()
                        .allMatch(
                            base ->
                                base.above(0).groundDistance(uav)
                                    > flights.rangeMetres() - NEAR_METRES))
        .ifPresent(
            flights ->
                found.add("the range of " + metres(flights.rangeMetres()) + " from its base"));
    return List.copyOf(found);
  }

  /** Returns whether a zone comes within a distance of a point. */
  static boolean within(NoFlyZone zone, Coordinate point, double metres) {
    return within(ZoneShape.of(zone.polygon()), point, metres);
  }

  static boolean within(ZoneShape shape, Coordinate point, double metres) {
    Envelope around = new Envelope(point);
    around.expandBy(metres);
    return shape.envelope().intersects(around)
        && (shape.covers(point)
            || shape.edges(around, 0).stream().anyMatch(e -> e.distanceTo(point) <= metres));
  }

  private static boolean meets(NoFlyZone zone, Envelope window) {
    ZoneShape shape = ZoneShape.of(zone.polygon());
    return shape.envelope().intersects(window)
        && (shape.covers(window.centre()) || !shape.edges(window, 0).isEmpty());
  }

  private static String metres(double value) {
    return Require.text(Math.rint(value * 1e6) / 1e6) + " m";
  }
}

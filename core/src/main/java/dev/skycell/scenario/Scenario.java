package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Radio;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a plan depends on. Use {@link #builder()} to get the paper's defaults.
 *
 * @param area the ground that the UAV may hover over
 * @param altitude the heights that it may hover at
 * @param radio the radio settings
 * @param tiersMbps the rates on offer, all different
 * @param stations at least one station, with different ids
 * @param users any number of users, with different ids
 * @param noFly airspace to avoid
 * @param geofence if present, the UAV must also stay inside this polygon or on its edge
 * @param sliverMetres a gap between zones that is narrower than this is closed too
 * @param driftMetres the UAV may stray this far along the ground, and this far up or down. A plan
 *     holds throughout that cylinder, which stays in the altitude range and out of the zones
 * @param drones if present, the most drones that a fleet may have
 * @param separationMetres the least distance between two drones' planned positions, in 3-D
 * @param terrain if present, the ground, which covers the area, the users and the stations. Every
 *     z, the altitudes and the ceilings are then heights above the ground at that spot
 */
public record Scenario(
    Area area,
    AltitudeRange altitude,
    Radio radio,
    List<Double> tiersMbps,
    List<Station> stations,
    List<User> users,
    List<NoFlyZone> noFly,
    Optional<Polygon> geofence,
    double sliverMetres,
    double driftMetres,
    OptionalInt drones,
    double separationMetres,
    Optional<Terrain> terrain) {
  /** The least and the default width of a sliver. It closes only what rounding leaves of a seam. */
  public static final double MIN_SLIVER_METRES = 1e-5;

  /** The greatest width of a sliver. */
  public static final double MAX_SLIVER_METRES = 10;

  /** The greatest drift. The least, other than none, is a millimetre. */
  public static final double MAX_DRIFT_METRES = 1000;

  /** The most drones that a fleet may have. */
  public static final int MAX_DRONES = 200;

  /** The separation of a fleet that names none. */
  public static final double DEFAULT_SEPARATION_METRES = 20;

  /** The most users that a scenario may have. */
  public static final int MAX_USERS = 100_000;

  /** The most tiers that a scenario may have. */
  public static final int MAX_TIERS = 16;

  /** Checks the limits, and that the parts agree. */
  public Scenario {
    tiersMbps = List.copyOf(tiersMbps);
    stations = List.copyOf(stations);
    users = List.copyOf(users);
    noFly = List.copyOf(noFly);
    Require.tiers(tiersMbps, MAX_TIERS);
    requireStations(stations);
    Require.between("sliverMetres", sliverMetres, MIN_SLIVER_METRES, MAX_SLIVER_METRES);
    Require.drift(driftMetres, MAX_DRIFT_METRES);
    drones.ifPresent(count -> Require.between("drones", count, 1, MAX_DRONES));
    Require.between("separationMetres", separationMetres, 0, 100_000);
    if (users.size() > MAX_USERS) {
      throw new IllegalArgumentException(
          "users: the limit is 100,000, but there are " + users.size());
    }
    if (terrain.isPresent()) {
      requireCovered(terrain.get(), area, stations, users);
    }
    requireDistinct("stations", stations.stream().map(Station::id).toList());
    requireDistinct("users", users.stream().map(User::id).toList());
    for (int i = 0; i < users.size(); i++) {
      int prices = users.get(i).willingness().size();
      if (prices != tiersMbps.size()) {
        throw new IllegalArgumentException(
            "users["
                + i
                + "].willingness has "
                + prices
                + " prices for "
                + tiersMbps.size()
                + " tiers; give one for each tier");
      }
    }
  }

  /** Creates a scenario with no fleet, over flat ground. */
  public Scenario(
      Area area,
      AltitudeRange altitude,
      Radio radio,
      List<Double> tiersMbps,
      List<Station> stations,
      List<User> users,
      List<NoFlyZone> noFly,
      Optional<Polygon> geofence,
      double sliverMetres,
      double driftMetres) {
    this(
        area,
        altitude,
        radio,
        tiersMbps,
        stations,
        users,
        noFly,
        geofence,
        sliverMetres,
        driftMetres,
        OptionalInt.empty(),
        DEFAULT_SEPARATION_METRES,
        Optional.empty());
  }

  /** Creates a scenario whose zones are exact, so that only their seams are closed. */
  public Scenario(
      Area area,
      AltitudeRange altitude,
      Radio radio,
      List<Double> tiersMbps,
      List<Station> stations,
      List<User> users,
      List<NoFlyZone> noFly,
      Optional<Polygon> geofence) {
    this(area, altitude, radio, tiersMbps, stations, users, noFly, geofence, MIN_SLIVER_METRES, 0);
  }

  static void requireStations(List<Station> stations) {
    if (stations.isEmpty()) {
      throw new IllegalArgumentException("stations is empty; add at least one for the backhaul");
    }
  }

  private static void requireCovered(
      Terrain terrain, Area area, List<Station> stations, List<User> users) {
    String fix = "; give terrain that covers it";
    if (!(terrain.covers(area.xMin(), area.yMin())
        && terrain.covers(area.xMin(), area.yMax())
        && terrain.covers(area.xMax(), area.yMin())
        && terrain.covers(area.xMax(), area.yMax()))) {
      throw new IllegalArgumentException("area reaches beyond the terrain" + fix);
    }
    for (Station station : stations) {
      if (!terrain.covers(station.position().x(), station.position().y())) {
        throw new IllegalArgumentException(
            "station '" + station.id() + "' is beyond the terrain" + fix);
      }
    }
    for (User user : users) {
      if (!terrain.covers(user.position().x(), user.position().y())) {
        throw new IllegalArgumentException("user '" + user.id() + "' is beyond the terrain" + fix);
      }
    }
  }

  private static void requireDistinct(String field, List<String> ids) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      Integer first = seen.putIfAbsent(ids.get(i), i);
      if (first != null) {
        throw new IllegalArgumentException(
            field
                + "["
                + i
                + "] has the duplicate id '"
                + ids.get(i)
                + "' of "
                + field
                + "["
                + first
                + "]; rename one");
      }
    }
  }

  /** Starts a scenario with the paper's altitudes and radio, and the default area. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a scenario that is a copy of this one. */
  public Builder toBuilder() {
    Builder builder =
        builder()
            .area(area)
            .altitude(altitude)
            .radio(radio)
            .tiersMbps(tiersMbps)
            .stations(stations)
            .users(users)
            .noFly(noFly)
            .sliverMetres(sliverMetres)
            .driftMetres(driftMetres)
            .separationMetres(separationMetres);
    drones.ifPresent(builder::drones);
    terrain.ifPresent(builder::terrain);
    geofence.ifPresent(builder::geofence);
    return builder;
  }

  /** Collects the parts of a scenario. Tiers and stations are required. */
  public static final class Builder {
    private @Nullable Area area;
    private @Nullable Polygon geofence;
    private @Nullable Terrain terrain;
    private AltitudeRange altitude = AltitudeRange.DEFAULT;
    private Radio radio = Radio.DEFAULT;
    private List<Double> tiersMbps = List.of();
    private List<Station> stations = List.of();
    private List<User> users = List.of();
    private List<NoFlyZone> noFly = List.of();
    private double sliverMetres = MIN_SLIVER_METRES;
    private double driftMetres;
    private OptionalInt drones = OptionalInt.empty();
    private double separationMetres = DEFAULT_SEPARATION_METRES;

    private Builder() {}

    /** Sets the area. The default is {@link Area#around}. */
    public Builder area(Area value) {
      area = value;
      return this;
    }

    /** Sets the altitude range. */
    public Builder altitude(AltitudeRange value) {
      altitude = value;
      return this;
    }

    /** Sets the radio. */
    public Builder radio(Radio value) {
      radio = value;
      return this;
    }

    /** Sets the rates on offer. */
    public Builder tiersMbps(List<Double> value) {
      tiersMbps = value;
      return this;
    }

    /** Sets the stations. */
    public Builder stations(List<Station> value) {
      stations = value;
      return this;
    }

    /** Sets the users. */
    public Builder users(List<User> value) {
      users = value;
      return this;
    }

    /** Sets the no-fly zones. */
    public Builder noFly(List<NoFlyZone> value) {
      noFly = value;
      return this;
    }

    /** Sets the width under which a gap between zones is closed too. */
    public Builder sliverMetres(double value) {
      sliverMetres = value;
      return this;
    }

    /** Sets how far the UAV may stray from its planned position. The default is 0. */
    public Builder driftMetres(double value) {
      driftMetres = value;
      return this;
    }

    /** Sets the most drones that a fleet may have. */
    public Builder drones(int value) {
      drones = OptionalInt.of(value);
      return this;
    }

    /** Sets the least distance between two drones of a fleet. The default is 20 m. */
    public Builder separationMetres(double value) {
      separationMetres = value;
      return this;
    }

    /** Sets the ground. The default is flat. */
    public Builder terrain(Terrain value) {
      terrain = value;
      return this;
    }

    /** Sets a polygon that the UAV must stay in. */
    public Builder geofence(Polygon value) {
      geofence = value;
      return this;
    }

    /**
     * Returns the scenario.
     *
     * @throws IllegalArgumentException if a part is missing or the parts disagree
     */
    public Scenario build() {
      return new Scenario(
          area == null ? Area.around(users, stations) : area,
          altitude,
          radio,
          tiersMbps,
          stations,
          users,
          noFly,
          Optional.ofNullable(geofence),
          sliverMetres,
          driftMetres,
          drones,
          separationMetres,
          Optional.ofNullable(terrain));
    }
  }
}

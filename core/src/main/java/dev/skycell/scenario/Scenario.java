package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Radio;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a plan depends on. Use {@link #builder()} to get the paper's defaults.
 *
 * @param area the ground that the UAV may hover over
 * @param altitude the heights that it may hover at
 * @param radio the radio settings
 * @param tiersMbps the rates on offer, all different
 * @param stations with different ids; at least one, unless there is an own backhaul
 * @param users any number of users, with different ids. A {@link Crowd} lists many at one place
 *     cheaply
 * @param noFly airspace to avoid
 * @param geofence if present, the UAV must also stay inside this polygon or on its edge
 * @param sliverMetres a gap between zones that is narrower than this is closed too
 * @param driftMetres the UAV may stray this far along the ground, and this far up or down. A plan
 *     holds throughout that cylinder, which stays in the altitude range and out of the zones
 * @param drones if present, the most drones that a {@code FleetPlanner} may fly. {@code
 *     Planner.solve} ignores it
 * @param separationMetres the least distance between two drones' planned positions, in 3-D
 * @param terrain if present, the ground, which covers the area, the users and the stations. Every
 *     z, the altitudes and the ceilings are then heights above the ground at that spot
 * @param mastClearanceMetres how far the UAV and its drift keep from {@linkplain #obstacles() each
 *     mast in the way}, along the ground; 0 turns that rule off
 * @param masts those that give no backhaul, such as a tower that is down. A station's own mast need
 *     not be listed
 * @param ownBackhaul if present, some or all drones need no station
 * @param frequencies if present, a fleet's drones share this many, and those on one interfere. It
 *     needs shared power, and a radio with a band of its own
 * @param flights if present, where the drones launch from and how far they fly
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
    Optional<Terrain> terrain,
    double mastClearanceMetres,
    List<Mast> masts,
    Optional<OwnBackhaul> ownBackhaul,
    OptionalInt frequencies,
    Optional<Flights> flights) {

  /** The least and the default width of a sliver. It closes only what rounding leaves of a seam. */
  public static final double MIN_SLIVER_METRES = 1e-5;

  /** The greatest width of a sliver. */
  public static final double MAX_SLIVER_METRES = 10;

  /** The greatest drift. The least, other than none, is a millimetre. */
  public static final double MAX_DRIFT_METRES = 1000;

  /** The most drones that a fleet may have. */
  public static final int MAX_DRONES = 200;

  /** The least that {@linkplain #defaultSeparationMetres the default separation} is. */
  public static final double DEFAULT_SEPARATION_METRES = 20;

  /** The most users that a scenario may have. */
  public static final int MAX_USERS = 1_000_000;

  /** The most tiers that a scenario may have. */
  public static final int MAX_TIERS = 16;

  /** Checks the limits, and that the parts agree. */
  public Scenario {
    tiersMbps = List.copyOf(tiersMbps);
    stations = List.copyOf(stations);
    Crowd crowd = Crowd.copyOf(users);
    users = crowd;
    noFly = List.copyOf(noFly);
    masts = List.copyOf(masts);
    Require.tiers(tiersMbps, MAX_TIERS);
    ScenarioChecks.backhaul(stations, ownBackhaul);
    frequencies.ifPresent(count -> ScenarioChecks.frequencies(count, radio));
    Setting.SLIVER.check(sliverMetres);
    Require.drift(Setting.DRIFT.check(driftMetres));
    drones.ifPresent(Setting.DRONES::check);
    Setting.SEPARATION.check(separationMetres);
    Setting.MAST_CLEARANCE.check(mastClearanceMetres);
    if (terrain.isPresent()) {
      ScenarioChecks.covered(terrain.get(), area, stations, crowd);
      if (flights.isPresent()) {
        ScenarioChecks.covered(terrain.get(), area, flights.get());
      }
    }
    ScenarioChecks.prices(crowd, tiersMbps);
  }

  /** Creates a scenario whose only masts and backhaul are its stations'. */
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
      double driftMetres,
      OptionalInt drones,
      double separationMetres,
      Optional<Terrain> terrain) {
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
        drones,
        separationMetres,
        terrain,
        Setting.MAST_CLEARANCE.usualNumber(),
        List.of(),
        Optional.empty(),
        OptionalInt.empty(),
        Optional.empty());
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
        defaultSeparationMetres(driftMetres),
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

  /**
   * Returns the separation of a fleet that names none: 20 m, or four times the drift if that is
   * more. Two drones that drift can meet from up to 2.83 times the drift apart.
   */
  public static double defaultSeparationMetres(double driftMetres) {
    return Math.max(DEFAULT_SEPARATION_METRES, 4 * driftMetres);
  }

  /** Returns how many drones the stations and the own backhaul can feed together. */
  public long channels() {
    return stations.stream().mapToLong(Station::channels).sum()
        + ownBackhaul.map(OwnBackhaul::channels).orElse(0);
  }

  /** Returns the users, with their rows. */
  public Crowd crowd() {
    return Crowd.copyOf(users);
  }

  /**
   * Returns the masts that are in the way, the stations' among them. Those are the ones that have a
   * height, and whose top is less than the clearance below the lowest altitude. Each closes the
   * ground within the clearance, at every height.
   */
  public List<Mast> obstacles() {
    if (mastClearanceMetres == 0) {
      return List.of();
    }
    List<Mast> obstacles = new ArrayList<>();
    for (Station station : stations) {
      if (isInTheWay(station.position())) {
        obstacles.add(new Mast(station.id(), station.position()));
      }
    }
    for (Mast mast : masts) {
      if (isInTheWay(mast.top())) {
        obstacles.add(mast);
      }
    }
    return List.copyOf(obstacles);
  }

  private boolean isInTheWay(Position top) {
    return top.z() > 0 && top.z() + mastClearanceMetres > altitude.min();
  }

  /**
   * Returns the area, widened as the default one is. It grows past each zone and mast that touches
   * it, to at most a kilometre beyond the users, and then by the room that a fleet needs to keep
   * apart.
   *
   * @param mostDrones how many drones may fly, if the stations have the channels
   * @param usable says whether the result may be as wide as some rectangle, which it may not, for
   *     instance, where the ground is unknown
   */
  public Area areaWithRoom(int mostDrones, Predicate<Area> usable) {
    Require.between("mostDrones", mostDrones, 1, MAX_DRONES);
    return DefaultArea.of(this, mostDrones, usable);
  }

  /** Starts a scenario with the paper's altitudes and radio, and the default area. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Starts a scenario that is a copy of this one. A default separation still grows with the drift.
   */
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
            .mastClearanceMetres(mastClearanceMetres)
            .masts(masts);
    builder.separationMetres = separationMetres;
    builder.separationFollowsDrift = separationMetres == defaultSeparationMetres(driftMetres);
    drones.ifPresent(builder::drones);
    ownBackhaul.ifPresent(builder::ownBackhaul);
    frequencies.ifPresent(builder::frequencies);
    flights.ifPresent(builder::flights);
    terrain.ifPresent(builder::terrain);
    geofence.ifPresent(builder::geofence);
    return builder;
  }

  /** Collects the parts of a scenario. Tiers are required, and stations or an own backhaul. */
  public static final class Builder {
    private @Nullable Area area;
    private @Nullable Polygon geofence;
    private @Nullable Terrain terrain;
    private @Nullable AltitudeRange altitude;
    private @Nullable OwnBackhaul ownBackhaul;
    private @Nullable Flights flights;
    private OptionalInt frequencies = OptionalInt.empty();
    private Radio radio = Radio.DEFAULT;
    private List<Double> tiersMbps = List.of();
    private List<Station> stations = List.of();
    private List<User> users = List.of();
    private List<NoFlyZone> noFly = List.of();
    private double sliverMetres = MIN_SLIVER_METRES;
    private double driftMetres;
    private OptionalInt drones = OptionalInt.empty();
    private double separationMetres = DEFAULT_SEPARATION_METRES;
    private boolean separationFollowsDrift = true;
    private double mastClearanceMetres = Setting.MAST_CLEARANCE.usualNumber();
    private List<Mast> masts = List.of();

    private Builder() {}

    /**
     * Sets the area. The default is {@link Area#around}, {@linkplain Scenario#areaWithRoom with
     * room} for as many drones as are set.
     */
    public Builder area(Area value) {
      area = value;
      return this;
    }

    /**
     * Sets the altitude range. The default is the paper's, or {@link AltitudeRange#LOW} with
     * flights or on a real radio's preset.
     */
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

    /**
     * Sets the most drones that a fleet may have. Only a {@code FleetPlanner} reads it, as in
     * {@code Skycell.planner().fleets().solve(scenario)}: {@code Planner.solve} always plans one
     * drone.
     */
    public Builder drones(int value) {
      drones = OptionalInt.of(value);
      return this;
    }

    /**
     * Sets the least distance between two drones of a fleet. The default is {@link
     * Scenario#defaultSeparationMetres}.
     */
    public Builder separationMetres(double value) {
      separationMetres = value;
      separationFollowsDrift = false;
      return this;
    }

    /** Sets how far the UAV keeps from a mast. The default is 10 m, and 0 turns the rule off. */
    public Builder mastClearanceMetres(double value) {
      mastClearanceMetres = value;
      return this;
    }

    /** Sets the masts that give no backhaul, such as towers that are down. */
    public Builder masts(List<Mast> value) {
      masts = value;
      return this;
    }

    /** Gives drones a backhaul of their own. */
    public Builder ownBackhaul(OwnBackhaul value) {
      ownBackhaul = value;
      return this;
    }

    /** Sets how many frequencies a fleet has. By default each drone has its own. */
    public Builder frequencies(int value) {
      frequencies = OptionalInt.of(value);
      return this;
    }

    /** Sets where the drones launch from, and how far they fly. */
    public Builder flights(Flights value) {
      flights = value;
      return this;
    }

    /** Takes away any bases, so that a drone may be wherever the airspace allows. */
    public Builder withoutFlights() {
      flights = null;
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
      if (area != null) {
        return over(area);
      }
      ScenarioChecks.backhaul(stations, Optional.ofNullable(ownBackhaul));
      users = Crowd.copyOf(users);
      Area box = Area.around(users, stations);
      Scenario tight = over(flights == null ? box : box.holding(flights));
      Area roomy =
          tight.areaWithRoom(
              drones.orElse(1), wider -> terrain == null || terrain.coversAll(wider));
      return roomy.equals(tight.area()) ? tight : over(roomy);
    }

    private Scenario over(Area ground) {
      boolean real = radio.presetName().filter(name -> !name.equals("paper")).isPresent();
      return new Scenario(
          ground,
          altitude != null
              ? altitude
              : real || flights != null ? AltitudeRange.LOW : AltitudeRange.DEFAULT,
          radio,
          tiersMbps,
          stations,
          users,
          noFly,
          Optional.ofNullable(geofence),
          sliverMetres,
          driftMetres,
          drones,
          separationFollowsDrift
              ? Math.max(separationMetres, defaultSeparationMetres(driftMetres))
              : separationMetres,
          Optional.ofNullable(terrain),
          mastClearanceMetres,
          masts,
          Optional.ofNullable(ownBackhaul),
          frequencies,
          Optional.ofNullable(flights));
    }
  }
}

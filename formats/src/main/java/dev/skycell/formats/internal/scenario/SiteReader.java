package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.json.JsonReader;
import dev.skycell.formats.internal.table.ColumnMap;
import dev.skycell.formats.internal.table.Field;
import dev.skycell.formats.internal.table.Role;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.Defaults;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts a site together from a scenario file, the files that it names, and overrides. Used once. */
public final class SiteReader {
  /** Published coordinates are rounded, which opens gaps of up to this between touching zones. */
  private static final double MAP_SLIVER_METRES = 0.5;

  private final Optional<Path> file;
  private final Overrides overrides;
  private final FleetSettings fleet;
  private final ColumnMap columns;
  private final List<Path> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Optional<Json> root;
  private boolean crsUsed;

  /** Prepares to read a scenario file, or the overrides alone. */
  public SiteReader(Optional<Path> file, Overrides overrides) {
    this.file = file;
    this.overrides = overrides;
    root =
        file.map(
            path ->
                JsonReader.read(text(path))
                    .document(
                        "area",
                        "altitude",
                        "radio",
                        "tiersMbps",
                        "prices",
                        "stations",
                        "users",
                        "noFly",
                        "sliverMetres",
                        "driftMetres",
                        "groundElevationMetres",
                        "terrain",
                        "when",
                        "masts",
                        "mastClearanceMetres",
                        "drones",
                        "separationMetres"));
    fleet = FleetSettings.of(root, overrides);
    Map<String, String> headers = new LinkedHashMap<>(overrides.columns());
    if (!fleet.wanted()) {
      // One drone has no use for a list's "channels", so they may hold anything.
      headers.putIfAbsent(Field.CHANNELS.label(), "");
    }
    columns = new ColumnMap(headers);
  }

  private TextFile text(Path path) {
    files.add(path);
    return TextFile.of(path, overrides.encoding(), notes::add);
  }

  private Optional<Json> member(String key) {
    return root.flatMap(json -> json.find(key));
  }

  private Json required(String key, String flag) {
    return root.orElseThrow(
            () -> new InputException(flag, "this is missing; give it, or a scenario file"))
        .get(key);
  }

  public Site read() {
    List<Double> tiers =
        overrides
            .tiersMbps()
            .map(given -> Settings.tiers(Place.of("--tiers"), given))
            .orElseGet(
                () ->
                    Settings.tiers(
                        required("tiersMbps", "--tiers"),
                        required("tiersMbps", "--tiers").numbers()));
    Optional<List<Double>> prices =
        overrides
            .prices()
            .map(given -> Settings.prices(Place.of("--prices"), given, tiers.size()))
            .or(
                () ->
                    member("prices")
                        .map(json -> Settings.prices(json, json.numbers(), tiers.size())));
    Radio stated = member("radio").map(Settings::radio).orElse(Radio.DEFAULT);
    Radio radio = Settings.overridden(stated, overrides);
    double drift =
        overrides
            .driftMetres()
            .map(metres -> Settings.drift(Place.of("--drift"), metres))
            .or(() -> member("driftMetres").map(json -> Settings.drift(json, json.number())))
            .orElse(0.0);
    AltitudeRange altitude =
        overrides
            .altitude()
            .or(() -> member("altitude").map(Settings::altitude))
            .orElse(AltitudeRange.DEFAULT);

    Listings listings = new Listings(root, overrides, tiers, columns, notes::add);
    UserList userList = new UserList(listing(listings, Role.USERS, overrides.users()));
    Listing towers = listing(listings, Role.STATIONS, overrides.stations());
    listings.finish();
    Frame frame =
        Frame.of(userList.entries().isEmpty() ? StationList.first(towers) : userList.entries());
    Optional<SiteGround> ground = ground(frame);
    if (overrides.crs().isPresent() && !crsUsed && !listings.usedCrs()) {
      notes.add(
          "warning: --crs is not used: it is for a list's x and y, and lat and lon are always WGS 84");
    }
    boolean priced =
        prices.isPresent() || userList.hasWillingness() || userList.entries().isEmpty();
    if (!priced) {
      notes.add(
          "there are no prices, so the plan serves as many people as it can"
              + (userList.hasWeights() ? ", each counted by their weight" : ""));
    }
    List<User> users =
        userList.place(
            frame,
            tiers,
            priced ? prices : Optional.of(Collections.nCopies(tiers.size(), 1.0)),
            notes::add);
    Optional<AreaSetting> setting =
        overrides
            .area()
            .map(
                sides ->
                    AreaSetting.of(
                        Place.of("--area"),
                        frame,
                        sides.stream().mapToDouble(side -> side).toArray()))
            .or(() -> member("area").map(json -> AreaSetting.read(json, frame)));
    double clearance = MastSettings.clearanceMetres(member("mastClearanceMetres"), overrides);
    double separation = fleet.separationMetres().orElse(Scenario.defaultSeparationMetres(drift));
    List<Station> stations =
        new StationList(towers, frame, radio, users, overrides.stationsDown(), fleet)
            .place(
                setting.map(AreaSetting::area),
                new StationList.Margins(altitude.max() + drift, clearance + drift, separation),
                ground.isPresent(),
                !users.isEmpty(),
                notes::add);
    List<Mast> masts = new ArrayList<>(MastSettings.of(listings.absentTowers(), stations, frame));
    member("masts").ifPresent(list -> masts.addAll(MastSettings.masts(list, frame)));
    Scenario.Builder draft =
        Scenario.builder()
            .area(
                setting
                    .map(AreaSetting::area)
                    .or(() -> ground.map(known -> known.defaultArea(users, stations)))
                    .orElseGet(() -> Area.around(users, stations)))
            .altitude(altitude)
            .radio(radio)
            .tiersMbps(tiers)
            .stations(stations)
            .masts(masts)
            .mastClearanceMetres(clearance)
            .driftMetres(drift)
            .separationMetres(separation)
            .users(users)
            .sliverMetres(
                member("sliverMetres")
                    .map(Settings::sliver)
                    .orElse(
                        frame.map().isPresent() ? MAP_SLIVER_METRES : Scenario.MIN_SLIVER_METRES));
    setting.flatMap(AreaSetting::geofence).ifPresent(draft::geofence);
    fleet.drones().ifPresent(draft::drones);
    Defaults defaults =
        new Defaults(
            setting.isEmpty(), overrides.altitude().isEmpty() && member("altitude").isEmpty());
    Scenario built = surrounded(draft.build(), defaults, frame, ground, towers.inFile());
    columns.requireAllUsed();
    built.terrain().ifPresent(known -> notes.addAll(TerrainWarnings.of(built, known)));
    notes.addAll(fleet.warnings(built));
    return new Site(
        built, frame.map(), files.stream().distinct().toList(), notes, priced, defaults);
  }

  /** Adds the ground and the zones, and gives a default area the room that it needs. */
  private Scenario surrounded(
      Scenario draft,
      Defaults defaults,
      Frame frame,
      Optional<SiteGround> ground,
      boolean stationsInFile) {
    int notesOnLists = notes.size();
    Surroundings surroundings =
        new Surroundings(
            draft,
            standing(draft.stations()),
            stationsInFile,
            ground,
            groundElevation(ground.isPresent()),
            (area, underZones) -> zones(frame, area, draft.driftMetres(), underZones),
            notes);
    if (!defaults.area()) {
      return surroundings.over(draft.area());
    }
    Scenario scenario = surroundings.overDefaultArea(fleet.mostStations());
    notes.add(
        notesOnLists,
        "no area was given, so the search covers " + describe(scenario.area(), frame));
    return scenario;
  }

  private Optional<SiteGround> ground(Frame frame) {
    Optional<TerrainSetting> setting = TerrainSetting.of(member("terrain"), file, overrides);
    if (setting.isEmpty()) {
      return Optional.empty();
    }
    files.addAll(setting.get().files());
    SiteGround ground = new SiteGround(setting.get(), frame, overrides.crs(), notes::add);
    crsUsed |= frame.map().isPresent() && ground.mayUseCrs();
    return Optional.of(ground);
  }

  private List<Station> standing(List<Station> stations) {
    List<String> ids = stations.stream().map(Station::id).toList();
    Place flag = Place.of("--without-station");
    for (String id : overrides.stationsDown()) {
      if (!ids.contains(id)) {
        throw flag.fault(
            "there is no station "
                + Text.quote(id)
                + "; "
                + Text.suggest(id, ids.subList(0, Math.min(ids.size(), 30))));
      }
    }
    List<Station> standing =
        stations.stream()
            .filter(station -> !overrides.stationsDown().contains(station.id()))
            .toList();
    if (standing.isEmpty()) {
      throw flag.fault("that leaves no station for the backhaul; keep at least one");
    }
    return standing;
  }

  private Listing listing(Listings listings, Role role, Optional<Path> override) {
    Optional<Path> path = override.or(() -> namedFile(required(role.label(), "--" + role.label())));
    if (path.isEmpty()) {
      return Listing.inline(required(role.label(), ""), role);
    }
    files.add(path.get());
    return listings.open(path.get(), role);
  }

  private Optional<Path> namedFile(Json value) {
    return value.isText()
        ? Optional.of(value.check(() -> file.orElseThrow().resolveSibling(value.text())))
        : Optional.empty();
  }

  private Optional<Double> groundElevation(boolean overTerrain) {
    Optional<Double> ground =
        overrides
            .groundElevationMetres()
            .map(metres -> ZoneCeilings.ground(Place.of("--ground-elevation"), metres))
            .or(
                () ->
                    member("groundElevationMetres")
                        .map(json -> ZoneCeilings.ground(json, json.number())));
    if (ground.isPresent() && overTerrain) {
      notes.add(
          "warning: "
              + (overrides.groundElevationMetres().isPresent()
                  ? "--ground-elevation"
                  : "groundElevationMetres")
              + " is not used, because the terrain gives the ground under each zone; leave it out");
    }
    return ground;
  }

  private List<NoFlyZone> zones(Frame frame, Area area, double driftMetres, ZoneGround ground) {
    Optional<Json> stated = member("noFly");
    List<Path> paths = new ArrayList<>(overrides.noFlyFiles());
    List<NoFlyZone> zones = new ArrayList<>();
    if (paths.isEmpty() && stated.isPresent()) {
      List<Json> items = stated.get().isText() ? List.of(stated.get()) : stated.get().items();
      items.forEach(item -> namedFile(item).ifPresent(paths::add));
      List<Json> inline = items.stream().filter(item -> !item.isText()).toList();
      zones.addAll(
          ZoneReader.ofScenario(frame, area, notes::add).inline(stated.get(), inline, ground));
    }
    for (Path path : paths) {
      files.add(path);
      zones.addAll(
          ZoneReader.ofFile(frame, area, driftMetres, notes::add)
              .file(path, overrides.encoding(), columns, ground));
    }
    return zones;
  }

  private static String describe(Area area, Frame frame) {
    if (frame.map().isEmpty()) {
      return "x "
          + Text.decimals(area.xMin(), 2)
          + " to "
          + Text.decimals(area.xMax(), 2)
          + " m and y "
          + Text.decimals(area.yMin(), 2)
          + " to "
          + Text.decimals(area.yMax(), 2)
          + " m";
    }
    LatLon low = frame.map().get().toMap(area.xMin(), area.yMin());
    LatLon high = frame.map().get().toMap(area.xMax(), area.yMax());
    return Text.decimals(area.width(), 0)
        + " x "
        + Text.decimals(area.depth(), 0)
        + " m, from "
        + Text.decimals(low.lat(), 5)
        + ", "
        + Text.decimals(low.lon(), 5)
        + " to "
        + Text.decimals(high.lat(), 5)
        + ", "
        + Text.decimals(high.lon(), 5);
  }
}

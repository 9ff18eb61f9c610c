package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Defaults;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.lists.ColumnMap;
import dev.skycell.sites.internal.lists.Field;
import dev.skycell.sites.internal.lists.ListReading;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.terrain.TileSet;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Scratch;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a site together from a scenario file, the files that it names, and overrides. */
public final class SiteReader {
  /** Published coordinates are rounded, which opens gaps of up to this between touching zones. */
  private static final double MAP_SLIVER_METRES = 0.5;

  private final Function<String, Path> locator;
  private final Consumer<ListReading> readings;
  private final Overrides overrides;
  private final Scratch scratch;
  private final Given given;
  private final FleetSettings fleet;
  private final ColumnMap columns;
  private final List<Path> files = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private boolean crsUsed;

  /** Reads a scenario file, or the overrides alone, and leaves no temporary file behind. */
  public static Site read(Optional<Path> file, Overrides overrides) {
    try (Scratch scratch = new Scratch()) {
      List<Notice> earlier = new ArrayList<>();
      Optional<Json> root =
          file.map(
              path ->
                  JsonReader.read(
                      TextFile.of(
                          new InputFile(path, scratch), overrides.encoding(), earlier::add)));
      SiteReader reader =
          new SiteReader(
              new Given(overrides, root),
              name -> file.orElseThrow().resolveSibling(name),
              scratch,
              list -> {});
      file.ifPresent(reader.files::add);
      reader.notices.addAll(earlier);
      return reader.site();
    }
  }

  /** Does the same for a scenario whose names mean the files of a folder. */
  public static Site read(Given given, FlatFolder folder) {
    try (Scratch scratch = new Scratch(folder)) {
      return new SiteReader(given, folder::existing, scratch, list -> {}).site();
    }
  }

  /**
   * Prepares one read.
   *
   * @param locator finds a file that the scenario names
   * @param readings is told how each list is read
   */
  SiteReader(
      Given given,
      Function<String, Path> locator,
      Scratch scratch,
      Consumer<ListReading> readings) {
    this.given = given;
    this.locator = locator;
    this.scratch = scratch;
    this.readings = readings;
    overrides = given.overrides();
    String[] keys = Stream.concat(Given.keys().stream(), Stream.of("masts")).toArray(String[]::new);
    given.scenario().ifPresent(root -> root.document(keys));
    fleet = FleetSettings.of(given);
    Map<String, String> headers = new LinkedHashMap<>(overrides.columns());
    if (!fleet.wanted()) {
      // One drone has no use for a list's "channels", so they may hold anything.
      headers.putIfAbsent(Field.CHANNELS.label(), "");
    }
    columns = new ColumnMap(headers);
  }

  InputFile input(Path path) {
    files.add(path);
    return new InputFile(path, scratch);
  }

  /** Returns what has been noticed so far, which may be added to. */
  List<Notice> notices() {
    return notices;
  }

  Listings listings(List<Double> tiers) {
    return new Listings(given, tiers, columns, notices::add, readings);
  }

  Site site() {
    List<Double> tiers = ScenarioSettings.tiers(given);
    Optional<List<Double>> prices = ScenarioSettings.prices(given, tiers.size());
    Scenario.Builder draft = ScenarioSettings.apply(given, Scenario.builder()).tiersMbps(tiers);

    FlightSettings.requireComplete(given);
    Listings listings = listings(tiers);
    UserList userList = new UserList(listing(listings, Role.USERS, overrides.users()));
    boolean towersOptional = given.number(Setting.OWN_BACKHAUL).isPresent();
    Listing towers =
        towersOptional && overrides.stations().isEmpty() && given.stated(Setting.STATIONS).isEmpty()
            ? Listing.none(Place.of(Setting.USERS))
            : listing(listings, Role.STATIONS, overrides.stations());
    Optional<Listing> pads = basesListing(listings);
    listings.finish();
    Frame frame =
        Frame.of(userList.entries().isEmpty() ? StationList.first(towers) : userList.entries());
    Optional<SiteGround> ground = ground(frame);
    if (overrides.crs().isPresent() && !crsUsed && !listings.usedCrs()) {
      notices.add(
          Notice.warning(
              Setting.CRS.mention()
                  + " is not used: it is for a list's x and y, and lat and lon are always WGS 84"));
    }
    boolean priced =
        prices.isPresent() || userList.hasWillingness() || userList.entries().isEmpty();
    if (!priced) {
      notices.add(
          Notice.note(
              "there are no prices, so the plan serves as many people as it can"
                  + (userList.hasWeights() ? ", each counted by their weight" : "")));
    }
    Crowd users =
        userList.place(
            frame,
            tiers,
            priced ? prices : Optional.of(Collections.nCopies(tiers.size(), 1.0)),
            notices::add);
    Optional<AreaSetting> setting =
        overrides
            .area()
            .map(
                sides ->
                    AreaSetting.of(
                        Place.of(Setting.AREA),
                        frame,
                        sides.stream().mapToDouble(side -> side).toArray()))
            .or(() -> given.stated(Setting.AREA).map(json -> AreaSetting.read(json, frame)));
    Optional<BaseList> bases = pads.map(list -> new BaseList(list, overrides.basePoints(), frame));
    Optional<Flights> flights = bases.map(list -> FlightSettings.read(given, list.bases()));
    flights.ifPresent(draft::flights);
    List<Station> stations =
        new StationList(towers, frame, users, given, flights)
            .place(
                setting.map(AreaSetting::area), ground.isPresent(), !users.isEmpty(), notices::add);
    Area area =
        setting
            .map(AreaSetting::area)
            .or(() -> ground.map(known -> known.defaultArea(users, stations)))
            .orElseGet(() -> Area.around(users, stations));
    if (bases.isPresent()) {
      Flights all = flights.orElseThrow();
      if (setting.isEmpty()) {
        bases.get().requireOneAtSite(area);
        area = area.holding(ground.map(known -> known.covered(all)).orElse(all));
      }
      bases.get().requireOneNear(area, all);
    }
    draft.users(users).stations(stations).area(area);
    List<Mast> masts = new ArrayList<>(MastList.of(listings.absentTowers(), stations, frame));
    given.member("masts").ifPresent(list -> masts.addAll(MastList.read(list, frame)));
    draft.masts(masts);
    setting.flatMap(AreaSetting::geofence).ifPresent(draft::geofence);
    if (frame.map().isPresent() && given.number(Setting.SLIVER).isEmpty()) {
      draft.sliverMetres(MAP_SLIVER_METRES);
    }
    Defaults defaults =
        new Defaults(
            setting.isEmpty(),
            overrides.altitude().isEmpty() && given.stated(Setting.ALTITUDE).isEmpty());
    Scenario built = surrounded(draft.build(), defaults, frame, ground, towers.inFile());
    FlightSettings.requireBattery(given, built);
    built.flights().flatMap(all -> BaseList.outOfRange(built.area(), all)).ifPresent(notices::add);
    columns.requireAllUsed();
    built.terrain().ifPresent(known -> TerrainWarnings.tell(built, known, notices::add));
    notices.addAll(fleet.warnings(built));
    files.addAll(scratch.opened());
    return new Site(
        built, frame.map(), files.stream().distinct().toList(), priced, defaults, notices);
  }

  /** Adds the ground and the zones, and gives a default area the room that it needs. */
  private Scenario surrounded(
      Scenario draft,
      Defaults defaults,
      Frame frame,
      Optional<SiteGround> ground,
      boolean stationsInFile) {
    int notesOnLists = notices.size();
    Surroundings surroundings =
        new Surroundings(
            draft,
            standing(draft.stations()),
            stationsInFile,
            ground,
            groundElevation(ground.isPresent()),
            (area, underZones) -> zones(frame, area, draft.driftMetres(), underZones),
            notices);
    if (!defaults.area()) {
      return surroundings.over(draft.area());
    }
    Scenario scenario = surroundings.overDefaultArea(fleet.mostStations());
    notices.add(
        notesOnLists,
        Notice.note("no area was given, so the search covers " + describe(scenario.area(), frame)));
    return scenario;
  }

  Optional<SiteGround> ground(Frame frame) {
    Optional<TerrainSetting> setting = TerrainSetting.of(given, locator);
    if (setting.isEmpty()) {
      return Optional.empty();
    }
    List<InputFile> rasters = setting.get().files().stream().map(this::input).toList();
    TileSet tiles =
        new TileSet(rasters, frame.map(), overrides.crs(), setting.get().metresPerUnit());
    // The setting may be meant for a raster that names no system.
    crsUsed |= frame.map().isPresent() && !tiles.allCoded();
    return Optional.of(new SiteGround(tiles, setting.get().stepMetres(), notices::add));
  }

  private List<Station> standing(List<Station> stations) {
    List<String> ids = stations.stream().map(Station::id).toList();
    Place flag = Place.of(Setting.WITHOUT_STATION);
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
    if (standing.isEmpty() && given.number(Setting.OWN_BACKHAUL).isEmpty()) {
      throw flag.fault(
          "that leaves no station for the backhaul; keep at least one, or add "
              + Setting.OWN_BACKHAUL.mention("MBPS"));
    }
    return standing;
  }

  /** Bases that are typed replace the scenario's own, and join those of an overriding file. */
  Optional<Listing> basesListing(Listings listings) {
    if (!FlightSettings.hasBases(given)) {
      return Optional.empty();
    }
    return Optional.of(
        overrides.bases().isEmpty() && !overrides.basePoints().isEmpty()
            ? Listing.none(Place.of(Setting.BASE))
            : listing(listings, Role.BASES, overrides.bases()));
  }

  Listing listing(Listings listings, Role role, Optional<Path> override) {
    Setting setting = Setting.named(role.label()).orElseThrow();
    Optional<Path> path = override.or(() -> namedFile(given.required(setting)));
    if (path.isEmpty()) {
      return Listing.inline(given.required(setting), role);
    }
    return listings.open(input(path.get()), role);
  }

  private Optional<Path> namedFile(Json value) {
    return value.isText()
        ? Optional.of(value.check(() -> locator.apply(value.text())))
        : Optional.empty();
  }

  private Optional<Double> groundElevation(boolean overTerrain) {
    Optional<Double> ground = given.number(Setting.GROUND_ELEVATION);
    if (ground.isPresent() && overTerrain) {
      notices.add(
          Notice.warning(
              (overrides.groundElevationMetres().isPresent()
                      ? Setting.GROUND_ELEVATION.mention()
                      : "groundElevationMetres")
                  + " is not used, because the terrain gives the ground under each zone; leave it out"));
    } else if (ground.isPresent() && FlightSettings.hasBases(given)) {
      notices.add(
          Notice.note(
              "routes may leave the area, so the ground's elevation must be the highest within range of any base too"));
    }
    return ground;
  }

  /** Returns the scenario's own zones and names of files, unless they are overridden. */
  List<Json> statedZones() {
    return given
        .stated(Setting.NO_FLY)
        .filter(stated -> overrides.noFlyFiles().isEmpty())
        .map(stated -> stated.isText() ? List.of(stated) : stated.items())
        .orElse(List.of());
  }

  List<Path> zoneFiles() {
    return Stream.concat(
            overrides.noFlyFiles().stream(),
            statedZones().stream().flatMap(item -> namedFile(item).stream()))
        .toList();
  }

  List<NoFlyZone> zones(Frame frame, Area area, double driftMetres, ZoneGround ground) {
    Optional<Json> stated = given.stated(Setting.NO_FLY);
    List<Path> paths = zoneFiles();
    List<NoFlyZone> zones = new ArrayList<>();
    if (overrides.noFlyFiles().isEmpty() && stated.isPresent()) {
      List<Json> inline = statedZones().stream().filter(item -> !item.isText()).toList();
      zones.addAll(
          ZoneReader.ofScenario(frame, area, notices::add).inline(stated.get(), inline, ground));
    }
    if (!overrides.noFlyFiles().isEmpty()
        && stated.filter(json -> !json.isArray() || !json.items().isEmpty()).isPresent()) {
      notices.add(
          stated
              .get()
              .warning(
                  "these zones are not used, since "
                      + Setting.NO_FLY.mention()
                      + " takes their place; to keep both, add its files to this list instead"));
    }
    for (Path path : paths) {
      zones.addAll(
          ZoneReader.ofFile(frame, area, driftMetres, notices::add)
              .file(input(path), overrides.encoding(), columns, ground));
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

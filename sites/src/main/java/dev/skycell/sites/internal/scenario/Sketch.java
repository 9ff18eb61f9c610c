package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Defaults;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.Field;
import dev.skycell.sites.internal.lists.ListReading;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.text.Faults;
import dev.skycell.sites.internal.text.Scratch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the parts of a site one by one, and does without each that is missing or faulty. The result
 * is only for drawing: its tier, its prices and any own backhaul are made up. Used once.
 */
final class Sketch {
  private static final List<Double> ANY_TIER = List.of(1.0);

  /** The room round what there is, so that a single point has a map. */
  private static final double MARGIN_METRES = 100;

  private final Given given;
  private final Function<String, Path> locator;
  private final SiteReader reader;
  private final List<Notice> notices;

  Sketch(
      Given stated,
      Function<String, Path> locator,
      Scratch scratch,
      Consumer<ListReading> readings) {
    // Columns of willingness are named after the tiers, so they must wait for those.
    given =
        stated.hasSome(Setting.TIERS)
            ? stated
            : new Given(
                stated
                    .overrides()
                    .withTiersMbps(ANY_TIER)
                    .withColumn(Field.WILLINGNESS.label(), ""),
                stated.scenario());
    this.locator = locator;
    reader = new SiteReader(given, locator, scratch, readings);
    notices = reader.notices();
  }

  List<Notice> notices() {
    return notices;
  }

  /** Returns a part, or notes why there is none. */
  private <T> Optional<T> attempt(Supplier<T> part) {
    try {
      return Optional.of(part.get());
    } catch (IllegalArgumentException e) {
      notices.add(Faults.notice(e));
      return Optional.empty();
    }
  }

  private <T> Optional<T> attempt(Setting setting, Supplier<T> part) {
    return given.hasSome(setting) ? attempt(part) : Optional.empty();
  }

  Optional<Site> site() {
    Overrides overrides = given.overrides();
    Listings listings =
        reader.listings(attempt(() -> ScenarioSettings.tiers(given)).orElse(ANY_TIER));
    Optional<UserList> users =
        attempt(
            Setting.USERS,
            () -> new UserList(reader.listing(listings, Role.USERS, overrides.users())));
    Optional<Listing> towers =
        attempt(
            Setting.STATIONS, () -> reader.listing(listings, Role.STATIONS, overrides.stations()));
    Optional<Listing> pads =
        given.hasSome(Setting.BASES) || given.has(Setting.BASE)
            ? attempt(() -> reader.basesListing(listings).orElseThrow())
            : Optional.empty();
    Optional<Frame> frame =
        frameOf(() -> users.map(UserList::entries).orElse(List.of()))
            .or(() -> towers.flatMap(list -> frameOf(() -> StationList.first(list))))
            .or(() -> pads.flatMap(list -> frameOf(() -> firstBase(list))));
    if (frame.isPresent()) {
      return attempt(() -> site(frame.get(), users, towers, pads, List.of()));
    }
    Landmarks landmarks = new Landmarks(reader, overrides);
    List<Entry> corners =
        attempt(landmarks::ofZones)
            .filter(found -> !found.isEmpty())
            .or(() -> attempt(() -> landmarks.ofTerrain(TerrainSetting.of(given, locator))))
            .orElse(List.of());
    return frameOf(() -> corners)
        .flatMap(around -> attempt(() -> site(around, users, towers, pads, corners)));
  }

  private Optional<Frame> frameOf(Supplier<List<Entry>> entries) {
    return attempt(entries)
        .filter(found -> !found.isEmpty())
        .flatMap(found -> attempt(() -> Frame.of(found)));
  }

  /** A typed base does not say what it is in, so a pair that could be degrees is taken for that. */
  private List<Entry> firstBase(Listing listed) {
    if (given.overrides().basePoints().isEmpty()) {
      return StationList.first(listed);
    }
    List<Double> pair = given.overrides().basePoints().get(0);
    boolean inDegrees = Math.abs(pair.get(0)) <= 90 && Math.abs(pair.get(1)) <= 180;
    return List.of(
        Entry.ofPoint(
            listed.place(), inDegrees, pair.get(inDegrees ? 1 : 0), pair.get(inDegrees ? 0 : 1)));
  }

  private Site site(
      Frame frame,
      Optional<UserList> userList,
      Optional<Listing> towers,
      Optional<Listing> pads,
      List<Entry> corners) {
    Crowd users =
        userList
            .flatMap(list -> attempt(() -> list.place(frame, entry -> ANY_TIER)))
            .orElse(Crowd.of(List.of()));
    List<Station> stations =
        towers
            .flatMap(
                list ->
                    attempt(
                        () ->
                            new StationList(list, frame, users, given, Optional.empty())
                                .place(Optional.empty(), false, !users.isEmpty(), notices::add)))
            .orElse(List.of());
    Optional<Flights> flights =
        pads.flatMap(
            list ->
                attempt(
                    () ->
                        FlightSettings.read(
                            given,
                            new BaseList(list, given.overrides().basePoints(), frame).bases())));
    List<Position> others =
        Stream.concat(
                corners.stream().map(frame::position),
                flights.stream().flatMap(all -> all.bases().stream()).map(base -> base.above(0)))
            .toList();
    Area tight =
        users.isEmpty() && stations.isEmpty()
            ? Landmarks.around(others)
            : Area.around(users, stations);
    Area area = corners.isEmpty() ? tight.widened(MARGIN_METRES) : tight;

    List<String> down = given.overrides().stationsDown();
    List<Station> standing =
        stations.stream().filter(station -> !down.contains(station.id())).toList();
    Scenario.Builder draft =
        Scenario.builder()
            .tiersMbps(ANY_TIER)
            .users(users)
            .stations(standing)
            .masts(
                stations.stream()
                    .filter(station -> down.contains(station.id()))
                    .map(station -> new Mast(station.id(), station.position()))
                    .toList())
            .area(area);
    if (standing.isEmpty()) {
      draft.ownBackhaul(new OwnBackhaul(1, OptionalInt.empty()));
    }
    flights.ifPresent(draft::flights);
    Scenario bare = draft.build();
    Scenario scenario =
        attempt(Setting.TERRAIN, () -> surrounded(bare, frame, tight, reader.ground(frame)))
            .or(() -> attempt(() -> surrounded(bare, frame, area, Optional.empty())))
            .orElse(bare);
    return new Site(scenario, frame.map(), List.of(), false, new Defaults(true, true), notices);
  }

  /** Adds the ground and the zones. A fault in the zones leaves the ground. */
  private Scenario surrounded(Scenario bare, Frame frame, Area area, Optional<SiteGround> ground) {
    return new Surroundings(
            bare,
            bare.stations(),
            true,
            ground,
            given.number(Setting.GROUND_ELEVATION),
            (within, under) ->
                attempt(() -> reader.zones(frame, within, 0, under)).orElse(List.of()),
            notices)
        .over(area);
  }
}

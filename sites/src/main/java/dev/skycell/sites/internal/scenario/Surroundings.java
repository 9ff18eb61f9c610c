package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.sites.internal.terrain.TileSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Adds to a scenario what depends on its area: the ground, the zones, and which stations can be
 * used. The default area depends on the zones in turn, so it is settled here too.
 *
 * @param draft the scenario without those, and with every station, even one that is down
 * @param standing the stations that are not down
 * @param stationsInFile whether they come from a list, which may be a country's
 * @param groundElevation the highest ground, if it is given as a number
 * @param zones reads the zones near an area
 * @param notices the list that reading the ground and the zones adds its notes to
 */
record Surroundings(
    Scenario draft,
    List<Station> standing,
    boolean stationsInFile,
    Optional<SiteGround> ground,
    Optional<Double> groundElevation,
    BiFunction<Area, ZoneGround, List<NoFlyZone>> zones,
    List<Notice> notices) {

  /** Returns the scenario over an area. A station that cannot be used still stands as a mast. */
  Scenario over(Area area) {
    draft
        .flights()
        .ifPresent(
            flights -> ground.ifPresent(known -> known.requireUnder(flights.basesNear(area))));
    List<Station> usable =
        ground
            .map(
                known ->
                    known.usable(
                        standing,
                        stationsInFile,
                        area,
                        draft.crowd(),
                        draft.ownBackhaul().isEmpty()))
            .orElse(standing);
    double drift = draft.driftMetres();
    // A route may leave the area, so the ground and the zones count wherever one can go.
    Area flown = draft.flights().map(flights -> flights.groundFor(area)).orElse(area);
    Optional<Area> routes = draft.flights().map(flights -> flown.widened(drift));
    Optional<TileSet.Reading> reading =
        ground.map(known -> known.read(area, routes, drift, draft.crowd(), usable));
    Optional<Terrain> terrain = reading.map(TileSet.Reading::terrain);
    ZoneGround underZones =
        new ZoneGround(
            reading.map(known -> new HighestGround(known, flown, drift + draft.sliverMetres())),
            reading.filter(TileSet.Reading::voidsFilled).isPresent(),
            groundElevation,
            draft.altitude().max());
    List<NoFlyZone> closed = new ArrayList<>(zones.apply(flown, underZones));
    if (reading.isPresent() && routes.isPresent()) {
      closed.addAll(
          ground.orElseThrow().overVoids(reading.get(), routes.get(), area.widened(drift)));
    }
    Scenario.Builder scenario =
        draft.toBuilder().area(area).stations(usable).masts(mastsBeside(usable)).noFly(closed);
    terrain.ifPresent(scenario::terrain);
    return scenario.build();
  }

  private List<Mast> mastsBeside(List<Station> usable) {
    List<Mast> masts = new ArrayList<>(draft.masts());
    if (usable.size() < draft.stations().size()) {
      Set<String> inUse = usable.stream().map(Station::id).collect(Collectors.toSet());
      draft.stations().stream()
          .filter(station -> !inUse.contains(station.id()))
          .forEach(station -> masts.add(new Mast(station.id(), station.position())));
    }
    return masts;
  }

  /**
   * Returns the scenario over the default area, of which the draft's own is the tightest form.
   *
   * <p>Zones are read for an area, so where they widen it they are read again, as is the ground.
   */
  Scenario overDefaultArea(int mostDrones) {
    int earlierNotes = notices.size();
    Scenario first = overOrElse(withRoom(draft, mostDrones), draft.area(), earlierNotes);
    // Room beside a void would only take the void into the area.
    List<NoFlyZone> published =
        first.noFly().stream()
            .filter(zone -> !zone.name().equals(Optional.of(SiteGround.UNKNOWN_GROUND)))
            .toList();
    if (published.isEmpty()) {
      return first;
    }
    Area wider = withRoom(draft.toBuilder().noFly(published).build(), mostDrones);
    if (wider.equals(first.area())) {
      return first;
    }
    Scenario second = overOrElse(wider, first.area(), earlierNotes);
    return ground.isPresent() && lowersACeiling(first, second)
        ? afresh(first.area(), earlierNotes)
        : second;
  }

  /**
   * A limit above the sea counts from the highest ground in the area, so more room can close
   * airspace that was open.
   */
  private static boolean lowersACeiling(Scenario before, Scenario after) {
    Map<Optional<String>, Double> lowered = lowestCeilings(after);
    return lowestCeilings(before).entrySet().stream()
        .anyMatch(zone -> lowered.getOrDefault(zone.getKey(), zone.getValue()) < zone.getValue());
  }

  private static Map<Optional<String>, Double> lowestCeilings(Scenario scenario) {
    return scenario.noFly().stream()
        .collect(
            Collectors.toMap(
                NoFlyZone::name,
                zone -> Math.min(zone.ceiling().orElse(0), scenario.altitude().max()),
                Math::min));
  }

  private Area withRoom(Scenario scenario, int mostDrones) {
    return scenario.areaWithRoom(
        mostDrones,
        area -> ground.stream().allMatch(known -> known.haveRoomFor(area, draft.area())));
  }

  /** Room that nobody asked for is given up if its ground cannot be used, as over a wide void. */
  private Scenario overOrElse(Area wanted, Area fallback, int earlierNotes) {
    if (ground.isPresent() && !wanted.equals(fallback)) {
      try {
        return afresh(wanted, earlierNotes);
      } catch (IllegalArgumentException e) {
        return afresh(fallback, earlierNotes);
      }
    }
    return afresh(wanted, earlierNotes);
  }

  /** Reads an area, and forgets what was said of any other. */
  private Scenario afresh(Area area, int earlierNotes) {
    notices.subList(earlierNotes, notices.size()).clear();
    return over(area);
  }
}

package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.terrain.Footprint;
import dev.skycell.sites.internal.terrain.TileSet;
import dev.skycell.sites.internal.terrain.UnknownGround;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Fits a site and its rasters together: which stations can be used, and the ground under it all.
 */
record SiteGround(TileSet tiles, double stepMetres, Consumer<Notice> notices) {
  /** Beyond this, the diffraction loss is not to be trusted. */
  static final double LONGEST_LINK_METRES = 20_000;

  /**
   * Where no station is that near, those are kept that are at most this much beyond the nearest.
   */
  static final double RIVAL_METRES = 5000;

  /** The name of the zones over voids. */
  static final String UNKNOWN_GROUND = "ground of unknown height";

  private static final double EDGE_METRES = 6;

  /** Returns the default area, which no station that is off the rasters widens. */
  Area defaultArea(Crowd users, List<Station> stations) {
    Area widest = Area.around(users, stations);
    List<Station> covered =
        stations.stream()
            .filter(station -> widest.distanceTo(station.position()) <= LONGEST_LINK_METRES)
            .filter(station -> tiles.covers(station.position()))
            .toList();
    return covered.isEmpty() && users.isEmpty() ? widest : Area.around(users, covered);
  }

  /** Returns the flights without the bases that are off the rasters, unless all are. */
  Flights covered(Flights flights) {
    List<Base> on = flights.bases().stream().filter(base -> tiles.covers(base.above(0))).toList();
    return on.isEmpty() ? flights : new Flights(on).withRangeMetres(flights.rangeMetres());
  }

  /** Fails on a base that is off the rasters. */
  void requireUnder(List<Base> bases) {
    for (Base base : bases) {
      if (!tiles.covers(base.above(0))) {
        throw tiles.beyond(
            "base " + Text.quote(base.id()), base.above(0), "move or remove the base");
      }
    }
  }

  /**
   * Returns zones that keep routes off ground whose height is not known. Voids under the area
   * itself are small and filled, as they are without bases.
   */
  List<NoFlyZone> overVoids(TileSet.Reading reading, Area routes, Area hovered) {
    List<Polygon> polygons = UnknownGround.within(reading, routes, hovered);
    if (!polygons.isEmpty()) {
      notices.accept(
          tiles.note(
              "some ground within range of a base has no heights, so it is closed to routes; to open it, add a raster that has it"));
    }
    return polygons.stream()
        .map(polygon -> new NoFlyZone(polygon, OptionalDouble.empty(), Optional.of(UNKNOWN_GROUND)))
        .toList();
  }

  /**
   * Returns whether the rasters have room for an area that has grown from a tighter one. Each side
   * that grew stops short of their edge, since the ground is placed only to within some metres.
   */
  boolean haveRoomFor(Area area, Area tight) {
    Area wider = area.widened(EDGE_METRES);
    Area needed =
        new Area(
            area.xMin() < tight.xMin() ? wider.xMin() : area.xMin(),
            area.xMax() > tight.xMax() ? wider.xMax() : area.xMax(),
            area.yMin() < tight.yMin() ? wider.yMin() : area.yMin(),
            area.yMax() > tight.yMax() ? wider.yMax() : area.yMax());
    return tiles.covers(Footprint.of(needed, List.of()));
  }

  /**
   * Returns the stations to which every path from the area is over known ground.
   *
   * @param listed whether they come from a list, which may be a country's
   * @param needed whether there must be one
   */
  List<Station> usable(
      List<Station> stations, boolean listed, Area area, Crowd users, boolean needed) {
    List<Station> byDistance =
        stations.stream()
            .sorted(Comparator.comparingDouble(station -> area.distanceTo(station.position())))
            .toList();

    Footprint footprint = Footprint.of(area, users.positions());
    if (!tiles.covers(footprint)) {
      throw uncovered(footprint, users, needed ? stations : List.of());
    }
    if (stations.isEmpty()) {
      return stations;
    }
    Station nearest = byDistance.get(0);
    double reach =
        listed
            ? Math.max(LONGEST_LINK_METRES, area.distanceTo(nearest.position()) + RIVAL_METRES)
            : Double.POSITIVE_INFINITY;
    Set<Station> kept = new HashSet<>();
    List<String> far = new ArrayList<>();
    List<String> beyond = new ArrayList<>();
    for (Station station : byDistance) {
      Position at = station.position();
      if (area.distanceTo(at) > reach) {
        far.add(Text.quote(station.id()));
      } else if (footprint.holds(at)) {
        kept.add(station);
      } else if (tiles.covers(at) && tiles.covers(footprint.with(at))) {
        kept.add(station);
        footprint = footprint.with(at);
      } else {
        beyond.add(Text.quote(station.id()));
      }
    }
    if (kept.isEmpty() && needed) {
      throw tiles.beyond(
          "the way to any station, such as " + Text.quote(nearest.id()),
          footprint.with(nearest.position()),
          "give a station within it");
    }
    leftOut(
        Notice::note,
        far,
        "over 20 km from the area, which is too far to plan a link over terrain");
    leftOut(
        Notice::warning, beyond, "beyond the terrain; to use them, add terrain that reaches them");
    return stations.stream().filter(kept::contains).toList();
  }

  private InputException uncovered(Footprint footprint, Crowd users, List<Station> stations) {
    for (User user : users) {
      if (!tiles.covers(user.position())) {
        return tiles.beyond(
            "user " + Text.quote(user.id()), user.position(), "check that it is for this site");
      }
    }
    if (!stations.isEmpty()
        && stations.stream().noneMatch(station -> tiles.covers(station.position()))) {
      Station first = stations.get(0);
      return tiles.beyond(
          "any station, such as " + Text.quote(first.id()),
          first.position(),
          "give a station within it");
    }
    return tiles.beyond("the whole area", footprint, "give a smaller " + Setting.AREA.mention());
  }

  private void leftOut(Function<String, Notice> notice, List<String> ids, String why) {
    if (!ids.isEmpty()) {
      notices.accept(
          notice.apply(
              "left out "
                  + Text.count(ids.size(), "station")
                  + " ("
                  + ZoneCeilings.some(ids)
                  + ") "
                  + why));
    }
  }

  /**
   * Reads the ground under the area, as far round it as the UAV may drift, under every link, and
   * wherever routes may go.
   */
  TileSet.Reading read(
      Area area, Optional<Area> routes, double driftMetres, Crowd users, List<Station> stations) {
    Footprint footprint = Footprint.of(area.widened(driftMetres), positions(users, stations));
    return tiles.read(footprint, routes, stepMetres, notices);
  }

  private static List<Position> positions(Crowd users, List<Station> stations) {
    return Stream.concat(users.positions().stream(), stations.stream().map(Station::position))
        .toList();
  }
}

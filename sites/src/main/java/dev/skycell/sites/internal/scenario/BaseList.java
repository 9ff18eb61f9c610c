package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A site's bases, from a listing and from points that were typed. */
final class BaseList {
  private final Frame frame;
  private final Map<Base, Entry> entries = new LinkedHashMap<>();

  /**
   * Puts the bases on a frame.
   *
   * @param typed pairs of x and y or, on a map, of latitude and longitude
   */
  BaseList(Listing listing, List<List<Double>> typed, Frame frame) {
    this.frame = frame;
    List<Entry> all = new ArrayList<>();
    listing.forEach(
        entry -> {
          if (all.size() == Require.MAX_ROWS) {
            throw entry.fault("there are too many bases; list only those near the site");
          }
          all.add(entry);
        });
    if (listing.inFile() && frame.map().isEmpty() && !all.isEmpty()) {
      CoordinateChecks.requireMetres(listing.place(), all.stream().map(frame::position).toList());
    }
    typed.forEach(pair -> all.add(entry(pair.get(0), pair.get(1))));
    if (all.isEmpty()) {
      throw listing.place().fault("there are no bases; add at least one, or leave the list out");
    }
    Ids ids = new Ids(all, "base", listing.idsMayRepeat());
    for (Entry entry : all) {
      String id = ids.of(entry, entries.size() + 1L);
      Position at = place(entry);
      entries.put(entry.check(() -> new Base(id, new Point(at.x(), at.y()))), entry);
    }
  }

  private Entry entry(double first, double second) {
    Place place = Place.of(Setting.BASE.mention(Require.text(first) + "," + Require.text(second)));
    if (frame.map().isEmpty()) {
      return Entry.ofPoint(place, false, first, second);
    }
    if (Math.abs(first) > 180 || Math.abs(second) > 180) {
      throw place.fault(
          "metres are mixed with degrees: the site is on a map, so write it as LAT,LON");
    }
    return Entry.ofPoint(place, true, second, first);
  }

  private Position place(Entry entry) {
    Position middle = new Position(0, 0, 0);
    if (frame.map().isPresent()
        && frame.roughDistance(entry, middle) > CoordinateChecks.SITE_METRES) {
      CoordinateChecks.requireNotAtZero(entry);
      CoordinateChecks.requireNotSwapped(frame, entry, middle, "the users");
    }
    return frame.position(entry);
  }

  List<Base> bases() {
    return List.copyOf(entries.keySet());
  }

  /** Fails unless some base has part of an area within range. */
  void requireOneNear(Area area, Flights flights) {
    if (flights.basesNear(area).isEmpty()) {
      Base nearest = nearest(area);
      throw placeOf(nearest)
          .fault(
              "no base is within range of the area: the nearest, "
                  + Text.quote(nearest.id())
                  + ", is "
                  + Text.decimals(Math.ceil(area.distanceTo(nearest.above(0))), 0)
                  + " m from it, and the range is "
                  + Require.text(flights.rangeMetres())
                  + " m; check its coordinates, or widen "
                  + Setting.RANGE_FROM_BASE.mention()
                  + " or "
                  + Setting.AREA.mention());
    }
  }

  /** Fails if every base is too far from the users for the default area to reach out to it. */
  void requireOneAtSite(Area site) {
    Base nearest = nearest(site);
    double metres = site.distanceTo(nearest.above(0));
    if (metres > CoordinateChecks.SITE_METRES) {
      throw placeOf(nearest)
          .fault(
              "this is the nearest base, and it is "
                  + CoordinateChecks.kilometres(metres)
                  + " from the site; check its units and for a lost minus sign, or give a base at the site");
    }
  }

  /** Names the bases that have none of an area within range. */
  static Optional<Notice> outOfRange(Area area, Flights flights) {
    Set<Base> near = new HashSet<>(flights.basesNear(area));
    List<String> far =
        flights.bases().stream()
            .filter(base -> !near.contains(base))
            .map(base -> Text.quote(base.id()))
            .toList();
    return far.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.note(
                "the area is out of range of "
                    + Text.count(far.size(), "base")
                    + " ("
                    + ZoneCeilings.some(far)
                    + ")"));
  }

  private Base nearest(Area area) {
    return Collections.min(
        entries.keySet(), Comparator.comparingDouble(base -> area.distanceTo(base.above(0))));
  }

  private Place placeOf(Base base) {
    return Objects.requireNonNull(entries.get(base));
  }
}

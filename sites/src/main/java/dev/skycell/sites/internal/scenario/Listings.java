package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.lists.ColumnMap;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.ListReading;
import dev.skycell.sites.internal.lists.ListSettings;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.lists.Table;
import dev.skycell.sites.internal.lists.people.Headcount;
import dev.skycell.sites.internal.lists.people.Window;
import dev.skycell.sites.internal.lists.time.When;
import dev.skycell.sites.internal.rasters.PopulationRaster;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Opens the files that list a site's users, stations and bases. */
final class Listings {
  private final Given given;
  private final Overrides overrides;
  private final List<Double> tiersMbps;
  private final ColumnMap columns;
  private final Optional<When> when;
  private final Consumer<Notice> notices;
  private final Map<List<Double>, Entry> absentTowers = new LinkedHashMap<>();
  private final Consumer<ListReading> readings;
  private boolean crsUsed;
  private boolean whenUsed;

  Listings(
      Given given,
      List<Double> tiersMbps,
      ColumnMap columns,
      Consumer<Notice> notices,
      Consumer<ListReading> readings) {
    this.readings = readings;
    this.given = given;
    overrides = given.overrides();
    this.tiersMbps = tiersMbps;
    this.columns = columns;
    this.notices = notices;
    when =
        overrides
            .when()
            .map(text -> new When(Place.of(Setting.WHEN), text))
            .or(() -> given.member("when").map(json -> new When(json, json.label())));
  }

  Listing open(InputFile file, Role role) {
    Optional<Crs> crs = overrides.crs().map(name -> Crs.of(Place.of(Setting.CRS), name));
    if (PopulationRaster.isOne(file)) {
      if (role != Role.USERS) {
        throw file.fault(
            "this is a raster, and "
                + (role == Role.BASES ? "bases" : "towers")
                + " are points; give them as CSV, GeoJSON or KML");
      }
      PopulationRaster raster = new PopulationRaster(file, crs);
      crsUsed |= raster.usesCrs();
      return new Listing(file, raster.people(window(), notices)::forEach, false, true);
    }
    Table table =
        new Table(
            file,
            role,
            new ListSettings(tiersMbps, columns, crs, overrides.encoding(), when, readings),
            notices);
    crsUsed |= table.usesCrs();
    whenUsed |= table.usesWhen();
    if (role == Role.STATIONS) {
      table.forEachLeftOut(
          tower ->
              absentTowers.putIfAbsent(List.of(tower.east(), tower.north(), tower.z()), tower));
    }
    if (role != Role.USERS) {
      return new Listing(file, table::forEach, table.idsMayRepeat(), true);
    }
    Headcount headcount = new Headcount(file, window(), "polygon");
    table.forEach(headcount::add);
    return new Listing(file, headcount.entries(true, notices)::forEach, table.idsMayRepeat(), true);
  }

  /** Returns the area, unless it is a point or a line, which only says where to hover. */
  private Optional<Window> window() {
    return overrides
        .area()
        .or(() -> given.member("area").flatMap(Listings::sides))
        .map(sides -> new Window(sides.get(0), sides.get(1), sides.get(2), sides.get(3)))
        .filter(area -> area.inMetres().getArea() > 0);
  }

  /** An area that lacks a side is refused later, when it is put on the map. */
  private static Optional<List<Double>> sides(Json area) {
    return Stream.of(AreaSetting.MAP_KEYS, AreaSetting.PLANE_KEYS)
        .filter(area.members().keySet()::containsAll)
        .findFirst()
        .map(keys -> keys.stream().map(key -> area.get(key).number()).toList());
  }

  /**
   * Returns the towers of the snapshots that were not read. One that is down at that time still
   * stands.
   */
  Collection<Entry> absentTowers() {
    return absentTowers.values();
  }

  /** Returns whether some file's coordinates were converted from the system that was given. */
  boolean usedCrs() {
    return crsUsed;
  }

  /** Ends the reading, once the lists are open, with a warning for a setting that none used. */
  void finish() {
    if (when.isPresent() && !whenUsed) {
      notices.accept(
          Notice.warning(
              (overrides.when().isPresent() ? Setting.WHEN.mention() : "the scenario's \"when\"")
                  + " is not used, since no list repeats its places under several times; if one is a series all the same, name its times with "
                  + Setting.COLUMN.mention("time=HEADER")));
    }
  }
}

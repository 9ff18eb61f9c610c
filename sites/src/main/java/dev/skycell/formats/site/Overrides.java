package dev.skycell.formats.site;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.settings.Typed;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.scenario.AltitudeRange;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Values that replace a scenario file's, or stand in for the file. Immutable. */
public final class Overrides {
  private static final Overrides NONE = new Overrides(Map.of(), false);

  /** Each value has the type that its own getter returns. Any other is a {@code Double}. */
  private final Map<Setting, Object> values;

  private final boolean fleet;

  private Overrides(Map<Setting, Object> values, boolean fleet) {
    this.values = values;
    this.fleet = fleet;
  }

  /** Returns overrides that change nothing. */
  public static Overrides none() {
    return NONE;
  }

  private Overrides set(Setting setting, Object value) {
    Map<Setting, Object> changed = new EnumMap<>(Setting.class);
    changed.putAll(values);
    changed.put(setting, value);
    return new Overrides(changed, fleet);
  }

  @SuppressWarnings("unchecked") // Each setting is only ever given values of one type.
  private <T> Optional<T> get(Setting setting) {
    return Optional.ofNullable((T) values.get(setting));
  }

  private static Setting named(String name) {
    return Setting.named(name)
        .filter(Setting.ofSite()::contains)
        .orElseThrow(
            () -> new IllegalArgumentException("no setting of a site is named '" + name + "'"));
  }

  /**
   * Sets any setting of a site by its name, from text as a user would type it: {@code with("drift",
   * "5")} or {@code with("altitude", "40:120")}. The names are those of the command line's flags,
   * without the dashes. A setting that can have several values, such as {@code no-fly}, gains one.
   *
   * @throws InputException if the text cannot be read
   */
  public Overrides with(String name, String text) {
    Setting setting = named(name);
    try {
      return switch (setting) {
        case TIERS -> withTiersMbps(Typed.numbers(text, ",", 0, "1,2,4"));
        case PRICES -> withPrices(Typed.numbers(text, ",", 0, "1,1.8,3"));
        case AREA -> set(setting, Typed.numbers(text, ",", 4, "WEST,EAST,SOUTH,NORTH"));
        case ALTITUDE -> withAltitude(range(text));
        case ENVIRONMENT -> withEnvironment(Environment.named(text));
        case POWER_MODEL -> withPower(PowerModel.named(text));
        case ENCODING -> withEncoding(charset(text));
        case WITHOUT_STATION -> withoutStation(text);
        case BASE -> withTypedBase(Typed.numbers(text, ",", 2, "X,Y or, on a map, LAT,LON"));
        case COLUMN -> withPair(text);
        default -> set(setting, plainValue(setting, text));
      };
    } catch (IllegalArgumentException e) {
      throw new InputException(setting.mention(), String.valueOf(e.getMessage()));
    }
  }

  private Object plainValue(Setting setting, String text) {
    return switch (setting.domain().kind()) {
      case NUMBER, WHOLE -> Typed.number(setting, text);
      case FILE -> Path.of(text);
      case FILES ->
          Stream.concat(
                  this.<List<Path>>get(setting).orElse(List.of()).stream(),
                  Stream.of(Path.of(text)))
              .toList();
      default -> text;
    };
  }

  private static AltitudeRange range(String text) {
    List<Double> ends = Typed.numbers(text, ":", text.contains(":") ? 2 : 1, "40:120");
    return new AltitudeRange(ends.get(0), ends.get(ends.size() - 1));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + name + "' is unknown; write it like windows-1252, GBK or Shift_JIS", e);
    }
  }

  private Overrides withTypedBase(List<Double> pair) {
    return set(Setting.BASE, Stream.concat(basePoints().stream(), Stream.of(pair)).toList());
  }

  private Overrides withPair(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new IllegalArgumentException("'" + text + "' has no = sign; write it like lat=Breite");
    }
    return withColumn(parts[0], parts[1]);
  }

  /** Returns the value of any setting that is one number, by its name, if it is set. */
  public Optional<Double> number(String name) {
    return get(named(name)).map(Double.class::cast);
  }

  /**
   * Returns the value of a setting that is kept as the word that was typed, by its name, if it is
   * set.
   */
  public Optional<String> word(String name) {
    return get(named(name)).map(String.class::cast);
  }

  /** Returns whether the setting with a name is set. */
  public boolean has(String name) {
    return values.containsKey(named(name));
  }

  /** Takes the users from a list in any format. */
  public Overrides withUsers(Path file) {
    return set(Setting.USERS, file);
  }

  /** Takes the stations from a list in any format. */
  public Overrides withStations(Path file) {
    return set(Setting.STATIONS, file);
  }

  /** Takes the no-fly zones from a file in any format. */
  public Overrides withNoFly(Path file) {
    return withNoFlyFiles(List.of(file));
  }

  /** Takes the no-fly zones from several files, all of which apply. */
  public Overrides withNoFlyFiles(List<Path> files) {
    return set(Setting.NO_FLY, List.copyOf(files));
  }

  /** Sets the rates on offer. */
  public Overrides withTiersMbps(List<Double> value) {
    return set(Setting.TIERS, List.copyOf(value));
  }

  /** Sets the prices of the users who have no willingness of their own. */
  public Overrides withPrices(List<Double> value) {
    return set(Setting.PRICES, List.copyOf(value));
  }

  /** Sets the altitude range. */
  public Overrides withAltitude(AltitudeRange value) {
    return set(Setting.ALTITUDE, value);
  }

  /** Sets the environment. */
  public Overrides withEnvironment(Environment value) {
    return set(Setting.ENVIRONMENT, value);
  }

  /** Sets how far the UAV may stray. */
  public Overrides withDriftMetres(double value) {
    return set(Setting.DRIFT, value);
  }

  /** Sets how the UAV's power is shared. */
  public Overrides withPower(PowerModel value) {
    return set(Setting.POWER_MODEL, value);
  }

  /** Sets the UAV's power. */
  public Overrides withUavPowerDbm(double value) {
    return set(Setting.UAV_POWER, value);
  }

  /** Sets the carrier frequency. */
  public Overrides withCarrierGhz(double value) {
    return set(Setting.CARRIER, value);
  }

  /** Sets the path-loss exponent. */
  public Overrides withPathLossExponent(double value) {
    return set(Setting.EXPONENT, value);
  }

  /** Sets the margin on every link. */
  public Overrides withMarginDb(double value) {
    return set(Setting.MARGIN, value);
  }

  /**
   * Sets the height above the sea of the highest ground in the area, for zone limits above the sea.
   */
  public Overrides withGroundElevationMetres(double value) {
    return set(Setting.GROUND_ELEVATION, value);
  }

  /** Takes the ground from elevation rasters: GeoTIFF, {@code .hgt} or ESRI ASCII. */
  public Overrides withTerrainFiles(List<Path> files) {
    return set(Setting.TERRAIN, List.copyOf(files));
  }

  /** Sets the distance between the samples of the ground along a link. */
  public Overrides withTerrainStepMetres(double value) {
    return set(Setting.TERRAIN_STEP, value);
  }

  /** Sets the unit of heights, such as {@code ft}, for the rasters that declare none. */
  public Overrides withTerrainUnit(String value) {
    return set(Setting.TERRAIN_UNIT, value);
  }

  /** Sets the coordinate system of eastings and northings, such as {@code EPSG:32632}. */
  public Overrides withCrs(String value) {
    return set(Setting.CRS, value);
  }

  /**
   * Picks one snapshot of a list that has several: the latest at or before a time, such as {@code
   * 2025-03-01 18:00}. A date alone means the end of that day. {@code latest} picks the last, and
   * {@code all} adds them up.
   */
  public Overrides withWhen(String value) {
    return set(Setting.WHEN, value);
  }

  /** Sets the area: its least and greatest x, and y; on a map, its longitudes and latitudes. */
  public Overrides withArea(double west, double east, double south, double north) {
    return set(Setting.AREA, List.of(west, east, south, north));
  }

  /** Sets the most drones that a {@code FleetPlanner} may fly. {@code Planner.solve} ignores it. */
  public Overrides withDrones(int value) {
    return set(Setting.DRONES, (double) value);
  }

  /** Sets the channels of the stations that give none. */
  public Overrides withChannels(int value) {
    return set(Setting.CHANNELS, (double) value);
  }

  /** Sets the least distance between two drones. */
  public Overrides withSeparationMetres(double value) {
    return set(Setting.SEPARATION, value);
  }

  /**
   * Reads the stations for a fleet, even if no number of drones is given, as for a cover. A list's
   * column of channels is then recognised, and a long list keeps enough stations for any fleet.
   */
  public Overrides forFleet() {
    return new Overrides(values, true);
  }

  /** Takes a station down, as well as any that are down already. Its mast still stands. */
  public Overrides withoutStation(String id) {
    List<String> more = Stream.concat(stationsDown().stream(), Stream.of(id)).toList();
    return set(Setting.WITHOUT_STATION, more);
  }

  /** Sets the encoding of text files that are not Unicode, which is otherwise detected. */
  public Overrides withEncoding(Charset value) {
    return set(Setting.ENCODING, value);
  }

  /**
   * Reads a field, such as {@code lat} or {@code stations.id}, from the column with this header.
   */
  public Overrides withColumn(String field, String header) {
    Map<String, String> more = new LinkedHashMap<>(columns());
    more.put(field, header);
    return set(Setting.COLUMN, Collections.unmodifiableMap(more));
  }

  /** Returns the users' file, if set. */
  public Optional<Path> users() {
    return get(Setting.USERS);
  }

  /** Returns the stations' file, if set. */
  public Optional<Path> stations() {
    return get(Setting.STATIONS);
  }

  /** Returns the bases' file, if set. */
  public Optional<Path> bases() {
    return get(Setting.BASES);
  }

  /** Returns each base that was given by itself: its x and y, or its latitude and longitude. */
  public List<List<Double>> basePoints() {
    return this.<List<List<Double>>>get(Setting.BASE).orElse(List.of());
  }

  /** Returns the first file of zones, if any is set. */
  public Optional<Path> noFly() {
    return noFlyFiles().stream().findFirst();
  }

  /** Returns every file of zones. */
  public List<Path> noFlyFiles() {
    return this.<List<Path>>get(Setting.NO_FLY).orElse(List.of());
  }

  /** Returns the rates, if set. */
  public Optional<List<Double>> tiersMbps() {
    return get(Setting.TIERS);
  }

  /** Returns the prices, if set. */
  public Optional<List<Double>> prices() {
    return get(Setting.PRICES);
  }

  /** Returns the altitude range, if set. */
  public Optional<AltitudeRange> altitude() {
    return get(Setting.ALTITUDE);
  }

  /** Returns the environment, if set. */
  public Optional<Environment> environment() {
    return get(Setting.ENVIRONMENT);
  }

  /** Returns the drift, if set. */
  public Optional<Double> driftMetres() {
    return get(Setting.DRIFT);
  }

  /** Returns the power model, if set. */
  public Optional<PowerModel> power() {
    return get(Setting.POWER_MODEL);
  }

  /** Returns the UAV's power, if set. */
  public Optional<Double> uavPowerDbm() {
    return get(Setting.UAV_POWER);
  }

  /** Returns the carrier, if set. */
  public Optional<Double> carrierGhz() {
    return get(Setting.CARRIER);
  }

  /** Returns the exponent, if set. */
  public Optional<Double> pathLossExponent() {
    return get(Setting.EXPONENT);
  }

  /** Returns the margin, if set. */
  public Optional<Double> marginDb() {
    return get(Setting.MARGIN);
  }

  /** Returns the ground's elevation, if set. */
  public Optional<Double> groundElevationMetres() {
    return get(Setting.GROUND_ELEVATION);
  }

  /** Returns every elevation raster. */
  public List<Path> terrainFiles() {
    return this.<List<Path>>get(Setting.TERRAIN).orElse(List.of());
  }

  /** Returns the step along a link, if set. */
  public Optional<Double> terrainStepMetres() {
    return get(Setting.TERRAIN_STEP);
  }

  /** Returns the unit of the rasters' heights, if set. */
  public Optional<String> terrainUnit() {
    return get(Setting.TERRAIN_UNIT);
  }

  /** Returns the coordinate system, if set. */
  public Optional<String> crs() {
    return get(Setting.CRS);
  }

  /** Returns which snapshot of a list to read, if set. */
  public Optional<String> when() {
    return get(Setting.WHEN);
  }

  /** Returns the area's west, east, south and north, if set. */
  public Optional<List<Double>> area() {
    return get(Setting.AREA);
  }

  /** Returns the most drones, if set. */
  public Optional<Integer> drones() {
    return number(Setting.DRONES.label()).map(Double::intValue);
  }

  /** Returns the channels of the stations that give none, if set. */
  public Optional<Integer> channels() {
    return number(Setting.CHANNELS.label()).map(Double::intValue);
  }

  /** Returns the separation, if set. */
  public Optional<Double> separationMetres() {
    return get(Setting.SEPARATION);
  }

  /** Returns whether {@link #forFleet} was called. */
  public boolean isForFleet() {
    return fleet;
  }

  /** Returns the ids of the stations that are down. */
  public List<String> stationsDown() {
    return this.<List<String>>get(Setting.WITHOUT_STATION).orElse(List.of());
  }

  /** Returns the encoding, if set. */
  public Optional<Charset> encoding() {
    return get(Setting.ENCODING);
  }

  /** Returns the header of each mapped field. */
  public Map<String, String> columns() {
    return this.<Map<String, String>>get(Setting.COLUMN).orElse(Map.of());
  }
}

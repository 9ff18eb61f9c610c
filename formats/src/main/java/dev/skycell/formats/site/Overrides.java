package dev.skycell.formats.site;

import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.scenario.AltitudeRange;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values that replace a scenario file's, or stand in for the file. Immutable. */
public final class Overrides {
  private @Nullable Path users;
  private @Nullable Path stations;
  private List<Path> noFly = List.of();
  private @Nullable List<Double> tiersMbps;
  private @Nullable List<Double> prices;
  private @Nullable AltitudeRange altitude;
  private @Nullable Environment environment;
  private @Nullable Charset encoding;
  private @Nullable Double driftMetres;
  private @Nullable Double mastClearanceMetres;
  private @Nullable PowerModel power;
  private @Nullable Double uavPowerDbm;
  private @Nullable Double carrierGhz;
  private @Nullable Double pathLossExponent;
  private @Nullable Double marginDb;
  private @Nullable Double groundElevationMetres;
  private List<Path> terrain = List.of();
  private @Nullable Double terrainStepMetres;
  private @Nullable String terrainUnit;
  private @Nullable String crs;
  private @Nullable String when;
  private @Nullable List<Double> area;
  private @Nullable Integer drones;
  private @Nullable Integer channels;
  private @Nullable Double separationMetres;
  private boolean fleet;
  private List<String> stationsDown = List.of();
  private Map<String, String> columns = Map.of();

  private Overrides() {}

  /** Returns overrides that change nothing. */
  public static Overrides none() {
    return new Overrides();
  }

  private Overrides with(Consumer<Overrides> change) {
    Overrides copy = new Overrides();
    copy.users = users;
    copy.stations = stations;
    copy.noFly = noFly;
    copy.tiersMbps = tiersMbps;
    copy.prices = prices;
    copy.altitude = altitude;
    copy.environment = environment;
    copy.encoding = encoding;
    copy.driftMetres = driftMetres;
    copy.mastClearanceMetres = mastClearanceMetres;
    copy.power = power;
    copy.uavPowerDbm = uavPowerDbm;
    copy.carrierGhz = carrierGhz;
    copy.pathLossExponent = pathLossExponent;
    copy.marginDb = marginDb;
    copy.groundElevationMetres = groundElevationMetres;
    copy.terrain = terrain;
    copy.terrainStepMetres = terrainStepMetres;
    copy.terrainUnit = terrainUnit;
    copy.crs = crs;
    copy.when = when;
    copy.area = area;
    copy.drones = drones;
    copy.channels = channels;
    copy.separationMetres = separationMetres;
    copy.fleet = fleet;
    copy.stationsDown = stationsDown;
    copy.columns = columns;
    change.accept(copy);
    return copy;
  }

  /** Takes the users from a CSV, TSV, xlsx or GeoJSON file. */
  public Overrides withUsers(Path file) {
    return with(copy -> copy.users = file);
  }

  /** Takes the stations from a CSV, TSV, xlsx or GeoJSON file. */
  public Overrides withStations(Path file) {
    return with(copy -> copy.stations = file);
  }

  /** Takes the no-fly zones from a GeoJSON file. */
  public Overrides withNoFly(Path file) {
    return withNoFlyFiles(List.of(file));
  }

  /** Takes the no-fly zones from several files, all of which apply. */
  public Overrides withNoFlyFiles(List<Path> files) {
    return with(copy -> copy.noFly = List.copyOf(files));
  }

  /** Sets the rates on offer. */
  public Overrides withTiersMbps(List<Double> value) {
    return with(copy -> copy.tiersMbps = List.copyOf(value));
  }

  /** Sets the prices of the users who have no willingness of their own. */
  public Overrides withPrices(List<Double> value) {
    return with(copy -> copy.prices = List.copyOf(value));
  }

  /** Sets the altitude range. */
  public Overrides withAltitude(AltitudeRange value) {
    return with(copy -> copy.altitude = value);
  }

  /** Sets the environment. */
  public Overrides withEnvironment(Environment value) {
    return with(copy -> copy.environment = value);
  }

  /** Sets how far the UAV may stray. */
  public Overrides withDriftMetres(double value) {
    return with(copy -> copy.driftMetres = value);
  }

  /** Sets how far the UAV keeps from a mast. With 0, masts are no obstacles. */
  public Overrides withMastClearanceMetres(double value) {
    return with(copy -> copy.mastClearanceMetres = value);
  }

  /** Sets how the UAV's power is shared. */
  public Overrides withPower(PowerModel value) {
    return with(copy -> copy.power = value);
  }

  /** Sets the UAV's power. */
  public Overrides withUavPowerDbm(double value) {
    return with(copy -> copy.uavPowerDbm = value);
  }

  /** Sets the carrier frequency. */
  public Overrides withCarrierGhz(double value) {
    return with(copy -> copy.carrierGhz = value);
  }

  /** Sets the path-loss exponent. */
  public Overrides withPathLossExponent(double value) {
    return with(copy -> copy.pathLossExponent = value);
  }

  /** Sets the margin on every link. */
  public Overrides withMarginDb(double value) {
    return with(copy -> copy.marginDb = value);
  }

  /**
   * Sets the height above the sea of the highest ground in the area, for zone limits above the sea.
   */
  public Overrides withGroundElevationMetres(double value) {
    return with(copy -> copy.groundElevationMetres = value);
  }

  /** Takes the ground from elevation rasters: GeoTIFF, {@code .hgt} or ESRI ASCII. */
  public Overrides withTerrainFiles(List<Path> files) {
    return with(copy -> copy.terrain = List.copyOf(files));
  }

  /** Sets the distance between the samples of the ground along a link. */
  public Overrides withTerrainStepMetres(double value) {
    return with(copy -> copy.terrainStepMetres = value);
  }

  /** Sets the unit of heights, such as {@code ft}, for the rasters that declare none. */
  public Overrides withTerrainUnit(String value) {
    return with(copy -> copy.terrainUnit = value);
  }

  /** Sets the coordinate system of eastings and northings, such as {@code EPSG:32632}. */
  public Overrides withCrs(String value) {
    return with(copy -> copy.crs = value);
  }

  /**
   * Picks one snapshot of a list that has several: the latest at or before a time, such as {@code
   * 2025-03-01 18:00}. A date alone means the end of that day. {@code latest} picks the last, and
   * {@code all} adds them up.
   */
  public Overrides withWhen(String value) {
    return with(copy -> copy.when = value);
  }

  /** Sets the area: its least and greatest x, and y; on a map, its longitudes and latitudes. */
  public Overrides withArea(double west, double east, double south, double north) {
    return with(copy -> copy.area = List.of(west, east, south, north));
  }

  /** Sets the most drones that a {@code FleetPlanner} may fly. {@code Planner.solve} ignores it. */
  public Overrides withDrones(int value) {
    return with(copy -> copy.drones = value);
  }

  /** Sets the channels of the stations that give none. */
  public Overrides withChannels(int value) {
    return with(copy -> copy.channels = value);
  }

  /** Sets the least distance between two drones. */
  public Overrides withSeparationMetres(double value) {
    return with(copy -> copy.separationMetres = value);
  }

  /**
   * Reads the stations for a fleet, even if no number of drones is given, as for a cover. A list's
   * column of channels is then recognised, and a long list keeps enough stations for any fleet.
   */
  public Overrides forFleet() {
    return with(copy -> copy.fleet = true);
  }

  /** Takes a station down, as well as any that are down already. Its mast still stands. */
  public Overrides withoutStation(String id) {
    List<String> more = Stream.concat(stationsDown.stream(), Stream.of(id)).toList();
    return with(copy -> copy.stationsDown = more);
  }

  /** Sets the encoding of text files that are not Unicode, which is otherwise detected. */
  public Overrides withEncoding(Charset value) {
    return with(copy -> copy.encoding = value);
  }

  /**
   * Reads a field, such as {@code lat} or {@code stations.id}, from the column with this header.
   */
  public Overrides withColumn(String field, String header) {
    Map<String, String> more = new LinkedHashMap<>(columns);
    more.put(field, header);
    return with(copy -> copy.columns = Collections.unmodifiableMap(more));
  }

  /** Returns the users' file, if set. */
  public Optional<Path> users() {
    return Optional.ofNullable(users);
  }

  /** Returns the stations' file, if set. */
  public Optional<Path> stations() {
    return Optional.ofNullable(stations);
  }

  /** Returns the first file of zones, if any is set. */
  public Optional<Path> noFly() {
    return noFly.stream().findFirst();
  }

  /** Returns every file of zones. */
  public List<Path> noFlyFiles() {
    return noFly;
  }

  /** Returns the rates, if set. */
  public Optional<List<Double>> tiersMbps() {
    return Optional.ofNullable(tiersMbps);
  }

  /** Returns the prices, if set. */
  public Optional<List<Double>> prices() {
    return Optional.ofNullable(prices);
  }

  /** Returns the altitude range, if set. */
  public Optional<AltitudeRange> altitude() {
    return Optional.ofNullable(altitude);
  }

  /** Returns the environment, if set. */
  public Optional<Environment> environment() {
    return Optional.ofNullable(environment);
  }

  /** Returns the drift, if set. */
  public Optional<Double> driftMetres() {
    return Optional.ofNullable(driftMetres);
  }

  /** Returns the mast clearance, if set. */
  public Optional<Double> mastClearanceMetres() {
    return Optional.ofNullable(mastClearanceMetres);
  }

  /** Returns the power model, if set. */
  public Optional<PowerModel> power() {
    return Optional.ofNullable(power);
  }

  /** Returns the UAV's power, if set. */
  public Optional<Double> uavPowerDbm() {
    return Optional.ofNullable(uavPowerDbm);
  }

  /** Returns the carrier, if set. */
  public Optional<Double> carrierGhz() {
    return Optional.ofNullable(carrierGhz);
  }

  /** Returns the exponent, if set. */
  public Optional<Double> pathLossExponent() {
    return Optional.ofNullable(pathLossExponent);
  }

  /** Returns the margin, if set. */
  public Optional<Double> marginDb() {
    return Optional.ofNullable(marginDb);
  }

  /** Returns the ground's elevation, if set. */
  public Optional<Double> groundElevationMetres() {
    return Optional.ofNullable(groundElevationMetres);
  }

  /** Returns every elevation raster. */
  public List<Path> terrainFiles() {
    return terrain;
  }

  /** Returns the step along a link, if set. */
  public Optional<Double> terrainStepMetres() {
    return Optional.ofNullable(terrainStepMetres);
  }

  /** Returns the unit of the rasters' heights, if set. */
  public Optional<String> terrainUnit() {
    return Optional.ofNullable(terrainUnit);
  }

  /** Returns the coordinate system, if set. */
  public Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  /** Returns which snapshot of a list to read, if set. */
  public Optional<String> when() {
    return Optional.ofNullable(when);
  }

  /** Returns the area's west, east, south and north, if set. */
  public Optional<List<Double>> area() {
    return Optional.ofNullable(area);
  }

  /** Returns the most drones, if set. */
  public Optional<Integer> drones() {
    return Optional.ofNullable(drones);
  }

  /** Returns the channels of the stations that give none, if set. */
  public Optional<Integer> channels() {
    return Optional.ofNullable(channels);
  }

  /** Returns the separation, if set. */
  public Optional<Double> separationMetres() {
    return Optional.ofNullable(separationMetres);
  }

  /** Returns whether {@link #forFleet} was called. */
  public boolean isForFleet() {
    return fleet;
  }

  /** Returns the ids of the stations that are down. */
  public List<String> stationsDown() {
    return stationsDown;
  }

  /** Returns the encoding, if set. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the header of each mapped field. */
  public Map<String, String> columns() {
    return columns;
  }
}

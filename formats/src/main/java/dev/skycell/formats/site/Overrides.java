package dev.skycell.formats.site;

import dev.skycell.radio.Environment;
import dev.skycell.scenario.AltitudeRange;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Values that replace a scenario file's, or stand in for the file. Immutable. */
public final class Overrides {
  private @Nullable Path users;
  private @Nullable Path stations;
  private @Nullable Path noFly;
  private @Nullable List<Double> tiersMbps;
  private @Nullable List<Double> prices;
  private @Nullable AltitudeRange altitude;
  private @Nullable Environment environment;
  private @Nullable Charset encoding;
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
    return with(copy -> copy.noFly = file);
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

  /** Returns the zones' file, if set. */
  public Optional<Path> noFly() {
    return Optional.ofNullable(noFly);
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

  /** Returns the encoding, if set. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the header of each mapped field. */
  public Map<String, String> columns() {
    return columns;
  }
}

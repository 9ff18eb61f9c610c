package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a column can hold, with the headers and units that it goes by. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists and maps are unmodifiable.
public enum Field {
  ID(
      "id siteid userid stationid towerid cellid uid user station site tower name sitename username stationname towername label",
      Units.NONE),
  LAT(
      "geometrylat lat latitude latitud latitudine breite breitengrad gpslat gpslatitude sitelat sitelatitude",
      Units.DEGREES),
  LON(
      "geometrylon lon lng long longitude longitud longitudine länge längengrad gpslon gpslng gpslongitude sitelon sitelongitude",
      Units.DEGREES),
  LATLON(
      "latlon latlng latlong latitudelongitude coordinates coords gps location position",
      Units.DEGREES),
  LONLAT("lonlat lnglat longlat longitudelatitude", Units.DEGREES),
  /** Found by its cells, and not by its header. */
  WKT("wkt", Units.NONE),
  X("geometryx x easting east xcoord xcoordinate posx xpos pointx", Units.LENGTH),
  Y("geometryy y northing north ycoord ycoordinate posy ypos pointy", Units.LENGTH),
  /** Not "elevation" or "altitude", which lists give above sea level. */
  Z("z height heightagl antennaheight mastheight towerheight agl", Units.LENGTH),
  COUNT(
      "count headcount people persons numberofpeople numberofusers numusers users population attendees",
      Units.NONE),
  WILLINGNESS("willingness willingnesstopay wtp prices price", Units.NONE),
  /** Never detected, since a list's "weight" may be anything. */
  WEIGHT("weight", Units.NONE),
  BANDWIDTH("bandwidth bw", Units.FREQUENCY),
  POWER("power txpower transmitpower", Units.POWER),
  /** Found only with a unit of rate, since a list's "capacity" may count people or calls. */
  CAPACITY(
      "capacity backhaulcapacity backhaul backhaulrate linkcapacity maxrate rate datarate throughput speed bandwidth bw",
      Units.RATE),
  /** Not "channel", which is the number of a frequency. */
  CHANNELS("channels channelcount numberofchannels numchannels", Units.NONE),
  /** Found by its cells, and used only if the list is a series. */
  TIME("time date", Units.NONE),
  CEILING("ceiling maxaltitude maxheight", Units.LENGTH);

  private final List<String> names;
  private final Map<String, DoubleUnaryOperator> units;

  Field(String names, Map<String, DoubleUnaryOperator> units) {
    this.names = List.of(names.split(" "));
    this.units = units;
  }

  /**
   * How well a header names a field.
   *
   * @param rank lower is better
   * @param conversion from the header's unit to the scenario's
   */
  public record Match(int rank, DoubleUnaryOperator conversion) {}

  /** Returns the field's name in the setting {@code column}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reduces a header to its letters and digits, in lower case. */
  public static String normalise(String header) {
    StringBuilder kept = new StringBuilder();
    for (char c :
        Normalizer.normalize(header, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /** Matches a {@linkplain #normalise normalised} header: one of the names, perhaps with a unit. */
  public Optional<Match> match(String header) {
    for (int rank = 0; rank < names.size(); rank++) {
      DoubleUnaryOperator unit =
          header.startsWith(names.get(rank))
              ? units.get(header.substring(names.get(rank).length()))
              : null;
      if (unit != null) {
        return Optional.of(new Match(rank, unit));
      }
    }
    return Optional.empty();
  }

  /** Returns whether a normalised header is one of its weaker names, used only for want of any. */
  boolean fallsBackOn(String header) {
    return switch (this) {
      case LAT -> header.matches("latd|deg(rees)?lat(itude)?|緯度|纬度|위도|широта");
      case LON ->
          header.matches("(lon|long|lng)d|deg(rees)?(lon|long|longitude)|経度|经度|經度|경도|долгота");
      case CAPACITY -> names.contains(header);
      case COUNT ->
          header.matches(
              "(tot(al)?)?(pop|population)(tot(al)?|count|est(imate)?)?(\\d\\d|\\d{4})?"
                  + "|[a-z]{3}general\\d{4}|totp\\d*|inhabitants|einwohner|habitantes|人口");
      default -> false;
    };
  }

  /** Returns whether it is a number that a list can do without. */
  boolean isOptionalNumber() {
    return switch (this) {
      case Z, COUNT, WILLINGNESS, BANDWIDTH, POWER, CAPACITY, CHANNELS -> true;
      default -> false;
    };
  }

  boolean isAngle() {
    return this == LAT || this == LON || this == LATLON || this == LONLAT;
  }

  /** Returns the conversion from a unit that is written by itself. */
  Optional<DoubleUnaryOperator> unit(String word) {
    String name = normalise(word);
    return name.isEmpty() ? Optional.empty() : Optional.ofNullable(units.get(name));
  }

  String usualUnits() {
    return switch (this) {
      case BANDWIDTH -> "MHz, kHz, Hz or GHz";
      case CAPACITY -> "Mbps, kbps or Gbps";
      case POWER -> "dBm, dBW, mW, W or kW";
      default -> "m, km or ft";
    };
  }

  /**
   * Returns the conversion for a header of any name, by the unit in its last word or in brackets.
   */
  public DoubleUnaryOperator conversion(String header) {
    return unitIn(header).orElse(value -> value);
  }

  /** Returns the conversion from the unit that a header names, if it names one. */
  Optional<DoubleUnaryOperator> unitIn(String header) {
    String lastWord =
        header.replaceAll("[^\\p{L}\\p{N}]+$", "").replaceAll(".*[^\\p{L}\\p{N}]", "");
    String name = normalise(header);
    return unit(match(name)
            .map(found -> name.substring(names.get(found.rank()).length()))
            .orElse(lastWord))
        .or(() -> unit(header.replaceFirst("(?s).*?[(\\[]([^)\\]]*)[)\\]].*|.*", "$1")));
  }

  private static final class Units {
    // A key that starts with a space also has the empty spelling, which means no unit.
    static final Map<String, DoubleUnaryOperator> NONE = Map.of("", times(1));
    static final Map<String, DoubleUnaryOperator> DEGREES =
        Text.spelt(Map.of(" deg degree degrees decimaldegrees dd wgs84 n e degn dege", times(1)));
    static final Map<String, DoubleUnaryOperator> LENGTH =
        Text.spelt(
            Map.of(
                " m metre metres meter meters magl",
                times(1),
                "km",
                times(1000),
                "ft feet foot ftagl",
                times(0.3048)));
    static final Map<String, DoubleUnaryOperator> FREQUENCY =
        Text.spelt(
            Map.of(" mhz", times(1), "khz", times(1e-3), "hz", times(1e-6), "ghz", times(1e3)));
    static final Map<String, DoubleUnaryOperator> RATE =
        Text.spelt(
            Map.of(
                "mbps mbit mbits mbitps mbs",
                times(1),
                "kbps kbit kbits kbitps kbs",
                value -> value / 1e3,
                "gbps gbit gbits gbitps gbs",
                times(1e3),
                "bps",
                value -> value / 1e6));
    static final Map<String, DoubleUnaryOperator> POWER =
        Text.spelt(
            Map.of(
                " dbm",
                dbm -> dbm,
                "dbw",
                dbw -> dbw + 30,
                "w watt watts",
                watts -> 30 + 10 * Math.log10(watts),
                "mw",
                milliwatts -> 10 * Math.log10(milliwatts),
                "kw",
                kilowatts -> 60 + 10 * Math.log10(kilowatts)));

    private static DoubleUnaryOperator times(double factor) {
      return value -> value * factor;
    }
  }
}

package dev.skycell.internal.settings;

import static dev.skycell.internal.settings.Domain.Kind.FILE;
import static dev.skycell.internal.settings.Domain.Kind.FILES;
import static dev.skycell.internal.settings.Domain.Kind.NUMBER;
import static dev.skycell.internal.settings.Domain.Kind.NUMBERS;
import static dev.skycell.internal.settings.Domain.Kind.PAIRS;
import static dev.skycell.internal.settings.Domain.Kind.RANGE;
import static dev.skycell.internal.settings.Domain.Kind.SECONDS;
import static dev.skycell.internal.settings.Domain.Kind.SHARE;
import static dev.skycell.internal.settings.Domain.Kind.TEXT;
import static dev.skycell.internal.settings.Domain.Kind.TEXTS;
import static dev.skycell.internal.settings.Domain.Kind.WHOLE;
import static dev.skycell.internal.settings.Domain.any;
import static dev.skycell.internal.settings.Domain.choice;
import static dev.skycell.internal.settings.Domain.number;
import static dev.skycell.internal.settings.Domain.whole;

import dev.skycell.internal.validation.Require;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Each setting: its name, its key in a scenario file, its values, its default and its help. Flags,
 * the scenario's reader and writer, studies and the model's own checks all take those from here. A
 * test holds the scenario's schema to them.
 */
@SuppressWarnings("ImmutableEnumChecker") // A domain is immutable.
public enum Setting {
  // Who and where.
  USERS(
      "users",
      "users",
      any(FILE, "FILE"),
      "",
      "People from a spreadsheet, a GIS file of points or polygons, or a population raster."),
  STATIONS(
      "stations",
      "stations",
      any(FILE, "FILE"),
      "",
      "Towers from a spreadsheet, or a GIS file of points."),
  WHEN(
      "when",
      "when",
      any(TEXT, "TIME"),
      "",
      "Of a list with several snapshots, the latest at or before this time; or latest, or all."),
  TIERS("tiers", "tiersMbps", any(NUMBERS, "MBPS,..."), "", "The rates on offer, such as 1,2,4."),
  PRICES(
      "prices",
      "prices",
      any(NUMBERS, "PRICE,..."),
      "",
      "Each tier's price, for users with no willingness. With neither, the most people are served."),
  BANDWIDTH(
      "bandwidth",
      "",
      number("MHZ", 0.001, 10_000),
      "10",
      "The band of each station that gives none."),
  OWN_BACKHAUL(
      "own-backhaul",
      "ownBackhaul.mbps",
      number("MBPS", 0.000001, 1_000_000),
      "",
      "Each drone has a satellite link or a tether of this rate. Stations are then optional."),
  OWN_BACKHAUL_DRONES(
      "own-backhaul-drones",
      "ownBackhaul.drones",
      whole("N", 1, 200),
      "",
      "How many drones have that. Default: all."),
  WITHOUT_STATION(
      "without-station",
      "",
      any(TEXTS, "ID"),
      "",
      "That tower is down, though its mast still stands."),

  // Where a drone may be.
  AREA(
      "area",
      "area",
      any(NUMBERS, "W,E,S,N"),
      "",
      "Where to search: least and greatest x, then y; on a map, longitudes then latitudes."),
  ALTITUDE(
      "altitude",
      "altitude",
      any(RANGE, "MIN:MAX"),
      "",
      "Metres above the ground. Default: 50:500; with bases or a real radio's preset, 50:120."),
  NO_FLY(
      "no-fly",
      "noFly",
      any(FILES, "FILE"),
      "",
      "Zones from ED-269, ED-318, OpenAir, OpenAIP, KML, GeoJSON, a Shapefile or a GeoPackage."),
  GROUND_ELEVATION(
      "ground-elevation",
      "groundElevationMetres",
      number("METRES", -500, 9000),
      "",
      "Without terrain, the highest ground above the sea, for zone limits above the sea."),
  SLIVER(
      "sliver",
      "sliverMetres",
      number("METRES", 0.00001, 10),
      "",
      "A gap between zones that is narrower than this is closed. Default: 0.5 on a map, and else 0.00001."),
  DRIFT(
      "drift",
      "driftMetres",
      number("METRES", 0, 1000),
      "0",
      "The plan holds within this distance."),
  MAST_CLEARANCE(
      "mast-clearance",
      "mastClearanceMetres",
      number("METRES", 0, 1000),
      "10",
      "How far to keep from a tower that has a height; 0 turns that off."),

  // The ground.
  TERRAIN(
      "terrain",
      "terrain",
      any(FILES, "FILE"),
      "",
      "The ground, from an elevation raster, or from several tiles."),
  TERRAIN_STEP(
      "terrain-step",
      "terrain.stepMetres",
      number("METRES", 1, 1000),
      "30",
      "Between samples of the ground along a link."),
  TERRAIN_UNIT(
      "terrain-unit",
      "terrain.unit",
      any(TEXT, "UNIT"),
      "m",
      "Of heights whose raster declares none, such as ft."),

  // The radio.
  RADIO(
      "radio",
      "radio.preset",
      choice("paper", "lte-800", "nr-3600"),
      "paper",
      "A preset for the settings below, whose defaults here are the paper's. Any that is given overrides it."),
  ENVIRONMENT(
      "environment",
      "radio.environment",
      choice("suburban", "urban", "dense-urban", "high-rise"),
      "suburban",
      "How much stands between the drone and its users."),
  POWER_MODEL(
      "power-model",
      "radio.power",
      choice("per-user", "shared"),
      "per-user",
      "Whether each user gets the drone's whole power, as in the paper, or shares it, as on a real radio."),
  UAV_POWER("uav-power", "radio.uavPowerDbm", number("DBM", -200, 200), "36", "The drone's power."),
  CARRIER("carrier", "radio.carrierGhz", number("GHZ", 0.001, 1000), "2", "The carrier frequency."),
  EXPONENT(
      "exponent", "radio.pathLossExponent", number("N", 1, 10), "2.5", "The path-loss exponent."),
  MARGIN("margin", "radio.marginDb", number("DB", 0, 200), "0", "Taken off every link."),
  NOISE_FIGURE(
      "noise-figure",
      "radio.noiseFigureDb",
      number("DB", 0, 200),
      "6",
      "The receivers' noise figure."),
  NOISE_DENSITY(
      "noise-density",
      "radio.noiseDensityDbmPerHz",
      number("DBM/HZ", -300, 100),
      "-174",
      "The thermal noise density."),

  EFFICIENCY(
      "efficiency",
      "radio.efficiency",
      number("SHARE", 0.001, 1),
      "1",
      "The share of Shannon's capacity that a link achieves."),
  MAX_BITS(
      "max-bits-per-hz",
      "radio.maxBitsPerHz",
      number("N", 0.001, 100),
      "",
      "The top rate of each hertz, in bit/s."),
  MIN_SNR(
      "min-snr",
      "radio.minSnrDb",
      number("DB", -100, 100),
      "",
      "A link with less signal over noise carries nothing."),
  MAX_LOSS(
      "max-loss",
      "radio.maxLossDb",
      number("DB", 0, 500),
      "",
      "Beyond this loss plus margin, the drone cannot hear a phone."),
  ACCESS(
      "access",
      "radio.accessMhz",
      number("MHZ", 0.001, 10_000),
      "",
      "The band that a drone shares among its users. Default: its station's."),
  CHANNEL_MODEL(
      "channel-model",
      "radio.model",
      any(TEXT, "NAME"),
      "",
      "A plugin's model of the loss to the users, in place of the built-in one."),
  // A fleet.
  DRONES("drones", "drones", whole("K", 1, 200), "", "A fleet of at most this many."),
  CHANNELS(
      "channels",
      "",
      whole("N", 1, 200),
      "1",
      "How many drones of a fleet each station can feed, unless it says."),
  SEPARATION(
      "separation",
      "separationMetres",
      number("METRES", 0, 100_000),
      "20",
      "The least distance between two drones. With a drift of over 5 m, the default is four times the drift."),

  FREQUENCIES(
      "frequencies",
      "frequencies",
      whole("F", 1, 200),
      "",
      "The drones share this many frequencies, and those on one interfere. Default: one each."),
  // Flights.
  BASE(
      "base",
      "",
      any(TEXTS, "X,Y"),
      "",
      "A place to launch from. On a map: LAT,LON. The search then covers only what can be reached."),
  BASES(
      "bases",
      "bases",
      any(FILE, "FILE"),
      "",
      "Such places from a spreadsheet, or a GIS file of points."),
  RANGE_FROM_BASE(
      "range",
      "rangeMetres",
      number("METRES", 0, 50_000),
      "1000",
      "How far a drone may be from its base, along the ground; 0 is a tether."),
  HOVER_MINUTES(
      "hover-minutes",
      "aircraft.hoverMinutes",
      number("N", 0.1, 100_000),
      "",
      "How long the aircraft hovers on one charge, with its payload."),
  SPEED("speed", "aircraft.speedMps", number("M/S", 0.1, 100), "10", "Its speed along the ground."),
  CLIMB("climb", "aircraft.climbMps", number("M/S", 0.1, 50), "3", "How fast it climbs."),
  DESCENT("descent", "aircraft.descentMps", number("M/S", 0.1, 50), "2", "How fast it descends."),
  TRANSIT_POWER(
      "transit-power",
      "aircraft.transitPower",
      number("N", 0.1, 10),
      "1.2",
      "Its power on the way, as a multiple of that in a hover."),
  RESERVE(
      "reserve",
      "aircraft.reserve",
      number("FRACTION", 0, 0.99),
      "0.2",
      "The share of a charge that is left on landing."),
  HANDOVER_MINUTES(
      "handover-minutes",
      "aircraft.handoverMinutes",
      number("N", 0, 1000),
      "1",
      "How long an aircraft stays after the next has arrived."),
  SWAP_MINUTES(
      "swap-minutes",
      "aircraft.swapMinutes",
      number("N", 0, 10_000),
      "5",
      "How long an aircraft is on the ground between sorties."),
  CHARGE_MINUTES(
      "charge-minutes",
      "aircraft.chargeMinutes",
      number("N", 0, 10_000),
      "60",
      "How long a battery takes to charge."),
  HOURS(
      "hours",
      "hours",
      number("N", 0.01, 720),
      "",
      "Plans the aircraft, the batteries and a timetable that keep the service up this long."),
  // How files are read.
  CRS("crs", "", any(TEXT, "EPSG:CODE"), "", "The coordinate system of eastings and northings."),
  COLUMN(
      "column",
      "",
      any(PAIRS, "FIELD=HEADER"),
      "",
      "Reads a field from a column, as in lat=Breite or stations.id=Code; z= leaves z out."),
  ENCODING(
      "encoding",
      "",
      any(TEXT, "NAME"),
      "",
      "The code page of files that are not Unicode. Default: detected."),

  // What is asked, and how it is searched for.
  SEARCH(
      "search",
      "",
      choice("global", "gss", "random", "centroid", "greedy", "kmeans"),
      "global",
      "Only global proves a bound. gss is the paper's search, and greedy and kmeans are for fleets."),
  AT(
      "at",
      "",
      any(NUMBERS, "X,Y,Z"),
      "",
      "Allocates at this position instead of searching. On a map: LAT,LON,Z."),
  COVER(
      "cover",
      "",
      any(SHARE, "SHARE"),
      "",
      "Finds the fewest drones that serve this share of the users, as 0.9 or 90%."),
  GAP(
      "gap",
      "",
      number("FRACTION", 0, 1),
      "",
      "Stops this near the proved bound. Default: 0; for a fleet, over terrain or with a channel model, 0.001."),
  TIME_LIMIT(
      "time-limit",
      "",
      any(SECONDS, "SECONDS"),
      "60",
      "Then gives the best plan so far. Also as 90s or 2m. A report's charts may take 20 s more."),
  THREADS(
      "threads",
      "",
      whole("N", 1, 4096),
      "",
      "For the global search, and for fleets. Default: all cores."),
  SEED("seed", "", any(WHOLE, "N"), "1", "For the random search and kmeans."),
  GRID("grid", "", whole("Q", 1, 1_000_000), "50", "The cells that gss tries at each altitude."),
  TOLERANCE("tolerance", "", any(NUMBER, "METRES"), "1", "The altitude range at which gss stops."),

  // A report.
  TILES(
      "tiles",
      "",
      any(TEXT, "URL"),
      "",
      "A base map for the report, as https://HOST/{z}/{x}/{y}.png. Opening the report then fetches from there."),
  TILES_ATTRIBUTION(
      "tiles-attribution",
      "",
      any(TEXT, "TEXT"),
      "",
      "Whom that base map is owed to. Default: its server.");

  private final String label;
  private final String key;
  private final Domain domain;
  private final String usual;
  private final String help;

  Setting(String label, String key, Domain domain, String usual, String help) {
    this.label = label;
    this.key = key;
    this.domain = domain;
    this.usual = usual;
    this.help = help;
  }

  /** Returns the settings that describe a site. */
  public static Set<Setting> ofSite() {
    return EnumSet.range(USERS, ENCODING);
  }

  /** Returns the settings that say what is asked of a site, and how to search. */
  public static Set<Setting> ofSearch() {
    return EnumSet.range(SEARCH, TOLERANCE);
  }

  /** Returns the settings of a report. */
  public static Set<Setting> ofReport() {
    return EnumSet.range(TILES, TILES_ATTRIBUTION);
  }

  public static Optional<Setting> named(String label) {
    return Stream.of(values()).filter(setting -> setting.label.equals(label)).findFirst();
  }

  /** Returns its name in every front end. After two dashes, that is its flag. */
  public String label() {
    return label;
  }

  /** Returns the keys that lead to it in a scenario file, or none if a file cannot give it. */
  public List<String> keys() {
    return key.isEmpty() ? List.of() : List.of(key.split("\\.", -1));
  }

  public Domain domain() {
    return domain;
  }

  /** Returns its default as it would be typed, if it has a fixed one. */
  public Optional<String> usual() {
    return usual.isEmpty() ? Optional.empty() : Optional.of(usual);
  }

  /** Returns the default of a number that has one. */
  public double usualNumber() {
    return Double.parseDouble(usual);
  }

  /** Returns what it means, in a sentence or two. */
  public String help() {
    return help;
  }

  /** Returns a number if it is in range, and otherwise refuses it under its key or its name. */
  public double check(double value) {
    String field = key.isEmpty() ? label : key.substring(key.lastIndexOf('.') + 1);
    return Require.between(field, value, domain.min(), domain.max());
  }

  /**
   * Returns what stands for it in a message, which each front end {@linkplain Mentions words} in
   * its own way.
   */
  public String mention() {
    return Mentions.of(label);
  }

  /** Does the same for it with a value, as in advice to set it to that. */
  public String mention(Object value) {
    return Mentions.of(label, value.toString());
  }
}

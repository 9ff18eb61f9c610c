package dev.skycell.cli;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.cli.ConsoleText;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.AltitudeRange;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that stand in for a scenario file, or override one. */
final class SiteOptions {
  @Option(
      names = "--users",
      paramLabel = "FILE",
      description =
          "People from a spreadsheet, a GIS file of points or polygons, or a population raster.")
  private @Nullable Path users;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "Towers from a spreadsheet, or a GIS file of points.")
  private @Nullable Path stations;

  @Option(
      names = "--when",
      paramLabel = "TIME",
      description =
          "Of a list with several snapshots, the latest at or before this time; or latest, or all.")
  private @Nullable String when;

  @Option(names = "--tiers", paramLabel = "MBPS,...", description = "The rates on offer.")
  private @Nullable String tiers;

  @Option(
      names = "--prices",
      paramLabel = "PRICE,...",
      description =
          "Each tier's price, for users with no willingness. With neither, the most people are served.")
  private @Nullable String prices;

  @Option(
      names = "--altitude",
      paramLabel = "MIN:MAX",
      description = "Metres above the ground. Default: 50:500.")
  private @Nullable String altitude;

  @Option(
      names = "--no-fly",
      paramLabel = "FILE",
      description = "Zones from an airspace file or a GIS file. Repeatable.")
  private List<Path> noFly = new ArrayList<>();

  @Option(
      names = "--ground-elevation",
      paramLabel = "METRES",
      description =
          "The highest ground above the sea, for zone limits above the sea, without terrain.")
  private @Nullable Double groundElevation;

  @Option(
      names = "--area",
      paramLabel = "W,E,S,N",
      description =
          "Where to search: least and greatest x, then y; on a map, longitudes then latitudes.")
  private @Nullable String area;

  @Option(
      names = "--drift",
      paramLabel = "METRES",
      description = "The plan holds within this distance. Default: 0.")
  private @Nullable Double drift;

  @Option(
      names = "--mast-clearance",
      paramLabel = "METRES",
      description =
          "How far to keep from a tower that has a height; 0 turns that off. Default: 10.")
  private @Nullable Double mastClearance;

  @Option(
      names = "--without-station",
      paramLabel = "ID",
      description = "That tower is down, though its mast still stands. Repeatable.")
  private List<String> stationsDown = new ArrayList<>();

  @Mixin private TerrainFlags terrain = new TerrainFlags();
  @Mixin private RadioFlags radio = new RadioFlags();
  @Mixin private FleetFlags fleet = new FleetFlags();

  @Option(
      names = "--crs",
      paramLabel = "EPSG:CODE",
      description = "The coordinate system of eastings and northings.")
  private @Nullable String crs;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description =
          "Reads a field from a column, as in lat=Breite or stations.id=Code; z= leaves z out. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode. Default: detected.")
  private @Nullable String encoding;

  /** Reads the site, and prints what reading it found. */
  Site read(Context context, @Nullable Path scenario) {
    Site site = readQuietly(scenario, false);
    site.notes().forEach(context::note);
    return site;
  }

  /**
   * Reads the site, and leaves its notes to the caller.
   *
   * @param forFleet whether it is for a fleet even if it names no number of drones
   */
  Site readQuietly(@Nullable Path scenario, boolean forFleet) {
    if (scenario == null) {
      requireEnough();
    }
    Overrides overrides = forFleet ? overrides().forFleet() : overrides();
    return scenario == null
        ? ScenarioFiles.read(overrides)
        : ScenarioFiles.read(scenario, overrides);
  }

  /** Returns the flags that were given, and that mean nothing to one drone. */
  List<String> needingFleet() {
    return fleet.needingFleet();
  }

  private void requireEnough() {
    List<String> missing = new ArrayList<>(List.of("--users", "--stations", "--tiers"));
    missing.remove(users == null ? "" : "--users");
    missing.remove(stations == null ? "" : "--stations");
    missing.remove(tiers == null ? "" : "--tiers");
    if (missing.size() == 3) {
      throw new IllegalArgumentException(
          "give a scenario file, or --users, --stations and --tiers; --help has examples");
    }
    if (missing.size() == 2) {
      throw new InputException(
          String.join(" and ", missing), "these are missing; give them, or a scenario file");
    }
  }

  private Overrides overrides() {
    Overrides all = fleet.addTo(radio.addTo(terrain.addTo(Overrides.none()))).withNoFlyFiles(noFly);
    all = users == null ? all : all.withUsers(users);
    all = stations == null ? all : all.withStations(stations);
    all =
        tiers == null ? all : all.withTiersMbps(Values.numbers("--tiers", tiers, ",", 0, "1,2,4"));
    all =
        prices == null
            ? all
            : all.withPrices(Values.numbers("--prices", prices, ",", 0, "1,1.8,3"));
    all = altitude == null ? all : all.withAltitude(range(altitude));
    all = drift == null ? all : all.withDriftMetres(drift);
    all = mastClearance == null ? all : all.withMastClearanceMetres(mastClearance);
    all = groundElevation == null ? all : all.withGroundElevationMetres(groundElevation);
    all = when == null ? all : all.withWhen(when);
    all = crs == null ? all : all.withCrs(crs);
    if (area != null) {
      List<Double> sides = Values.numbers("--area", area, ",", 4, "WEST,EAST,SOUTH,NORTH");
      all = all.withArea(sides.get(0), sides.get(1), sides.get(2), sides.get(3));
    }
    for (String id : stationsDown) {
      all = all.withoutStation(id);
    }
    all = encoding == null ? all : all.withEncoding(charset(encoding));
    for (Map.Entry<String, String> column : columns.entrySet()) {
      all = all.withColumn(column.getKey(), column.getValue());
    }
    return all;
  }

  private static AltitudeRange range(String text) {
    List<Double> ends =
        Values.numbers("--altitude", text, ":", text.contains(":") ? 2 : 1, "40:120");
    return Values.of("--altitude", () -> new AltitudeRange(ends.get(0), ends.get(ends.size() - 1)));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding",
          ConsoleText.quote(name) + " is unknown; write it like windows-1252, GBK or Shift_JIS");
    }
  }
}

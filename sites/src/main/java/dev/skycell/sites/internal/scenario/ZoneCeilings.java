package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.Limit;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Turns one file's published limits into heights above the ground, and says which it cannot. */
final class ZoneCeilings {
  private static final double HIGHEST_METRES = 100_000;

  /** A flight level higher above the ground than this is out of a drone's way in any weather. */
  private static final double WEATHER_METRES = 1000;

  private static final int MOST_NAMES = 3;
  private static final int MOST_REASONS = 10;

  private final ZoneGround ground;
  private final ZoneWarnings overTerrain;
  private final Map<String, List<String>> closedByReason = new LinkedHashMap<>();
  private final List<String> lowFlightLevels = new ArrayList<>();

  ZoneCeilings(ZoneGround ground) {
    this.ground = ground;
    overTerrain = new ZoneWarnings(ground);
  }

  /** Checks a ground elevation. */
  /** Returns the lowest of a zone's limits, or nothing if it is closed at every height. */
  OptionalDouble of(List<Limit> limits, List<Polygon> polygons, String zone) {
    double lowest = HIGHEST_METRES;
    for (Limit limit : limits) {
      if (limit.datum() == Limit.Datum.UNKNOWN) {
        return close(zone, limit.doubt());
      }
      boolean aboveGround = limit.datum() == Limit.Datum.GROUND;
      Optional<Double> groundMetres = aboveGround ? Optional.of(0.0) : ground.under(polygons);
      if (groundMetres.isEmpty()) {
        return close(
            zone,
            "a limit above the sea or a flight level needs the ground's elevation; give the highest in the area with "
                + Setting.GROUND_ELEVATION.mention("METRES")
                + ", or the ground itself with "
                + Setting.TERRAIN.mention("FILE"));
      }
      double metres = limit.metres() - groundMetres.get();
      if (limit.datum() == Limit.Datum.PRESSURE && metres > 0 && metres < WEATHER_METRES) {
        lowFlightLevels.add(zone);
      }
      if (!aboveGround) {
        overTerrain.aboveSea(limit.metres(), groundMetres.get(), polygons, zone);
      } else if (limit.datumAssumed()) {
        overTerrain.unstated(metres, polygons, zone);
      }
      lowest = Math.min(lowest, metres);
    }
    return limits.isEmpty() || lowest <= 0 ? OptionalDouble.empty() : OptionalDouble.of(lowest);
  }

  private OptionalDouble close(String zone, String reason) {
    String listed =
        closedByReason.size() < MOST_REASONS || closedByReason.containsKey(reason)
            ? reason
            : "of other limits that cannot be used";
    closedByReason.computeIfAbsent(listed, key -> new ArrayList<>()).add(zone);
    return OptionalDouble.empty();
  }

  /** Warns of each kind of limit that was set aside or may mislead. */
  void report(Place file, Consumer<Notice> notices) {

    closedByReason.forEach(
        (reason, zones) ->
            notices.accept(
                file.warning(
                    "closed "
                        + Text.count(zones.size(), "zone")
                        + " at every height ("
                        + some(zones)
                        + "), because "
                        + reason)));
    overTerrain.report(file, notices);
    if (!lowFlightLevels.isEmpty()) {
      notices.accept(
          file.warning(
              "the flight level of "
                  + some(lowFlightLevels)
                  + " is taken at standard pressure, and is about 8 m lower for each hPa under 1013; "
                  + (ground.terrain().isPresent()
                      ? "keep that far under it"
                      : "add that to " + Setting.GROUND_ELEVATION.mention())));
    }
  }

  /** Lists the first few of some zones. */
  static String some(List<String> zones) {
    List<String> names = zones.stream().distinct().limit(MOST_NAMES + 1).toList();
    return names.size() > MOST_NAMES
        ? String.join(", ", names.subList(0, MOST_NAMES)) + " and others"
        : String.join(", ", names);
  }
}

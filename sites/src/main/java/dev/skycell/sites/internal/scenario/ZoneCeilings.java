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

/**
 * Turns one list's limits into heights above the ground, and says which it cannot, and where the
 * terrain makes them stricter or less sure than was meant.
 */
final class ZoneCeilings {
  private static final double HIGHEST_METRES = 100_000;

  /** A flight level higher above the ground than this is out of a drone's way in any weather. */
  private static final double WEATHER_METRES = 1000;

  /** Ground that varies by less than this costs a plan little. */
  private static final double LEVEL_METRES = 30;

  /** A summit in a void is seldom higher than this above the ground that fills it. */
  private static final double SUMMIT_METRES = 200;

  /** Ceilings for drones are usually no higher than this above the ground. */
  private static final double USUAL_METRES = 150;

  private static final int MOST_NAMES = 3;
  private static final int MOST_REASONS = 10;

  private final ZoneGround ground;
  private final Map<String, List<String>> closedByReason = new LinkedHashMap<>();
  private final List<String> lowFlightLevels = new ArrayList<>();
  private final List<String> underPeaks = new ArrayList<>();
  private final List<String> overVoids = new ArrayList<>();
  private final List<String> likeAboveSea = new ArrayList<>();
  private double peakMetres = Double.NEGATIVE_INFINITY;

  ZoneCeilings(ZoneGround ground) {
    this.ground = ground;
  }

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
        aboveSea(limit.metres(), groundMetres.get(), polygons, zone);
      } else if (limit.datumAssumed()) {
        unstated(metres, polygons, zone);
      }
      lowest = Math.min(lowest, metres);
    }
    return limits.isEmpty() || lowest <= 0 ? OptionalDouble.empty() : OptionalDouble.of(lowest);
  }

  /** Looks at a limit above the sea, which was counted from the highest ground under its zone. */
  private void aboveSea(double metres, double highest, List<Polygon> polygons, String zone) {
    double ceiling = metres - highest;
    if (ceiling >= ground.topMetres() + SUMMIT_METRES) {
      return;
    }
    OptionalDouble lowest = ground.lowestUnder(polygons);
    if (lowest.isEmpty()) {
      return;
    }
    if (ceiling < ground.topMetres()
        && highest - lowest.getAsDouble() > LEVEL_METRES
        && metres > lowest.getAsDouble()) {
      underPeaks.add(zone);
      peakMetres = Math.max(peakMetres, highest);
    }
    if (ceiling > 0 && ground.guessed()) {
      overVoids.add(zone);
    }
  }

  /** Looks at a ceiling that was taken to be above the ground, and does not say so. */
  void unstated(double metres, List<Polygon> polygons, String zone) {
    if (metres <= USUAL_METRES
        || metres <= ground.lowestUnder(polygons).orElse(Double.POSITIVE_INFINITY)) {
      return;
    }
    double highest = ground.under(polygons).orElseThrow();
    if (highest > USUAL_METRES && metres - highest < ground.topMetres()) {
      likeAboveSea.add(zone);
    }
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
    Consumer<String> warn = problem -> notices.accept(file.warning(problem));
    closedByReason.forEach(
        (reason, zones) ->
            warn.accept(
                "closed "
                    + Text.count(zones.size(), "zone")
                    + " at every height ("
                    + some(zones)
                    + "), because "
                    + reason));
    if (!likeAboveSea.isEmpty()) {
      warn.accept(
          "the ceiling of "
              + some(likeAboveSea)
              + " looks like a height above the sea, but is taken to be above the ground, which leaves the zone open; subtract the highest ground, or in a zone file write it as in '1500 m AMSL'");
    }
    if (!underPeaks.isEmpty()) {
      warn.accept(
          "the limit of "
              + some(underPeaks)
              + " counts from the highest ground under the zone, at up to "
              + Text.decimals(peakMetres, 0)
              + " m, so the plan and its bound leave out open air over lower ground; an "
              + Setting.AREA.mention()
              + " without the high ground brings that in");
    }
    if (!overVoids.isEmpty()) {
      warn.accept(
          "the limit of "
              + some(overVoids)
              + " is above the sea, and the terrain had voids, where a summit may be higher than was filled in; check the ground's elevation where the plan hovers");
    }
    if (!lowFlightLevels.isEmpty()) {
      warn.accept(
          "the flight level of "
              + some(lowFlightLevels)
              + " is taken at standard pressure, and is about 8 m lower for each hPa under 1013; "
              + (ground.terrain().isPresent()
                  ? "keep that far under it"
                  : "add that to " + Setting.GROUND_ELEVATION.mention()));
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

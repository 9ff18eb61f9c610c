package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Says where the terrain makes the ceilings of one list of zones stricter or less sure than meant.
 */
final class ZoneWarnings {
  /** Ground that varies by less than this costs a plan little. */
  private static final double LEVEL_METRES = 30;

  /** A summit in a void is seldom higher than this above the ground that fills it. */
  private static final double SUMMIT_METRES = 200;

  /** Ceilings for drones are usually no higher than this above the ground. */
  private static final double USUAL_METRES = 150;

  private final ZoneGround ground;
  private final List<String> underPeaks = new ArrayList<>();
  private final List<String> overVoids = new ArrayList<>();
  private final List<String> likeAboveSea = new ArrayList<>();
  private double peakMetres = Double.NEGATIVE_INFINITY;

  ZoneWarnings(ZoneGround ground) {
    this.ground = ground;
  }

  /** Looks at a limit above the sea, which was counted from the highest ground under its zone. */
  void aboveSea(double metres, double highest, List<Polygon> polygons, String zone) {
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

  void report(Place file, Consumer<Notice> notices) {

    if (!likeAboveSea.isEmpty()) {
      notices.accept(
          file.warning(
              "the ceiling of "
                  + ZoneCeilings.some(likeAboveSea)
                  + " looks like a height above the sea, but is taken to be above the ground, which leaves the zone open; subtract the highest ground, or in a zone file write it as in '1500 m AMSL'"));
    }
    if (!underPeaks.isEmpty()) {
      notices.accept(
          file.warning(
              "the limit of "
                  + ZoneCeilings.some(underPeaks)
                  + " counts from the highest ground under the zone, at up to "
                  + Text.decimals(peakMetres, 0)
                  + " m, so the plan and its bound leave out open air over lower ground; an "
                  + Setting.AREA.mention()
                  + " without the high ground brings that in"));
    }
    if (!overVoids.isEmpty()) {
      notices.accept(
          file.warning(
              "the limit of "
                  + ZoneCeilings.some(overVoids)
                  + " is above the sea, and the terrain had voids, where a summit may be higher than was filled in; check the ground's elevation where the plan hovers"));
    }
  }
}

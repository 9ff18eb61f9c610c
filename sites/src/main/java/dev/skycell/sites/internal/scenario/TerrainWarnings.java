package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Warns of what is allowed over terrain, but is probably not meant. */
final class TerrainWarnings {
  /** A GPS's height and a raster's agree to about this, for someone on the ground. */
  private static final double AGREEMENT_METRES = 60;

  /** Few people are higher above the ground than the first, and few antennas than the second. */
  private static final double USER_METRES = 50;

  private static final double MAST_METRES = 150;

  /** An altitude range that starts above this, and above the ground's own height, is suspect. */
  private static final double ALTITUDE_METRES = 500;

  private TerrainWarnings() {}

  static void tell(Scenario scenario, Terrain terrain, Consumer<Notice> notices) {
    List<Position> users = scenario.users().stream().map(User::position).toList();
    List<Position> masts = scenario.stations().stream().map(Station::position).toList();
    aboveSea(terrain, users, "user", USER_METRES).map(Notice::warning).ifPresent(notices);
    aboveSea(terrain, masts, "station", MAST_METRES).map(Notice::warning).ifPresent(notices);
    altitude(scenario.altitude(), terrain, users).map(Notice::warning).ifPresent(notices);
    onTheGround(scenario.stations()).map(Notice::note).ifPresent(notices);
  }

  private static Optional<String> aboveSea(
      Terrain terrain, List<Position> positions, String noun, double usualMetres) {
    List<Position> suspects =
        positions.stream()
            .filter(
                at -> {
                  double ground = terrain.heightAt(at.x(), at.y());
                  return at.z() > usualMetres
                      && ground > usualMetres
                      && at.z() - ground >= -AGREEMENT_METRES
                      && at.z() - ground <= AGREEMENT_METRES + usualMetres;
                })
            .toList();
    return suspects.stream()
        .findFirst()
        .map(
            first ->
                "the z of "
                    + Text.count(suspects.size(), noun)
                    + " looks like a height above the sea, such as "
                    + Text.decimals(first.z(), 0)
                    + " m where the ground is at "
                    + Text.decimals(terrain.heightAt(first.x(), first.y()), 0)
                    + " m, but z is above the ground; subtract the ground, or leave a list's column out with "
                    + Setting.COLUMN.mention(noun + "s.z="));
  }

  /** Most tower lists have no heights, so this is only a note. */
  private static Optional<String> onTheGround(List<Station> stations) {
    long count = stations.stream().filter(station -> station.position().z() == 0).count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "the antenna of "
                + Text.count(count, "station")
                + " is taken to be on the ground, where the nearest rise can block it and the result depends on "
                + Setting.TERRAIN_STEP.mention()
                + "; give each mast's height as z");
  }

  private static Optional<String> altitude(
      AltitudeRange range, Terrain terrain, List<Position> users) {
    double lowest =
        users.stream().mapToDouble(at -> terrain.heightAt(at.x(), at.y())).min().orElse(0);
    return range.min() > ALTITUDE_METRES && lowest > MAST_METRES && range.min() >= lowest
        ? Optional.of(
            "the altitude range starts at "
                + Text.decimals(range.min(), 0)
                + " m, which looks like a height above the sea, but it is above the ground under the UAV; give one such as "
                + Setting.ALTITUDE.mention("30:120"))
        : Optional.empty();
  }
}

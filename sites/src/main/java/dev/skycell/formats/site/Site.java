package dev.skycell.formats.site;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A scenario, with what its files said beyond it.
 *
 * @param scenario the scenario, in metres
 * @param map how those metres lie on the Earth, if the files gave degrees
 * @param files the files that were read
 * @param priced false if the files gave no prices, so that a plan's profit counts the people
 *     served, or their weights
 * @param defaults which limits the files left to Skycell
 * @param notices what was assumed and which columns were used, and warnings, for the user to see
 */
public record Site(
    Scenario scenario,
    Optional<MapProjection> map,
    List<Path> files,
    boolean priced,
    Defaults defaults,
    List<Notice> notices) {
  private static final String WARNING = "warning: ";

  /** The projection's stated accuracy, which a plan made with another one may use up. */
  private static final double MAP_RATE_TOLERANCE = 1e-5;

  /** Copies the lists. */
  public Site {
    files = List.copyOf(files);
    notices = List.copyOf(notices);
  }

  /** Creates a site whose limits were all given, with its notices as {@link #notes} has them. */
  public Site(
      Scenario scenario,
      Optional<MapProjection> map,
      List<Path> files,
      List<String> notes,
      boolean priced) {
    this(scenario, map, files, priced, Defaults.NONE, notes.stream().map(Site::notice).toList());
  }

  /** Creates a site with prices. */
  public Site(
      Scenario scenario, Optional<MapProjection> map, List<Path> files, List<String> notes) {
    this(scenario, map, files, notes, true);
  }

  private static Notice notice(String note) {
    return note.startsWith(WARNING)
        ? Notice.warning(note.substring(WARNING.length()))
        : Notice.note(note);
  }

  /** Returns the notices as plain text. A warning starts with {@code warning:}. */
  public List<String> notes() {
    return notices.stream().map(Notice::toString).toList();
  }

  /** Returns the site of a scenario that is on no map and came from no file. */
  public static Site of(Scenario scenario) {
    return new Site(scenario, Optional.empty(), List.of(), List.of());
  }

  /**
   * Returns the position at (x, y, z) or, on a map, at (latitude, longitude, z). On a map, a
   * position that the projection leaves a hair across a border is moved onto it.
   */
  public Position position(double first, double second, double z) {
    if (map.isEmpty()) {
      return new Position(first, second, z);
    }
    Point point = map.get().toPlane(new LatLon(first, second));
    return new Airspace(scenario).snapped(new Position(point.x(), point.y(), z));
  }

  /** Returns a verifier with the tolerances that suit the site. */
  public PlanVerifier verifier() {
    return map.isEmpty()
        ? new PlanVerifier(scenario)
        : new PlanVerifier(scenario, MAP_RATE_TOLERANCE, Airspace.MAP_SLACK_METRES);
  }
}

package dev.skycell.formats.internal.missions;

import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** What is in the way of a failsafe, which flies straight to the base without descending. */
final class StraightHome {
  private static final int STARTS_PER_LEG = 4;
  private static final double STEP_METRES = 5;

  private final Scenario scenario;
  private final List<Position> route;
  private final List<Hazard> hazards;

  StraightHome(Scenario scenario, List<Position> route, List<Hazard> hazards) {
    this.scenario = scenario;
    this.route = route;
    this.hazards = hazards;
  }

  /**
   * Says what is crossed, if anything. It looks from the position, and then from points back along
   * the route.
   */
  Optional<String> obstruction() {
    for (int leg = route.size() - 1; leg > 1; leg--) {
      Position far = route.get(leg);
      Position near = route.get(leg - 1);
      for (int k = 0; k < STARTS_PER_LEG; k++) {
        double share = (double) k / STARTS_PER_LEG;
        double aboveSea = aboveSea(far) + share * (aboveSea(near) - aboveSea(far));
        List<String> crossed = crossedFrom(groundBetween(far, near, share), aboveSea);
        if (!crossed.isEmpty()) {
          return Optional.of(
              (leg == route.size() - 1 && k == 0 ? "from the position" : "from the route")
                  + ", that line crosses "
                  + String.join(", and ", crossed));
        }
      }
    }
    return Optional.empty();
  }

  private List<String> crossedFrom(Position start, double aboveSea) {
    Position base = route.get(0);
    Geometry line = Shapes.track(List.of(start, base));
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(line);
    List<Hazard> met =
        hazards.stream()
            .filter(hazard -> prepared.intersects(hazard.ground()))
            .filter(hazard -> isClosedTo(hazard, line, aboveSea))
            .toList();
    List<String> crossed = new ArrayList<>();
    if (!met.isEmpty()) {
      crossed.add(Hazard.named(met));
    }
    int steps = 1 + (int) (start.groundDistance(base) / STEP_METRES);
    double summit = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= steps; k++) {
      summit = Math.max(summit, aboveSea(groundBetween(start, base, (double) k / steps)));
    }
    if (summit + scenario.driftMetres() > aboveSea) {
      crossed.add(
          "a hill that rises to "
              + (long) Math.ceil(summit - aboveSea(base))
              + " m above the take-off point, so set the height of the return above that");
    }
    return crossed;
  }

  private boolean isClosedTo(Hazard hazard, Geometry line, double aboveSea) {
    return hazard.ceiling().isEmpty()
        || Stream.of(hazard.ground().intersection(line).getCoordinates())
            .anyMatch(
                at ->
                    aboveSea > aboveSea(new Position(at.x, at.y, hazard.ceiling().orElseThrow())));
  }

  private static Position groundBetween(Position from, Position to, double share) {
    return new Position(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()), 0);
  }

  private double aboveSea(Position point) {
    return scenario.terrain().map(terrain -> terrain.aboveSea(point)).orElse(point.z());
  }
}

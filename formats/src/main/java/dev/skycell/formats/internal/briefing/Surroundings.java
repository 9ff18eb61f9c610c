package dev.skycell.formats.internal.briefing;

import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.airspace.ValidShape;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** A scenario's zones and masts, to be looked up round each route. */
final class Surroundings {
  /**
   * A zone or a mast.
   *
   * @param rule what it means for a drone, in a few words
   * @param shape a zone's ground, or a mast's foot
   * @param ceiling a zone's, if it has one
   * @param clearanceMetres how much ground a mast closes round its foot
   */
  record Feature(
      String name, String rule, Geometry shape, OptionalDouble ceiling, double clearanceMetres) {
    boolean isMast() {
      return shape.getDimension() == 0;
    }
  }

  /** A feature, and its least distance from a route along the ground. */
  record Near(Feature feature, double metres) {}

  private static final double NEAR_METRES = 150;

  private final STRtree index = new STRtree();
  private final List<Feature> features = new ArrayList<>();
  private final double nearMetres;

  Surroundings(Scenario scenario) {
    double clearance = scenario.mastClearanceMetres();
    nearMetres = Math.max(NEAR_METRES, Math.ceil(2 * (scenario.driftMetres() + clearance)));
    for (NoFlyZone zone : scenario.noFly()) {
      add(
          new Feature(
              zone.name().orElse("Zone " + (features.size() + 1)),
              zone.ceiling().isPresent()
                  ? Text.decimals(Math.floor(10 * zone.ceiling().getAsDouble() + 1e-6) / 10, 1)
                      + " m"
                  : "closed",
              ValidShape.of(zone.polygon()),
              zone.ceiling(),
              0));
    }
    // A pilot is told of every mast, even one that the plan did not have to avoid.
    Set<Mast> avoided = new HashSet<>(scenario.obstacles());
    Stream.concat(
            scenario.stations().stream().map(each -> new Mast(each.id(), each.position())),
            scenario.masts().stream())
        .distinct()
        .forEach(mast -> add(feature(mast, avoided.contains(mast) ? clearance : 0)));
  }

  private static Feature feature(Mast mast, double clearanceMetres) {
    Position top = mast.top();
    return new Feature(
        "Mast " + mast.id(),
        (top.z() > 0 ? Text.decimals(Math.ceil(top.z()), 0) + " m tall" : "no height")
            + (clearanceMetres > 0 ? "" : "*"),
        new GeometryFactory().createPoint(new Coordinate(top.x(), top.y())),
        OptionalDouble.empty(),
        clearanceMetres);
  }

  private void add(Feature feature) {
    index.insert(feature.shape().getEnvelopeInternal(), features.size());
    features.add(feature);
  }

  /** Returns how far from a route something still counts as near. */
  double nearMetres() {
    return nearMetres;
  }

  /** Returns those that may show in a rectangle, in the scenario's order. */
  List<Feature> in(Envelope window) {
    List<Integer> found = new ArrayList<>();
    index.query(window, item -> found.add((Integer) item));
    return found.stream().sorted().map(features::get).toList();
  }

  /** Returns those near a route, the nearest first. */
  List<Near> near(Track track) {
    Geometry route = track.shape();
    Envelope window = route.getEnvelopeInternal();
    window.expandBy(nearMetres);
    return in(window).stream()
        .map(feature -> new Near(feature, feature.shape().distance(route)))
        .filter(near -> near.metres() <= nearMetres)
        .sorted(Comparator.comparingDouble(Near::metres))
        .toList();
  }
}

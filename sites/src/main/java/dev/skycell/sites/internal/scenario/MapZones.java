package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Notice;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.DegreeBox;
import dev.skycell.sites.internal.airspace.Outline;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Turns one file's zones, in degrees and anywhere on Earth, into polygons on a site's plane. */
final class MapZones {
  /** A ring that comes no nearer cannot be meant for the site. */
  private static final double FAR_METRES = 5_000_000;

  private static final String WAYS_TO_SAY =
      "add corners so that no edge spans over 180 degrees, and cut a zone that crosses the antimeridian in two there";

  private final MapProjection map;
  private final MapShapes shapes;
  private final LatLon site;
  private final double siteMetres;
  private final SwappedZones swapped;
  private final Consumer<Notice> notices;
  private final OptionalDouble keptMetres;
  private final DegreeBox kept;
  private final DegreeBox region;
  private final List<Place> invalid = new ArrayList<>();
  private int far;

  /** Prepares to keep what is within a distance of an area, or else all that is not far away. */
  MapZones(MapProjection map, Area area, OptionalDouble beyondArea, Consumer<Notice> notices) {
    this.map = map;
    this.notices = notices;
    shapes = new MapShapes(map, Optional.of(area));
    site = map.toMap(area.xMin() + area.width() / 2, area.yMin() + area.depth() / 2);
    siteMetres = Math.hypot(area.width(), area.depth()) / 2 + 50;
    swapped = new SwappedZones(site, siteMetres);
    keptMetres = beyondArea.stream().map(metres -> siteMetres + metres).findFirst();
    kept = DegreeBox.around(site, keptMetres.orElse(FAR_METRES));
    region = DegreeBox.around(site, siteMetres + CoordinateChecks.SITE_METRES);
  }

  /** Returns the ground on which zones are kept. */
  DegreeBox kept() {
    return kept;
  }

  /** Returns whether an outline's box shows it to be too far away to be worth drawing. */
  boolean passesOver(Place place, Outline outline) {
    DegreeBox box = outline.box();
    if (outline.kind() != Outline.Kind.CURVED && Math.max(-box.south(), box.north()) > 90) {
      // Its corners may be wrong, which drawing them shows.
      return false;
    }
    if (box.mayMeet(kept)) {
      return false;
    }
    far++;
    if (outline.kind() == Outline.Kind.CURVED || !box.swapped().mayMeet(region)) {
      swapped.see(place, new DegreeRing(box.corners()));
    } else {
      outline.polygons().get().stream()
          .filter(rings -> !rings.get(0).isEmpty())
          .forEach(rings -> swapped.see(place, new DegreeRing(rings.get(0))));
    }
    return true;
  }

  /**
   * Returns the polygons that a shell and its holes close: none if far away, more if in doubt.
   *
   * @param ownCorners whether the file gave these corners, and so is to blame if their edges cross
   */
  List<Polygon> project(Place place, List<List<double[]>> rings, boolean ownCorners) {
    List<WrittenRing> written = new ArrayList<>();
    for (List<double[]> ring : rings) {
      written.add(WrittenRing.of(ring.stream().map(c -> new LatLon(c[1], c[0])).toList()));
    }
    List<Polygon> polygons = new ArrayList<>();
    for (List<DegreeRing> reading : readings(place, written)) {
      swapped.see(place, reading.get(0));
      if (keptMetres.isPresent()
          && reading.stream().noneMatch(ring -> ring.comesWithin(keptMetres.getAsDouble(), site))) {
        continue;
      }
      List<List<Point>> holes =
          reading.stream().skip(1).flatMap(hole -> onPlane(hole).stream()).toList();
      onPlane(reading.get(0))
          .ifPresentOrElse(
              shell -> polygons.add(new Polygon(shell, holes)),
              // A hole outside its shell is closed.
              () -> holes.forEach(hole -> polygons.add(new Polygon(hole))));
    }
    if (ownCorners && !polygons.isEmpty() && written.stream().anyMatch(MapZones::crossesItself)) {
      invalid.add(place);
    }
    far += polygons.isEmpty() ? 1 : 0;
    return polygons;
  }

  private static boolean crossesItself(WrittenRing ring) {
    List<double[]> corners = ring.asWritten().corners();
    Coordinate[] closed =
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(corner -> new Coordinate(corner[0], corner[1]))
            .toArray(Coordinate[]::new);
    return !ring.readsTwoWays() && !new GeometryFactory().createLineString(closed).isSimple();
  }

  /** Returns the ways to read a polygon that must be closed, each as a shell and its holes. */
  private List<List<DegreeRing>> readings(Place place, List<WrittenRing> rings) {
    List<DegreeRing> shortWay = rings.stream().map(WrittenRing::shortWay).toList();
    if (rings.stream().noneMatch(WrittenRing::readsTwoWays)) {
      if (meetsSite(List.of(rings.get(0).unrolled())) && !meetsSite(shortWay)) {
        warn(
            place,
            "an edge spans over 180 degrees and is read as written, so the zone misses the site; if the short way is meant, "
                + WAYS_TO_SAY);
      }
      return List.of(shortWay);
    }
    WrittenRing shell = rings.get(0);
    List<WrittenRing> holes = rings.subList(1, rings.size());
    List<DegreeRing> asWritten =
        Stream.concat(
                Stream.of(shell.asWritten()),
                holes.stream().map(hole -> hole.inDoubt() ? hole.asWritten() : hole.shortWay()))
            .toList();
    boolean fitsShortWay = holesFit(shortWay);
    boolean fitsAsWritten = holesFit(asWritten);
    if (holes.stream().noneMatch(WrittenRing::inDoubt)) {
      if (!shell.readsTwoWays() || (fitsShortWay && !fitsAsWritten)) {
        return List.of(shortWay);
      }
      if (shell.inDoubt() && fitsAsWritten && !fitsShortWay) {
        return List.of(asWritten);
      }
      if (!shell.inDoubt() && fitsShortWay == fitsAsWritten) {
        if (meetsSite(asWritten) && !meetsSite(shortWay)) {
          warn(
              place,
              "an edge is read the short way, across the antimeridian, so the zone misses the site; if the long way is meant, add corners so that no edge spans over 180 degrees");
        }
        return List.of(shortWay);
      }
    }
    List<List<DegreeRing>> atSite = Stream.of(shortWay, asWritten).filter(this::meetsSite).toList();
    if (atSite.isEmpty()) {
      return List.of(shortWay);
    }
    warn(
        place,
        "an edge spans over 180 degrees of longitude and could go either way round the Earth, so both readings are closed; "
            + WAYS_TO_SAY);
    return atSite;
  }

  private static boolean holesFit(List<DegreeRing> rings) {
    return rings.stream()
        .skip(1)
        .flatMap(hole -> hole.corners().stream())
        .allMatch(corner -> rings.get(0).surrounds(corner[0], corner[1]));
  }

  private boolean meetsSite(List<DegreeRing> rings) {
    return rings.stream().anyMatch(ring -> ring.comesWithin(siteMetres, site));
  }

  /** Projects a ring, unless it is far from the site and does not surround it. */
  private Optional<List<Point>> onPlane(DegreeRing ring) {
    List<Point> points = shapes.ring(ring.clippedAround(map.centre()));
    return points.stream().anyMatch(point -> Math.hypot(point.x(), point.y()) <= FAR_METRES)
            || ring.comesWithin(siteMetres, site)
        ? Optional.of(points)
        : Optional.empty();
  }

  /** Reports on the file as a whole. */
  void finish(Place file) {
    swapped.report(notices);
    if (!invalid.isEmpty()) {
      warn(
          invalid.get(0),
          "a ring is invalid, since it crosses or retraces itself, so all the ground that it goes round is closed"
              + (invalid.stream().distinct().count() > 1
                  ? "; other zones have such rings too"
                  : ""));
    }
    if (keptMetres.isPresent()) {
      if (far > 0 && !swapped.someAreNear()) {
        warn(file, "no zone is within 100 km of the site; check that the file is for this region");
      }
    } else if (far > 0) {
      warn(file, "left out " + Text.count(far, "zone") + " more than 5,000 km from the site");
    }
  }

  private void warn(Place place, String problem) {
    notices.accept(place.warning(problem));
  }
}

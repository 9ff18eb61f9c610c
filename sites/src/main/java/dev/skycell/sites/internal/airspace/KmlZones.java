package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.gis.kml.KmlFile;
import dev.skycell.sites.internal.gis.kml.Placemark;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads zones from KML or KMZ. A corner's altitude is not used: it may draw the zone's top, its
 * bottom or neither.
 */
final class KmlZones {
  private final Consumer<PublishedZone> visitor;
  private final ZoneNotes notices;
  private boolean anyShape;
  private long openLines;

  KmlZones(Consumer<PublishedZone> visitor, ZoneNotes notices) {
    this.visitor = visitor;
    this.notices = notices;
  }

  void read(InputFile file) {
    List<String> links = KmlFile.read(file, this::placemark, this::unread);
    String fix = "download the file that it links to, and give that";
    // Three straight walls or paths may yet enclose ground together.
    if (!anyShape && openLines < 3) {
      throw links.isEmpty()
          ? file.fault("it has no polygon, so no zone; draw each zone as a polygon")
          : Place.of(links.get(0)).fault("a network link is never followed; " + fix);
    }
    if (!links.isEmpty()) {
      notices.warn(
          Place.of(links.get(0)),
          "did not follow "
              + Text.count(links.size(), "network link")
              + ", so zones may be missing; "
              + fix);
    }
  }

  private void unread(Place place, String element) {
    notices.warn(
        place,
        "a "
            + element
            + " is not read here, so zones may be missing; draw each as a Polygon in a Placemark");
  }

  private void placemark(Placemark mark) {
    Map<String, String> properties = new LinkedHashMap<>(Map.of("name", mark.name()));
    mark.data()
        .forEach((key, value) -> properties.merge(key, value, (a, b) -> a.isEmpty() ? b : a));
    Drawing drawing = mark.place().check(() -> draw(mark, properties));
    if (!drawing.outlines().isEmpty()) {
      anyShape |= !drawing.flat();
      openLines += drawing.openLines().size();
      visitor.accept(PublishedZone.of(mark.place(), drawing, properties, Optional.empty()));
    }
  }

  private Drawing draw(Placemark mark, Map<String, String> properties) {
    Runnable fromWalls = () -> notices.warn(mark.place(), Drawing.FROM_WALLS);
    List<List<List<double[]>>> polygons = new ArrayList<>(mark.polygons());
    polygons.removeIf(rings -> rings.get(0).isEmpty());
    List<List<double[]>> paths = new ArrayList<>();
    for (List<double[]> line : mark.lines()) {
      if (Outline.isRing(line) && isClosed(line)) {
        polygons.add(List.of(line));
      } else if (!line.isEmpty()) {
        paths.add(line);
      }
    }
    Function<List<List<double[]>>, Outline> pen =
        mark.flatOnTheMap() ? rings -> Outline.of(Outline.Kind.MAPPED, rings) : Geodesics::outline;
    // Zones are often drawn as one path that stops short of its start.
    if (polygons.isEmpty() && paths.size() == 1 && !Walls.isWall(paths.get(0))) {
      fromWalls.run();
      return new Drawing(List.of(pen.apply(paths)), paths, false);
    }
    Drawing drawing = Drawing.of(polygons, paths, pen, fromWalls);
    // Beside an area, a point is where its label goes.
    boolean hasArea = !drawing.outlines().isEmpty() && !drawing.flat();
    return hasArea || mark.points().isEmpty() ? drawing : points(mark, properties, drawing);
  }

  /** Draws points as circles if they have a radius, and otherwise as closing nothing. */
  private Drawing points(Placemark mark, Map<String, String> properties, Drawing lines) {
    OptionalDouble radius = new Radius(properties, mark.place(), notices).ofCircle();
    if (radius.orElse(0) > 0) {
      return Drawing.of(
          mark.points().stream()
              .map(at -> Arc.circle(new LatLon(at.lat(), at.lon()), radius.getAsDouble()))
              .toList());
    }
    List<double[]> corners =
        mark.points().stream().map(at -> new double[] {at.lon(), at.lat()}).toList();
    return lines.outlines().isEmpty()
        ? new Drawing(
            List.of(new Outline(Outline.Kind.MAPPED, DegreeBox.of(corners), List::of)),
            List.of(),
            true)
        : lines;
  }

  private static boolean isClosed(List<double[]> line) {
    double[] last = line.get(line.size() - 1);
    return line.get(0)[0] == last[0] && line.get(0)[1] == last[1];
  }
}

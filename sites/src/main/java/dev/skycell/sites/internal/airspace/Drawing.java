package dev.skycell.sites.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The ground that one zone's shapes close. A zone may be drawn as a solid, with a floor, a lid and
 * walls, or with only some of those.
 *
 * @param outlines its parts
 * @param openLines its walls or paths, if it has no floor and they do not meet; those of other
 *     features may complete them
 * @param flat whether it is only a point or a straight line, and so closes no ground by itself
 */
public record Drawing(List<Outline> outlines, List<List<double[]>> openLines, boolean flat) {
  /** The warning for a zone whose ground had to be worked out from its walls. */
  static final String FROM_WALLS =
      "a zone is drawn as open paths or walls, so the ground that they enclose or span is closed. If one border runs through several zones, join them into a polygon";

  static Drawing of(List<Outline> outlines) {
    return new Drawing(outlines, List.of(), false);
  }

  /**
   * Sorts a zone's shapes into floors and walls.
   *
   * @param polygons each a shell and then its holes
   * @param paths open lines
   * @param pen makes the outline of a polygon, with edges as its format means them
   * @param fromWalls is run if the zone is drawn, and its walls close ground that no floor does
   */
  static Drawing of(
      List<List<List<double[]>>> polygons,
      List<List<double[]>> paths,
      Function<List<List<double[]>>, Outline> pen,
      Runnable fromWalls) {
    List<Outline> outlines = new ArrayList<>();
    List<List<double[]>> floors = new ArrayList<>();
    List<List<double[]>> lines = new ArrayList<>(paths);
    for (List<List<double[]>> rings : polygons) {
      if (!rings.isEmpty() && Walls.isWall(rings.get(0))) {
        List<double[]> wall = new ArrayList<>(rings.get(0));
        wall.add(wall.get(0));
        lines.add(wall);
      } else {
        outlines.add(pen.apply(withoutFlatHoles(rings)));
        floors.add(rings.get(0));
      }
    }
    if (lines.isEmpty()) {
      return of(outlines);
    }
    Walls walls = new Walls(lines);
    Outline span = pen.apply(List.of(Outline.boxOf(lines).corners()));
    if (walls.areStraight() && floors.isEmpty()) {
      return new Drawing(List.of(new Outline(span.kind(), span.box(), List::of)), lines, true);
    }
    outlines.add(
        new Outline(
            span.kind(),
            span.box(),
            () -> {
              if (walls.areStraight() || (!floors.isEmpty() && walls.standOn(floors))) {
                return List.of();
              }
              fromWalls.run();
              return walls.enclosed().stream()
                  .flatMap(ring -> pen.apply(List.of(ring)).polygons().get().stream())
                  .toList();
            }));
    return floors.isEmpty() && walls.areOpen() ? new Drawing(outlines, lines, false) : of(outlines);
  }

  /** Drops holes of fewer than three different corners, which have no area. */
  private static List<List<double[]>> withoutFlatHoles(List<List<double[]>> rings) {
    return rings.size() < 2
        ? rings
        : Stream.concat(Stream.of(rings.get(0)), rings.stream().skip(1).filter(Outline::isRing))
            .toList();
  }
}

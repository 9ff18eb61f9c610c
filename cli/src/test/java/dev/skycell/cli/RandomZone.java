package dev.skycell.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws zones of a random size and heading, as well-known text in some coordinate system. */
final class RandomZone {
  /** Each kind of geometry that GDAL has for an area. */
  enum Kind {
    POLYGON_WITH_HOLE,
    MULTIPOLYGON,
    CIRCLE,
    RING_OF_CIRCLES,
    BULGE_AND_BITE,
    MULTISURFACE,
    COLLECTION,
    TIN,
    SOLID,
    WALLS
  }

  private final double x;
  private final double y;
  private final double size;
  private final double heading;
  private final double mirror;

  /** Prepares for a zone of 100 m to 3 km round a point, given the length of the system's unit. */
  RandomZone(Random random, double x, double y, double metresPerUnit) {
    this.x = x;
    this.y = y;
    size = 100 * Math.pow(30, random.nextDouble()) / metresPerUnit;
    heading = 2 * Math.PI * random.nextDouble();
    mirror = random.nextBoolean() ? 1 : -1;
  }

  String wkt(Kind kind) {
    String square = points(-1, -1, 1, -1, 1, 1, -1, 1, -1, -1);
    String circle = "CIRCULARSTRING" + points(1, 0, -1, 0, 1, 0);
    String apart = "(" + points(2, 0, 3, 0, 2, 1, 2, 0) + ")";
    return switch (kind) {
      case POLYGON_WITH_HOLE ->
          "POLYGON(" + square + "," + points(0, 0, 0.5, 0, 0, 0.5, 0, 0) + ")";
      case MULTIPOLYGON -> "MULTIPOLYGON((" + square + ")," + apart + ")";
      case CIRCLE -> "CURVEPOLYGON(" + circle + ")";
      case RING_OF_CIRCLES ->
          "CURVEPOLYGON(%s,CIRCULARSTRING%s)"
              .formatted(circle, points(0.5, 0, 0, 0.5, -0.5, 0, 0, -0.5, 0.5, 0));
      case BULGE_AND_BITE ->
          "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING%s,%s,CIRCULARSTRING%s))"
              .formatted(
                  points(1, -1, 2.5, 0, 1, 1),
                  points(1, 1, -1, 1),
                  points(-1, 1, -0.4, 0, -1, -1, 0, -1, 1, -1));
      case MULTISURFACE -> "MULTISURFACE(CURVEPOLYGON(" + circle + ")," + apart + ")";
      case COLLECTION -> "GEOMETRYCOLLECTION(CURVEPOLYGON(" + circle + "),POLYGON" + apart + ")";
      case TIN ->
          "TIN((%s),(%s))"
              .formatted(points(0, 0, 1, 0, 0, 1, 0, 0), points(1, 0, 1, 1, 0, 1, 1, 0));
      case SOLID ->
          "POLYHEDRALSURFACE Z(" + walls() + ",(" + raised(square, 900, 900, 900, 900, 900) + "))";
      case WALLS -> "MULTIPOLYGON Z(" + walls() + ")";
    };
  }

  private String walls() {
    double[] at = {-1, -1, 1, -1, 1, 1, -1, 1, -1, -1};
    List<String> walls = new ArrayList<>();
    for (int i = 0; i < 8; i += 2) {
      String ground =
          points(
              at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 2], at[i + 3], at[i], at[i + 1], at[i],
              at[i + 1]);
      walls.add("(" + raised(ground, 0, 0, 900, 900, 0) + ")");
    }
    return String.join(",", walls);
  }

  private static String raised(String ring, int... heights) {
    String[] points = ring.substring(1, ring.length() - 1).split(",", -1);
    return IntStream.range(0, points.length)
        .mapToObj(i -> points[i] + " " + heights[i])
        .collect(Collectors.joining(",", "(", ")"));
  }

  private String points(double... pairs) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      double along = size * pairs[i];
      double across = size * mirror * pairs[i + 1];
      points.add(
          String.format(
              Locale.ROOT,
              "%.10f %.10f",
              x + along * Math.cos(heading) - across * Math.sin(heading),
              y + along * Math.sin(heading) + across * Math.cos(heading)));
    }
    return "(" + String.join(",", points) + ")";
  }
}

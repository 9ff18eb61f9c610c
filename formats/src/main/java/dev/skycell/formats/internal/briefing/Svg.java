package dev.skycell.formats.internal.briefing;

import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A figure being drawn, in pixels from its top left. {@code briefing.css} styles its classes. */
final class Svg {
  private final int width;
  private final int height;
  private final StringBuilder markup = new StringBuilder();
  private final List<Coordinate> labelled = new ArrayList<>();

  Svg(int width, int height, String description) {
    this.width = width;
    this.height = height;
    markup.append(
        "<svg viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" role=\"img\" aria-label=\""
            + Text.markup(description)
            + "\">\n");
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least a value. */
  static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(times -> times * decade >= least).findFirst().orElse(10);
  }

  /** Returns the path through some points. It skips those that would not show. */
  static String through(List<Coordinate> points) {
    StringBuilder path = new StringBuilder();
    int last = 0;
    for (int i = 0; i < points.size(); i++) {
      if (i == 0 || i == points.size() - 1 || points.get(i).distance(points.get(last)) > 0.3) {
        path.append(i == 0 ? "M" : "L").append(pair(points.get(i).x, points.get(i).y));
        last = i;
      }
    }
    return path.toString();
  }

  private static String pair(double x, double y) {
    return number(x) + "," + number(y);
  }

  private static String number(double pixels) {
    return Double.toString(Math.rint(10 * pixels) / 10);
  }

  void path(String style, String path) {
    markup.append("<path class=\"" + style + "\" d=\"" + path + "\"/>\n");
  }

  /** Draws a path of relative steps, starting from a point. */
  void shape(String style, Coordinate at, String steps) {
    path(style, "M" + pair(at.x, at.y) + steps);
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    path(style, "M" + pair(x1, y1) + "L" + pair(x2, y2));
  }

  void circle(String style, Coordinate at, double radius) {
    markup.append(
        "<circle class=\""
            + style
            + "\" cx=\""
            + number(at.x)
            + "\" cy=\""
            + number(at.y)
            + "\" r=\""
            + number(radius)
            + "\"/>\n");
  }

  void bar(String style, String colour, double left, double right, double top, double depth) {
    markup.append(
        "<rect class=\""
            + style
            + "\" color=\""
            + colour
            + "\" x=\""
            + number(left)
            + "\" y=\""
            + number(top)
            + "\" width=\""
            + number(right - left)
            + "\" height=\""
            + number(depth)
            + "\"/>\n");
  }

  void text(String style, double x, double y, String text) {
    markup.append(
        "<text class=\""
            + style
            + "\" x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\">"
            + Text.markup(text)
            + "</text>\n");
  }

  /** Writes a letter or a number beside a point, unless earlier ones leave it no room. */
  void label(String style, Coordinate at, String text) {
    Stream.of(
            new Coordinate(at.x + 10, at.y - 6),
            new Coordinate(at.x - 10, at.y - 6),
            new Coordinate(at.x + 10, at.y + 13),
            new Coordinate(at.x - 10, at.y + 13))
        .filter(spot -> spot.x > 6 && spot.x < width - 6 && spot.y > 10 && spot.y < height - 2)
        .filter(spot -> labelled.stream().allMatch(other -> other.distance(spot) > 14))
        .findFirst()
        .ifPresent(
            spot -> {
              labelled.add(spot);
              text("label middle " + style, spot.x, spot.y, text);
            });
  }

  /** Draws a route, with the numbers that its points have in the table. */
  void route(List<Coordinate> points) {
    int last = points.size() - 1;
    path("route", through(points));
    points.forEach(point -> circle("turn", point, 2));
    shape("base", points.get(0), "m-5,-5h10v10h-10z");
    shape(
        "position",
        points.get(last),
        "m0,-7l2,5h5l-4,3l1.5,5.5l-4.5,-3.3l-4.5,3.3l1.5,-5.5l-4,-3h5z");
    label("", points.get(last), "" + (last + 1));
    for (int i = 0; i < last; i++) {
      label("", points.get(i), "" + (i + 1));
    }
  }

  String finish() {
    return markup + "</svg>";
  }
}

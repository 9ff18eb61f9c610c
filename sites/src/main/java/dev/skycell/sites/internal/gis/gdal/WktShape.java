package dev.skycell.sites.internal.gis.gdal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * A geometry as GDAL writes it in well-known text. JTS reads no curves, TINs or solids, which are
 * what this is for.
 *
 * @param type such as CURVEPOLYGON, or empty text for a part whose type follows from its parent's
 * @param parts its rings or members
 * @param points its own (x, y) positions, if it has no parts
 */
record WktShape(String type, List<WktShape> parts, List<double[]> points) {
  /**
   * Reads a geometry, without its Z and M.
   *
   * @throws NumberFormatException if a coordinate is not a number
   */
  static WktShape parse(String text) {
    return new Parser(text).shape();
  }

  private static final class Parser {
    private final StringTokenizer tokens;
    private String token = "";

    Parser(String text) {
      tokens = new StringTokenizer(text, " (),", true);
      take();
    }

    WktShape shape() {
      String type = isWord() ? take() : "";
      // Z, M and EMPTY say nothing of the ground that a shape covers.
      while (isWord()) {
        take();
      }
      WktShape shape = new WktShape(type, new ArrayList<>(), new ArrayList<>());
      if (token.equals("(")) {
        do {
          take();
          if (isWord() || token.equals("(")) {
            shape.parts.add(shape());
          } else {
            shape.points.add(position());
          }
        } while (token.equals(","));
        take();
      }
      return shape;
    }

    private double[] position() {
      double[] xy = {Double.parseDouble(take()), Double.parseDouble(take())};
      while (!token.isEmpty() && !token.equals(",") && !token.equals(")")) {
        take();
      }
      return xy;
    }

    private boolean isWord() {
      return !token.isEmpty() && Character.isUpperCase(token.charAt(0));
    }

    private String take() {
      String taken = token;
      do {
        token = tokens.hasMoreTokens() ? tokens.nextToken() : "";
      } while (token.equals(" "));
      return taken;
    }
  }
}

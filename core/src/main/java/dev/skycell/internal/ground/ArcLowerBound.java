package dev.skycell.internal.ground;

/**
 * Bounds the ground from below along an arc about a point: by a constant, and by a line in the
 * distance {@code w} to the left of the arc's middle radius.
 *
 * <p>The arc is cut into chords. Within a cell the ground is quadratic along a chord, so three
 * heights bound it. The arc strays from its chord by no more than the sagitta. That times the
 * steepest slope nearby bounds the error in height.
 */
public final class ArcLowerBound {

  /** The arc is cut finely enough to stray about this far. */
  private static final double SAGITTA_METRES = 2;

  private static final int MOST_CHORDS = 12;

  /** A chord across more cells than this takes the lowest ground round it. */
  private static final double MOST_CELLS = 8;

  private final Surface surface;
  private final double tilt;
  private double lowest = Double.POSITIVE_INFINITY;
  private double middle = Double.POSITIVE_INFINITY;

  /**
   * Computes the bounds for an arc about (x, y).
   *
   * @param east with {@code north}, the unit vector from (x, y) to the arc's middle
   * @param sine of the angle from there to either end, under 1
   */
  public ArcLowerBound(
      Surface surface, double x, double y, double east, double north, double radius, double sine) {
    this.surface = surface;
    double half = radius * sine;
    double cosine = Math.sqrt(1 - sine * sine);
    // The arc's distance along the middle radius, as a function of w, bends by at most this.
    double bend = 1 / (radius * cosine * cosine * cosine);
    int chords = Math.min(MOST_CHORDS, 1 + (int) (half * Math.sqrt(bend / (2 * SAGITTA_METRES))));
    double width = 2 * half / chords;
    double stray =
        width * width / 8 * (bend * surface.cellsPerMetre + surface.curvature / (cosine * cosine));
    double footX = x + radius * cosine * east;
    double footY = y + radius * cosine * north;
    double u = surface.u(footX + half * north, footY - half * east);
    double v = surface.v(footX + half * north, footY - half * east);
    double height = surface.grid.at(u, v);
    double last = surface.heightAt(footX - half * north, footY + half * east);
    tilt = half > 1e-7 ? (last - height) / (2 * half) : 0;
    for (int chord = 1; chord <= chords; chord++) {
      double w = chord * width - half;
      double along = Math.sqrt(radius * radius - w * w);
      double nextU = surface.u(x + along * east - w * north, y + along * north + w * east);
      double nextV = surface.v(x + along * east - w * north, y + along * north + w * east);
      height = cross(u, v, nextU, nextV, height, w - width, width, stray);
      u = nextU;
      v = nextV;
    }
  }

  /**
   * Lowers the bounds for a chord within {@code stray} cells of the arc. Returns its end's height.
   */
  private double cross(
      double u,
      double v,
      double toU,
      double toV,
      double first,
      double w,
      double width,
      double stray) {
    HeightGrid grid = surface.grid;
    HeightGrid.Window window = HeightGrid.Window.round(u, v, toU, toV, stray);
    double du = toU - u;
    double dv = toV - v;
    if (Math.abs(du) + Math.abs(dv) > MOST_CELLS) {
      double floor = grid.lowest(window, 6);
      take(floor, floor, w, w + width);
      return grid.at(toU, toV);
    }
    double allowance = stray * grid.steepest(window);
    double lineU = firstLine(u, du);
    double lineV = firstLine(v, dv);
    double height = first;
    for (double from = 0; from < 1; ) {
      double to = lineU < lineV ? lineU : lineV;
      to = to < 1 ? to : 1;
      double end = grid.at(u + to * du, v + to * dv);
      double sag = (height + end) / 2 - grid.at(u + (from + to) / 2 * du, v + (from + to) / 2 * dv);
      double drop = allowance + (sag > 0 ? sag : 0);
      take(height - drop, end - drop, w + from * width, w + to * width);
      lineU += lineU == to ? 1 / Math.abs(du) : 0;
      lineV += lineV == to ? 1 / Math.abs(dv) : 0;
      from = to;
      height = end;
    }
    return height;
  }

  /** Returns the share of a move after which a coordinate is next a whole number. */
  private static double firstLine(double from, double move) {
    double floor = Math.floor(from);
    return move == 0
        ? Double.POSITIVE_INFINITY
        : (move > 0 ? floor + 1 - from : floor - from) / move;
  }

  /** Lowers the bounds to lie under a straight piece that is nowhere above the ground. */
  private void take(double first, double last, double fromW, double toW) {
    double low = first < last ? first : last;
    lowest = low < lowest ? low : lowest;
    double start = first - tilt * fromW;
    double end = last - tilt * toW;
    double level = start < end ? start : end;
    middle = level < middle ? level : middle;
  }

  public double lowest() {
    return lowest;
  }

  /** Returns the line's height where w is 0. */
  public double middle() {
    return middle;
  }

  /** Returns the line's rise for each metre of w. */
  public double tilt() {
    return tilt;
  }
}

package dev.skycell.internal.relaxation;

import java.util.Arrays;

/**
 * The lowest point, within a window, of the upper envelope of planes over (x, y).
 *
 * <p>It is a linear program in (x, y, t), solved by the dual simplex method: three constraints fix
 * a vertex, and the most violated one replaces one of them. Adding a plane or moving the window
 * keeps the basis dual feasible, so each solve takes a pivot or two.
 */
final class CuttingPlanes {
  static final int MAX_PLANES = 120;

  /** Rows 0 to 3 are the window's sides: low x, high x, low y, high y. */
  private static final int SIDES = 4;

  private static final int MAX_PIVOTS = 30;

  /** Each row is (a, b, c, d) for the constraint {@code a·x + b·y + c·t ≥ d}. */
  private double[] rows = new double[4 * 32];

  private final int[] basis = new int[3];

  /** The basis's inverse, one column for each of its rows. */
  private final double[] inverse = new double[9];

  private final double[] steps = new double[SIDES];
  private int count;
  private double x;
  private double y;
  private double height;

  /** Starts anew, with a window that reaches {@code radius} from a point but not below zero. */
  void reset(double centreX, double centreY, double radius) {
    count = 0;
    addRow(1, 0, 0, Math.max(0, centreX - radius));
    addRow(-1, 0, 0, -centreX - radius);
    addRow(0, 1, 0, Math.max(0, centreY - radius));
    addRow(0, -1, 0, -centreY - radius);
    Arrays.fill(steps, radius);
  }

  /** Adds the plane {@code t = base + slopeX·x + slopeY·y}. */
  void addPlane(double base, double slopeX, double slopeY) {
    if (count == SIDES) {
      basis[0] = slopeX >= 0 ? 0 : 1;
      basis[1] = slopeY >= 0 ? 2 : 3;
      basis[2] = SIDES;
    }
    addRow(-slopeX, -slopeY, 1, base);
  }

  private void addRow(double a, double b, double c, double d) {
    if (4 * count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    int at = 4 * count++;
    rows[at] = a;
    rows[at + 1] = b;
    rows[at + 2] = c;
    rows[at + 3] = d;
  }

  /** Finds the lowest point, and returns false if rounding has made the basis singular. */
  boolean solve() {
    for (int pivot = 0; pivot < MAX_PIVOTS; pivot++) {
      if (!locateVertex()) {
        return false;
      }
      int entering = mostViolated();
      int leaving = entering < 0 ? -1 : ratioTest(4 * entering);
      if (leaving < 0) {
        break;
      }
      basis[leaving] = entering;
    }
    return true;
  }

  private boolean locateVertex() {
    for (int i = 0; i < 3; i++) {
      int p = 4 * basis[(i + 1) % 3];
      int q = 4 * basis[(i + 2) % 3];
      inverse[3 * i] = rows[p + 1] * rows[q + 2] - rows[p + 2] * rows[q + 1];
      inverse[3 * i + 1] = rows[p + 2] * rows[q] - rows[p] * rows[q + 2];
      inverse[3 * i + 2] = rows[p] * rows[q + 1] - rows[p + 1] * rows[q];
    }
    double scale = 1 / along(4 * basis[0], 0);
    x = 0;
    y = 0;
    height = 0;
    for (int i = 0; i < 3; i++) {
      double side = rows[4 * basis[i] + 3];
      inverse[3 * i] *= scale;
      inverse[3 * i + 1] *= scale;
      inverse[3 * i + 2] *= scale;
      x += side * inverse[3 * i];
      y += side * inverse[3 * i + 1];
      height += side * inverse[3 * i + 2];
    }
    return Double.isFinite(x + y + height);
  }

  private double along(int row, int column) {
    return rows[row] * inverse[3 * column]
        + rows[row + 1] * inverse[3 * column + 1]
        + rows[row + 2] * inverse[3 * column + 2];
  }

  private int mostViolated() {
    int worst = -1;
    double violation = 1e-13 * (Math.abs(height) + Math.abs(x) + Math.abs(y));
    for (int i = 0; i < count; i++) {
      double by =
          rows[4 * i + 3] - rows[4 * i] * x - rows[4 * i + 1] * y - rows[4 * i + 2] * height;
      if (by > violation && i != basis[0] && i != basis[1] && i != basis[2]) {
        violation = by;
        worst = i;
      }
    }
    return worst;
  }

  private int ratioTest(int enteringRow) {
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      double coefficient = along(enteringRow, i);
      if (coefficient > 1e-11 && inverse[3 * i + 2] < least * coefficient) {
        least = inverse[3 * i + 2] / coefficient;
        leaving = i;
      }
    }
    return leaving;
  }

  /** Moves outwards any side of the window that binds, and returns false if none does. */
  boolean widen() {
    boolean widened = false;
    for (int i = 0; i < 3; i++) {
      int side = basis[i];
      if (side < SIDES && inverse[3 * i + 2] > 1e-13 && rows[4 * side + 3] != 0) {
        steps[side] *= 2;
        double moved = rows[4 * side + 3] - steps[side];
        rows[4 * side + 3] = side % 2 == 0 ? Math.max(0, moved) : moved;
        widened = true;
      }
    }
    return widened;
  }

  double x() {
    return Math.max(0, x);
  }

  double y() {
    return Math.max(0, y);
  }

  double height() {
    return height;
  }
}

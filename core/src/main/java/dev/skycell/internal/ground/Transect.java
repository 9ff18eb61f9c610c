package dev.skycell.internal.ground;

/** The ground along a straight line, on which each of the raster's coordinates is a cubic. */
public final class Transect {

  private final HeightGrid grid;
  private final double u0;
  private final double u1;
  private final double u2;
  private final double u3;
  private final double v0;
  private final double v1;
  private final double v2;
  private final double v3;

  Transect(
      HeightGrid grid, Cubic column, Cubic row, double x, double y, double east, double north) {
    this.grid = grid;
    u0 = column.at(x, y);
    u1 = column.first(x, y, east, north);
    u2 = column.second(x, y, east, north);
    u3 = column.third(east, north);
    v0 = row.at(x, y);
    v1 = row.first(x, y, east, north);
    v2 = row.second(x, y, east, north);
    v3 = row.third(east, north);
  }

  /** Returns the height at a distance along the line. */
  public double heightAt(double d) {
    return grid.at(u0 + d * (u1 + d * (u2 + d * u3)), v0 + d * (v1 + d * (v2 + d * v3)));
  }
}

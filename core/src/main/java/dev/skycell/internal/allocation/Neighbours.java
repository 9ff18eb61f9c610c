package dev.skycell.internal.allocation;

import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Where the places are, so that a heuristic can look at the near ones alone. No bound rests on it.
 */
public final class Neighbours {
  /**
   * The distance that holds some places is estimated from a sample with about this many of them.
   */
  private static final int SAMPLED = 40;

  private final List<Position> positions;
  private final double[] xs;
  private final double[] ys;

  public Neighbours(List<Position> positions) {
    this.positions = List.copyOf(positions);
    xs = positions.stream().mapToDouble(Position::x).toArray();
    ys = positions.stream().mapToDouble(Position::y).toArray();
  }

  public List<Position> positions() {
    return positions;
  }

  /** Returns the nearest of some places: about so many, or all if they are no more. */
  public BitSet nearest(Position at, int[] places, int most) {
    double limit =
        places.length > most ? squareHolding(at, places, most) : Double.POSITIVE_INFINITY;
    BitSet near = new BitSet();
    for (int place : places) {
      if (square(at, place) <= limit) {
        near.set(place);
      }
    }
    return near;
  }

  /** Returns about the square of the distance within which there are so many of some places. */
  public double squareHolding(Position at, int[] places, int most) {
    int stride = Math.max(1, most / SAMPLED);
    double[] squares = new double[(places.length + stride - 1) / stride];
    Arrays.setAll(squares, i -> square(at, places[i * stride]));
    int[] ones = new int[squares.length];
    Arrays.fill(ones, 1);
    return CountedSelection.smallest(squares, ones, Math.min(squares.length, most / stride));
  }

  private double square(Position at, int place) {
    double dx = at.x() - xs[place];
    double dy = at.y() - ys[place];
    return dx * dx + dy * dy;
  }
}

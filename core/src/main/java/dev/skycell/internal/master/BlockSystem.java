package dev.skycell.internal.master;

import java.util.Arrays;

/**
 * A symmetric system with two kinds of unknowns: one for each <em>row</em>, and three for each
 * facility. No two of a kind are tied together, so either kind is easily eliminated, and leaves a
 * dense matrix of the other. It takes the cheaper way: a few shelters leave a small matrix of rows,
 * and thousands of users a small matrix of facilities.
 */
final class BlockSystem {
  /** Each row's own coefficient. */
  final double[] pivots;

  /** Each facility's own 3 by 3 coefficients, of which those up to the diagonal count. */
  final double[] blocks;

  /** For each <em>tie</em> of a row to a facility, its three coefficients. */
  final double[] ties;

  private final int[] rowOf;
  private final int[] facilityOf;
  private final int[][] tiesOfRow;
  private final int[][] tiesOfFacility;
  private final boolean keepsFacilities;

  /** If it keeps the rows: the place in the matrix of each that has a tie. */
  private final int[] indexOfRow;

  /** If it keeps the rows: each tie times the inverse of its facility's block. */
  private final double[] solved;

  private final QuasiDefinite matrix;
  private final double[] kept;

  /** Takes each tie's row and facility. No two ties have both alike. */
  BlockSystem(int rows, int facilities, int[] rowOf, int[] facilityOf) {
    this.rowOf = rowOf;
    this.facilityOf = facilityOf;
    pivots = new double[rows];
    blocks = new double[9 * facilities];
    ties = new double[3 * rowOf.length];
    tiesOfRow = grouped(rowOf, rows);
    tiesOfFacility = grouped(facilityOf, facilities);
    indexOfRow = new int[rows];
    int tied = 0;
    for (int row = 0; row < rows; row++) {
      indexOfRow[row] = tiesOfRow[row].length > 0 ? tied++ : -1;
    }
    keepsFacilities = work(3 * facilities, 9, tiesOfRow) < work(tied, 3, tiesOfFacility);
    kept = new double[keepsFacilities ? 3 * facilities : tied];
    matrix = new QuasiDefinite(kept.length);
    solved = new double[keepsFacilities ? 0 : ties.length];
  }

  /** Returns, for each key, the indices that have it. */
  private static int[][] grouped(int[] keys, int count) {
    int[] sizes = new int[count];
    for (int key : keys) {
      sizes[key]++;
    }
    int[][] groups = new int[count][];
    Arrays.setAll(groups, key -> new int[sizes[key]]);
    for (int i = keys.length - 1; i >= 0; i--) {
      groups[keys[i]][--sizes[keys[i]]] = i;
    }
    return groups;
  }

  private static double work(double size, int forTwoTies, int[][] eliminated) {
    double work = size * size * size / 3;
    for (int[] own : eliminated) {
      work += (double) forTwoTies * own.length * own.length;
    }
    return work;
  }

  /** Factors the coefficients as they now are. It may overwrite the blocks. */
  void factor() {
    matrix.clear();
    for (int s = 0; s < tiesOfFacility.length; s++) {
      if (keepsFacilities) {
        for (int k = 0; k < 3; k++) {
          System.arraycopy(blocks, 9 * s + 3 * k, matrix.row(3 * s + k), 3 * s, 3);
        }
      } else {
        eliminateFacility(s);
      }
    }
    for (int row = 0; row < pivots.length; row++) {
      if (keepsFacilities) {
        eliminateRow(row);
      } else if (indexOfRow[row] >= 0) {
        matrix.row(indexOfRow[row])[indexOfRow[row]] += pivots[row];
      }
    }
    matrix.factor();
  }

  /** It also writes just above the diagonal, where the matrix never reads. */
  private void eliminateRow(int row) {
    int[] own = tiesOfRow[row];
    for (int p = 0; p < own.length; p++) {
      int i = 3 * facilityOf[own[p]];
      double[] top = matrix.row(i);
      double[] middle = matrix.row(i + 1);
      double[] bottom = matrix.row(i + 2);
      double a = ties[3 * own[p]] / pivots[row];
      double b = ties[3 * own[p] + 1] / pivots[row];
      double c = ties[3 * own[p] + 2] / pivots[row];
      for (int q = 0; q <= p; q++) {
        int j = 3 * facilityOf[own[q]];
        for (int k = 0; k < 3; k++) {
          double other = ties[3 * own[q] + k];
          top[j + k] -= a * other;
          middle[j + k] -= b * other;
          bottom[j + k] -= c * other;
        }
      }
    }
  }

  private void eliminateFacility(int s) {
    invert(9 * s);
    int[] own = tiesOfFacility[s];
    for (int p = 0; p < own.length; p++) {
      int at = 3 * own[p];
      for (int k = 0; k < 3; k++) {
        solved[at + k] = dot(blocks, 9 * s + 3 * k, ties, at);
      }
      int i = indexOfRow[rowOf[own[p]]];
      for (int q = 0; q <= p; q++) {
        int j = indexOfRow[rowOf[own[q]]];
        matrix.row(i > j ? i : j)[i > j ? j : i] -= dot(solved, at, ties, 3 * own[q]);
      }
    }
  }

  private void invert(int at) {
    double a = blocks[at];
    double b = blocks[at + 3];
    double c = blocks[at + 4];
    double d = blocks[at + 6];
    double e = blocks[at + 7];
    double f = blocks[at + 8];
    double scale = 1 / (f * (a * c - b * b) - (c * d * d - 2 * b * d * e + a * e * e));
    blocks[at] = scale * (c * f - e * e);
    blocks[at + 1] = blocks[at + 3] = scale * (d * e - b * f);
    blocks[at + 2] = blocks[at + 6] = scale * (b * e - c * d);
    blocks[at + 4] = scale * (a * f - d * d);
    blocks[at + 5] = blocks[at + 7] = scale * (b * d - a * e);
    blocks[at + 8] = scale * (a * c - b * b);
  }

  /** Overwrites the two parts of a right-hand side with the solution. */
  void solve(double[] rows, double[] facilities) {
    if (keepsFacilities) {
      for (int tie = 0; tie < rowOf.length; tie++) {
        subtract(rows[rowOf[tie]] / pivots[rowOf[tie]], ties, tie, facilities);
      }
      matrix.solve(facilities);
      for (int tie = 0; tie < rowOf.length; tie++) {
        rows[rowOf[tie]] -= dot(ties, 3 * tie, facilities, 3 * facilityOf[tie]);
      }
      Arrays.setAll(rows, row -> rows[row] / pivots[row]);
      return;
    }
    for (int tie = 0; tie < rowOf.length; tie++) {
      rows[rowOf[tie]] -= dot(solved, 3 * tie, facilities, 3 * facilityOf[tie]);
      kept[indexOfRow[rowOf[tie]]] = rows[rowOf[tie]];
    }
    matrix.solve(kept);
    Arrays.setAll(
        rows, row -> indexOfRow[row] < 0 ? rows[row] / pivots[row] : kept[indexOfRow[row]]);
    double[] given = facilities.clone();
    Arrays.setAll(facilities, i -> dot(blocks, 3 * i, given, i - i % 3));
    for (int tie = 0; tie < rowOf.length; tie++) {
      subtract(rows[rowOf[tie]], solved, tie, facilities);
    }
  }

  private void subtract(double times, double[] coefficients, int tie, double[] facilities) {
    for (int k = 0; k < 3; k++) {
      facilities[3 * facilityOf[tie] + k] -= times * coefficients[3 * tie + k];
    }
  }

  private static double dot(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
  }
}

package dev.skycell.internal.master;

import java.util.Arrays;

/**
 * A symmetric matrix that is positive definite on some unknowns and negative definite on the rest.
 * It has an LDLᵀ factorisation without pivoting, which Commons Math lacks.
 */
final class QuasiDefinite {

  private final double[][] rows;
  private final double[] scaled;

  QuasiDefinite(int size) {
    rows = new double[size][size];
    scaled = new double[size];
  }

  /** Returns a row to fill, of which the entries up to the diagonal count. */
  double[] row(int i) {
    return rows[i];
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  /** Overwrites the entries with L and D. */
  void factor() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < i; j++) {
        scaled[j] = row[j] - dot(scaled, rows[j], j);
        row[j] = scaled[j] / rows[j][j];
      }
      row[i] -= dot(scaled, row, i);
    }
  }

  /** Overwrites a right-hand side with the solution. */
  void solve(double[] values) {
    for (int i = 0; i < rows.length; i++) {
      values[i] -= dot(values, rows[i], i);
    }
    for (int i = 0; i < rows.length; i++) {
      values[i] /= rows[i][i];
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int j = 0; j < i; j++) {
        values[j] -= rows[i][j] * values[i];
      }
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = length % 2 == 0 ? 0 : a[length - 1] * b[length - 1];
    for (int k = 1; k < length; k += 2) {
      even += a[k - 1] * b[k - 1];
      odd += a[k] * b[k];
    }
    return even + odd;
  }
}

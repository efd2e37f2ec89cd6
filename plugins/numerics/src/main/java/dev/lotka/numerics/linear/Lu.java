package dev.lotka.numerics.linear;

import java.util.Optional;

/**
 * Gaussian elimination with scaled partial pivoting. It reuses its storage and skips zeros, because
 * solvers call it at every step on small or sparse matrices.
 */
public final class Lu {
  private final double[][] a;
  private final int[] swaps;
  private final double[] sizes;

  public Lu(int size) {
    a = new double[size][size];
    swaps = new int[size];
    sizes = new double[size];
  }

  /** The decomposition of a square matrix, unless it is singular or not finite. */
  public static Optional<Lu> of(double[][] matrix) {
    Lu lu = new Lu(matrix.length);
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, lu.a[i], 0, matrix.length);
    }
    return lu.decompose() ? Optional.of(lu) : Optional.empty();
  }

  /** The storage to fill, entirely, before {@link #decompose}. */
  public double[][] matrix() {
    return a;
  }

  /** Returns false if the matrix is singular or not finite. */
  public boolean decompose() {
    int n = a.length;
    for (int i = 0; i < n; i++) {
      sizes[i] = Vectors.norm(a[i]);
    }
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(a[i][k]) / sizes[i] > Math.abs(a[best][k]) / sizes[best]) {
          best = i;
        }
      }
      double[] pivot = a[best];
      if (pivot[k] == 0 || !Double.isFinite(pivot[k] + sizes[best])) {
        return false;
      }
      a[best] = a[k];
      a[k] = pivot;
      sizes[best] = sizes[k];
      swaps[k] = best;
      for (int i = k + 1; i < n; i++) {
        double[] row = a[i];
        if (row[k] != 0) {
          double factor = row[k] / pivot[k];
          row[k] = factor;
          for (int j = k + 1; j < n; j++) {
            row[j] -= factor * pivot[j];
          }
        }
      }
    }
    return true;
  }

  /** Replaces the right-hand side by the solution, and returns it. */
  public double[] solve(double[] b) {
    int n = a.length;
    for (int i = 0; i < n; i++) {
      double sum = b[swaps[i]];
      b[swaps[i]] = b[i];
      for (int j = 0; j < i; j++) {
        sum -= a[i][j] * b[j];
      }
      b[i] = sum;
    }
    for (int i = n - 1; i >= 0; i--) {
      double sum = b[i];
      for (int j = i + 1; j < n; j++) {
        sum -= a[i][j] * b[j];
      }
      b[i] = sum / a[i][i];
    }
    return b;
  }

  public double[][] inverse() {
    double[][] inverse = new double[a.length][a.length];
    for (int j = 0; j < a.length; j++) {
      double[] column = new double[a.length];
      column[j] = 1;
      solve(column);
      for (int i = 0; i < a.length; i++) {
        inverse[i][j] = column[i];
      }
    }
    return inverse;
  }

  public int signOfDeterminant() {
    int sign = 1;
    for (int i = 0; i < a.length; i++) {
      sign = (a[i][i] < 0) != (swaps[i] != i) ? -sign : sign;
    }
    return sign;
  }
}

package dev.lotka.numerics.linear;

/** As {@link Lu}, for a complex matrix kept as its real and imaginary parts. */
public final class ComplexLu {
  private final double[][] re;
  private final double[][] im;
  private final int[] swaps;

  public ComplexLu(int size) {
    re = new double[size][size];
    im = new double[size][size];
    swaps = new int[size];
  }

  /** The storage to fill, entirely, before {@link #decompose}. */
  public double[][] re() {
    return re;
  }

  public double[][] im() {
    return im;
  }

  /**
   * Returns false if the matrix is singular or not finite.
   *
   * @param units the size of each equation's unknown, so that pivots do not depend on units
   */
  public boolean decompose(double[] units) {
    int n = re.length;
    double[] sizes = units.clone();
    for (int k = 0; k < n; k++) {
      int best = k;
      double largest = 0;
      for (int i = k; i < n; i++) {
        double size = (Math.abs(re[i][k]) + Math.abs(im[i][k])) * (sizes[k] / sizes[i]);
        if (size > largest) {
          largest = size;
          best = i;
        }
      }
      double[] pivotRe = re[best];
      double[] pivotIm = im[best];
      double size = Math.abs(pivotRe[k]) + Math.abs(pivotIm[k]);
      if (size == 0 || !Double.isFinite(size)) {
        return false;
      }
      re[best] = re[k];
      im[best] = im[k];
      sizes[best] = sizes[k];
      re[k] = pivotRe;
      im[k] = pivotIm;
      swaps[k] = best;
      // The diagonal keeps the pivot's reciprocal.
      double a = pivotRe[k] / size;
      double b = pivotIm[k] / size;
      double norm = (a * a + b * b) * size;
      pivotRe[k] = a / norm;
      pivotIm[k] = -b / norm;
      for (int i = k + 1; i < n; i++) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        if (rowRe[k] != 0 || rowIm[k] != 0) {
          double factorRe = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
          double factorIm = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
          rowRe[k] = factorRe;
          rowIm[k] = factorIm;
          for (int j = k + 1; j < n; j++) {
            rowRe[j] -= factorRe * pivotRe[j] - factorIm * pivotIm[j];
            rowIm[j] -= factorRe * pivotIm[j] + factorIm * pivotRe[j];
          }
        }
      }
    }
    return true;
  }

  /** Replaces the right-hand side by the solution. */
  public void solve(double[] x, double[] y) {
    int n = re.length;
    for (int i = 0; i < n; i++) {
      double sumRe = x[swaps[i]];
      double sumIm = y[swaps[i]];
      x[swaps[i]] = x[i];
      y[swaps[i]] = y[i];
      for (int j = 0; j < i; j++) {
        sumRe -= re[i][j] * x[j] - im[i][j] * y[j];
        sumIm -= re[i][j] * y[j] + im[i][j] * x[j];
      }
      x[i] = sumRe;
      y[i] = sumIm;
    }
    for (int i = n - 1; i >= 0; i--) {
      double sumRe = x[i];
      double sumIm = y[i];
      for (int j = i + 1; j < n; j++) {
        sumRe -= re[i][j] * x[j] - im[i][j] * y[j];
        sumIm -= re[i][j] * y[j] + im[i][j] * x[j];
      }
      x[i] = sumRe * re[i][i] - sumIm * im[i][i];
      y[i] = sumRe * im[i][i] + sumIm * re[i][i];
    }
  }

  public double phaseOfDeterminant() {
    double phase = 0;
    for (int k = 0; k < re.length; k++) {
      phase += (swaps[k] == k ? 0 : Math.PI) - Math.atan2(im[k][k], re[k][k]);
    }
    return phase;
  }

  public Complex[][] inverse() {
    int n = re.length;
    Complex[][] inverse = new Complex[n][n];
    for (int j = 0; j < n; j++) {
      double[] x = new double[n];
      double[] y = new double[n];
      x[j] = 1;
      solve(x, y);
      for (int i = 0; i < n; i++) {
        inverse[i][j] = new Complex(x[i], y[i]);
      }
    }
    return inverse;
  }
}

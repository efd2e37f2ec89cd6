package dev.lotka.analyses.sensitivity;

import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The covariance σ² (JᵀJ)⁻¹ of least-squares estimates, from the singular values of J with its
 * columns scaled to length one.
 *
 * @param undetermined the unknowns that take part in a combination that the data do not fix
 */
record Uncertainty(double[][] covariance, BitSet undetermined) {
  /** Differences of a solver's output are no more accurate than this. */
  private static final double SINGULAR = 1e-5;

  /** Takes J by unknown, and the variance σ². */
  static Uncertainty of(double[][] slopes, double variance) {
    int k = slopes.length;
    double[] lengths = Arrays.stream(slopes).mapToDouble(Vectors::length).toArray();
    double floor = 1e-7 * Vectors.norm(lengths);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(
                    IntStream.range(0, k)
                        .mapToObj(
                            i ->
                                Vectors.plus(
                                    new double[slopes[i].length],
                                    lengths[i] > floor ? 1 / lengths[i] : 0,
                                    slopes[i]))
                        .toArray(double[][]::new))
                .transpose());
    double[][] covariance = new double[k][k];
    BitSet undetermined = new BitSet();
    for (int m = 0; m < k; m++) {
      double value = svd.getSingularValues()[m];
      double[] v = svd.getV().getColumn(m);
      for (int i = 0; i < k; i++) {
        undetermined.set(i, undetermined.get(i) || (value < SINGULAR && Math.abs(v[i]) > 0.01));
        for (int j = 0; value >= SINGULAR && j < k; j++) {
          covariance[i][j] += variance * v[i] * v[j] / (value * value * lengths[i] * lengths[j]);
        }
      }
    }
    return new Uncertainty(covariance, undetermined);
  }

  /** NaN for an unknown that is not determined. */
  double error(int i) {
    return undetermined.get(i) ? Double.NaN : Math.sqrt(covariance[i][i]);
  }

  double correlation(int i, int j) {
    return covariance[i][j] / (error(i) * error(j));
  }
}

package dev.lotka.analyses.bifurcation;

import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collocation at four Gauss points on one interval, of order 8 at its end.
 *
 * @param slopes the end's derivatives, by the start, by the interval's length and by the parameter
 */
record GaussStep(double[] end, double[][] slopes) {
  private static final int STAGES = 4;
  private static final double[] NODES =
      IntStream.range(0, STAGES)
          .mapToDouble(
              k ->
                  (1
                          + (k < 2 ? -1 : 1)
                              * Math.sqrt(3.0 / 7 + (k % 3 == 0 ? 2 : -2) * Math.sqrt(1.2) / 7))
                      / 2)
          .toArray();

  /** The integrals of the Lagrange polynomials up to each node, and then up to 1. */
  private static final double[][] WEIGHTS =
      IntStream.rangeClosed(0, STAGES)
          .mapToObj(
              i ->
                  Lu.of(
                          IntStream.range(0, STAGES)
                              .mapToObj(
                                  power ->
                                      Arrays.stream(NODES)
                                          .map(node -> Math.pow(node, power))
                                          .toArray())
                              .toArray(double[][]::new))
                      .orElseThrow()
                      .solve(
                          IntStream.range(0, STAGES)
                              .mapToDouble(
                                  power ->
                                      Math.pow(i < STAGES ? NODES[i] : 1, power + 1) / (power + 1))
                              .toArray()))
          .toArray(double[][]::new);

  /**
   * Empty if Newton's method does not find the stages. Without the derivative by the parameter,
   * there are no slopes.
   */
  static Optional<GaussStep> of(
      Family family,
      Family.Member member,
      double[] x,
      double h,
      @Nullable UnaryOperator<double[]> byParameter) {
    int n = x.length;
    double[] k = new double[STAGES * n];
    double[] first = member.rates(x);
    Arrays.setAll(k, at -> first[at % n]);
    Lu lu = new Lu(k.length);
    double[][] stages = new double[STAGES][];
    double[][][] slopes = new double[STAGES][][];
    for (int iteration = 0; iteration < 10; iteration++) {
      double[] change = new double[k.length];
      for (int s = 0; s < STAGES; s++) {
        stages[s] = Vectors.plus(x, h, combined(s, k, n));
        slopes[s] = member.slopes(stages[s]);
        double[] rates = member.rates(stages[s]);
        for (int i = 0; i < n; i++) {
          change[s * n + i] = rates[i] - k[s * n + i];
          for (int at = 0; at < k.length; at++) {
            lu.matrix()[s * n + i][at] =
                (at == s * n + i ? 1 : 0) - h * WEIGHTS[s][at / n] * slopes[s][i][at % n];
          }
        }
      }
      if (!lu.decompose()) {
        break;
      }
      lu.solve(change);
      double size = 0;
      for (int at = 0; at < k.length; at++) {
        k[at] += change[at];
        size = Math.max(size, Math.abs(h * change[at]) / family.scale(at % n, x[at % n]));
      }
      if (size < 1e-9) {
        return Optional.of(
            new GaussStep(
                Vectors.plus(x, h, combined(STAGES, k, n)),
                byParameter == null
                    ? new double[0][]
                    : derivatives(lu, k, stages, slopes, h, byParameter)));
      }
    }
    return Optional.empty();
  }

  private static double[][] derivatives(
      Lu lu,
      double[] k,
      double[][] stages,
      double[][][] slopes,
      double h,
      UnaryOperator<double[]> byParameter) {
    int n = stages[0].length;
    double[][] sides = new double[n + 2][k.length];
    for (int s = 0; s < STAGES; s++) {
      double[] forcing = byParameter.apply(stages[s]);
      double[] mean = combined(s, k, n);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sides[j][s * n + i] = slopes[s][i][j];
        }
        sides[n][s * n + i] = Vectors.dot(slopes[s][i], mean);
        sides[n + 1][s * n + i] = forcing[i];
      }
    }
    double[] mean = combined(STAGES, k, n);
    double[][] result = new double[n][n + 2];
    for (int j = 0; j < n + 2; j++) {
      double[] column = combined(STAGES, lu.solve(sides[j]), n);
      for (int i = 0; i < n; i++) {
        result[i][j] = h * column[i] + (i == j ? 1 : j == n ? mean[i] : 0);
      }
    }
    return result;
  }

  private static double[] combined(int row, double[] k, int n) {
    double[] sum = new double[n];
    for (int at = 0; at < k.length; at++) {
      sum[at % n] += WEIGHTS[row][at / n] * k[at];
    }
    return sum;
  }
}

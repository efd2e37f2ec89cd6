package dev.lotka.analyses.sensitivity;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.numerics.linear.Lu;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/**
 * The correlation of each input's rank with the result's, with the other inputs' linear effects
 * removed.
 */
final class PartialRankCorrelation {
  private PartialRankCorrelation() {}

  /** A Latin hypercube in the unit cube. */
  static double[][] design(int inputs, int rows, SplittableRandom random) {
    double[][] points = new double[rows][inputs];
    for (int i = 0; i < inputs; i++) {
      for (int row = 0; row < rows; row++) {
        int other = random.nextInt(row + 1);
        points[row][i] = points[other][i];
        points[other][i] = (row + random.nextDouble()) / rows;
      }
    }
    return points;
  }

  /**
   * From rows of the inputs and then the result: the coefficients, and the ends of Fisher's 95%
   * intervals.
   */
  static double[][] estimate(List<double[]> rows) {
    int inputs = rows.get(0).length - 1;
    double[][] correlations =
        new SpearmansCorrelation()
            .computeCorrelationMatrix(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)))
            .getData();
    // A result that is a monotone function of one input would make the matrix singular.
    correlations[inputs][inputs] += 1e-9;
    double[][] precision =
        Lu.of(correlations)
            .orElseThrow(() -> new Breakdown("there are too few samples to tell the inputs apart"))
            .inverse();
    double margin = 1.96 / Math.sqrt(rows.size() - inputs - 2.0);
    return IntStream.of(0, -1, 1)
        .mapToObj(
            side ->
                IntStream.range(0, inputs)
                    .mapToDouble(
                        i ->
                            -precision[i][inputs]
                                / Math.sqrt(precision[i][i] * precision[inputs][inputs]))
                    .map(
                        r ->
                            Math.tanh(
                                Functions.atanh(Math.max(-1, Math.min(1, r))) + side * margin))
                    .toArray())
        .toArray(double[][]::new);
  }
}

package dev.lotka.analyses.sensitivity;

import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Least squares in the unit cube. A coordinate on a face stays there while the gradient pushes it
 * outwards. The residuals are NaN where the model fails, and such a step is refused.
 */
record LevenbergMarquardt(UnaryOperator<double[]> residuals, double difference, boolean central) {
  private static final int ITERATIONS = 150;
  private static final double MOST_DAMPING = 1e10;

  /** A point with its sum of squares. */
  record Minimum(double[] point, double sum) {}

  Minimum at(double[] point) {
    double[] r = residuals.apply(point);
    return new Minimum(point, Vectors.isFinite(r) ? Vectors.dot(r, r) : Double.POSITIVE_INFINITY);
  }

  /** Descends until a step gains less than the given share of the sum. */
  Minimum descend(double[] start, double gain) {
    Minimum best = at(start);
    double damping = 1e-2;
    for (int iteration = 0;
        iteration < ITERATIONS && Double.isFinite(best.sum()) && best.sum() > 0;
        iteration++) {
      double[] x = best.point();
      double[] r = residuals.apply(x);
      double[][] slopes = slopes(x, r);
      double[] descent =
          Arrays.stream(slopes).mapToDouble(column -> -Vectors.dot(column, r)).toArray();
      int[] free =
          IntStream.range(0, x.length)
              .filter(
                  i ->
                      Math.abs(descent[i]) > 0
                          && !(x[i] == 0 && descent[i] < 0)
                          && !(x[i] == 1 && descent[i] > 0))
              .toArray();
      Minimum next = best;
      for (;
          free.length > 0 && damping < MOST_DAMPING && !(next.sum() < best.sum());
          damping *= next.sum() < best.sum() ? 0.2 : 5) {
        next = at(step(x, slopes, descent, free, damping));
      }
      if (!(next.sum() < best.sum())) {
        break;
      }
      boolean settled = best.sum() - next.sum() <= gain * best.sum() && damping < 1;
      best = next;
      if (settled) {
        break;
      }
    }
    return best;
  }

  private static double[] step(
      double[] x, double[][] slopes, double[] descent, int[] free, double damping) {
    double[][] normal =
        Arrays.stream(free)
            .mapToObj(
                i ->
                    Arrays.stream(free)
                        .mapToDouble(j -> Vectors.dot(slopes[i], slopes[j]))
                        .toArray())
            .toArray(double[][]::new);
    double largest =
        IntStream.range(0, free.length).mapToDouble(k -> normal[k][k]).max().orElseThrow();
    for (int k = 0; k < free.length; k++) {
      normal[k][k] += Math.max(damping, 1e-14) * (normal[k][k] + 1e-6 * largest);
    }
    double[] next = x.clone();
    Lu.of(normal)
        .map(lu -> lu.solve(Arrays.stream(free).mapToDouble(i -> descent[i]).toArray()))
        .ifPresent(
            change -> {
              for (int k = 0; k < free.length; k++) {
                next[free[k]] = Math.max(0, Math.min(1, x[free[k]] + change[k]));
              }
            });
    return next;
  }

  /** The derivatives of the residuals, by coordinate; zero where they cannot be had. */
  double[][] slopes(double[] x, double[] r) {
    return IntStream.range(0, x.length)
        .mapToObj(
            i -> {
              double[] up = x.clone();
              double[] down = x.clone();
              up[i] = Math.min(1, x[i] + difference);
              down[i] = central || up[i] == 1 ? Math.max(0, x[i] - difference) : x[i];
              double[] change =
                  Vectors.plus(
                      up[i] == x[i] ? r : residuals.apply(up),
                      -1,
                      down[i] == x[i] ? r : residuals.apply(down));
              return Vectors.isFinite(change)
                  ? Vectors.plus(new double[r.length], 1 / (up[i] - down[i]), change)
                  : new double[r.length];
            })
        .toArray(double[][]::new);
  }
}

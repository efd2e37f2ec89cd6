package dev.lotka.analyses.sensitivity;

import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Least squares in the unit cube. A coordinate on a face stays there while the gradient pushes it
 * outwards. The residuals are NaN where the model fails, and such a step is refused.
 *
 * @param size the length of the vector of observations
 */
record LevenbergMarquardt(UnaryOperator<double[]> residuals, double size, boolean central) {
  /** A difference is taken over this share of a coordinate's unit. */
  private static final double DIFFERENCE = 1e-4;

  /** A difference that moves the fit by more than this share of its size is not a slope. */
  private static final double LINEAR = 1e-2;

  private static final double LEAST_UNIT = 1e-30;

  /**
   * The derivatives of the residuals by one coordinate; zero where they cannot be had.
   *
   * @param unit the length that they are taken per: 1, or less where the bounds are far wider than
   *     the values that matter
   */
  record Slope(double[] column, double unit) {}

  private static final int ITERATIONS = 150;
  private static final double MOST_DAMPING = 1e10;

  /** A point with its sum of squares. */
  record Minimum(double[] point, double sum) {}

  /** Infinite where the model has failed. */
  static double sum(double[] r) {
    return Vectors.isFinite(r) ? Vectors.dot(r, r) : Double.POSITIVE_INFINITY;
  }

  private Minimum at(double[] point) {
    return new Minimum(point, sum(residuals.apply(point)));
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
      List<Slope> slopes = slopes(x, r);
      double[] descent =
          slopes.stream().mapToDouble(slope -> -Vectors.dot(slope.column(), r)).toArray();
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
      double[] x, List<Slope> slopes, double[] descent, int[] free, double damping) {
    double[][] normal =
        Arrays.stream(free)
            .mapToObj(
                i ->
                    Arrays.stream(free)
                        .mapToDouble(
                            j -> Vectors.dot(slopes.get(i).column(), slopes.get(j).column()))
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
                next[free[k]] =
                    Math.max(0, Math.min(1, x[free[k]] + change[k] * slopes.get(free[k]).unit()));
              }
            });
    return next;
  }

  List<Slope> slopes(double[] x, double[] r) {
    return IntStream.range(0, x.length).mapToObj(i -> slope(x, r, i)).toList();
  }

  private Slope slope(double[] x, double[] r, int i) {
    double linear = LINEAR * Math.max(size, Vectors.length(r));
    Slope slope = new Slope(new double[r.length], 1);
    double unit = 1;
    while (unit > Math.max(LEAST_UNIT, 1e-8 * x[i])) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[i] = Math.min(1, x[i] + DIFFERENCE * unit);
      down[i] = central || up[i] == 1 ? Math.max(0, x[i] - DIFFERENCE * unit) : x[i];
      double[] change =
          Vectors.plus(
              up[i] == x[i] ? r : residuals.apply(up),
              -1,
              down[i] == x[i] ? r : residuals.apply(down));
      if (!Vectors.isFinite(change)) {
        unit /= 100;
        continue;
      }
      slope = new Slope(Vectors.plus(new double[r.length], unit / (up[i] - down[i]), change), unit);
      double moved = Vectors.length(change);
      if (moved <= linear) {
        break;
      }
      unit *= Math.max(1e-3, 0.1 * linear / moved);
    }
    return slope;
  }
}

package dev.lotka.analyses.sensitivity;

import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A derivative from differences at ever smaller steps, extrapolated to step zero. Large steps
 * suffer from curvature and small ones from a solver's noise, so it keeps the estimate that agrees
 * best with those on both sides.
 *
 * @param kink whether the slopes from the left and from the right seem to differ
 */
record Differences(double derivative, double error, boolean kink) {
  /** The first step, relative to the point: noise at the usual tolerances is far below it. */
  private static final double FIRST = 0.02;

  private static final int LEVELS = 22;

  /** Extrapolating over more steps than this amplifies noise for little gain. */
  private static final int DEPTH = 3;

  /** An error this small, relative to the derivative or to value/point, ends the search. */
  private static final double ENOUGH = 1e-9;

  /** The function gives NaN where it cannot be evaluated; then the other side alone is used. */
  static Optional<Differences> of(UnaryOperator<double[]> function, double x) {
    double scale = x == 0 ? 1 : Math.abs(x);
    double[][] sides = new double[LEVELS][];
    double centre = function.apply(new double[] {x})[0];
    Differences best = null;
    for (int level = 0, stale = 0; level < LEVELS && stale < 3; level++) {
      double h = FIRST * scale / (1 << level);
      double[] values = function.apply(new double[] {x - h, x + h});
      sides[level] = new double[] {(centre - values[0]) / h, (values[1] - centre) / h};
      Differences found =
          level < DEPTH + 1
              ? null
              : estimate(
                  Arrays.copyOfRange(sides, level - DEPTH - 1, level + 1), Math.ulp(centre) / h);
      double size = found == null ? 0 : Math.abs(found.derivative) + Math.abs(centre) / scale;
      if (found != null && (best == null || found.error < best.error)) {
        best = found;
        stale = found.error <= ENOUGH * size ? 3 : 0;
      } else if (best != null && best.error < 1e-3 * size) {
        stale++;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * From the one-sided slopes at successive steps: three extrapolations, of which the middle one
   * counts.
   */
  private static @Nullable Differences estimate(double[][] slopes, double rounding) {
    double[] left = Arrays.stream(slopes).mapToDouble(pair -> pair[0]).toArray();
    double[] right = Arrays.stream(slopes).mapToDouble(pair -> pair[1]).toArray();
    boolean central = Vectors.isFinite(left) && Vectors.isFinite(right);
    double[] three =
        central
            ? extrapolated(Vectors.plus(left, 0.5, Vectors.plus(right, -1, left)), 4)
            : extrapolated(Vectors.isFinite(left) ? left : right, 2);
    double error =
        2 * Math.max(Math.abs(three[1] - three[0]), Math.abs(three[1] - three[2])) + rounding;
    double[] gaps = extrapolated(Vectors.plus(right, -1, left), 2);
    double gap = Math.abs(gaps[1]);
    boolean kink =
        central
            && gap > 1e-3 * Math.abs(three[1]) + 100 * error
            && Math.abs(gaps[0] - gaps[2]) < gap / 20;
    return Double.isFinite(error) ? new Differences(three[1], error, kink) : null;
  }

  /**
   * Richardson's rule, for errors in powers of h that fall by the given ratio, its square and so
   * on.
   */
  private static double[] extrapolated(double[] values, double ratio) {
    double[] row = values;
    for (double factor = ratio; row.length > 3; factor *= ratio) {
      double[] above = row;
      double weight = 1 / (factor - 1);
      row =
          IntStream.range(1, above.length)
              .mapToDouble(k -> above[k] + weight * (above[k] - above[k - 1]))
              .toArray();
    }
    return row;
  }
}

package dev.lotka.numerics.flow;

import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves y = base + factor · f(y), with a base and a factor per state, by Newton's method. */
public final class ImplicitEquation {
  private static final int ITERATIONS = 12;

  /**
   * Newton's method converges quadratically, so after a correction this small only rounding is
   * left.
   */
  private static final double CONVERGED = 1e-10;

  /** A path whose factor cannot grow by this fraction has reached a fold or a pole. */
  private static final double SMALLEST_ADVANCE = 1e-10;

  /** The right-hand side at one time. */
  public interface Field {
    void rates(double[] y, double[] out);

    /** The derivatives by the states; further columns are ignored. */
    double[][] slopes(double[] y);
  }

  private final Field field;
  private final Lu lu;
  private final double[] correction;

  public ImplicitEquation(Field field, int size) {
    this.field = field;
    lu = new Lu(size);
    correction = new double[size];
  }

  /**
   * Improves the guess y in place.
   *
   * @return whether it converged steadily to a root that can be joined to the base: along such a
   *     path the determinant of I − factor · f′ stays positive
   */
  public boolean solve(double[] base, double[] factor, double[] y) {
    return newton(base, factor, y) && lu.signOfDeterminant() > 0;
  }

  /** As {@link #solve}, but for any root near the guess. */
  public boolean newton(double[] base, double[] factor, double[] y) {
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      field.rates(y, correction);
      double[][] slopes = field.slopes(y);
      double[][] matrix = lu.matrix();
      for (int i = 0; i < y.length; i++) {
        correction[i] = base[i] + factor[i] * correction[i] - y[i];
        for (int j = 0; j < y.length; j++) {
          // An infinite slope, as of a square root at zero, would pin the state; iterate past it.
          matrix[i][j] =
              (i == j ? 1 : 0) - (Double.isFinite(slopes[i][j]) ? factor[i] * slopes[i][j] : 0);
        }
      }
      if (!lu.decompose()) {
        return false;
      }
      lu.solve(correction);
      double change = 0;
      for (int i = 0; i < y.length; i++) {
        double size =
            Math.abs(y[i]) + Math.abs(base[i]) + Math.abs(correction[i]) + Double.MIN_NORMAL;
        for (int j = 0; j < y.length; j++) {
          size +=
              Double.isFinite(slopes[i][j]) && j != i
                  ? 1e-4
                      * Math.abs(factor[i] * slopes[i][j] * y[j])
                      / (1 + Math.abs(factor[i] * slopes[i][i]))
                  : 0;
        }
        change = Math.max(change, Math.abs(correction[i]) / size);
      }
      for (int i = 0; i < y.length; i++) {
        y[i] += correction[i];
      }
      if (change <= CONVERGED) {
        return true;
      }
      if (!(change < previous) && iteration > 2) {
        return false;
      }
      previous = change;
    }
    return false;
  }

  /** The root that is joined to the base as the factor grows from zero, if the path gets there. */
  public Optional<double[]> follow(double[] base, double[] factor) {
    double[] y = base.clone();
    double reached = 0;
    double advance = 1.0 / 64;
    double[] tangent = new double[y.length];
    field.rates(y, tangent);
    Arrays.setAll(tangent, i -> tangent[i] * factor[i]);
    while (reached < 1) {
      double share = Math.min(1, reached + advance);
      double[] predicted = Vectors.plus(y, share - reached, tangent);
      double[] next = predicted.clone();
      if (solve(base, Arrays.stream(factor).map(full -> full * share).toArray(), next)
          && staysOnPath(y, predicted, next)) {
        y = next;
        reached = share;
        advance *= 2;
        field.rates(y, tangent);
        Arrays.setAll(tangent, i -> tangent[i] * factor[i]);
        lu.solve(tangent);
      } else {
        advance /= 4;
        if (advance < SMALLEST_ADVANCE * Math.max(reached, SMALLEST_ADVANCE)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(y);
  }

  /** The failure where a state must jump, but {@link #follow} finds nowhere to jump to. */
  public static Breakdown noJump(double t, double factor) {
    return new Breakdown(
        "the problem has no solution "
            + (t == 0 ? "at all" : "from here on")
            + ": at t = "
            + Digits.brief(t)
            + " the equation y = y0 + "
            + Digits.brief(factor)
            + "·f(y) has no root that is joined to the state y0 before the jump; an order nearer to"
            + " 1 makes that factor smaller");
  }

  /** A corrector that moves a state by much of its size may have found another branch. */
  private static boolean staysOnPath(double[] from, double[] predicted, double[] corrected) {
    double floor = 1e-12 * Vectors.norm(corrected);
    return IntStream.range(0, from.length)
        .allMatch(
            i ->
                from[i] == 0
                    || Math.abs(corrected[i] - predicted[i])
                        <= 0.05 * (Math.abs(from[i]) + Math.abs(corrected[i])) + floor);
  }
}

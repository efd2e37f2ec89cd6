package dev.lotka.solvers.fractional;

import dev.lotka.numerics.flow.ProductRules;
import java.util.Arrays;

/**
 * The fractional integrals of one order of some series, each as a sum of exponentials. For many
 * series the inner loop is over them, which the JIT makes vector code of. No sum changes its order
 * by that.
 */
final class Integrals {
  /** Over fewer series, a loop is too short for vectors. */
  private static final int MANY = 32;

  final ProductRules rules;

  /** The next sample of each series. */
  final double[] given;

  final double[] rectangle;
  final double[] trapezoid;

  /** By exponential and series if there are many, and otherwise the other way round. */
  private final double[][] sums;

  private final double[] first;
  private final double[] newest;
  private long samples;

  Integrals(ProductRules rules, int series) {
    this.rules = rules;
    sums =
        series < MANY
            ? new double[series][rules.decay.length]
            : new double[rules.decay.length][series];
    given = new double[series];
    first = new double[series];
    newest = new double[series];
    rectangle = new double[series];
    trapezoid = new double[series];
  }

  /** Takes in the given samples, and prepares the integrals up to the grid point after them. */
  void advance() {
    if (++samples == 1) {
      System.arraycopy(given, 0, first, 0, given.length);
    }
    if (given.length < MANY) {
      for (int i = 0; i < given.length; i++) {
        sumAlone(i);
      }
    } else {
      sumTogether();
    }
    double missing = rules.missingHalf(samples);
    for (int i = 0; i < given.length; i++) {
      double rate = given[i];
      newest[i] = rate;
      rectangle[i] += rules.newestRectangle * rate;
      trapezoid[i] = trapezoid[i] + rules.newestTrapezoid * rate - missing * first[i];
    }
  }

  private void sumAlone(int series) {
    double[] sum = sums[series];
    double[] decay = rules.decay;
    double previous = newest[series];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += previous - decay[k] * sum[k];
    }
    double byRectangles = 0;
    double byTrapezoids = 0;
    for (int k = 0; k < sum.length; k++) {
      byRectangles += rules.rectangle[k] * sum[k];
      byTrapezoids += rules.trapezoid[k] * sum[k];
    }
    rectangle[series] = byRectangles;
    trapezoid[series] = byTrapezoids;
  }

  private void sumTogether() {
    Arrays.fill(rectangle, 0);
    Arrays.fill(trapezoid, 0);
    for (int k = 0; k < sums.length; k++) {
      term(
          sums[k],
          newest,
          rectangle,
          trapezoid,
          rules.decay[k],
          rules.rectangle[k],
          rules.trapezoid[k]);
    }
  }

  private static void term(
      double[] sum,
      double[] previous,
      double[] rectangles,
      double[] trapezoids,
      double decay,
      double rectangle,
      double trapezoid) {
    for (int i = 0; i < sum.length; i++) {
      double next = sum[i] + (previous[i] - decay * sum[i]);
      sum[i] = next;
      rectangles[i] += rectangle * next;
      trapezoids[i] += trapezoid * next;
    }
  }
}

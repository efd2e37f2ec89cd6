package dev.lotka.solvers.fractional;

import dev.lotka.numerics.flow.ProductRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fractional integrals of the rates so far, on a uniform grid, in constant time and space a
 * step.
 */
final class Memory {
  private final ProductRules[] rules;
  private final double[][] sums;
  private final double[] first;
  private final double[] newest;
  private final double[] rectangle;
  private final double[] trapezoid;
  private long samples;

  Memory(List<Double> orders, double step, long steps) {
    Map<Double, ProductRules> byOrder = new HashMap<>();
    rules =
        orders.stream()
            .map(
                order ->
                    byOrder.computeIfAbsent(order, unused -> new ProductRules(order, step, steps)))
            .toArray(ProductRules[]::new);
    sums = Arrays.stream(rules).map(rule -> new double[rule.decay.length]).toArray(double[][]::new);
    first = new double[rules.length];
    newest = new double[rules.length];
    rectangle = new double[rules.length];
    trapezoid = new double[rules.length];
  }

  /** Adds the rates at the next grid point, and prepares the integrals up to the one after it. */
  void add(double[] rates) {
    if (samples++ == 0) {
      System.arraycopy(rates, 0, first, 0, first.length);
    }
    double missing = 0;
    for (int i = 0; i < rules.length; i++) {
      ProductRules rule = rules[i];
      missing = i > 0 && rule.equals(rules[i - 1]) ? missing : rule.missingHalf(samples);
      double[] sum = sums[i];
      double[] decay = rule.decay;
      double previous = newest[i];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += previous - decay[k] * sum[k];
      }
      double byRectangles = 0;
      double byTrapezoids = 0;
      for (int k = 0; k < sum.length; k++) {
        byRectangles += rule.rectangle[k] * sum[k];
        byTrapezoids += rule.trapezoid[k] * sum[k];
      }
      newest[i] = rates[i];
      rectangle[i] = byRectangles + rule.newestRectangle * rates[i];
      trapezoid[i] = byTrapezoids + rule.newestTrapezoid * rates[i] - missing * first[i];
    }
  }

  /** The integral up to the next grid point by the rectangle rule. */
  double rectangle(int state) {
    return rectangle[state];
  }

  /**
   * The integral up to the next grid point by the trapezoidal rule, but for that point's own term.
   */
  double trapezoid(int state) {
    return trapezoid[state];
  }

  /** The weight of the next grid point in the trapezoidal rule. */
  double implicit(int state) {
    return rules[state].implicit;
  }
}

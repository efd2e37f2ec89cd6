package dev.lotka.solvers.fractional;

import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.ProductRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fractional integrals of the rates so far, on a uniform grid, in constant time and space a
 * step. It can serve runs that go in step. Its inner loop is then over those lanes, which the JIT
 * makes vector code of, and no lane's sums change their order.
 */
final class Memory {
  private final ProductRules[] rules;
  private final int lanes;

  /** By state, exponential and lane; a lone run has one row of all exponentials for each state. */
  private final double[][][] sums;

  private final double[][] given;
  private final double[][] first;
  private final double[][] newest;
  private final double[][] rectangle;
  private final double[][] trapezoid;
  private long samples;

  /** One run's part of it. */
  record Lane(Memory memory, int index) {
    /**
     * Adds the rates at the next grid point. Among several lanes, the memory must then be advanced.
     */
    void add(double[] rates) {
      for (int i = 0; i < rates.length; i++) {
        memory.given[i][index] = rates[i];
      }
      if (memory.lanes == 1) {
        memory.advance();
      }
    }

    /** The integral up to the next grid point by the rectangle rule. */
    double rectangle(int state) {
      return memory.rectangle[state][index];
    }

    /**
     * The integral up to the next grid point by the trapezoidal rule, but for that point's own
     * term.
     */
    double trapezoid(int state) {
      return memory.trapezoid[state][index];
    }

    /** The weight of the next grid point in the trapezoidal rule. */
    double implicit(int state) {
      return memory.rules[state].implicit;
    }
  }

  Memory(List<Double> orders, double step, double until, int lanes) {
    this.lanes = lanes;
    long steps = Grid.reaching(until, step).after(until);
    Map<Double, ProductRules> byOrder = new HashMap<>();
    rules =
        orders.stream()
            .map(
                order ->
                    byOrder.computeIfAbsent(order, unused -> new ProductRules(order, step, steps)))
            .toArray(ProductRules[]::new);
    sums =
        Arrays.stream(rules)
            .map(
                rule ->
                    lanes == 1
                        ? new double[1][rule.decay.length]
                        : new double[rule.decay.length][lanes])
            .toArray(double[][][]::new);
    given = new double[rules.length][lanes];
    first = new double[rules.length][lanes];
    newest = new double[rules.length][lanes];
    rectangle = new double[rules.length][lanes];
    trapezoid = new double[rules.length][lanes];
  }

  /**
   * Once every lane has added its rates, prepares the integrals up to the grid point after them.
   */
  void advance() {
    samples++;
    double missing = 0;
    for (int i = 0; i < rules.length; i++) {
      ProductRules rule = rules[i];
      if (samples == 1) {
        System.arraycopy(given[i], 0, first[i], 0, lanes);
      }
      missing = i > 0 && rule.equals(rules[i - 1]) ? missing : rule.missingHalf(samples);
      if (lanes == 1) {
        sumAlone(i);
      } else {
        sumTogether(i);
      }
      for (int lane = 0; lane < lanes; lane++) {
        double rate = given[i][lane];
        newest[i][lane] = rate;
        rectangle[i][lane] += rule.newestRectangle * rate;
        trapezoid[i][lane] =
            trapezoid[i][lane] + rule.newestTrapezoid * rate - missing * first[i][lane];
      }
    }
  }

  private void sumAlone(int state) {
    ProductRules rule = rules[state];
    double[] sum = sums[state][0];
    double[] decay = rule.decay;
    double previous = newest[state][0];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += previous - decay[k] * sum[k];
    }
    double byRectangles = 0;
    double byTrapezoids = 0;
    for (int k = 0; k < sum.length; k++) {
      byRectangles += rule.rectangle[k] * sum[k];
      byTrapezoids += rule.trapezoid[k] * sum[k];
    }
    rectangle[state][0] = byRectangles;
    trapezoid[state][0] = byTrapezoids;
  }

  private void sumTogether(int state) {
    ProductRules rule = rules[state];
    Arrays.fill(rectangle[state], 0);
    Arrays.fill(trapezoid[state], 0);
    for (int k = 0; k < rule.decay.length; k++) {
      term(
          sums[state][k],
          newest[state],
          rectangle[state],
          trapezoid[state],
          rule.decay[k],
          rule.rectangle[k],
          rule.trapezoid[k]);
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
    for (int lane = 0; lane < sum.length; lane++) {
      double next = sum[lane] + (previous[lane] - decay * sum[lane]);
      sum[lane] = next;
      rectangles[lane] += rectangle * next;
      trapezoids[lane] += trapezoid * next;
    }
  }
}

package dev.lotka.analyses.simulation;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The error of a trajectory, from a second run: at half the step, at a hundredth of the tolerance,
 * or for a map, which has only rounding to fear, with every iterate disturbed.
 *
 * @param factor turns a difference from the second run into an error of the first
 */
record ErrorEstimate(Trajectory first, Trajectory second, double factor, Resolution resolution) {
  /** An error above this shows in a figure. */
  private static final double LARGE = 1e-3;

  /**
   * Runs that differ by this share of the solution's size have nothing more to do with each other.
   */
  private static final double PARTED = 0.1;

  /** What a suggested step or tolerance aims at. */
  private static final double AIM = 1e-5;

  static ErrorEstimate of(
      Trajectory first,
      Setting setting,
      double until,
      Map<String, Expr> outputs,
      DoubleConsumer progress) {
    Problem problem = setting.problem();
    Scheme scheme = setting.scheme();
    Resolution resolution = scheme.resolution();
    double factor = 1;
    if (resolution instanceof Resolution.Step step) {
      scheme = scheme.at(step.size() / 2);
      factor = 1 / (1 - Math.pow(2, -step.order()));
    } else if (resolution instanceof Resolution.Tolerance tolerance) {
      scheme = scheme.at(tolerance.value() / 100);
    } else if (resolution instanceof Resolution.Exact map) {
      scheme = setting.solver().on(Shaken.of(problem, map.interval()));
    }
    return new ErrorEstimate(
        first,
        Trajectory.of(problem, scheme, first.times(), until, progress)
            .with(outputs, problem, scheme, until),
        factor,
        resolution);
  }

  /** The absolute error of a column's value at the end. */
  double atEnd(int column) {
    double here =
        factor * Math.abs(first.last()[column] - second.last()[column])
            + Math.ulp(first.last()[column]);
    // Two runs that are still apart late in the run may meet at its end by chance.
    double late = difference(column, first.times().length * 9 / 10);
    return late > PARTED * first.size(column) ? Math.max(here, inColumn(column)) : here;
  }

  /** The largest absolute error in a column. */
  double inColumn(int column) {
    return factor * difference(column, 0) + Math.ulp(first.size(column));
  }

  private double difference(int column, int from) {
    double largest = 0;
    for (int row = from; row < first.times().length; row++) {
      largest =
          Math.max(largest, Math.abs(first.columns()[column][row] - second.columns()[column][row]));
    }
    return largest;
  }

  /** The largest error of the first columns, each relative to its largest magnitude. */
  double relative(int states) {
    return IntStream.range(0, states)
        .mapToDouble(
            i -> {
              double size = Math.max(first.size(i), second.size(i));
              return size == 0 ? 0 : Math.max(inColumn(i), atEnd(i)) / size;
            })
        .max()
        .orElse(0);
  }

  /** What to do about an error, if it is large. */
  Optional<String> advice(double error) {
    if (error <= LARGE) {
      return Optional.empty();
    }
    String start = "The estimated error is " + Digits.rounded(error, 2) + " of the solution's size";
    String chaos =
        error > 0.1 ? " If the solution is chaotic, no setting makes it accurate for long." : "";
    if (resolution instanceof Resolution.Step step) {
      return Optional.of(
          start
              + "; try step: "
              + Digits.rounded(step.size() * Math.pow(AIM / error, 1 / step.order()), 1)
              + "."
              + chaos);
    } else if (resolution instanceof Resolution.Tolerance tolerance) {
      return Optional.of(
          start
              + "; try tolerance: "
              + Digits.rounded(Math.max(1e-13, tolerance.value() * AIM / error), 1)
              + "."
              + chaos);
    }
    return Optional.of(
        start
            + ": the map amplifies rounding, so late iterates show its behaviour but not this"
            + " orbit.");
  }
}

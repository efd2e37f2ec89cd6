package dev.lotka.analyses.attractors;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an orbit does after its transient: the iterates of a map, or the local maxima of a flow.
 *
 * @param period after how many values they repeat; 0 if they do not
 */
record Recurrence(Recurrence.Kind kind, int period, double[] values) {
  /** Values repeat if they agree to this share of the orbit's range. */
  private static final double MAP_AGREEMENT = 1e-6;

  private static final double FLOW_AGREEMENT = 1e-4;

  /** An orbit whose range is below this share of its size is at rest. */
  private static final double REST = 1e-7;

  private static final int LONGEST_PERIOD = 256;

  /** So many of the last values are kept. */
  private static final int KEPT = 4 * LONGEST_PERIOD;

  /** A flow is sampled this often per step of an adaptive solver. */
  private static final int SAMPLES_PER_STEP = 10;

  enum Kind {
    EQUILIBRIUM,
    CYCLE,
    OTHER,
    ESCAPED
  }

  static Recurrence of(Expr observed, Problem problem, Scheme scheme, double from, double until) {
    Evaluator evaluator = problem.equations().evaluator(List.of(observed));
    double[] parameters = problem.parameters();
    double[] row = new double[problem.size() + scheme.extraColumns().size()];
    double[] value = new double[1];
    boolean map = scheme.resolution() instanceof Resolution.Exact;
    Deque<Double> kept = new ArrayDeque<>();
    double[] window = new double[5];
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    try {
      double spacing = spacing(scheme, row, from, until);
      Integration run = scheme.start(until);
      long first = (long) Math.ceil(from / spacing);
      for (long k = first; k * spacing <= until; k++) {
        run.advanceTo(k * spacing, row);
        evaluator.evaluate(k * spacing, row, parameters, value);
        all.accept(value[0]);
        System.arraycopy(window, 1, window, 0, 4);
        window[4] = value[0];
        if (map || (k - first >= 4 && window[2] > window[1] && window[2] >= window[3])) {
          kept.addLast(map ? value[0] : peak(window));
        }
        if (kept.size() > KEPT) {
          kept.removeFirst();
        }
      }
    } catch (Breakdown e) {
      return new Recurrence(Kind.ESCAPED, 0, new double[0]);
    }
    double range = all.getMax() - all.getMin();
    if (range <= REST * Math.max(Math.abs(value[0]), Vectors.norm(problem.initial()))) {
      return new Recurrence(Kind.EQUILIBRIUM, map ? 1 : 0, value);
    }
    double[] values =
        kept.isEmpty() ? value : kept.stream().mapToDouble(Double::doubleValue).toArray();
    double tolerance = (map ? MAP_AGREEMENT : FLOW_AGREEMENT) * range;
    // Each of the later values is compared with the last of its phase, so a slow drift is no
    // period.
    int last = values.length - 1;
    int period =
        IntStream.rangeClosed(1, Math.min(LONGEST_PERIOD, values.length / 3))
            .filter(
                k ->
                    IntStream.rangeClosed(0, Math.max(2 * k, last / 2))
                        .allMatch(
                            back ->
                                Math.abs(values[last - back] - values[last - back % k])
                                    <= tolerance))
            .findFirst()
            .orElse(0);
    boolean rests =
        period == 1
            && (map
                || (Math.abs(value[0] - values[last]) <= tolerance
                    && Math.abs(window[0] - value[0]) <= REST * range));
    return new Recurrence(
        rests ? Kind.EQUILIBRIUM : period > 0 ? Kind.CYCLE : Kind.OTHER,
        rests && !map ? 0 : period,
        period > 0 ? Arrays.copyOfRange(values, values.length - period, values.length) : values);
  }

  private static double spacing(Scheme scheme, double[] row, double from, double until) {
    if (scheme.resolution() instanceof Resolution.Exact map) {
      return map.interval();
    }
    if (scheme.resolution() instanceof Resolution.Step step) {
      return step.size();
    }
    Integration trial = scheme.start(until);
    trial.advanceTo(from, row);
    long before = trial.steps();
    trial.advanceTo(until, row);
    return (until - from) / (SAMPLES_PER_STEP * (trial.steps() - before + 10.0));
  }

  /** The maximum of the quartic through five samples around it. */
  private static double peak(double[] y) {
    double a = (8 * (y[3] - y[1]) - (y[4] - y[0])) / 12;
    double b = (16 * (y[3] + y[1]) - (y[4] + y[0]) - 30 * y[2]) / 24;
    double c = ((y[4] - y[0]) - 2 * (y[3] - y[1])) / 12;
    double d = ((y[4] + y[0]) - 4 * (y[3] + y[1]) + 6 * y[2]) / 24;
    double x = 0;
    for (int iteration = 0; iteration < 4; iteration++) {
      x -= (a + x * (2 * b + x * (3 * c + x * 4 * d))) / (2 * b + x * (6 * c + x * 12 * d));
    }
    return Math.abs(x) <= 1 ? y[2] + x * (a + x * (b + x * (c + x * d))) : y[2];
  }
}

package dev.lotka.analyses.simulation;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import java.util.Arrays;
import java.util.Map;

/**
 * The least and the largest value of each column, looked for at about two times in each of the
 * solver's own steps.
 */
record Extremes(double[] least, double[] most) {
  /**
   * The time between looks is at least this share of the time so far, which bounds their number.
   */
  private static final double FINEST = 1e-3;

  static Extremes of(Problem problem, Scheme scheme, double until, Map<String, Expr> outputs) {
    Outputs further = new Outputs(outputs, problem, scheme, until);
    double[] row = new double[problem.size() + scheme.extraColumns().size()];

    Extremes found =
        new Extremes(
            new double[row.length + outputs.size()], new double[row.length + outputs.size()]);
    Arrays.fill(found.least(), Double.POSITIVE_INFINITY);
    Arrays.fill(found.most(), Double.NEGATIVE_INFINITY);
    Integration run = scheme.start(until);
    for (double t = 0, gap = 1e-9 * until; t < until; ) {
      long before = run.steps();
      t = Math.min(until, t + gap);
      // Between the points of a fixed grid there is only a step aside, which is no part of the
      // solution.
      double at =
          scheme.resolution() instanceof Resolution.Step step
              ? Math.floor(t / step.size()) * step.size()
              : t;
      run.advanceTo(Math.min(at, until), row);
      double[] derived = further.at(OutputTimes.atOrBefore(Math.min(at, until), scheme), row);
      for (int i = 0; i < found.least().length; i++) {
        double value = i < row.length ? row[i] : derived[i - row.length];
        found.least()[i] = Math.min(found.least()[i], value);
        found.most()[i] = Math.max(found.most()[i], value);
      }
      gap = Math.max(Math.max(1e-9 * until, FINEST * t), gap * (run.steps() == before ? 1.1 : 0.7));
    }
    return found;
  }
}

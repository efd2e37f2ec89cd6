package dev.lotka.analyses.sensitivity;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Formula;
import dev.lotka.api.option.Observations;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The observations to fit, in the order of their times.
 *
 * @param columns the names of the observed columns
 * @param origin the table's own time at t = 0, for showing times as it has them
 */
record Measurements(
    List<Measurements.One> all, List<String> columns, List<Expr> observed, double origin) {
  /** One observed number. */
  record One(double time, int column, double value) {}

  static Measurements of(
      Observations data, String time, @Nullable String start, Map<String, Formula> observe) {
    double[] times = Times.since(start, data, time);
    List<String> columns = List.copyOf(observe.keySet());
    List<One> all = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      double[] values = data.numbers(columns.get(column));
      for (int row = 0; row < times.length; row++) {
        if (!Double.isNaN(values[row]) && !(times[row] >= 0)) {
          throw data.wrong(
              time,
              data.cells(time).get(row),
              Double.isNaN(times[row])
                  ? "is no time, but its row has observations"
                  : "lies before the start; set 'start' to the time of the initial values");
        } else if (!Double.isNaN(values[row])) {
          all.add(new One(times[row], column, values[row]));
        }
      }
    }
    all.sort(Comparator.comparingDouble(One::time));
    return new Measurements(
        all,
        columns,
        observe.values().stream().map(Formula::expr).toList(),
        start == null || Times.hasDates(data, time) ? 0 : Double.parseDouble(start));
  }

  double last() {
    return all.get(all.size() - 1).time();
  }

  /** The observed expressions at ascending times, by time and column. */
  double[][] predict(double[] times, Problem problem, Scheme scheme) {
    Evaluator outputs = problem.equations().evaluator(observed);
    double[] parameters = problem.parameters();
    double[] row = new double[problem.size() + scheme.extraColumns().size()];
    double[][] predicted = new double[times.length][observed.size()];
    Integration run = scheme.start(last());
    for (int k = 0; k < times.length; k++) {
      run.advanceTo(times[k], row);
      outputs.evaluate(times[k], row, parameters, predicted[k]);
    }
    return predicted;
  }

  /** Each observation less the model's value. */
  double[] residuals(Problem problem, Scheme scheme) {
    double[] residuals = new double[all.size()];
    Arrays.setAll(residuals, k -> all.get(k).time());
    double[][] predicted = predict(residuals, problem, scheme);
    Arrays.setAll(residuals, k -> all.get(k).value() - predicted[k][all.get(k).column()]);
    return residuals;
  }
}

package dev.lotka.analyses.simulation;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Table;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run sampled at some times.
 *
 * @param columns the states, then the scheme's extra columns
 * @param last the row at the end of the run, which need not be among the times
 */
record Trajectory(
    double[] times, List<String> names, double[][] columns, double[] last, Integration run) {
  /** How often a run says how far it is. */
  private static final int REPORTS = 100;

  static Trajectory of(
      Problem problem, Scheme scheme, double[] times, double until, DoubleConsumer progress) {
    List<String> names =
        Stream.concat(problem.states().stream(), scheme.extraColumns().stream()).toList();
    double[][] columns = new double[names.size()][times.length];
    double[] row = new double[names.size()];
    Integration run = scheme.start(until);
    for (int r = 0, report = 1; r <= times.length; r++) {
      double t = r == times.length ? until : Math.min(times[r], until);
      for (; until * report / REPORTS < t; report++) {
        run.advanceTo(until * report / REPORTS, row);
        progress.accept((double) report / REPORTS);
      }
      run.advanceTo(t, row);
      for (int i = 0; i < row.length && r < times.length; i++) {
        columns[i][r] = row[i];
      }
    }
    return new Trajectory(times, names, columns, row, run);
  }

  /**
   * The trajectory with further columns, each a function of the time and of present and delayed
   * states.
   */
  Trajectory with(Map<String, Expr> outputs, Problem problem, Scheme scheme, double until) {
    if (outputs.isEmpty()) {
      return this;
    }
    Outputs derived = new Outputs(outputs, problem, scheme, until);
    double[][] all = Arrays.copyOf(columns, columns.length + outputs.size());
    Arrays.setAll(all, i -> i < columns.length ? columns[i] : new double[times.length]);
    double[] state = new double[problem.size()];
    for (int r = 0; r < times.length; r++) {
      for (int i = 0; i < state.length; i++) {
        state[i] = columns[i][r];
      }
      double[] values = derived.at(Math.min(times[r], until), state);
      for (int k = 0; k < values.length; k++) {
        all[columns.length + k][r] = values[k];
      }
    }
    return new Trajectory(
        times,
        Stream.concat(names.stream(), outputs.keySet().stream()).toList(),
        all,
        DoubleStream.concat(Arrays.stream(last), Arrays.stream(derived.at(until, last))).toArray(),
        run);
  }

  /** The run's own warnings, and one if it jumped at the start. */
  List<String> warnings(Problem problem) {
    Stream<String> jump =
        run.afterJump().filter(start -> !Arrays.equals(start, problem.initial())).stream()
            .map(
                start ->
                    "The solution jumps at t = 0, from the initial values to "
                        + Digits.point(problem.states(), start)
                        + ", as it must under this derivative.");
    return Stream.concat(jump, run.warnings().stream()).toList();
  }

  Table table() {
    return new Table(
        Stream.concat(
                Stream.of(Column.of(Expr.TIME, times)),
                IntStream.range(0, names.size()).mapToObj(i -> Column.of(names.get(i), columns[i])))
            .toList());
  }

  double min(int column) {
    return Arrays.stream(columns[column]).min().orElseThrow();
  }

  double max(int column) {
    return Arrays.stream(columns[column]).max().orElseThrow();
  }

  /** The largest magnitude of a column. */
  double size(int column) {
    return Math.max(Math.max(-min(column), max(column)), Math.abs(last[column]));
  }

  /**
   * How far a column's highest (sign 1) or lowest (sign −1) value may pass that of the rows, by its
   * curvature there.
   */
  double betweenRows(int column, int sign) {
    double[] y = columns[column];
    int at = 0;
    for (int r = 1; r < y.length; r++) {
      at = sign * y[r] > sign * y[at] ? r : at;
    }
    if (at == 0 || at == y.length - 1) {
      return 0;
    }
    double before = times[at] - times[at - 1];
    double after = times[at + 1] - times[at];
    double curvature =
        2 * Math.abs((y[at + 1] - y[at]) / after - (y[at] - y[at - 1]) / before) / (before + after);
    double miss = curvature * Math.pow(Math.max(before, after), 2) / 8;
    return Double.isFinite(miss) ? miss : 0;
  }
}

package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a Lyapunov function along some solutions. */
final class AlongTrajectories {
  private static final int STARTS = 4;
  private static final int POINTS = 400;

  /** A fixed step must not make a figure slow. */
  private static final double STEPS = 2e5;

  private AlongTrajectories() {}

  static Figure figure(
      Expr function, Equilibrium centre, SteadyState steady, Root root, Setting setting) {
    Problem problem = setting.problem();
    double until = duration(steady, root, setting);
    UnaryOperator<Interval[]> value = centre.encloser(List.of(function));
    // The model's own start, then points nearer to the equilibrium on both sides of it.
    List<Layer> lines = new ArrayList<>();
    for (int k = 0; k < STARTS; k++) {
      Map<String, Double> start = new HashMap<>();
      double[] row = new double[problem.size() + setting.scheme().extraColumns().size()];
      for (int i = 0; i < problem.size(); i++) {
        double size =
            centre.point()[i] != 0 ? Math.abs(centre.point()[i]) : centre.region().scales()[i];
        double wanted =
            k == 0
                ? problem.initial()[i]
                : centre.point()[i]
                    + size * ((i + k) % 2 == 0 || centre.point()[i] == 0 ? 0.4 : -0.2) * k;
        row[i] =
            Math.max(
                centre.region().box()[i].low(),
                Math.min(
                    centre.region().box()[i].high(),
                    Double.parseDouble(Digits.rounded(wanted, 3))));
        start.put(Model.INITIAL + problem.states().get(i), row[i]);
      }
      String label =
          Arrays.stream(row)
              .limit(problem.size())
              .mapToObj(Digits::brief)
              .collect(Collectors.joining(", ", "from (", ")"));
      double[] times =
          IntStream.rangeClosed(0, POINTS)
              .mapToDouble(j -> until * j / POINTS)
              .map(t -> Math.min(t, until))
              .toArray();
      double[] values = DoubleStream.generate(() -> Double.NaN).limit(times.length).toArray();
      try {
        Integration run = setting.solver().on(problem.with(start)).start(until);
        for (int j = 0; j < times.length; j++) {
          run.advanceTo(times[j], row);
          values[j] = value.apply(Interval.of(Arrays.copyOf(row, problem.size())))[0].middle();
        }
      } catch (Breakdown e) {
        label += ", until it fails";
      }
      lines.add(new Layer.Line(problem.size() > 4 ? "start " + (k + 1) : label, times, values));
    }
    return Figure.of(Axis.linear(Expr.TIME), Axis.linear("V"), lines);
  }

  /** A few times the slowest time scale at the equilibrium. */
  private static double duration(SteadyState steady, Root root, Setting setting) {
    Resolution resolution = setting.scheme().resolution();
    if (resolution instanceof Resolution.Exact map) {
      return POINTS / 4.0 * map.interval();
    }
    double[] rates =
        Linearization.at(root, steady).stream()
            .flatMap(linear -> Spectrum.of(linear.total().matrix()).stream())
            .mapToDouble(value -> Math.max(Math.abs(value.re()), value.abs() / 20))
            .filter(rate -> rate > 0)
            .sorted()
            .toArray();
    double until =
        rates.length == 0
            ? 10
            : Double.parseDouble(
                Digits.rounded(4 / Math.max(rates[0], 1e-4 * rates[rates.length - 1]), 1));
    return resolution instanceof Resolution.Step step
        ? Math.min(until, STEPS * step.size())
        : until;
  }
}

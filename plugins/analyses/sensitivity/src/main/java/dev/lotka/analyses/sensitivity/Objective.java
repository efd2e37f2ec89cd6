package dev.lotka.analyses.sensitivity;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Spread;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A fit as a function on the unit cube, which the bounds of its unknowns span. */
record Objective(Measurements measured, List<String> names, List<Spread> spreads, Setting setting) {
  /** Bounds that differ by more than this factor are searched on a log scale. */
  private static final double WIDE = 5;

  static Objective of(Measurements measured, Map<String, Range> bounds, Setting setting) {
    return new Objective(
        measured,
        List.copyOf(bounds.keySet()),
        bounds.values().stream().map(range -> Spread.logarithmicBeyond(WIDE, range)).toList(),
        setting);
  }

  /** The point of the model's own values. */
  double[] guess() {
    return IntStream.range(0, names.size())
        .mapToDouble(i -> spreads.get(i).share(setting.problem().value(names.get(i))))
        .toArray();
  }

  /** The sum of the observations' squares. */
  double squares() {
    return measured.all().stream().mapToDouble(one -> one.value() * one.value()).sum();
  }

  Problem problem(double[] point) {
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(names.get(i), spreads.get(i).at(point[i]));
    }
    return setting.problem().with(values);
  }

  Scheme scheme(Problem problem, double tolerance) {
    Scheme scheme = setting.solver().on(problem);
    return scheme.resolution() instanceof Resolution.Tolerance ? scheme.at(tolerance) : scheme;
  }

  LevenbergMarquardt search(double tolerance, boolean central) {
    return new LevenbergMarquardt(
        point ->
            prepare(point, tolerance)
                .map(run -> residuals(run.problem(), run.scheme()))
                .orElseGet(this::failure),
        Math.sqrt(squares()),
        central);
  }

  /** The sums of squares at some points, whose runs the solver may make side by side. */
  double[] sums(List<double[]> points, double tolerance) {
    List<Optional<Prepared>> runs =
        points.stream().map(point -> prepare(point, tolerance)).toList();
    Iterator<Scheme> shared =
        setting
            .solver()
            .together(runs.stream().flatMap(Optional::stream).map(Prepared::scheme).toList())
            .iterator();
    return runs.stream()
        .map(
            run ->
                run.map(ready -> residuals(ready.problem(), shared.next()))
                    .orElseGet(this::failure))
        .mapToDouble(LevenbergMarquardt::sum)
        .toArray();
  }

  private record Prepared(Problem problem, Scheme scheme) {}

  private Optional<Prepared> prepare(double[] point, double tolerance) {
    try {
      Problem problem = problem(point);
      return Optional.of(new Prepared(problem, scheme(problem, tolerance)));
    } catch (Breakdown | Refusal e) {
      return Optional.empty();
    }
  }

  private double[] residuals(Problem problem, Scheme scheme) {
    try {
      return measured.residuals(problem, scheme);
    } catch (Breakdown | Refusal e) {
      return failure();
    }
  }

  private double[] failure() {
    return DoubleStream.generate(() -> Double.NaN).limit(measured.all().size()).toArray();
  }
}

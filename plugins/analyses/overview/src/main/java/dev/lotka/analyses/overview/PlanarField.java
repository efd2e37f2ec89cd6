package dev.lotka.analyses.overview;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.numerics.algebra.Factors;
import dev.lotka.numerics.curve.Contours;
import dev.lotka.numerics.curve.Polyline;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The right-hand sides of two states that depend on no other, on a window of their plane. */
final class PlanarField {
  private static final int ARROWS = 20;
  private static final int GRID = 241;

  private final Problem problem;
  private final int[] axes;
  private final List<Range> window;
  private final List<Expr> drift;

  private PlanarField(Problem problem, int[] axes, List<Range> window, List<Expr> drift) {
    this.problem = problem;
    this.axes = axes;
    this.window = window;
    this.drift = drift;
  }

  /**
   * Empty where a point of the plane does not fix the rates: with a third state, a lag or time in
   * them.
   */
  static Optional<PlanarField> of(Problem problem, int[] axes, List<Range> window) {
    Set<String> known = new HashSet<>(problem.equations().parameters());
    Arrays.stream(axes).forEach(axis -> known.add(problem.states().get(axis)));
    List<Expr> drift =
        Arrays.stream(axes)
            .mapToObj(
                axis ->
                    problem
                        .equations()
                        .rates()
                        .get(axis)
                        .minus(
                            problem.model().kind() == Model.Kind.MAP
                                ? Expr.variable(problem.states().get(axis))
                                : Expr.of(0)))
            .toList();
    return axes.length == 2 && drift.stream().allMatch(rate -> known.containsAll(rate.variables()))
        ? Optional.of(new PlanarField(problem, axes, window, drift))
        : Optional.empty();
  }

  private DoubleBinaryOperator compiled(Expr expr) {
    Evaluator evaluator = problem.equations().evaluator(List.of(expr));
    double[] state = new double[problem.equations().variables().size()];
    double[] parameters = problem.parameters();
    double[] out = new double[1];
    return (x, y) -> {
      state[axes[0]] = x;
      state[axes[1]] = y;
      evaluator.evaluate(0, state, parameters, out);
      return out[0];
    };
  }

  private boolean inDomain(double x, double y) {
    return problem.domain(axes[0]).contains(x) && problem.domain(axes[1]).contains(y);
  }

  Layer arrows() {
    double[] across = window.get(0).grid(2 * ARROWS + 1);
    double[] up = window.get(1).grid(2 * ARROWS + 1);
    List<double[]> points =
        IntStream.range(0, ARROWS * ARROWS)
            .mapToObj(k -> new double[] {across[k / ARROWS * 2 + 1], up[k % ARROWS * 2 + 1]})
            .filter(point -> inDomain(point[0], point[1]))
            .toList();
    List<double[]> columns =
        Stream.<DoubleBinaryOperator>of(
                (x, y) -> x, (x, y) -> y, compiled(drift.get(0)), compiled(drift.get(1)))
            .map(
                function ->
                    points.stream()
                        .mapToDouble(point -> function.applyAsDouble(point[0], point[1]))
                        .toArray())
            .toList();
    return new Layer.Arrows(columns.get(0), columns.get(1), columns.get(2), columns.get(3));
  }

  /**
   * Where the state on an axis does not change. Each factor of its rate is traced alone, so that
   * branches cross cleanly.
   */
  Layer nullcline(int axis) {
    double[] across = window.get(0).grid(GRID);
    double[] up = window.get(1).grid(GRID);
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (Expr factor : Factors.vanishing(drift.get(axis), problem.states())) {
      DoubleBinaryOperator f = compiled(factor);
      Polyline line =
          Contours.of(
              across,
              up,
              IntStream.range(0, GRID * GRID)
                  .mapToDouble(k -> f.applyAsDouble(across[k / GRID], up[k % GRID]))
                  .toArray(),
              0);
      for (int k = 0; k < line.x().length; k++) {
        double x = line.x()[k];
        double y = line.y()[k];
        double dx = across[1] - across[0];
        double dy = up[1] - up[0];
        // The sign also changes at a pole, where the size falls off to both sides.
        double beside =
            DoubleStream.of(
                    f.applyAsDouble(x - 2 * dx, y),
                    f.applyAsDouble(x + 2 * dx, y),
                    f.applyAsDouble(x, y - 2 * dy),
                    f.applyAsDouble(x, y + 2 * dy))
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        boolean shown =
            Math.abs(f.applyAsDouble(x, y)) <= 0.25 * beside
                && (inDomain(x + 1e-9 * dx, y + 1e-9 * dy)
                    || inDomain(x - 1e-9 * dx, y - 1e-9 * dy));
        xs.add(shown ? x : Double.NaN);
        ys.add(shown ? y : Double.NaN);
      }
    }
    return new Layer.Line(
        problem.states().get(axes[axis]) + " nullcline",
        xs.build().toArray(),
        ys.build().toArray());
  }
}

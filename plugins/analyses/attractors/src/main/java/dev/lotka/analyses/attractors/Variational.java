package dev.lotka.analyses.attractors;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Tangents of a model without memory: the user's solver runs the model and its exact variational
 * equations together.
 */
final class Variational implements Tangents {
  /** A run ends before any vector grows or shrinks by much more than e to this power. */
  private static final double GROWTH = 6;

  private static final long RUN_LIMIT = 20_000_000;
  private static final String START = "the start";

  private record Augmented(int count) implements Equations.Derivation<Equations> {
    @Override
    public Equations from(Equations equations) {
      Map<String, Expr> later = Map.of(Expr.TIME, Expr.time().plus(Expr.variable(START)));
      List<State> states = new ArrayList<>();
      BiConsumer<String, Expr> add =
          (name, rate) ->
              states.add(
                  new State(
                      name,
                      rate.substitute(later),
                      Expr.of(0),
                      null,
                      Expr.of(Double.NEGATIVE_INFINITY),
                      Expr.of(Double.POSITIVE_INFINITY)));
      for (int i = 0; i < equations.size(); i++) {
        add.accept(equations.states().get(i), equations.rates().get(i));
      }
      for (int at = 0; at < count * equations.size(); at++) {
        int row = at % equations.size();
        String prefix = "tangent " + at / equations.size() + " of ";
        add.accept(
            prefix + equations.states().get(row),
            equations.jacobian().entries().stream()
                .filter(entry -> entry.row() == row)
                .map(
                    entry ->
                        entry
                            .value()
                            .times(Expr.variable(prefix + equations.states().get(entry.column()))))
                .reduce(Expr.of(0), Expr::plus));
      }
      return new Equations(
          new Model(
                  Model.Identity.ANONYMOUS,
                  equations.model().kind(),
                  states,
                  Map.of(),
                  equations.model().parameters())
              .with(Map.of(START, Expr.of(0))),
          equations.compiler());
    }
  }

  private final Setting setting;
  private final Equations augmented;
  private final Map<String, Double> values = new HashMap<>();
  private final List<String> starts;
  private final double[] x;
  private final double[][] vectors;
  private final double grid;
  private double now;
  private double length;
  private long runs;

  Variational(Setting setting, int count, double until) {
    this.setting = setting;
    Problem problem = setting.problem();
    augmented = problem.equations().derive(new Augmented(count));
    starts = augmented.states().stream().map(name -> Model.INITIAL + name).toList();
    problem.equations().parameters().forEach(name -> values.put(name, problem.value(name)));
    x = problem.initial();
    vectors = Tangents.random(count, x.length);
    Tangents.orthonormalize(vectors, x.length);
    grid = setting.scheme().resolution() instanceof Resolution.Step step ? step.size() : 0;
    length = 1e-6 * until;
  }

  @Override
  public double advance(double to, double[] logs, Consumer<double[]> states) {
    int n = x.length;
    while (to - now > Math.max(grid / 2, 1e-12 * to)) {
      if (++runs > RUN_LIMIT) {
        throw new Breakdown(
            "some directions shrink so fast that this takes too long; ask for fewer exponents with"
                + " 'count'");
      }
      // A sliver left at the end would cost as much as a whole run.
      double wanted = to - now < 1.5 * length ? to - now : length;
      double taken = grid == 0 ? wanted : grid * Math.max(1, Math.rint(wanted / grid));
      values.put(START, now);
      for (int at = 0; at < starts.size(); at++) {
        values.put(starts.get(at), at < n ? x[at] : vectors[at / n - 1][at % n]);
      }
      Scheme scheme = setting.solver().on(new Problem(augmented, values));
      double[] row = new double[starts.size() + scheme.extraColumns().size()];
      try {
        scheme.start(taken).advanceTo(taken, row);
      } catch (Breakdown e) {
        throw new Breakdown(
            "in the stretch from t = "
                + Digits.brief(now)
                + ", with t counted from there, "
                + e.getMessage());
      }
      double[][] moved =
          IntStream.range(0, vectors.length)
              .mapToObj(k -> Arrays.copyOfRange(row, n * (k + 1), n * (k + 2)))
              .toArray(double[][]::new);
      double[] growth = Tangents.orthonormalize(moved, n);
      double largest = Vectors.norm(growth);
      length =
          taken < length && largest < GROWTH
              ? length
              : taken * Math.max(0.1, Math.min(2, GROWTH / largest));
      if (largest > 2 * GROWTH && taken > grid) {
        continue;
      }
      // A population that has crashed past the smallest double must still be able to recover.
      Arrays.setAll(x, i -> row[i] == 0 && x[i] > 0 ? Double.MIN_NORMAL : row[i]);
      System.arraycopy(moved, 0, vectors, 0, moved.length);
      Arrays.setAll(logs, k -> logs[k] + growth[k]);
      now += taken;
      states.accept(x);
    }
    return now;
  }
}

package dev.lotka.analyses.bifurcation;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.model.State;
import dev.lotka.api.option.Box;
import dev.lotka.api.option.Spread;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.steady.SteadyState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model as a function of one parameter: its drift, in the states that no conservation law owns.
 */
final class Family {
  /** The step of the difference in the parameter, as a share of its scale. */
  private static final double DIFFERENCE = 1e-6;

  /**
   * Each owned state is replaced by its level less the others' shares; the levels are further
   * parameters.
   */
  private record Reduced(Map<Integer, List<Rational>> laws)
      implements Equations.Derivation<Equations> {
    @Override
    public Equations from(Equations equations) {
      List<String> names = equations.states();
      Map<String, Expr> owned = new HashMap<>();
      Map<String, Expr> parameters = new LinkedHashMap<>(equations.model().parameters());
      laws.forEach(
          (state, law) -> {
            parameters.put("level " + state, Expr.of(0));
            owned.put(
                names.get(state),
                IntStream.range(0, law.size())
                    .filter(j -> j != state)
                    .mapToObj(j -> law.get(j).toExpr().times(Expr.variable(names.get(j))))
                    .reduce(Expr.variable("level " + state), Expr::minus));
          });
      List<Expr> rates = Fold.substitute(equations.undelayedRates(), owned);
      boolean map = equations.model().kind() == Model.Kind.MAP;
      return new Equations(
          new Model(
              Model.Identity.ANONYMOUS,
              Model.Kind.RATES,
              IntStream.range(0, names.size())
                  .filter(i -> !laws.containsKey(i))
                  .mapToObj(
                      i ->
                          new State(
                              names.get(i),
                              rates.get(i).minus(map ? Expr.variable(names.get(i)) : Expr.of(0)),
                              Expr.of(0)))
                  .toList(),
              Map.of(),
              parameters),
          equations.compiler());
    }
  }

  final String vary;
  final Range between;
  final Equations drift;
  final int size;
  private final Setting setting;
  private final Box within;
  private final Map<Integer, List<Rational>> laws;
  private final int[] free;
  private final double[] typical;

  Family(Setting setting, String vary, Range between, Box within) {
    this.setting = setting;
    this.vary = vary;
    this.between = between;
    this.within = within;
    laws = lawsAt(0.382);
    if (!laws.equals(lawsAt(0.618))) {
      throw new Refusal(
          "vary", "the model's conservation laws change with " + vary + "; remove a state by hand");
    }
    drift = setting.problem().generalEquations().derive(new Reduced(laws));
    size = drift.size();
    free = IntStream.range(0, setting.problem().size()).filter(i -> !laws.containsKey(i)).toArray();
    typical = restrict(SteadyState.scales(setting.problem()));
  }

  private Map<Integer, List<Rational>> lawsAt(double share) {
    Problem problem =
        setting.problem().with(vary, between.low() + share * (between.high() - between.low()));
    Map<Integer, List<Rational>> found = new TreeMap<>();
    new SteadyState(problem, setting.solver().on(problem).calculus())
        .laws()
        .weights()
        .forEach((state, law) -> found.put(state, List.of(law)));
    return found;
  }

  /** The model at one value of the parameter. */
  final class Member {
    final Problem problem;
    final double[] parameters;

    private Member(Problem problem) {
      this.problem = problem;
      double[] initial = problem.initial();
      parameters =
          laws.isEmpty()
              ? problem.parameters()
              : DoubleStream.concat(
                      Arrays.stream(problem.parameters()),
                      laws.values().stream()
                          .mapToDouble(
                              law ->
                                  IntStream.range(0, initial.length)
                                      .mapToDouble(j -> law.get(j).toDouble() * initial[j])
                                      .sum()))
                  .toArray();
    }

    Calculus calculus() {
      return setting.solver().on(problem).calculus();
    }

    SteadyState steady() {
      return new SteadyState(problem, calculus());
    }

    List<Range> box() {
      return within.orDomain(problem);
    }

    double[] rates(double[] x) {
      double[] rates = new double[size];
      drift.evaluator().evaluate(0, x, parameters, rates);
      return rates;
    }

    double[][] slopes(double[] x) {
      return drift.jacobian().at(0, x, parameters);
    }

    /** All states of the model. */
    double[] embed(double[] x) {
      double[] all = new double[problem.size()];
      for (int k = 0; k < size; k++) {
        all[free[k]] = x[k];
      }
      int level = parameters.length - laws.size();
      for (Map.Entry<Integer, List<Rational>> law : laws.entrySet()) {
        all[law.getKey()] =
            parameters[level++]
                - Arrays.stream(free)
                    .mapToDouble(j -> law.getValue().get(j).toDouble() * all[j])
                    .sum();
      }
      return all;
    }
  }

  Member at(double p) {
    return new Member(setting.problem().with(vary, p));
  }

  /**
   * The derivative of the rates by the parameter, which may also act through others that it
   * defines.
   */
  UnaryOperator<double[]> byParameter(double p) {
    double low = Math.max(between.low(), p - DIFFERENCE * scale(p));
    double high = Math.min(between.high(), p + DIFFERENCE * scale(p));
    Member below = at(low);
    Member above = at(high);
    return x ->
        Vectors.plus(
            new double[size], 1 / (high - low), Vectors.plus(above.rates(x), -1, below.rates(x)));
  }

  double[] restrict(double[] all) {
    return Arrays.stream(free).mapToDouble(i -> all[i]).toArray();
  }

  Spread spread() {
    return new Spread(between, between.low() > 0 && between.high() > 1000 * between.low());
  }

  /** The change of the parameter that counts as large. */
  double scale(double p) {
    return spread().logarithmic() ? 5 * p : between.high() - between.low();
  }

  /** The change of a state that counts as large. */
  double scale(int state, double value) {
    return 2 * Math.abs(value) + typical[state] / 4;
  }

  /**
   * Lowers the typical sizes to those of some equilibria, so that small states are followed closely
   * too.
   */
  void notice(List<double[]> points) {
    for (int i = 0; i < size; i++) {
      int state = i;
      points.stream()
          .mapToDouble(point -> Math.abs(point[state]))
          .filter(value -> value > 0)
          .max()
          .ifPresent(largest -> typical[state] = Math.min(typical[state], largest));
    }
  }

  /** A point for messages. */
  String describe(double[] x, double p) {
    return vary
        + " = "
        + Digits.brief(p)
        + ", "
        + Digits.point(setting.problem().states(), at(p).embed(x));
  }
}

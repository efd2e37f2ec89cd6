package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.algebra.Factors;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.algebra.Simplex;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.Roots;
import dev.lotka.numerics.stability.Judgement.Verdict;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pf4j.Extension;

/**
 * Decides whether every population that is present stays away from extinction. The proof is an
 * average Lyapunov function Π x^p that grows at every boundary equilibrium. That suffices where
 * solutions are bounded and the boundary holds nothing else that matters: in Lotka–Volterra models,
 * whose time averages are equilibria, and for two states, whose boundary is a pair of lines.
 */
@Extension
@Offer(
    name = "persistence",
    help = "gives invasion rates, and proves or refutes that no population dies out",
    method =
        "Invasion rates are those at each boundary equilibrium. The proof is by an average Lyapunov"
            + " function, where that argument is valid.")
public final class Persistence implements Analysis<NoOptions> {
  /**
   * A boundary equilibrium, and the growth per head of each state there; empty unless all rates are
   * x·g.
   */
  private record Edge(Root root, Interval[] growth) {}

  @Override
  public void check(NoOptions options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
  }

  @Override
  public Optional<List<String>> values(NoOptions options, Setting setting) {
    return Analysis.named(setting, "verdict", "exponent.{state}", "witness.{state}");
  }

  @Override
  public Result run(NoOptions options, Context context) {
    Dynamics dynamics = Dynamics.of(context);
    Problem problem = context.problem();
    SteadyState steady = new SteadyState(problem, context.calculus());
    Optional<LinearBound> bound =
        Boundedness.obstacle(dynamics).isEmpty() && dynamics.isOrdinary()
            ? LinearBound.find(dynamics, Optional.empty())
                .filter(found -> found.level().isPresent())
            : Optional.empty();
    // No equilibrium lies above the level of the bound.
    Roots roots =
        steady
            .search(
                IntStream.range(0, problem.size())
                    .mapToObj(
                        i ->
                            new Range(
                                dynamics.region().box()[i].low(),
                                Math.min(
                                    dynamics.region().box()[i].high(),
                                    bound
                                        .map(
                                            found ->
                                                2
                                                        * found.level().orElseThrow()
                                                        / found.weights().get(i).toDouble()
                                                    + dynamics.region().scales()[i])
                                        .orElse(Double.POSITIVE_INFINITY))))
                    .toList())
            .roots();
    List<Expr> perCapita =
        IntStream.range(0, problem.size())
            .mapToObj(
                i -> Factors.quotient(problem.equations().rates().get(i), problem.states().get(i)))
            .flatMap(Optional::stream)
            .toList();
    boolean kolmogorov =
        perCapita.size() == problem.size() && dynamics.isOrdinary() && !dynamics.hasDelay();
    UnaryOperator<Interval[]> growth =
        dynamics.region().encloser(kolmogorov ? perCapita : List.of());
    List<Edge> edges =
        roots.all().stream()
            .filter(root -> Arrays.stream(root.point()).anyMatch(value -> value == 0))
            .map(root -> new Edge(root, growth.apply(root.enclosure())))
            .toList();

    Result.Builder result =
        new Result.Builder()
            .value("verdict", Value.of(Proof.Verdict.UNDECIDED))
            .table("invasion", invasion(edges, dynamics, steady))
            .warnings(Selection.doubts(roots, problem.states()));
    for (Edge edge : edges) {
      double[] point = edge.root().point();
      boolean stable =
          Linearization.at(edge.root(), steady)
              .filter(
                  linear ->
                      LocalStability.judge(linear, context.calculus()).verdict() == Verdict.STABLE)
              .isPresent();
      if (stable
          || (kolmogorov
              && IntStream.range(0, point.length)
                  .allMatch(i -> point[i] != 0 || edge.growth()[i].high() < 0))) {
        for (int i = 0; i < point.length; i++) {
          result.value("witness." + problem.states().get(i), point[i]);
        }
        return result
            .value("verdict", Value.of(Proof.Verdict.REFUTED))
            .finding(
                dynamics.under()
                    + "the model does not persist: the boundary equilibrium "
                    + Digits.point(problem.states(), point)
                    + (stable
                        ? " is stable."
                        : " cannot be invaded, so some positive solutions tend to it."));
      }
    }
    String obstacle =
        !dynamics.isOrdinary() || dynamics.hasDelay()
            ? "the proof is known only for the ordinary derivative without delay"
            : !kolmogorov
                ? "the proof needs every rate to have the form x·g"
                : problem.size() > 2 && LotkaVolterra.of(dynamics).isEmpty()
                    ? "cycles on the boundary cannot be ruled out, and might resist invasion"
                    : bound.isEmpty()
                        ? "solutions are not proved to be ultimately bounded"
                        : !roots.complete() ? "the equilibria are not all known" : "";
    Optional<Rational[]> exponents =
        obstacle.isEmpty() ? exponents(edges, problem.size()) : Optional.empty();
    if (exponents.isEmpty()) {
      return result.finding(
          dynamics.under()
              + "no boundary equilibrium is shown to attract, but "
              + (obstacle.isEmpty()
                  ? "no average Lyapunov function Π x^p grows at all of them"
                  : obstacle)
              + ".");
    }
    StringJoiner product = new StringJoiner(" · ");
    for (int i = 0; i < problem.size(); i++) {
      result.value("exponent." + problem.states().get(i), exponents.get()[i].toDouble());
      product.add(problem.states().get(i) + "^" + Digits.brief(exponents.get()[i].toDouble()));
    }
    return result
        .value("verdict", Value.of(Proof.Verdict.PROVED))
        .finding(
            dynamics.under()
                + "the model is uniformly persistent: solutions are ultimately bounded, and "
                + product
                + " grows at each of the "
                + Digits.count(edges.size(), "boundary equilibrium", "boundary equilibria")
                + ", since the invasion rates, weighted by these exponents, have a positive sum.");
  }

  /** Exponents p ≥ 1 with Σ p g ≥ 1 at each edge, from lower bounds of the g. */
  private static Optional<Rational[]> exponents(List<Edge> edges, int size) {
    Simplex program = new Simplex();
    for (int i = 0; i < size; i++) {
      program.atLeast(Map.of(program.unknown(Rational.ONE), Rational.ONE), Rational.ONE);
    }
    for (Edge edge : edges) {
      Map<Integer, Rational> row = new HashMap<>();
      for (int i = 0; i < size; i++) {
        if (edge.root().point()[i] == 0) {
          if (!edge.growth()[i].isBounded() || !edge.growth()[i].continuous()) {
            return Optional.empty();
          }
          row.put(i, Rational.rounded(edge.growth()[i].low(), 8, RoundingMode.FLOOR));
        }
      }
      program.atLeast(row, Rational.ONE);
    }
    return program.solve();
  }

  /**
   * Absent states that feed each other, as the exposed and the infectious do, invade as one group.
   */
  private static Table invasion(List<Edge> edges, Dynamics dynamics, SteadyState steady) {
    List<String> states = dynamics.problem().states();
    Table.Builder table = new Table.Builder().columns(states).columns("invader", "rate");
    Calculus calculus = dynamics.calculus().isMap() ? dynamics.calculus() : new Calculus.Ordinary();
    for (Edge edge : edges) {
      double[] point = edge.root().point();
      Linearization.unrestricted(edge.root(), steady)
          .map(
              all ->
                  all.among(IntStream.range(0, point.length).filter(i -> point[i] == 0).toArray()))
          .ifPresent(
              absent -> {
                for (int[] group :
                    Spectrum.blocks(absent.total().matrix(), absent.total().radii())) {
                  Linearization invaders = absent.among(group);
                  table
                      .row()
                      .set(states, point)
                      .set(
                          "invader",
                          Value.of(
                              Arrays.stream(invaders.states())
                                  .mapToObj(states::get)
                                  .collect(Collectors.joining(" and "))));
                  LocalStability.judge(invaders, calculus)
                      .leading()
                      .ifPresent(
                          root ->
                              table.set(
                                  "rate",
                                  calculus.isMap()
                                      ? Math.log(root.abs())
                                          / (calculus instanceof Calculus.EulerMap euler
                                              ? euler.step()
                                              : 1)
                                      : root.re()));
                }
              });
    }
    return table.build();
  }
}

package dev.lotka.numerics.steady;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.algebra.Echelon;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The weighted sums of states that never change. Each law has weight one on a state of its own,
 * which it determines from the states that no law owns.
 *
 * @param weights by the state that each law owns
 */
public record ConservationLaws(Map<Integer, Rational[]> weights) {
  /**
   * A Jacobian whose condition is below this at some point is regular there, so there is no law.
   */
  private static final double REGULAR = 1e9;

  /**
   * Finds the laws exactly, from the terms that cancel at these parameters: at the same lag, among
   * states of the same order.
   */
  static ConservationLaws of(Problem problem, Calculus calculus, SteadyState.Drift drift) {
    int n = problem.size();
    double[] anywhere =
        IntStream.range(0, n)
            .mapToDouble(i -> SteadyState.scales(problem)[i] * (0.5 + Math.sin(i + 1.0) / 4))
            .toArray();
    double[][] slopes = drift.jacobian().at(0, anywhere, problem.parameters());
    if (Lu.of(slopes)
        .map(Lu::inverse)
        .filter(inverse -> size(inverse) * size(slopes) < REGULAR)
        .isPresent()) {
      return new ConservationLaws(Map.of());
    }
    List<Polynomial> expanded =
        Polynomial.expand(
            problem.equations().delays().isEmpty()
                ? drift.expressions()
                : problem.equations().rates(),
            Polynomial.parameters(problem));
    List<Rational[]> terms =
        expanded.stream()
            .flatMap(rate -> rate.terms().keySet().stream())
            .distinct()
            .flatMap(
                term ->
                    IntStream.range(0, n)
                        .mapToObj(calculus::kernel)
                        .distinct()
                        .map(
                            kernel ->
                                IntStream.range(0, n)
                                    .mapToObj(
                                        i ->
                                            calculus.kernel(i).equals(kernel)
                                                ? expanded.get(i).coefficient(term)
                                                : Rational.ZERO)
                                    .toArray(Rational[]::new)))
            .toList();
    return new ConservationLaws(Echelon.of(terms, n).nullSpace());
  }

  private static double size(double[][] matrix) {
    return Arrays.stream(matrix).mapToDouble(Vectors::norm).max().orElse(0);
  }

  public boolean isEmpty() {
    return weights.isEmpty();
  }

  /** The states, of so many, that no law owns. */
  public int[] free(int size) {
    return IntStream.range(0, size).filter(i -> !weights.containsKey(i)).toArray();
  }

  /** The conserved sum of each law. */
  Map<Integer, Expr> sums(List<String> states) {
    Map<Integer, Expr> sums = new TreeMap<>();
    weights.forEach(
        (owned, law) ->
            sums.put(
                owned,
                IntStream.range(0, law.length)
                    .mapToObj(i -> law[i].toExpr().times(Expr.variable(states.get(i))))
                    .reduce(Expr.of(0), Expr::plus)));
    return sums;
  }

  /** A Jacobian restricted to a level of the laws, in the states that no law owns. */
  public Interval[][] restrict(Interval[][] jacobian) {
    int[] free = free(jacobian.length);
    return Arrays.stream(free)
        .mapToObj(
            i ->
                Arrays.stream(free)
                    .mapToObj(
                        j -> {
                          Interval entry = jacobian[i][j];
                          for (Map.Entry<Integer, Rational[]> law : weights.entrySet()) {
                            Rational weight = law.getValue()[j];
                            entry =
                                entry.minus(jacobian[i][law.getKey()].times(weight.enclosure()));
                          }
                          return entry;
                        })
                    .toArray(Interval[]::new))
        .toArray(Interval[][]::new);
  }
}

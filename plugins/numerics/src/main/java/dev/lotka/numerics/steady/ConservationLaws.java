package dev.lotka.numerics.steady;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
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

  /** Finds the laws exactly, from the terms of the drift that cancel at these parameters. */
  static ConservationLaws of(Problem problem, SteadyState.Drift drift) {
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
        Polynomial.expand(drift.expressions(), Polynomial.parameters(problem));
    List<Rational[]> terms =
        expanded.stream()
            .flatMap(rate -> rate.terms().keySet().stream())
            .distinct()
            .map(
                term ->
                    expanded.stream().map(rate -> rate.coefficient(term)).toArray(Rational[]::new))
            .toList();
    return new ConservationLaws(Echelon.of(terms, n).nullSpace());
  }

  private static double size(double[][] matrix) {
    return Arrays.stream(matrix).mapToDouble(Vectors::norm).max().orElse(0);
  }

  public boolean isEmpty() {
    return weights.isEmpty();
  }

  /** The conserved sum of each law. */
  Map<Integer, Expr> sums(List<String> states) {
    Map<Integer, Expr> sums = new TreeMap<>();
    weights.forEach(
        (owned, law) ->
            sums.put(
                owned,
                IntStream.range(0, law.length)
                    .mapToObj(
                        i ->
                            Expr.of(law[i].numerator().doubleValue())
                                .times(Expr.variable(states.get(i)))
                                .over(Expr.of(law[i].denominator().doubleValue())))
                    .reduce(Expr.of(0), Expr::plus)));
    return sums;
  }

  /** A Jacobian restricted to a level of the laws, in the states that no law owns. */
  public Interval[][] restrict(Interval[][] jacobian) {
    int[] free = IntStream.range(0, jacobian.length).filter(i -> !weights.containsKey(i)).toArray();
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
                                entry.minus(
                                    jacobian[i][law.getKey()]
                                        .times(weight.numerator().doubleValue())
                                        .over(Interval.of(weight.denominator().doubleValue())));
                          }
                          return entry;
                        })
                    .toArray(Interval[]::new))
        .toArray(Interval[][]::new);
  }
}

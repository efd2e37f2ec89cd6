package dev.lotka.analyses.epidemics;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matrices of the next-generation method: the infected states' rates are F − V to first order.
 *
 * @param gains F, the derivatives of the new infections
 * @param losses V, those of all else that leaves a state
 * @param evaluator gives F, V, the new infections and the infected states' rates, row by row
 */
record NextGeneration(
    List<String> infected, List<List<Expr>> gains, List<List<Expr>> losses, Evaluator evaluator) {
  record Of(List<String> infected, List<Expr> infections)
      implements Equations.Derivation<NextGeneration> {
    @Override
    public NextGeneration from(Equations equations) {
      List<Expr> all = equations.undelayedRates();
      boolean map = equations.model().kind() == Model.Kind.MAP;
      List<Expr> rates =
          infected.stream()
              .map(
                  name ->
                      all.get(equations.states().indexOf(name))
                          .minus(map ? Expr.variable(name) : Expr.of(0)))
              .toList();
      List<List<Expr>> gains = slopes(infections);
      List<List<Expr>> losses =
          slopes(
              IntStream.range(0, rates.size())
                  .mapToObj(i -> infections.get(i).minus(rates.get(i)))
                  .toList());
      return new NextGeneration(
          infected,
          gains,
          losses,
          equations.evaluator(
              Stream.of(gains, losses, List.of(infections, rates))
                  .flatMap(List::stream)
                  .flatMap(List::stream)
                  .toList()));
    }

    private List<List<Expr>> slopes(List<Expr> terms) {
      return terms.stream().map(term -> infected.stream().map(term::derivative).toList()).toList();
    }
  }

  /** The same as numbers. An entry of V that is only the rounding of F − (F − V) is zero. */
  record Values(double[][] f, double[][] v, double[] infections, double[] rates) {}

  Values at(double[] point, Problem problem) {
    int n = infected.size();
    double[] out = new double[2 * n * (n + 1)];
    evaluator.evaluate(0, point, problem.parameters(), out);
    double[][] rows =
        IntStream.range(0, 2 * n + 2)
            .mapToObj(row -> Arrays.copyOfRange(out, row * n, row * n + n))
            .toArray(double[][]::new);
    for (int k = 0; k < n * n; k++) {
      rows[n + k / n][k % n] =
          Math.abs(out[n * n + k]) <= 16 * Math.ulp(out[k]) ? 0 : out[n * n + k];
    }
    return new Values(
        Arrays.copyOf(rows, n), Arrays.copyOfRange(rows, n, 2 * n), rows[2 * n], rows[2 * n + 1]);
  }
}

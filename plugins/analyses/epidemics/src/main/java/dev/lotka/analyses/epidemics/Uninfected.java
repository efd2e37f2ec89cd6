package dev.lotka.analyses.epidemics;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.steady.SteadyState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model with its infected states held at zero.
 *
 * @param states the indices of the other states
 * @param starts their initial values, in parameters and {@code initial.x}. Where the whole model
 *     keeps a total, the infected are counted to the largest other state in it
 */
record Uninfected(Problem whole, int[] states, Problem problem, List<Expr> starts) {
  private record Restricted(List<String> infected) implements Equations.Derivation<Equations> {
    @Override
    public Equations from(Equations equations) {
      Model model = equations.model();
      Map<String, Expr> zero =
          infected.stream().collect(Collectors.toMap(name -> name, name -> Expr.of(0)));
      List<Expr> rates = equations.undelayedRates();
      List<State> states =
          IntStream.range(0, equations.size())
              .filter(i -> !infected.contains(equations.states().get(i)))
              .mapToObj(
                  i -> {
                    State state = model.states().get(i);
                    return new State(
                        state.name(),
                        rates.get(i).substitute(zero).simplified(),
                        Expr.of(0),
                        null,
                        state.low(),
                        state.high());
                  })
              .toList();
      return new Equations(
          new Model(model.identity(), model.kind(), states, Map.of(), model.parameters()),
          equations.compiler());
    }
  }

  static Uninfected of(SteadyState steady, List<String> infected) {
    Problem whole = steady.problem();
    List<String> names = whole.states();
    int[] others =
        IntStream.range(0, whole.size()).filter(i -> !infected.contains(names.get(i))).toArray();
    Expr[] starts =
        names.stream().map(name -> Expr.variable(Model.INITIAL + name)).toArray(Expr[]::new);
    for (Rational[] law : steady.laws().weights().values()) {
      Arrays.stream(others)
          .filter(i -> law[i].signum() != 0)
          .boxed()
          .max(Comparator.comparingDouble(i -> whole.initial()[i]))
          .ifPresent(
              largest -> {
                for (String name : infected) {
                  starts[largest] =
                      starts[largest].plus(
                          law[names.indexOf(name)]
                              .over(law[largest])
                              .toExpr()
                              .times(starts[names.indexOf(name)]));
                }
              });
    }
    Map<String, Double> values = new HashMap<>();
    whole.equations().parameters().forEach(name -> values.put(name, whole.value(name)));
    Arrays.stream(others)
        .forEach(i -> values.put(Model.INITIAL + names.get(i), whole.evaluate(starts[i])));
    return new Uninfected(
        whole,
        others,
        new Problem(whole.equations().derive(new Restricted(infected)), values),
        Arrays.stream(others).mapToObj(i -> starts[i]).toList());
  }

  /**
   * The threshold does not depend on the order of a derivative, so flows are judged as ordinary
   * ones.
   */
  Calculus calculus() {
    return whole.model().kind() == Model.Kind.MAP
        ? new Calculus.Discrete()
        : new Calculus.Ordinary();
  }

  /** A point of the whole model. */
  double[] embed(double[] point) {
    double[] all = new double[whole.size()];
    for (int k = 0; k < states.length; k++) {
      all[states[k]] = point[k];
    }
    return all;
  }

  double[] restrict(double[] point) {
    return Arrays.stream(states).mapToDouble(i -> point[i]).toArray();
  }
}

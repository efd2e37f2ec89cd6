package dev.lotka.analyses.simulation;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A map whose every iterate is disturbed by about one rounding, to show how far rounding carries.
 */
record Shaken() implements Equations.Derivation<Equations> {
  private static final String INTERVAL = "the interval";

  static Problem of(Problem problem, double interval) {
    Map<String, Double> values = new HashMap<>(Map.of(INTERVAL, interval));
    problem.model().inputs().forEach(name -> values.put(name, problem.value(name)));
    return new Problem(problem.generalEquations().derive(new Shaken()), values);
  }

  @Override
  public Equations from(Equations equations) {
    Model model = equations.model().with(Map.of(INTERVAL, Expr.of(1)));
    Expr interval = Expr.variable(INTERVAL);
    List<State> states = new ArrayList<>();
    for (State state : model.states()) {
      Expr turns = Expr.time().over(interval).times(Expr.of(Math.sqrt(2 + 10 * states.size())));
      Expr noise =
          Expr.call(Op.MOD, turns, Expr.of(1))
              .minus(Expr.of(0.5))
              .times(Expr.of(3 * Math.ulp(1.0)));
      Expr size =
          model.kind() == Model.Kind.MAP
              ? state.rate()
              : Expr.variable(state.name()).over(interval);
      states.add(
          new State(
              state.name(),
              state.rate().plus(noise.times(size)),
              state.initial(),
              state.history(),
              state.low(),
              state.high()));
    }
    return new Equations(
        new Model(model.identity(), model.kind(), states, model.lets(), model.parameters()),
        equations.compiler());
  }
}

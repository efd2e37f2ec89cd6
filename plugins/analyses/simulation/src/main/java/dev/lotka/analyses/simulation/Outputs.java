package dev.lotka.analyses.simulation;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Evaluates further columns at times that never decrease. A delayed state comes from a run of its
 * own that lags behind.
 */
final class Outputs {
  private record Lagging(int state, double lag, Integration run) {}

  private final List<Lagging> lagging = new ArrayList<>();
  private final Problem problem;
  private final Evaluator evaluator;
  private final double[] parameters;
  private final double[] variables;
  private final double[] row;
  private final double[] values;

  Outputs(Map<String, Expr> outputs, Problem problem, Scheme scheme, double until) {
    this.problem = problem;
    List<String> names = new ArrayList<>(problem.states());
    List<Expr> plain =
        Fold.rewrite(
            List.copyOf(outputs.values()),
            node -> {
              if (!(node instanceof Expr.Delayed delayed)) {
                return node;
              }
              double lag = problem.evaluate(delayed.lag());
              if (!(lag >= 0)) {
                throw new Refusal("the lag of " + delayed + " must not be negative");
              }
              lagging.add(
                  new Lagging(problem.states().indexOf(delayed.state()), lag, scheme.start(until)));
              names.add(delayed.toString());
              return Expr.variable(delayed.toString());
            });
    evaluator =
        problem
            .equations()
            .compiler()
            .function(new Program(names, problem.equations().parameters(), plain));
    parameters = problem.parameters();
    variables = new double[names.size()];
    row = new double[problem.size() + scheme.extraColumns().size()];
    values = new double[plain.size()];
  }

  /** The values, in an array that the next call overwrites. */
  double[] at(double t, double[] state) {
    System.arraycopy(state, 0, variables, 0, problem.size());
    for (int k = 0; k < lagging.size(); k++) {
      Lagging behind = lagging.get(k);
      if (t < behind.lag()) {
        problem.history().at(t - behind.lag(), row);
      } else {
        behind.run().advanceTo(t - behind.lag(), row);
      }
      variables[problem.size() + k] = row[behind.state()];
    }
    evaluator.evaluate(t, variables, parameters, values);
    return values;
  }
}

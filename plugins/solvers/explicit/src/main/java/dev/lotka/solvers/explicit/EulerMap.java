package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Iteration;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.flow.Grid;
import java.util.List;
import org.pf4j.Extension;

/** The map x + h f(x). It is the object of study, not an approximation, so it has no error. */
@Extension
@Offer(name = "euler-map", help = "the map x + h f(x), studied as a map")
public final class EulerMap implements Solver<StepOptions> {
  private record WholeStep() implements Equations.Derivation<Iteration> {
    @Override
    public Iteration from(Equations equations) {
      List<Expr> rates = CompiledRun.rates(equations, Expr.of(0), equations.rates());
      return CompiledRun.compile(
          equations,
          i -> Expr.variable(equations.states().get(i)).plus(CompiledRun.STEP.times(rates.get(i))));
    }
  }

  private record Configured(Problem problem, double step) implements Scheme {
    @Override
    public Calculus calculus() {
      return new Calculus.EulerMap(step);
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Exact(step);
    }

    @Override
    public Scheme at(double resolution) {
      return new Configured(problem, resolution);
    }

    @Override
    public Integration start(double until) {
      Grid grid = Grid.reaching(until, step);
      return problem.equations().delays().isEmpty()
          ? new CompiledRun(problem, problem.equations().derive(new WholeStep()), grid, false)
          : new DelayedEulerMap(problem, grid);
    }
  }

  @Override
  public Scheme configure(StepOptions options, Problem problem) {
    return new Configured(problem, options.step());
  }
}

package dev.lotka.solvers.explicit;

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
import java.util.Optional;
import org.pf4j.Extension;

/** The map x + h f(x). It is the object of study, not an approximation, so it has no error. */
@Extension
@Offer(name = "euler-map", help = "the map x + h f(x), studied as a map")
public final class EulerMap implements Solver<StepOptions> {
  private record WholeStep() implements Equations.Derivation<CompiledRun.Compiled> {
    @Override
    public CompiledRun.Compiled from(Equations equations) {
      List<Expr> rates = CompiledRun.rates(equations, Expr.of(0), equations.rates());
      return CompiledRun.compile(
          equations,
          i -> Expr.variable(equations.states().get(i)).plus(CompiledRun.STEP.times(rates.get(i))));
    }
  }

  private record Configured(Problem problem, double step) implements Ensemble.Alone {
    @Override
    public CompiledRun.Compiled compiled() {
      return problem.equations().derive(new WholeStep());
    }

    @Override
    public Calculus calculus() {
      return new Calculus.EulerMap(step);
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Exact(step);
    }

    @Override
    public Configured at(double resolution) {
      return new Configured(problem, resolution);
    }

    @Override
    public Integration start(double until, Optional<Cohort.Member> member) {
      Grid grid = Grid.reaching(until, step);
      return problem.equations().delays().isEmpty()
          ? new CompiledRun(problem, compiled(), grid, false, member)
          : new DelayedEulerMap(problem, grid);
    }
  }

  @Override
  public Scheme configure(StepOptions options, Problem problem) {
    return new Configured(problem, options.step());
  }

  @Override
  public List<Scheme> together(List<Scheme> schemes) {
    return Ensemble.of(schemes);
  }
}

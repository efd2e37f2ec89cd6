package dev.lotka.solvers.explicit;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.ShortDoses;
import dev.lotka.numerics.flow.Grid;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;

/**
 * The classical Runge–Kutta method: order 4, four evaluations a step. Without delays the whole step
 * is one compiled loop. A time between grid points is reached by a shorter step aside.
 */
@Extension
@Offer(name = "rk4", help = "the classical Runge–Kutta method at a fixed step")
public final class Rk4 implements Solver<StepOptions> {
  private record WholeStep() implements Equations.Derivation<CompiledRun.Compiled> {
    @Override
    public CompiledRun.Compiled from(Equations equations) {
      if (Fold.order(equations.rates()).size() > StagedRk4.LARGE) {
        return new CompiledRun.Compiled(Optional.empty(), new StagedRk4(equations.evaluator()));
      }
      Expr h = CompiledRun.STEP;
      Expr half = h.over(Expr.of(2));
      List<Expr> k1 = CompiledRun.rates(equations, Expr.of(0), equations.rates());
      List<Expr> k2 = CompiledRun.rates(equations, half, k1);
      List<Expr> k3 = CompiledRun.rates(equations, half, k2);
      List<Expr> k4 = CompiledRun.rates(equations, h, k3);
      return CompiledRun.compile(
          equations,
          i ->
              Expr.variable(equations.states().get(i))
                  .plus(
                      h.over(Expr.of(6))
                          .times(
                              k1.get(i)
                                  .plus(Expr.of(2).times(k2.get(i).plus(k3.get(i))))
                                  .plus(k4.get(i)))));
    }
  }

  private record Configured(Problem problem, double step) implements Ensemble.Alone {
    @Override
    public CompiledRun.Compiled compiled() {
      return problem.equations().derive(new WholeStep());
    }

    @Override
    public Calculus calculus() {
      return new Calculus.Ordinary();
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Step(step, 4);
    }

    @Override
    public Configured at(double resolution) {
      return new Configured(problem, resolution);
    }

    @Override
    public Integration start(double until, Optional<Cohort.Member> member) {
      Grid grid = Grid.reaching(until, step);
      return ShortDoses.watch(
          problem.equations().delays().isEmpty()
              ? new CompiledRun(problem, compiled(), grid, true, member)
              : new DelayedRk4(problem, grid, until),
          problem,
          step,
          until);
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

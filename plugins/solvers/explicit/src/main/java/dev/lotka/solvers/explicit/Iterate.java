package dev.lotka.solvers.explicit;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.flow.Grid;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;

/** Iterates a model that gives its next state. */
@Extension
@Offer(name = "iterate", help = "iterates a map", byDefault = true)
public final class Iterate implements Solver<NoOptions> {
  private record WholeStep() implements Equations.Derivation<CompiledRun.Compiled> {
    @Override
    public CompiledRun.Compiled from(Equations equations) {
      return CompiledRun.compile(equations, equations.rates()::get);
    }
  }

  private record Configured(Problem problem) implements Ensemble.Alone {
    @Override
    public CompiledRun.Compiled compiled() {
      return problem.equations().derive(new WholeStep());
    }

    @Override
    public double step() {
      return 1;
    }

    @Override
    public Calculus calculus() {
      return new Calculus.Discrete();
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Exact(1);
    }

    @Override
    public Configured at(double resolution) {
      return this;
    }

    @Override
    public Integration start(double until, Optional<Cohort.Member> member) {
      return new CompiledRun(problem, compiled(), Grid.reaching(until, 1), false, member);
    }
  }

  @Override
  public boolean treats(Model model) {
    return model.kind() == Model.Kind.MAP;
  }

  @Override
  public Scheme configure(NoOptions options, Problem problem) {
    if (!problem.equations().delays().isEmpty()) {
      throw new Refusal(
          "a map cannot hold the delayed state "
              + problem.equations().delays().get(0).variable()
              + "; add a state that keeps the earlier value");
    }
    return new Configured(problem);
  }

  @Override
  public List<Scheme> together(List<Scheme> schemes) {
    return Ensemble.of(schemes);
  }
}

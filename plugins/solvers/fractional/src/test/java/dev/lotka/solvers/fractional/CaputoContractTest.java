package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;
import java.util.List;

class CaputoContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Caputo.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Caputo().configure(new Caputo.Options(new PerState(List.of(0.6)), 1e-7), problem);
  }
}

package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;
import java.util.List;

class FabmContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Fabm.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Fabm()
        .configure(new Fabm.Options(new PerState(List.of(0.7)), 0.01, 1, true), problem);
  }
}

package dev.lotka.solvers.explicit;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class Rk4ContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Rk4.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Rk4().configure(new StepOptions(0.01), problem);
  }
}

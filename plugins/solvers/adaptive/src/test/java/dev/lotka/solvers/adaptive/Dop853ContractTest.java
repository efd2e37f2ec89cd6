package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class Dop853ContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Dop853.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Dop853().configure(new ToleranceOptions(1e-8), problem);
  }
}

package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class Radau9ContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Radau9.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Radau9().configure(new ToleranceOptions(1e-8), problem);
  }
}

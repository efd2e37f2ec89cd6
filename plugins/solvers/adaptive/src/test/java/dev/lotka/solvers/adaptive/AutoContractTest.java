package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class AutoContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Auto.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Auto().configure(new ToleranceOptions(1e-8), problem);
  }
}

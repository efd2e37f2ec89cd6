package dev.lotka.solvers.explicit;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class EulerMapContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return EulerMap.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new EulerMap().configure(new StepOptions(0.01), problem);
  }
}

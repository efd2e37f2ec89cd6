package dev.lotka.solvers.explicit;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class IterateContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Iterate.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Iterate().configure(new NoOptions(), problem);
  }

  @Override
  protected boolean iteratesMaps() {
    return true;
  }
}

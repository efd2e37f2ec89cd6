package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class AbcAdaptiveContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return Abc.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new Abc().configure(new Abc.Options(0.7, null, 1e-7, null), problem);
  }
}

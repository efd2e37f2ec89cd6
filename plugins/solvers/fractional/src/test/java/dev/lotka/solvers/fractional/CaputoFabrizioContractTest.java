package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.SolverContract;

class CaputoFabrizioContractTest extends SolverContract {
  @Override
  protected Class<?> extension() {
    return CaputoFabrizio.class;
  }

  @Override
  protected Scheme scheme(Problem problem) {
    return new CaputoFabrizio().configure(new CaputoFabrizio.Options(0.8, 1e-7, 1.1), problem);
  }
}

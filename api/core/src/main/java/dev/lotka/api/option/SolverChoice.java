package dev.lotka.api.option;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;

/** A solver with its options as the user wrote them: {@code {use: rk4, step: h}}. */
public interface SolverChoice {
  /** The solver's name. */
  String name();

  /** Evaluates the options at the problem's parameters, and sets the solver up for it. */
  Scheme on(Problem problem);
}

package dev.lotka.api.option;

import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import java.util.List;

/** A solver with its options as the user wrote them: {@code {use: rk4, step: h}}. */
public interface SolverChoice {
  /** The solver's name. */
  String name();

  /** Evaluates the options at the problem's parameters, and sets the solver up for it. */
  Scheme on(Problem problem);

  /** Lets schemes from {@link #on} share their work; see {@link Solver#together}. */
  List<Scheme> together(List<Scheme> schemes);

  /** The solver on each of many problems that will be run one after another, on this thread. */
  default List<Scheme> onAll(List<Problem> problems) {
    return together(problems.stream().map(this::on).toList());
  }
}

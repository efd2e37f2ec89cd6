package dev.lotka.api.analysis;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Scheme;
import java.util.stream.IntStream;

/** The problem and the solver of a step. */
public interface Setting {
  Problem problem();

  /** The step's solver, which can also be set up for other problems. */
  SolverChoice solver();

  /** The step's solver, set up for its problem. */
  Scheme scheme();

  default Calculus calculus() {
    return scheme().calculus();
  }

  /** Whether some state's derivative has memory. */
  default boolean isFractional() {
    return IntStream.range(0, problem().size())
        .anyMatch(i -> calculus().kernel(i).filter(kernel -> !kernel.isLocal()).isPresent());
  }
}

package dev.lotka.api.compile;

import java.util.Optional;

/** Turns expressions into JVM bytecode. The host provides it, and it is safe for many threads. */
public interface ExpressionCompiler {
  /** Compiles the outputs as one function, with their common subexpressions shared. */
  Evaluator function(Program program);

  /**
   * Compiles a whole step of a recurrence. Output i is the next value of variable i, and {@code t}
   * is the number of steps taken so far.
   */
  Iteration iteration(Program step);

  /**
   * The same step for many trajectories side by side, with results equal to those of {@link
   * #iteration} in every bit. It is empty where the machine has no vector unit that Java can use,
   * and until enough work has been announced to repay the warm-up.
   *
   * @param steps how many steps, over all trajectories, the caller is about to take
   */
  default Optional<Lanes> lanes(Program step, double steps) {
    return Optional.empty();
  }
}

package dev.lotka.api.compile;

/** Turns expressions into JVM bytecode. The host provides it, and it is safe for many threads. */
public interface ExpressionCompiler {
  /** Compiles the outputs as one function, with their common subexpressions shared. */
  Evaluator function(Program program);

  /**
   * Compiles a whole step of a recurrence. Output i is the next value of variable i, and {@code t}
   * is the number of steps taken so far.
   */
  Iteration iteration(Program step);
}

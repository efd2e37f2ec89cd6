package dev.lotka.api.solver;

/** What a scheme's accuracy depends on. */
public sealed interface Resolution {
  /**
   * A fixed step.
   *
   * @param order the power of the step by which the error at a fixed time falls
   */
  record Step(double size, double order) implements Resolution {}

  /** A relative tolerance, to which the scheme chooses its steps. */
  record Tolerance(double value) implements Resolution {}

  /** A map: there is no error but rounding, and a state only at multiples of {@code interval}. */
  record Exact(double interval) implements Resolution {}
}

package dev.lotka.api.solver;

import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;

/** What a scheme's accuracy depends on. */
public sealed interface Resolution {
  /**
   * Refuses a run of more steps than could ever be taken.
   *
   * @throws Refusal naming the limit
   */
  default void checkRun(double until) {
    if (this instanceof Step step) {
      Limits.check("step", until / step.size(), Limits.STEPS, "step");
    } else if (this instanceof Exact map) {
      Limits.check("until", until / map.interval(), Limits.STEPS, "step");
    }
  }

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

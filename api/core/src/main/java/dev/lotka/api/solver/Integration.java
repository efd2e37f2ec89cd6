package dev.lotka.api.solver;

import dev.lotka.api.plugin.Breakdown;
import java.util.List;
import java.util.Optional;

/** One run in progress, on one thread. Its memory must not grow with the steps taken. */
public interface Integration {
  /**
   * Writes the states at time {@code t}, then any extra columns. Times never decrease from call to
   * call, and which times are asked for must not change the solution.
   *
   * @throws Breakdown naming the state and the time, if the solution cannot be continued
   */
  void advanceTo(double t, double[] row);

  /** The steps taken so far. */
  long steps();

  /** What the user should know of the run so far, such as that a state left its domain. */
  List<String> warnings();

  /** The states just after t = 0, under a calculus in which they can jump there. */
  default Optional<double[]> afterJump() {
    return Optional.empty();
  }
}

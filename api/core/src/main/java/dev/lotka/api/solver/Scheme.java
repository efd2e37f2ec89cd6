package dev.lotka.api.solver;

import dev.lotka.api.plugin.Breakdown;
import java.util.List;

/** A solver set up for one problem. It is immutable; each {@link #start} is a run of its own. */
public interface Scheme {
  /** The mathematics that the trajectories follow. */
  Calculus calculus();

  /** What the accuracy depends on. */
  Resolution resolution();

  /** The same scheme at another step or tolerance, whichever its {@link #resolution} has. */
  Scheme at(double resolution);

  /**
   * Begins a run at t = 0 that will be asked for no time past {@code until}.
   *
   * @throws Breakdown if the problem has no solution
   */
  Integration start(double until);

  /**
   * The names of further columns that a run reports after the states, such as {@code x.predictor}.
   */
  default List<String> extraColumns() {
    return List.of();
  }
}

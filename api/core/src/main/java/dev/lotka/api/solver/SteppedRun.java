package dev.lotka.api.solver;

import dev.lotka.api.model.Problem;
import java.util.List;

/**
 * A run of a one-step method at a fixed step. Implement {@link #step}; this class keeps to the
 * grid, reaches a time between its points by a shorter step aside, and reports a state that blows
 * up or leaves its domain.
 */
public abstract class SteppedRun implements Integration {
  private final double size;
  private final DomainWatch watch;
  private double[] x;
  private long steps;

  /** A run from the problem's initial values. */
  protected SteppedRun(Problem problem, double size) {
    this.size = size;
    watch = new DomainWatch(problem);
    x = problem.initial();
  }

  /** The states at t + h, as a new array, from those at t, which it must not change. */
  protected abstract double[] step(double t, double[] x, double h);

  @Override
  public final void advanceTo(double t, double[] row) {
    double rounding = 8 * Math.ulp(t);
    while ((steps + 1) * size <= t + rounding) {
      x = step(steps * size, x, size);
      watch.check(++steps * size, x);
    }
    double rest = t - steps * size;
    System.arraycopy(rest > rounding ? step(steps * size, x, rest) : x, 0, row, 0, x.length);
    watch.check(t, row);
  }

  @Override
  public final long steps() {
    return steps;
  }

  @Override
  public final List<String> warnings() {
    return watch.warnings();
  }
}

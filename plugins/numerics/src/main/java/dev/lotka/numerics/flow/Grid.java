package dev.lotka.numerics.flow;

import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;

/** The multiples of a fixed step. A time within rounding of a grid point is that point. */
public record Grid(double step) {
  /**
   * A grid that reaches the given time.
   *
   * @throws Refusal if that takes too many steps
   */
  public static Grid reaching(double until, double step) {
    Limits.check("step", until / step, Limits.STEPS, "step");
    return new Grid(step);
  }

  public double time(long index) {
    return index * step;
  }

  public boolean holds(double t) {
    return Math.abs(t / step - Math.rint(t / step)) <= 8 * Math.ulp(t / step);
  }

  /** The last grid point at or before the time. */
  public long before(double t) {
    return (long) (holds(t) ? Math.rint(t / step) : Math.floor(t / step));
  }

  /** The first grid point at or after the time. */
  public long after(double t) {
    return before(t) + (holds(t) ? 0 : 1);
  }
}

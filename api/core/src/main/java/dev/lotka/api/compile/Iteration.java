package dev.lotka.api.compile;

/** A compiled recurrence. It keeps no state, so threads may share it. */
public interface Iteration {
  /**
   * Takes {@code x} from step {@code from} to step {@code to}, in place. It stops early after a
   * step that leaves the box from {@code low} to {@code high}, as NaN always does.
   *
   * @return the step reached
   */
  long advance(double[] x, double[] p, double[] low, double[] high, long from, long to);
}

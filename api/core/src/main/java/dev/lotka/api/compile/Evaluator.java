package dev.lotka.api.compile;

/** A compiled {@link Program}. It keeps no state, so threads may share it. */
@FunctionalInterface
public interface Evaluator {
  /** Writes the outputs to {@code out}, which must not be {@code x} or {@code p}. */
  void evaluate(double t, double[] x, double[] p, double[] out);
}

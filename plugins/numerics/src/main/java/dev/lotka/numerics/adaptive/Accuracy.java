package dev.lotka.numerics.adaptive;

import java.util.Arrays;

/**
 * The error that a step may make in each coordinate. It is relative to the state's present size, so
 * units do not matter and a crashed population stays accurate. Only three things loosen it: the
 * rounding noise of the rate, a change of sign, and a start from exactly zero.
 */
final class Accuracy {
  /** Near the end of the range of doubles; what lies below is zero. */
  static final double UNDERFLOW = 1e-295;

  private static final double NOISE = 8 * Math.ulp(1.0);

  /** A state that swings through zero is held to this fraction of its largest size. */
  private static final double SWING = 1e-3;

  /**
   * A state that grows from zero is not followed while it is this much smaller than the largest.
   */
  private static final double UNBORN = 1e-30;

  private final Flow flow;
  private final double tolerance;
  private final boolean memory;
  private final double[] peak;
  private final double[] floor;
  private final double[] lastSign;
  private final double[] lastZero;
  private final boolean[] swings;
  private final double[] diagonal;
  private final double[] sensitivity;
  private double youngSince = Double.NaN;

  /**
   * With memory, a state is a sum over its whole past, and carries the rounding of its largest
   * size.
   */
  Accuracy(Flow flow, double tolerance, boolean memory) {
    this.flow = flow;
    this.tolerance = tolerance;
    this.memory = memory;
    peak = new double[flow.size];
    floor = new double[flow.size];
    lastSign = new double[flow.size];
    lastZero = new double[flow.size];
    Arrays.fill(lastZero, Double.NEGATIVE_INFINITY);
    swings = new boolean[flow.size];
    diagonal = new double[flow.size];
    sensitivity = new double[flow.size];
  }

  /** Takes note of the point from which the next step starts. */
  void startFrom(double t, double[] u) {
    flow.linearize(t, u);
    flow.measure(u, diagonal, sensitivity);
    double largest = 0;
    for (int i = 0; i < u.length; i++) {
      if (!flow.isLogarithmic(i)) {
        peak[i] = Math.max(peak[i], Math.abs(u[i]));
        largest = Math.max(largest, peak[i]);
        swings[i] |= Math.abs(u[i]) > UNDERFLOW && u[i] * lastSign[i] < 0;
        lastSign[i] = Math.abs(u[i]) > UNDERFLOW ? Math.signum(u[i]) : lastSign[i];
        lastZero[i] = u[i] == 0 ? t : lastZero[i];
      }
    }
    for (int i = 0; i < u.length; i++) {
      floor[i] =
          Math.max(
              swings[i] ? SWING * peak[i] : 0,
              lastZero[i] >= 0 && peak[i] < UNBORN * largest ? UNBORN * largest : 0);
    }
  }

  /**
   * For a step that cannot be made shorter: holds each state only to its largest size, and one that
   * was zero since the given time to nothing, since no step resolves the very start of a power of
   * t. NaN ends that.
   */
  void relax(double since) {
    youngSince = since;
  }

  /** The error allowed in a step of size h that takes a coordinate from one value to another. */
  double allowed(int i, double from, double to, double h) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    double noise =
        NOISE
            * (sensitivity[i] * h / (1 + h * Math.abs(diagonal[i]))
                + size / 8
                + (memory ? 10 * peak[i] : 0));
    if (flow.isLogarithmic(i)) {
      return tolerance + noise;
    }
    if (lastZero[i] >= youngSince) {
      return Double.POSITIVE_INFINITY;
    }
    return tolerance * Math.max(size, Double.isNaN(youngSince) ? floor[i] : peak[i])
        + noise
        + UNDERFLOW / 1e5;
  }

  /** How far a state may lie outside its domain by error alone. */
  double slack(int i, double value) {
    return 10 * tolerance * Math.max(peak[i], Math.abs(value));
  }

  /** The fastest relative rate of change at the start of a run. */
  double pace(double[] u, double[] rates) {
    double pace = 0;
    for (int i = 0; i < u.length; i++) {
      pace =
          Math.max(
              pace,
              Math.max(
                  Math.abs(diagonal[i]),
                  flow.isLogarithmic(i)
                      ? Math.abs(rates[i])
                      : u[i] == 0 ? 0 : Math.abs(rates[i] / u[i])));
    }
    return pace;
  }
}

package dev.lotka.numerics.flow;

import dev.lotka.api.expr.Functions;

/**
 * The weights of the product rectangle and trapezoidal rules for I^ν on a uniform grid. The newest
 * sample has its exact weights; for older ones the kernel is a sum of exponentials, each of which
 * is updated in constant time.
 */
public final class ProductRules {
  /** Of the kernel; two digits better than the promised agreement with the direct sum. */
  private static final double ACCURACY = 1e-11;

  /**
   * From this lag on, the closed form of {@link #missingHalf} cancels too much, and its series is
   * short.
   */
  private static final int SERIES_FROM = 1000;

  /** The fraction of each exponential that decays in one step. */
  public final double[] decay;

  public final double[] rectangle;
  public final double[] trapezoid;
  public final double newestRectangle;
  public final double newestTrapezoid;

  /** The trapezoidal weight of the sample that is being computed. */
  public final double implicit;

  private final double order;

  public ProductRules(double order, double step, long steps) {
    this.order = order;
    double scale = Math.pow(step, order);
    newestRectangle = scale / Functions.gamma(order + 1);
    implicit = scale / Functions.gamma(order + 2);
    newestTrapezoid = implicit * (Math.pow(2, order + 1) - 2);
    ExponentialSum kernel = ExponentialSum.of(order, 1, steps + 2.0, ACCURACY);
    int terms = kernel.rates().length;
    decay = new double[terms];
    rectangle = new double[terms];
    trapezoid = new double[terms];
    for (int k = 0; k < terms; k++) {
      double s = kernel.rates()[k];
      decay[k] = -Math.expm1(-s);
      double mean = s == 0 ? 1 : decay[k] / s;
      double oneStepBack = scale * kernel.weights()[k] * Math.exp(-s);
      rectangle[k] = oneStepBack * mean;
      trapezoid[k] = oneStepBack * mean * mean;
    }
  }

  /**
   * The first sample has no interval before it: this is the part of its trapezoidal weight to take
   * back.
   */
  public double missingHalf(long lag) {
    double m = (double) lag;
    if (lag < SERIES_FROM) {
      return implicit
          * Math.pow(m, order)
          * (m * Math.expm1((order + 1) * Math.log1p(1 / m)) - order - 1);
    }
    double series =
        1 + (order - 1) / (3 * m) * (1 + (order - 2) / (4 * m) * (1 + (order - 3) / (5 * m)));
    return implicit * Math.pow(m, order - 1) * order * (order + 1) / 2 * series;
  }
}

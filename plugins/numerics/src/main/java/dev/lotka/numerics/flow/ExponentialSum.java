package dev.lotka.numerics.flow;

import dev.lotka.api.solver.Kernel;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The kernel t^(ν−1)/Γ(ν) of the fractional integral as Σ w e^(−s t), on a range of times. It is
 * the trapezoidal rule for (sin πν)/π ∫ s^(−ν) e^(−s t) ds after the substitution s = exp(u −
 * e^(−u))/T, so the number of terms grows only with the logarithm of the range.
 *
 * @param rates the s, ascending
 * @param weights the w
 * @param instant Σ w/s of the faster terms that are left out, which act as if at once
 */
public record ExponentialSum(double[] rates, double[] weights, double instant) {
  /** A whole kernel, with its weight and its own instant part. */
  public static ExponentialSum of(Kernel kernel, double shortest, double longest, double accuracy) {
    ExponentialSum sum = of(kernel.order(), shortest, longest, accuracy);
    return new ExponentialSum(
        sum.rates,
        Arrays.stream(sum.weights).map(w -> w * kernel.weight()).toArray(),
        kernel.instant() + kernel.weight() * sum.instant);
  }

  /**
   * The sum with about the given relative error for times from {@code shortest} to {@code longest}.
   */
  public static ExponentialSum of(double order, double shortest, double longest, double accuracy) {
    if (order == 1) {
      return new ExponentialSum(new double[] {0}, new double[] {1}, 0);
    }
    double digits = -Math.log(accuracy);
    double spacing = Math.PI * Math.PI / (digits + 5);
    double factor = spacing * Math.sin(Math.PI * Math.min(order, 1 - order)) / Math.PI;
    DoubleStream.Builder rates = DoubleStream.builder().add(0);
    DoubleStream.Builder weights = DoubleStream.builder().add(0);
    double constant = 0;
    double instant = 0;
    double first = -Math.log((digits + 8) / (1 - order));
    for (int k = 0; ; k++) {
      double u = first + k * spacing;
      double logRate = u - Math.exp(-u) - Math.log(longest);
      double rate = Math.exp(logRate);
      double weight = factor * Math.exp((1 - order) * logRate) * (1 + Math.exp(-u));
      if (rate * longest < accuracy) {
        constant += weight;
      } else if (rate * shortest < digits + 3) {
        rates.add(rate);
        weights.add(weight);
      } else if (u < digits) {
        instant += weight / rate;
      } else {
        instant +=
            weight / rate / -Math.expm1(-order * spacing); // from here on, a geometric series
        break;
      }
    }
    double[] all = weights.build().toArray();
    all[0] = constant;
    return new ExponentialSum(rates.build().toArray(), all, instant);
  }
}

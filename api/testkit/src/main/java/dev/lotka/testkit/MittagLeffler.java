package dev.lotka.testkit;

import dev.lotka.api.expr.Functions;
import java.util.stream.IntStream;

/**
 * The Mittag-Leffler function E(z) = Σ zᵏ/Γ(νk + 1), for exact solutions of fractional equations.
 */
public final class MittagLeffler {
  private MittagLeffler() {}

  /** By its series, which keeps 13 digits while |z|^(1/ν) is at most 5. */
  public static double of(double order, double z) {
    if (Math.pow(Math.abs(z), 1 / order) > 5) {
      throw new IllegalArgumentException("the series cancels too much at " + z);
    }
    return IntStream.range(0, (int) (60 / order))
        .mapToDouble(k -> Math.pow(z, k) / Functions.gamma(order * k + 1))
        .sum();
  }
}

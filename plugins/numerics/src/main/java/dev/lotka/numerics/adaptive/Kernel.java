package dev.lotka.numerics.adaptive;

import dev.lotka.numerics.flow.ExponentialSum;
import java.util.Arrays;

/**
 * A calculus as the integral equation y = y₀ + instant · f + weight · I^ν f of one state.
 *
 * @param order ν; at 1 the integral is the ordinary one
 */
public record Kernel(double order, double weight, double instant) {
  public static final Kernel ORDINARY = new Kernel(1, 1, 0);

  /** Whether the equation is an ordinary differential equation. */
  boolean isLocal() {
    return order == 1 && instant == 0;
  }

  /**
   * The whole right-hand side as exponentials, for times from {@code shortest} to {@code longest}.
   */
  ExponentialSum expand(double shortest, double longest, double accuracy) {
    ExponentialSum sum = ExponentialSum.of(order, shortest, longest, accuracy);
    return new ExponentialSum(
        sum.rates(),
        Arrays.stream(sum.weights()).map(w -> w * weight).toArray(),
        instant + weight * sum.instant());
  }
}

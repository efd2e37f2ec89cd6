package dev.lotka.api.solver;

import dev.lotka.api.expr.Functions;

/**
 * A derivative as the integral equation y = y₀ + instant · f + weight · I^ν f of one state.
 *
 * @param order ν; at 1 the integral is the ordinary one
 */
public record Kernel(double order, double weight, double instant) {
  /** Whether the equation is an ordinary differential equation. */
  public boolean isLocal() {
    return order == 1 && instant == 0;
  }

  /** How far a rate of 1 moves the state in the given time. */
  public double reach(double time) {
    return instant + weight * Math.pow(time, order) / Functions.gamma(order + 1);
  }
}

package dev.lotka.api.model;

import dev.lotka.api.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One state of a model.
 *
 * @param rate its rate of change, or in a map its next value
 * @param initial its value at t = 0, in parameters
 * @param history its value before t = 0, in {@code t} and parameters; null for the initial value
 * @param low the lower end of its domain, in parameters
 * @param high the upper end of its domain, in parameters
 */
public record State(
    String name, Expr rate, Expr initial, @Nullable Expr history, Expr low, Expr high) {
  /** A population: it is never negative, and had its initial value before the start. */
  public State(String name, Expr rate, Expr initial) {
    this(name, rate, initial, null, Expr.of(0), Expr.of(Double.POSITIVE_INFINITY));
  }

  public State withInitial(Expr value) {
    return new State(name, rate, value, history, low, high);
  }
}

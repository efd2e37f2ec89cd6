package dev.lotka.api.option;

import dev.lotka.api.expr.Expr;

/**
 * An expression over parameters and other steps' values, such as {@code run.final.x / K}. It is a
 * function of the parameters, which {@code Context.sample} evaluates.
 */
public record Quantity(Expr expr) {
  /** What a figure calls it: a single value goes without its step. */
  public String label() {
    return expr instanceof Expr.Var name
        ? name.name().substring(name.name().indexOf('.') + 1)
        : toString();
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}

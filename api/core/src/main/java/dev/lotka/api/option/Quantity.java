package dev.lotka.api.option;

import dev.lotka.api.expr.Expr;

/**
 * An expression over parameters and other steps' values, such as {@code run.final.x / K}. It is a
 * function of the parameters, which {@code Context.sample} evaluates.
 */
public record Quantity(Expr expr) {
  @Override
  public String toString() {
    return expr.toString();
  }
}

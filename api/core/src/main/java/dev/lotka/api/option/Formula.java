package dev.lotka.api.option;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;

/**
 * An expression over {@code t}, the states and the parameters. The model's {@code let} names are
 * written out, so it can go straight to {@link Equations#evaluator(List)}.
 */
public record Formula(Expr expr) {}

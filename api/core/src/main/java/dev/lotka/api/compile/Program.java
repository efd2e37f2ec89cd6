package dev.lotka.api.compile;

import dev.lotka.api.expr.Expr;
import java.util.List;

/**
 * Expressions over {@code t} and the given names, without delayed states.
 *
 * @param variables the names of the entries of the array {@code x}
 * @param constants the names of the entries of the array {@code p}, which a loop leaves unchanged
 */
public record Program(List<String> variables, List<String> constants, List<Expr> outputs) {
  public Program {
    variables = List.copyOf(variables);
    constants = List.copyOf(constants);
    outputs = List.copyOf(outputs);
  }
}

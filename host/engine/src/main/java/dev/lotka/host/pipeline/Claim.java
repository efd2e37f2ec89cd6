package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A statement about a value, as read.
 *
 * @param written what stands after the relation, as typed
 * @param line the same as a number; empty if it can only be a word
 * @param within how far from the line a number still equals it; empty for the default
 * @param subject the step whose parameters it sees
 * @param steps those whose values it uses
 */
public record Claim(
    String id,
    String says,
    Expr value,
    Relation relation,
    String written,
    Optional<Expr> line,
    Optional<Expr> within,
    Step subject,
    List<String> steps) {
  /** What it says of the value. */
  public enum Relation {
    EQUALS,
    ABOVE,
    BELOW;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}

package dev.lotka.numerics.algebra;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.expr.Simplifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the factors that an expression shows, without multiplying it out. */
public final class Factors {
  /** How often one variable is divided out. */
  private static final int MULTIPLICITY_LIMIT = 16;

  private Factors() {}

  /** The g of an expression that can be written as variable · g. */
  public static Optional<Expr> quotient(Expr expr, String variable) {
    return Fold.over(
        expr,
        (node, quotients) -> {
          if (node instanceof Expr.Call call) {
            return quotient(call, quotients);
          }
          return node.is(0)
              ? Optional.of(node)
              : node.equals(Expr.variable(variable)) ? Optional.of(Expr.of(1)) : Optional.empty();
        });
  }

  private static Optional<Expr> quotient(Expr.Call call, List<Optional<Expr>> quotients) {
    Optional<Expr> first = quotients.get(0);
    Optional<Expr> last = quotients.get(quotients.size() - 1);
    Expr a = call.operand(0);
    Expr b = call.operand(quotients.size() - 1);
    return switch (call.op()) {
      case ADD, SUBTRACT -> first.flatMap(x -> last.map(y -> Simplifier.apply(call.op(), x, y)));
      case NEGATE -> first.map(Expr::negated);
      case MULTIPLY -> first.map(x -> x.times(b)).or(() -> last.map(a::times));
      case DIVIDE -> first.map(x -> x.over(b));
      case POWER ->
          first
              .filter(unused -> b instanceof Expr.Num n && n.value() >= 1)
              .map(x -> x.times(a.power(b.minus(Expr.of(1)))));
      case IF -> quotients.get(1).flatMap(x -> last.map(y -> Simplifier.apply(Op.IF, a, x, y)));
      default -> Optional.empty();
    };
  }

  /**
   * Distinct expressions, one of which is zero wherever the given one is. Bare variables come
   * first.
   */
  public static List<Expr> vanishing(Expr expr, Collection<String> variables) {
    Set<Expr> factors = new LinkedHashSet<>();
    Expr rest = expr.simplified();
    for (String name : rest.variables()) {
      for (int times = 0; variables.contains(name) && times < MULTIPLICITY_LIMIT; times++) {
        Optional<Expr> quotient = quotient(rest, name);
        if (quotient.isEmpty() || rest.is(0)) {
          break;
        }
        factors.add(Expr.variable(name));
        rest = quotient.get();
      }
    }
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(rest));
    while (!pending.isEmpty()) {
      Expr part = pending.removeFirst();
      if (!seen.add(part)) {
        continue;
      }
      if (part.is(Op.MULTIPLY)) {
        pending.addAll(part.operands());
      } else if (part.is(Op.DIVIDE)
          || part.is(Op.NEGATE)
          || part.is(Op.SQRT)
          || part.is(Op.ABS)
          || (part.is(Op.POWER) && part.operand(1) instanceof Expr.Num n && n.value() > 0)) {
        pending.add(part.operand(0));
      } else if (!part.is(Op.EXP) && (part.is(0) || !(part instanceof Expr.Num))) {
        factors.add(part);
      }
    }
    return List.copyOf(factors);
  }
}

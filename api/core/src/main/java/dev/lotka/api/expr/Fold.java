package dev.lotka.api.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Walks expressions from the leaves up, once per distinct subexpression and without recursion. */
public final class Fold {
  private Fold() {}

  /** Gives a node's value from its operands' values. */
  @FunctionalInterface
  public interface Rule<T> {
    T apply(Expr node, List<T> operands);
  }

  /** The distinct subexpressions, each after its operands. */
  public static List<Expr> order(List<Expr> roots) {
    Set<Expr> done = new LinkedHashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expr node = pending.getFirst();
      boolean ready = true;
      for (int i = node.operands().size() - 1; i >= 0; i--) {
        if (!done.contains(node.operand(i))) {
          pending.addFirst(node.operand(i));
          ready = false;
        }
      }
      if (ready) {
        done.add(pending.removeFirst());
      }
    }
    return List.copyOf(done);
  }

  public static <T> T over(Expr root, Rule<T> rule) {
    return over(List.of(root), rule).get(0);
  }

  public static <T> List<T> over(List<Expr> roots, Rule<T> rule) {
    Map<Expr, T> values = new HashMap<>();
    for (Expr node : order(roots)) {
      values.put(node, rule.apply(node, valuesOf(node.operands(), values)));
    }
    return valuesOf(roots, values);
  }

  private static <T> List<T> valuesOf(List<Expr> nodes, Map<Expr, T> values) {
    List<T> found = new ArrayList<>(nodes.size());
    for (Expr node : nodes) {
      found.add(Objects.requireNonNull(values.get(node)));
    }
    return found;
  }

  /** Rebuilds the expressions from the leaves up, and passes each rebuilt node through a change. */
  public static List<Expr> rewrite(List<Expr> roots, UnaryOperator<Expr> change) {
    return over(
        roots,
        (node, operands) ->
            change.apply(
                node instanceof Expr.Call call && !operands.equals(call.operands())
                    ? Expr.call(call.op(), operands)
                    : node));
  }

  /** {@link Expr#substitute} for many expressions at once. */
  public static List<Expr> substitute(List<Expr> roots, Map<String, Expr> replacements) {
    return rewrite(
        roots,
        node -> {
          if (node instanceof Expr.Delayed delayed) {
            return Expr.delayed(delayed.state(), delayed.lag().substitute(replacements));
          }
          return node instanceof Expr.Var variable
              ? replacements.getOrDefault(variable.name(), node)
              : node;
        });
  }
}

package dev.lotka.numerics.interval;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A quotient such as β S I/(S + I + R), one of whose factors is a term of its divisor. Where no
 * term is negative that factor over the divisor lies in [0, 1], which plain division forgets near
 * zero.
 *
 * @param others the slots of the other factors
 * @param terms the slots of the divisor's terms
 */
record Share(int[] others, int[] terms) {
  /** Longer sums and products are not looked into. */
  private static final int PARTS = 64;

  static List<Share> of(Expr node, ToIntFunction<Expr> slot) {
    if (!node.is(Op.DIVIDE) || !node.operand(1).is(Op.ADD)) {
      return List.of();
    }
    List<Expr> factors = parts(node.operand(0), Op.MULTIPLY);
    List<Expr> terms = parts(node.operand(1), Op.ADD);
    return IntStream.range(0, factors.size())
        .filter(k -> terms.contains(factors.get(k)))
        .mapToObj(
            k ->
                new Share(
                    IntStream.range(0, factors.size())
                        .filter(other -> other != k)
                        .map(other -> slot.applyAsInt(factors.get(other)))
                        .toArray(),
                    terms.stream().mapToInt(slot).toArray()))
        .toList();
  }

  private static List<Expr> parts(Expr whole, Op op) {
    List<Expr> parts = new ArrayList<>(List.of(whole));
    for (int k = 0; k < parts.size() && parts.size() < PARTS; ) {
      if (parts.get(k).is(op)) {
        parts.addAll(parts.remove(k).operands());
      } else {
        k++;
      }
    }
    return parts;
  }

  Interval narrow(Interval quotient, Interval[] values) {
    if (Arrays.stream(terms).anyMatch(term -> !(values[term].low() >= 0))) {
      return quotient;
    }
    return quotient.intersect(
        Arrays.stream(others)
            .mapToObj(factor -> values[factor])
            .reduce(Interval.of(0, 1), Interval::times));
  }
}

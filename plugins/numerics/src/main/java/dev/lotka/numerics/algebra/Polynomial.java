package dev.lotka.numerics.algebra;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.Problem;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An expression multiplied out, with exact coefficients, so that terms which cancel on paper cancel
 * here. What is not polynomial, such as {@code exp(x)} or {@code 1/(1 + x)}, counts as one more
 * unknown: an atom.
 */
public record Polynomial(Map<Polynomial.Monomial, Rational> terms) {
  public static final Polynomial ZERO = new Polynomial(Map.of());

  /** A product that would have more terms than this is left as an atom. */
  private static final int TERM_LIMIT = 20_000;

  /** Higher powers are left as atoms. */
  private static final int POWER_LIMIT = 16;

  /** A product of atoms, each to a positive power. */
  public record Monomial(Map<Expr, Integer> powers) {
    public static final Monomial ONE = new Monomial(Map.of());

    public Monomial times(Monomial other) {
      Map<Expr, Integer> product = new LinkedHashMap<>(powers);
      other.powers.forEach((atom, power) -> product.merge(atom, power, Integer::sum));
      return new Monomial(product);
    }
  }

  public static Polynomial of(Rational constant) {
    return constant.signum() == 0 ? ZERO : new Polynomial(Map.of(Monomial.ONE, constant));
  }

  public static Polynomial atom(Expr atom) {
    return new Polynomial(Map.of(new Monomial(Map.of(atom, 1)), Rational.ONE));
  }

  /** Multiplies out, with the given names replaced by their values. */
  public static List<Polynomial> expand(List<Expr> expressions, Map<String, Rational> values) {
    return Fold.over(
        expressions,
        (node, operands) -> {
          if (node instanceof Expr.Num num && Double.isFinite(num.value())) {
            return of(Rational.of(num.value()));
          }
          if (node instanceof Expr.Var variable && values.containsKey(variable.name())) {
            return of(values.get(variable.name()));
          }
          return node instanceof Expr.Call call ? combine(call, operands) : atom(node);
        });
  }

  /** A problem's parameters as their user typed them. */
  public static Map<String, Rational> parameters(Problem problem) {
    Map<String, Rational> values = new HashMap<>();
    problem
        .equations()
        .parameters()
        .forEach(name -> values.put(name, Rational.of(problem.value(name))));
    return values;
  }

  private static Polynomial combine(Expr.Call call, List<Polynomial> operands) {
    Polynomial a = operands.get(0);
    Polynomial b = operands.get(operands.size() - 1);
    return switch (call.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case NEGATE -> ZERO.minus(a);
      case MULTIPLY ->
          (long) a.terms.size() * b.terms.size() > TERM_LIMIT ? atom(call) : a.times(b);
      case DIVIDE -> a.times(b.reciprocal(call.operand(1)));
      case POWER ->
          b.constant()
              .flatMap(exponent -> a.power(exponent, call.operand(0)))
              .orElseGet(() -> atom(call));
      default -> atom(call);
    };
  }

  private Polynomial reciprocal(Expr written) {
    return constant()
        .filter(value -> value.signum() != 0)
        .map(value -> of(Rational.ONE.over(value)))
        .orElseGet(() -> atom(Expr.call(Op.DIVIDE, Expr.of(1), written)));
  }

  private Optional<Polynomial> power(Rational exponent, Expr written) {
    double n = Math.abs(exponent.toDouble());
    if (!exponent.denominator().equals(BigInteger.ONE)
        || n > POWER_LIMIT
        || Math.pow(terms.size(), n) > TERM_LIMIT) {
      return Optional.empty();
    }
    Polynomial base = exponent.signum() < 0 ? reciprocal(written) : this;
    return Optional.of(
        Collections.nCopies((int) n, base).stream().reduce(of(Rational.ONE), Polynomial::times));
  }

  /** The value, if it has no atom. */
  public Optional<Rational> constant() {
    return terms.keySet().stream().allMatch(Monomial.ONE::equals)
        ? Optional.of(coefficient(Monomial.ONE))
        : Optional.empty();
  }

  public Rational coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Rational.ZERO);
  }

  public Polynomial plus(Polynomial other) {
    Map<Monomial, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (monomial, coefficient) -> sum.merge(monomial, coefficient, Rational::plus));
    return withoutZeros(sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.times(of(Rational.ONE.negated())));
  }

  public Polynomial times(Polynomial other) {
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    terms.forEach(
        (a, x) ->
            other.terms.forEach((b, y) -> product.merge(a.times(b), x.times(y), Rational::plus)));
    return withoutZeros(product);
  }

  private static Polynomial withoutZeros(Map<Monomial, Rational> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new Polynomial(terms);
  }
}

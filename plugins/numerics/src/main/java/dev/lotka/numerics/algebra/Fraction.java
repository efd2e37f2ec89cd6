package dev.lotka.numerics.algebra;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.numerics.algebra.Polynomial.Monomial;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rational function kept as a product of powers of polynomials, as a person would keep it. A sum
 * is multiplied out only after its common factors are set aside, and is then divided by the factors
 * at hand.
 */
public record Fraction(Rational coefficient, Map<Polynomial, Integer> factors) {
  public static final Fraction ZERO = new Fraction(Rational.ZERO, Map.of());
  public static final Fraction ONE = new Fraction(Rational.ONE, Map.of());

  /** A formula with a longer factor than this helps nobody, and would take long to get. */
  private static final int TERM_LIMIT = 200;

  /** Says that a formula has grown past any use, or divides by zero. */
  public static final class Unwieldy extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public static Fraction of(Expr expr) {
    return Fold.over(
        expr,
        (node, operands) -> {
          if (node instanceof Expr.Num num && Double.isFinite(num.value())) {
            return new Fraction(Rational.of(num.value()), Map.of());
          }
          if (!(node instanceof Expr.Call call)) {
            return of(Polynomial.atom(node), List.of());
          }
          Fraction a = operands.get(0);
          Fraction b = operands.get(operands.size() - 1);
          return switch (call.op()) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case NEGATE -> ZERO.minus(a);
            default ->
                call.op() == Op.POWER
                        && call.operand(1) instanceof Expr.Num n
                        && n.value() == Math.rint(n.value())
                        && Math.abs(n.value()) <= 8
                    ? Collections.nCopies(
                            (int) Math.abs(n.value()), n.value() < 0 ? ONE.over(a) : a)
                        .stream()
                        .reduce(ONE, Fraction::times)
                    : of(Polynomial.atom(node), List.of());
          };
        });
  }

  private static Fraction of(Polynomial polynomial, Collection<Polynomial> divisors) {
    if (polynomial.isZero()) {
      return ZERO;
    }
    if (polynomial.terms().size() > TERM_LIMIT) {
      throw new Unwieldy();
    }
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    Polynomial rest = polynomial;
    for (Expr atom : polynomial.atoms()) {
      factors.put(Polynomial.atom(atom), polynomial.lowestPower(atom));
      rest = rest.times(Monomial.of(atom, -polynomial.lowestPower(atom)));
    }
    for (Polynomial divisor : divisors) {
      for (Optional<Polynomial> quotient = divide(rest, divisor);
          quotient.isPresent();
          quotient = divide(rest, divisor)) {
        rest = quotient.get();
        factors.merge(divisor, 1, Integer::sum);
      }
    }
    // One of the equal ways to scale a factor: its simplest term has the coefficient 1.
    Rational scale = rest.coefficient(Collections.min(rest.terms().keySet(), order(rest.atoms())));
    if (rest.constant().isEmpty()) {
      factors.put(rest.times(Rational.ONE.over(scale)), 1);
    }
    factors.values().removeIf(power -> power == 0);
    return new Fraction(scale, factors);
  }

  /** By degree, and then lexicographically. */
  private static Comparator<Monomial> order(List<Expr> atoms) {
    List<Expr> sorted =
        atoms.stream().sorted(Comparator.comparing(Expr::toString).reversed()).toList();
    return Comparator.<Monomial>comparingInt(
            term -> term.powers().values().stream().mapToInt(power -> power).sum())
        .thenComparing(term -> sorted.stream().mapToInt(term::power).toArray(), Arrays::compare);
  }

  private static Optional<Polynomial> divide(Polynomial dividend, Polynomial divisor) {
    if (divisor.terms().size() < 2 || !dividend.atoms().containsAll(divisor.atoms())) {
      return Optional.empty();
    }
    Comparator<Monomial> order = order(dividend.atoms());
    Monomial lead = Collections.max(divisor.terms().keySet(), order);
    Polynomial quotient = Polynomial.ZERO;
    for (Polynomial rest = dividend; !rest.isZero(); ) {
      Monomial top = Collections.max(rest.terms().keySet(), order);
      Monomial ratio =
          lead.powers().entrySet().stream()
              .map(factor -> Monomial.of(factor.getKey(), -factor.getValue()))
              .reduce(top, Monomial::times);
      if (ratio.powers().values().stream().anyMatch(power -> power < 0)) {
        return Optional.empty();
      }
      Polynomial part = Polynomial.of(ratio, rest.coefficient(top).over(divisor.coefficient(lead)));
      quotient = quotient.plus(part);
      rest = rest.minus(part.times(divisor));
    }
    return Optional.of(quotient);
  }

  public boolean isZero() {
    return coefficient.signum() == 0;
  }

  public Fraction times(Fraction other) {
    return combine(other, 1, coefficient.times(other.coefficient));
  }

  public Fraction over(Fraction other) {
    if (other.isZero()) {
      throw new Unwieldy();
    }
    return combine(other, -1, coefficient.over(other.coefficient));
  }

  private Fraction combine(Fraction other, int sign, Rational product) {
    Map<Polynomial, Integer> all = new LinkedHashMap<>(factors);
    other.factors.forEach((factor, power) -> all.merge(factor, sign * power, Integer::sum));
    all.values().removeIf(power -> power == 0);
    return product.signum() == 0 ? ZERO : new Fraction(product, all);
  }

  public Fraction minus(Fraction other) {
    return plus(new Fraction(other.coefficient.negated(), other.factors));
  }

  public Fraction plus(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Map<Polynomial, Integer> shared = new LinkedHashMap<>();
    Stream.concat(factors.keySet().stream(), other.factors.keySet().stream())
        .forEach(
            factor ->
                shared.put(
                    factor,
                    Math.min(
                        factors.getOrDefault(factor, 0), other.factors.getOrDefault(factor, 0))));
    Fraction common = new Fraction(Rational.ONE, shared);
    return of(over(common).expanded().plus(other.over(common).expanded()), shared.keySet())
        .times(common);
  }

  private Polynomial expanded() {
    Polynomial product = Polynomial.of(coefficient);
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      product = product.times(factor.getKey().power(factor.getValue()));
      if (product.terms().size() > TERM_LIMIT) {
        throw new Unwieldy();
      }
    }
    return product;
  }

  /** Single names first, then the brackets. */
  public Expr toExpr() {
    boolean decimal = coefficient.toExpr() instanceof Expr.Num;
    Expr above = decimal ? coefficient.toExpr() : Expr.of(coefficient.numerator().doubleValue());
    Expr below = decimal ? Expr.of(1) : Expr.of(coefficient.denominator().doubleValue());
    for (Map.Entry<Polynomial, Integer> factor :
        factors.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> entry.getKey().terms().size()))
            .toList()) {
      Expr power = factor.getKey().toExpr().power(Expr.of(Math.abs(factor.getValue())));
      above = factor.getValue() > 0 ? above.times(power) : above;
      below = factor.getValue() < 0 ? below.times(power) : below;
    }
    return above.over(below);
  }
}

package dev.lotka.numerics.algebra;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Enclosures;
import dev.lotka.numerics.interval.Interval;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An expression multiplied out, with exact coefficients, so that terms which cancel on paper cancel
 * here. What is not polynomial, such as {@code exp(x)} or a divisor {@code 1 + x}, counts as one
 * more unknown: an atom. A divisor has a negative power.
 */
public record Polynomial(Map<Polynomial.Monomial, Rational> terms) {
  public static final Polynomial ZERO = new Polynomial(Map.of());

  /** A product that would have more terms than this is left as an atom. */
  private static final int TERM_LIMIT = 20_000;

  /** Higher powers are left as atoms. */
  private static final int POWER_LIMIT = 16;

  /** A product of powers of atoms. */
  public record Monomial(Map<Expr, Integer> powers) {
    public static final Monomial ONE = new Monomial(Map.of());

    public static Monomial of(Expr atom, int power) {
      return power == 0 ? ONE : new Monomial(Map.of(atom, power));
    }

    public int power(Expr atom) {
      return powers.getOrDefault(atom, 0);
    }

    public Monomial times(Monomial other) {
      Map<Expr, Integer> product = new LinkedHashMap<>(powers);
      other.powers.forEach((atom, power) -> product.merge(atom, power, Integer::sum));
      product.values().removeIf(power -> power == 0);
      return new Monomial(product);
    }

    public Monomial without(Expr atom) {
      return times(of(atom, -power(atom)));
    }

    public Expr toExpr() {
      Expr above = Expr.of(1);
      Expr below = Expr.of(1);
      for (Map.Entry<Expr, Integer> factor : powers.entrySet()) {
        Expr power = factor.getKey().power(Expr.of(Math.abs(factor.getValue())));
        above = factor.getValue() > 0 ? above.times(power) : above;
        below = factor.getValue() < 0 ? below.times(power) : below;
      }
      return above.over(below);
    }
  }

  public static Polynomial of(Rational constant) {
    return of(Monomial.ONE, constant);
  }

  public static Polynomial of(Monomial monomial, Rational coefficient) {
    return coefficient.signum() == 0 ? ZERO : new Polynomial(Map.of(monomial, coefficient));
  }

  public static Polynomial atom(Expr atom) {
    return of(Monomial.of(atom, 1), Rational.ONE);
  }

  public static Polynomial sum(Stream<Polynomial> parts) {
    Map<Monomial, Rational> sum = new LinkedHashMap<>();
    parts.forEachOrdered(
        part ->
            part.terms.forEach(
                (monomial, coefficient) -> sum.merge(monomial, coefficient, Rational::plus)));
    return withoutZeros(sum);
  }

  /**
   * Multiplies out, with the given names replaced by their values; inside atoms they stay names.
   */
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

  public static Polynomial expand(Expr expr, Map<String, Rational> values) {
    return expand(List.of(expr), values).get(0);
  }

  /**
   * A problem's parameters as their user typed them, and those defined by others as exactly as
   * those allow.
   */
  public static Map<String, Rational> parameters(Problem problem) {
    Map<String, Rational> values = new LinkedHashMap<>();
    Definitions.ordered(problem.model().parameters())
        .forEach(
            (name, definition) -> {
              double value = problem.value(name);
              values.put(
                  name,
                  expand(definition, values)
                      .constant()
                      .filter(exact -> problem.evaluate(definition) == value)
                      .orElseGet(() -> Rational.of(value)));
            });
    return values;
  }

  private static Polynomial combine(Expr.Call call, List<Polynomial> operands) {
    Polynomial a = operands.get(0);
    Polynomial b = operands.get(operands.size() - 1);
    return switch (call.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case NEGATE -> a.negated();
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
    if (terms.size() != 1) {
      return of(Monomial.of(written, -1), Rational.ONE);
    }
    Map.Entry<Monomial, Rational> only = terms.entrySet().iterator().next();
    Map<Expr, Integer> inverse = new LinkedHashMap<>();
    only.getKey().powers().forEach((atom, power) -> inverse.put(atom, -power));
    return of(new Monomial(inverse), Rational.ONE.over(only.getValue()));
  }

  private Optional<Polynomial> power(Rational exponent, Expr written) {
    double n = Math.abs(exponent.toDouble());
    if (!exponent.denominator().equals(BigInteger.ONE)
        || n > POWER_LIMIT
        || Math.pow(terms.size(), n) > TERM_LIMIT) {
      return Optional.empty();
    }
    return Optional.of((exponent.signum() < 0 ? reciprocal(written) : this).power((int) n));
  }

  public Polynomial power(int n) {
    return Collections.nCopies(n, this).stream().reduce(of(Rational.ONE), Polynomial::times);
  }

  public boolean isZero() {
    return terms.isEmpty();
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

  public List<Expr> atoms() {
    return terms.keySet().stream()
        .flatMap(monomial -> monomial.powers().keySet().stream())
        .distinct()
        .toList();
  }

  public int highestPower(Expr atom) {
    return terms.keySet().stream().mapToInt(monomial -> monomial.power(atom)).max().orElse(0);
  }

  public int lowestPower(Expr atom) {
    return terms.keySet().stream().mapToInt(monomial -> monomial.power(atom)).min().orElse(0);
  }

  public Polynomial plus(Polynomial other) {
    return sum(Stream.of(this, other));
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  public Polynomial negated() {
    return times(Rational.ONE.negated());
  }

  public Polynomial times(Rational factor) {
    return times(of(factor));
  }

  public Polynomial times(Monomial factor) {
    return times(of(factor, Rational.ONE));
  }

  public Polynomial times(Polynomial other) {
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    terms.forEach(
        (a, x) ->
            other.terms.forEach((b, y) -> product.merge(a.times(b), x.times(y), Rational::plus)));
    return withoutZeros(product);
  }

  /** The terms whose monomial passes the test. */
  public Polynomial where(Predicate<Monomial> test) {
    Map<Monomial, Rational> kept = new LinkedHashMap<>(terms);
    kept.keySet().removeIf(test.negate());
    return new Polynomial(kept);
  }

  /**
   * Replaces each power of an atom, the zeroth too, by what the function gives for its exponent.
   */
  public Polynomial replace(Expr atom, IntFunction<Polynomial> powers) {
    Map<Integer, Polynomial> known = new HashMap<>();
    return sum(
        terms.entrySet().stream()
            .map(
                term ->
                    known
                        .computeIfAbsent(term.getKey().power(atom), powers::apply)
                        .times(of(term.getKey().without(atom), term.getValue()))));
  }

  /** An enclosure, given those of the atoms. */
  public Interval enclose(Function<Expr, Interval> atoms) {
    Interval sum = Interval.ZERO;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      Interval product = term.getValue().enclosure();
      for (Map.Entry<Expr, Integer> factor : term.getKey().powers().entrySet()) {
        product =
            product.times(
                Enclosures.apply(
                    Op.POWER,
                    atoms.apply(factor.getKey()),
                    Interval.of(factor.getValue()),
                    Interval.ZERO));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  public Expr toExpr() {
    return toExpr(Rational::toExpr);
  }

  private Expr toExpr(Function<Rational, Expr> number) {
    return terms.entrySet().stream()
        .map(term -> number.apply(term.getValue()).times(term.getKey().toExpr()))
        .reduce(Expr.of(0), Expr::plus);
  }

  /** The expression multiplied out if that is shorter, as it is where factors cancel. */
  public static Expr shortest(Expr expr) {
    return Collections.min(
        List.of(expr, expand(expr, Map.of()).toExpr()),
        Comparator.comparingInt(form -> Fold.order(List.of(form)).size()));
  }

  /** For people: the coefficients are cut to six digits. */
  @Override
  public String toString() {
    return toExpr(coefficient -> Expr.of(Double.parseDouble(Digits.brief(coefficient.toDouble()))))
        .toString();
  }

  private static Polynomial withoutZeros(Map<Monomial, Rational> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new Polynomial(terms);
  }
}

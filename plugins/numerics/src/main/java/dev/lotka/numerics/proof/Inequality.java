package dev.lotka.numerics.proof;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Proves that an expression is not negative on a region, wherever it is defined, or finds a point
 * where it is. A box is cleared by interval arithmetic or by the signs of exact coefficients; what
 * is left is halved.
 */
public final class Inequality {
  private static final int SAMPLES = 400;

  /** Terms handled in one proof, which takes about a second. */
  private static final long BUDGET = 100_000;

  /** The transformation of a bounded box multiplies the terms; past this many it is not tried. */
  private static final int TRANSFORMED_TERMS = 2000;

  private final Region region;
  private final Polynomial polynomial;
  private final Polynomial cleared;
  private final List<Expr> atoms;
  private final Function<Interval[], Function<Expr, Interval>> enclosures;
  private long spent;

  private Inequality(Polynomial polynomial, Region region) {
    this.region = region;
    this.polynomial = polynomial;
    cleared = withoutDivisors(polynomial, region);
    atoms =
        Stream.concat(polynomial.atoms().stream(), cleared.atoms().stream()).distinct().toList();
    enclosures = region.atoms(atoms);
  }

  public static Proof notNegative(Expr expr, Region region) {
    return notNegative(Polynomial.expand(expr, region.constants()), Optional.of(expr), region);
  }

  public static Proof notNegative(Polynomial polynomial, Region region) {
    return notNegative(polynomial, Optional.empty(), region);
  }

  /** The same function as it was written may show a square that multiplying out hides. */
  public static Proof notNegative(Polynomial polynomial, Optional<Expr> written, Region region) {
    return new Inequality(polynomial, region).prove(region.encloser(written.stream().toList()));
  }

  /**
   * The polynomial times those of its divisors that keep one sign on the region: it has the same
   * sign.
   */
  public static Polynomial withoutDivisors(Polynomial polynomial, Region region) {
    Polynomial product = polynomial;
    Set<Expr> tried = new HashSet<>();
    while (product.terms().size() < TRANSFORMED_TERMS) {
      Polynomial current = product;
      Optional<Expr> next =
          current.atoms().stream()
              .filter(atom -> current.lowestPower(atom) < 0 && !tried.contains(atom))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      Expr divisor = next.get();
      tried.add(divisor);
      int power = -current.lowestPower(divisor);
      Interval range = region.enclose(divisor);
      if (!range.isZero() && (range.low() >= 0 || range.high() <= 0)) {
        Polynomial expanded = Polynomial.expand(divisor, region.constants());
        product =
            (range.low() >= 0 || power % 2 == 0 ? current : current.negated())
                .replace(divisor, k -> expanded.power(k + power));
      }
    }
    return product;
  }

  private Proof prove(UnaryOperator<Interval[]> written) {
    int[] used = region.used(atoms);
    Deque<Interval[]> pending = new ArrayDeque<>();
    pending.add(region.box());
    for (boolean first = true; !pending.isEmpty() && spent < BUDGET; first = false) {
      Interval[] box = pending.removeFirst();
      spent += 10 + polynomial.terms().size();
      Function<Expr, Interval> ranges = enclosures.apply(box);
      if (polynomial.enclose(ranges).low() >= 0
          || Arrays.stream(written.apply(box)).anyMatch(range -> range.low() >= 0)
          || hasNoNegativeCoefficient(ranges)) {
        continue;
      }
      Optional<double[]> witness =
          Stream.concat(region.samples(first ? SAMPLES : 0), Stream.of(region.inside(box)))
              .filter(point -> polynomial.enclose(enclosures.apply(Interval.of(point))).high() < 0)
              .findFirst();
      List<Interval[]> halves = region.halves(box, used);
      if (witness.isPresent() || halves.isEmpty()) {
        return witness.map(Proof::refuted).orElse(Proof.UNDECIDED);
      }
      pending.addAll(halves);
    }
    return pending.isEmpty() ? Proof.PROVED : Proof.UNDECIDED;
  }

  /**
   * Maps each atom's range to u ≥ 0, as low + u or (low + high · u)/(1 + u), and looks at the
   * signs. This is Bernstein's test, and unlike rounded intervals it succeeds where the function
   * touches zero at a corner.
   */
  private boolean hasNoNegativeCoefficient(Function<Expr, Interval> ranges) {
    Polynomial mapped = cleared;
    for (Expr atom : cleared.atoms()) {
      Interval range = ranges.apply(atom);
      int degree = cleared.highestPower(atom);
      if (cleared.lowestPower(atom) < 0
          || !(Double.isFinite(range.low()) || Double.isFinite(range.high()))
          || mapped.terms().size() > TRANSFORMED_TERMS) {
        return false;
      }
      // The ends of a variable's side are meant as typed; those of any other atom are rounded
      // outwards.
      DoubleFunction<Polynomial> end =
          value ->
              Polynomial.of(
                  atom instanceof Expr.Var ? Rational.of(value) : Rational.exactly(value));
      Polynomial u = Polynomial.atom(atom);
      Polynomial above =
          range.isBounded()
              ? end.apply(range.low()).plus(end.apply(range.high()).times(u))
              : Double.isFinite(range.low())
                  ? end.apply(range.low()).plus(u)
                  : end.apply(range.high()).minus(u);
      Polynomial below = Polynomial.of(Rational.ONE).plus(range.isBounded() ? u : Polynomial.ZERO);
      mapped = mapped.replace(atom, k -> above.power(k).times(below.power(degree - k)));
      spent += (long) mapped.terms().size() * (degree + 1);
    }
    return mapped.terms().values().stream().allMatch(coefficient -> coefficient.signum() >= 0);
  }
}

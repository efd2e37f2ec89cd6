package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Polynomial.Monomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Region;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bounds a term of the rates from above by constants and powers of single states, with proof. */
final class Majorants {
  private static final int SAMPLES = 300;

  /**
   * A term that is still growing at this multiple of the typical sizes is taken to be unbounded.
   */
  private static final double FAR = 1e12;

  private final Dynamics dynamics;
  private final Region region;
  private final List<Polynomial> rates;

  Majorants(Dynamics dynamics, List<Polynomial> rates) {
    this.dynamics = dynamics;
    this.region = dynamics.region();
    this.rates = rates;
  }

  /** The unbounded state of which the term is a plain power; −1 if there is none. */
  int stateOf(Monomial term) {
    return IntStream.range(0, dynamics.size())
        .filter(
            i ->
                term.powers().size() == 1
                    && term.power(dynamics.state(i)) > 0
                    && !region.box()[i].isBounded())
        .findFirst()
        .orElse(-1);
  }

  /** A bound of the term, or of its negative. */
  Optional<Polynomial> of(Monomial term, boolean negated) {
    Polynomial signed = Polynomial.of(term, negated ? Rational.ONE.negated() : Rational.ONE);
    Interval range = signed.enclose(region.atoms(signed.atoms()).apply(region.box()));
    if (range.high() < Double.POSITIVE_INFINITY) {
      return Optional.of(Polynomial.of(Rational.exactly(range.high())));
    }
    int[] states =
        IntStream.range(0, dynamics.size())
            .filter(i -> term.power(dynamics.state(i)) > 0)
            .toArray();
    if (!negated
        && states.length == 2
        && term.powers().size() == 2
        && term.powers().values().stream().allMatch(power -> power == 1)
        && !region.box()[states[0]].isBounded()
        && !region.box()[states[1]].isBounded()) {
      return Optional.of(bySquares(term, states[0], states[1]));
    }
    Polynomial rational = range.low() >= 0 ? withoutExponentials(signed) : signed;
    return Stream.concat(
            Stream.of(Monomial.ONE),
            Arrays.stream(states).mapToObj(i -> Monomial.of(dynamics.state(i), 1)))
        .flatMap(unit -> multipleOf(unit, rational).stream())
        .findFirst();
  }

  /** xy ≤ (θx² + y²/θ)/2, with the θ that suits two mutualists best. */
  private Polynomial bySquares(Monomial product, int i, int j) {
    Monomial first = Monomial.of(dynamics.state(i), 2);
    Monomial second = Monomial.of(dynamics.state(j), 2);
    double gainI =
        rates.get(i).coefficient(product).toDouble() / -rates.get(i).coefficient(first).toDouble();
    double gainJ =
        rates.get(j).coefficient(product).toDouble() / -rates.get(j).coefficient(second).toDouble();
    double best = gainI > 0 && gainJ > 0 ? Math.sqrt(gainJ / gainI) : gainI > 0 ? 1 / gainI : gainJ;
    Rational theta =
        best > 0 && Double.isFinite(best)
            ? Rational.rounded(best, 3, RoundingMode.HALF_UP)
            : Rational.ONE;
    return Polynomial.of(first, theta)
        .plus(Polynomial.of(second, Rational.ONE.over(theta)))
        .times(Rational.of(0.5));
  }

  /**
   * For a term that is not negative: e^(c − p) ≤ e^c/(1 + p + p²/2) where p ≥ 0, which coefficients
   * can handle.
   */
  private Polynomial withoutExponentials(Polynomial term) {
    Polynomial bound = term;
    for (Expr atom : term.atoms()) {
      double top =
          atom.is(Op.EXP) && term.lowestPower(atom) > 0
              ? region.enclose(atom.operand(0)).high()
              : Double.NaN;
      if (Math.abs(top) < 700) {
        Expr p =
            Expr.of(Rational.rounded(top, 12, RoundingMode.CEILING).toDouble())
                .minus(atom.operand(0));
        Expr above =
            Expr.of(Math.exp(top + 1e-9 * (1 + Math.abs(top))))
                .over(Expr.of(1).plus(p).plus(p.times(p).over(Expr.of(2))));
        bound = bound.replace(atom, Polynomial.expand(above, region.constants())::power);
      }
    }
    return bound;
  }

  /** K · unit ≥ the term, with K guessed from samples and then proved. */
  Optional<Polynomial> multipleOf(Monomial unit, Polynomial term) {
    Polynomial ratio = term.times(Polynomial.expand(Expr.of(1).over(unit.toExpr()), Map.of()));
    Function<Interval[], Function<Expr, Interval>> atoms = region.atoms(ratio.atoms());
    ToDoubleFunction<double[]> value =
        point -> ratio.enclose(atoms.apply(Interval.of(point))).middle();
    double seen =
        region
            .samples(SAMPLES)
            .mapToDouble(value)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    double[] far =
        IntStream.range(0, region.box().length)
            .mapToDouble(i -> Math.min(region.box()[i].high(), FAR * region.scales()[i]))
            .toArray();
    if (Double.isNaN(seen) || value.applyAsDouble(far) > 2 * Math.abs(seen)) {
      return Optional.empty();
    }
    return DoubleStream.of(0, 0.01, 0.2, 3)
        .mapToObj(
            margin ->
                Polynomial.of(
                    unit,
                    Rational.rounded(seen + margin * Math.abs(seen), 3, RoundingMode.CEILING)))
        .filter(bound -> Inequality.notNegative(bound.minus(term), region).isProved())
        .findFirst();
  }
}

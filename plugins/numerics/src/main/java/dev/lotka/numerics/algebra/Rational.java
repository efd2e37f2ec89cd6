package dev.lotka.numerics.algebra;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.interval.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** The number as a user would have typed it: 0.1 is one tenth. */
  public static Rational of(double value) {
    return of(BigDecimal.valueOf(value));
  }

  /** The binary fraction that the double is. */
  public static Rational exactly(double value) {
    return of(new BigDecimal(value));
  }

  /** The number cut to some significant digits. */
  public static Rational rounded(double value, int digits, RoundingMode mode) {
    return of(new BigDecimal(value).round(new MathContext(digits, mode)));
  }

  /** The first convergent of the continued fraction that lies within the relative tolerance. */
  public static Rational near(double value, double tolerance) {
    Rational rest = exactly(Math.abs(value));
    BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] parts = rest.numerator.divideAndRemainder(rest.denominator);
      numerators =
          new BigInteger[] {numerators[1], parts[0].multiply(numerators[1]).add(numerators[0])};
      denominators =
          new BigInteger[] {
            denominators[1], parts[0].multiply(denominators[1]).add(denominators[0])
          };
      Rational convergent =
          new Rational(value < 0 ? numerators[1].negate() : numerators[1], denominators[1]);
      if (Math.abs(convergent.toDouble() - value) <= tolerance * Math.abs(value)) {
        return convergent;
      }
      rest = new Rational(rest.denominator, parts[1]);
    }
  }

  private static Rational of(BigDecimal decimal) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() >= 0
        ? new Rational(decimal.unscaledValue(), power)
        : new Rational(decimal.unscaledValue().multiply(power), BigInteger.ONE);
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negated());
  }

  public Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational over(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Rational negated() {
    return new Rational(numerator.negate(), denominator);
  }

  public int signum() {
    return numerator.signum();
  }

  public double toDouble() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  public Interval enclosure() {
    double nearest = toDouble();
    int side = Double.isFinite(nearest) ? compareTo(exactly(nearest)) : (int) -Math.signum(nearest);
    return Interval.of(
        side < 0 ? Math.nextDown(nearest) : nearest, side > 0 ? Math.nextUp(nearest) : nearest);
  }

  /** As a decimal where that is exact, and otherwise as a quotient. */
  public Expr toExpr() {
    return equals(of(toDouble()))
        ? Expr.of(toDouble())
        : Expr.of(numerator.doubleValue()).over(Expr.of(denominator.doubleValue()));
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}

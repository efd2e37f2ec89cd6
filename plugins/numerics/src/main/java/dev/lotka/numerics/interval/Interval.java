package dev.lotka.numerics.interval;

import dev.lotka.api.model.Range;
import java.util.Arrays;

/**
 * An enclosure of the values that a function takes on a box, rounded outwards. A result that is
 * exact stays exact, so zero times anything is zero.
 *
 * @param continuous whether the function is defined and continuous on all of the box
 */
public record Interval(double low, double high, boolean continuous) {
  /** The enclosure of a function that is defined nowhere on the box. */
  public static final Interval EMPTY = new Interval(Double.NaN, Double.NaN, false);

  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);
  public static final Interval ALL = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Below this, the rounding error of a product may itself underflow. */
  private static final double TINY = 0x1p-960;

  public static Interval of(double value) {
    return of(value, value);
  }

  public static Interval of(double low, double high) {
    return low <= high ? new Interval(low, high, true) : EMPTY;
  }

  public static Interval of(Range range) {
    return of(range.low(), range.high());
  }

  public static Interval[] of(double[] point) {
    return Arrays.stream(point).mapToObj(Interval::of).toArray(Interval[]::new);
  }

  public static double[] middles(Interval[] box) {
    return Arrays.stream(box).mapToDouble(Interval::middle).toArray();
  }

  public boolean isEmpty() {
    return !(low <= high);
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  public boolean isBounded() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public boolean isStrictlyInside(Interval other) {
    return other.low < low && high < other.high;
  }

  public double width() {
    return high - low;
  }

  public double middle() {
    return low == high ? low : low / 2 + high / 2;
  }

  /** The largest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  public Interval intersect(Interval other) {
    return between(Math.max(low, other.low), Math.min(high, other.high), this);
  }

  public Interval hull(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return (isEmpty() ? other : this).broken();
    }
    return between(Math.min(low, other.low), Math.max(high, other.high), other);
  }

  public Interval widened(double margin) {
    return between(Math.nextDown(low - margin), Math.nextUp(high + margin), this);
  }

  /** The same values, of a function that may jump or be undefined somewhere on the box. */
  public Interval broken() {
    return new Interval(low, high, false);
  }

  public Interval negated() {
    return new Interval(-high, -low, continuous);
  }

  public Interval abs() {
    return low >= 0 ? this : high <= 0 ? negated() : between(0, magnitude(), this);
  }

  public Interval plus(Interval other) {
    return between(sumDown(low, other.low), -sumDown(-high, -other.high), other);
  }

  public Interval minus(Interval other) {
    return plus(other.negated());
  }

  public Interval times(double factor) {
    return factor >= 0
        ? between(productDown(low, factor), -productDown(-high, factor), this)
        : between(productDown(high, factor), -productDown(-low, factor), this);
  }

  public Interval times(Interval other) {
    double least =
        Math.min(
            Math.min(productDown(low, other.low), productDown(low, other.high)),
            Math.min(productDown(high, other.low), productDown(high, other.high)));
    double most =
        -Math.min(
            Math.min(productDown(-low, other.low), productDown(-low, other.high)),
            Math.min(productDown(-high, other.low), productDown(-high, other.high)));
    return between(least, most, other);
  }

  /** The quotient, wherever the divisor is not zero. */
  public Interval over(Interval other) {
    if (isEmpty() || other.isEmpty() || other.isZero()) {
      return EMPTY;
    }
    if (other.high <= 0) {
      return negated().over(other.negated());
    }
    if (other.low < 0) {
      return (isZero() ? this : ALL).broken();
    }
    double near = Math.abs(other.low);
    Interval quotient =
        between(
            quotientDown(low, low >= 0 ? other.high : near),
            -quotientDown(-high, high <= 0 ? other.high : near),
            other);
    return near == 0 ? quotient.broken() : quotient;
  }

  /** New ends, for a function of this interval and another. */
  Interval between(double least, double most, Interval other) {
    return least <= most ? new Interval(least, most, continuous && other.continuous) : EMPTY;
  }

  /** Knuth's two-sum finds the sign of the rounding error. */
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
  }

  private static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return Double.isNaN(a + b) ? Double.NaN : 0;
    }
    double product = a * b;
    if (Math.abs(product) < TINY) {
      return (a > 0) == (b > 0) ? Math.max(0, Math.nextDown(product)) : Math.nextDown(product);
    }
    return Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
  }

  /** For a divisor that is not negative. */
  private static double quotientDown(double a, double b) {
    if (a == 0) {
      return 0;
    }
    double quotient = a / b;
    if (Math.abs(a) >= TINY && Math.abs(quotient) >= TINY && Math.fma(quotient, b, -a) <= 0) {
      return quotient;
    }
    return a > 0 ? Math.max(0, Math.nextDown(quotient)) : Math.nextDown(quotient);
  }
}

package dev.lotka.numerics.interval;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.expr.Op;

/** The operators and functions of the expression language on intervals. */
public final class Enclosures {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * {@link Math} promises at most 2.5 units in the last place; the inverse hyperbolics add a few.
   */
  private static final double ULPS = 8;

  /** Γ and its relatives are accurate to about 1e-14; this leaves a wide margin. */
  private static final double GAMMA_ERROR = 1e-12;

  /** Where Γ is least on the positive axis, and a bound below its value there. */
  private static final double GAMMA_TURN = 1.4616321449683622;

  private static final double GAMMA_LEAST = 0.8856031944;

  private static final Interval UNKNOWN_TRUTH = Interval.of(0, 1).broken();
  private static final Interval NOT_NEGATIVE = Interval.of(0, INFINITY);
  private static final Interval UNIT = Interval.of(-1, 1);

  private Enclosures() {}

  /** Operands that the operator does not take are ignored. */
  public static Interval apply(Op op, Interval a, Interval b, Interval c) {
    if (a.isEmpty() && op != Op.AND && op != Op.OR) {
      return Interval.EMPTY;
    }
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> power(a, b);
      case NEGATE -> a.negated();
      case LESS -> truth(a.high() < b.low(), a.low() >= b.high(), a, b);
      case AT_MOST -> truth(a.high() <= b.low(), a.low() > b.high(), a, b);
      case GREATER -> apply(Op.LESS, b, a, c);
      case AT_LEAST -> apply(Op.AT_MOST, b, a, c);
      case EQUAL -> truth(a.minus(b).isZero(), a.intersect(b).isEmpty(), a, b);
      case UNEQUAL -> not(apply(Op.EQUAL, a, b, c));
      case AND -> and(a, b);
      case OR -> not(and(not(a), not(b)));
      case NOT -> not(a);
      case IF ->
          a.isZero()
              ? c.between(c.low(), c.high(), a)
              : a.contains(0) ? b.hull(c).broken() : b.between(b.low(), b.high(), a);
      case EXP, SINH, TANH, ASINH, ATAN ->
          rising(op, a)
              .intersect(op == Op.EXP ? NOT_NEGATIVE : op == Op.TANH ? UNIT : Interval.ALL);
      case LOG, LOG10 ->
          a.high() <= 0
              ? Interval.EMPTY
              : rising(op, a.low() > 0 ? a : a.intersect(NOT_NEGATIVE).broken());
      case SQRT -> rising(op, within(a, NOT_NEGATIVE));
      case ASIN, ATANH -> bounded(rising(op, within(a, UNIT)));
      case ACOSH -> rising(op, within(a, Interval.of(1, INFINITY)));
      case ACOS -> falling(op, within(a, UNIT));
      case COSH -> rising(op, a.abs());
      case ABS -> a.abs();
      case MIN -> a.between(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()), b);
      case MAX -> a.between(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()), b);
      case SIGN, FLOOR, CEIL, HEAVISIDE -> stairs(op, a);
      case MOD -> mod(a, b);
      case SIN -> wave(op, a, 0.25);
      case COS -> wave(op, a, 0);
      case TAN -> passes(a, 0.25) || passes(a, 0.75) ? Interval.ALL.broken() : rising(op, a);
      case GAMMA -> gamma(a);
      case POLYGAMMA -> polygamma(a, b);
    };
  }

  static Interval apply(Op op, Interval a) {
    return apply(op, a, a, a);
  }

  private static Interval truth(boolean always, boolean never, Interval a, Interval b) {
    if (b.isEmpty()) {
      return Interval.EMPTY;
    }
    return always ? a.between(1, 1, b) : never ? a.between(0, 0, b) : UNKNOWN_TRUTH;
  }

  private static Interval not(Interval a) {
    return truth(a.isZero(), !a.contains(0), a, a);
  }

  private static Interval and(Interval a, Interval b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? a : b;
    }
    return a.isEmpty() || b.isEmpty()
        ? UNKNOWN_TRUTH
        : truth(!a.contains(0) && !b.contains(0), false, a, b);
  }

  private static Interval within(Interval a, Interval domain) {
    return domain.contains(a.low()) && domain.contains(a.high()) ? a : a.intersect(domain).broken();
  }

  private static Interval bounded(Interval a) {
    return a.isBounded() ? a : a.broken();
  }

  private static Interval rising(Op op, Interval a) {
    return a.between(at(op, a.low(), -1), at(op, a.high(), 1), a);
  }

  private static Interval falling(Op op, Interval a) {
    return a.between(at(op, a.high(), -1), at(op, a.low(), 1), a);
  }

  /** A bound on one side of the value. At 0 and 1, a whole value is exact: e⁰, log 1, sin 0. */
  private static double at(Op op, double x, int side) {
    double value = op.apply(x);
    return (x == 0 || x == 1) && value == Math.rint(value) ? value : outwards(value, side);
  }

  private static double outwards(double value, int side) {
    return Double.isInfinite(value)
        ? (value * side > 0 ? value : -side * Double.MAX_VALUE)
        : value + side * ULPS * Math.ulp(value);
  }

  private static Interval stairs(Op op, Interval a) {
    Interval steps = a.between(op.apply(a.low()), op.apply(a.high()), a);
    return steps.width() == 0 ? steps : steps.broken();
  }

  private static Interval mod(Interval a, Interval b) {
    Interval turns = apply(Op.FLOOR, a.over(b));
    return a.minus(b.times(turns)).intersect(b.hull(Interval.ZERO));
  }

  private static Interval power(Interval a, Interval b) {
    if (b.isEmpty()) {
      return Interval.EMPTY;
    }
    double n = b.low();
    if (b.width() == 0 && n == Math.rint(n) && Math.abs(n) <= Integer.MAX_VALUE) {
      Interval whole = wholePower(a, (int) Math.abs(n));
      Interval power = n >= 0 ? whole : Interval.ONE.over(whole);
      return power.between(power.low(), power.high(), b);
    }
    if (a.low() < 0 && Math.floor(b.high()) >= b.low()) {
      return Interval.ALL.broken();
    }
    Interval base = within(a, NOT_NEGATIVE);
    if (base.isEmpty()) {
      return base;
    }
    if (base.isZero() && b.low() > 0) {
      return base.between(0, 0, b);
    }
    // For a base that is not negative, the power is monotone in each argument.
    double least = INFINITY;
    double most = 0;
    for (double x : new double[] {base.low(), base.high()}) {
      for (double y : new double[] {b.low(), b.high()}) {
        double value = x == 1 ? 1 : Math.pow(Math.abs(x), y);
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    Interval power = base.between(Math.max(0, outwards(least, -1)), outwards(most, 1), b);
    return base.low() == 0 && b.low() <= 0 ? power.broken() : power;
  }

  private static Interval wholePower(Interval a, int n) {
    Interval base = n % 2 == 0 ? a.abs() : a;
    return a.between(endPower(base.low(), n).low(), endPower(base.high(), n).high(), a);
  }

  private static Interval endPower(double x, int n) {
    Interval power = Interval.ONE;
    Interval square = Interval.of(x);
    for (int rest = n; rest > 0; rest /= 2) {
      power = rest % 2 == 1 ? power.times(square) : power;
      square = rest > 1 ? square.times(square) : square;
    }
    return power;
  }

  /** A sine or cosine whose crests lie at the given fraction of a turn. */
  private static Interval wave(Op op, Interval a, double crest) {
    double least =
        passes(a, crest + 0.5) ? -1 : Math.min(at(op, a.low(), -1), at(op, a.high(), -1));
    double most = passes(a, crest) ? 1 : Math.max(at(op, a.low(), 1), at(op, a.high(), 1));
    return a.between(Math.max(-1, least), Math.min(1, most), a);
  }

  /**
   * Whether the interval may hold an angle that is this fraction of a turn, give or take whole
   * turns.
   */
  private static boolean passes(Interval a, double fraction) {
    double slack = ULPS * Math.ulp(Math.max(1, a.magnitude()));
    return !a.isBounded()
        || Math.floor(a.high() / (2 * Math.PI) - fraction + slack)
            >= a.low() / (2 * Math.PI) - fraction - slack;
  }

  private static Interval gamma(Interval a) {
    if (a.low() <= 0 && a.width() > 0) {
      return Interval.ALL.broken();
    }
    Interval ends =
        approximately(Functions.gamma(a.low())).hull(approximately(Functions.gamma(a.high())));
    return a.between(a.contains(GAMMA_TURN) ? GAMMA_LEAST : ends.low(), ends.high(), a);
  }

  /** Each polygamma function is monotone on the positive axis. */
  private static Interval polygamma(Interval order, Interval a) {
    if (!(a.low() > 0) || order.width() > 0 || !a.isBounded()) {
      return Interval.ALL.broken();
    }
    Interval ends =
        approximately(Functions.polygamma(order.low(), a.low()))
            .hull(approximately(Functions.polygamma(order.low(), a.high())))
            .widened(GAMMA_ERROR);
    return a.between(ends.low(), ends.high(), ends);
  }

  private static Interval approximately(double value) {
    return Interval.of(value).times(Interval.of(1 - GAMMA_ERROR, 1 + GAMMA_ERROR));
  }
}

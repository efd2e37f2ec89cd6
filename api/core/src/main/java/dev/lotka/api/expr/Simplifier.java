package dev.lotka.api.expr;

/**
 * Local identities of real arithmetic. Numbers are combined only where the result is exact, so a
 * simplified expression still means the same to interval and rational arithmetic.
 */
public final class Simplifier {
  /** Sums and products of whole numbers below this are exact in floating point. */
  private static final double EXACT = 0x1p26;

  private static final Expr ZERO = Expr.of(0);
  private static final Expr ONE = Expr.of(1);

  private Simplifier() {}

  static Expr simplify(Expr expr) {
    return Fold.over(
        expr,
        (node, operands) ->
            node instanceof Expr.Call call
                ? apply(call.op(), operands.toArray(Expr[]::new))
                : node);
  }

  /** The operator on operands that are already simplified. */
  public static Expr apply(Op op, Expr... operands) {
    Expr a = operands[0];
    Expr b = operands[Math.min(1, operands.length - 1)];
    if (a instanceof Expr.Num x
        && b instanceof Expr.Num y
        && op != Op.IF
        && isExact(op, x.value(), y.value())) {
      return Expr.of(op.apply(x.value(), y.value()) + 0.0);
    }
    return switch (op) {
      case ADD -> sum(a, b);
      case SUBTRACT -> difference(a, b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> quotient(a, b);
      case POWER -> b.is(0) || a.is(1) ? ONE : b.is(1) ? a : Expr.call(op, a, b);
      case NEGATE -> negation(a);
      case IF -> choice(a, b, operands[2]);
      case LOG -> a.is(Op.EXP) ? a.operand(0) : Expr.call(op, a);
      default -> Expr.call(op, operands);
    };
  }

  private static boolean isExact(Op op, double a, double b) {
    return switch (op) {
      case NEGATE,
          ABS,
          SIGN,
          MIN,
          MAX,
          FLOOR,
          CEIL,
          HEAVISIDE,
          AND,
          OR,
          NOT,
          LESS,
          AT_MOST,
          GREATER,
          AT_LEAST,
          EQUAL,
          UNEQUAL ->
          true;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, SQRT ->
          isWhole(a) && isWhole(b) && isWhole(op.apply(a, b));
      case POWER -> isWhole(a) && isWhole(b) && b >= 0 && isWhole(op.apply(a, b));
      case EXP, SIN, COS, TAN, ASIN, ATAN, SINH, COSH, TANH, ASINH, ATANH -> a == 0;
      case LOG, LOG10 -> a == 1;
      default -> false;
    };
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < EXACT;
  }

  private static boolean isNegative(Expr a) {
    return a.is(Op.NEGATE) || (a instanceof Expr.Num num && num.value() < 0);
  }

  private static Expr sum(Expr a, Expr b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (isNegative(b)) {
      return a.minus(b.negated());
    }
    if (isNegative(a)) {
      return b.minus(a.negated());
    }
    return a.equals(b) ? Expr.of(2).times(a) : Expr.call(Op.ADD, a, b);
  }

  private static Expr difference(Expr a, Expr b) {
    if (a.is(0) || b.is(0)) {
      return b.is(0) ? a : b.negated();
    }
    if (a.equals(b)) {
      return ZERO;
    }
    return isNegative(b) ? a.plus(b.negated()) : Expr.call(Op.SUBTRACT, a, b);
  }

  private static Expr product(Expr a, Expr b) {
    if (a.is(0) || b.is(0)) {
      return ZERO;
    }
    if (a.is(1) || b.is(1)) {
      return a.is(1) ? b : a;
    }
    if (isNegative(a)) {
      return a.negated().times(b).negated();
    }
    if (isNegative(b)) {
      return a.times(b.negated()).negated();
    }
    if (b instanceof Expr.Num && !(a instanceof Expr.Num)) {
      return b.times(a);
    }
    if (a instanceof Expr.Num x
        && b.is(Op.MULTIPLY)
        && b.operand(0) instanceof Expr.Num y
        && isExact(Op.MULTIPLY, x.value(), y.value())) {
      return a.times(y).times(b.operand(1));
    }
    if (b.is(Op.DIVIDE) && b.operand(0).is(1)) {
      return a.over(b.operand(1));
    }
    return a.equals(b) ? Expr.call(Op.POWER, a, Expr.of(2)) : Expr.call(Op.MULTIPLY, a, b);
  }

  private static Expr quotient(Expr a, Expr b) {
    if (b.is(1) || (a.is(0) && !b.is(0))) {
      return a;
    }
    if (isNegative(a)) {
      return a.negated().over(b).negated();
    }
    return isNegative(b) ? a.over(b.negated()).negated() : Expr.call(Op.DIVIDE, a, b);
  }

  private static Expr negation(Expr a) {
    return a.is(Op.NEGATE) ? a.operand(0) : Expr.call(Op.NEGATE, a);
  }

  private static Expr choice(Expr condition, Expr then, Expr otherwise) {
    if (condition instanceof Expr.Num num && !Double.isNaN(num.value())) {
      return num.is(0) ? otherwise : then;
    }
    return then.equals(otherwise) ? then : Expr.call(Op.IF, condition, then, otherwise);
  }
}

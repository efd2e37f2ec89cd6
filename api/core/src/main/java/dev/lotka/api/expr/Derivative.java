package dev.lotka.api.expr;

import java.util.List;

/**
 * Symbolic differentiation by the chain rule. A delayed state is independent of the present one.
 */
final class Derivative {
  private static final Expr ZERO = Expr.of(0);
  private static final Expr ONE = Expr.of(1);
  private static final Expr TWO = Expr.of(2);

  private Derivative() {}

  static Expr of(Expr expr, String name) {
    return Fold.over(
        expr,
        (node, slopes) -> {
          if (node instanceof Expr.Call call) {
            return slopes.stream().allMatch(slope -> slope.is(0)) ? ZERO : chain(call, slopes);
          }
          return node instanceof Expr.Var variable && variable.name().equals(name) ? ONE : ZERO;
        });
  }

  private static Expr chain(Expr.Call f, List<Expr> slopes) {
    int second = Math.min(1, slopes.size() - 1);
    Expr a = f.operand(0);
    Expr b = f.operand(second);
    Expr da = slopes.get(0);
    Expr db = slopes.get(second);
    return switch (f.op()) {
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(f.times(db)).over(b);
      case POWER -> b.times(a.power(b.minus(ONE))).times(da).plus(byExponent(f).times(db));
      case NEGATE -> da.negated();
      case LESS,
          AT_MOST,
          GREATER,
          AT_LEAST,
          EQUAL,
          UNEQUAL,
          AND,
          OR,
          NOT,
          SIGN,
          FLOOR,
          CEIL,
          HEAVISIDE ->
          ZERO;
      case IF -> Simplifier.apply(Op.IF, a, db, slopes.get(2));
      case EXP -> f.times(da);
      case LOG -> da.over(a);
      case LOG10 -> da.over(a.times(Expr.call(Op.LOG, Expr.of(10))));
      case SQRT -> da.over(TWO.times(f));
      case ABS -> Simplifier.apply(Op.IF, Expr.call(Op.LESS, a, ZERO), da.negated(), da);
      case MIN -> Simplifier.apply(Op.IF, Expr.call(Op.AT_MOST, a, b), da, db);
      case MAX -> Simplifier.apply(Op.IF, Expr.call(Op.AT_LEAST, a, b), da, db);
      case MOD -> da.minus(Expr.call(Op.FLOOR, a.over(b)).times(db));
      case GAMMA -> f.times(Expr.call(Op.POLYGAMMA, ZERO, a)).times(da);
      case POLYGAMMA -> Expr.call(Op.POLYGAMMA, a.plus(ONE), b).times(db);
      case SIN -> Expr.call(Op.COS, a).times(da);
      case COS -> Expr.call(Op.SIN, a).times(da).negated();
      case TAN -> ONE.plus(f.power(TWO)).times(da);
      case ASIN -> da.over(Expr.call(Op.SQRT, ONE.minus(a.power(TWO))));
      case ACOS -> da.over(Expr.call(Op.SQRT, ONE.minus(a.power(TWO)))).negated();
      case ATAN -> da.over(ONE.plus(a.power(TWO)));
      case SINH -> Expr.call(Op.COSH, a).times(da);
      case COSH -> Expr.call(Op.SINH, a).times(da);
      case TANH -> da.over(Expr.call(Op.COSH, a).power(TWO));
      case ASINH -> da.over(Expr.call(Op.SQRT, a.power(TWO).plus(ONE)));
      case ACOSH -> da.over(Expr.call(Op.SQRT, a.power(TWO).minus(ONE)));
      case ATANH -> da.over(ONE.minus(a.power(TWO)));
    };
  }

  /** a^b log a, with its limit at a = 0: a Hill term has a derivative at extinction. */
  private static Expr byExponent(Expr power) {
    Expr base = power.operand(0);
    return Simplifier.apply(
        Op.IF, Simplifier.apply(Op.EQUAL, base, ZERO), ZERO, power.times(Expr.call(Op.LOG, base)));
  }
}

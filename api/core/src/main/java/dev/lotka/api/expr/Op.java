package dev.lotka.api.expr;

/** The operators and functions of the expression language. Truth is 1, and falsehood 0. */
public enum Op {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  AND("and", 2),
  OR("or", 2),
  NOT("not", 1),
  IF("if", 3),
  EXP("exp", 1),
  LOG("log", 1),
  LOG10("log10", 1),
  SQRT("sqrt", 1),
  ABS("abs", 1),
  SIGN("sign", 1),
  MIN("min", 2),
  MAX("max", 2),
  MOD("mod", 2),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  HEAVISIDE("heaviside", 1),
  GAMMA("gamma", 1),
  POLYGAMMA("polygamma", 2),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ASINH("asinh", 1),
  ACOSH("acosh", 1),
  ATANH("atanh", 1);

  private final String symbol;
  private final int arity;

  Op(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  public String symbol() {
    return symbol;
  }

  public int arity() {
    return arity;
  }

  /** Whether it is written {@code symbol(operands)}. */
  public boolean isFunction() {
    return compareTo(IF) >= 0;
  }

  /** The value at the given operands. */
  public double apply(double... operands) {
    double a = operands[0];
    double b = arity > 1 ? operands[1] : 0;
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case NEGATE -> -a;
      case LESS -> Functions.less(a, b);
      case AT_MOST -> Functions.atMost(a, b);
      case GREATER -> Functions.greater(a, b);
      case AT_LEAST -> Functions.atLeast(a, b);
      case EQUAL -> Functions.equal(a, b);
      case UNEQUAL -> Functions.unequal(a, b);
      case AND -> Functions.and(a, b);
      case OR -> Functions.or(a, b);
      case NOT -> Functions.not(a);
      case IF -> Functions.choose(a, b, operands[2]);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case MOD -> Functions.mod(a, b);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case HEAVISIDE -> Functions.heaviside(a);
      case GAMMA -> Functions.gamma(a);
      case POLYGAMMA -> Functions.polygamma(a, b);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> Functions.asinh(a);
      case ACOSH -> Functions.acosh(a);
      case ATANH -> Functions.atanh(a);
    };
  }
}

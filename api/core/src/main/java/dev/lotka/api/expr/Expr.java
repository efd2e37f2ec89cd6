package dev.lotka.api.expr;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression. Equal subexpressions may be shared, so an expression is a graph that can
 * be exponentially smaller than its printed form; walk it with {@link Fold}, never by recursion.
 *
 * <p>Equality is structural. It is decided in constant time from a 128-bit fingerprint.
 *
 * <p>The arithmetic methods simplify as they build; {@link #call} builds exactly what it is given.
 */
public abstract sealed class Expr implements Serializable
    permits Expr.Num, Expr.Var, Expr.Delayed, Expr.Call {
  private static final long serialVersionUID = 1;

  /** The name of time, which counts iterations in a map. */
  public static final String TIME = "t";

  private final long high;
  private final long low;

  private Expr(long kind, long... parts) {
    long a = mix(kind);
    long b = mix(~kind);
    for (long part : parts) {
      a = mix(a + part);
      b = mix(b ^ Long.rotateLeft(part, 29)) + a;
    }
    high = a;
    low = b;
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long bits) {
    long z = bits + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static long[] parts(String name, List<Expr> operands) {
    long[] parts = new long[name.length() + 2 * operands.size()];
    int at = 0;
    for (int i = 0; i < name.length(); i++) {
      parts[at++] = name.charAt(i);
    }
    for (Expr operand : operands) {
      parts[at++] = operand.high;
      parts[at++] = operand.low;
    }
    return parts;
  }

  /** A number. */
  public static final class Num extends Expr {
    private static final long serialVersionUID = 1;
    private final double value;

    private Num(double value) {
      super(-1, Double.doubleToLongBits(value));
      this.value = value;
    }

    public double value() {
      return value;
    }
  }

  /** A state, a parameter, a named subexpression or time. */
  public static final class Var extends Expr {
    private static final long serialVersionUID = 1;
    private final String name;

    private Var(String name) {
      super(-2, parts(name, List.of()));
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** A state at an earlier time. It is a leaf: its lag is not one of its operands. */
  public static final class Delayed extends Expr {
    private static final long serialVersionUID = 1;
    private final String state;
    private final Expr lag;

    private Delayed(String state, Expr lag) {
      super(-3, parts(state, List.of(lag)));
      this.state = state;
      this.lag = lag;
    }

    public String state() {
      return state;
    }

    public Expr lag() {
      return lag;
    }
  }

  /** An operator or function with its operands. */
  public static final class Call extends Expr {
    private static final long serialVersionUID = 1;
    private final Op op;
    private final List<Expr> operands;

    private Call(Op op, List<Expr> operands) {
      super(-4, parts(op.name(), operands));
      if (operands.size() != op.arity()) {
        throw new IllegalArgumentException(op + " takes " + op.arity() + " operands");
      }
      this.op = op;
      this.operands = List.copyOf(operands);
    }

    public Op op() {
      return op;
    }

    @Override
    public List<Expr> operands() {
      return operands;
    }
  }

  public static Expr of(double value) {
    return new Num(value);
  }

  public static Expr variable(String name) {
    return new Var(name);
  }

  public static Expr time() {
    return new Var(TIME);
  }

  public static Expr delayed(String state, Expr lag) {
    return new Delayed(state, lag);
  }

  public static Expr call(Op op, Expr... operands) {
    return new Call(op, List.of(operands));
  }

  public static Expr call(Op op, List<Expr> operands) {
    return new Call(op, operands);
  }

  public List<Expr> operands() {
    return List.of();
  }

  public final Expr operand(int index) {
    return operands().get(index);
  }

  public final boolean is(double number) {
    return this instanceof Num num && num.value() == number;
  }

  public final boolean is(Op op) {
    return this instanceof Call call && call.op() == op;
  }

  public final Expr plus(Expr other) {
    return Simplifier.apply(Op.ADD, this, other);
  }

  public final Expr minus(Expr other) {
    return Simplifier.apply(Op.SUBTRACT, this, other);
  }

  public final Expr times(Expr other) {
    return Simplifier.apply(Op.MULTIPLY, this, other);
  }

  public final Expr over(Expr other) {
    return Simplifier.apply(Op.DIVIDE, this, other);
  }

  public final Expr power(Expr other) {
    return Simplifier.apply(Op.POWER, this, other);
  }

  public final Expr negated() {
    return Simplifier.apply(Op.NEGATE, this);
  }

  public final Expr simplified() {
    return Simplifier.simplify(this);
  }

  /** The exact partial derivative; at a switch, that of the piece in force. */
  public final Expr derivative(String variable) {
    return Derivative.of(this, variable);
  }

  /** The names used, those in lags too, in the order of their first appearance. */
  public final Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    for (Expr node : Fold.order(List.of(this))) {
      if (node instanceof Var variable) {
        names.add(variable.name());
      } else if (node instanceof Delayed delayed) {
        names.add(delayed.state());
        names.addAll(delayed.lag().variables());
      }
    }
    return names;
  }

  /** Replaces names all at once, in lags too, and simplifies nothing. */
  public final Expr substitute(Map<String, Expr> replacements) {
    return Fold.substitute(List.of(this), replacements).get(0);
  }

  /** Interprets the expression. What is evaluated often goes to the compiler instead. */
  public final double evaluate(ToDoubleFunction<String> values) {
    if (this instanceof Num num) {
      return num.value();
    }
    return Fold.<Double>over(
        this,
        (node, operands) -> {
          if (node instanceof Call call) {
            return call.op().apply(operands.stream().mapToDouble(Double::doubleValue).toArray());
          } else if (node instanceof Num num) {
            return num.value();
          } else if (node instanceof Var variable) {
            return values.applyAsDouble(variable.name());
          }
          throw new IllegalArgumentException(node + " has no value outside a solver");
        });
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Expr that && high == that.high && low == that.low;
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(low);
  }

  /** The expression as {@link ExpressionParser} reads it. */
  @Override
  public final String toString() {
    return Printer.print(this);
  }
}

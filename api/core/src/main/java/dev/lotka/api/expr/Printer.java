package dev.lotka.api.expr;

import dev.lotka.api.text.Digits;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an expression with just the brackets that give the same tree when it is read again. */
final class Printer {
  private static final int OR = 1;
  private static final int AND = 2;
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int SUM = 5;
  private static final int PRODUCT = 6;
  private static final int SIGN = 7;
  private static final int POWER = 8;
  private static final int ATOM = 9;

  private record Text(String text, int precedence) {
    String atLeast(int needed) {
      return precedence >= needed ? text : "(" + text + ")";
    }
  }

  private Printer() {}

  static String print(Expr expr) {
    return text(expr).text();
  }

  private static Text text(Expr expr) {
    return Fold.over(
        expr,
        (node, operands) -> {
          if (node instanceof Expr.Num num) {
            return new Text(Digits.exact(num.value()), num.value() < 0 ? SIGN : ATOM);
          } else if (node instanceof Expr.Var variable) {
            return new Text(variable.name(), ATOM);
          } else if (node instanceof Expr.Delayed delayed) {
            return new Text(
                delayed.state() + "(t - " + text(delayed.lag()).atLeast(PRODUCT) + ")", ATOM);
          }
          return call(((Expr.Call) node).op(), operands);
        });
  }

  private static Text call(Op op, List<Text> operands) {
    if (op.isFunction()) {
      return new Text(
          operands.stream()
              .map(Text::text)
              .collect(Collectors.joining(", ", op.symbol() + "(", ")")),
          ATOM);
    }
    Text a = operands.get(0);
    Text b = operands.get(operands.size() - 1);
    String spaced = " " + op.symbol() + " ";
    return switch (op) {
      case NEGATE -> new Text("-" + a.atLeast(POWER), SIGN);
      case NOT -> new Text("not " + a.atLeast(NOT), NOT);
      case POWER -> new Text(a.atLeast(ATOM) + "^" + b.atLeast(POWER), POWER);
      case MULTIPLY, DIVIDE -> leftToRight(a, op.symbol(), b, PRODUCT);
      case ADD, SUBTRACT -> leftToRight(a, spaced, b, SUM);
      case AND -> leftToRight(a, spaced, b, AND);
      case OR -> leftToRight(a, spaced, b, OR);
      default -> new Text(a.atLeast(SUM) + spaced + b.atLeast(SUM), COMPARISON);
    };
  }

  private static Text leftToRight(Text a, String symbol, Text b, int precedence) {
    return new Text(a.atLeast(precedence) + symbol + b.atLeast(precedence + 1), precedence);
  }
}

package dev.lotka.api.expr;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.State;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Latex;
import dev.lotka.api.text.Typography;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes expressions as LaTeX, with fractions stacked and only the brackets that a reader needs.
 */
public final class Typesetting {
  /** The symbols that fit a line of a journal page beside a left-hand side. */
  private static final int LINE = 48;

  /** Shared subexpressions can make the written form exponentially long. */
  private static final int LONGEST = 20_000;

  private enum Binding {
    LOGIC,
    COMPARISON,
    SUM,
    SIGN,
    PRODUCT,
    FRACTION,
    POWER,
    ATOM
  }

  /**
   * A piece of a formula.
   *
   * @param width about how many symbols wide it is
   */
  private record Piece(String latex, Binding binding, int width) {
    Piece atLeast(Binding needed) {
      return binding.compareTo(needed) >= 0 ? this : around("\\left(", "\\right)", 2, Binding.ATOM);
    }

    Piece around(String before, String after, int more, Binding outer) {
      return new Piece(before + latex + after, outer, width + more);
    }

    Piece join(String sign, Piece next, int more, Binding outer) {
      return around("", sign + next.latex, more + next.width, outer);
    }
  }

  private Typesetting() {}

  /** The expression; one that is too long to be read is replaced by words that say so. */
  public static String of(Expr expr) {
    return piece(expr).latex();
  }

  /** Whether a matrix with these rows fits a line. */
  public static boolean fit(List<List<Expr>> rows) {
    return IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    2
                        + rows.stream()
                            .mapToInt(row -> piece(row.get(column)).width())
                            .max()
                            .orElse(0))
            .sum()
        <= LINE + 20;
  }

  /** A row of an {@code aligned} block. A long sum is broken before one of its signs. */
  public static String equation(String left, Expr right) {
    Deque<Piece> terms = new ArrayDeque<>();
    Expr rest = right;
    for (; rest.is(Op.ADD) || rest.is(Op.SUBTRACT); rest = rest.operand(0)) {
      terms.addFirst(
          piece(rest.operand(1))
              .atLeast(Binding.PRODUCT)
              .around(rest.is(Op.ADD) ? " + " : " - ", "", 2, Binding.SUM));
    }
    terms.addFirst(terms.isEmpty() ? piece(rest) : piece(rest).atLeast(Binding.SUM));
    StringBuilder row = new StringBuilder(left + " &= ");
    int width = 0;
    for (Piece term : terms) {
      if (width > 0 && width + term.width() > LINE) {
        row.append(" \\\\\n&\\quad {}");
        width = 0;
      }
      row.append(term.latex());
      width += term.width();
    }
    return row.toString();
  }

  /** Rows, one under the other. */
  public static String aligned(List<String> rows) {
    return "\\begin{aligned}\n" + String.join(" \\\\[0.7em]\n", rows) + "\n\\end{aligned}";
  }

  /** A model's equations under a calculus, then its named subexpressions. */
  public static String equations(Model model, Calculus calculus) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < model.states().size(); i++) {
      State state = model.states().get(i);
      rows.add(equation(change(Latex.name(state.name()), i, calculus), state.rate()));
    }
    model.lets().forEach((name, value) -> rows.add(equation(Latex.name(name), value)));
    return aligned(rows);
  }

  private static String change(String state, int index, Calculus calculus) {
    if (calculus instanceof Calculus.EulerMap euler) {
      String step = Latex.number(Digits.brief(euler.step()));
      return "\\frac{" + state + "(t + " + step + ") - " + state + "(t)}{" + step + "}";
    }
    String kind =
        calculus instanceof Calculus.Caputo
            ? "C"
            : calculus instanceof Calculus.AtanganaBaleanu ? "ABC" : "CF";
    double order =
        calculus instanceof Calculus.CaputoFabrizio given
            ? given.order()
            : calculus.kernel(index).map(Kernel::order).orElse(1.0);
    return calculus.isMap()
        ? state + "(t + 1)"
        : calculus.kernel(index).orElseThrow().isLocal()
            ? "\\frac{d" + state + "}{dt}"
            : "{}^{\\mathrm{"
                + kind
                + "}}\\!D_t^{"
                + Latex.number(Digits.brief(order))
                + "}\\,"
                + state;
  }

  private static Piece piece(Expr expr) {
    Optional<Piece> whole =
        Fold.over(
            expr,
            (node, operands) ->
                operands.stream().anyMatch(Optional::isEmpty)
                    ? Optional.empty()
                    : Optional.of(
                            piece(node, operands.stream().map(Optional::orElseThrow).toList()))
                        .filter(piece -> piece.latex().length() <= LONGEST));
    return whole.orElse(new Piece("\\text{(too long to show)}", Binding.ATOM, 18));
  }

  private static Piece piece(Expr node, List<Piece> operands) {
    if (node instanceof Expr.Num num) {
      String digits = Digits.exact(num.value());
      return num.value() == Math.PI
          ? new Piece("\\pi", Binding.ATOM, 1)
          : new Piece(
              Latex.number(digits),
              num.value() < 0
                  ? Binding.SIGN
                  : digits.contains("e") ? Binding.PRODUCT : Binding.ATOM,
              digits.length());
    } else if (node instanceof Expr.Var variable) {
      return name(variable.name());
    } else if (node instanceof Expr.Delayed delayed) {
      return name(delayed.state())
          .join("(t - ", piece(delayed.lag()).atLeast(Binding.PRODUCT), 4, Binding.ATOM)
          .around("", ")", 1, Binding.ATOM);
    }
    return call((Expr.Call) node, operands);
  }

  private static Piece name(String name) {
    return new Piece(Latex.name(name), Binding.ATOM, Typography.of(name).length());
  }

  private static Piece call(Expr.Call call, List<Piece> operands) {
    Piece a = operands.get(0);
    Piece b = operands.get(operands.size() - 1);
    return switch (call.op()) {
      case ADD, SUBTRACT ->
          a.atLeast(Binding.SUM)
              .join(" " + call.op().symbol() + " ", b.atLeast(Binding.PRODUCT), 2, Binding.SUM);
      case MULTIPLY -> product(a.atLeast(Binding.SIGN), b.atLeast(Binding.PRODUCT));
      case DIVIDE ->
          new Piece(
              "\\frac{" + a.latex() + "}{" + b.latex() + "}",
              Binding.FRACTION,
              Math.max(a.width(), b.width()));
      case POWER ->
          a.atLeast(Binding.ATOM).around("", "^{" + b.latex() + "}", b.width(), Binding.POWER);
      case NEGATE -> a.atLeast(Binding.PRODUCT).around("-", "", 1, Binding.SIGN);
      case LESS -> comparison(a, " < ", b);
      case AT_MOST -> comparison(a, " \\le ", b);
      case GREATER -> comparison(a, " > ", b);
      case AT_LEAST -> comparison(a, " \\ge ", b);
      case EQUAL -> comparison(a, " = ", b);
      case UNEQUAL -> comparison(a, " \\ne ", b);
      case AND, OR ->
          a.atLeast(Binding.COMPARISON)
              .join(
                  "\\text{ " + call.op().symbol() + " }",
                  b.atLeast(Binding.COMPARISON),
                  5,
                  Binding.LOGIC);
      case NOT -> a.atLeast(Binding.ATOM).around("\\text{not }", "", 4, Binding.LOGIC);
      case IF ->
          new Piece(
              "\\begin{cases}"
                  + operands.get(1).latex()
                  + " & \\text{if } "
                  + a.latex()
                  + " \\\\ "
                  + b.latex()
                  + " & \\text{otherwise}\\end{cases}",
              Binding.SUM,
              Math.max(operands.get(1).width(), b.width()) + a.width() + 5);
      case SQRT -> a.around("\\sqrt{", "}", 1, Binding.POWER);
      case ABS -> a.around("\\left|", "\\right|", 2, Binding.ATOM);
      case FLOOR -> a.around("\\left\\lfloor ", "\\right\\rfloor ", 2, Binding.ATOM);
      case CEIL -> a.around("\\left\\lceil ", "\\right\\rceil ", 2, Binding.ATOM);
      default ->
          (operands.size() == 1 ? a : a.join(", ", b, 1, Binding.SUM))
              .around(
                  function(call.op()) + "\\!\\left(",
                  "\\right)",
                  call.op().symbol().length() + 2,
                  Binding.POWER);
    };
  }

  /**
   * Factors stand side by side, with a dot only where two numbers or two words would run together.
   */
  private static Piece product(Piece a, Piece b) {
    boolean dot =
        Character.isDigit(b.latex().charAt(0))
            || b.latex().startsWith("\\mathit")
            || b.latex().startsWith("\\textit")
            || (b.latex().startsWith("\\frac") && a.latex().matches("-?[\\d.]+"));
    boolean bracket = b.latex().startsWith("\\left") || a.latex().endsWith("\\right)");
    return a.join(
        dot ? " \\cdot " : bracket ? " " : "\\,",
        b,
        dot ? 1 : 0,
        a.binding() == Binding.SIGN ? Binding.SIGN : Binding.PRODUCT);
  }

  private static Piece comparison(Piece a, String sign, Piece b) {
    return a.atLeast(Binding.SUM).join(sign, b.atLeast(Binding.SUM), 2, Binding.COMPARISON);
  }

  private static String function(Op op) {
    return switch (op) {
      case LOG -> "\\ln";
      case LOG10 -> "\\log_{10}";
      case GAMMA -> "\\operatorname{\\Gamma}";
      default -> "\\operatorname{" + op.symbol() + "}";
    };
  }
}

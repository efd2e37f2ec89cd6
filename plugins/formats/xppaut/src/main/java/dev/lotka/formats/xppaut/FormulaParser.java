package dev.lotka.formats.xppaut;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.api.format.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a formula by XPPAUT's rules: every operator binds to the left, comparisons bind as tightly
 * as powers, {@code &} as products, and {@code |} as sums.
 */
final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|[iI]'|[A-Za-z_][A-Za-z\\d_]*+|\\*\\*|[<>=!]=|\\S");

  private static final List<Map<String, Op>> LEVELS =
      List.of(
          Map.of("+", Op.ADD, "-", Op.SUBTRACT, "|", Op.OR),
          Map.of("*", Op.MULTIPLY, "/", Op.DIVIDE, "&", Op.AND),
          Map.of(
              "^",
              Op.POWER,
              "**",
              Op.POWER,
              "<",
              Op.LESS,
              ">",
              Op.GREATER,
              "<=",
              Op.AT_MOST,
              ">=",
              Op.AT_LEAST,
              "==",
              Op.EQUAL,
              "!=",
              Op.UNEQUAL));

  private static final String INDEX = "i'";

  /** What names and calls mean, and how much reading is still allowed. */
  interface Meaning {
    Expr name(String name, Line line);

    Expr call(String name, List<Expr> arguments, Line line);

    /** The value of an expression that must be a whole number when the file is read. */
    long whole(Expr expr, String role, Line line);

    /** Reads something one level deeper. */
    Expr nested(Line line, Supplier<Expr> rule);
  }

  private final Line line;
  private final List<String> tokens;
  private final Map<String, Expr> bound;
  private final Meaning meaning;
  private int at;

  private FormulaParser(Line line, Map<String, Expr> bound, Meaning meaning) {
    this.line = line;
    this.bound = new HashMap<>(bound);
    this.meaning = meaning;
    tokens =
        TOKEN
            .matcher(line.text().replace('−', '-'))
            .results()
            .map(token -> Declarations.key(token.group()))
            .toList();
  }

  /** The formula, with some names bound to a function's arguments. */
  static Expr parse(Line line, Map<String, Expr> bound, Meaning meaning) {
    FormulaParser parser = new FormulaParser(line, bound, meaning);
    Expr expr = meaning.nested(line, () -> parser.level(0));
    if (parser.at < parser.tokens.size()) {
      throw parser.unexpected("an operator");
    }
    return expr;
  }

  private Expr level(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    Expr expr = level(level + 1);
    for (Op op = LEVELS.get(level).get(peek()); op != null; op = LEVELS.get(level).get(peek())) {
      at++;
      // XPPAUT has no sign after a power; one there is taken to belong to the exponent alone.
      expr =
          Expr.call(
              op,
              expr,
              level == 2 && accept("-") ? Expr.call(Op.NEGATE, operand()) : level(level + 1));
    }
    return expr;
  }

  private Expr operand() {
    return meaning.nested(
        line,
        () -> {
          String token = peek();
          if (accept("-") || accept("not")) {
            return Expr.call(token.equals("-") ? Op.NEGATE : Op.NOT, level(2));
          }
          if (accept("+")) {
            return level(2);
          }
          if (token.equals("(")) {
            return bracketed();
          }
          if (token.matches("\\.?\\d.*")) {
            at++;
            if (Double.isInfinite(Double.parseDouble(token))) {
              throw line.fault(token + " is too large a number");
            }
            return Expr.of(Double.parseDouble(token));
          }
          if (!token.matches("[a-z_].*")) {
            throw unexpected("a number, a name or '('");
          }
          at++;
          return peek().equals("(")
              ? call(token)
              : bound.containsKey(token) ? bound.get(token) : meaning.name(token, line);
        });
  }

  private Expr bracketed() {
    expect("(");
    Expr inner = level(0);
    expect(")");
    return inner;
  }

  private Expr call(String name) {
    expect("(");
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(level(0));
    } while (accept(","));
    expect(")");
    if (name.equals("if") && arguments.size() == 1) {
      expect("then");
      Expr yes = bracketed();
      expect("else");
      return Expr.call(Op.IF, arguments.get(0), yes, bracketed());
    }
    return name.equals("sum") && arguments.size() == 2 && accept("of")
        ? sum(arguments)
        : meaning.call(name, arguments, line);
  }

  private Expr sum(List<Expr> ends) {
    long first = meaning.whole(ends.get(0), "the ends of a sum", line);
    long last = meaning.whole(ends.get(1), "the ends of a sum", line);
    Optional<Expr> outer = Optional.ofNullable(bound.get(INDEX));
    int body = at;
    Expr total = Expr.of(0);
    for (long i = first; i <= Math.max(first, last); i++) {
      at = body;
      bound.put(INDEX, Expr.of((double) i));
      Expr term = bracketed();
      total = i > last ? total : i == first ? term : Expr.call(Op.ADD, total, term);
    }
    outer.ifPresentOrElse(value -> bound.put(INDEX, value), () -> bound.remove(INDEX));
    return total;
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private Unreadable unexpected(String expected) {
    return line.fault(
        "expected "
            + expected
            + ", but "
            + (peek().isEmpty() ? "the formula ends" : "found '" + peek() + "'"));
  }
}

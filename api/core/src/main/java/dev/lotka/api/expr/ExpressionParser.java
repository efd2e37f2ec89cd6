package dev.lotka.api.expr;

import dev.lotka.api.expr.Lexer.Kind;
import dev.lotka.api.expr.Lexer.Token;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Reads the expression language by recursive descent. A model's own names win over built-in ones.
 */
public final class ExpressionParser {
  /** How deeply brackets and powers may nest; it keeps the descent within any thread's stack. */
  public static final int NESTING_LIMIT = 200;

  private static final Set<String> KEYWORDS = Set.of("and", "or", "not");
  private static final Map<String, Op> FUNCTIONS = functions();
  private static final Map<String, Op> RECIPROCALS =
      Map.of(
          "sec", Op.COS, "csc", Op.SIN, "cot", Op.TAN, "sech", Op.COSH, "csch", Op.SINH, "coth",
          Op.TANH);
  private static final Map<String, Op> COMPARISONS =
      Map.of(
          "<",
          Op.LESS,
          "<=",
          Op.AT_MOST,
          ">",
          Op.GREATER,
          ">=",
          Op.AT_LEAST,
          "==",
          Op.EQUAL,
          "!=",
          Op.UNEQUAL);

  /** What the names in an expression may be. */
  public interface Scope {
    /** Whether the name is defined here. */
    boolean has(String name);

    /** Whether {@code name(t - lag)} may stand here. */
    boolean delays(String name);

    /** The error message for a name that is not defined here. */
    String unknown(String name);
  }

  private final List<Token> tokens;
  private final Scope scope;
  private int at;
  private int depth;

  private ExpressionParser(String text, Scope scope) {
    this.tokens = Lexer.tokens(text);
    this.scope = scope;
  }

  /**
   * Reads one expression, exactly as it is written.
   *
   * @throws SyntaxError at its first mistake
   */
  public static Expr parse(String text, Scope scope) {
    ExpressionParser parser = new ExpressionParser(text, scope);
    Expr expr = parser.disjunction();
    Token rest = parser.peek();
    if (rest.is(",")) {
      throw new SyntaxError(rest.offset(), "unexpected comma; decimals are written with a point");
    } else if (rest.kind() != Kind.END) {
      throw new SyntaxError(rest.offset(), "this ')' closes no bracket");
    }
    return expr;
  }

  /** Reads an expression in the given names, any of which may be delayed. */
  public static Expr parse(String text, String... names) {
    List<String> known = List.of(names);
    return parse(
        text,
        new Scope() {
          @Override
          public boolean has(String name) {
            return known.contains(name) || name.equals(Expr.TIME);
          }

          @Override
          public boolean delays(String name) {
            return known.contains(name);
          }

          @Override
          public String unknown(String name) {
            return Spelling.unknown("name", name, known);
          }
        });
  }

  /** Whether a state, parameter or step may be called so. */
  public static boolean isName(String text) {
    return Lexer.NAME.matcher(text).matches() && !KEYWORDS.contains(text);
  }

  private static Map<String, Op> functions() {
    Map<String, Op> functions =
        new HashMap<>(
            Map.of("ln", Op.LOG, "arcsin", Op.ASIN, "arccos", Op.ACOS, "arctan", Op.ATAN));
    Arrays.stream(Op.values()).filter(Op::isFunction).forEach(op -> functions.put(op.symbol(), op));
    return Map.copyOf(functions);
  }

  private Expr disjunction() {
    Expr expr = conjunction();
    while (accept("or")) {
      expr = Expr.call(Op.OR, expr, conjunction());
    }
    return expr;
  }

  private Expr conjunction() {
    Expr expr = negation();
    while (accept("and")) {
      expr = Expr.call(Op.AND, expr, negation());
    }
    return expr;
  }

  private Expr negation() {
    return accept("not") ? Expr.call(Op.NOT, nested(this::negation)) : comparison();
  }

  /** {@code a < b < c} means what it means on paper. */
  private Expr comparison() {
    Expr left = sum();
    Expr chain = null;
    for (Op op = COMPARISONS.get(peek().text()); op != null; op = COMPARISONS.get(peek().text())) {
      at++;
      Expr right = sum();
      Expr link = Expr.call(op, left, right);
      chain = chain == null ? link : Expr.call(Op.AND, chain, link);
      left = right;
    }
    return chain == null ? left : chain;
  }

  private Expr sum() {
    Expr expr = product();
    while (peek().is("+") || peek().is("-")) {
      expr = Expr.call(next().is("+") ? Op.ADD : Op.SUBTRACT, expr, product());
    }
    return expr;
  }

  private Expr product() {
    Expr expr = signed();
    while (peek().is("*") || peek().is("/")) {
      expr = Expr.call(next().is("*") ? Op.MULTIPLY : Op.DIVIDE, expr, signed());
    }
    return expr;
  }

  private Expr signed() {
    if (accept("+")) {
      return nested(this::signed);
    }
    if (accept("-")) {
      Expr operand = nested(this::signed);
      return operand instanceof Expr.Num ? operand.negated() : Expr.call(Op.NEGATE, operand);
    }
    Expr base = atom();
    Token after = peek();
    if (after.is("(")
        || after.kind() == Kind.NUMBER
        || (after.kind() == Kind.NAME && !KEYWORDS.contains(after.text()))) {
      throw missingStar(tokens.get(at - 1), after);
    }
    return accept("^") ? Expr.call(Op.POWER, base, nested(this::signed)) : base;
  }

  private Expr atom() {
    Token token = next();
    if (token.kind() == Kind.NUMBER) {
      double value = Double.parseDouble(token.text());
      if (Double.isInfinite(value)) {
        throw new SyntaxError(token.offset(), token.text() + " is too large a number");
      }
      return Expr.of(value);
    } else if (token.is("(")) {
      Expr inner = nested(this::disjunction);
      close(token);
      return inner;
    } else if (token.kind() == Kind.NAME && !KEYWORDS.contains(token.text())) {
      return peek().is("(") ? application(token) : name(token);
    }
    throw new SyntaxError(
        token.offset(),
        "expected a number, a name or '(', but "
            + (token.kind() == Kind.END ? "the expression ends" : "found '" + token.text() + "'"));
  }

  private Expr name(Token token) {
    if (scope.has(token.text())) {
      return Expr.variable(token.text());
    }
    if (token.is("pi") || token.is("π")) {
      return Expr.of(Math.PI);
    }
    throw new SyntaxError(
        token.offset(),
        token.is("e") && peek().is("^")
            ? "unknown name 'e'; write exp(…) for the exponential"
            : scope.unknown(token.text()));
  }

  private Expr application(Token name) {
    Token bracket = next();
    if (scope.has(name.text()) || name.is("pi")) {
      return delayed(name, bracket);
    }
    Op op = FUNCTIONS.getOrDefault(name.text(), RECIPROCALS.get(name.text()));
    if (op == null) {
      throw new SyntaxError(
          name.offset(),
          Spelling.unknown("function", name.text(), new TreeSet<>(FUNCTIONS.keySet())));
    }
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(nested(this::disjunction));
    } while (accept(","));
    close(bracket);
    if ((op == Op.MIN || op == Op.MAX) && operands.size() > 2) {
      return operands.stream().reduce((a, b) -> Expr.call(op, a, b)).orElseThrow();
    }
    if (operands.size() != op.arity()) {
      throw new SyntaxError(
          name.offset(),
          name.text()
              + " takes "
              + Digits.count(op.arity(), "argument")
              + ", not "
              + operands.size());
    }
    Expr call = Expr.call(op, operands);
    return RECIPROCALS.containsKey(name.text()) ? Expr.call(Op.DIVIDE, Expr.of(1), call) : call;
  }

  private Expr delayed(Token name, Token bracket) {
    if (!scope.delays(name.text()) || !peek().is(Expr.TIME)) {
      throw missingStar(name, bracket);
    }
    at++;
    Expr lag = Expr.of(0);
    while (peek().is("+") || peek().is("-")) {
      boolean back = next().is("-");
      Expr term = nested(this::product);
      lag = back ? lag.plus(term) : lag.minus(term);
    }
    if (!peek().is(")") && peek().kind() != Kind.END) {
      throw new SyntaxError(
          peek().offset(), "a delayed state is written " + name.text() + "(t - lag)");
    }
    close(bracket);
    return lag.is(0) ? Expr.variable(name.text()) : Expr.delayed(name.text(), lag);
  }

  private static SyntaxError missingStar(Token before, Token after) {
    return new SyntaxError(
        after.offset(),
        "a '*' is missing: write "
            + before.text()
            + "*"
            + after.text()
            + (after.is("(") ? "…)" : ""));
  }

  private void close(Token bracket) {
    if (peek().is(",")) {
      throw new SyntaxError(peek().offset(), "unexpected comma; decimals are written with a point");
    } else if (!accept(")")) {
      throw new SyntaxError(bracket.offset(), "this '(' is never closed");
    }
  }

  private Expr nested(Supplier<Expr> rule) {
    if (++depth > NESTING_LIMIT) {
      throw new SyntaxError(
          peek().offset(),
          "the expression nests deeper than the limit of " + NESTING_LIMIT + " levels");
    }
    Expr expr = rule.get();
    depth--;
    return expr;
  }

  private Token peek() {
    return tokens.get(at);
  }

  private Token next() {
    return tokens.get(at++);
  }

  private boolean accept(String word) {
    boolean found = peek().is(word);
    if (found) {
      at++;
    }
    return found;
  }
}

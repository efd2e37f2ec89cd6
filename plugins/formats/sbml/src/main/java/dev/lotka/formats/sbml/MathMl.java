package dev.lotka.formats.sbml;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.Op;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;

/** Turns SBML's MathML into expressions. A function is written out where it is called. */
final class MathMl {
  /** The value that SBML Level 3 fixes. */
  private static final double AVOGADRO = 6.02214179e23;

  private static final int NESTING = 150;

  /** Nodes read, with the functions written out; it takes some seconds. */
  private static final int NODES = 3_000_000;

  /** Functions of one or two operands, as formulas in a and b. */
  private static final Map<String, Expr> FORMULAS =
      Pattern.compile("; ")
          .splitAsStream(
              "DIVIDE a/b; POWER a^b; ABS abs(a); EXP exp(a); LN log(a); FLOOR floor(a); CEILING"
                  + " ceil(a); FACTORIAL gamma(a + 1); NOT not a; IMPLIES not a or b; NEQ a != b;"
                  + " QUOTIENT sign(a/b)*floor(abs(a/b)); REM sign(a)*mod(abs(a), abs(b)); SIN"
                  + " sin(a); COS cos(a); TAN tan(a); SEC sec(a); CSC csc(a); COT cot(a); SINH"
                  + " sinh(a); COSH cosh(a); TANH tanh(a); SECH sech(a); CSCH csch(a); COTH"
                  + " coth(a); ARCSIN asin(a); ARCCOS acos(a); ARCTAN atan(a); ARCSEC acos(1/a);"
                  + " ARCCSC asin(1/a); ARCCOT atan(1/a); ARCSINH asinh(a); ARCCOSH acosh(a);"
                  + " ARCTANH atanh(a); ARCSECH acosh(1/a); ARCCSCH asinh(1/a); ARCCOTH atanh(1/a)")
          .map(entry -> entry.split(" ", 2))
          .collect(
              Collectors.toUnmodifiableMap(
                  entry -> entry[0], entry -> ExpressionParser.parse(entry[1], "a", "b")));

  private static final Map<String, Op> RELATIONS =
      Map.of(
          "EQ", Op.EQUAL, "GT", Op.GREATER, "GEQ", Op.AT_LEAST, "LT", Op.LESS, "LEQ", Op.AT_MOST);

  /**
   * What the model's own symbols mean. Each method throws a {@link Refusal} for what it cannot do.
   */
  interface Symbols {
    Expr named(String id);

    Expr rateOf(Expr expr);

    Expr delayed(Expr expr, Expr lag);
  }

  private final Function<String, @Nullable FunctionDefinition> functions;
  private final Symbols symbols;
  private int nodes;

  MathMl(Function<String, @Nullable FunctionDefinition> functions, Symbols symbols) {
    this.functions = functions;
    this.symbols = symbols;
  }

  /** A number; one that is not finite is written as a quotient. */
  static Expr number(double value) {
    return Double.isFinite(value)
        ? Expr.of(value)
        : Expr.call(Op.DIVIDE, Expr.of(Double.isNaN(value) ? 0 : Math.signum(value)), Expr.of(0));
  }

  /** The formula, in which some names are local. */
  Expr read(ASTNode node, Map<String, Expr> local) {
    return read(node, local, 0);
  }

  private Expr read(ASTNode node, Map<String, Expr> local, int depth) {
    if (depth > NESTING) {
      throw new Refusal(
          "the formula nests deeper than the limit of "
              + NESTING
              + " levels, or a function calls itself");
    }
    Limits.check("math", ++nodes, NODES, "MathML element");
    List<Expr> all =
        node.getChildren().stream().map(child -> read(child, local, depth + 1)).toList();
    String kind = node.getType().name().replaceFirst("^(FUNCTION|LOGICAL|RELATIONAL)_", "");
    Expr formula = FORMULAS.get(kind);
    if (formula != null) {
      operands(kind, all, formula.variables().size(), formula.variables().size());
      return formula.substitute(Map.of("a", all.get(0), "b", all.get(all.size() - 1)));
    }
    Op relation = RELATIONS.get(kind);
    if (relation != null) {
      return joined(
          Op.AND,
          IntStream.range(1, all.size())
              .mapToObj(i -> Expr.call(relation, all.get(i - 1), all.get(i)))
              .toList(),
          1);
    }
    return switch (kind) {
      case "INTEGER" -> Expr.of(node.getInteger());
      case "REAL" -> number(node.getReal());
      case "REAL_E" ->
          number(
              Double.isFinite(node.getMantissa())
                  ? Double.parseDouble(
                      BigDecimal.valueOf(node.getMantissa()).toPlainString()
                          + "e"
                          + node.getExponent())
                  : node.getMantissa());
      case "RATIONAL" ->
          Expr.call(Op.DIVIDE, Expr.of(node.getNumerator()), Expr.of(node.getDenominator()));
      case "NAME" ->
          local.containsKey(node.getName())
              ? local.get(node.getName())
              : symbols.named(String.valueOf(node.getName()));
      case "NAME_TIME" -> Expr.time();
      case "NAME_AVOGADRO" -> Expr.of(AVOGADRO);
      case "CONSTANT_PI" -> Expr.of(Math.PI);
      case "CONSTANT_E" -> Expr.call(Op.EXP, Expr.of(1));
      case "CONSTANT_TRUE" -> Expr.of(1);
      case "CONSTANT_FALSE" -> Expr.of(0);
      case "PLUS" -> joined(Op.ADD, all, 0);
      case "TIMES" -> joined(Op.MULTIPLY, all, 1);
      case "AND" -> joined(Op.AND, all, 1);
      case "OR" -> joined(Op.OR, all, 0);
      case "XOR" ->
          Expr.call(
              Op.MOD,
              joined(
                  Op.ADD,
                  all.stream().map(operand -> Expr.call(Op.UNEQUAL, operand, Expr.of(0))).toList(),
                  0),
              Expr.of(2));
      case "MAX", "MIN" -> joined(Op.valueOf(kind), operands(kind, all, 1, Integer.MAX_VALUE), 0);
      case "MINUS" ->
          Expr.call(operands(kind, all, 1, 2).size() == 1 ? Op.NEGATE : Op.SUBTRACT, all);
      case "ROOT" ->
          operands(kind, all, 1, 2).size() == 1 || all.get(0).is(2)
              ? Expr.call(Op.SQRT, all.get(all.size() - 1))
              : Expr.call(Op.POWER, all.get(1), Expr.call(Op.DIVIDE, Expr.of(1), all.get(0)));
      case "LOG" ->
          operands(kind, all, 1, 2).size() == 1 || all.get(0).is(10)
              ? Expr.call(Op.LOG10, all.get(all.size() - 1))
              : Expr.call(Op.DIVIDE, Expr.call(Op.LOG, all.get(1)), Expr.call(Op.LOG, all.get(0)));
      case "PIECEWISE" -> piecewise(all);
      case "RATE_OF" -> symbols.rateOf(operands("rateOf", all, 1, 1).get(0));
      case "DELAY" -> symbols.delayed(operands(kind, all, 2, 2).get(0), all.get(1));
      case "SEMANTICS" -> operands(kind, all, 1, 1).get(0);
      case "FUNCTION" -> call(String.valueOf(node.getName()), all, depth);
      default ->
          throw new Refusal(
              "the MathML "
                  + (node.isSetDefinitionURL()
                      ? node.getDefinitionURL()
                      : kind.toLowerCase(Locale.ROOT))
                  + " is not supported here");
    };
  }

  private Expr call(String name, List<Expr> arguments, int depth) {
    FunctionDefinition function = functions.apply(name);
    if (function == null || !function.isSetMath() || !function.getMath().isLambda()) {
      throw new Refusal("the function '" + name + "' is not defined");
    }
    List<ASTNode> parts = function.getMath().getChildren();
    operands(name, arguments, parts.size() - 1, parts.size() - 1);
    Map<String, Expr> bound = new HashMap<>();
    IntStream.range(0, arguments.size())
        .forEach(i -> bound.put(parts.get(i).getName(), arguments.get(i)));
    return read(parts.get(parts.size() - 1), bound, depth + 1);
  }

  private static Expr piecewise(List<Expr> parts) {
    if (parts.size() > 2 * NESTING) {
      throw new Refusal("piecewise passes the limit of " + NESTING + " pieces");
    }
    Expr rest = parts.size() % 2 == 1 ? parts.get(parts.size() - 1) : number(Double.NaN);
    for (int piece = parts.size() / 2 - 1; piece >= 0; piece--) {
      rest = Expr.call(Op.IF, parts.get(2 * piece + 1), parts.get(2 * piece), rest);
    }
    return rest;
  }

  private static Expr joined(Op op, List<Expr> operands, double ofNone) {
    return operands.stream().reduce((a, b) -> Expr.call(op, a, b)).orElse(Expr.of(ofNone));
  }

  private static List<Expr> operands(String name, List<Expr> given, int least, int most) {
    if (given.size() < least || given.size() > most) {
      throw new Refusal(
          name.toLowerCase(Locale.ROOT) + " cannot take " + Digits.count(given.size(), "argument"));
    }
    return given;
  }
}

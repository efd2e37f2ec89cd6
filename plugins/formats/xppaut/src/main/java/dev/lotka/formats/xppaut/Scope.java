package dev.lotka.formats.xppaut;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.format.Imported;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the names and the calls in formulas their meaning. A function is written out where it is
 * called.
 */
final class Scope implements FormulaParser.Meaning {
  /** Operands read, with functions and sums written out; it takes some seconds. */
  private static final int OPERANDS = 3_000_000;

  private static final int NESTING = 150;

  private static final Map<String, Op> BUILT_IN =
      Stream.concat(
              Stream.of(
                      Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.SINH, Op.COSH, Op.TANH,
                      Op.ABS, Op.EXP, Op.LOG, Op.LOG10, Op.SQRT, Op.SIGN, Op.MIN, Op.MAX, Op.MOD,
                      Op.CEIL)
                  .map(op -> Map.entry(op.symbol(), op)),
              Map.of("ln", Op.LOG, "heav", Op.HEAVISIDE, "flr", Op.FLOOR).entrySet().stream())
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Set<String> UNSUPPORTED =
      Set.of(
          "ran", "normal", "poisson", "erf", "erfc", "besselj", "bessely", "besseli", "hom_bcs",
          "ishift", "set");

  private final Map<String, Declarations.Symbol> symbols;
  private final Expr time;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Declarations.Symbol> byName = new HashMap<>();
  private final Map<Declarations.Role, List<String>> rows = new EnumMap<>(Declarations.Role.class);
  private final Map<String, Integer> places = new HashMap<>();
  private int depth;
  private int operands;

  Scope(Map<String, Declarations.Symbol> symbols, Expr time) {
    this.symbols = symbols;
    this.time = time;
    symbols.forEach(
        (key, symbol) -> {
          String name =
              Imported.freeName(
                  symbol.name(),
                  other ->
                      !other.equals(symbol.name()) && symbols.containsKey(Declarations.key(other)));
          names.put(key, name);
          byName.put(name, symbol);
          List<String> row = rows.computeIfAbsent(symbol.role(), unused -> new ArrayList<>());
          places.put(name, row.size());
          row.add(name);
        });
  }

  Expr read(Line formula) {
    return FormulaParser.parse(formula, Map.of(), this);
  }

  /** What the model calls a symbol. */
  String nameOf(Declarations.Symbol symbol) {
    return Objects.requireNonNull(names.get(Declarations.key(symbol.name())));
  }

  /** The symbol behind a name of the model; empty for time. */
  Optional<Declarations.Symbol> symbol(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  @Override
  public Expr name(String name, Line line) {
    Declarations.Symbol symbol = symbols.get(name);
    if (symbol != null && symbol.role() != Declarations.Role.FUNCTION) {
      return Expr.variable(nameOf(symbol));
    }
    if (name.equals("t") || name.equals("pi")) {
      return name.equals("t") ? time : Expr.of(Math.PI);
    }
    throw line.fault(
        symbol != null
            ? "the function " + name + " needs its arguments"
            : Spelling.unknown("name", name, symbols.keySet()));
  }

  @Override
  public Expr call(String name, List<Expr> arguments, Line line) {
    Declarations.Symbol own = symbols.get(name);
    Op op = BUILT_IN.get(name);
    boolean defined = own != null && own.role() == Declarations.Role.FUNCTION;
    int arity =
        own != null && defined
            ? own.arguments().size()
            : op != null
                ? op.arity()
                : Map.of("lgamma", 1, "atan2", 2, "delay", 2, "shift", 2, "del_shft", 3)
                    .getOrDefault(name, 0);
    if (arity == 0) {
      throw UNSUPPORTED.contains(name)
          ? line.unsupported("the function " + name)
          : line.fault(
              own != null
                  ? name + " is no function; is a '*' missing?"
                  : "unknown function '" + name + "'");
    }
    if (arity != arguments.size()) {
      throw line.fault(
          name + " takes " + Digits.count(arity, "argument") + ", not " + arguments.size());
    }
    if (own != null && defined) {
      Map<String, Expr> bound = new HashMap<>();
      IntStream.range(0, arity).forEach(i -> bound.put(own.arguments().get(i), arguments.get(i)));
      return FormulaParser.parse(own.formula(), bound, this);
    }
    Expr a = arguments.get(0);
    Expr b = arguments.get(arity - 1);
    return op != null
        ? Expr.call(op, arguments)
        : switch (name) {
          case "lgamma" -> Expr.call(Op.LOG, Expr.call(Op.ABS, Expr.call(Op.GAMMA, a)));
          case "atan2" ->
              ExpressionParser.parse(
                      "if(x == 0, sign(y)*pi/2, atan(y/x) + if(x > 0, 0, if(y < 0, -pi, pi)))",
                      "x",
                      "y")
                  .substitute(Map.of("y", a, "x", b));
          case "shift" -> shifted(a, b, line);
          default -> delayed(arity == 3 ? shifted(a, arguments.get(1), line) : a, b, line);
        };
  }

  private Expr shifted(Expr from, Expr by, Line line) {
    Declarations.Symbol symbol =
        Optional.of(from)
            .filter(Expr.Var.class::isInstance)
            .flatMap(name -> symbol(name.toString()))
            .orElseThrow(() -> line.fault("shift needs a name first"));
    List<String> row = Objects.requireNonNull(rows.get(symbol.role()));
    long place =
        Objects.requireNonNull(places.get(from.toString()))
            + whole(by, "the offset of a shift", line);
    if (place < 0 || place >= row.size()) {
      throw line.unsupported("a shift past the names of its kind");
    }
    return Expr.variable(row.get((int) place));
  }

  private Expr delayed(Expr state, Expr lag, Line line) {
    if (!(state instanceof Expr.Var name)
        || symbol(name.name())
            .filter(symbol -> symbol.role() == Declarations.Role.STATE)
            .isEmpty()) {
      throw line.unsupported("a delay of anything but a state");
    }
    return Expr.delayed(name.name(), lag);
  }

  @Override
  public long whole(Expr expr, String role, Line line) {
    double value =
        Fold.order(List.of(expr)).stream().anyMatch(Expr.Delayed.class::isInstance)
            ? Double.NaN
            : expr.evaluate(
                name ->
                    symbol(name)
                        .filter(symbol -> symbol.role() == Declarations.Role.NUMBER)
                        .map(symbol -> Double.parseDouble(symbol.formula().text()))
                        .orElse(Double.NaN));
    if (!(Math.abs(value) < OPERANDS)) {
      throw line.unsupported("anything but a fixed number below " + OPERANDS + " as " + role);
    }
    return (long) value;
  }

  @Override
  public Expr nested(Line line, Supplier<Expr> rule) {
    if (depth >= NESTING) {
      throw line.fault(
          "the formula nests deeper than the limit of "
              + NESTING
              + " levels, or a function calls itself");
    }
    if (++operands > OPERANDS) {
      throw line.fault(
          "with its functions and sums written out, the file passes the limit of "
              + Digits.count(OPERANDS, "operand"));
    }
    depth++;
    try {
      return rule.get();
    } finally {
      depth--;
    }
  }
}

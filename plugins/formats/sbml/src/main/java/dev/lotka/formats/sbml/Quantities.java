package dev.lotka.formats.sbml;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.plugin.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The states, named expressions and constants of a model. Each is defined on first use, since SBML
 * gives them in any order.
 */
final class Quantities {
  /** A chain of definitions that need each other written out. */
  private static final int CHAIN = 100;

  /**
   * One quantity.
   *
   * @param formula a state's rate, or a named expression; empty for a constant
   * @param start its value at the start, in any quantities; empty for a named expression
   */
  record Entry(int line, Optional<Supplier<Expr>> formula, Optional<Supplier<Expr>> start) {
    boolean isState() {
      return formula.isPresent() && start.isPresent();
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Expr> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Map<String, String> sharedStarts = new LinkedHashMap<>();
  private final UnaryOperator<String> freshName;

  /** Quantities whose further parameters get their names from the given function. */
  Quantities(UnaryOperator<String> freshName) {
    this.freshName = freshName;
  }

  void add(String name, Entry entry) {
    entries.put(name, entry);
  }

  Map<String, Entry> entries() {
    return entries;
  }

  private Entry entry(String name) {
    return Objects.requireNonNull(entries.get(name), name);
  }

  Expr formula(String name) {
    return once("formula", name, entry(name).formula().orElseThrow());
  }

  /** A quantity's value up to the start, in constants, shared starts and t. */
  Expr past(String name) {
    return once(
        "past",
        name,
        () ->
            replace(
                entry(name).start().map(Supplier::get).orElseGet(() -> formula(name)),
                this::usedAtTheStart));
  }

  private Expr usedAtTheStart(String name) {
    if (entry(name).formula().isEmpty()) {
      return Expr.variable(name);
    }
    Expr past = past(name);
    return entry(name).isState() && !past.variables().contains(Expr.TIME)
        ? Expr.variable(sharedStarts.computeIfAbsent(name, state -> freshName.apply(state + "_0")))
        : past;
  }

  /**
   * For each state whose start another start uses, the parameter that stands for it in both. It is
   * complete once every {@link #start} has been asked for.
   */
  Map<String, String> sharedStarts() {
    return sharedStarts;
  }

  Expr start(String name) {
    return Fold.rewrite(
            List.of(past(name)),
            node -> {
              if (node instanceof Expr.Delayed delayed) {
                return past(delayed.state())
                    .substitute(Map.of(Expr.TIME, Expr.call(Op.NEGATE, delayed.lag())));
              }
              return node.equals(Expr.time()) ? Expr.of(0) : node;
            })
        .get(0);
  }

  /** The expression in states, constants and t. */
  private Expr expanded(Expr expr) {
    return replace(
        expr,
        name ->
            entry(name).start().isPresent()
                ? Expr.variable(name)
                : once("expanded", name, () -> expanded(formula(name))));
  }

  /** The total derivative by time. */
  Expr rateOf(Expr expr) {
    Expr plain = expanded(expr);
    if (Fold.order(List.of(plain)).stream().anyMatch(Expr.Delayed.class::isInstance)) {
      throw new Refusal("rateOf of a delayed value is not supported");
    }
    return plain.variables().stream()
        .filter(name -> name.equals(Expr.TIME) || entry(name).isState())
        .map(
            name ->
                name.equals(Expr.TIME)
                    ? plain.derivative(name)
                    : plain.derivative(name).times(formula(name)))
        .reduce(Expr::plus)
        .orElse(Expr.of(0));
  }

  Expr delayed(Expr expr, Expr by) {
    Expr lag = expanded(by);
    if (lag.variables().stream()
        .anyMatch(name -> name.equals(Expr.TIME) || entry(name).isState())) {
      throw new Refusal("a delay whose lag changes with time or a state is not supported");
    }
    return Fold.rewrite(
            List.of(expanded(expr)),
            node ->
                node instanceof Expr.Delayed delayed
                    ? Expr.delayed(delayed.state(), delayed.lag().plus(lag))
                    : node.equals(Expr.time())
                        ? node.minus(lag)
                        : node instanceof Expr.Var name && entry(name.name()).isState()
                            ? Expr.delayed(name.name(), lag)
                            : node)
        .get(0);
  }

  private static Expr replace(Expr expr, Function<String, Expr> meaning) {
    Map<String, Expr> replacements = new HashMap<>();
    Fold.order(List.of(expr)).stream()
        .filter(node -> node instanceof Expr.Var && !node.equals(Expr.time()))
        .forEach(node -> replacements.put(node.toString(), meaning.apply(node.toString())));
    return expr.substitute(replacements);
  }

  private Expr once(String what, String name, Supplier<Expr> definition) {
    String key = what + " " + name;
    Expr expr = known.get(key);
    if (expr == null) {
      if (!open.add(key)) {
        throw new Unreadable(entry(name).line(), "'" + name + "' depends on itself");
      }
      if (open.size() > CHAIN) {
        throw new Unreadable(
            entry(name).line(),
            "definitions need each other in a chain past the limit of " + CHAIN);
      }
      try {
        expr = definition.get();
      } catch (Refusal e) {
        throw new Unreadable(entry(name).line(), String.valueOf(e.getMessage()));
      } finally {
        open.remove(key);
      }
      known.put(key, expr);
    }
    return expr;
  }
}

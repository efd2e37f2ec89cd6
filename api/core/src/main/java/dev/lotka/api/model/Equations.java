package dev.lotka.api.model;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A model made ready for computing: its {@code let} names written out, and each delayed state
 * turned into a variable of its own. It holds no parameter values, so one instance, with all that
 * is compiled from it, serves every point of a sweep. It is safe for many threads.
 *
 * <p>Compiled functions take {@link #variables} as {@code x} and {@link #parameters} as {@code p}.
 */
public final class Equations {
  /** A delayed state, and the name of the variable that stands for it. */
  public record Delay(int state, Expr lag, String variable) {}

  /**
   * Something costly that depends on the equations alone. Equal derivations share one result, so
   * implement this with a record.
   */
  public interface Derivation<T> {
    T from(Equations equations);
  }

  private record Rates() implements Derivation<Evaluator> {
    @Override
    public Evaluator from(Equations equations) {
      return equations.compile(equations.rates);
    }
  }

  private record Compiled(List<Expr> outputs) implements Derivation<Evaluator> {
    @Override
    public Evaluator from(Equations equations) {
      return equations.compile(outputs);
    }
  }

  private record Slopes() implements Derivation<Jacobian> {
    @Override
    public Jacobian from(Equations equations) {
      return new Jacobian(
          equations.compiler,
          new Program(equations.variables, equations.parameters, equations.rates));
    }
  }

  private record WithoutLags(Set<Expr> lags) implements Derivation<Equations> {
    @Override
    public Equations from(Equations equations) {
      return new Equations(equations.model, equations.compiler, lags);
    }
  }

  private final Model model;
  private final ExpressionCompiler compiler;
  private final List<String> states;
  private final List<String> parameters;
  private final List<String> variables;
  private final Map<String, Expr> lets;
  private final List<Delay> delays = new ArrayList<>();
  private final List<Expr> rates;
  private final Map<Derivation<?>, Object> derived = new ConcurrentHashMap<>();

  public Equations(Model model, ExpressionCompiler compiler) {
    this(model, compiler, Set.of());
  }

  private Equations(Model model, ExpressionCompiler compiler, Set<Expr> zeroLags) {
    this.model = model;
    this.compiler = compiler;
    states = model.stateNames();
    parameters = List.copyOf(model.parameters().keySet());
    lets = Definitions.expanded(model.lets());
    rates =
        List.copyOf(
            Fold.rewrite(
                Fold.substitute(model.states().stream().map(State::rate).toList(), lets),
                node -> {
                  if (!(node instanceof Expr.Delayed delayed)) {
                    return node;
                  }
                  if (zeroLags.contains(delayed.lag())) {
                    return Expr.variable(delayed.state());
                  }
                  delays.add(
                      new Delay(
                          states.indexOf(delayed.state()), delayed.lag(), delayed.toString()));
                  return Expr.variable(delayed.toString());
                }));
    variables = Stream.concat(states.stream(), delays.stream().map(Delay::variable)).toList();
  }

  public Model model() {
    return model;
  }

  public ExpressionCompiler compiler() {
    return compiler;
  }

  public int size() {
    return states.size();
  }

  public List<String> states() {
    return states;
  }

  public List<String> parameters() {
    return parameters;
  }

  /** The states, then the variables of the {@link #delays}. */
  public List<String> variables() {
    return variables;
  }

  public List<Delay> delays() {
    return Collections.unmodifiableList(delays);
  }

  /** The right-hand sides, over {@code t}, the variables and the parameters. */
  public List<Expr> rates() {
    return rates;
  }

  /** The right-hand sides with every delayed state equal to the present one. */
  public List<Expr> undelayedRates() {
    Map<String, Expr> present = new HashMap<>();
    delays.forEach(
        delay -> present.put(delay.variable(), Expr.variable(states.get(delay.state()))));
    return Fold.substitute(rates, present);
  }

  public boolean dependsOnTime() {
    return Fold.order(rates).contains(Expr.time());
  }

  /** The expression with the model's {@code let} names written out. */
  public Expr expand(Expr expr) {
    return expr.substitute(lets);
  }

  /** The compiled right-hand sides. */
  public Evaluator evaluator() {
    return derive(new Rates());
  }

  /** Any expressions over {@code t}, the variables and the parameters, compiled once. */
  public Evaluator evaluator(List<Expr> outputs) {
    return derive(new Compiled(List.copyOf(outputs)));
  }

  /** The derivatives of the right-hand sides by the variables, the delayed ones too. */
  public Jacobian jacobian() {
    return derive(new Slopes());
  }

  /** The derivation's result, computed on first use. */
  public <T> T derive(Derivation<T> derivation) {
    // Not computeIfAbsent: one derivation may ask for another.
    Object known = derived.get(derivation);
    if (known == null) {
      Object fresh = derivation.from(this);
      known = Objects.requireNonNullElse(derived.putIfAbsent(derivation, fresh), fresh);
    }
    @SuppressWarnings("unchecked") // stored under a key of this very type
    T result = (T) known;
    return result;
  }

  Equations withoutLags(Set<Expr> lags) {
    return lags.isEmpty() ? this : derive(new WithoutLags(lags));
  }

  private Evaluator compile(List<Expr> outputs) {
    return compiler.function(new Program(variables, parameters, outputs));
  }
}

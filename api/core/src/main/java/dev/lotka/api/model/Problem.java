package dev.lotka.api.model;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Equations with a number for each parameter and initial value. It is immutable. */
public final class Problem {
  /** The model's inputs in an order in which they can be evaluated. */
  private record Recipe(Map<String, Integer> slots, Map<String, Expr> definitions) {}

  private record Ordering() implements Equations.Derivation<Recipe> {
    @Override
    public Recipe from(Equations equations) {
      Map<String, Integer> slots = new HashMap<>();
      equations.model().inputs().forEach(name -> slots.put(name, slots.size()));
      Map<String, Expr> definitions = Definitions.ordered(equations.model().parameters());
      equations
          .model()
          .states()
          .forEach(
              state ->
                  definitions.put(Model.INITIAL + state.name(), equations.expand(state.initial())));
      return new Recipe(slots, definitions);
    }
  }

  private final Equations general;
  private final Equations equations;
  private final Map<String, Integer> slots;
  private final Map<String, Double> pinned;
  private final double[] values;

  /**
   * The problem at the model's own values.
   *
   * @throws Refusal if a value is not finite or a lag is negative
   */
  public Problem(Equations equations) {
    this(equations, Map.of());
  }

  /** The problem with some of the model's inputs pinned to numbers; see {@link #with}. */
  public Problem(Equations equations, Map<String, Double> pinned) {
    Recipe recipe = equations.derive(new Ordering());
    this.general = equations;
    this.pinned = Map.copyOf(pinned);
    slots = recipe.slots();
    values = new double[slots.size()];
    pinned.keySet().forEach(this::slot);
    for (Map.Entry<String, Expr> definition : recipe.definitions().entrySet()) {
      String name = definition.getKey();
      Double given = pinned.get(name);
      double value = given != null ? given : evaluate(definition.getValue());
      if (!Double.isFinite(value)) {
        throw new Refusal(name, name + " must be a finite number, but is " + Digits.brief(value));
      }
      values[slot(name)] = value;
    }
    this.equations = equations.withoutLags(zeroLags());
  }

  private Set<Expr> zeroLags() {
    Set<Expr> zero = new HashSet<>();
    for (Equations.Delay delay : general.delays()) {
      double lag = evaluate(delay.lag());
      if (!(lag >= 0 && Double.isFinite(lag))) {
        throw new Refusal(
            delay.lag().variables().stream()
                .findFirst()
                .orElse(general.states().get(delay.state())),
            "the lag of "
                + delay.variable()
                + " is "
                + Digits.brief(lag)
                + "; a lag must be finite and not negative");
      } else if (lag == 0) {
        zero.add(delay.lag());
      }
    }
    return zero;
  }

  /**
   * The problem with other values for some {@link Model#inputs}; what is defined by them follows.
   */
  public Problem with(Map<String, Double> inputs) {
    Map<String, Double> merged = new HashMap<>(pinned);
    merged.putAll(inputs);
    return new Problem(general, merged);
  }

  public Problem with(String input, double value) {
    return with(Map.of(input, value));
  }

  public Model model() {
    return general.model();
  }

  /** The equations, in which a state with a lag of zero is the state itself. */
  public Equations equations() {
    return equations;
  }

  /** The equations with all their delays, those whose lag is zero here too. */
  public Equations generalEquations() {
    return general;
  }

  public int size() {
    return equations.size();
  }

  public List<String> states() {
    return equations.states();
  }

  /** A fresh array of the values of {@link Equations#parameters}. */
  public double[] parameters() {
    return Arrays.copyOf(values, values.length - size());
  }

  /** A fresh array of the initial values. */
  public double[] initial() {
    return Arrays.copyOfRange(values, values.length - size(), values.length);
  }

  /** The lag, above zero, of each of {@link Equations#delays}. */
  public double[] lags() {
    return equations.delays().stream().mapToDouble(delay -> evaluate(delay.lag())).toArray();
  }

  /** The value of a parameter or of {@code initial.x}. */
  public double value(String input) {
    return values[slot(input)];
  }

  /**
   * The expression with every input that follows from others written out, but for the given one.
   */
  public Expr inTermsOf(String input, Expr expr) {
    Map<String, Expr> derived = new HashMap<>(general.derive(new Ordering()).definitions());
    derived
        .entrySet()
        .removeIf(entry -> entry.getKey().equals(input) || pinned.containsKey(entry.getKey()));
    return expr.substitute(Definitions.expanded(derived));
  }

  /** The value of an expression in parameters. */
  public double evaluate(Expr expr) {
    return expr.evaluate(this::value);
  }

  /**
   * Each parameter and initial value: its {@code name}, {@code value}, and where there are any,
   * {@code definition} and {@code meaning}.
   */
  public Table inputTable() {
    Table.Builder table = new Table.Builder().columns("name", "value");
    Map<String, Expr> definitions = general.derive(new Ordering()).definitions();
    for (String name : model().inputs()) {
      table.row().set("name", Value.of(name)).set("value", value(name));
      Optional.ofNullable(definitions.get(name))
          .filter(definition -> !definition.variables().isEmpty() && !pinned.containsKey(name))
          .ifPresent(definition -> table.set("definition", Value.of(definition.toString())));
      Optional.ofNullable(model().identity().about().get(name.replace(Model.INITIAL, "")))
          .ifPresent(meaning -> table.set("meaning", Value.of(meaning)));
    }
    return table.build();
  }

  public Range domain(int state) {
    State declared = model().states().get(state);
    return new Range(evaluate(declared.low()), evaluate(declared.high()));
  }

  /** The states before the start: a function that fills its array for a time below zero. */
  public History history() {
    double[] initial = initial();
    double[] parameters = parameters();
    Evaluator evaluator =
        equations.evaluator(
            model().states().stream()
                .map(
                    state ->
                        state.history() == null
                            ? Expr.variable(state.name())
                            : equations.expand(state.history()))
                .toList());
    return (t, state) -> evaluator.evaluate(t, initial, parameters, state);
  }

  /** The states as functions of time before the start. */
  @FunctionalInterface
  public interface History {
    void at(double t, double[] state);
  }

  private int slot(String input) {
    Integer slot = slots.get(input);
    if (slot == null) {
      throw new Refusal(Spelling.unknown("parameter", input, model().inputs()));
    }
    return slot;
  }
}

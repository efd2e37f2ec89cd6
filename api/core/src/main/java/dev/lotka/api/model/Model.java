package dev.lotka.api.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A model as data, as its author wrote it. It says nothing of the calculus: that is the solver's.
 *
 * @param lets named subexpressions, in any order
 * @param parameters their values, which may be expressions in other parameters
 * @param outputs what a run reports beside the states; their names are no part of any expression
 */
public record Model(
    Identity identity,
    Kind kind,
    List<State> states,
    Map<String, Expr> lets,
    Map<String, Expr> parameters,
    Map<String, Expr> outputs) {

  /** What stands before a state's name to mean its initial value. */
  public static final String INITIAL = "initial.";

  /** What the right-hand sides give. */
  public enum Kind {
    /** Rates of change. */
    RATES,
    /** The next state. */
    MAP
  }

  /**
   * What a model is called and where it comes from. Any of the texts may be empty.
   *
   * @param about a line of meaning per state and parameter
   */
  public record Identity(String name, String title, String source, Map<String, String> about) {
    public static final Identity ANONYMOUS = new Identity("", "", "", Map.of());

    public Identity {
      about = Collections.unmodifiableMap(new LinkedHashMap<>(about));
    }
  }

  public Model {
    states = List.copyOf(states);
    lets = Collections.unmodifiableMap(new LinkedHashMap<>(lets));
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
  }

  /** A model that reports its states alone. */
  public Model(
      Identity identity,
      Kind kind,
      List<State> states,
      Map<String, Expr> lets,
      Map<String, Expr> parameters) {
    this(identity, kind, states, lets, parameters, Map.of());
  }

  public List<String> stateNames() {
    return states.stream().map(State::name).toList();
  }

  /** The names that can be varied: each parameter, and {@code initial.x} for each state. */
  public List<String> inputs() {
    return Stream.concat(
            parameters.keySet().stream(), states.stream().map(state -> INITIAL + state.name()))
        .toList();
  }

  /** The model with some {@link #inputs} defined anew; any other name becomes a new parameter. */
  public Model with(Map<String, Expr> inputs) {
    Map<String, Expr> changed = new LinkedHashMap<>(parameters);
    inputs.forEach(
        (name, value) -> {
          if (!name.startsWith(INITIAL)) {
            changed.put(name, value);
          }
        });
    List<State> started =
        states.stream()
            .map(
                state ->
                    state.withInitial(inputs.getOrDefault(INITIAL + state.name(), state.initial())))
            .toList();
    return new Model(identity, kind, started, lets, changed, outputs);
  }

  /** Refuses an option that names anything but {@link #inputs}. */
  public void requireInputs(String option, Collection<String> names) {
    for (String name : names) {
      if (stateNames().contains(name)) {
        throw new Refusal(
            option, "'" + name + "' is a state; for its start, write " + INITIAL + name);
      }
      if (!inputs().contains(name)) {
        throw new Refusal(option, Spelling.unknown("parameter", name, inputs()));
      }
    }
  }
}

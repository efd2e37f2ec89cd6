package dev.lotka.formats.xppaut;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.format.Imported;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/** Makes a model of a file's declarations. */
final class Translation {
  /** The length of a run in XPPAUT, unless the file gives another. */
  private static final double TOTAL = 20;

  /** XPPAUT knows a method by its first character. */
  private static final String METHODS = "[demragvbqsc582y].*";

  private static final int FAULTS = 50;

  private final Declarations file;
  private final Scope scope;
  private final boolean map;
  private final Set<Unreadable.Fault> faults = new LinkedHashSet<>();
  private final Map<String, Expr> parameters = new LinkedHashMap<>();
  private final Map<String, Expr> lets = new LinkedHashMap<>();

  /** The names whose value does not change in a run. */
  private final Set<String> constants = new HashSet<>();

  private final Set<String> delayed = new HashSet<>();

  Translation(Declarations file) {
    this.file = file;
    double start = number("t0").orElse(0);
    if (start != 0) {
      file.notes.add("XPPAUT starts at t0 = " + Digits.brief(start) + "; here t counts from there");
    }
    scope =
        new Scope(
            file.symbols,
            start == 0 ? Expr.time() : Expr.call(Op.ADD, Expr.time(), Expr.of(start)));
    Optional<Line> method = Optional.ofNullable(file.options.get("meth"));
    if (method.isPresent() && !Declarations.key(method.get().text()).matches(METHODS)) {
      throw method
          .get()
          .fault(
              "'"
                  + method.get().text()
                  + "' is no method of XPPAUT; write meth=discrete for a map, or such as"
                  + " meth=rungekutta");
    }
    map =
        method
            .map(name -> Declarations.key(name.text()).startsWith("d"))
            .orElse(file.firstMap.isPresent());
    if (!map && file.firstMap.isPresent()) {
      throw file.firstMap
          .get()
          .fault("this is a map, but the option meth asks to solve it as a differential equation");
    }
    Optional.ofNullable(file.options.get("fold"))
        .ifPresent(line -> faults.addAll(line.unsupported("fold (states on a torus)").faults()));
  }

  private OptionalDouble number(String option) {
    Line given = file.options.get(option);
    if (given != null && !given.text().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw given.fault(option + " must be a number, not '" + given.text() + "'");
    }
    return given == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(given.text()));
  }

  Imported imported() {
    for (Declarations.Symbol symbol :
        having(role -> role != Declarations.Role.STATE && role != Declarations.Role.FUNCTION)) {
      (symbol.role() == Declarations.Role.PARAMETER ? parameters : lets)
          .put(scope.nameOf(symbol), read(symbol.formula()));
    }
    constants.addAll(parameters.keySet());
    orderLets();
    Map<Declarations.Symbol, Expr> rates = new LinkedHashMap<>();
    having(role -> role == Declarations.Role.STATE)
        .forEach(
            symbol -> rates.put(symbol, withLagsChecked(read(symbol.formula()), symbol.formula())));
    Map<String, Expr> outputs = new LinkedHashMap<>();
    file.auxiliaries.forEach(
        (name, formula) ->
            outputs.put(
                Imported.freeName(
                    name,
                    other ->
                        outputs.containsKey(other)
                            || scope.symbol(other).filter(rates::containsKey).isPresent()),
                withLagsChecked(read(formula), formula)));
    file.starts.forEach(
        (name, line) -> {
          if (!rates.containsKey(file.symbols.get(name))) {
            fault(line, "'" + name + "' has an initial value, but no equation");
          }
        });
    List<State> states =
        rates.entrySet().stream().map(rate -> state(rate.getKey(), rate.getValue())).toList();
    if (states.isEmpty()) {
      faults.add(new Unreadable.Fault(1, "the file has no equation"));
    }
    if (!faults.isEmpty()) {
      throw new Unreadable(List.copyOf(faults));
    }
    if (!delayed.isEmpty() && number("delay").orElse(0) <= 0) {
      file.notes.add(
          "XPPAUT takes every lag as 0, since the option delay is not set; here the lags count");
    }
    Optional.ofNullable(file.options.get("dt"))
        .filter(step -> !map && step.text().startsWith("-"))
        .ifPresent(
            step ->
                file.note(
                    step, "with a negative dt XPPAUT runs backwards in time; Lotka runs forwards"));
    double total = Math.abs(number("total").orElse(TOTAL));
    return new Imported(
        new Model(
            Model.Identity.ANONYMOUS,
            map ? Model.Kind.MAP : Model.Kind.RATES,
            states,
            lets,
            parameters,
            outputs),
        OptionalDouble.of(total > 0 ? total : TOTAL),
        List.copyOf(file.notes));
  }

  private List<Declarations.Symbol> having(Predicate<Declarations.Role> role) {
    return file.symbols.values().stream().filter(symbol -> role.test(symbol.role())).toList();
  }

  private void orderLets() {
    try {
      Definitions.ordered(lets)
          .forEach(
              (name, value) -> {
                if (constants.containsAll(value.variables())) {
                  constants.add(name);
                }
              });
    } catch (Refusal circle) {
      fault(
          scope.symbol(circle.option().orElseThrow()).orElseThrow().formula(),
          String.valueOf(circle.getMessage()));
    }
    Set<String> earlier = new HashSet<>();
    lets.forEach(
        (name, value) -> {
          Declarations.Symbol symbol = scope.symbol(name).orElseThrow();
          withLagsChecked(value, symbol.formula());
          if (symbol.role() == Declarations.Role.DERIVED && !constants.contains(name)) {
            fault(symbol.formula(), "a derived parameter may depend on parameters only");
          }
          for (String used : value.variables()) {
            if (scope
                    .symbol(used)
                    .filter(other -> other.role() == Declarations.Role.FIXED)
                    .isPresent()
                && !earlier.contains(used)
                && !constants.contains(used)) {
              String what =
                  name
                      + " uses "
                      + used
                      + " before its definition, where XPPAUT takes the value of the evaluation"
                      + " before";
              if (map) {
                fault(symbol.formula(), what + "; in a map that is not supported");
              } else {
                file.notes.add(what + "; here it takes the present one");
              }
            }
          }
          earlier.add(name);
        });
  }

  private State state(Declarations.Symbol symbol, Expr rate) {
    String name = scope.nameOf(symbol);
    Optional<Line> given = Optional.ofNullable(file.histories.get(Declarations.key(symbol.name())));
    Expr start =
        Optional.ofNullable(file.starts.get(Declarations.key(symbol.name())))
            .map(line -> constant(line, name).substitute(Map.of(Expr.TIME, Expr.of(0))))
            .orElse(Expr.of(0));
    Optional<Expr> history =
        delayed.contains(name)
            ? Optional.of(given.map(line -> constant(line, name)).orElse(Expr.of(0)))
                .filter(past -> !past.equals(start))
            : Optional.empty();
    if (history.isPresent() && given.isEmpty()) {
      file.notes.add(
          "as in XPPAUT, "
              + name
              + " is 0 before t = 0, since only "
              + name
              + "(0)= gives a history");
    }
    return new State(
        name,
        rate,
        start,
        history.orElse(null),
        Expr.of(Double.NEGATIVE_INFINITY),
        Expr.of(Double.POSITIVE_INFINITY));
  }

  private Expr constant(Line line, String state) {
    Expr expr = read(line);
    if (!expr.variables().stream()
        .allMatch(name -> constants.contains(name) || name.equals(Expr.TIME))) {
      fault(line, "the start and the history of " + state + " may depend on t and parameters only");
    }
    return expr;
  }

  private Expr withLagsChecked(Expr expr, Line line) {
    for (Expr node : Fold.order(List.of(expr))) {
      if (node instanceof Expr.Delayed past) {
        delayed.add(past.state());
        if (map || !constants.containsAll(past.lag().variables())) {
          fault(
              line,
              (map ? "a delay in a map" : "a delay whose lag changes with time or a state")
                  + " is not supported");
        }
      }
    }
    return expr;
  }

  /** A formula with a fault stands as 0, so that the others can still be checked. */
  private Expr read(Line formula) {
    try {
      return scope.read(formula);
    } catch (Unreadable e) {
      e.faults().forEach(fault -> fault(new Line(fault.line(), ""), fault.message()));
      return Expr.of(0);
    }
  }

  private void fault(Line line, String message) {
    faults.add(new Unreadable.Fault(line.number(), message));
    if (faults.size() >= FAULTS) {
      throw new Unreadable(List.copyOf(faults));
    }
  }
}

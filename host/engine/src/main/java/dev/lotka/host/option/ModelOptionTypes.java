package dev.lotka.host.option;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.At;
import dev.lotka.api.option.Box;
import dev.lotka.api.option.Formula;
import dev.lotka.api.option.Observations;
import dev.lotka.api.option.PerState;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.option.Spread;
import dev.lotka.api.option.Start;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.model.Names;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The option types that are read against the model: those of {@code dev.lotka.api.option}. */
final class ModelOptionTypes {
  /** The words of an {@link At} that name no step. */
  static final Map<String, At> SELECTIONS =
      Map.of("all", new At.All(), "interior", new At.Interior());

  private ModelOptionTypes() {}

  static OptionType of(Type type) {
    if (type == Formula.class) {
      return formula(List.of());
    }
    if (type == Quantity.class) {
      return new OptionType(
          "expression in parameters and step.value",
          OptionType.NUMBER,
          (node, key, scope) -> OptionTypes.constant(scope.quantity(node, key)));
    }
    if (type == Spread.class) {
      return new OptionType(
          "[low, high] or {from, to, scale: log}",
          OptionType.anyOf(OptionType.RANGE, OptionType.POINT),
          ModelOptionTypes::spread);
    }
    if (type == PerState.class) {
      return new OptionType(
          "number, or {state: number}",
          OptionType.anyOf(OptionType.NUMBER, OptionType.POINT),
          ModelOptionTypes::perState);
    }
    if (type == Start.class) {
      return new OptionType(
          "{state: number} or [number, …]",
          OptionType.anyOf(OptionType.POINT, OptionType.listOf(OptionType.NUMBER)),
          ModelOptionTypes::start);
    }
    if (type == Box.class) {
      return new OptionType(
          "{state: [low, high]}", OptionType.mapOf(OptionType.RANGE), ModelOptionTypes::box);
    }
    if (type == At.class) {
      return new OptionType(
          "all, interior, a step, {near: point} or a point",
          OptionType.anyOf(OptionType.TEXT, OptionType.POINT, OptionType.mapOf(OptionType.POINT)),
          ModelOptionTypes::at);
    }
    if (type == Observations.class) {
      return new OptionType(
          "file, or {column: list}",
          OptionType.anyOf(OptionType.TEXT, OptionType.mapOf(OptionType.listOf(OptionType.TEXT))),
          (node, key, scope) -> OptionTypes.constant(scope.files().observations(node, key)));
    }
    if (type == SolverChoice.class) {
      return new OptionType(
          "solver",
          OptionType.defined("solver"),
          (node, key, scope) -> OptionTypes.constant(ChosenSolver.read(node, scope)));
    }
    throw new Refusal(type.getTypeName() + " cannot be the type of an option");
  }

  /** An expression that may use some further names. */
  static OptionType formula(List<String> further) {
    return new OptionType(
        "expression", OptionType.NUMBER, (node, key, scope) -> formula(node, key, scope, further));
  }

  private static Binding<Formula> formula(
      Node node, String key, OptionScope scope, List<String> further) {
    List<String> names =
        further.stream()
            .flatMap(
                name ->
                    scope.equations().states().stream()
                        .map(state -> name.replace("{state}", state)))
            .toList();
    Expr expr =
        scope
            .equations()
            .expand(Names.present(scope.equations().model()).with(names).read(node, key));
    for (Expr part : Fold.order(List.of(expr))) {
      if (part instanceof Expr.Delayed) {
        throw new Mistake(node, key + " cannot use a delayed state, but this holds " + part);
      }
    }
    return OptionTypes.constant(new Formula(expr));
  }

  private static Binding<Spread> spread(Node node, String key, OptionScope scope) {
    Node ends = node;
    String scale = "linear";
    if (node instanceof Node.Mapping given) {
      scope.mistakes().checkKeys(given, "key of a range", List.of("from", "to", "scale"));
      ends =
          new Node.Sequence(
              Stream.of("from", "to")
                  .map(
                      end ->
                          given
                              .get(end)
                              .orElseThrow(
                                  () -> new Mistake(node, "the range needs '" + end + "'")))
                  .toList(),
              node.position());
      scale = given.get("scale").map(word -> word.scalar("scale").text()).orElse(scale);
    }
    boolean log = scale.equals("log");
    if (!log && !scale.equals("linear")) {
      throw new Mistake(node, "scale must be linear or log, not '" + scale + "'");
    }
    Binding<Range> range = scope.range(ends, key);
    return values -> {
      try {
        return new Spread(range.at(values), log);
      } catch (Refusal e) {
        throw new Refusal(key, String.valueOf(e.getMessage()));
      }
    };
  }

  private static Binding<PerState> perState(Node node, String key, OptionScope scope) {
    if (node instanceof Node.Mapping) {
      Binding<double[]> each = point(node, key, scope);
      return values -> new PerState(Arrays.stream(each.at(values)).boxed().toList());
    }
    Binding<Double> all = OptionTypes.finite(scope.number(node, key), key);
    return values -> new PerState(Collections.nCopies(scope.equations().size(), all.at(values)));
  }

  private static Binding<double[]> point(Node node, String key, OptionScope scope) {
    Node.Mapping given = node.mapping(key);
    List<String> states = scope.equations().states();
    scope.mistakes().checkKeys(given, "state", states);
    List<Binding<Double>> each =
        states.stream()
            .map(
                state ->
                    OptionTypes.finite(
                        scope.number(
                            given
                                .get(state)
                                .orElseThrow(
                                    () ->
                                        new Mistake(
                                            node,
                                            key
                                                + " needs a number for every state, and has none"
                                                + " for "
                                                + state)),
                            key),
                        key))
            .toList();
    return values -> each.stream().mapToDouble(number -> number.at(values)).toArray();
  }

  private static Binding<Start> start(Node node, String key, OptionScope scope) {
    List<String> states = scope.equations().states();
    Map<String, Binding<Double>> given = new HashMap<>();
    if (node instanceof Node.Sequence list && list.items().size() == states.size()) {
      list.items().forEach(item -> given.put(states.get(given.size()), scope.number(item, key)));
    } else if (node instanceof Node.Mapping named) {
      scope.mistakes().checkKeys(named, "state", states);
      named.entries().forEach(entry -> given.put(entry.name(), scope.number(entry.value(), key)));
    } else {
      throw new Mistake(
          node,
          "a start is written {"
              + states.get(0)
              + ": 1}, or as a list with a number for each of "
              + Spelling.list(states));
    }
    return values ->
        new Start(
            given.entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> OptionTypes.finite(entry.getValue(), key).at(values))));
  }

  private static Binding<Box> box(Node node, String key, OptionScope scope) {
    Node.Mapping given = node.mapping(key);
    scope.mistakes().checkKeys(given, "state", scope.equations().states());
    Map<String, Binding<Range>> sides = new LinkedHashMap<>();
    given
        .entries()
        .forEach(
            entry ->
                scope
                    .mistakes()
                    .check(() -> sides.put(entry.name(), scope.range(entry.value(), key))));
    return values -> {
      Map<String, Range> ranges = new LinkedHashMap<>();
      sides.forEach((state, side) -> ranges.put(state, side.at(values)));
      return new Box(ranges);
    };
  }

  private static Binding<At> at(Node node, String key, OptionScope scope) {
    if (node instanceof Node.Mapping mapping) {
      if (mapping.keys().equals(Set.of("near"))
          && mapping.get("near").orElseThrow() instanceof Node.Mapping near) {
        Binding<double[]> point = point(near, key, scope);
        return values -> new At.Near(point.at(values));
      }
      Binding<double[]> point = point(node, key, scope);
      return values -> new At.Point(point.at(values));
    } else if (node instanceof Node.Sequence) {
      throw new Mistake(
          node,
          "a point is written by name, such as {" + scope.equations().states().get(0) + ": 1, …}");
    }
    String word = node.scalar(key).text();
    if (scope.steps().contains(word)) {
      scope.references().putIfAbsent(word, node);
      return OptionTypes.constant(new At.Step(word));
    }
    At selection = SELECTIONS.get(word);
    if (selection == null) {
      throw new Mistake(
          node,
          Spelling.unknown(
              "step",
              word,
              Stream.concat(scope.steps().stream(), SELECTIONS.keySet().stream())
                  .sorted()
                  .toList()));
    }
    return OptionTypes.constant(selection);
  }
}

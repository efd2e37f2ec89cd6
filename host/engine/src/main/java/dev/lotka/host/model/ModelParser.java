package dev.lotka.host.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the keys of a model. What is wrong is noted and replaced by a stand-in, so that the rest of
 * the file can still be checked against the model's names.
 */
public final class ModelParser {
  /** The keys of a model that is written out. */
  public static final List<String> KEYS =
      List.of(
          "name",
          "title",
          "source",
          "about",
          "equations",
          "next",
          "let",
          "outputs",
          "parameters",
          "initial",
          "history",
          "domain");

  private static final Pattern RATE_KEY = Pattern.compile("(.+?) *['′’]|d(.+?) */ *dt");
  private static final Expr STAND_IN = Expr.of(1);

  private final Mistakes mistakes;
  private final Map<String, String> roles = new HashMap<>();
  private final Map<String, Node> places = new HashMap<>();

  private ModelParser(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  /** Reads a model that is written out. */
  public static Model read(Node.Mapping node, Mistakes mistakes) {
    return new ModelParser(mistakes).model(node);
  }

  /** Applies the {@code history} and {@code domain} of a mapping to a model. */
  public static Model withSurroundings(Model model, Node.Mapping node, Mistakes mistakes) {
    return new ModelParser(mistakes).surroundings(model, node);
  }

  /**
   * Reads the {@code parameters} and {@code initial} of a mapping, by their {@link Model#inputs}
   * name.
   *
   * @param steps the steps whose values they may use
   */
  public static Map<String, Expr> inputs(
      Model model, Node.Mapping node, Set<String> steps, Mistakes mistakes) {
    ModelParser parser = new ModelParser(mistakes);
    model
        .stateNames()
        .forEach(name -> parser.roles.put(name, "a state; its start goes under 'initial'"));
    model.lets().keySet().forEach(name -> parser.roles.put(name, "defined under 'let'"));
    return parser.inputs(model, node, steps);
  }

  private Model model(Node.Mapping node) {
    mistakes.checkKeys(node, "key of a model", KEYS);
    boolean map = node.keys().contains("next");
    if (map && node.keys().contains("equations")) {
      throw new Mistake(
          node.get("next").orElseThrow(), "a model has 'equations' or 'next', not both");
    }
    Node.Mapping equations = node.section(map ? "next" : "equations");
    if (equations.keys().isEmpty()) {
      throw new Mistake(
          node, "the model needs 'equations' (or 'next' for a map), or else 'use' or 'file'");
    }
    if (equations.keys().size() > Limits.STATES) {
      throw new Mistake(
          equations,
          "the model has "
              + Digits.count(equations.keys().size(), "state")
              + "; the limit is "
              + Digits.count(Limits.STATES, "state"));
    }
    Map<String, Node> rates =
        declare(
            equations,
            "a state",
            key -> {
              Matcher rate = RATE_KEY.matcher(key);
              return rate.matches() ? rate.group(rate.group(1) == null ? 2 : 1) : key;
            });
    Map<String, Node> lets = declare(section(node, "let"), "defined under 'let'", key -> key);
    Model outline =
        new Model(
            Model.Identity.ANONYMOUS,
            map ? Model.Kind.MAP : Model.Kind.RATES,
            rates.keySet().stream().map(name -> new State(name, STAND_IN, STAND_IN)).toList(),
            standIns(lets.keySet()),
            standIns(
                section(node, "parameters").keys().stream()
                    .filter(name -> !roles.containsKey(name))
                    .toList()));
    Names names = Names.rates(outline);
    Map<String, Expr> letValues = expressions(lets, names);
    Map<String, Expr> rateValues = expressions(rates, names);
    Model model =
        new Model(
            identity(node, names),
            outline.kind(),
            rateValues.entrySet().stream()
                .map(rate -> new State(rate.getKey(), rate.getValue(), STAND_IN))
                .toList(),
            acyclic(letValues) ? letValues : outline.lets(),
            outline.parameters(),
            outputs(node, rates.keySet(), names));
    checkLags(model, model.outputs());
    checkLags(model, letValues);
    checkLags(model, rateValues);
    Map<String, Expr> inputs = inputs(model, node, Set.of());
    List<String> unset =
        rates.keySet().stream().filter(name -> !inputs.containsKey(Model.INITIAL + name)).toList();
    if (!unset.isEmpty()) {
      mistakes.add(
          node.get("initial").orElse(node),
          "there is no initial value for "
              + Spelling.list(unset)
              + "; add initial: {"
              + unset.get(0)
              + ": …}");
    }
    return surroundings(model.with(inputs), node);
  }

  private Map<String, Expr> inputs(Model model, Node.Mapping node, Set<String> steps) {
    Map<String, Node> given = declare(section(node, "parameters"), "a parameter", key -> key);
    Model widened = model.with(standIns(given.keySet()));
    Map<String, Expr> inputs = expressions(given, Names.parameters(widened).withSteps(steps));
    if (!acyclic(model.with(inputs).parameters())) {
      inputs = standIns(given.keySet());
    }
    Names constants = Names.constants(widened).withSteps(steps);
    for (Node.Entry entry : perState(model, node, "initial")) {
      inputs.put(
          Model.INITIAL + entry.name(),
          expression(entry.value(), "the initial value of " + entry.name(), constants));
    }
    return inputs;
  }

  private Map<String, Expr> outputs(Node.Mapping node, Set<String> states, Names names) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    for (Node.Entry entry : section(node, "outputs").entries()) {
      if (!ExpressionParser.isName(entry.name())
          || entry.name().equals(Expr.TIME)
          || states.contains(entry.name())) {
        mistakes.add(
            entry.key(),
            "'"
                + entry.name()
                + "' cannot name an output: use letters, digits and _, and neither t nor a state");
      }
      places.putIfAbsent(entry.name(), entry.value());
      outputs.put(entry.name(), expression(entry.value(), entry.name(), names));
    }
    return outputs;
  }

  private Model surroundings(Model model, Node.Mapping node) {
    Names constants = Names.constants(model);
    Map<String, Expr> histories = new HashMap<>();
    for (Node.Entry entry : perState(model, node, "history")) {
      histories.put(
          entry.name(),
          expression(entry.value(), "the history of " + entry.name(), constants.withTime()));
    }
    Map<String, List<Expr>> domains = new HashMap<>();
    if (node.get("domain").orElse(null) instanceof Node.Scalar all) {
      mistakes
          .attempt(() -> domain(all, model))
          .ifPresent(ends -> model.stateNames().forEach(name -> domains.put(name, ends)));
    } else {
      for (Node.Entry entry : perState(model, node, "domain")) {
        mistakes
            .attempt(() -> domain(entry.value(), model))
            .ifPresent(ends -> domains.put(entry.name(), ends));
      }
    }
    List<State> states =
        model.states().stream()
            .map(
                state -> {
                  List<Expr> ends =
                      domains.getOrDefault(state.name(), List.of(state.low(), state.high()));
                  return new State(
                      state.name(),
                      state.rate(),
                      state.initial(),
                      histories.getOrDefault(state.name(), state.history()),
                      ends.get(0),
                      ends.get(1));
                })
            .toList();
    return new Model(
        model.identity(), model.kind(), states, model.lets(), model.parameters(), model.outputs());
  }

  private static List<Expr> domain(Node node, Model model) {
    if (!(node instanceof Node.Scalar word)) {
      List<Expr> ends = Names.parameters(model).readRange(node, "a domain");
      if (ends.get(0) instanceof Expr.Num low
          && ends.get(1) instanceof Expr.Num high
          && !(low.value() < high.value())) {
        throw new Mistake(node, "this domain is empty; the lower end comes first");
      }
      return ends;
    } else if (!word.text().equals("real")) {
      throw new Mistake(
          word, "a domain is 'real' or a range such as [0, 1]; without one, a state is at least 0");
    }
    return List.of(Expr.of(Double.NEGATIVE_INFINITY), Expr.of(Double.POSITIVE_INFINITY));
  }

  private Model.Identity identity(Node.Mapping node, Names names) {
    Map<String, String> about = new LinkedHashMap<>();
    Node.Mapping lines = section(node, "about");
    for (String name : lines.keys()) {
      about.put(name, text(lines, name));
    }
    lines.entries().stream()
        .filter(entry -> !names.has(entry.name()))
        .forEach(entry -> mistakes.add(entry.key(), names.unknown(entry.name())));
    return new Model.Identity(text(node, "name"), text(node, "title"), text(node, "source"), about);
  }

  private String text(Node.Mapping node, String key) {
    return node.get(key)
        .flatMap(value -> mistakes.attempt(() -> value.scalar(key).text().strip()))
        .orElse("");
  }

  private Map<String, Node> declare(
      Node.Mapping section, String role, UnaryOperator<String> nameOf) {
    Map<String, Node> declared = new LinkedHashMap<>();
    for (Node.Entry entry : section.entries()) {
      String name = nameOf.apply(entry.name());
      if (name.equals(Expr.TIME)) {
        mistakes.add(entry.key(), "'t' is time; choose another name");
      } else if (!ExpressionParser.isName(name)) {
        mistakes.add(
            entry.key(),
            "'"
                + name
                + "' cannot be a name: begin with a letter, go on with letters, digits and _, and"
                + " avoid and, or, not");
      } else if (roles.putIfAbsent(name, role) != null) {
        mistakes.add(entry.key(), "'" + name + "' is already " + roles.get(name));
      } else {
        declared.put(name, entry.value());
        places.put(name, entry.value());
      }
    }
    return declared;
  }

  private void checkLags(Model model, Map<String, Expr> definitions) {
    Names constants = Names.constants(model);
    definitions.forEach(
        (name, value) ->
            Fold.order(List.of(value))
                .forEach(
                    node -> {
                      if (node instanceof Expr.Delayed delayed
                          && !delayed.lag().variables().stream().allMatch(constants::has)) {
                        mistakes.add(
                            places.getOrDefault(name, places.values().iterator().next()),
                            "the lag of " + delayed + " may depend on parameters only");
                      }
                    }));
  }

  private boolean acyclic(Map<String, Expr> definitions) {
    try {
      Definitions.ordered(definitions);
      return true;
    } catch (Refusal circle) {
      mistakes.add(
          circle.option().map(places::get).orElseGet(() -> places.values().iterator().next()),
          String.valueOf(circle.getMessage()));
      return false;
    }
  }

  private List<Node.Entry> perState(Model model, Node.Mapping node, String key) {
    Node.Mapping section = section(node, key);
    Set<String> states = new LinkedHashSet<>(model.stateNames());
    Set<String> parameters = model.parameters().keySet();
    mistakes.checkKeys(section.without(parameters), "state", states);
    section.entries().stream()
        .filter(entry -> parameters.contains(entry.name()))
        .forEach(
            entry ->
                mistakes.add(
                    entry.key(),
                    "'"
                        + entry.name()
                        + "' is a parameter, not a state; its value goes under 'parameters'"));
    return section.entries().stream().filter(entry -> states.contains(entry.name())).toList();
  }

  private Node.Mapping section(Node.Mapping node, String key) {
    return mistakes.attempt(() -> node.section(key)).orElse(Node.Mapping.empty(node.position()));
  }

  private Map<String, Expr> expressions(Map<String, Node> nodes, Names names) {
    Map<String, Expr> read = new LinkedHashMap<>();
    nodes.forEach((name, node) -> read.put(name, expression(node, name, names)));
    return read;
  }

  private Expr expression(Node node, String what, Names names) {
    return mistakes.attempt(() -> names.read(node, what)).orElse(STAND_IN);
  }

  private static Map<String, Expr> standIns(Collection<String> names) {
    Map<String, Expr> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, STAND_IN));
    return values;
  }
}

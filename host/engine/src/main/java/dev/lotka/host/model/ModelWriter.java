package dev.lotka.host.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.format.Imported;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Position;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a model as the YAML that {@link ModelParser} reads. */
public final class ModelWriter {
  /**
   * Operations and names in all of a model's expressions, written out; shared pieces can make them
   * exponentially many.
   */
  private static final long SYMBOLS = 3_000_000;

  private static final Position NOWHERE = new Source("", "").start();

  private final Map<String, Expr> renamed = new HashMap<>();

  /**
   * A name of the model would hide a function of the same name, so where it uses both, the name
   * gives way.
   */
  private ModelWriter(Model model) {
    List<Expr> all =
        Stream.of(
                model.lets().values().stream(),
                model.parameters().values().stream(),
                model.outputs().values().stream(),
                model.states().stream()
                    .flatMap(state -> Stream.of(state.rate(), state.initial(), state.history())))
            .flatMap(part -> part)
            .filter(Objects::nonNull)
            .toList();
    double symbols =
        Fold.<Double>over(all, (node, sizes) -> sizes.stream().reduce(1.0, Double::sum)).stream()
            .reduce(0.0, Double::sum);
    Limits.check("file", symbols, SYMBOLS, "symbol");
    Set<String> names =
        Stream.of(model.stateNames(), model.parameters().keySet(), model.lets().keySet())
            .flatMap(Collection::stream)
            .collect(Collectors.toSet());
    Fold.order(all).stream()
        .filter(Expr.Call.class::isInstance)
        .map(call -> ((Expr.Call) call).op().symbol())
        .distinct()
        .filter(names::contains)
        .forEach(
            name -> renamed.put(name, Expr.variable(Imported.freeName(name, names::contains))));
  }

  /**
   * The model's keys.
   *
   * @throws Refusal if it is too large
   */
  public static String yaml(Model model) {
    Limits.check("file", model.states().size(), Limits.STATES, "state");
    return YamlWriter.write(new ModelWriter(model).keys(model));
  }

  private Node.Mapping keys(Model model) {
    Model.Identity identity = model.identity();
    Map<String, Node> keys = new LinkedHashMap<>();
    keys.put("name", text(identity.name()));
    keys.put("title", text(identity.title()));
    keys.put("source", text(identity.source()));
    keys.put(
        model.kind() == Model.Kind.MAP ? "next" : "equations",
        perState(model, state -> Optional.of(expression(state.rate()))));
    keys.put("let", section(model.lets(), this::expression));
    keys.put("outputs", section(model.outputs(), this::expression));
    keys.put("parameters", section(model.parameters(), this::expression));
    keys.put("initial", perState(model, state -> Optional.of(expression(state.initial()))));
    keys.put(
        "history",
        perState(model, state -> Optional.ofNullable(state.history()).map(this::expression)));
    boolean real =
        model.states().stream()
            .allMatch(
                state ->
                    state.low().is(Double.NEGATIVE_INFINITY)
                        && state.high().is(Double.POSITIVE_INFINITY));
    keys.put(
        "domain",
        real
            ? text("real")
            : perState(
                model,
                state ->
                    Optional.<Node>of(
                            new Node.Sequence(
                                List.of(expression(state.low()), expression(state.high())),
                                NOWHERE))
                        .filter(
                            unused ->
                                !(state.low().is(0)
                                    && state.high().is(Double.POSITIVE_INFINITY)))));
    keys.put("about", section(identity.about(), ModelWriter::text));
    keys.values()
        .removeIf(
            value ->
                value instanceof Node.Mapping section
                    ? section.keys().isEmpty()
                    : ((Node.Scalar) value).text().isBlank());
    return mapping(keys, name -> name, value -> value);
  }

  private Node perState(Model model, Function<State, Optional<Node>> value) {
    Map<String, Node> values = new LinkedHashMap<>();
    model
        .states()
        .forEach(state -> value.apply(state).ifPresent(node -> values.put(state.name(), node)));
    return section(values, node -> node);
  }

  private <T> Node section(Map<String, T> values, Function<T, Node> node) {
    return mapping(values, this::name, node);
  }

  private static <T> Node.Mapping mapping(
      Map<String, T> values, UnaryOperator<String> key, Function<T, Node> node) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            entries.put(key.apply(name), new Node.Entry(text(key.apply(name)), node.apply(value))));
    return new Node.Mapping(entries, NOWHERE);
  }

  private String name(String name) {
    return renamed.containsKey(name) ? renamed.get(name).toString() : name;
  }

  private Node expression(Expr expr) {
    return text(
        (renamed.isEmpty()
                ? expr
                : Fold.rewrite(
                        List.of(expr.substitute(renamed)),
                        node ->
                            node instanceof Expr.Delayed delayed
                                ? Expr.delayed(name(delayed.state()), delayed.lag())
                                : node)
                    .get(0))
            .toString());
  }

  private static Node.Scalar text(String text) {
    return new Node.Scalar(text, false, NOWHERE);
  }
}

package dev.lotka.host.option;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.model.Names;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the options of one step are read against. It collects the steps that they refer to. */
public final class OptionScope {
  private final Equations equations;
  private final Catalog catalog;
  private final InputFiles files;
  private final Set<String> steps;
  private final Mistakes mistakes;
  private final Names constants;
  private final Map<String, Node> references = new LinkedHashMap<>();
  private final Map<String, Node> values = new LinkedHashMap<>();
  private final Set<Offered> used = new LinkedHashSet<>();

  /** A scope in which the given steps can be referred to. */
  public OptionScope(
      Equations equations,
      Catalog catalog,
      InputFiles files,
      Set<String> steps,
      Mistakes mistakes) {
    this.files = files;
    this.equations = equations;
    this.catalog = catalog;
    this.steps = steps;
    this.mistakes = mistakes;
    this.constants = Names.constants(equations.model());
  }

  public Equations equations() {
    return equations;
  }

  public Mistakes mistakes() {
    return mistakes;
  }

  Catalog catalog() {
    return catalog;
  }

  InputFiles files() {
    return files;
  }

  Set<String> steps() {
    return steps;
  }

  /** The steps referred to, each with a place where that happens. */
  public Map<String, Node> references() {
    return references;
  }

  /** The names such as {@code step.value} that are used, each with a place. */
  public Map<String, Node> values() {
    return values;
  }

  /** Reads an expression in parameters and other steps' values, and leaves it unevaluated. */
  public Quantity quantity(Node node, String key) {
    Expr expr = constants.withSteps(steps).read(node, key);
    refer(expr, node);
    return new Quantity(equations.expand(expr));
  }

  /** The extensions named. */
  public Set<Offered> used() {
    return used;
  }

  /** The same scope without the other steps, for what is evaluated from a problem alone. */
  OptionScope parametersOnly() {
    return new OptionScope(equations, catalog, files, Set.of(), mistakes);
  }

  /** Reads a number: an expression in parameters and other steps' values. */
  public Binding<Double> number(Node node, String key) {
    return bind(constants.withSteps(steps).read(node, key), node);
  }

  public Binding<Range> range(Node node, String key) {
    List<Binding<Double>> ends =
        constants.withSteps(steps).readRange(node, key).stream()
            .map(end -> bind(end, node))
            .toList();
    return given -> {
      try {
        return new Range(ends.get(0).at(given), ends.get(1).at(given));
      } catch (Refusal e) {
        throw new Refusal(key, String.valueOf(e.getMessage()));
      }
    };
  }

  /** Notes the steps whose values an expression uses. */
  public void refer(Expr expr, Node place) {
    expr.variables()
        .forEach(
            name ->
                Names.stepOf(name)
                    .ifPresent(
                        step -> {
                          references.putIfAbsent(step, place);
                          values.putIfAbsent(name, place);
                        }));
  }

  private Binding<Double> bind(Expr written, Node place) {
    refer(written, place);
    Expr expr = equations.expand(written);
    return expr::evaluate;
  }
}

package dev.lotka.host.pipeline;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.solver.Scheme;
import dev.lotka.host.model.Names;
import dev.lotka.host.option.Binding;
import dev.lotka.host.option.ChosenSolver;
import dev.lotka.host.plugin.Offered;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One analysis of a pipeline, with all that it runs on.
 *
 * @param equations its model, with those of its own values that need no other step
 * @param fed its parameters and initial values that are expressions in other steps' values
 * @param overridden the inputs that it sets itself
 * @param references the steps that it needs
 * @param used the extensions that it names
 * @param source the step as YAML
 */
public record Step(
    String id,
    String title,
    Offered analysis,
    Binding<Record> options,
    Equations equations,
    ChosenSolver solver,
    Map<String, Expr> fed,
    Set<String> overridden,
    Optional<Sweep> sweep,
    Set<String> references,
    Set<Offered> used,
    Plot plot,
    String source) {
  /** A problem with its solver. */
  public record Prepared(Problem problem, SolverChoice solver, Scheme scheme, Record options)
      implements Setting {}

  /**
   * Evaluates and checks the solver and the options, without computing.
   *
   * @param pinned inputs that win over the step's own; those that its model lacks are ignored
   * @param results the values of names such as {@code step.value}
   */
  public Prepared prepare(Map<String, Double> pinned, ToDoubleFunction<String> results) {
    Problem problem = problem(pinned, results);
    Prepared prepared =
        new Prepared(problem, solver, solver.on(problem), options.at(values(problem, results)));
    analysis.analysis().check(prepared.options(), prepared);
    return prepared;
  }

  /**
   * The same for many points, whose schemes may share their work. A point that cannot be prepared
   * is empty; preparing it alone tells why.
   */
  public List<Optional<Prepared>> prepareAll(
      List<Map<String, Double>> points, ToDoubleFunction<String> results) {
    List<Optional<Prepared>> each = new ArrayList<>();
    for (Map<String, Double> point : points) {
      try {
        each.add(Optional.of(prepare(point, results)));
      } catch (RuntimeException | LinkageError reportedLater) {
        each.add(Optional.empty());
      }
    }
    Iterator<Scheme> shared =
        solver
            .together(each.stream().flatMap(Optional::stream).map(Prepared::scheme).toList())
            .iterator();
    return each.stream()
        .map(
            point ->
                point.map(
                    alone -> new Prepared(alone.problem(), solver, shared.next(), alone.options())))
        .toList();
  }

  /** The first part of {@link #prepare}. */
  public Problem problem(Map<String, Double> pinned, ToDoubleFunction<String> results) {
    Map<String, Double> inputs = new HashMap<>(pinned);
    inputs.keySet().removeIf(name -> !takes(name));
    Problem own = new Problem(equations, inputs);
    fed.forEach(
        (name, expr) ->
            inputs.computeIfAbsent(name, unused -> expr.evaluate(values(own, results))));
    return fed.isEmpty() ? own : own.with(inputs);
  }

  /** The names of the values that it may give, if those are known before it runs. */
  public Optional<List<String>> values() {
    try {
      // The names do not depend on the numbers that other steps feed it.
      Problem problem = new Problem(equations);
      Record given = options.at(values(problem, name -> 1));
      return analysis
          .analysis()
          .values(given, new Prepared(problem, solver, solver.on(problem), given));
    } catch (RuntimeException | LinkageError reportedElsewhere) {
      return Optional.empty();
    }
  }

  /** How its analysis and its solver work, in sentences. */
  public List<String> method() {
    return Stream.of(analysis, solver.offered())
        .map(
            offered ->
                "The "
                    + offered.kind().singular()
                    + " "
                    + offered.name()
                    + ": "
                    + offered.help()
                    + ". "
                    + offered.method())
        .map(String::strip)
        .toList();
  }

  /** Whether its model has that parameter or initial value. */
  public boolean takes(String input) {
    return input.startsWith(Model.INITIAL)
        ? equations.states().contains(input.substring(Model.INITIAL.length()))
        : equations.model().parameters().containsKey(input);
  }

  private static ToDoubleFunction<String> values(
      Problem problem, ToDoubleFunction<String> results) {
    return name ->
        Names.stepOf(name).isPresent() ? results.applyAsDouble(name) : problem.value(name);
  }
}

package dev.lotka.host.pipeline;

import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.model.Names;
import dev.lotka.host.option.Binding;
import dev.lotka.host.option.ChosenSolver;
import dev.lotka.host.option.Declaration;
import dev.lotka.host.option.OptionScope;
import dev.lotka.host.option.Use;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the steps of a pipeline, each after the step that is its subject. */
final class StepReader {
  /** The keys that any step takes. */
  static final List<String> KEYS =
      List.of(
          Use.KEY, "title", Models.KEY, "solver", "parameters", "initial", "sweep", PlotReader.KEY);

  /**
   * What a step runs on, and hands on to a step whose subject it is.
   *
   * @param places the mappings that give its values, the most specific first
   * @param sound whether it was read without a mistake
   */
  private record Ground(
      Model model,
      Optional<Offered> plugin,
      Node solver,
      Map<String, Expr> fed,
      List<Node.Mapping> places,
      boolean sound) {}

  private final Node.Mapping root;
  private final Node.Mapping nodes;
  private final Models models;
  private final Catalog catalog;
  private final ExpressionCompiler compiler;
  private final Mistakes mistakes;
  private final Optional<Ground> common;
  private final Map<String, Ground> grounds = new HashMap<>();
  private final Map<String, Optional<Step>> steps = new HashMap<>();
  private final Map<String, Map<String, Node>> references = new HashMap<>();

  private final List<Map<String, Node>> valuesUsed = new ArrayList<>();

  StepReader(
      Node.Mapping root,
      Models models,
      Catalog catalog,
      ExpressionCompiler compiler,
      Mistakes mistakes) {
    this.root = root;
    this.models = models;
    this.catalog = catalog;
    this.compiler = compiler;
    this.mistakes = mistakes;
    common = root.get(Models.KEY).flatMap(node -> mistakes.attempt(() -> ground(node)));
    nodes = root.section("steps");
  }

  List<Step> read() {
    if (nodes.keys().isEmpty()) {
      throw new Mistake(
          root.get("steps").orElse(root),
          "the pipeline has no steps; add steps: {NAME: {use: ANALYSIS}}");
    }
    Map<String, String> folders = new HashMap<>();
    for (Node.Entry entry : nodes.entries()) {
      String twin = folders.put(entry.name().toLowerCase(Locale.ROOT), entry.name());
      if (!entry.name().matches("[\\p{L}\\d_][\\p{L}\\p{M}\\d_-]{0,79}")
          || entry.name().equals("initial")) {
        mistakes.add(
            entry.key(),
            "'"
                + entry.name()
                + "' cannot name a step: use up to 80 letters, digits and _, and not the word"
                + " initial");
      } else if (twin != null) {
        mistakes.add(
            entry.key(),
            "the steps '"
                + twin
                + "' and '"
                + entry.name()
                + "' would share a folder where letter case is ignored; rename one");
      }
    }
    List<Step> all = nodes.keys().stream().flatMap(id -> step(id).stream()).toList();
    valuesUsed.forEach(this::checkValues);
    checkReferences(all);
    return all;
  }

  private Ground ground(Node node) {
    int before = mistakes.count();
    Node.Mapping given = Use.longForm(node, Models.KEY);
    Model model = models.read(given);
    return new Ground(
        model,
        models.plugin(given),
        root.get("solver").orElse(Node.Mapping.empty(node.position())),
        Map.of(),
        List.of(given),
        mistakes.count() == before);
  }

  private Optional<Step> step(String id) {
    Optional<Step> known = steps.putIfAbsent(id, Optional.empty()); // so that a circle ends here
    if (known != null) {
      return known;
    }
    Optional<Step> step =
        mistakes
            .attempt(() -> read(id, Use.longForm(nodes.get(id).orElseThrow(), "a step")))
            .flatMap(read -> read);
    steps.put(id, step);
    return step;
  }

  private Optional<Step> read(String id, Node.Mapping node) {
    Offered analysis = Use.find(node, Kind.ANALYSIS, catalog);
    Declaration declaration = Use.at(node, () -> new Declaration(analysis));
    Set<String> others = new LinkedHashSet<>(nodes.keys());
    others.remove(id);
    Optional<Ground> inherited =
        declaration
            .subject(node, others)
            .flatMap(
                subject -> {
                  step(subject);
                  return Optional.ofNullable(grounds.get(subject));
                });
    Optional<Ground> base =
        node.get(Models.KEY).map(this::ground).or(() -> inherited).or(() -> common);
    if (base.isEmpty()) {
      if (!root.keys().contains(Models.KEY)) {
        throw new Mistake(root, "the pipeline has no 'model'");
      }
      return Optional.empty();
    }
    int before = mistakes.count();
    Map<String, Expr> own = models.inputs(base.get().model(), node, others);
    Ground ground = overridden(base.get(), own, node);
    grounds.put(id, ground);
    Equations equations = new Equations(ground.model(), compiler);
    OptionScope scope = new OptionScope(equations, catalog, models.files(), others, mistakes);
    ground.fed().values().forEach(expr -> scope.refer(expr, node));
    Optional<ChosenSolver> solver =
        mistakes.attempt(() -> ChosenSolver.read(ground.solver(), scope));
    Binding<Record> options = declaration.read(node, KEYS, scope);
    Optional<Sweep> sweep =
        node.get("sweep")
            .flatMap(
                given -> mistakes.attempt(() -> new SweepReader(equations, mistakes).read(given)));
    String title = node.get("title").map(text -> text.scalar("title").text().strip()).orElse("");
    references.put(id, scope.references());
    valuesUsed.add(scope.values());
    Plot plot =
        node.get(PlotReader.KEY)
            .flatMap(
                given -> mistakes.attempt(() -> new PlotReader(equations, mistakes).read(given)))
            .orElse(Plot.plain(true));
    scope.used().add(analysis);
    ground.plugin().ifPresent(scope.used()::add);
    Optional<Step> step =
        solver.map(
            chosen ->
                new Step(
                    id,
                    title,
                    analysis,
                    options,
                    equations,
                    chosen,
                    ground.fed(),
                    own.keySet(),
                    sweep,
                    scope.references().keySet(),
                    scope.used(),
                    plot,
                    YamlWriter.write(node.without(List.of("title", PlotReader.KEY)))));
    if (step.isPresent() && ground.sound() && mistakes.count() == before) {
      new Rehearsal(step.get(), node, ground.solver(), ground.places()).check(mistakes);
    }
    return step;
  }

  private static Ground overridden(Ground base, Map<String, Expr> own, Node.Mapping node) {
    Map<String, Expr> fed = new HashMap<>(base.fed());
    Map<String, Expr> direct = new LinkedHashMap<>();
    own.forEach(
        (name, expr) -> {
          fed.remove(name);
          if (expr.variables().stream().allMatch(used -> Names.stepOf(used).isEmpty())) {
            direct.put(name, expr);
          } else {
            fed.put(name, expr.substitute(Definitions.expanded(base.model().lets())));
            if (!base.model().inputs().contains(name)) {
              direct.put(name, Expr.of(1));
            } // until the step has run
          }
        });
    List<Node.Mapping> places = Stream.concat(Stream.of(node), base.places().stream()).toList();
    return new Ground(
        base.model().with(direct),
        base.plugin(),
        node.get("solver").orElse(base.solver()),
        fed,
        places,
        base.sound());
  }

  /** Notes each name such as {@code run.final.x} that its step does not offer. */
  void checkValues(Map<String, Node> used) {
    used.forEach(
        (name, place) ->
            Names.stepOf(name)
                .flatMap(this::step)
                .ifPresent(
                    step -> {
                      if (step.sweep().isPresent()) {
                        mistakes.add(place, isSwept(step));
                        return;
                      }
                      step.values()
                          .map(
                              names ->
                                  names.stream().map(value -> step.id() + "." + value).toList())
                          .filter(names -> !names.contains(name))
                          .ifPresent(
                              names ->
                                  mistakes.add(
                                      place,
                                      "unknown value '"
                                          + name
                                          + "'"
                                          + Spelling.nearest(name, names)
                                              .map(near -> "; did you mean '" + near + "'? T")
                                              .orElse("; t")
                                          + "he step offers "
                                          + Spelling.list(names)));
                    }));
  }

  private static String isSwept(Step step) {
    return "the step '" + step.id() + "' is a sweep, so it has no single result to refer to";
  }

  /**
   * The first step whose value an expression uses, or else the first that keeps the pipeline's
   * parameters.
   */
  Optional<Step> subjectOf(Node.Scalar expression) {
    return Stream.of(
            Names.stepsIn(expression.text()).filter(nodes.keys()::contains),
            nodes.keys().stream()
                .filter(
                    id ->
                        common.isPresent()
                            && grounds.containsKey(id)
                            && grounds.get(id).model().equals(common.get().model())),
            nodes.keys().stream())
        .flatMap(ids -> ids)
        .findFirst()
        .flatMap(this::step);
  }

  /** A scope with a step's parameters and the values of all steps. */
  OptionScope scope(Step subject) {
    return new OptionScope(subject.equations(), catalog, models.files(), nodes.keys(), mistakes);
  }

  /** The pipeline's model, and each other that a step brings, at their own values. */
  List<Run.Subject> subjects() {
    Map<List<Expr>, Run.Subject> distinct = new LinkedHashMap<>();
    for (String id :
        Stream.concat(
                common.stream().map(unused -> ""),
                nodes.keys().stream().filter(grounds::containsKey))
            .toList()) {
      Ground ground = id.isEmpty() ? common.orElseThrow() : Objects.requireNonNull(grounds.get(id));
      List<Expr> rates = ground.model().states().stream().map(State::rate).toList();
      try {
        if (!distinct.containsKey(rates)) {
          Problem problem = new Problem(new Equations(ground.model(), compiler));
          distinct.put(
              rates,
              new Run.Subject(
                  id,
                  problem,
                  ChosenSolver.read(
                          ground.solver(),
                          new OptionScope(
                              problem.generalEquations(),
                              catalog,
                              models.files(),
                              Set.of(),
                              new Mistakes()))
                      .on(problem)
                      .calculus()));
        }
      } catch (RuntimeException | LinkageError e) {
        // It works only with the values or the solver of some step, and is taken from there.
      }
    }
    return List.copyOf(distinct.values());
  }

  private void checkReferences(List<Step> all) {
    for (Step step : all) {
      if (step.sweep().isPresent()) {
        references.values().stream()
            .flatMap(own -> Stream.ofNullable(own.get(step.id())))
            .forEach(place -> mistakes.add(place, isSwept(step)));
      }
    }
    try {
      Definitions.order(nodes.keys(), id -> references.getOrDefault(id, Map.of()).keySet());
    } catch (Refusal circle) {
      mistakes.add(
          circle.option().flatMap(nodes::get).orElse(nodes), "the step " + circle.getMessage());
    }
  }
}

package dev.lotka.host.option;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import java.util.List;
import java.util.function.Supplier;

/** A solver with its options, read for one model. */
public record ChosenSolver(Offered offered, Binding<Record> options) implements SolverChoice {
  /**
   * Reads {@code {use: NAME, …}}. Without {@code use}, it takes the default solver for the model.
   */
  public static ChosenSolver read(Node node, OptionScope scope) {
    Node.Mapping given = Use.longForm(node, "solver");
    Model model = scope.equations().model();
    Supplier<List<Offered>> able =
        () ->
            scope.catalog().of(Kind.SOLVER).stream()
                .filter(solver -> treats(solver, model))
                .toList();
    Supplier<String> advice =
        () ->
            "these solvers can treat the model: "
                + Spelling.list(able.get().stream().map(Offered::name).toList());
    Offered offered =
        given.keys().contains(Use.KEY)
            ? Use.find(given, Kind.SOLVER, scope.catalog())
            : scope.catalog().of(Kind.SOLVER).stream()
                .filter(solver -> solver.byDefault() && treats(solver, model))
                .findFirst()
                .orElseThrow(
                    () ->
                        new Mistake(
                            node, "name a solver, as in solver: {use: NAME}; " + advice.get()));
    Node name = given.get(Use.KEY).orElse(node);
    if (!Use.at(name, () -> offered.solver().treats(model))) {
      throw new Mistake(
          name,
          offered.name()
              + " cannot treat this model, which gives "
              + (model.kind() == Model.Kind.MAP ? "the next state" : "rates of change")
              + (scope.equations().delays().isEmpty() ? "" : " with delays")
              + "; "
              + advice.get());
    }
    scope.used().add(offered);
    return new ChosenSolver(
        offered,
        Use.at(name, () -> new Declaration(offered))
            .read(given, List.of(Use.KEY), scope.parametersOnly()));
  }

  private static boolean treats(Offered solver, Model model) {
    try {
      return solver.solver().treats(model);
    } catch (RuntimeException | LinkageError broken) {
      return false; // It is reported when a pipeline names it.
    }
  }

  @Override
  public String name() {
    return offered.name();
  }

  @Override
  public Scheme on(Problem problem) {
    return offered.solver().configure(options.at(problem::value), problem);
  }

  @Override
  public List<Scheme> together(List<Scheme> schemes) {
    return schemes.size() < 2 ? schemes : offered.solver().together(schemes);
  }
}

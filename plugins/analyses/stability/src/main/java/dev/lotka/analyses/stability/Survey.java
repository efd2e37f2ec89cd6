package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.option.At;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Goes through the points of an option {@code at}, and gives each a row with its verdict. */
final class Survey {
  /** Examines one equilibrium, and sets its cells but for the verdict. */
  @FunctionalInterface
  interface Examination {
    Verdict examine(Selection.Point point, Linearization linear, Table.Builder row);
  }

  private final Result.Builder result = new Result.Builder();
  private final SteadyState steady;
  private final Selection selection;
  private final Calculus calculus;
  private final Map<Verdict, List<String>> verdicts = new EnumMap<>(Verdict.class);

  Survey(At at, Context context) {
    steady = new SteadyState(context.problem());
    selection = Selection.of(at, steady, context);
    calculus = context.calculus();
    result.warnings(selection.warnings());
  }

  /** Refuses what only the ordinary derivative without delay would answer. */
  static void requireOrdinary(String analysis, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
    if (!(setting.calculus() instanceof Calculus.Ordinary)
        || !setting.problem().equations().delays().isEmpty()) {
      throw new Refusal(
          analysis
              + " covers only the ordinary derivative without delay, not "
              + setting.calculus().description()
              + (setting.problem().equations().delays().isEmpty() ? "" : " with a delay"));
    }
  }

  Result.Builder result() {
    return result;
  }

  /** The size of each linearisation. */
  int dimension() {
    return steady.problem().size() - steady.laws().weights().size();
  }

  /** Adds the table, whose columns are the point, the given ones, and the residual. */
  void tabulate(String name, List<String> columns, Examination examination) {
    List<String> states = steady.problem().states();
    Table.Builder table =
        new Table.Builder().columns("id").columns(states).columns(columns).columns("residual");
    for (Selection.Point point : selection.points()) {
      table
          .row()
          .set("id", Value.of(point.id()))
          .set(states, point.state())
          .set("residual", steady.residual(point.state()));
      Verdict verdict =
          point
              .equilibrium()
              .map(
                  root ->
                      Linearization.at(root, steady)
                          .map(linear -> examination.examine(point, linear, table))
                          .orElseGet(
                              () -> {
                                result.warning(
                                    "At "
                                        + point.id()
                                        + " the equations have no derivative, so linearisation"
                                        + " decides nothing.");
                                return Verdict.UNDECIDED;
                              }))
              .orElse(Verdict.NOT_AN_EQUILIBRIUM);
      table.set("verdict", Value.of(verdict));
      verdicts.computeIfAbsent(verdict, unused -> new ArrayList<>()).add(point.id());
    }
    Table built = table.build();
    result
        .value("stable_count", verdicts.getOrDefault(Verdict.STABLE, List.of()).size())
        .valuesOfOnlyRow(built)
        .table(name, built);
  }

  Result finish() {
    String listed =
        verdicts.entrySet().stream()
            .map(
                entry ->
                    entry.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + ": "
                        + Spelling.list(entry.getValue()))
            .collect(Collectors.joining("; "));
    return result.finding(
        verdicts.isEmpty()
            ? "There is no equilibrium to examine."
            : "Under "
                + calculus.description()
                + (steady.laws().isEmpty() ? "" : ", with " + String.join(", ", steady.levels()))
                + ", "
                + listed
                + ".");
  }
}

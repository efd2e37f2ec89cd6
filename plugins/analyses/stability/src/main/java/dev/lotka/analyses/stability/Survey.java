package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.option.At;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.stability.Judgement.Verdict;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Goes through the points of an option {@code at}, and gives each a row with its verdict. */
final class Survey {
  /** A verdict with its evidence, as a clause. */
  record Answer(Verdict verdict, String reason) {}

  /** Examines one equilibrium, and sets its cells but for the verdict and the reason. */
  @FunctionalInterface
  interface Examination {
    Answer examine(String id, Linearization linear, Table.Builder row);
  }

  private final Result.Builder result = new Result.Builder();
  private final Table.Builder conditions =
      new Table.Builder().columns("id", "condition", "value", "holds");
  private final SteadyState steady;
  private final Selection selection;
  private final Calculus calculus;
  private final Map<String, Answer> answers = new LinkedHashMap<>();

  Survey(At at, Context context) {
    calculus = context.calculus();
    steady = new SteadyState(context.problem(), calculus);
    selection = Selection.of(at, steady, context);
    result.warnings(selection.warnings());
  }

  /** Refuses a delay, for a test that knows only polynomials. */
  static void requirePolynomial(String analysis, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
    if (!setting.problem().equations().delays().isEmpty()) {
      throw new Refusal(
          analysis
              + " does not apply with a lag above 0, where the characteristic equation is no"
              + " polynomial; use stability");
    }
  }

  /** The values of a survey whose table has these further columns. */
  static Optional<List<String>> values(Setting setting, Stream<String> columns) {
    return Analysis.named(
        setting,
        Stream.concat(Stream.of("stable_count", "id", "{state}", "residual", "reason"), columns)
            .toArray(String[]::new));
  }

  Result.Builder result() {
    return result;
  }

  /** The names letter1 to letterN, for each state that no conservation law owns. */
  Stream<String> numbered(String letter) {
    return IntStream.rangeClosed(1, steady.laws().free(steady.problem().size()).length)
        .mapToObj(k -> letter + k);
  }

  /** Notes one condition of a test, which asks that the value be positive. */
  void condition(String id, String text, BigDecimal value) {
    conditions
        .row()
        .set("id", Value.of(id))
        .set("condition", Value.of(text))
        .set("value", value.doubleValue())
        .set("holds", Value.of(value.signum() > 0));
  }

  /** Adds the table, whose columns are the point, the given ones, the residual and the reason. */
  void tabulate(String name, List<String> columns, Examination examination) {
    List<String> states = steady.problem().states();
    Table.Builder table =
        new Table.Builder()
            .columns("id")
            .columns(states)
            .columns(columns)
            .columns("residual", "reason");
    for (Selection.Point point : selection.points()) {
      double residual = steady.residual(point.state());
      table
          .row()
          .set("id", Value.of(point.id()))
          .set(states, point.state())
          .set("residual", residual);
      Answer answer =
          point
              .equilibrium()
              .map(
                  root ->
                      Linearization.at(root, steady)
                          .map(linear -> examination.examine(point.id(), linear, table))
                          .orElse(
                              new Answer(
                                  Verdict.UNDECIDED, "the equations have no derivative there")))
              .orElse(
                  new Answer(
                      Verdict.NOT_AN_EQUILIBRIUM, "its residual is " + Digits.brief(residual)));
      table.set("verdict", Value.of(answer.verdict())).set("reason", Value.of(answer.reason()));
      answers.put(point.id(), answer);
      if (answer.verdict() == Verdict.UNDECIDED) {
        result.warning(
            Digits.point(states, point.state()) + " is undecided: " + answer.reason() + ".");
      }
    }
    Table built = table.build();
    result
        .value(
            "stable_count",
            new Value.Real(
                count(Verdict.STABLE),
                selection.complete() ? count(Verdict.UNDECIDED) : Double.POSITIVE_INFINITY))
        .valuesOfOnlyRow(built)
        .table(name, built);
    Optional.of(conditions.build())
        .filter(listed -> listed.rows() > 0)
        .ifPresent(listed -> result.table("conditions", listed));
  }

  private int count(Verdict verdict) {
    return (int) answers.values().stream().filter(answer -> answer.verdict() == verdict).count();
  }

  Result finish() {
    if (answers.isEmpty()) {
      return result.finding("There is no equilibrium to examine.");
    }
    Map<Verdict, List<String>> ids = new EnumMap<>(Verdict.class);
    answers.forEach(
        (id, answer) -> ids.computeIfAbsent(answer.verdict(), unused -> new ArrayList<>()).add(id));
    Function<Verdict, String> word =
        verdict -> verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    Answer first = answers.values().iterator().next();
    String verdicts =
        answers.size() == 1
            ? Digits.point(steady.problem().states(), selection.points().get(0).state())
                + " is "
                + word.apply(first.verdict())
                + ": "
                + first.reason()
            : ids.entrySet().stream()
                .map(
                    entry ->
                        Spelling.list(entry.getValue())
                            + (entry.getValue().size() == 1 ? " is " : " are ")
                            + word.apply(entry.getKey()))
                .collect(Collectors.joining("; "));
    return result.finding(
        "Under "
            + calculus.description()
            + (steady.laws().isEmpty() ? "" : ", with " + String.join(", ", steady.levels()))
            + ", "
            + verdicts
            + "."
            + selection.searched());
  }
}

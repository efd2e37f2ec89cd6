package dev.lotka.analyses.overview;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Typesetting;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** States the model as a paper would. */
@Extension
@Offer(
    name = "describe",
    help = "typesets the equations and the Jacobian, and shows which state raises or lowers which",
    method =
        "Derivatives are exact. The sign of each on the whole domain is proved by interval"
            + " arithmetic, or shown to change by two points.")
public final class Describe implements Analysis<NoOptions> {
  /** A diagram of more states cannot be read, and their signs take long to prove. */
  private static final int DRAWN_STATES = 20;

  /** A longer list of derivatives is of no use on paper. */
  private static final int LISTED_ENTRIES = 400;

  @Override
  public Optional<List<String>> values(NoOptions options, Setting setting) {
    return Optional.of(List.of("equations", "jacobian"));
  }

  @Override
  public Result run(NoOptions options, Context context) {
    Problem problem = context.problem();
    Result.Builder result =
        new Result.Builder()
            .value(
                "equations",
                new Value.Typeset(Typesetting.equations(problem.model(), context.calculus())))
            .value("jacobian", new Value.Typeset(jacobian(problem.generalEquations())))
            .table("parameters", problem.inputTable());
    if (problem.size() > DRAWN_STATES) {
      result.warning(
          "With more than " + DRAWN_STATES + " states, the diagram of influences is left out.");
    } else if (context.wantsAll()) {
      List<Panel.Link> links = Influences.of(problem);
      Table.Builder table = new Table.Builder().columns("from", "to", "effect");
      links.forEach(
          link ->
              table
                  .row()
                  .set("from", Value.of(problem.states().get(link.from())))
                  .set("to", Value.of(problem.states().get(link.to())))
                  .set("effect", Value.of(link.effect())));
      // Nearly every population may raise or lower its own growth, so such loops would say nothing.
      List<Panel.Link> drawn =
          links.stream()
              .filter(
                  link ->
                      link.from() != link.to()
                          || problem.size() == 1
                          || link.effect() == Panel.Effect.RAISES
                          || link.effect() == Panel.Effect.LOWERS)
              .toList();
      result
          .table("influences", table.build())
          .figure(
              "influences", new Figure(List.of(new Panel.Network("", problem.states(), drawn))));
    }
    int lags =
        (int)
            problem.generalEquations().delays().stream()
                .map(Equations.Delay::lag)
                .distinct()
                .count();
    return result.finding(
        "The model has "
            + Digits.count(problem.size(), "state")
            + (lags > 0 ? ", " + Digits.count(lags, "lag") : "")
            + " and "
            + Digits.count(problem.parameters().length, "parameter")
            + ", and is studied under "
            + context.calculus().description()
            + ".");
  }

  /**
   * One matrix for the present states and one for each lag; a matrix that is too wide for a page is
   * listed entry by entry.
   */
  private static String jacobian(Equations equations) {
    int n = equations.size();
    Map<String, Map<Long, Expr>> matrices = new LinkedHashMap<>(Map.of("J", new TreeMap<>()));
    for (Jacobian.Entry entry : Jacobian.entries(equations.rates(), equations.variables())) {
      Optional<Equations.Delay> delay =
          entry.column() < n
              ? Optional.empty()
              : Optional.of(equations.delays().get(entry.column() - n));
      matrices
          .computeIfAbsent(
              delay.map(found -> "J^{(" + Typesetting.of(found.lag()) + ")}").orElse("J"),
              unused -> new TreeMap<>())
          .put(
              (long) entry.row() * n + delay.map(Equations.Delay::state).orElse(entry.column()),
              entry.value().substitute(delayed(equations)));
    }
    List<String> rows = new ArrayList<>();
    matrices.forEach((name, entries) -> rows.addAll(rows(name, entries, n)));
    return Typesetting.aligned(rows);
  }

  private static Map<String, Expr> delayed(Equations equations) {
    return equations.delays().stream()
        .collect(
            Collectors.toMap(
                Equations.Delay::variable,
                delay -> Expr.delayed(equations.states().get(delay.state()), delay.lag())));
  }

  private static List<String> rows(String name, Map<Long, Expr> entries, int n) {
    IntFunction<List<Expr>> row =
        i ->
            IntStream.range(0, n)
                .mapToObj(j -> entries.getOrDefault((long) i * n + j, Expr.of(0)))
                .toList();
    if (entries.isEmpty()) {
      return List.of(name + " &= 0");
    }
    if (n <= 10 && Typesetting.fit(IntStream.range(0, n).mapToObj(row).toList())) {
      return List.of(
          IntStream.range(0, n)
              .mapToObj(
                  i ->
                      row.apply(i).stream().map(Typesetting::of).collect(Collectors.joining(" & ")))
              .collect(
                  Collectors.joining(
                      " \\\\[0.3em]\n", name + " &= \\begin{pmatrix}\n", "\n\\end{pmatrix}")));
    }
    return Stream.concat(
            entries.entrySet().stream()
                .limit(LISTED_ENTRIES)
                .map(
                    entry ->
                        Typesetting.equation(
                            name
                                + "_{"
                                + (entry.getKey() / n + 1)
                                + ","
                                + (entry.getKey() % n + 1)
                                + "}",
                            entry.getValue())),
            Stream.of("&\\text{and " + (entries.size() - LISTED_ENTRIES) + " more}")
                .filter(more -> entries.size() > LISTED_ENTRIES))
        .toList();
  }
}

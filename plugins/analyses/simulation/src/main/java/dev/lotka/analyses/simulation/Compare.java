package dev.lotka.analyses.simulation;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Observations;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Sets several solvers, and a published table, side by side. */
@Extension
@Offer(
    name = "compare",
    help = "sets solvers, and a published table, side by side",
    method =
        "Each difference is the largest absolute one from the first solver, over all states and"
            + " rows.")
public final class Compare implements Analysis<Compare.Options> {
  private static final String DATA = "data";

  /** The options of {@code compare}. */
  public record Options(
      @Option(value = "the solvers by identifier; by default the step's own", byDefault = "{}")
          Map<String, SolverChoice> solvers,
      @Option("a table with a column t, and columns named after states")
          @Nullable Observations data,
      @Option(OutputTimes.UNTIL + "; by default the table's last time") @Nullable Double until,
      @Option(OutputTimes.EVERY + ", or with a table its times") @Nullable Double every,
      @Option(OutputTimes.TIMES) @Nullable List<Double> times) {}

  /**
   * What one solver, or the table, gives at the rows: a column by name, with NaN where it has
   * nothing.
   */
  private record Contender(String id, Map<String, double[]> columns) {}

  private static Map<String, SolverChoice> solvers(Options options, Setting setting) {
    return options.solvers().isEmpty()
        ? Map.of(setting.solver().name().replace('-', '_'), setting.solver())
        : options.solvers();
  }

  private static double[] dataTimes(Observations data) {
    return data.numbers(data.find(Expr.TIME).or(() -> data.find("time")).orElse(Expr.TIME));
  }

  private static OutputTimes rows(Options options) {
    double[] published =
        options.data() == null
            ? new double[0]
            : Arrays.stream(dataTimes(options.data())).filter(t -> !Double.isNaN(t)).toArray();
    double until =
        options.until() != null
            ? options.until()
            : Arrays.stream(published)
                .max()
                .orElseThrow(() -> new Refusal("compare needs 'until': " + OutputTimes.UNTIL));
    OutputTimes asked = new OutputTimes(until, options.every(), options.times());
    if (published.length == 0) {
      return asked;
    }
    if (Arrays.stream(published).distinct().count() < published.length) {
      throw new Refusal(DATA, "a time stands twice in the table");
    }
    double[] shown = Arrays.stream(published).filter(t -> t >= 0 && t <= until).toArray();
    if (shown.length == 0) {
      throw new Refusal(
          DATA, "none of the table's times lies in the run, from 0 to " + Digits.brief(until));
    }
    DoubleStream others =
        options.every() == null && options.times() == null
            ? DoubleStream.empty()
            : Arrays.stream(asked.asked());
    return new OutputTimes(
        until, null, DoubleStream.concat(Arrays.stream(shown), others).boxed().toList());
  }

  @Override
  public void check(Options options, Setting setting) {
    Observations data = options.data();
    if (solvers(options, setting).size() + (data == null ? 0 : 1) < 2) {
      throw new Refusal(
          "solvers", "there is nothing to compare; give two solvers, or one and 'data'");
    }
    if (data != null && options.solvers().containsKey(DATA)) {
      throw new Refusal("solvers", "'data' is the table's identifier; give the solver another");
    }
    OutputTimes rows = rows(options);
    solvers(options, setting)
        .forEach(
            (id, solver) -> {
              try {
                solver.on(setting.problem()).resolution().checkRun(rows.until());
              } catch (Refusal e) {
                throw new Refusal("solvers", id + ": " + e.getMessage());
              }
            });
    if (data != null && published(data, setting.problem(), rows.asked()).columns().isEmpty()) {
      throw new Refusal(
          DATA,
          "no column of "
              + data.origin()
              + " is named after a state; its columns are "
              + Spelling.list(data.columns().keySet()));
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(
        Stream.concat(
                solvers(options, setting).keySet().stream(),
                Stream.of(DATA).filter(id -> options.data() != null))
            .map(id -> "difference." + id)
            .toList());
  }

  @Override
  public Result run(Options options, Context context) {
    OutputTimes rows = rows(options);
    Problem problem = context.problem();
    // Unless the user chose the rows, they lie at the iterates of the first map.
    double[] times =
        rows.every() != null || rows.times() != null
            ? rows.asked()
            : solvers(options, context).values().stream()
                .map(solver -> solver.on(problem))
                .filter(scheme -> scheme.resolution() instanceof Resolution.Exact)
                .findFirst()
                .map(rows::of)
                .orElseGet(rows::asked);
    Result.Builder result = new Result.Builder();
    List<Contender> all = new ArrayList<>();
    solvers(options, context)
        .forEach(
            (id, solver) -> {
              Scheme scheme = solver.on(problem);
              try {
                Trajectory path =
                    Trajectory.of(problem, scheme, times, rows.until(), context::progress);
                Map<String, double[]> columns = new LinkedHashMap<>();
                for (int i = 0; i < path.names().size(); i++) {
                  double[] column = path.columns()[i];
                  columns.put(
                      path.names().get(i),
                      IntStream.range(0, times.length)
                          .mapToDouble(
                              row ->
                                  OutputTimes.atOrBefore(times[row], scheme)
                                          < times[row] * (1 - 1e-12)
                                      ? Double.NaN
                                      : column[row])
                          .toArray());
                }
                all.add(new Contender(id, columns));
                path.warnings(problem).forEach(warning -> result.warning(id + ": " + warning));
              } catch (Breakdown e) {
                throw new Breakdown("under " + id + ", " + e.getMessage());
              }
            });
    if (options.data() != null) {
      all.add(published(options.data(), problem, times));
    }

    StringJoiner finding =
        new StringJoiner(", ", "The largest difference from " + all.get(0).id() + " is ", ".");
    for (Contender other : all) {
      double difference = difference(all.get(0), other, problem.states());
      result.value("difference." + other.id(), difference);
      if (!other.equals(all.get(0))) {
        finding.add(Digits.brief(difference) + " for " + other.id());
      }
    }
    return result
        .table("comparison", table(times, all))
        .figure("comparison", figure(times, all, problem.states(), options.data() != null))
        .finding(finding.toString());
  }

  private static Contender published(Observations data, Problem problem, double[] times) {
    double[] when = dataTimes(data);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String state : problem.states()) {
      // Where states differ only in letter case, a column belongs to the one that it spells.
      if (data.find(state)
          .filter(column -> column.equals(state) || !problem.states().contains(column))
          .isPresent()) {
        double[] values = data.numbers(state);
        double[] column = new double[times.length];
        Arrays.fill(column, Double.NaN);
        for (int k = 0; k < when.length; k++) {
          int row = Arrays.binarySearch(times, when[k] + 0.0);
          if (row >= 0) {
            column[row] = values[k];
          }
        }
        columns.put(state, column);
      }
    }
    return new Contender(DATA, columns);
  }

  private static double difference(Contender first, Contender other, List<String> states) {
    return states.stream()
        .filter(other.columns()::containsKey)
        .flatMapToDouble(
            state -> {
              double[] a = Objects.requireNonNull(first.columns().get(state));
              double[] b = Objects.requireNonNull(other.columns().get(state));
              return IntStream.range(0, a.length).mapToDouble(row -> Math.abs(a[row] - b[row]));
            })
        .filter(difference -> !Double.isNaN(difference))
        .max()
        .orElse(Double.NaN);
  }

  private static Table table(double[] times, List<Contender> all) {
    Table.Builder table = new Table.Builder();
    for (int row = 0; row < times.length; row++) {
      table.row().set(Expr.TIME, times[row]);
      for (Contender contender : all) {
        for (Map.Entry<String, double[]> column : contender.columns().entrySet()) {
          double value = column.getValue()[row];
          table.set(
              contender.id() + "." + column.getKey(),
              Double.isNaN(value) ? Value.empty() : Value.of(value));
        }
      }
    }
    return table.build();
  }

  private static Figure figure(
      double[] times, List<Contender> all, List<String> states, boolean hasData) {
    List<Panel> panels = new ArrayList<>();
    for (String state : states.subList(0, Math.min(states.size(), Figure.PANELS))) {
      List<Layer> layers = new ArrayList<>();
      for (Contender contender : all) {
        contender
            .columns()
            .forEach(
                (name, values) -> {
                  if (name.equals(state) || name.startsWith(state + ".")) {
                    String label =
                        contender.id() + name.substring(state.length()).replace('.', ' ');
                    layers.add(
                        hasData && contender.id().equals(DATA)
                            ? new Layer.Points(label, times, values)
                            : new Layer.Line(label, times, values));
                  }
                });
      }
      panels.add(new Panel.Plane(Axis.linear(Expr.TIME), Axis.linear(state), layers));
    }
    return new Figure(panels);
  }
}

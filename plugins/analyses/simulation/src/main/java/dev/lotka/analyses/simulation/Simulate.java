package dev.lotka.analyses.simulation;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Follows the model from its initial values. */
@Extension
@Offer(
    name = "simulate",
    help = "follows the model through time",
    method =
        "Errors come from a second run: at half the step, at a hundredth of the tolerance, or for a"
            + " map with every iterate disturbed by one rounding.")
public final class Simulate implements Analysis<Simulate.Options> {
  /** The share of the time that goes to the first run, where a finer one follows it. */
  private static final double FIRST_RUN = 0.4;

  /** A peak that passes the rows by this share of their size is missing from the figure. */
  private static final double COARSE = 0.05;

  /** The options of {@code simulate}. */
  public record Options(
      @Option(OutputTimes.UNTIL) double until,
      @Option(OutputTimes.EVERY) @Nullable Double every,
      @Option(OutputTimes.TIMES) @Nullable List<Double> times,
      @Option(
              value = "further columns, as expressions in t, states and parameters",
              byDefault = "{}")
          Map<String, Formula> outputs,
      @Option(
              value = "whether to estimate the error, by a second and finer run",
              byDefault = "true")
          boolean error) {
    /** The model's own outputs, then the step's. */
    Map<String, Expr> columns(Problem problem) {
      Map<String, Expr> all = new LinkedHashMap<>();
      problem
          .model()
          .outputs()
          .forEach((name, expr) -> all.put(name, problem.equations().expand(expr)));
      outputs.forEach((name, formula) -> all.put(name, formula.expr()));
      return all;
    }

    OutputTimes rows() {
      return new OutputTimes(until, every, times);
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.scheme().resolution().checkRun(options.rows().until());
    for (String name : options.outputs().keySet()) {
      if (!ExpressionParser.isName(name)) {
        throw new Refusal(
            "outputs", "'" + name + "' cannot name an output: use letters, digits and _");
      }
      if (name.equals(Expr.TIME) || setting.problem().states().contains(name)) {
        throw new Refusal(
            "outputs",
            "the table already has a column '" + name + "'; give the output another name");
      }
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(
        Stream.of(
                Stream.of(
                        setting.problem().states(),
                        setting.scheme().extraColumns(),
                        options.columns(setting.problem()).keySet())
                    .flatMap(Collection::stream)
                    .flatMap(
                        column -> Stream.of("final." + column, "min." + column, "max." + column)),
                setting.problem().states().stream().map(state -> "start." + state),
                options.error() ? Stream.of("error", "steps") : Stream.of("steps"))
            .flatMap(names -> names)
            .toList());
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    Scheme scheme = context.scheme();
    boolean twice = options.error() && context.wants("error");
    Trajectory path =
        Trajectory.of(
                problem,
                scheme,
                needsRows(options, context)
                    ? options.rows().of(scheme)
                    : new double[] {options.until()},
                options.until(),
                share -> context.progress(twice ? FIRST_RUN * share : share))
            .with(options.columns(problem), problem, scheme, options.until());
    Result.Builder result =
        new Result.Builder().table("trajectory", path.table()).figure("trajectory", figure(path));
    Optional<ErrorEstimate> estimate =
        twice ? estimate(path, options, context, result) : Optional.empty();
    boolean continuous = !(scheme.resolution() instanceof Resolution.Exact);
    Optional<Extremes> between =
        estimate.isPresent() && context.wantsErrors()
            ? Optional.of(Extremes.of(problem, scheme, options.until(), options.columns(problem)))
            : Optional.empty();
    for (int i = 0; i < path.names().size(); i++) {
      int column = i;
      String name = path.names().get(i);
      double anywhere = estimate.map(error -> error.inColumn(column)).orElse(0.0);
      double below =
          Math.max(
              continuous ? path.betweenRows(i, -1) : 0,
              between.map(found -> path.min(column) - found.least()[column]).orElse(0.0));
      double above =
          Math.max(
              continuous ? path.betweenRows(i, 1) : 0,
              between.map(found -> found.most()[column] - path.max(column)).orElse(0.0));
      result
          .value(
              "final." + name,
              new Value.Real(
                  path.last()[i], estimate.map(error -> error.atEnd(column)).orElse(0.0)))
          .value("min." + name, new Value.Real(path.min(i), anywhere + below))
          .value("max." + name, new Value.Real(path.max(i), anywhere + above));
      if (!Double.isFinite(path.size(i))) {
        result.warning(name + " is not a finite number in some rows.");
      } else if (between.isPresent()
          && options.times() == null
          && Math.max(below, above) > COARSE * path.size(i)) {
        result.warning(
            "The rows miss a peak or a trough of "
                + name
                + ", which ranges from "
                + Digits.brief(Math.min(path.min(i), between.get().least()[i]))
                + " to "
                + Digits.brief(Math.max(path.max(i), between.get().most()[i]))
                + "; a smaller 'every' shows it.");
      }
    }
    double[] start = path.run().afterJump().orElse(problem.initial());
    for (int i = 0; i < start.length; i++) {
      result.value("start." + problem.states().get(i), start[i]);
    }
    Optional<Double> error = estimate.map(found -> found.relative(problem.size()));
    if (options.error()) {
      result.value("error", error.map(Value::of).orElse(Value.empty()));
    }
    estimate.flatMap(found -> found.advice(error.orElseThrow())).ifPresent(result::warning);
    return result
        .value("steps", (double) path.run().steps())
        .warnings(path.warnings(problem))
        .warnings(options.rows().warnings(scheme))
        .finding(
            "At t = "
                + Digits.brief(OutputTimes.atOrBefore(options.until(), scheme))
                + " the state is "
                + Digits.point(problem.states(), path.last())
                + ", under "
                + scheme.calculus().description()
                + error
                    .map(size -> "; the relative error is about " + Digits.rounded(size, 2))
                    .orElse("")
                + ".");
  }

  private boolean needsRows(Options options, Context context) {
    return context.wantsAll()
        || values(options, context).orElseThrow().stream()
            .anyMatch(name -> context.wants(name) && !name.startsWith("final."));
  }

  private static Optional<ErrorEstimate> estimate(
      Trajectory path, Options options, Context context, Result.Builder result) {
    try {
      return Optional.of(
          ErrorEstimate.of(
              path,
              context,
              options.until(),
              options.columns(context.problem()),
              share -> context.progress(FIRST_RUN + (1 - FIRST_RUN) * share)));
    } catch (Breakdown | Refusal e) {
      result.warning(
          "Do not trust this solution: in the finer run that would estimate its error, "
              + e.getMessage()
              + ".");
      return Optional.empty();
    }
  }

  private static Figure figure(Trajectory path) {
    return Figure.ofSeries(
        Axis.linear(Expr.TIME),
        IntStream.range(0, path.names().size())
            .<Layer>mapToObj(
                i -> new Layer.Line(path.names().get(i), path.times(), path.columns()[i]))
            .toList());
  }
}

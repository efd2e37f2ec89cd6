package dev.lotka.analyses.simulation;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Follows the model from its initial values. */
@Extension
@Offer(name = "simulate", help = "follows the model through time")
public final class Simulate implements Analysis<Simulate.Options> {
  /** Columns whose sizes differ by more than this factor get panels of their own. */
  private static final double SHARED_AXIS = 30;

  /** More panels than this do not fit a page. */
  private static final int PANELS = 9;

  /** The options of {@code simulate}. */
  public record Options(
      @Option(OutputTimes.UNTIL) double until,
      @Option(OutputTimes.EVERY) @Nullable Double every,
      @Option(OutputTimes.TIMES) @Nullable List<Double> times,
      @Option(
              value = "further columns, as expressions in t, states and parameters",
              byDefault = "{}")
          Map<String, Formula> outputs) {
    OutputTimes rows() {
      return new OutputTimes(until, every, times);
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    options.rows().check(setting.scheme());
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
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    Scheme scheme = context.scheme();
    Trajectory path =
        Trajectory.of(problem, scheme, options.rows().of(scheme), options.until())
            .with(options.outputs(), problem, options.until());
    Result.Builder result =
        new Result.Builder().table("trajectory", path.table()).figure("trajectory", figure(path));
    for (int i = 0; i < path.names().size(); i++) {
      String name = path.names().get(i);
      result
          .value("final." + name, path.last()[i])
          .value("min." + name, path.min(i))
          .value("max." + name, path.max(i));
      if (!Double.isFinite(path.size(i))) {
        result.warning(name + " is not a finite number in some rows.");
      }
    }
    double[] start = path.run().afterJump().orElse(problem.initial());
    for (int i = 0; i < start.length; i++) {
      result.value("start." + problem.states().get(i), start[i]);
    }
    if (!Arrays.equals(start, problem.initial())) {
      result.warning(
          "The solution jumps at t = 0, from the initial values to "
              + Digits.point(problem.states(), start)
              + ", as it must under this derivative.");
    }
    return result
        .value("steps", (double) path.run().steps())
        .warnings(path.run().warnings())
        .warnings(options.rows().warnings(scheme))
        .finding(
            "At t = "
                + Digits.brief(options.until())
                + " the state is "
                + Digits.point(problem.states(), path.last())
                + ", under "
                + scheme.calculus().description()
                + ".");
  }

  private static Figure figure(Trajectory path) {
    Axis time = Axis.linear(Expr.TIME);
    List<Layer> lines =
        IntStream.range(0, path.names().size())
            .<Layer>mapToObj(
                i -> new Layer.Line(path.names().get(i), path.times(), path.columns()[i]))
            .toList();
    double[] sizes =
        IntStream.range(0, lines.size())
            .mapToDouble(path::size)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    if (lines.size() > 1
        && (lines.size() > PANELS
            || sizes.length == 0
            || sizes[sizes.length - 1] <= SHARED_AXIS * sizes[0])) {
      return Figure.of(
          time, Axis.linear(lines.size() <= 4 ? String.join(", ", path.names()) : "value"), lines);
    }
    return new Figure(
        lines.stream()
            .map(line -> new Panel(time, Axis.linear(line.label()), List.of(line)))
            .toList());
  }
}

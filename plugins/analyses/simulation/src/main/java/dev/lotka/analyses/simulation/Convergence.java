package dev.lotka.analyses.simulation;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Measures how the error at the end of a run falls with the step. */
@Extension
@Offer(
    name = "convergence",
    help = "measures the order of a solver with a fixed step",
    method =
        "Errors are measured at the end of the run, against the exact solution or else against two"
            + " finer runs extrapolated.")
public final class Convergence implements Analysis<Convergence.Options> {
  /** An error below this fraction of the solution is mostly rounding, and shows no order. */
  private static final double ROUNDING = 1e-13;

  /** The options of {@code convergence}. */
  public record Options(
      @Option("the time at which the error is measured") double until,
      @Option("the steps to try; by default the solver's, halved three times")
          @Nullable List<Double> steps,
      @Option(
              value =
                  "exact solutions by state, as expressions in t; without any, finer runs are"
                      + " extrapolated",
              byDefault = "{}")
          Map<String, Formula> exact) {
    public Options {
      Refusal.unlessPositive("until", until);
      if (steps != null) {
        steps.forEach(step -> Refusal.unlessPositive("steps", step));
        if (steps.stream().distinct().count() < 2) {
          throw new Refusal("steps", "an order needs at least two different steps");
        }
        Limits.check("steps", until / Collections.min(steps), Limits.STEPS, "step");
      }
    }
  }

  /** The Euler map is also Euler's method. */
  private static Resolution.Step declared(Setting setting) {
    if (setting.calculus() instanceof Calculus.EulerMap euler) {
      return new Resolution.Step(euler.step(), 1);
    }
    if (setting.scheme().resolution() instanceof Resolution.Step step) {
      return step;
    }
    throw new Refusal(
        "solver",
        "convergence varies the step, but "
            + setting.solver().name()
            + " has no fixed step here; give the step a solver that has one");
  }

  @Override
  public void check(Options options, Setting setting) {
    declared(setting);
    List<String> states = setting.problem().states();
    options
        .exact()
        .forEach(
            (state, formula) -> {
              if (!states.contains(state)) {
                throw new Refusal("exact", Spelling.unknown("state", state, states));
              }
              if (!Collections.disjoint(formula.expr().variables(), states)) {
                throw new Refusal(
                    "exact", "the exact solution of " + state + " may use only t and parameters");
              }
            });
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(setting, "order");
  }

  @Override
  public Result run(Options options, Context context) {
    Resolution.Step declared = declared(context);
    double[] steps =
        (options.steps() != null
                ? options.steps().stream()
                : Stream.iterate(declared.size(), step -> step / 2).limit(4))
            .distinct()
            .sorted(Comparator.reverseOrder())
            .mapToDouble(Double::doubleValue)
            .toArray();
    Map<Integer, Double> reference =
        reference(options, context, steps[steps.length - 1], declared.order());
    double noise =
        ROUNDING * reference.values().stream().mapToDouble(Math::abs).max().orElseThrow();
    Result.Builder result = new Result.Builder();
    Table.Builder table = new Table.Builder().columns("step", "error", "order");
    double[] errors = new double[steps.length];
    OptionalDouble order = OptionalDouble.empty();
    for (int k = 0; k < steps.length; k++) {
      table.row().set("step", steps[k]);
      try {
        double[] end = end(context, steps[k], options.until());
        errors[k] =
            reference.entrySet().stream()
                .mapToDouble(exact -> Math.abs(end[exact.getKey()] - exact.getValue()))
                .max()
                .orElseThrow();
        table.set("error", errors[k]);
      } catch (Breakdown e) {
        errors[k] = Double.NaN;
        result.warning("At step " + Digits.brief(steps[k]) + ", " + e.getMessage() + ".");
      }
      if (k > 0 && Math.min(errors[k - 1], errors[k]) > noise) {
        order =
            OptionalDouble.of(
                Math.log(errors[k - 1] / errors[k]) / Math.log(steps[k - 1] / steps[k]));
        table.set("order", Value.of(order));
      }
    }
    if (Arrays.stream(errors).anyMatch(error -> error <= noise)) {
      result.warning("Some errors are at the level of rounding, and give no order.");
    }
    double[] expected =
        Arrays.stream(steps)
            .map(
                step ->
                    errors[steps.length - 1]
                        * Math.pow(step / steps[steps.length - 1], declared.order()))
            .toArray();
    return result
        .value("order", Value.of(order))
        .table("errors", table.build())
        .figure(
            "errors",
            Figure.of(
                Axis.log("step"),
                Axis.log("error"),
                List.of(
                    new Layer.Points(context.solver().name(), steps, errors),
                    new Layer.Line("order " + Digits.brief(declared.order()), steps, expected))))
        .finding(
            (order.isPresent()
                    ? "The observed order is " + Digits.rounded(order.getAsDouble(), 3)
                    : "No order can be observed")
                + "; "
                + context.solver().name()
                + " declares "
                + Digits.brief(declared.order())
                + ".");
  }

  /** The true values at the end, by state. */
  private static Map<Integer, Double> reference(
      Options options, Context context, double finest, double order) {
    Problem problem = context.problem();
    Map<Integer, Double> reference = new TreeMap<>();
    options
        .exact()
        .forEach(
            (state, formula) ->
                reference.put(
                    problem.states().indexOf(state),
                    formula
                        .expr()
                        .evaluate(
                            name ->
                                name.equals(Expr.TIME) ? options.until() : problem.value(name))));
    if (!reference.values().stream().allMatch(Double::isFinite)) {
      throw new Refusal(
          "exact",
          "the exact solution is not a finite number at t = " + Digits.brief(options.until()));
    }
    if (reference.isEmpty()) {
      double[] coarse = end(context, finest / 4, options.until());
      double[] fine = end(context, finest / 8, options.until());
      for (int i = 0; i < problem.size(); i++) {
        reference.put(i, fine[i] + (fine[i] - coarse[i]) / (Math.pow(2, order) - 1));
      }
    }
    return reference;
  }

  private static double[] end(Context context, double step, double until) {
    return Trajectory.of(
            context.problem(), context.scheme().at(step), new double[0], until, context::progress)
        .last();
  }
}

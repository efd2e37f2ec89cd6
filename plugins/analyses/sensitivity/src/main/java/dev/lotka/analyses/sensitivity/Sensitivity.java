package dev.lotka.analyses.sensitivity;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** The derivative of any result by each parameter, and the relative index (∂q/∂p) · p/q. */
@Extension
@Offer(
    name = "sensitivity",
    help = "how much a result changes with each parameter",
    method =
        "A result with a formula is differentiated exactly. Otherwise differences at halving steps"
            + " are extrapolated, and their disagreement is the error.")
public final class Sensitivity implements Analysis<Sensitivity.Options> {
  /** An index with a larger error than this cannot be quoted to three decimals. */
  private static final double ROUGH = 1e-3;

  private static final Pattern EXTREME = Pattern.compile("\\.(min|max)\\.");

  /** The options of {@code sensitivity}. */
  public record Options(
      @Option(Inputs.OF) Quantity of,
      @Option("the parameters, and initial values as initial.x; by default all")
          @Nullable List<String> to) {
    List<String> names(Setting setting) {
      return to != null ? to.stream().distinct().toList() : setting.problem().model().inputs();
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.problem().model().requireInputs("to", options.names(setting));
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Inputs.values(List.of("value"), List.of("index", "derivative"), options.names(setting));
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    Value.Real base = context.valueOf(options.of());
    if (!Double.isFinite(base.value())) {
      throw new Breakdown(options.of() + " is " + Digits.brief(base.value()));
    }
    // A step on another model has a formula in other parameters.
    Optional<Expr> formula =
        Optional.ofNullable(base.formula())
            .filter(
                expr ->
                    problem.model().inputs().containsAll(expr.variables())
                        && Math.abs(problem.evaluate(expr) - base.value())
                            <= 1e-9 * Math.abs(base.value()));
    List<String> names = options.names(context);
    Result.Builder result = new Result.Builder().value("value", base);
    if (base.value() == 0) {
      result.warning(options.of() + " is zero, so it has derivatives but no relative indices.");
    }
    if (EXTREME.matcher(options.of().toString()).find()
        && base.error() > 1e-6 * Math.abs(base.value())) {
      result.warning(
          options.of()
              + " is taken over a table's rows, and the derivative of a peak needs far closer rows"
              + " than its height does; check it with a smaller 'every'.");
    }
    Table.Builder table =
        new Table.Builder().columns("parameter", "value", "derivative", "index", "error", "method");
    double[][] bars = new double[3][names.size()];
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      double at = problem.value(name);
      Optional<Differences> exact =
          formula
              .map(expr -> problem.inTermsOf(name, expr).derivative(name))
              .filter(slope -> !jumps(slope, name, problem, base.value()))
              .map(problem::evaluate)
              .filter(Double::isFinite)
              .map(slope -> new Differences(slope, 0, false));
      Optional<Differences> found =
          exact.or(
              () ->
                  Differences.of(
                      points ->
                          context
                              .sample(
                                  options.of(),
                                  List.of(name),
                                  Arrays.stream(points)
                                      .mapToObj(point -> new double[] {point})
                                      .toArray(double[][]::new))
                              .values(),
                      at));
      double slope = found.map(Differences::derivative).orElse(Double.NaN) + 0.0;
      // The result's own relative error carries over to its derivative.
      double error =
          found.map(Differences::error).orElse(0.0)
              + Math.abs(slope) * (base.value() == 0 ? 0 : base.error() / Math.abs(base.value()));
      double index = slope * at / base.value() + 0.0;
      double indexError = Math.abs(error * at / base.value());
      result
          .value(
              "index." + name,
              Double.isFinite(index) ? new Value.Real(index, indexError) : Value.empty())
          .value(
              "derivative." + name,
              found.isPresent() ? new Value.Real(slope, error) : Value.empty());
      table.row().set("parameter", Value.of(name)).set("value", at);
      found.ifPresent(
          unused ->
              table
                  .set("derivative", slope)
                  .set("method", Value.of(exact.isPresent() ? "formula" : "differences")));
      if (Double.isFinite(index)) {
        table.set("index", index).set("error", indexError);
      }
      if (found.isEmpty()) {
        result.warning(options.of() + " cannot be evaluated near this value of " + name + ".");
      }
      if (found.filter(Differences::kink).isPresent()) {
        result.warning(
            options.of()
                + " has a kink in "
                + name
                + " here; the derivative given is the mean of its two slopes.");
      }
      if (indexError > ROUGH * Math.max(1, Math.abs(index))) {
        result.warning(
            "The index of " + name + " is known only to ±" + Digits.rounded(indexError, 2) + ".");
      }
      bars[0][k] = index;
      bars[1][k] = index - indexError;
      bars[2][k] = index + indexError;
    }
    return result
        .table("indices", table.build())
        .figure(
            "indices",
            Inputs.bars("sensitivity index of " + options.of().label(), names, Map.of("", bars)))
        .finding(
            options.of()
                + " = "
                + Digits.brief(base.value())
                + IntStream.range(0, names.size())
                    .filter(k -> Math.abs(bars[0][k]) > 0 && Double.isFinite(bars[0][k]))
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(bars[0][k])))
                    .map(
                        k ->
                            " is most sensitive to "
                                + names.get(k)
                                + ": 1% more changes it by "
                                + Digits.rounded(bars[0][k], 3)
                                + "%.")
                    .orElse(
                        base.value() == 0
                            ? ", so it has no indices."
                            : "; no index differs from zero."));
  }

  /** At a kink the formula's derivative is that of one side only. */
  private static boolean jumps(Expr slope, String name, Problem problem, double value) {
    double at = problem.value(name);
    double h = Math.max(1e-10 * Math.abs(at), Double.MIN_NORMAL);
    double left = problem.evaluate(slope.substitute(Map.of(name, Expr.of(at - h))));
    double right = problem.evaluate(slope.substitute(Map.of(name, Expr.of(at + h))));
    return Math.abs(right - left)
        > 1e-3 * (Math.abs(left) + Math.abs(right))
            + (at == 0 ? 1e-200 : 1e-6 * Math.abs(value / at));
  }
}

package dev.lotka.analyses.sensitivity;

import dev.lotka.analyses.sensitivity.LevenbergMarquardt.Minimum;
import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Formula;
import dev.lotka.api.option.Observations;
import dev.lotka.api.option.Spread;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Limits;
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
import dev.lotka.numerics.linear.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/**
 * Fits parameters, initial values and orders to data, by bounded least squares from several starts.
 */
@Extension
@Offer(
    name = "fit",
    help = "estimates parameters and initial values from data",
    method =
        "Least squares by Levenberg–Marquardt from many starts. Standard errors come from the"
            + " Jacobian at the minimum.")
public final class Fit implements Analysis<Fit.Options> {
  /** An adaptive solver's tolerance for the best of the starts. */
  private static final double FINE = 1e-11;

  /** The options of {@code fit}. */
  public record Options(
      @Option("the observations") Observations data,
      @Option(value = "the column of times, as numbers or dates", byDefault = "t") String time,
      @Option("the time of the initial values; by default 0, or the first date")
          @Nullable String start,
      @Option("per column, the expression that it measures") Map<String, Formula> observe,
      @Option("the bounds of each parameter or initial.x to estimate") Map<String, Range> estimate,
      @Option("the number of starts; by default four, and two more per unknown")
          @Nullable Integer starts,
      @Option(value = "the seed of the starts", byDefault = "1") int seed) {
    public Options {
      if (estimate.isEmpty()) {
        throw new Refusal("estimate", "name at least one unknown, with its bounds");
      }
      estimate.values().forEach(range -> range.requireWidth("estimate"));
      Refusal.unlessPositive("starts", starts == null ? null : starts.doubleValue());
      Limits.check(
          "starts",
          starts == null ? 0 : starts,
          Limits.SWEEP_POINTS / MultiStart.SCREENED,
          "start");
    }

    Measurements measurements() {
      return Measurements.of(data, time, start, observe);
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.problem().model().requireInputs("estimate", options.estimate().keySet());
    Measurements measured = options.measurements();
    if (measured.all().size() < options.estimate().size()) {
      throw new Refusal(
          "estimate",
          "there are fewer observations ("
              + measured.all().size()
              + ") than unknowns ("
              + options.estimate().size()
              + ")");
    }
    if (measured.last() == 0) {
      throw new Refusal("time", "every observation is at the start");
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Inputs.values(
        List.of("sse", "aic"), List.of("estimate", "se"), options.estimate().keySet());
  }

  @Override
  public Result run(Options options, Context context) {
    Objective objective = Objective.of(options.measurements(), options.estimate(), context);
    Measurements measured = objective.measured();
    List<String> names = objective.names();
    int k = names.size();
    int starts = Objects.requireNonNullElse(options.starts(), 4 + 2 * k);
    List<Minimum> minima = MultiStart.minima(objective, starts, options.seed(), context);
    LevenbergMarquardt fine = objective.search(FINE, true);
    Minimum best = fine.descend(minima.get(0).point(), 1e-12);
    Problem fitted = objective.problem(best.point());
    Scheme scheme = objective.scheme(fitted, FINE);
    double[] residuals =
        measured.residuals(fitted, scheme); // If every start failed, this says why.
    if (!Vectors.isFinite(residuals)) {
      throw new Breakdown("the observed expressions are not finite numbers at any start");
    }

    int n = residuals.length;
    Result.Builder result =
        new Result.Builder()
            .value("sse", best.sum())
            .value("aic", n * Math.log(best.sum() / n) + 2 * k);
    estimates(
        objective,
        best,
        fine.slopes(best.point(), residuals),
        n > k ? best.sum() / (n - k) : Double.NaN,
        result);
    long agreeing =
        minima.stream()
            .filter(
                minimum -> minimum.sum() <= 1.01 * minima.get(0).sum() + 1e-8 * objective.squares())
            .count();
    if (agreeing == 1 && starts > 1) {
      result.warning(
          "Only one of "
              + starts
              + " starts reached this minimum; with more 'starts' a lower one may turn up.");
    }
    if (scheme.resolution() instanceof Resolution.Exact map
        && measured.all().stream()
            .anyMatch(
                one ->
                    Math.abs(Math.IEEEremainder(one.time(), map.interval()))
                        > 1e-6 * map.interval())) {
      result.warning(
          "A map has no state between its iterates, so some observations are compared with the last"
              + " iterate before them.");
    }
    if (n == k) {
      result.warning("With as many unknowns as observations there are no standard errors.");
    }
    if (options.start() == null && Times.hasDates(options.data(), options.time())) {
      result.warning(
          "Time counts in days from the first date, where the initial values hold; 'start' sets"
              + " another.");
    }
    if (measured.all().get(0).time() > 0.9 * measured.last()) {
      result.warning(
          "The first observation is at "
              + Digits.brief(measured.all().get(0).time())
              + ", long after the initial values; is 'start' right?");
    }
    return result
        .table("residuals", FitFigure.residuals(measured, residuals))
        .figure("fit", FitFigure.of(measured, residuals, options.time(), fitted, scheme))
        .finding(
            "The best fit to "
                + Digits.count(n, "observation")
                + " is "
                + Digits.point(names, names.stream().mapToDouble(fitted::value).toArray())
                + ", with a sum of squares of "
                + Digits.brief(best.sum())
                + "; "
                + agreeing
                + " of "
                + Digits.count(starts, "start")
                + " reached it.");
  }

  @Override
  public double[] part(Options options, Setting setting, double[] input) {
    return MultiStart.part(
        Objective.of(options.measurements(), options.estimate(), setting), input);
  }

  private static void estimates(
      Objective objective,
      Minimum best,
      List<LevenbergMarquardt.Slope> slopes,
      double variance,
      Result.Builder result) {
    Uncertainty uncertainty =
        Uncertainty.of(
            slopes.stream().map(LevenbergMarquardt.Slope::column).toArray(double[][]::new),
            variance);
    List<String> names = objective.names();
    Table.Builder table = new Table.Builder();
    Table.Builder correlations = new Table.Builder();
    DoubleFunction<Value> orEmpty = value -> Double.isNaN(value) ? Value.empty() : Value.of(value);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Spread spread = objective.spreads().get(i);
      Range range = spread.range();
      double estimate = spread.at(best.point()[i]);
      double error =
          uncertainty.error(i)
              * slopes.get(i).unit()
              * (spread.logarithmic()
                  ? estimate * Math.log(range.high() / range.low())
                  : range.high() - range.low());
      result
          .value(
              "estimate." + name,
              new Value.Real(estimate, Double.isNaN(error) ? range.high() - range.low() : error))
          .value("se." + name, orEmpty.apply(error));
      table
          .row()
          .set("parameter", Value.of(name))
          .set("estimate", estimate)
          .set("se", orEmpty.apply(error))
          .set("low", range.low())
          .set("high", range.high());
      correlations.row().set("parameter", Value.of(name));
      for (int j = 0; j < names.size(); j++) {
        correlations.set("with." + names.get(j), orEmpty.apply(uncertainty.correlation(i, j)));
      }
      if (Math.min(best.point()[i], 1 - best.point()[i]) < 1e-6 * slopes.get(i).unit()) {
        result.warning(
            name
                + " sits on its bound "
                + Digits.brief(estimate)
                + ", so the best value may lie beyond, and the standard errors do not apply.");
      }
      if (error > Math.abs(estimate)) {
        result.warning(
            name + " is barely identifiable: its standard error is larger than its estimate.");
      }
    }
    if (!uncertainty.undetermined().isEmpty()) {
      result.warning(
          "Not identifiable from these data: "
              + Spelling.list(uncertainty.undetermined().stream().mapToObj(names::get).toList())
              + ". Other values fit as well; fix one, or observe more.");
    }
    result.table("estimates", table.build()).table("correlations", correlations.build());
  }
}

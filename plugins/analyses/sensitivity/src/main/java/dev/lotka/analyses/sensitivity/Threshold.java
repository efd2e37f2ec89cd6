package dev.lotka.analyses.sensitivity;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Samples;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.option.Spread;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.roots.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pf4j.Extension;

/** The value of a parameter at which a result reaches a level. */
@Extension
@Offer(
    name = "threshold",
    help = "the parameter value at which a result reaches a level",
    method = "The range is scanned at 65 points, and each crossing is bisected.")
public final class Threshold implements Analysis<Threshold.Options> {
  /** The range is scanned at this many intervals; two crossings within one can be missed. */
  private static final int INTERVALS = 64;

  /** A range of more than this factor is scanned on a log scale. */
  private static final double WIDE = 100;

  private static final double TOLERANCE = 1e-13;

  /** The options of {@code threshold}. */
  public record Options(
      @Option(Inputs.OF) Quantity of,
      @Option("the level") double equals,
      @Option("the parameter or initial.x") String vary,
      @Option("its range") Range between) {}

  @Override
  public void check(Options options, Setting setting) {
    setting.problem().model().requireInputs("vary", List.of(options.vary()));
    options.between().requireWidth("between");
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(List.of("value", "count"));
  }

  @Override
  public Result run(Options options, Context context) {
    Range range = options.between();
    Spread spread = Spread.logarithmicBeyond(WIDE, range);
    double[] grid =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(k -> spread.at((double) k / INTERVALS))
            .toArray();
    Function<double[], Samples> sample =
        points ->
            context.sample(
                options.of(),
                List.of(options.vary()),
                Arrays.stream(points)
                    .mapToObj(point -> new double[] {point})
                    .toArray(double[][]::new));
    DoubleUnaryOperator excess =
        point -> sample.apply(new double[] {point}).values()[0] - options.equals();
    Samples scan = sample.apply(grid);
    if (scan.failures() == grid.length) {
      throw new Breakdown("no point of the range could be evaluated; " + scan.firstFailure());
    }
    Result.Builder result = new Result.Builder();
    if (scan.failures() > 0) {
      result.warning(
          scan.failures()
              + " of "
              + grid.length
              + " points of the scan failed; the first "
              + scan.firstFailure()
              + ".");
    }
    double[] signs =
        Arrays.stream(scan.values()).map(value -> Math.signum(value - options.equals())).toArray();
    List<Value.Real> crossings = new ArrayList<>();
    for (int k = 0; k <= INTERVALS; k++) {
      double side = k == 0 ? Double.NaN : signs[k - 1];
      if (k == 0 && signs[0] == 0) {
        crossings.add(new Value.Real(grid[0], 0));
      } else if (Math.abs(side) == 1 && side * signs[k] <= 0) {
        double at =
            Bisection.lastTrue(
                grid[k - 1], grid[k], TOLERANCE, point -> excess.applyAsDouble(point) * side > 0);
        double rise = Math.abs(scan.values()[k] - scan.values()[k - 1]);
        double missed = Math.abs(excess.applyAsDouble(at));
        boolean jumps = !(missed <= 1e-3 * rise);
        if (jumps) {
          result.warning(
              "At "
                  + options.vary()
                  + " = "
                  + Digits.brief(at)
                  + ", "
                  + options.of()
                  + " jumps to or across the level.");
        }
        crossings.add(
            new Value.Real(
                at,
                TOLERANCE * Math.abs(at)
                    + (jumps
                        ? 0
                        : (missed + noise(options, context)) * (grid[k] - grid[k - 1]) / rise)));
      }
    }
    String reaches = options.of() + " reaches " + Digits.brief(options.equals());
    if (crossings.size() > 1) {
      result.warning(reaches + " " + crossings.size() + " times; the value is the first.");
    }
    String none =
        "No point of "
            + range
            + " was found where "
            + reaches
            + "; it lies between "
            + Digits.brief(
                Arrays.stream(scan.values()).filter(Double::isFinite).min().orElseThrow())
            + " and "
            + Digits.brief(
                Arrays.stream(scan.values()).filter(Double::isFinite).max().orElseThrow())
            + ".";
    if (crossings.isEmpty()) {
      result.warning(none);
    }
    double[] places = crossings.stream().mapToDouble(Value.Real::value).toArray();
    return result
        .value("value", crossings.isEmpty() ? Value.empty() : crossings.get(0))
        .value("count", places.length)
        .table("crossings", new Table(List.of(Column.of(options.vary(), places))))
        .figure(
            "threshold",
            Figure.of(
                new Axis(options.vary(), spread.logarithmic(), null),
                Axis.linear(options.of().label()),
                List.of(
                    new Layer.Line("", grid, scan.values()),
                    new Layer.Points(
                        "level " + Digits.brief(options.equals()),
                        places,
                        Arrays.stream(places).map(place -> options.equals()).toArray()))))
        .finding(
            crossings.isEmpty()
                ? none
                : reaches
                    + " at "
                    + options.vary()
                    + " = "
                    + Spelling.list(Arrays.stream(places).mapToObj(Digits::brief).toList())
                    + ".");
  }

  /** The quantity's error at the step's own parameters stands for that at the crossing. */
  private static double noise(Options options, Context context) {
    try {
      return context.valueOf(options.of()).error();
    } catch (Refusal | Breakdown undefinedThere) {
      return 0;
    }
  }
}

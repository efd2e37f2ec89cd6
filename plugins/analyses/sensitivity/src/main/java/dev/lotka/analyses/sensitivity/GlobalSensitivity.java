package dev.lotka.analyses.sensitivity;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Samples;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.option.Spread;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pf4j.Extension;

/** How much of a result's variation over ranges of the parameters is due to each. */
@Extension
@Offer(
    name = "global-sensitivity",
    help = "Sobol indices or PRCC of a result over ranges of parameters",
    method =
        "Sobol indices use Saltelli's and Jansen's estimators with a bootstrap interval; PRCC uses"
            + " a Latin hypercube and Fisher's z. Intervals are at 95%.")
public final class GlobalSensitivity implements Analysis<GlobalSensitivity.Options> {
  /** With fewer samples than this beyond the number of inputs, the intervals mean nothing. */
  private static final int FEWEST = 8;

  /** The ways to apportion the variation. */
  public enum Method {
    SOBOL,
    PRCC
  }

  /** The options of {@code global-sensitivity}. */
  public record Options(
      @Option(Inputs.OF) Quantity of,
      @Option("the range of each parameter or initial.x to vary") Map<String, Spread> ranges,
      @Option(value = "the kind of index", byDefault = "sobol") Method method,
      @Option(
              value =
                  "the number of samples; Sobol's method runs the model this many times the inputs"
                      + " plus two",
              byDefault = "1024")
          int samples,
      @Option(value = "the seed of the samples", byDefault = "1") int seed) {
    public Options {
      if (ranges.isEmpty()) {
        throw new Refusal("ranges", "give a range for at least one parameter");
      }
      if (samples < ranges.size() + FEWEST) {
        throw new Refusal(
            "samples", "at least " + (ranges.size() + FEWEST) + " samples are needed");
      }
      Limits.check(
          "samples",
          samples * (method == Method.SOBOL ? ranges.size() + 2.0 : 1),
          Limits.SWEEP_POINTS,
          "run");
    }

    List<String> kinds() {
      return method == Method.SOBOL ? List.of("first", "total") : List.of("prcc");
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.problem().model().requireInputs("ranges", options.ranges().keySet());
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Inputs.values(List.of("failed"), options.kinds(), options.ranges().keySet());
  }

  @Override
  public Result run(Options options, Context context) {
    List<String> names = List.copyOf(options.ranges().keySet());
    List<Spread> spreads = List.copyOf(options.ranges().values());
    int k = names.size();
    boolean sobol = options.method() == Method.SOBOL;
    SplittableRandom random = new SplittableRandom(options.seed());
    double[][] points =
        sobol
            ? SobolIndices.design(k, options.samples(), random)
            : PartialRankCorrelation.design(k, options.samples(), random);
    Arrays.stream(points).forEach(point -> Arrays.setAll(point, i -> spreads.get(i).at(point[i])));
    Samples samples = context.sample(options.of(), names, points);
    double[] values = samples.values();
    List<double[]> rows =
        IntStream.range(0, options.samples())
            .mapToObj(
                row ->
                    sobol
                        ? Arrays.copyOfRange(values, row * (k + 2), (row + 1) * (k + 2))
                        : DoubleStream.concat(
                                Arrays.stream(points[row]), DoubleStream.of(values[row]))
                            .toArray())
            .filter(Vectors::isFinite)
            .toList();
    String failures =
        samples.failures()
            + " of "
            + Digits.count(values.length, "run")
            + " failed; the first "
            + samples.firstFailure();
    if (rows.size() < k + FEWEST) {
      throw new Breakdown(failures);
    }
    if (Arrays.stream(values).filter(Double::isFinite).distinct().limit(2).count() < 2) {
      throw new Breakdown(options.of() + " does not vary over these ranges");
    }

    Result.Builder result = new Result.Builder().value("failed", (double) samples.failures());
    if (samples.failures() > 0) {
      result.warning(
          failures
              + ". The indices rest on the other "
              + Digits.count(rows.size(), "sample")
              + ", and may be biased.");
    }
    List<double[][]> estimates =
        sobol
            ? SobolIndices.estimate(rows, random)
            : List.<double[][]>of(PartialRankCorrelation.estimate(rows));
    Map<String, double[][]> series = new LinkedHashMap<>();
    options.kinds().forEach(kind -> series.put(kind, estimates.get(series.size())));
    Table.Builder table = new Table.Builder();
    for (int i = 0; i < k; i++) {
      int input = i;
      table.row().set("parameter", Value.of(names.get(i)));
      series.forEach(
          (kind, index) -> {
            table
                .set(kind, index[0][input])
                .set(kind + "_low", index[1][input])
                .set(kind + "_high", index[2][input]);
            result.value(
                kind + "." + names.get(input),
                new Value.Real(
                    index[0][input],
                    Math.max(
                        index[2][input] - index[0][input], index[0][input] - index[1][input])));
          });
    }
    double[] last = estimates.get(estimates.size() - 1)[0];
    int most =
        IntStream.range(0, k)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(last[i])))
            .orElseThrow();
    return result
        .table("indices", table.build())
        .figure(
            "indices",
            Inputs.bars(
                (sobol ? "Sobol index of " : "PRCC with ") + options.of().label(), names, series))
        .finding(
            "Over "
                + Digits.count(values.length, "run")
                + ", "
                + options.of()
                + " depends most on "
                + names.get(most)
                + ", with a "
                + (sobol ? "total index" : "PRCC")
                + " of "
                + Digits.rounded(last[most], 3)
                + ".");
  }
}

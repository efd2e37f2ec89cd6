package dev.lotka.analyses.attractors;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** The Lyapunov spectrum, by QR on the exact tangent dynamics. */
@Extension
@Offer(
    name = "lyapunov-exponents",
    help = "the Lyapunov spectrum with its errors, and whether the orbit is chaotic",
    method =
        "The exact tangent dynamics are orthonormalised by QR. Errors are 99.9% intervals from the"
            + " scatter of 20 blocks, and leave out the solver's own.")
public final class LyapunovExponents implements Analysis<LyapunovExponents.Options> {
  /**
   * The error is from the scatter of so many blocks, each of which gives so many rows of the
   * running estimate.
   */
  private static final int BLOCKS = 20;

  private static final int ROWS = 10;

  /** Student's t for 99.9% with 19 degrees of freedom: chaos should not be claimed by chance. */
  private static final double CONFIDENCE = 3.88;

  /** Steps of the tangent grid between two QRs of a flow. */
  private static final int RESCALING = 10;

  /** What the orbit does. */
  private enum Verdict {
    STEADY,
    PERIODIC,
    QUASIPERIODIC,
    CHAOTIC,
    UNDECIDED
  }

  /** The options of {@code lyapunov-exponents}. */
  public record Options(
      @Option("the time at which the run ends") double until,
      @Option(value = "the time to discard; by default a tenth of until", key = "transient")
          @Nullable Double settling,
      @Option("how many exponents; by default one per state") @Nullable Integer count) {
    public Options {
      Refusal.unlessPositive("until", until);
      Refusal.unlessPositive("count", count == null ? null : count.doubleValue());
      if (settling != null && !(settling >= 0 && settling < until)) {
        throw new Refusal("transient", "transient must lie between 0 and until");
      }
    }

    int count(Setting setting) {
      return count == null ? setting.problem().size() : count;
    }

    double from() {
      return settling == null ? until / 10 : settling;
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.scheme().resolution().checkRun(options.until());
    int most =
        setting.problem().size() + (setting.problem().equations().delays().isEmpty() ? 0 : 30);
    if (options.count(setting) > most) {
      throw new Refusal(
          "count", "at most " + Digits.count(most, "exponent") + " can be computed for this model");
    }
    double grid =
        setting.scheme().resolution() instanceof Resolution.Exact map
            ? map.interval()
            : setting.scheme().resolution() instanceof Resolution.Step step ? step.size() : 0;
    if (options.until() - options.from() < 2 * BLOCKS * grid) {
      throw new Refusal(
          "until", "after the transient, the run must have at least " + 2 * BLOCKS + " steps");
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(
        Stream.concat(
                IntStream.rangeClosed(1, options.count(setting))
                    .boxed()
                    .flatMap(k -> Stream.of("exponent." + k, "error." + k)),
                Stream.of("sum", "dimension", "verdict"))
            .toList());
  }

  private static Tangents tangents(Setting setting, int count, double until) {
    Problem problem = setting.problem();
    if (setting.scheme().resolution() instanceof Resolution.Exact map) {
      return new GridTangents(setting, count, map.interval(), until, 1);
    }
    if (!hasMemory(setting)) {
      return new Variational(setting, count, until);
    }
    double pace =
        Spectrum.of(
                Arrays.stream(
                        problem
                            .equations()
                            .jacobian()
                            .at(
                                0,
                                DoubleStream.concat(
                                        Arrays.stream(problem.initial()),
                                        problem.equations().delays().stream()
                                            .mapToDouble(delay -> problem.initial()[delay.state()]))
                                    .toArray(),
                                problem.parameters()))
                    .map(
                        row ->
                            Arrays.stream(row)
                                .limit(problem.size())
                                .map(slope -> Double.isFinite(slope) ? slope : 0)
                                .toArray())
                    .toArray(double[][]::new))
            .stream()
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0);
    double lag = Arrays.stream(problem.lags()).min().orElse(Double.POSITIVE_INFINITY);
    double step =
        setting.scheme().resolution() instanceof Resolution.Step fixed
            ? fixed.size()
            : Math.max(until / 2e6, Math.min(until / 2e4, Math.min(lag / 50, 0.05 / pace)));
    return new GridTangents(setting, count, step, until, RESCALING);
  }

  private static boolean hasMemory(Setting setting) {
    return !setting.problem().equations().delays().isEmpty() || setting.isFractional();
  }

  @Override
  public Result run(Options options, Context context) {
    int count = options.count(context);
    int n = context.problem().size();
    Tangents tangents = tangents(context, count, options.until());
    int rows = BLOCKS * ROWS;
    double[] times = new double[rows + 1];
    double[][] logs = new double[rows + 1][count];
    times[0] = tangents.advance(options.from(), new double[count], state -> {});
    DoubleSummaryStatistics[][] ranges =
        Stream.generate(
                () ->
                    Stream.generate(DoubleSummaryStatistics::new)
                        .limit(n)
                        .toArray(DoubleSummaryStatistics[]::new))
            .limit(4)
            .toArray(DoubleSummaryStatistics[][]::new);
    for (int r = 1; r <= rows; r++) {
      DoubleSummaryStatistics[] quarter = ranges[4 * (r - 1) / rows];
      logs[r] = logs[r - 1].clone();
      context.progress(times[r - 1] / options.until());
      times[r] =
          tangents.advance(
              Math.min(options.until(), times[0] + (options.until() - times[0]) * r / rows),
              logs[r],
              state -> IntStream.range(0, n).forEach(i -> quarter[i].accept(state[i])));
    }
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -logs[rows][k]))
            .mapToInt(k -> k)
            .toArray();
    double[] exponents = new double[count];
    double[] errors = new double[count];
    Result.Builder result = new Result.Builder();
    List<Column> running =
        new ArrayList<>(List.of(Column.of(Expr.TIME, Arrays.copyOfRange(times, 1, rows + 1))));
    List<Layer> lines = new ArrayList<>(List.of(new Layer.Rule(0)));
    for (int k = 0; k < count; k++) {
      int vector = order[k];
      DoubleBinaryOperator rate =
          (a, b) ->
              (logs[(int) b][vector] - logs[(int) a][vector]) / (times[(int) b] - times[(int) a]);
      double mean = rate.applyAsDouble(0, rows);
      double variance =
          IntStream.range(0, BLOCKS)
                  .mapToDouble(
                      block ->
                          Math.pow(rate.applyAsDouble(block * ROWS, (block + 1) * ROWS) - mean, 2))
                  .sum()
              / (BLOCKS - 1);
      exponents[k] = mean;
      // A vector's length may wander by a factor of e or so without any growth.
      errors[k] =
          Double.isFinite(mean)
              ? CONFIDENCE * Math.sqrt(variance / BLOCKS) + 1 / (times[rows] - times[0])
              : 0;
      result
          .value("exponent." + (k + 1), new Value.Real(mean, errors[k]))
          .value("error." + (k + 1), errors[k]);
      running.add(
          Column.of(
              "exponent." + (k + 1),
              IntStream.rangeClosed(1, rows).mapToDouble(r -> rate.applyAsDouble(0, r)).toArray()));
      lines.add(
          new Layer.Line(
              "lambda" + (k + 1), running.get(0).numbers(), running.get(k + 1).numbers()));
    }
    double lateRate =
        (logs[rows][order[0]] - logs[3 * rows / 4][order[0]]) / (times[rows] - times[3 * rows / 4]);
    Verdict verdict = verdict(exponents, errors, lateRate, ranges, context);
    return result
        .value("sum", Arrays.stream(exponents).sum())
        .value(
            "dimension",
            Value.of(dimension(exponents, errors, hasMemory(context) ? Integer.MAX_VALUE : n)))
        .value("verdict", Value.of(verdict))
        .table("running", new Table(running))
        .figure(
            "running", Figure.of(Axis.linear(Expr.TIME), Axis.linear("running estimate"), lines))
        .finding(
            "Under "
                + context.calculus().description()
                + " the orbit is "
                + Value.of(verdict).text(Digits::brief)
                + ", with the exponents "
                + Spelling.list(
                    IntStream.range(0, count)
                        .mapToObj(
                            k ->
                                Digits.rounded(exponents[k], 4)
                                    + " ± "
                                    + Digits.rounded(errors[k], 2))
                        .toList())
                + ".");
  }

  /**
   * Kaplan and Yorke's, with exponents that cannot be told from zero taken as zero; empty if more
   * are needed.
   */
  private static OptionalDouble dimension(double[] exponents, double[] errors, int all) {
    double sum = 0;
    for (int k = 0; k < exponents.length; k++) {
      double exponent = Math.abs(exponents[k]) <= errors[k] ? 0 : exponents[k];
      if (sum + exponent < 0) {
        return OptionalDouble.of(k - sum / exponent);
      }
      sum += exponent;
    }
    return exponents.length == all ? OptionalDouble.of(all) : OptionalDouble.empty();
  }

  private static Verdict verdict(
      double[] exponents,
      double[] errors,
      double lateRate,
      DoubleSummaryStatistics[][] ranges,
      Setting setting) {
    Problem problem = setting.problem();
    double[] scales = SteadyState.scales(problem);
    double[] spans =
        Arrays.stream(ranges)
            .mapToDouble(
                quarter ->
                    IntStream.range(0, scales.length)
                        .mapToDouble(
                            i ->
                                (quarter[i].getMax() - quarter[i].getMin())
                                    / (scales[i] + Math.abs(ranges[0][i].getAverage())))
                        .max()
                        .orElseThrow())
            .toArray();
    boolean rests =
        spans[3] < 1e-6
            || (spans[3] < 1e-2 && spans[3] < 0.8 * spans[2] && spans[2] < 0.8 * spans[1]);
    // Neither a transient that is dying out nor an orbit that runs away is an attractor.
    boolean sustained =
        !rests
            && spans[3] > 0.5 * spans[1]
            && spans[3] < 2 * spans[1]
            && IntStream.range(0, scales.length)
                .allMatch(
                    i ->
                        ranges[3][i].getMin() <= ranges[1][i].getMax() + 1e-6 * scales[i]
                            && ranges[1][i].getMin() <= ranges[3][i].getMax() + 1e-6 * scales[i]);
    if (exponents[0] > errors[0]) {
      return sustained && lateRate > exponents[0] / 4 ? Verdict.CHAOTIC : Verdict.UNDECIDED;
    }
    boolean autonomousFlow = !setting.calculus().isMap() && !problem.equations().dependsOnTime();
    if (rests
        || (autonomousFlow
            && exponents[0] < -errors[0]
            && spans[3] < spans[1]
            && !setting.isFractional())) {
      return Verdict.STEADY;
    }
    int laws =
        problem.equations().dependsOnTime()
            ? 0
            : new SteadyState(problem, setting.calculus()).laws().weights().size();
    long zeros =
        IntStream.range(0, exponents.length).filter(k -> exponents[k] >= -errors[k]).count();
    boolean fades = spans[3] < 0.97 * spans[2] && spans[2] < 0.97 * spans[1];
    if (!sustained || fades || setting.isFractional()) {
      return Verdict.UNDECIDED;
    }
    if (autonomousFlow
        && !hasMemory(setting)
        && problem.size() - laws == 2
        && Math.abs(spans[3] / spans[1] - 1) < 0.05) {
      return Verdict.PERIODIC;
    }
    long frequencies = zeros - laws + (autonomousFlow ? 0 : 1);
    return (zeros == exponents.length && (exponents.length < problem.size() || hasMemory(setting)))
            || frequencies < 1
        ? Verdict.UNDECIDED
        : frequencies == 1 ? Verdict.PERIODIC : Verdict.QUASIPERIODIC;
  }
}

package dev.lotka.analyses.attractors;

import dev.lotka.analyses.attractors.Recurrence.Kind;
import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.compile.Lanes;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** The values on which orbits settle, for each value of a parameter. */
@Extension
@Offer(
    name = "orbit-diagram",
    help = "the long-run values of a map, or the maxima of a flow, against a parameter",
    method = "Each run starts from the initial values, and the transient is left out.")
public final class OrbitDiagram implements Analysis<OrbitDiagram.Options> {
  /** Of an orbit that does not repeat, so many values go into the table. */
  private static final int LISTED = 256;

  /** The options of {@code orbit-diagram}. */
  public record Options(
      @Option("the parameter") String vary,
      @Option("its range") @Nullable Range between,
      @Option(value = "the number of values in that range", byDefault = "400") int points,
      @Option("its values, in place of between") @Nullable List<Double> values,
      @Option("what to show; by default the first state") @Nullable Formula of,
      @Option(value = "the time to discard; by default half of until", key = "transient")
          @Nullable Double settling,
      @Option("the time at which each run ends") double until) {
    public Options {
      Refusal.unlessPositive("until", until);
      if ((between == null) == (values == null) || (values != null && values.isEmpty())) {
        throw new Refusal("values", "give either 'between' or a list of 'values'");
      }
      if (between != null) {
        between.requireWidth("between");
      }
      if (points < 2) {
        throw new Refusal("points", "points must be at least 2");
      }
      Limits.check("points", (double) points * LISTED, Limits.ROWS, "row");
      if (settling != null && !(settling >= 0 && settling < until)) {
        throw new Refusal("transient", "transient must lie between 0 and until");
      }
    }

    Expr observed(Problem problem) {
      return of == null ? Expr.variable(problem.states().get(0)) : of.expr();
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    setting.scheme().resolution().checkRun(options.until());
    setting.problem().model().requireInputs("vary", List.of(options.vary()));
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(List.of("escaped"));
  }

  /** The orbits at some values of the parameter, each after the length of its description. */
  @Override
  public double[] part(Options options, Setting setting, double[] input) {
    List<Problem> problems =
        Arrays.stream(input)
            .mapToObj(value -> setting.problem().with(options.vary(), value))
            .toList();
    List<Scheme> schemes = setting.solver().onAll(problems);
    return IntStream.range(0, input.length)
        .mapToObj(k -> orbit(options, problems.get(k), schemes.get(k)))
        .flatMapToDouble(
            orbit -> DoubleStream.concat(DoubleStream.of(orbit.length), Arrays.stream(orbit)))
        .toArray();
  }

  private static Consumer<double[]> eachOrbit(Consumer<double[]> action) {
    return part -> {
      for (int at = 0; at < part.length; at += 1 + (int) part[at]) {
        action.accept(Arrays.copyOfRange(part, at + 1, at + 1 + (int) part[at]));
      }
    };
  }

  /** One orbit: its parameter, kind and period, then its values. */
  private static double[] orbit(Options options, Problem problem, Scheme scheme) {
    Recurrence orbit =
        Recurrence.of(
            options.observed(problem),
            problem,
            scheme,
            Objects.requireNonNullElse(options.settling(), options.until() / 2),
            options.until());
    return DoubleStream.concat(
            DoubleStream.of(
                problem.value(options.vary()),
                List.of(Kind.values()).indexOf(orbit.kind()),
                orbit.period()),
            Arrays.stream(orbit.values()).skip(Math.max(0, orbit.values().length - LISTED)))
        .toArray();
  }

  @Override
  public Result run(Options options, Context context) {
    double[] values =
        options.values() != null
            ? options.values().stream().mapToDouble(Double::doubleValue).toArray()
            : Objects.requireNonNull(options.between()).grid(options.points());
    String shown = options.observed(context.problem()).toString();
    Table.Builder orbits = new Table.Builder().columns(options.vary(), shown);
    Table.Builder periods = new Table.Builder();
    Map<Kind, List<Double>> kinds = new EnumMap<>(Kind.class);
    int batch = Math.max(1, Math.min(Lanes.WIDTH, values.length / 8));
    context.parts(
        IntStream.iterate(0, from -> from < values.length, from -> from + batch)
            .mapToObj(
                from -> Arrays.copyOfRange(values, from, Math.min(values.length, from + batch)))
            .toArray(double[][]::new),
        eachOrbit(
            orbit -> {
              Kind kind = List.of(Kind.values()).get((int) orbit[1]);
              kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(orbit[0]);
              periods
                  .row()
                  .set(options.vary(), orbit[0])
                  .set("period", orbit[2])
                  .set("kind", Value.of(kind));
              Arrays.stream(orbit)
                  .skip(3)
                  .forEach(value -> orbits.row().set(options.vary(), orbit[0]).set(shown, value));
            }));
    Table table = orbits.build();
    double[] escaped =
        kinds.getOrDefault(Kind.ESCAPED, List.of()).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double floor =
        Arrays.stream(table.column(shown).numbers()).filter(Double::isFinite).min().orElse(0);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Points(
                    "", table.column(options.vary()).numbers(), table.column(shown).numbers())));
    Result.Builder result =
        new Result.Builder()
            .value("escaped", escaped.length)
            .table("periods", periods.build())
            .table("orbits", table);
    if (escaped.length > 0) {
      layers.add(
          new Layer.Points(
              "escaped", escaped, Arrays.stream(escaped).map(value -> floor).toArray()));
      result.warning(
          "The orbit escapes at "
              + Digits.count(escaped.length, "value")
              + " of "
              + options.vary()
              + ", first at "
              + Digits.brief(escaped[0])
              + ".");
    }
    return result
        .figure(
            "orbits",
            Figure.of(
                Axis.linear(options.vary()),
                Axis.linear((context.calculus().isMap() ? "" : "maxima of ") + shown),
                layers))
        .finding(
            "Of "
                + Digits.count(values.length, "orbit")
                + ": "
                + kinds.entrySet().stream()
                    .map(
                        kind ->
                            kind.getValue().size()
                                + " "
                                + Value.of(kind.getKey()).text(Digits::brief))
                    .collect(Collectors.joining(", "))
                + ".");
  }
}

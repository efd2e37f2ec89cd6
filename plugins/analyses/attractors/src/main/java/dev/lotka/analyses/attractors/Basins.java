package dev.lotka.analyses.attractors;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.At;
import dev.lotka.api.option.Box;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.stability.Judgement;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/**
 * Follows a grid of starts, finds the attractors that they reach, and keeps one label per start.
 */
@Extension
@Offer(
    name = "basins",
    help = "finds the attractors, and which starts lead to each",
    method =
        "Each start of a grid is followed until it reaches an attractor, blows up or runs out of"
            + " time.")
public final class Basins implements Analysis<Basins.Options> {
  /** More than these mean a continuum of neutral orbits, not attractors. */
  private static final int ATTRACTOR_LIMIT = 50;

  /** The options of {@code basins}. */
  public record Options(
      @Option("the two states whose initial values vary, with their ranges") Box axes,
      @Option(value = "the starts per axis, ends included", byDefault = "100") int points,
      @Option("the time at which each run ends") double until) {
    public Options {
      Refusal.unlessPositive("until", until);
      if (axes.ranges().size() != 2) {
        throw new Refusal("axes", "axes must name two states");
      }
      axes.ranges().values().forEach(range -> range.requireWidth("axes"));
      if (points < 2) {
        throw new Refusal("points", "points must be at least 2");
      }
      Limits.check("points", (double) points * points, Limits.SWEEP_POINTS, "start");
    }

    String name(int axis) {
      return List.copyOf(axes.ranges().keySet()).get(axis);
    }

    double[] grid(int axis) {
      return List.copyOf(axes.ranges().values()).get(axis).grid(points);
    }

    Problem started(Problem problem, double first, double second) {
      return problem.with(Map.of(Model.INITIAL + name(0), first, Model.INITIAL + name(1), second));
    }

    double[] scales(Problem problem) {
      double[] typical = SteadyState.scales(problem);
      return IntStream.range(0, typical.length)
          .mapToDouble(
              i ->
                  Optional.ofNullable(axes.ranges().get(problem.states().get(i)))
                      .map(range -> range.high() - range.low())
                      .orElse(typical[i]))
          .toArray();
    }
  }

  /**
   * An attractor's least and largest states, how far they may be off, and a start that reaches it.
   */
  private record Attractor(double[] box, double slack, Optional<Problem> start) {}

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(
        setting,
        "count",
        "escaped",
        "unresolved",
        "on_saddles",
        "main.kind",
        "main.{state}",
        "main.fraction");
  }

  /**
   * One column of the grid. The input is its place, the number of stable equilibria, and all
   * equilibria.
   */
  @Override
  public double[] part(Options options, Setting setting, double[] input) {
    int n = setting.problem().size();
    Fate fate =
        new Fate(
            IntStream.range(0, (input.length - 2) / n)
                .mapToObj(k -> Arrays.copyOfRange(input, 2 + k * n, 2 + (k + 1) * n))
                .toList(),
            (int) input[1],
            options.scales(setting.problem()),
            options.until(),
            setting);
    return setting
        .solver()
        .onAll(
            Arrays.stream(options.grid(1))
                .mapToObj(second -> options.started(setting.problem(), input[0], second))
                .toList())
        .stream()
        .flatMapToDouble(scheme -> Arrays.stream(fate.of(scheme)))
        .toArray();
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    int n = problem.size();
    Map<Boolean, List<double[]>> byStability = equilibria(context);
    List<double[]> stable = byStability.getOrDefault(true, List.of());
    double[] known =
        Stream.concat(stable.stream(), byStability.getOrDefault(false, List.of()).stream())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    List<Attractor> attractors =
        new ArrayList<>(
            stable.stream()
                .map(
                    point ->
                        new Attractor(
                            DoubleStream.concat(Arrays.stream(point), Arrays.stream(point))
                                .toArray(),
                            0,
                            Optional.empty()))
                .toList());
    double[] first = options.grid(0);
    double[] second = options.grid(1);
    double[] scales = options.scales(problem);
    double[] labels = new double[first.length * second.length];
    int[] filled = {0};
    context.parts(
        Arrays.stream(first)
            .mapToObj(
                value ->
                    DoubleStream.concat(DoubleStream.of(value, stable.size()), Arrays.stream(known))
                        .toArray())
            .toArray(double[][]::new),
        fates -> {
          for (int at = 0; at < fates.length; at += fates[at] == Fate.RECURRENT ? 2 * n + 2 : 1) {
            int start = filled[0]++;
            labels[start] =
                fates[at] != Fate.RECURRENT
                    ? fates[at]
                    : match(
                        attractors,
                        Arrays.copyOfRange(fates, at + 1, at + 1 + 2 * n),
                        fates[at + 1 + 2 * n],
                        scales,
                        () ->
                            options.started(
                                problem,
                                first[start / second.length],
                                second[start % second.length]));
          }
        });

    Map<Double, Long> counts =
        Arrays.stream(labels)
            .boxed()
            .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
    List<Double> reached = counts.keySet().stream().filter(label -> label >= 0).toList();
    List<Double> classes =
        Stream.concat(reached.stream(), counts.keySet().stream().filter(label -> label < 0))
            .toList();
    List<String> names =
        classes.stream()
            .map(
                label ->
                    label >= 0
                        ? "A" + (reached.indexOf(label) + 1)
                        : label == Fate.ESCAPED
                            ? "escaped"
                            : label == Fate.SADDLE ? "saddle" : "unresolved")
            .toList();
    Table.Builder table =
        new Table.Builder().columns("id", "kind").columns(problem.states()).columns("fraction");
    for (double label : reached) {
      Attractor attractor = attractors.get((int) label);
      double[] box = attractor.box();
      table
          .row()
          .set("id", Value.of(names.get(reached.indexOf(label))))
          .set("kind", Value.of(kind(attractor, scales, options, context)))
          .set(
              problem.states(),
              IntStream.range(0, n).mapToDouble(i -> box[i] / 2 + box[n + i] / 2).toArray())
          .set("fraction", (double) counts.getOrDefault(label, 0L) / labels.length);
      for (int i = 0; i < n; i++) {
        table
            .set("min." + problem.states().get(i), box[i])
            .set("max." + problem.states().get(i), box[n + i]);
      }
    }
    Arrays.setAll(labels, k -> classes.indexOf(labels[k]));
    List<Value> words = names.stream().map(Value::of).toList();
    Table.Builder grid = new Table.Builder();
    for (int k = 0; context.wantsAll() && k < labels.length; k++) {
      grid.row()
          .set(options.name(0), first[k / second.length])
          .set(options.name(1), second[k % second.length])
          .set("attractor", words.get((int) labels[k]));
    }
    IntFunction<Long> ended = code -> counts.getOrDefault((double) code, 0L);
    Result.Builder result =
        new Result.Builder()
            .value("count", reached.size())
            .value("escaped", ended.apply(Fate.ESCAPED).doubleValue())
            .value("unresolved", ended.apply(Fate.UNRESOLVED).doubleValue())
            .value("on_saddles", ended.apply(Fate.SADDLE).doubleValue());
    if (attractors.size() >= stable.size() + ATTRACTOR_LIMIT) {
      result.warning(
          "There are more than "
              + ATTRACTOR_LIMIT
              + " different ends, as where orbits are neutral or a total is conserved; the rest"
              + " count as unresolved.");
    } else if (attractors.size() > stable.size() + 2) {
      result.warning(
          "Orbits stay in "
              + (attractors.size() - stable.size())
              + " different places that are not shown to attract; they may be neutral, as where a"
              + " quantity is conserved.");
    }
    if (ended.apply(Fate.UNRESOLVED) > 0) {
      result.warning(
          Digits.count(ended.apply(Fate.UNRESOLVED), "start")
              + " had not settled by t = "
              + Digits.brief(options.until())
              + "; a larger 'until' may decide them.");
    }
    Table found = table.build();
    IntStream.range(0, found.rows())
        .boxed()
        .max(Comparator.comparingDouble(row -> found.column("fraction").numbers()[row]))
        .ifPresent(
            row ->
                found.columns().stream()
                    .skip(1)
                    .limit(n + 2)
                    .forEach(column -> result.value("main." + column.name(), column.get(row))));
    return result
        .table("attractors", found)
        .table("grid", grid.build())
        .figure(
            "basins",
            Figure.of(
                Axis.linear(Model.INITIAL + options.name(0)),
                Axis.linear(Model.INITIAL + options.name(1)),
                List.of(new Layer.Patches(names, first, second, labels))))
        .finding(
            "Of "
                + Digits.count(labels.length, "start")
                + ": "
                + IntStream.range(0, names.size())
                    .mapToObj(
                        k ->
                            counts.get(classes.get(k))
                                + " "
                                + (classes.get(k) >= 0 ? "reach " : "")
                                + names.get(k))
                    .collect(Collectors.joining(", "))
                + ".");
  }

  /**
   * None where they depend on time or on the start; orbits at rest are then told apart by where
   * they lie.
   */
  private static Map<Boolean, List<double[]>> equilibria(Context context) {
    if (context.problem().equations().dependsOnTime()) {
      return Map.of();
    }
    SteadyState steady = new SteadyState(context.problem(), context.calculus());
    return !steady.laws().isEmpty()
        ? Map.of()
        : Selection.of(new At.All(), steady, context).points().stream()
            .flatMap(point -> point.equilibrium().stream())
            .flatMap(
                root ->
                    Linearization.at(root, steady)
                        .map(linear -> LocalStability.judge(linear, context.calculus()).verdict())
                        .filter(verdict -> verdict != Judgement.Verdict.UNDECIDED)
                        .map(
                            verdict -> Map.entry(verdict == Judgement.Verdict.STABLE, root.point()))
                        .stream())
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
  }

  private static int match(
      List<Attractor> attractors,
      double[] box,
      double slack,
      double[] scales,
      Supplier<Problem> start) {
    for (int k = 0; k < attractors.size(); k++) {
      Attractor other = attractors.get(k);
      if (other.start().isPresent()
          && IntStream.range(0, box.length)
              .allMatch(
                  at ->
                      Math.abs(box[at] - other.box()[at]) / scales[at % scales.length]
                          <= 2 * (slack + other.slack()))) {
        return k;
      }
    }
    if (attractors.stream().filter(other -> other.start().isPresent()).count() >= ATTRACTOR_LIMIT) {
      return Fate.UNRESOLVED;
    }
    attractors.add(new Attractor(box, slack, Optional.of(start.get())));
    return attractors.size() - 1;
  }

  private static Recurrence.Kind kind(
      Attractor attractor, double[] scales, Options options, Context context) {
    int widest =
        IntStream.range(0, scales.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> (attractor.box()[scales.length + i] - attractor.box()[i]) / scales[i]))
            .orElseThrow();
    return attractor
        .start()
        .map(
            start ->
                Recurrence.of(
                        Expr.variable(start.states().get(widest)),
                        start,
                        context.solver().on(start),
                        options.until(),
                        3 * options.until())
                    .kind())
        .map(kind -> kind == Recurrence.Kind.ESCAPED ? Recurrence.Kind.OTHER : kind)
        .orElse(Recurrence.Kind.EQUILIBRIUM);
  }
}

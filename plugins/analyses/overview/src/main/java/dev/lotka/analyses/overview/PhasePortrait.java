package dev.lotka.analyses.overview;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Box;
import dev.lotka.api.option.Start;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import dev.lotka.numerics.stability.Judgement;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Draws orbits among the equilibria, and in the plane the field that moves them. */
@Extension
@Offer(
    name = "phase-portrait",
    help = "draws orbits and equilibria, and in the plane the vector field and the nullclines",
    method =
        "Orbits are sampled until their chords lie within 0.02% of the curve; their error is the"
            + " solver's, and is not estimated here. Equilibria are found and judged as by"
            + " stability.")
public final class PhasePortrait implements Analysis<PhasePortrait.Options> {
  /** A picture is not worth a long search for equilibria. */
  private static final long BUDGET = RootSearch.BUDGET / 10;

  /** An equilibrium widens the window if it lies within this many widths of the orbits. */
  private static final double REACH = 1;

  /** More marks than this hide the orbits. */
  private static final int MARKED = 40;

  private static final double MARGIN = 0.06;

  /** The options of {@code phase-portrait}. */
  public record Options(
      @Option("two or three states; by default the first") @Nullable List<String> axes,
      @Option(
              value = "where the orbits begin; by default at the initial values",
              byDefault = "[{}]")
          List<Start> starts,
      @Option("the time at which each orbit ends") double until,
      @Option(
              value = "the window; by default it fits the orbits and the equilibria near them",
              byDefault = "{}")
          Box within) {
    public Options {
      Refusal.unlessPositive("until", until);
      within.ranges().values().forEach(range -> range.requireWidth("within"));
      if (starts.isEmpty()) {
        throw new Refusal("starts", "the list of starts is empty");
      }
    }

    List<String> axes(Problem problem) {
      return axes != null ? axes : problem.states().stream().limit(3).toList();
    }
  }

  private record Equilibrium(double[] point, String label, Layer.Mark mark) {}

  @Override
  public void check(Options options, Setting setting) {
    List<String> states = setting.problem().states();
    List<String> axes = options.axes(setting.problem());
    axes.stream()
        .filter(name -> !states.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new Refusal("axes", Spelling.unknown("state", name, states));
            });
    if (axes.size() < 2 || axes.size() > 3 || Set.copyOf(axes).size() < axes.size()) {
      throw new Refusal(
          "axes",
          states.size() == 1
              ? "a portrait needs two states, and this model has one"
              : "axes must name two or three different states");
    }
    setting.scheme().resolution().checkRun(options.until());
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(List.of());
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    int[] axes = options.axes(problem).stream().mapToInt(problem.states()::indexOf).toArray();
    Result.Builder result = new Result.Builder();
    Table.Builder table = new Table.Builder();
    List<Orbit> orbits = new ArrayList<>();
    for (Start start : options.starts()) {
      Problem from = start.of(problem);
      Orbit orbit = Orbit.of(from, context.solver().on(from), options.until());
      orbits.add(orbit);
      String name = "On the orbit from " + Digits.point(problem.states(), from.initial()) + ": ";
      Stream.concat(
              orbit.warnings().stream(),
              orbit.failure().map(reason -> reason + ". It is drawn as far as it goes.").stream())
          .forEach(warning -> result.warning(name + warning));
      for (int row = 0; row < orbit.times().length; row++) {
        int at = row;
        table
            .row()
            .set(Expr.TIME, orbit.times()[row])
            .set(
                problem.states(),
                orbit.states().stream().mapToDouble(column -> column[at]).toArray())
            .set("orbit", orbits.size());
      }
      context.progress((double) orbits.size() / options.starts().size());
    }
    List<Range> reach =
        Arrays.stream(axes)
            .mapToObj(
                axis ->
                    options
                        .within()
                        .ranges()
                        .getOrDefault(
                            problem.states().get(axis), widened(extent(orbits, axis), REACH)))
            .toList();
    List<Equilibrium> near =
        equilibria(
            context,
            point ->
                IntStream.range(0, axes.length)
                    .allMatch(i -> reach.get(i).contains(point[axes[i]])),
            result);
    List<Range> window =
        Arrays.stream(axes)
            .mapToObj(
                axis ->
                    options
                        .within()
                        .ranges()
                        .getOrDefault(
                            problem.states().get(axis),
                            widened(
                                hull(
                                    DoubleStream.concat(
                                        DoubleStream.of(
                                            extent(orbits, axis).low(),
                                            extent(orbits, axis).high()),
                                        near.stream()
                                            .mapToDouble(
                                                equilibrium -> equilibrium.point()[axis]))),
                                MARGIN)))
            .toList();
    Optional<PlanarField> field = PlanarField.of(problem, axes, window);
    List<Layer> layers = new ArrayList<>();
    field.filter(plane -> !context.isFractional()).ifPresent(plane -> layers.add(plane.arrows()));
    field.ifPresent(plane -> layers.addAll(List.of(plane.nullcline(0), plane.nullcline(1))));
    orbits.forEach(
        orbit ->
            layers.add(
                placed(
                    axes,
                    orbit.states()::get,
                    (x, y) ->
                        context.calculus().isMap()
                            ? new Layer.Points("iterates", x, y)
                            : new Layer.Line("orbit", x, y, Layer.Dash.DIRECTED))));
    near.stream()
        .sorted(Comparator.comparing(Equilibrium::mark).reversed())
        .forEach(
            equilibrium ->
                layers.add(
                    placed(
                        axes,
                        axis -> new double[] {equilibrium.point()[axis]},
                        (x, y) ->
                            new Layer.Points(equilibrium.label(), x, y, equilibrium.mark()))));
    List<Axis> shown =
        IntStream.range(0, axes.length)
            .mapToObj(i -> Axis.linear(problem.states().get(axes[i])).showing(window.get(i)))
            .toList();
    Panel panel =
        axes.length == 2
            ? new Panel.Plane(shown.get(0), shown.get(1), layers)
            : new Panel.Space("", shown.get(0), shown.get(1), shown.get(2), layers);
    return result
        .table("orbits", table.build())
        .figure("portrait", new Figure(List.of(panel)))
        .finding(
            finding(orbits, near, context)
                + (axes.length == 2 && field.isEmpty()
                    ? " A point of this plane does not fix the rates, so there is no vector field."
                    : ""));
  }

  private static String finding(List<Orbit> orbits, List<Equilibrium> near, Setting setting) {
    Orbit first = orbits.get(0);
    int last = first.times().length - 1;
    return "Under "
        + setting.calculus().description()
        + ", the "
        + (orbits.size() > 1 ? "first of " + orbits.size() + " orbits" : "orbit")
        + " is at "
        + Digits.point(
            setting.problem().states(),
            first.states().stream().mapToDouble(column -> column[last]).toArray())
        + " at t = "
        + Digits.brief(first.times()[last])
        + (near.isEmpty()
            ? ""
            : "; of "
                + Digits.count(near.size(), "equilibrium", "equilibria")
                + " marked, "
                + Digits.count(
                    near.stream()
                        .filter(equilibrium -> equilibrium.mark() == Layer.Mark.FILLED)
                        .count(),
                    "is",
                    "are")
                + " stable")
        + ".";
  }

  private static Layer placed(
      int[] axes, IntFunction<double[]> column, BiFunction<double[], double[], Layer> kind) {
    Layer flat = kind.apply(column.apply(axes[0]), column.apply(axes[1]));
    return axes.length == 2 ? flat : new Layer.Raised(flat, column.apply(axes[2]));
  }

  private static List<Equilibrium> equilibria(
      Setting setting, Predicate<double[]> shown, Result.Builder result) {
    if (setting.problem().equations().dependsOnTime()) {
      return List.of();
    }
    SteadyState steady = new SteadyState(setting.problem(), setting.calculus());
    Roots roots = steady.search(new Box(Map.of()).orDomain(setting.problem()), BUDGET).roots();
    List<Root> inside = roots.all().stream().filter(root -> shown.test(root.point())).toList();
    if (!roots.continuum().isEmpty() || inside.size() > MARKED) {
      result.warning(
          roots.continuum().isEmpty()
              ? "More than " + MARKED + " equilibria lie in the window, so none is marked."
              : "The equilibria form a curve or a surface, so none is marked.");
      return List.of();
    }
    if (!roots.complete()) {
      result.warning("The equilibria shown may not be all that there are.");
    }
    return inside.stream()
        .map(
            root -> {
              Optional<Judgement> judgement =
                  Linearization.at(root, steady)
                      .map(linear -> LocalStability.judge(linear, setting.calculus()));
              Judgement.Verdict verdict =
                  judgement.map(Judgement::verdict).orElse(Judgement.Verdict.UNDECIDED);
              return verdict == Judgement.Verdict.STABLE
                  ? new Equilibrium(root.point(), "stable", Layer.Mark.FILLED)
                  : verdict != Judgement.Verdict.UNSTABLE
                      ? new Equilibrium(root.point(), "undecided", Layer.Mark.CROSS)
                      : judgement.orElseThrow().kind() == Judgement.Kind.SADDLE
                          ? new Equilibrium(root.point(), "saddle", Layer.Mark.HALF)
                          : new Equilibrium(root.point(), "unstable", Layer.Mark.OPEN);
            })
        .toList();
  }

  /** Of an orbit that breaks down, only the first half counts: its end would flatten all else. */
  private static Range extent(List<Orbit> orbits, int state) {
    return hull(
        orbits.stream()
            .flatMapToDouble(
                orbit ->
                    IntStream.range(0, orbit.times().length)
                        .filter(
                            row ->
                                orbit.failure().isEmpty()
                                    || row == 0
                                    || orbit.times()[row]
                                        <= orbit.times()[orbit.times().length - 1] / 2)
                        .mapToDouble(row -> orbit.states().get(state)[row])));
  }

  private static Range hull(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return new Range(range.getMin(), range.getMax());
  }

  private static Range widened(Range range, double share) {
    double size = Math.max(-range.low(), range.high());
    double width =
        range.high() - range.low() > 1e-6 * size ? range.high() - range.low() : size > 0 ? size : 1;
    return new Range(range.low() - share * width, range.high() + share * width);
  }
}

package dev.lotka.analyses.bifurcation;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Range;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and the figure of a bifurcation diagram: solid where stable, dashed where not. */
final class DiagramView {
  private static final int STATES_SHOWN = 5;

  /**
   * A branch that runs off to infinity is cut at this multiple of what most of the diagram reaches.
   */
  private static final double CUT = 4;

  /** One point of a line; the piece that leads to it has its stability. */
  private record Dot(double parameter, double[] values, Optional<Boolean> stable) {}

  private final Family family;
  private final List<List<Cycles.Orbit>> cycles;
  private final List<Special> points;
  private final List<String> states;
  private final boolean map;

  /** The states, and then the real part or modulus of the leading root. */
  private final List<List<Dot>> branches;

  DiagramView(
      Family family,
      Diagram diagram,
      List<List<Cycles.Orbit>> cycles,
      List<Special> points,
      Context context) {
    this.family = family;
    this.cycles = cycles;
    this.points = points;
    states = context.problem().states();
    map = context.calculus().isMap();
    branches =
        diagram.branches.stream()
            .limit(context.wantsAll() ? Long.MAX_VALUE : 0)
            .map(
                branch ->
                    branch.stream()
                        .map(
                            vertex -> {
                              double p = vertex.u()[family.size];
                              double leading =
                                  diagram.curve.roots(vertex.u()).stream()
                                      .mapToDouble(root -> map ? root.abs() : root.re())
                                      .max()
                                      .orElse(Double.NaN);
                              return new Dot(
                                  p,
                                  DoubleStream.concat(
                                          Arrays.stream(family.at(p).embed(vertex.u())),
                                          DoubleStream.of(leading))
                                      .toArray(),
                                  Optional.of(vertex.stable()));
                            })
                        .toList())
            .toList();
  }

  private static Value orEmpty(double value) {
    return Double.isNaN(value) ? Value.empty() : Value.of(value);
  }

  Table points() {
    Table.Builder table =
        new Table.Builder()
            .columns("type", family.vary)
            .columns(states)
            .columns("frequency", "criticality", "period");
    points.forEach(
        point ->
            table
                .row()
                .set("type", Value.of(point.type()))
                .set(family.vary, point.parameter())
                .set(states, point.state())
                .set("frequency", orEmpty(point.frequency()))
                .set("criticality", Value.of(point.criticality()))
                .set("period", orEmpty(point.period())));
    return table.build();
  }

  Table branches() {
    Table.Builder table = new Table.Builder().columns("branch", family.vary).columns(states);
    for (int b = 0; b < branches.size(); b++) {
      for (Dot dot : branches.get(b)) {
        table
            .row()
            .set("branch", b + 1)
            .set(family.vary, dot.parameter())
            .set(states, dot.values())
            .set("stable", Value.of(dot.stable().orElseThrow()))
            .set(map ? "leading_modulus" : "leading_re", orEmpty(dot.values()[states.size()]));
      }
    }
    return table.build();
  }

  Table cycles() {
    Table.Builder table = new Table.Builder().columns("branch", family.vary, "period", "stable");
    for (int b = 0; b < cycles.size(); b++) {
      for (Cycles.Orbit orbit : cycles.get(b)) {
        table
            .row()
            .set("branch", b + 1)
            .set(family.vary, orbit.parameter())
            .set("period", orbit.period())
            .set("stable", orbit.stable().map(Value::of).orElse(Value.empty()));
        for (int i = 0; i < states.size(); i++) {
          table
              .set("min." + states.get(i), orbit.least()[i])
              .set("max." + states.get(i), orbit.most()[i]);
        }
        for (int k = 0; k < orbit.multipliers().size(); k++) {
          table
              .set("multiplier_re." + (k + 1), orbit.multipliers().get(k).re())
              .set("multiplier_im." + (k + 1), orbit.multipliers().get(k).im());
        }
      }
    }
    return table.build();
  }

  Figure figure() {
    Axis x = new Axis(family.vary, family.spread().logarithmic(), family.between);
    List<List<Dot>> envelopes =
        cycles.stream()
            .flatMap(
                branch ->
                    Stream.<Function<Cycles.Orbit, double[]>>of(
                            Cycles.Orbit::least, Cycles.Orbit::most)
                        .map(
                            side ->
                                branch.stream()
                                    .map(
                                        orbit ->
                                            new Dot(
                                                orbit.parameter(),
                                                side.apply(orbit),
                                                orbit.stable()))
                                    .toList()))
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < Math.min(STATES_SHOWN, states.size()); i++) {
      int state = i;
      List<Layer> layers = new ArrayList<>(lines(branches, i, ""));
      layers.addAll(lines(envelopes, i, " cycle"));
      points.stream()
          .collect(Collectors.groupingBy(Special::type, TreeMap::new, Collectors.toList()))
          .forEach(
              (type, same) ->
                  layers.add(
                      new Layer.Points(
                          type.label(),
                          same.stream().mapToDouble(Special::parameter).toArray(),
                          same.stream().mapToDouble(point -> point.state()[state]).toArray())));
      panels.add(new Panel.Plane(x, fitted(states.get(i), layers), layers));
    }
    List<Layer> roots =
        Stream.concat(
                Stream.of(new Layer.Rule(map ? 1 : 0)), lines(branches, states.size(), "").stream())
            .toList();
    panels.add(new Panel.Plane(x, fitted(map ? "largest |μ|" : "largest Re λ", roots), roots));
    return new Figure(panels);
  }

  private static List<Layer> lines(List<List<Dot>> curves, int column, String suffix) {
    return Stream.of(true, false)
        .<Layer>map(
            stable -> {
              DoubleStream.Builder x = DoubleStream.builder();
              DoubleStream.Builder y = DoubleStream.builder();
              for (List<Dot> curve : curves) {
                IntPredicate drawn =
                    k ->
                        k > 0
                            && k < curve.size()
                            && curve.get(k).stable().orElse(false).equals(stable);
                for (int k = 0; k < curve.size(); k++) {
                  if (drawn.test(k) || drawn.test(k + 1)) {
                    x.add(curve.get(k).parameter());
                    y.add(curve.get(k).values()[column]);
                  }
                  if (drawn.test(k) && !drawn.test(k + 1)) {
                    x.add(Double.NaN);
                    y.add(Double.NaN);
                  }
                }
              }
              return new Layer.Line(
                  (stable ? "stable" : "unstable") + suffix,
                  x.build().toArray(),
                  y.build().toArray(),
                  stable ? Layer.Dash.SOLID : Layer.Dash.DASHED);
            })
        .filter(line -> line.x().length > 0)
        .toList();
  }

  /** Leaves out the steep ends of branches that go to infinity, which would flatten all else. */
  private Axis fitted(String label, List<Layer> layers) {
    double step = (family.between.high() - family.between.low()) / 2000;
    double reach =
        layers.stream()
            .flatMapToDouble(
                layer ->
                    IntStream.range(0, layer.x().length)
                        .filter(
                            k ->
                                layer instanceof Layer.Points
                                    || (k > 0 && Math.abs(layer.x()[k] - layer.x()[k - 1]) > step))
                        .mapToDouble(k -> Math.abs(layer.y()[k])))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double[] all =
        layers.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.y()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (reach == 0 || family.spread().logarithmic() || Vectors.norm(all) <= CUT * reach) {
      return Axis.linear(label);
    }
    return Axis.linear(label)
        .showing(
            new Range(
                Math.max(all[0], -reach) - 0.05 * reach,
                Math.min(all[all.length - 1], reach) + 0.05 * reach));
  }
}

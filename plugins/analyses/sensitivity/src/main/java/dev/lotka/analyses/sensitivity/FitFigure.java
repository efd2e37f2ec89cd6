package dev.lotka.analyses.sensitivity;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Scheme;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows a fit: the data with the fitted curves, and the residuals. */
final class FitFigure {
  private static final int POINTS = 400;

  /** Columns whose sizes differ by more than this factor get panels of their own. */
  private static final double SHARED_AXIS = 10;

  private FitFigure() {}

  static Table residuals(Measurements measured, double[] residuals) {
    Table.Builder table = new Table.Builder();
    for (int k = 0; k < residuals.length; k++) {
      Measurements.One one = measured.all().get(k);
      table
          .row()
          .set(Expr.TIME, measured.origin() + one.time())
          .set("column", Value.of(measured.columns().get(one.column())))
          .set("observed", one.value())
          .set("fitted", one.value() - residuals[k])
          .set("residual", residuals[k]);
    }
    return table.build();
  }

  static Figure of(
      Measurements measured, double[] residuals, String time, Problem fitted, Scheme scheme) {
    double[] times =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> k == POINTS ? measured.last() : measured.last() * k / POINTS)
            .toArray();
    double[][] curves = measured.predict(times, fitted, scheme);
    Axis x =
        Axis.linear(time)
            .showing(
                new Range(
                    measured.origin() - 0.02 * measured.last(),
                    measured.origin() + 1.02 * measured.last()));
    List<List<Layer>> fits = new ArrayList<>();
    List<Layer> misses = new ArrayList<>(List.of(new Layer.Rule(0)));
    for (int c = 0; c < measured.columns().size(); c++) {
      int column = c;
      String name = measured.columns().get(c);
      int[] own =
          IntStream.range(0, residuals.length)
              .filter(k -> measured.all().get(k).column() == column)
              .toArray();
      double[] when =
          Arrays.stream(own)
              .mapToDouble(k -> measured.origin() + measured.all().get(k).time())
              .toArray();
      fits.add(
          List.of(
              new Layer.Points(
                  name,
                  when,
                  Arrays.stream(own).mapToDouble(k -> measured.all().get(k).value()).toArray()),
              new Layer.Line(
                  name,
                  Arrays.stream(times).map(t -> measured.origin() + t).toArray(),
                  Arrays.stream(curves).mapToDouble(row -> row[column]).toArray())));
      misses.add(
          new Layer.Points(
              name, when, Arrays.stream(own).mapToDouble(k -> residuals[k]).toArray()));
    }
    double[] sizes =
        fits.stream().mapToDouble(layers -> Vectors.norm(layers.get(0).y())).sorted().toArray();
    Stream<? extends Panel> upper =
        sizes[sizes.length - 1] <= SHARED_AXIS * sizes[0]
            ? Stream.of(
                new Panel.Plane(
                    x, Axis.linear("data and fit"), fits.stream().flatMap(List::stream).toList()))
            : fits.stream()
                .map(layers -> new Panel.Plane(x, Axis.linear(layers.get(0).label()), layers));
    return new Figure(
        Stream.<Panel>concat(upper, Stream.of(new Panel.Plane(x, Axis.linear("residual"), misses)))
            .toList());
  }
}
